package engine

import "iter"

// Tile is the address of one placed part, with the arms that it lies on. Parts
// count from 0. Where the tiling has no arms, both arm numbers are 0.
type Tile struct {
	Wedge, Part, Row, Column int
	ArmCCW, ArmCW            int
}

// Run is a range of consecutive tiles in one row of one cone, from column First to column Last.
type Run struct{ Cone, Row, First, Last int }

// Tile returns the tile at a row and column of the cone with the given index.
func (t *Tiling) Tile(cone, row, column int) Tile {
	c := &t.cones[cone]
	ccw, cw := mod(c.ArmCCW+row, t.ccw), mod(c.ArmCW+row, t.cw)
	return Tile{Wedge: c.Wedge, Part: c.Part, Row: row, Column: column, ArmCCW: ccw, ArmCW: cw}
}

// Tiles yields every tile of the runs.
func (t *Tiling) Tiles(runs iter.Seq[Run]) iter.Seq[Tile] {
	return func(yield func(Tile) bool) {
		for run := range runs {
			for tile := t.Tile(run.Cone, run.Row, run.First); tile.Column <= run.Last; tile.Column++ {
				if !yield(tile) {
					return
				}
			}
		}
	}
}

// Patch yields rows 0 to rows − 1 of every wedge, except tiles that have no area. In a periodic tiling, each row
// has as many columns as there are rows.
func (t *Tiling) Patch(rows int) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		for cone := range t.cones {
			for row := 0; row < rows && !t.cones[cone].Cell.flat; row++ {
				run := Run{Cone: cone, Row: row, First: 0, Last: row}
				if t.layout.Periodic {
					run.Last = rows - 1
				}
				if !yield(run) {
					return
				}
			}
		}
	}
}

// AppendOutline appends the vertices of one of the tiling's tiles to dst,
// counter-clockwise from P. It does not allocate if dst has the capacity.
func (t *Tiling) AppendOutline(dst []Point, tile Tile) []Point {
	c := &t.cones[tile.Wedge*t.parts+tile.Part]
	at := c.At(tile.Row, tile.Column)
	turn := c.turn()
	start := len(dst)
	dst = append(dst, c.Cell.outline...)
	placed := dst[start:]
	for i, p := range placed {
		placed[i] = at.Add(p.Rotate(turn))
	}
	return dst
}

// Outlines yields every tile of the runs with its outline, as AppendOutline
// gives it but faster. The slice is reused for the next tile, and may be changed.
func (t *Tiling) Outlines(runs iter.Seq[Run]) iter.Seq2[Tile, []Point] {
	return func(yield func(Tile, []Point) bool) {
		var turned, outline []Point
		cone := -1
		for run := range runs {
			c := &t.cones[run.Cone]
			if run.Cone != cone {
				cone = run.Cone
				turned = turned[:0]
				outline = append(outline[:0], c.Cell.outline...)
				for _, p := range outline {
					turned = append(turned, p.Rotate(c.turn()))
				}
			}
			start, step := c.At(run.Row, 0), c.Y.Scale(c.Cell.Height)
			for tile := t.Tile(cone, run.Row, run.First); tile.Column <= run.Last; tile.Column++ {
				translate(outline, turned, start.Add(step.Scale(float64(tile.Column))))
				if !yield(tile, outline) {
					return
				}
			}
		}
	}
}

//go:noinline
func translate(dst, src []Point, by Point) {
	dst = dst[:len(src)]
	for i := range src {
		dst[i].X, dst[i].Y = src[i].X+by.X, src[i].Y+by.Y
	}
}

// At returns the point P of the cone's tile at a row and column.
func (c *Cone) At(row, column int) Point {
	r := float64(row)
	return c.Origin.Add(c.X.Scale(r * c.Cell.Row.X)).Add(c.Y.Scale(r*c.Cell.Row.Y + float64(column)*c.Cell.Height))
}

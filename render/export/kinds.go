package export

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/edges"
)

// kind is the pieces of one shape. A mirror image is another.
type kind struct {
	name  string
	count int
	// outline returns the corners of one. A long morph has too many kinds to keep them all.
	outline func() []engine.Point
	ways    []edges.Way
	corners int
	area    float64
}

func newKind(name string, outline func() []engine.Point, ways []edges.Way) kind {
	corners := outline()
	return kind{name: name, outline: outline, ways: ways, corners: len(corners), area: engine.Part{Lower: corners}.Area()}
}

// sort counts the tiles of some runs, by their kind.
// It returns the function that gives a tile's.
func (p *pieces) sort(t *edges.Tiling, runs iter.Seq[engine.Run]) (kindOf func(engine.Tile) int) {
	index := map[*engine.Cell]int{} // into the kinds; the central pieces are under nil
	cellOf := func(tile engine.Tile) *engine.Cell {
		if t.IsCentral(tile) {
			return nil
		}
		return t.Cones()[t.ConeOf(tile)].Cell
	}
	for run := range runs {
		cell := cellOf(t.Tile(run.Cone, run.Row, run.First))
		if _, known := index[cell]; !known {
			// It is measured near the origin, where coordinates are finest.
			tile := t.Tile(run.Cone, min(1, max(0, run.Row)), 0)
			outline := func() []engine.Point { return t.AppendOutline(nil, t.Tile(run.Cone, 0, 0)) }
			index[cell] = p.kindOf(newKind(kindName(t, tile), outline, t.Ways(tile)))
			if cell == nil {
				p.warnings = append(p.warnings, unevenWarning)
			}
		}
		k, tiles := &p.kinds[index[cell]], run.Last-run.First+1
		k.count += tiles
		p.count += tiles
		p.corners += tiles * k.corners
	}
	return func(tile engine.Tile) int { return index[cellOf(tile)] }
}

// kindOf returns the index of a kind, which is added unless one of its shape is there.
func (p *pieces) kindOf(k kind) int {
	if i := slices.IndexFunc(p.kinds, k.congruent); i >= 0 {
		return i
	}
	p.kinds = append(p.kinds, k)
	return len(p.kinds) - 1
}

// congruent reports whether a turn and a shift lay one kind on another, with its curves.
func (k kind) congruent(other kind) bool {
	const rounding = 1e-7
	if k.corners != other.corners || math.Abs(k.area-other.area) > rounding {
		return false
	}
	a, b, n := k.outline(), other.outline(), k.corners
	// bend is the second of two edges as the first sees it, times the first's length.
	bend := func(outline []engine.Point, i int) engine.Point {
		in, out := outline[(i+1)%n].Sub(outline[i%n]), outline[(i+2)%n].Sub(outline[(i+1)%n])
		return engine.Point{X: in.Dot(out), Y: in.Cross(out)}.Scale(1 / in.Len())
	}
	alike := func(i, j int) bool {
		return bend(a, i).Sub(bend(b, j)).Len() < rounding && (k.ways == nil || k.ways[i] == other.ways[j%n])
	}
	for shift := range n {
		i := 0
		for i < n && alike(i, i+shift) {
			i++
		}
		if i == n {
			return true
		}
	}
	return false
}

func flexedName(wedge, part int, inParts bool) string {
	name := []string{"of even wedges", "of odd wedges"}[wedge%2]
	if inParts {
		return fmt.Sprintf("of part %d %s", part, name)
	}
	return name
}

func kindName(t *edges.Tiling, tile engine.Tile) string {
	inParts := len(t.Cones()) > t.Wedges()
	switch {
	case t.IsCentral(tile):
		return "at the centre"
	case t.Layout().Morph != 0 && inParts:
		return fmt.Sprintf("like part %d of wedge %d", tile.Part, tile.Wedge)
	case t.Layout().Morph != 0:
		return fmt.Sprintf("like wedge %d", tile.Wedge)
	case t.Layout().Flex != 0 && !t.Layout().Periodic:
		return flexedName(tile.Wedge, tile.Part, inParts)
	case inParts:
		return fmt.Sprintf("of part %d", tile.Part)
	}
	return theTile
}

// theTile names the kind of a tiling that has only one.
const theTile = "of the tile"

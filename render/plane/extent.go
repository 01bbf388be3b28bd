package plane

import (
	"iter"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/polygon"
)

// Runs yields every tile of the patch, or else every tile that reaches into the box.
func (p *Picture) Runs(box canvas.Rect) iter.Seq[engine.Run] {
	switch {
	case p.disc != nil:
		return p.cutToPatch(p.disc.runs())
	case p.rows > 0:
		return p.Tiling.Patch(p.rows)
	}
	return p.visible(box)
}

// Count estimates, without listing them, how many tiles Runs yields. It is exact
// for a patch; for a view it is the area, widened by the tiles on its border.
func (p *Picture) Count(box canvas.Rect) float64 {
	if p.rows > 0 {
		return p.patchCount()
	}
	return p.visibleCount(box)
}

// Vertices estimates how many vertices Trace draws.
func (p *Picture) Vertices(box canvas.Rect) float64 {
	return p.visibleCount(box) * float64(p.TileVertices())
}

// TileVertices returns about how many vertices a tile has.
func (p *Picture) TileVertices() int { return p.corners() * p.shaped.Curve.Points() }

func (p *Picture) corners() int {
	return max(2*p.scene.K+2, len(p.Tiling.AppendOutline(nil, p.Tiling.Tile(0, 0, 0))))
}

func (p *Picture) patchCount() float64 {
	if p.disc != nil && p.scene.Rows == 0 {
		return p.disc.count
	}
	rows := float64(p.rows)
	if p.periodic() {
		return rows * rows
	}
	return float64(len(p.Tiling.Cones())) * rows * (rows + 1) / 2
}

// visibleCount estimates how many tiles visible yields.
func (p *Picture) visibleCount(box canvas.Rect) float64 {
	if !p.Tiling.Locatable() {
		return p.patchCount()
	}
	region := p.region(p.Camera(box), box)
	var count float64
	if p.morphs() {
		// In a morph, the tiles of two cones can differ in size by any factor, so each cone is counted separately.
		var poly []engine.Point
		for i, cone := range p.Tiling.Cones() {
			poly = p.Tiling.Cover(poly, i, region)
			count += tilesIn(poly, cone.Cell)
		}
	} else {
		count = tilesIn(region, p.Tiling.Cones()[0].Cell)
	}
	if p.rows > 0 {
		return min(count, p.patchCount())
	}
	return count
}

// tilesIn estimates how many tiles of a cell's lattice meet a convex polygon.
func tilesIn(region []engine.Point, cell *engine.Cell) float64 {
	if len(region) == 0 {
		return 0
	}
	area, border := polygon.Area(region), 0.0
	for i, a := range region {
		border += region[(i+1)%len(region)].Sub(a).Len()
	}
	return math.Abs(area)/(cell.Row.X*cell.Height) + border/math.Pi*(1/edges.Thickness(cell)+1/cell.Row.X) + 1
}

// region returns the part of the view where tiles can be, in the plane. It is inset by far more than rounding and far
// less than a pixel, so that on every processor a tile that only touches the view lies outside.
func (p *Picture) region(camera Camera, box canvas.Rect) []engine.Point {
	margin := 1e-7 + 1e-14*(camera.Center.Len()+camera.Span*(1+box.H/box.W))
	region := camera.Region(box, -min(margin*box.W/camera.Span, box.W/4, box.H/4))
	if p.Shaped() {
		region = camera.Region(box, p.shaped.Bulge()*box.W/camera.Span) // a curve may reach in from outside
	}
	if p.rows == 0 {
		return region
	}
	// No vertex of a patch is more edges than this from the centre.
	reach := float64((p.rows+2)*p.corners()+len(p.Tiling.Hub())) + p.scene.Disc
	for _, normal := range []engine.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		region = engine.ClipConvex(region, normal, -reach)
	}
	return region
}

// visible yields the tiles of the picture that reach into the box.
func (p *Picture) visible(box canvas.Rect) iter.Seq[engine.Run] {
	region := p.region(p.Camera(box), box)
	switch {
	case len(region) < 3:
		return func(func(engine.Run) bool) {}
	case !p.Tiling.Locatable():
		return p.foldedIn(region)
	}
	return p.cutToPatch(p.Tiling.Region(region))
}

// cutToPatch yields the parts of runs that lie in the picture's patch, or all runs if the picture is endless.
func (p *Picture) cutToPatch(runs iter.Seq[engine.Run]) iter.Seq[engine.Run] {
	if p.rows == 0 {
		return runs
	}
	return func(yield func(engine.Run) bool) {
		for run := range runs {
			first, last := p.columns(run.Cone, run.Row)
			run.First, run.Last = max(run.First, first), min(run.Last, last)
			if run.First <= run.Last && !yield(run) {
				return
			}
		}
	}
}

// foldedIn tests the tiles of a patch one by one, since folded tiles have no lattice
// to search. The region runs clockwise, as a camera gives it.
func (p *Picture) foldedIn(region []engine.Point) iter.Seq[engine.Run] {
	return func(yield func(engine.Run) bool) {
		var clipped []engine.Point
		for tile := range p.Tiling.Tiles(p.Tiling.Patch(p.rows)) {
			clipped = p.Tiling.AppendOutline(clipped[:0], tile)
			for i, a := range region {
				inward := region[(i+1)%len(region)].Sub(a).Rotate(engine.Point{Y: -1})
				clipped = engine.ClipConvex(clipped, inward, a.Dot(inward))
			}
			run := engine.Run{Cone: p.shaped.ConeOf(tile), Row: tile.Row, First: tile.Column, Last: tile.Column}
			if len(clipped) >= 3 && !yield(run) {
				return
			}
		}
	}
}

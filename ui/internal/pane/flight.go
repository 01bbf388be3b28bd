package pane

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
)

// picture returns the picture of a scene, unless there is none to move a camera over.
func (p *Tiling) picture(s scene.Scene) (*plane.Picture, bool) {
	picture, err := p.session.Painter.Planes.Picture(s, p.session.Frame().Ease)
	return picture, err == nil && !p.area.Empty()
}

// shown returns the picture that the pane draws, unless there is none.
func (p *Tiling) shown() (*plane.Picture, bool) { return p.picture(p.session.Tiling().Scene) }

// flyTo shows a scene with another camera, by way of a flight.
func (p *Tiling) flyTo(next scene.Scene) {
	var from, to plane.Camera
	before, okBefore := p.shown()
	if after, ok := p.picture(next); ok && okBefore {
		from, to = before.Camera(p.area), after.Camera(p.area)
	}
	p.session.Fly(next, from, to)
}

// ResetCamera lets the scene frame itself again.
func (p *Tiling) ResetCamera() { p.flyTo(p.session.Scene().ResetCamera()) }

// ShowSpiral flies to the scale at which the arms wind, and colours them.
func (p *Tiling) ShowSpiral() {
	next := p.session.Scene()
	next.Spiral = true
	if next.Color != scene.ArmsCW {
		next.Color = scene.ArmsCCW
	}
	next.Center, next.Span = [2]float64{}, 0
	if picture, ok := p.picture(next); ok && next.Rows == 0 {
		next.Span = picture.SpiralSpan()
	}
	p.flyTo(next)
}

// ShowTile flies to the tile in the middle of the view, or else the first, and outlines it.
func (p *Tiling) ShowTile() {
	picture, ok := p.picture(p.session.Scene())
	if !ok {
		return
	}
	camera := picture.Camera(p.area)
	tile, found := picture.TileAt(camera.Center)
	if !found {
		tile = picture.Tiling.Tile(0, 0, 0)
	}
	outline := picture.Outline(tile)
	seen := canvas.Bounds(placed(outline, camera.ToBox(p.area)))
	share := max(seen.W/p.area.W, seen.H/p.area.H)
	camera = camera.Move(p.area, seen.Center(), p.area.Center(), 0.68/share, 0)
	p.flyTo(camera.Store(p.session.Scene()))
	p.single, p.singleIn = outline, session.TilingKey(p.session.Scene())
}

func placed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = place(p)
	}
	return points
}

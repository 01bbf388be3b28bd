package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
)

// picture returns the picture of a scene. It reports false if the scene has no tiling, or the pane no area.
func (p *Tiling) picture(s scene.Scene) (*plane.Picture, bool) {
	picture, err := p.session.Painter.Planes.Picture(s, p.session.Ease())
	return picture, err == nil && !p.area.Empty()
}

// shown returns the picture that the pane draws now, as [Tiling.picture] does.
func (p *Tiling) shown() (*plane.Picture, bool) { return p.picture(p.session.Tiling().Scene) }

// flyTo proposes a scene, and animates the camera to it.
func (p *Tiling) flyTo(next scene.Scene) {
	var from, to plane.Camera
	before, okBefore := p.shown()
	if after, ok := p.picture(next); ok && okBefore {
		from, to = before.Camera(p.frame()), after.Camera(p.frame())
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
	seen := canvas.Bounds(transformed(outline, camera.ToBox(p.area)))
	fraction := max(seen.W/p.area.W, seen.H/p.area.H)
	camera = camera.Move(p.area, seen.Center(), p.area.Center(), 0.68/fraction, 0)
	p.flyTo(camera.Store(p.session.Scene()))
	p.outlined, p.outlinedIn = outline, session.TilingKey(p.session.Scene())
}

// transformed returns a path with a function applied to each point.
func transformed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = place(p)
	}
	return points
}

// ShowEdge flies to an edge near the middle, at a size for its handles.
func (p *Tiling) ShowEdge() {
	picture, ok := p.picture(p.session.Scene())
	if !ok {
		return
	}
	camera := picture.Camera(p.area)
	start, end, ok := picture.EdgeNear(camera.Center.Add(engine.Point{X: 0.3, Y: 0.4}))
	if !ok {
		return
	}
	p.edited = start.Lerp(end, 0.5)
	camera.Center, camera.Span = p.edited, max(2.4, p.area.W/usualEditedEdge)
	p.flyTo(camera.Store(p.session.Scene()))
}

// move pans the picture so that the point at from arrives at to. About that point it magnifies the picture, and turns
// it by turn degrees.
func (p *Tiling) move(from, to canvas.Point, magnify, turn float64) {
	picture, ok := p.shown()
	if !ok {
		return
	}
	isSheet := p.Crop.Span != 0 // A sheet cannot be zoomed, since the size of its pieces sets its scale.
	if isSheet {
		magnify = 1
	}
	camera := p.frameCamera(picture).Move(p.frame(), from, to, magnify, turn)
	p.session.Look(func(next *scene.Scene) {
		if isSheet {
			camera.Span = next.Span
		}
		*next = camera.Store(*next)
	})
}

// flyIn magnifies the picture about a point, with a flight.
func (p *Tiling) flyIn(at canvas.Point) {
	if picture, ok := p.shown(); ok && p.Crop.Span == 0 {
		p.flyTo(p.frameCamera(picture).Move(p.frame(), at, at, zoomPerDoubleClick, 0).Store(p.session.Scene()))
	}
}

// Zoom magnifies the picture about its middle, by a number of key presses.
func (p *Tiling) Zoom(steps float64) {
	p.move(p.area.Center(), p.area.Center(), math.Pow(zoomPerStep, steps), 0)
}

// Turn turns the picture counter-clockwise, by a number of key presses.
func (p *Tiling) Turn(steps float64) { p.move(p.area.Center(), p.area.Center(), 1, steps*turnPerStep) }

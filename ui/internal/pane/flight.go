package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// flight carries the tiling's camera to a scene's.
type flight struct {
	from plane.Camera
	// goal is the scene flown to. Any other change of its camera ends the flight.
	goal          scene.Scene
	gone, seconds float64
}

func sameCamera(a, b scene.Scene) bool {
	return a.Fraction() == b.Fraction() && a.Center == b.Center && a.Span == b.Span && a.Rotate == b.Rotate
}

// at returns the camera on its way to another. It zooms at an even rate, drawing back
// as far as it must to have both places in view, and pans while it is widest.
func (f flight) at(to plane.Camera) plane.Camera {
	s := canvas.Ease(f.gone, 0, f.seconds)
	widest := min(scene.MaxSpan, max(f.from.Span, to.Span, to.Center.Sub(f.from.Center).Len()))
	out, in := math.Log(widest/f.from.Span), math.Log(widest/to.Span)
	c := to
	c.Rotate = f.from.Rotate + s*math.Remainder(to.Rotate-f.from.Rotate, 360)
	// The pan keeps in step with the sum of the spans passed, so it looks equally fast.
	total := 2*widest - f.from.Span - to.Span
	done := s
	c.Span = f.from.Span * math.Exp(s*(out+in))
	if total > 1e-9*widest {
		done = (c.Span - f.from.Span) / total
	}
	if s*(out+in) > out {
		c.Span = to.Span * math.Exp((1-s)*(out+in))
		done = 1 - (c.Span-to.Span)/total
	}
	c.Center = f.from.Center.Lerp(to.Center, done)
	return c
}

func (p *Tiling) flying() bool {
	return p.flight.gone < p.flight.seconds && sameCamera(p.flight.goal, p.session.Scene()) && !p.session.Still()
}

// picture returns the picture of a scene, unless there is none to move a camera over.
func (p *Tiling) picture(s scene.Scene) (*plane.Picture, bool) {
	picture, err := p.session.Painter.Planes.Picture(s, p.session.Frame().Ease)
	return picture, err == nil && !p.area.Empty()
}

// flown returns the session's scene with the camera as it is drawn.
func (p *Tiling) flown() scene.Scene {
	s := p.session.Scene()
	if !p.flying() {
		return s
	}
	if picture, ok := p.picture(s); ok {
		return p.flight.at(picture.Camera(p.area)).Store(s)
	}
	return s
}

// flyTo shows a scene with another camera, by way of a flight.
func (p *Tiling) flyTo(next scene.Scene) {
	before, ok := p.picture(p.flown())
	if !p.session.Propose(next, "") || !ok {
		return
	}
	if after, ok := p.picture(next); ok && before.Camera(p.area) != after.Camera(p.area) {
		from := before.Camera(p.area)
		zoom := math.Abs(math.Log10(after.Camera(p.area).Span / from.Span))
		p.flight = flight{from: from, goal: p.session.Scene(), seconds: min(2, 0.6+0.25*zoom)}
	}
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
	p.single, p.singleIn = outline, p.session.Scene()
}

func placed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = place(p)
	}
	return points
}

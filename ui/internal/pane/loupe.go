package pane

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/ui/internal/widget"
)

// loupeSpan is the width of what the loupe shows, in edge lengths.
const loupeSpan = 44

// loupe shows the tiles in a corner of a spiral that is drawn from too far to make them out.
// It looks under the pointer, and else where the first two rows meet. A click flies there.
func (p *Tiling) loupe(picture *plane.Picture, key tilesKey, pointed bool) {
	const margin, leastScale = 10, 0.6 // the latter in points to an edge
	u, camera := p.ui, picture.Camera(p.area)
	side := math.Round(0.33 * min(p.area.W, p.area.H))
	if !key.scene.Spiral || p.area.W/camera.Span > leastScale || key.scene.Rows != 0 || key.scene.Disc != 0 || side < 60 {
		return
	}
	place, toBox := picture.Tiling.FrontVertex(0, key.scene.K), camera.ToBox(p.area)
	if pointed {
		place = camera.ToPlane(p.area, u.Event.Pointer)
	} else if !p.area.Contains(toBox(place)) {
		place = camera.Center
	}
	near := plane.Camera{Center: place, Span: loupeSpan, Rotate: camera.Rotate}
	key.scene = near.Store(key.scene)
	tiles, ok := p.picture(key.scene)
	if !ok {
		return
	}
	box := canvas.Rect{X: p.area.X + p.area.W - side - margin, Y: p.area.Y + p.area.H - side - margin, W: side, H: side}
	r := u.Interact("loupe", box, "The tiles at the ring, close up. Click to fly there")
	if r.Clicked || r.Focused && u.Take(widget.Stroke{Key: widget.Enter}) {
		p.flyTo(near.Store(p.session.Scene()))
	}
	if !pointed {
		p.ring(toBox(place))
	}
	u.Fill("loupe frame", box.Inset(-2, -2), u.Theme.Paper)
	_, background := key.scene.Colors()
	paint := func(c canvas.Canvas) {
		canvas.Fill(c, box, background)
		tiles.Draw(c, box)
	}
	widget.Add(u, widget.Layer{ID: "loupe", Box: box, Opaque: true, Paint: paint}, key)
	u.FocusRing(r, box)
}

// ring marks where the loupe looks.
func (p *Tiling) ring(at canvas.Point) {
	theme := p.ui.Theme
	paint := func(c canvas.Canvas) {
		canvas.Circle(c, at, 6, canvas.Pen(theme.Paper, 3.5))
		canvas.Circle(c, at, 6, canvas.Pen(theme.Ink, 1.2))
	}
	widget.Add(p.ui, widget.Layer{ID: "loupe ring", Box: canvas.Around(at, 18, 18), Paint: paint}, at)
}

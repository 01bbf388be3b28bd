package pane

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/ui/internal/session"
)

// Styling is what the tiling's pane does for the Style panel, while that is open.
type Styling struct {
	Open bool
	// Pick, if set, is told the class of a tile that is clicked.
	Pick func(class int)
	// Editor, if set, has its handles on one edge: that last clicked, or else the nearest to the middle.
	Editor *EdgeEditor
}

// The least and the usual length on screen of an edge that has handles.
const leastEditedEdge, usualEditedEdge = 70, 190

// click acts on a point of the picture: for Style, or else it pins the arm there.
func (p *Tiling) click(pointer canvas.Point) {
	picture, ok := p.shown()
	if !ok {
		return
	}
	at := picture.Camera(p.area).ToPlane(p.area, pointer)
	switch tile, found := picture.TileAt(at); {
	case p.Styling.Editor != nil:
		p.edited = at
	case p.Styling.Pick == nil:
		p.pin(pointer)
	case found:
		p.Styling.Pick(picture.Class(tile))
	}
}

// editEdge sets the editor's handles, if an edge is large enough for them.
func (p *Tiling) editEdge(picture *plane.Picture) {
	camera := picture.Camera(p.area)
	if p.Styling.Editor == nil || p.area.W/camera.Span < leastEditedEdge || p.session.State() != session.Resting {
		return
	}
	place := camera.ToBox(p.area)
	if !p.area.Inset(p.area.W/10, p.area.H/10).Contains(place(p.edited)) {
		p.edited = camera.Center
	}
	if start, end, ok := picture.EdgeNear(p.edited); ok {
		p.Styling.Editor.Place("tile edge", p.area, EdgeOnScreen{Start: place(start), Step: place(end).Sub(place(start))})
	}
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

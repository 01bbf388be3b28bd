package pane

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

const (
	zoomPerNotch       = 1.2
	zoomPerStep        = 1.5 // of a key or a button
	zoomPerDoubleClick = 2
	turnPerStep        = 15 // degrees
	panPerStep         = 60 // points
)

// handleInput handles the pointer and keys in the tiling.
func (p *Tiling) handleInput(r widget.Response) {
	u, e := p.ui, p.ui.Event
	middle := p.area.Center()
	if r.Pressed {
		p.turning = e.Secondary
	}
	u.SetCursor(r, widget.Move)
	if p.Styling.Pick != nil && !r.Dragging {
		u.SetCursor(r, widget.Hand)
	}
	dx, dy := u.Arrows(r)
	switch {
	case r.Dragging && e.Pointer == r.From:
	case r.Dragging && p.turning:
		from, to := r.From.Sub(middle), e.Pointer.Sub(middle)
		p.move(middle, middle, 1, -math.Atan2(from.Cross(to), from.Dot(to))*180/math.Pi)
	case r.Dragging:
		p.move(r.From, e.Pointer, 1, 0)
	case r.Hovered && e.Wheel != 0:
		p.move(e.Pointer, e.Pointer, math.Pow(zoomPerNotch, p.session.Scroll(e.Wheel)), 0)
	case dx != 0 || dy != 0:
		p.move(middle.Add(canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(panPerStep)), middle, 1, 0)
	case r.DoubleClicked && !p.turning:
		p.session.Look(func(next *scene.Scene) { next.Pin = p.pinBeforeClick })
		p.flyIn(e.Pointer)
	case r.Clicked && !p.turning:
		p.pinBeforeClick = p.session.Scene().Pin
		p.click(e.Pointer)
	case enterPressed(u, r):
		p.click(middle.Add(canvas.Point{X: 1, Y: -1}))
	}
}

// Commands returns the menu for the point under the pointer.
func (p *Tiling) Commands() []widget.Command {
	at := p.ui.Event.Pointer
	commands := []widget.Command{
		{Label: "Zoom in here", Do: func() { p.flyIn(at) }},
		{Label: "Reset the view", Keys: "0", Do: p.ResetCamera},
	}
	switch {
	case p.session.Scene().Pin != [2]float64{}:
		commands = append(commands, widget.Command{Label: "Remove the highlight", Do: p.Unpin})
	case !p.Styling.Open:
		commands = append(commands, widget.Command{Label: "Highlight this arm", Do: func() { p.click(at) }})
	}
	return commands
}

// Unpin stops keeping an arm lit.
func (p *Tiling) Unpin() { p.session.Look(func(next *scene.Scene) { next.Pin = [2]float64{} }) }

// pinch makes the picture follow two fingers exactly. It clears the event's Wheel, which holds the same zoom.
func (p *Tiling) pinch(r widget.Response) {
	e := &p.ui.Event
	if e.Pinch.Factor == 0 || !r.Hovered {
		return
	}
	p.session.Scroll(e.Wheel) // The session treats the pinch as a scroll, and so as one gesture.
	p.move(e.Pinch.From, e.Pointer, e.Pinch.Factor, e.Pinch.Turn)
	e.Wheel = 0
}

// Styling is what the tiling's pane does for the Style panel, while that is open.
type Styling struct {
	Open bool
	// Pick, if set, is told the class of a tile that is clicked.
	Pick func(class int)
	// Editor, if set, has its handles on one edge: the edge last clicked, or else the edge nearest to the middle.
	Editor *EdgeEditor
}

// The least and the usual length on screen of an edge that has handles.
const minEditedEdge, usualEditedEdge = 70, 190

// click acts on a point of the picture. While Style is open it picks a colour or an edge. Otherwise it pins the arm
// there, which keeps it lit, or unpins it.
func (p *Tiling) click(pointer canvas.Point) {
	picture, ok := p.picture(p.uncropped(p.session.Tiling().Scene))
	if !ok {
		return
	}
	at := picture.Camera(p.area).ToPlane(p.area, pointer)
	switch tile, found := picture.TileAt(at); {
	case p.Styling.Editor != nil:
		p.edited = at
	case p.Styling.Pick == nil:
		var pin [2]float64
		if found && picture.Arm(tile) != picture.Lit.Arms[0] {
			pin = [2]float64{at.X, at.Y}
		}
		p.session.Look(func(next *scene.Scene) { next.Pin = pin })
	case found:
		p.Styling.Pick(picture.Class(tile))
	}
}

// editEdge places the editor's handles, if an edge is large enough for them.
func (p *Tiling) editEdge(picture *plane.Picture) {
	camera := picture.Camera(p.area)
	if p.Styling.Editor == nil || p.area.W/camera.Span < minEditedEdge || p.session.State() != session.Resting {
		return
	}
	place := camera.ToBox(p.area)
	if !p.area.Inset(p.area.W/10, p.area.H/10).Contains(place(p.edited)) {
		p.edited = camera.Center
	}
	if start, end, ok := picture.EdgeNear(p.edited); ok {
		p.Styling.Editor.place("tile edge", p.area, screenEdge{Start: place(start), Step: place(end).Sub(place(start))})
	}
}

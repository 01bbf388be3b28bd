package app

import (
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/tree"
	"krinkle/ui/internal/widget"
)

// pane is a figure in the window. It is drawn at most once a step, into a
// recording, and only if its box or frame has changed.
type pane struct {
	box       canvas.Rect
	frame     figure.Frame
	recording *canvas.Recording
	hits      []figure.Hit
	pending   func(canvas.Canvas) []figure.Hit
}

func (p *pane) record() {
	if p.pending != nil {
		p.hits, p.pending = p.pending(p.recording), nil
	}
}

func (p *pane) place(u *widget.UI, l widget.Layer, f figure.Frame, draw func(canvas.Canvas) []figure.Hit) {
	if p.recording == nil || p.box != l.Box || p.frame != f {
		p.box, p.frame, p.recording, p.pending = l.Box, f, new(canvas.Recording), draw
	}
	l.Paint = p.recording.Replay
	widget.Add(u, l, f)
}

func (a *App) placeFigure(p *pane, id string, box canvas.Rect, view scene.View, f figure.Frame) {
	f.Scene.View = view
	p.place(&a.ui, widget.Layer{ID: id, Box: box, Opaque: true}, f, func(c canvas.Canvas) []figure.Hit {
		return a.painter.Draw(c, box, view, f)
	})
}

// point notes and returns what the pointer is on in a pane.
func (a *App) point(p *pane, r widget.Response) figure.Target {
	if !r.Hovered || r.Dragging {
		return figure.Target{}
	}
	a.pointed = figure.Pick(p.hits, a.ui.Event.Pointer, false)
	return a.pointed
}

// only returns the frame without a hover that its figure would not show.
func only(f figure.Frame, kinds ...figure.Kind) figure.Frame {
	for _, kind := range kinds {
		if f.Hover.Kind == kind {
			return f
		}
	}
	f.Hover = figure.Target{}
	return f
}

// still returns the frame without what only the tiling's pane or an animation
// shows, so that a change there leaves other panes as they are.
func still(f figure.Frame) figure.Frame {
	f.Scene = f.Scene.ResetCamera()
	f.Scene.Pin, f.Scene.Progress = [2]float64{}, 1
	return f
}

func (a *App) panes(body canvas.Rect) {
	treeBox, panelBox, tilingBox := figure.Panes(body)
	if a.scene.View == scene.Overview {
		tilingBox = a.tourBand(tilingBox)
	} else {
		body = a.tourBand(body)
	}
	switch a.scene.View {
	case scene.Overview:
		a.ui.Fill("upright rule", canvas.Rect{X: treeBox.X + treeBox.W, Y: body.Y, W: 1, H: body.H}, a.ui.Theme.Rule)
		a.ui.Fill("level rule", canvas.Rect{X: body.X, Y: treeBox.Y + treeBox.H, W: treeBox.W, H: 1}, a.ui.Theme.Rule)
		a.treePane(treeBox)
		a.panelPane(panelBox)
		a.tilingPane(tilingBox)
		a.offerTour(tilingBox)
	case scene.Tree:
		a.treePane(body)
	case scene.Tiling:
		a.tilingPane(body)
	default:
		a.panelPane(body)
	}
}

const buttonSize = 28

// expander is the button that lets a pane fill the window, and undoes that.
func (a *App) expander(id string, box canvas.Rect, view scene.View) {
	face, tooltip := widget.Face{Icon: widget.Expand, Flat: true}, "Fill the window with this pane (v)"
	if a.scene.View != scene.Overview {
		face.Icon, tooltip, view = widget.Shrink, "Show all three panes (Esc)", scene.Overview
	}
	if a.ui.Button(id+" expand", box, face, tooltip) {
		a.fill(view)
	}
}

func (a *App) fill(view scene.View) {
	next := a.scene
	next.View = view
	a.show(next, "")
}

// levelsPerNotch is how far one notch of the wheel sinks into the tree.
const levelsPerNotch = 0.25

func (a *App) treePane(box canvas.Rect) {
	u := &a.ui
	r := u.Interact("tree", box, "The tree: arrow keys select, + and − zoom")
	factor := a.frame().Magnification(box)
	layout := tree.Measure(box.Scale(1 / factor))
	across := func(p canvas.Point) float64 { return (p.X - box.Center().X) / (layout.Width * factor) }
	pointer := u.Event.Pointer
	switch target := a.point(&a.tree, r); {
	case r.Dragging && pointer != r.From:
		// Dragging up sinks into the tree, so the node that is held stays held.
		a.moveTree(across(r.From), across(pointer), (r.From.Y-pointer.Y)/(layout.Row*factor))
	case r.Hovered && u.Event.Wheel != 0:
		a.moveTree(across(pointer), across(pointer), levelsPerNotch*a.wheel())
	case r.Clicked && target.Kind == figure.Node:
		a.selectNode(target.Fraction)
	}
	f := still(only(a.frame(), figure.Node))
	f.Scene.Tree, f.Scene.Color, f.Scene.Panel, f.Scene.CutAt = scene.TreeCamera(a.treeCamera()), "", "", 0
	a.placeFigure(&a.tree, "tree", box, scene.Tree, f)
	u.FocusRing(r, box.Inset(4, 4))
	if a.Present {
		return
	}
	// The buttons stand at the side, where the opening tree has no nodes.
	column := canvas.Rect{X: box.X + box.W - buttonSize - 6, Y: box.Y + box.H - buttonSize - 6, W: buttonSize, H: buttonSize}
	buttons := column
	if tree.Of(a.scene) != tree.Root() {
		buttons.Y, buttons.H = buttons.Y-buttonSize, 2*buttonSize
		u.Container("tree buttons", buttons)
		if u.Button("tree reset", buttons.CutTop(buttonSize), widget.Face{Icon: widget.Target, Flat: true}, "Back to the top of the tree") {
			a.show(tree.Root().Store(a.scene), "")
		}
	}
	a.expander("tree", column, scene.Tree)
}

// moveTree follows a gesture at once, ending any flight.
func (a *App) moveTree(from, to, levels float64) {
	a.show(a.treeCamera().Move(from, to, levels).Store(a.scene), "")
	a.motion.flown = 1
}

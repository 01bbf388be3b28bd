// Package pane holds the window's three panes: [Tree], [Panel] and [Tiling]. Each
// keeps its own state, and knows the others only through the session's scene.
package pane

import (
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// The ids of the panes' regions and layers.
const (
	TreeID   = "tree"
	PanelID  = "panel"
	TilingID = "tiling"
)

// cachedFigure is a figure in the window. It is drawn at most once a step, into a recording, and only if its box or
// frame has changed.
type cachedFigure struct {
	// Hits holds the parts of the figure that can be pointed at.
	Hits      []figure.Hit
	box       canvas.Rect
	frame     figure.Frame
	recording *canvas.Recording
	pending   func(canvas.Canvas) []figure.Hit
}

// Record draws the figure if it is out of date. Its layer may be painted only after that.
func (d *cachedFigure) Record() {
	if d.pending != nil {
		d.Hits = d.pending(d.recording)
		d.pending = nil
	}
}

func (d *cachedFigure) place(u *widget.UI, l widget.Layer, f figure.Frame, draw func(canvas.Canvas) []figure.Hit) {
	if d.recording == nil || d.box != l.Box || d.frame != f {
		*d = cachedFigure{box: l.Box, frame: f, recording: new(canvas.Recording), Hits: d.Hits, pending: draw}
	}
	l.Paint, l.Independent = d.recording.Replay, true
	widget.Add(u, l, f)
}

// placeView places the view that a frame's scene names. It is laid out in box, and clipped to part.
func (d *cachedFigure) placeView(u *widget.UI, s *session.Session, id string, box, part canvas.Rect, f figure.Frame) {
	d.place(u, widget.Layer{ID: id, Box: part, Opaque: true}, f, func(c canvas.Canvas) []figure.Hit {
		return s.Painter.Draw(c, box, f.Scene.View, f)
	})
}

// hover returns the part of the figure that the pointer is on, tells the session, and shows any explanation.
func (d *cachedFigure) hover(u *widget.UI, s *session.Session, r widget.Response) figure.Target {
	if !r.Hovered || r.Dragging {
		return figure.Target{}
	}
	target := figure.Pick(d.Hits, u.Event.Pointer, false)
	s.SetHover(target)
	if meaning := target.Meaning(); meaning != "" {
		pointed := func(h figure.Hit) bool { return h.Target == target && h.Box.Contains(u.Event.Pointer) }
		u.Bubble("meaning", d.Hits[slices.IndexFunc(d.Hits, pointed)].Box, u.Theme.Rule, meaning)
	}
	return target
}

// enterPressed reports whether Enter was pressed while a region has the focus, and uses the key up.
func enterPressed(u *widget.UI, r widget.Response) bool {
	return r.Focused && u.Take(widget.Stroke{Key: widget.Enter})
}

// expandButton places the button that lets a pane fill the window, or goes back to the overview.
func expandButton(u *widget.UI, s *session.Session, id string, box canvas.Rect, view scene.View) {
	icon, tooltip := widget.Expand, "Fill the window with this pane (v)"
	if s.Scene().View != scene.Overview {
		icon, tooltip = widget.Shrink, "Show all three panes (Esc)"
		view = scene.Overview
	}
	if u.IconButton(id+" expand", box, icon, tooltip) {
		s.SetView(view)
	}
}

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

// drawn is a figure in the window. It is drawn at most once a step, into a
// recording, and only if its box or frame has changed.
type drawn struct {
	box       canvas.Rect
	frame     figure.Frame
	recording *canvas.Recording
	hits      []figure.Hit
	pending   func(canvas.Canvas) []figure.Hit
}

// Record draws the figure if it is out of date. Its layer may be painted only after that.
func (d *drawn) Record() {
	if d.pending != nil {
		d.hits = d.pending(d.recording)
		d.pending = nil
	}
}

// Hits returns what can be pointed at.
func (d *drawn) Hits() []figure.Hit { return d.hits }

func (d *drawn) place(u *widget.UI, l widget.Layer, f figure.Frame, draw func(canvas.Canvas) []figure.Hit) {
	if d.recording == nil || d.box != l.Box || d.frame != f {
		*d = drawn{box: l.Box, frame: f, recording: new(canvas.Recording), hits: d.hits, pending: draw}
	}
	l.Paint = d.recording.Replay
	widget.Add(u, l, f)
}

// placeView places the view that a frame's scene names, as far as it lies in a part of its box.
func (d *drawn) placeView(u *widget.UI, s *session.Session, id string, box, part canvas.Rect, f figure.Frame) {
	d.place(u, widget.Layer{ID: id, Box: part, Opaque: true}, f, func(c canvas.Canvas) []figure.Hit {
		return s.Painter.Draw(c, box, f.Scene.View, f)
	})
}

// point notes and returns what the pointer is on.
func (d *drawn) point(u *widget.UI, s *session.Session, r widget.Response) figure.Target {
	if !r.Hovered || r.Dragging {
		return figure.Target{}
	}
	target := figure.Pick(d.hits, u.Event.Pointer, false)
	s.Point(target)
	if meaning := target.Meaning(); meaning != "" {
		pointed := func(h figure.Hit) bool { return h.Target == target && h.Box.Contains(u.Event.Pointer) }
		u.Bubble("meaning", d.hits[slices.IndexFunc(d.hits, pointed)].Box, u.Theme.Rule, meaning)
	}
	return target
}

// frameOf returns the frame of a pane's key. It keeps the hover only if it is of a kind that the pane shows.
func frameOf(s *session.Session, key scene.Scene, kinds ...figure.Kind) figure.Frame {
	f := s.Frame()
	f.Scene = key
	if !slices.Contains(kinds, f.Hover.Kind) {
		f.Hover = figure.Target{}
	}
	return f
}

// expander is the button that lets a pane fill the window, and undoes that.
func expander(u *widget.UI, s *session.Session, id string, box canvas.Rect, view scene.View) {
	icon, tooltip := widget.Expand, "Fill the window with this pane (v)"
	if s.Scene().View != scene.Overview {
		icon, tooltip = widget.Shrink, "Show all three panes (Esc)"
		view = scene.Overview
	}
	if u.IconButton(id+" expand", box, icon, tooltip) {
		s.SetView(view)
	}
}

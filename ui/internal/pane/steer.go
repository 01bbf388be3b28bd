package pane

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

const (
	zoomPerNotch = 1.2
	zoomPerStep  = 1.5 // of a key or a button
	turnPerStep  = 15  // degrees
	panPerStep   = 60  // points
)

// steer handles the pointer and keys in the tiling.
func (p *Tiling) steer(r widget.Response) {
	u := p.ui
	e := p.ui.Event
	middle := p.area.Center()
	if r.Pressed {
		p.turning = e.Secondary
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
		p.move(e.Pointer, e.Pointer, math.Pow(zoomPerNotch, p.session.Spin(e.Wheel)), 0)
	case dx != 0 || dy != 0:
		p.move(middle.Add(canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(panPerStep)), middle, 1, 0)
	case r.Clicked && !p.turning:
		p.click(e.Pointer)
	case r.Focused && u.Take(widget.Stroke{Key: widget.Enter}):
		p.click(middle.Add(canvas.Point{X: 1, Y: -1}))
	}
}

func (p *Tiling) move(from, to canvas.Point, magnify, turn float64) {
	if picture, ok := p.shown(); ok {
		p.session.Propose(picture.Camera(p.area).Move(p.area, from, to, magnify, turn).Store(p.session.Scene()), "")
	}
}

// Zoom magnifies the picture about its middle, by some steps of a key.
func (p *Tiling) Zoom(steps float64) {
	p.move(p.area.Center(), p.area.Center(), math.Pow(zoomPerStep, steps), 0)
}

// Turn turns the picture counter-clockwise, by some steps of a key.
func (p *Tiling) Turn(steps float64) { p.move(p.area.Center(), p.area.Center(), 1, steps*turnPerStep) }

// pin lights the arm at a point for good, or lets go of it if it is pinned.
func (p *Tiling) pin(pointer canvas.Point) {
	s, box := p.session, p.area
	picture, ok := p.shown()
	if !ok {
		return
	}
	at := picture.Camera(box).ToPlane(box, pointer)
	var pin [2]float64
	if tile, found := picture.TileAt(at); found && picture.Arm(tile) != picture.Lit.Arms[0] {
		pin = [2]float64{at.X, at.Y}
	}
	s.Change("", func(next *scene.Scene) { next.Pin = pin })
}

// pinch follows two fingers exactly, in place of the wheel that comes with them.
func (p *Tiling) pinch(r widget.Response) {
	e, s := &p.ui.Event, p.session
	if e.Pinch.Factor == 0 || !r.Hovered {
		return
	}
	if picture, ok := p.shown(); ok {
		s.Spin(e.Wheel) // which makes the gesture one step of the history
		camera := picture.Camera(p.area).Move(p.area, e.Pinch.From, e.Pointer, e.Pinch.Factor, e.Pinch.Turn)
		s.Propose(camera.Store(s.Scene()), "")
	}
	e.Wheel = 0
}

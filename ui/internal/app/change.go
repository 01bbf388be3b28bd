package app

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/tree"
	"krinkle/render/typeset"
)

// notice is a message that stands beside a control, or over the panes.
type notice struct {
	text, beside string
	alert        bool
	seconds      float64
}

const noticeSeconds = 8

func (a *App) complain(beside string, err error) {
	a.notice = notice{err.Error(), beside, true, noticeSeconds}
}

func (a *App) tell(text string) { a.notice = notice{text: text, seconds: noticeSeconds} }

func (a *App) showNotice(body canvas.Rect) {
	if a.notice.seconds <= 0 {
		return
	}
	anchor, ok := a.Find(a.notice.beside)
	if !ok {
		anchor = canvas.Rect{X: body.X, Y: body.Y + 4, W: body.W}
	}
	border, markup := a.ui.Theme.Good, typeset.Plain(a.notice.text)
	if a.notice.alert {
		border, markup = a.ui.Theme.Alert, "{a:"+markup+"}"
	}
	a.ui.Bubble("notice", anchor, border, markup)
}

// show makes a scene the current one. If it is not valid, the old one stays and
// the reason shows beside a control.
func (a *App) show(next scene.Scene, beside string) bool {
	if err := next.Validate(); err != nil {
		a.complain(beside, err)
		return false
	}
	if a.notice.alert {
		a.notice = notice{}
	}
	if slices.Contains(scene.Panels(), next.View) {
		next.Panel = next.View
	}
	if next.Panel != scene.Pair {
		next.Pair = engine.Fraction{}
	}
	if from, to := a.treeCamera(), tree.Of(next); to != tree.Of(a.scene) && !a.Still {
		a.motion.flight, a.motion.flown = tree.Fly(from, to), 0
	}
	if next.Fraction() != a.scene.Fraction() || a.Still {
		a.motion.t = float64(next.T)
	}
	a.scene = next
	return true
}

// jump shows a valid scene at once.
func (a *App) jump(s scene.Scene) {
	a.scene = s
	a.show(s, "")
	a.motion.t, a.motion.flown, a.motion.playing = float64(s.T), 1, false
}

// set applies options, given as text, to the scene.
func (a *App) set(beside string, values map[string]string) bool {
	next, err := a.scene.Apply(values)
	if err != nil {
		a.complain(beside, err)
		return false
	}
	return a.show(next, beside)
}

// choose shows a scene with a new selection, and plays its animation. The tree
// stays put if the node is in view.
func (a *App) choose(next scene.Scene, beside string) bool {
	if f := next.Fraction(); f.Check() == nil && f != a.scene.Fraction() {
		camera := tree.Of(a.scene)
		if box := a.tree.box; !camera.Shows(box.Scale(1/a.frame().Magnification(box)), f) {
			camera = tree.Frame(f)
		}
		next = camera.Store(next)
		if next.Panel == scene.Pair {
			next.Pair = a.scene.Fraction()
		}
	}
	if !a.show(next, beside) {
		return false
	}
	a.tour.declined = true
	a.replay()
	return true
}

func (a *App) selectNode(f engine.Fraction) { a.choose(a.scene.Select(f), fractionField) }

func (a *App) setT(t int) { a.show(a.scene.WithT(t, a.scene.Offset), tField) }

// openPanel shows a view in the third pane.
func (a *App) openPanel(view scene.View) {
	next := a.scene
	if next.Panel = view; next.View != scene.Overview {
		next.View = view
	}
	if a.show(next, "") {
		a.motion.backward = false
		a.replay()
	}
}

// history is the scenes that undo and redo lead to.
type history struct {
	past, future []scene.Scene
	current      scene.Scene
	// wait holds a commit back, so that one spin of the wheel is one step.
	wait float64
}

const (
	maxUndo   = 200
	wheelRest = 0.5 // seconds
)

func (h *history) commit(s scene.Scene) {
	if h.current.Progress = s.Progress; h.current != s {
		h.past = append(h.past[max(0, len(h.past)-maxUndo):], h.current)
		h.current, h.future = s, nil
	}
}

// travel moves one step from one list of the history towards the other.
func (a *App) travel(from, to *[]scene.Scene) {
	h := &a.history
	if h.commit(a.scene); len(*from) == 0 {
		return
	}
	*to = append(*to, h.current)
	next := (*from)[len(*from)-1]
	*from, next.Progress = (*from)[:len(*from)-1], 1
	a.show(next, "")
	h.current, a.motion.playing = a.scene, false
}

func (a *App) undo() { a.travel(&a.history.past, &a.history.future) }

func (a *App) redo() { a.travel(&a.history.future, &a.history.past) }

// wheel returns the pass's turn of the wheel, clamped since systems differ.
func (a *App) wheel() float64 {
	notches := a.ui.Event.Wheel
	if notches == 0 || math.IsNaN(notches) {
		return 0
	}
	a.history.wait = wheelRest
	return max(-3, min(3, notches))
}

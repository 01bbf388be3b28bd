// Package app is the explorer without its window: it turns input into scenes,
// and scenes into layers to paint. Input and time are passed in, so tests step
// it with no display.
package app

import (
	"io"
	"math/rand/v2"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// Options is how the explorer starts, besides its scene.
type Options struct {
	Still   bool // no motion
	Present bool
	// Folder receives screenshots and exports with no folder of their own.
	Folder string
	// SpareFolders are tried in turn if Folder cannot be written.
	SpareFolders []string
	// Out receives text that the user may want to copy.
	Out io.Writer
	// Seed decides the gallery's random picks.
	Seed uint64
}

// Input is what happened since the last step.
type Input struct {
	// Window is in points, and Scale is pixels per point.
	Window  canvas.Rect
	Scale   float64
	Seconds float64
	Pointer canvas.Point
	Events  []widget.Event
	// Closing is set when the user has asked to close the window.
	Closing bool
}

// App is the explorer. Every change that the user makes goes through [App.show].
type App struct {
	Options
	scene   scene.Scene
	history history
	motion  motion

	ui      widget.UI
	painter figure.Painter
	layers  []widget.Layer
	last    Input
	settled bool

	tree, panel, legend pane
	// hover is what the pointer is on in any pane; pointed gathers it in a pass.
	hover, pointed figure.Target
	turning        bool // the drag in the tiling rotates it

	dialog   func()
	closing  bool // once the export under way is done
	settings bool
	tour     tour
	notice   notice
	template templateDraft
	form     exportForm
	jobs     jobs
	random   *rand.Rand
	// beforePresenting is the view to go back to.
	beforePresenting scene.View
}

// New returns the explorer on a valid scene.
func New(s scene.Scene, o Options) *App {
	a := &App{Options: o, random: rand.New(rand.NewPCG(o.Seed, 0))}
	a.Present = false
	a.jump(s)
	a.history.current = a.scene
	if o.Present {
		a.togglePresent()
	}
	return a
}

// Scene returns what the window shows once its motion has come to rest.
func (a *App) Scene() scene.Scene { return a.scene }

// Title returns the window's title.
func (a *App) Title() string { return a.scene.Title() + " – Krinkle" }

// Layers returns the picture of the last step, bottom first.
func (a *App) Layers() []widget.Layer { return a.layers }

// Step handles input and moves time on. It reports whether the picture changed,
// and does next to nothing while nothing happens.
func (a *App) Step(in Input) (changed bool) {
	if in.Closing {
		a.askToClose()
	}
	quiet := !in.Closing && len(in.Events) == 0 && in.Window == a.last.Window && in.Scale == a.last.Scale && in.Pointer == a.last.Pointer
	if a.last = in; quiet && a.settled && !a.Moving() {
		return false
	}
	before := a.layers
	a.advance(in.Seconds)
	a.collectJobs()
	// The first pass sees the pointer's motion, and the last shows what the others did.
	none := widget.Event{Pointer: in.Pointer, Releasing: slices.ContainsFunc(in.Events, func(e widget.Event) bool { return e.Release })}
	a.pass(none, in.Seconds)
	for _, e := range in.Events {
		e.Pointer, e.Releasing = none.Pointer, none.Releasing
		a.pass(e, 0)
		a.pass(none, 0)
	}
	if !quiet {
		a.pass(none, 0)
	}
	for _, p := range []*pane{&a.tree, &a.panel, &a.legend} {
		p.record()
	}
	changed = !slices.EqualFunc(before, a.layers, func(x, y widget.Layer) bool { return x.ID == y.ID && x.Box == y.Box && x.Key == y.Key })
	a.settled = !changed
	return changed
}

// Moving reports whether the picture may change with no input.
func (a *App) Moving() bool {
	return a.motion.active(a.scene) || a.ui.Waiting() || a.notice.seconds > 0 || a.jobs.running > 0 || a.history.wait > 0
}

const (
	toolbarHeight = 48
	settingsWidth = 308
	dockWidth     = 1180
)

func (a *App) pass(e widget.Event, seconds float64) {
	u := &a.ui
	u.Theme, _ = scene.Scene{Theme: a.scene.Theme}.Colors()
	if e.Press {
		a.notice = notice{}
	}
	u.Begin(a.last.Window, e, seconds)
	a.pointed, a.form.shown = figure.Target{}, false
	if a.dialog != nil {
		a.dialog() // first, so that it has the keys; it lies above all the same
		if u.Event.Stroke.Key != '?' {
			u.Event.Stroke = widget.Stroke{}
		}
	}
	body := a.last.Window
	if !a.Present {
		a.toolbar(body.CutTop(toolbarHeight))
	}
	// The settings stand beside the panes if there is room, and else over the
	// left ones, so that the tiling stays in sight.
	panes, side := body, body
	if side = side.CutLeft(settingsWidth); a.settings && body.W >= dockWidth {
		side = panes.CutRight(settingsWidth)
		u.Fill("dock", side, u.Theme.Panel)
	}
	a.panes(panes)
	if a.settings {
		a.settingsPanel(side.Inset(8, 8))
	}
	a.exportProgress(body)
	a.showNotice(body)
	typing := u.Focused() == fractionField
	if a.Present && typing {
		a.presentedField(body)
	}
	a.shortcuts()
	if a.Present && !typing {
		a.presentedField(body) // so that the focus just given has its field
	}
	a.hover, a.layers = a.pointed, u.End()
	if !u.Busy() && a.history.wait <= 0 {
		a.history.commit(a.scene)
	}
}

// Paint draws the picture of the last step, in points.
func (a *App) Paint(c canvas.Canvas) { widget.Paint(c, a.layers) }

// Find returns the place of a control by its id.
func (a *App) Find(id string) (canvas.Rect, bool) {
	r, ok := a.ui.Find(id)
	return r.Box, ok
}

// FindTarget returns the place of something in the tree, the panel or the legend.
func (a *App) FindTarget(t figure.Target) (canvas.Rect, bool) {
	for _, h := range slices.Concat(a.tree.hits, a.legend.hits, a.panel.hits) {
		if h.Target == t {
			return h.Box, true
		}
	}
	return canvas.Rect{}, false
}

// Package app is the explorer without its window: it lays out the parts, and passes
// input to them. Input and time are passed in, so tests step it with no display.
package app

import (
	"io"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/fallback"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/tour"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Options says how the explorer starts, besides its document.
type Options struct {
	Platform platform.Platform
	Still    bool // no motion
	Present  bool // one pane fills the screen
	Mac      bool // shortcuts are pressed with Cmd
	// PreferredDeal is set if the scene's deal (how colours are assigned to classes) comes from the preferences. The deal
	// then becomes automatic if it would give two neighbouring arms one colour.
	PreferredDeal bool
	// PrefersDark, if set, asks whether the system is set to dark. The window follows that until a theme is chosen.
	PrefersDark func() bool
	// Seed decides the gallery's random picks.
	Seed uint64
}

// Input is what happened since the last step.
type Input struct {
	// Window is in points, and Scale is pixels per point.
	Window canvas.Rect
	Scale  float64
	// Size is the window's size in the system's own units, for the next launch. It is zero in a browser.
	Size    [2]int
	Seconds float64
	Pointer canvas.Point
	Events  []widget.Event
	// Composing is the text that an input method has yet to commit.
	Composing string
	// Focused is set while the window has the keyboard.
	Focused bool
	// Closing is set when the user has asked to close the window.
	Closing bool
}

// App is the explorer.
type App struct {
	ui       *widget.UI
	session  *session.Session
	platform platform.Platform

	tree        *pane.Tree
	panel       *pane.Panel
	tiling      *pane.Tiling
	tour        *tour.Tour
	side        sidePanel
	styleTab    int
	colors      colorTab
	shape       shapeTab
	gallery     gallery
	convergents convergents

	worker      files.Worker
	exporter    files.Exporter
	opener      files.Opener
	saver       files.Saver
	keeper      files.Keeper
	screenshots files.Screenshots
	clipboard   files.Clipboard

	// offered is the recent work that the user is invited back to, if any.
	offered   *files.Recent
	published published
	// wantsScreenshot puts a screenshot off until the end of the step, when the menu that asked for it has closed.
	wantsScreenshot bool
	// narrowPane is the id of the pane that a narrow window shows.
	narrowPane string

	layers []widget.Layer
	last   Input
	// settled is set if the last step changed no layer.
	settled bool
	// beforePresenting is the view to go back to.
	beforePresenting scene.View
	// fullScreen is set while the window fills the screen with all its controls.
	fullScreen  bool
	prefersDark func() bool
	// fonts is the version of the system's fonts that the last step saw.
	fonts uint64
}

// New returns the explorer on a valid document.
func New(first work.Version, o Options) *App {
	u, s := new(widget.UI), session.New(first, o.Still)
	if o.PreferredDeal {
		s.StartUnmerged()
	}
	a := &App{
		ui:          u,
		session:     s,
		platform:    o.Platform,
		narrowPane:  pane.TilingID,
		tree:        pane.NewTree(u, s),
		panel:       pane.NewPanel(u, s),
		tiling:      pane.NewTiling(u, s),
		gallery:     gallery{ui: u, session: s, random: rand.New(rand.NewPCG(o.Seed, 0))},
		convergents: convergents{ui: u, session: s},
		side:        sidePanel{ui: u, session: s},
	}
	a.tour = tour.New(u, s, func(id string) { a.narrowPane = id })
	a.colors = colorTab{sidePanel: &a.side, keeper: &a.keeper}
	a.shape = shapeTab{sidePanel: &a.side, editor: pane.NewEdgeEditor(u, s), showEdge: a.tiling.ShowEdge}
	deps := files.Deps{UI: u, Session: s, Platform: o.Platform, Worker: &a.worker}
	a.opener = files.Opener{Deps: deps, Opened: a.tour.Decline}
	a.saver = files.Saver{Deps: deps}
	a.keeper = files.Keeper{Deps: deps}
	a.exporter = files.Exporter{Deps: deps}
	a.screenshots = files.Screenshots{Deps: deps}
	a.clipboard = files.Clipboard{Deps: deps}
	u.Mac, a.prefersDark = o.Mac, o.PrefersDark
	a.load()
	a.followSystemTheme()
	if o.Present {
		a.togglePresent()
	}
	return a
}

// Scene returns what the window shows once its motion has come to rest.
func (a *App) Scene() scene.Scene { return a.session.Scene() }

// Title names the scene, and then the document's file, and says whether it has edits that are not saved.
func (a *App) Title() string {
	v := a.session.Version()
	parts := []string{a.Scene().Title()}
	switch name := v.File().Name; {
	case name != "" && v.Unsaved():
		parts = append(parts, filepath.Base(name)+" (edited)")
	case name != "":
		parts = append(parts, filepath.Base(name))
	case v.Unsaved():
		parts = append(parts, "not saved")
	}
	return strings.Join(append(parts, "Krinkle"), " – ")
}

// Presenting reports whether one pane shows, without the controls.
func (a *App) Presenting() bool { return a.session.Presenting }

// Closed reports whether the window may close, as the user asked.
func (a *App) Closed() bool { return a.exporter.Closed() }

// Layers returns the picture of the last step, bottom first.
func (a *App) Layers() []widget.Layer { return a.layers }

// Paint draws the picture of the last step, in points.
func (a *App) Paint(c canvas.Canvas) { widget.Paint(c, a.layers) }

// Open shows the scene of a file, or says why it cannot.
func (a *App) Open(name string, open func() (io.ReadCloser, error)) { a.opener.Open(name, open) }

// Complain shows an error.
func (a *App) Complain(err error) { a.session.Complain("", err) }

// Typing returns the text of the input that has the focus, and whether any input has it.
func (a *App) Typing() (string, bool) { return a.ui.Typing() }

// Wait returns once all background work is done.
func (a *App) Wait() {
	a.worker.Wait()
	a.settled = false
}

// Close cancels an export under way, waits until it has cleaned up, and stores the preferences and recent work.
func (a *App) Close() {
	a.exporter.Cancel()
	a.worker.EndDialogs()
	a.Wait()
	a.session.EndPass(session.Idle)
	a.keeper.Keep()
	a.Wait()
}

// Moving reports whether the picture may change with no input.
func (a *App) Moving() bool {
	return a.session.Moving() || a.tree.Moving() || a.tiling.Moving() || a.ui.Waiting() || a.worker.Busy() ||
		fallback.Busy() || fallback.Version() != a.fonts
}

// Dragging reports whether the pointer is held down and has left the place where it was pressed.
func (a *App) Dragging() bool { return a.ui.Dragging() }

// Step handles input and moves time on. It reports whether the picture changed,
// and does next to nothing while nothing happens.
func (a *App) Step(in Input) (changed bool) {
	unmoved := in.Window == a.last.Window && in.Scale == a.last.Scale && in.Pointer == a.last.Pointer
	quiet := unmoved && len(in.Events) == 0 && !in.Closing && in.Composing == a.last.Composing
	a.noteSize(in)
	if in.Focused && !a.last.Focused {
		a.followSystemTheme() // The user may have changed the system's theme while another window had the focus.
	}
	a.last = in
	if quiet && a.settled && !a.Moving() {
		return false
	}
	if in.Closing {
		a.exporter.AskToClose()
	}
	a.ui.Composing, a.fonts = in.Composing, fallback.Version()
	a.session.Advance(in.Seconds)
	a.tree.Advance(in.Seconds)
	a.tiling.Advance(in.Seconds)
	a.worker.Collect()
	in.Events = append(a.clipboard.Events(), in.Events...)

	before := a.layers
	// The first pass handles the pointer's motion. Each event then has its own pass, and a pass with no event follows to
	// show the result.
	releasing := slices.ContainsFunc(in.Events, func(e widget.Event) bool { return e.Release })
	none := widget.Event{Pointer: in.Pointer, Releasing: releasing}
	a.pass(none, in.Seconds)
	for _, e := range in.Events {
		e.Pointer = in.Pointer
		e.Releasing = releasing
		a.pass(e, 0)
		a.pass(none, 0)
	}
	if !quiet && !a.ui.Stayed() || len(in.Events) > 0 {
		a.pass(none, 0)
	}
	a.record()
	notice := a.session.Notice
	a.settled = slices.EqualFunc(before, a.layers, func(x, y widget.Layer) bool {
		return x.ID == y.ID && x.Box == y.Box && x.Key == y.Key && x.Faded == y.Faded
	})
	a.publish()
	if !a.ui.Busy() {
		a.keeper.Keep()
	}
	if a.wantsScreenshot {
		a.wantsScreenshot = false
		a.screenshots.Take(a.layers, in.Scale)
	}
	// A notice that was raised after the last pass needs another step to show it.
	a.settled = a.settled && a.session.Notice == notice
	return !a.settled
}

func (a *App) record() {
	a.tree.Record()
	a.panel.Record()
	a.tiling.Record()
}

// Find returns the box of a control by its id.
func (a *App) Find(id string) (canvas.Rect, bool) {
	r, ok := a.ui.Find(id)
	return r.Box, ok
}

// FindTarget returns the box of a part of the tree, the legend or the panel's figure.
func (a *App) FindTarget(t figure.Target) (canvas.Rect, bool) {
	for _, h := range slices.Concat(a.tree.Hits, a.tiling.Hits, a.panel.Hits) {
		if h.Target == t {
			return h.Box, true
		}
	}
	return canvas.Rect{}, false
}

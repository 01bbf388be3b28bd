package app

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// load reads the preferences. If the window has opened on its default scene and without a file, load also finds the
// latest recent work, to offer it to the user.
func (a *App) load() {
	s := a.session
	a.keeper.Load()
	if s.Preferences.NoMotion && !s.MotionOff() {
		s.ToggleMotion()
	}
	start := s.Document()
	a.published = published{scene: start.Scene, title: a.Title()}
	if start.Scene != session.Unmerged(s.Preferences.Apply(scene.Window())) || s.Version().File().Name != "" {
		return
	}
	// A failure is reported when the user asks for recent work.
	if latest, _ := files.RecentWork(a.platform, 1); latest != nil && latest[0].Document != start {
		a.offered = &latest[0]
	}
}

// offerRecent places the "Back to your work" button, in a box cut from the left of area. The button stays until the
// user clicks it, dismisses it or makes an edit.
func (a *App) offerRecent(area *canvas.Rect) {
	const minWidth = 110
	if a.offered == nil || a.session.Edited() || area.W < minWidth {
		return
	}
	offered := *a.offered
	text := "{l:Back to your work} on " + offered.Document.Scene.Fraction().String()
	box := area.CutLeft(math.Ceil(a.ui.Text().Width(text)) + 44)
	decline := box.CutRight(widget.ButtonSize)
	if a.ui.Button("last scene", box, widget.Face{Text: text}, "Open what you made last time") {
		a.session.Restore(offered.Version())
		a.offered = nil
	}
	if a.ui.IconButton("decline last", decline, widget.Close, "Not now. Find it later under File, in Recent work") {
		a.offered = nil
	}
}

// noteSize remembers a size that the user has given the window.
func (a *App) noteSize(in Input) {
	resized := in.Size != a.last.Size && a.last.Size != [2]int{}
	if resized && !a.session.Presenting && min(in.Size[0], in.Size[1]) > 1 {
		a.session.Preferences.Window = in.Size
	}
}

// PreferredSize returns the size that the user last gave the window, or zeros.
func (a *App) PreferredSize() (width, height int) {
	size := a.session.Preferences.Window
	return size[0], size[1]
}

// published is what the platform was last shown, which a browser keeps in its address and its title.
type published struct {
	scene scene.Scene
	title string
}

// publish tells the platform of a scene or a title that has changed, once no gesture is under way.
func (a *App) publish() {
	now := published{scene: a.session.Document().Scene, title: a.Title()}
	if now == a.published || a.ui.Busy() || a.session.Scrolling() {
		return
	}
	a.platform.Show(now.scene, now.title, now.scene.ResetCamera() != a.published.scene.ResetCamera())
	a.published = now
}

// toggleNotation shows or hides the paper's notation, for later runs too.
func (a *App) toggleNotation() { a.session.Preferences.Notation = !a.session.Preferences.Notation }

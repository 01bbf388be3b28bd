package app

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
)

// savedState is what the platform has been given of the preferences and the scene, so that only changes are sent.
type savedState struct {
	text []byte // of the preferences, as last read or written
	// locked is set if the preferences must not be written.
	locked bool
	// start is the first scene of this run. Until the user changes it, the last run's scene is offered.
	start, offered scene.Scene
	// published is the scene last shown to the platform, which a browser keeps in its address.
	published scene.Scene
}

// loadPreferences reads the preferences. A damaged file is set aside, and the user is told.
func (a *App) loadPreferences() {
	saved := &a.saved
	text, errRead := a.platform.Preferences()
	preferred, err := preferences.Parse(text)
	err = cmp.Or(errRead, err)
	switch {
	case errors.Is(err, preferences.ErrNewer):
		saved.locked = true
		a.session.Notify(err.Error())
	case err != nil:
		aside, errAside := a.platform.SetPreferencesAside()
		saved.locked = errAside != nil
		fate := "set aside in " + aside
		if saved.locked {
			fate = "not used"
		}
		a.Complain(fmt.Errorf("the preferences are damaged (%w), and are %s", err, fate))
	}
	saved.text, a.session.Preferences = text, preferred
	if preferred.NoMotion && !a.session.MotionOff() {
		a.session.ToggleMotion()
	}
	saved.start, saved.published = a.Scene(), a.Scene()
	if last, ok := preferred.LastScene(); ok && saved.start == preferred.Apply(scene.Window()) && last != saved.start {
		saved.offered = last
	}
}

// restingScene returns the scene as it will be when its animation has ended.
func (a *App) restingScene() scene.Scene {
	s := a.Scene()
	if a.session.Playing() {
		s.Progress = 1
	}
	return s
}

// savePreferences writes the preferences, if they have changed. Failing to is no reason to trouble the user.
func (a *App) savePreferences() {
	saved, preferred, now := &a.saved, &a.session.Preferences, a.restingScene()
	if now != saved.start {
		preferred.Last = []byte(now.File())
		saved.offered = scene.Scene{}
	}
	if size := a.last.Window; !a.session.Presenting && !size.Empty() {
		preferred.Window = [2]int{int(size.W), int(size.H)}
	}
	if text := preferred.Text(); !saved.locked && !bytes.Equal(text, saved.text) {
		saved.text = text
		_ = a.platform.KeepPreferences(text)
	}
}

// publish tells the platform of a scene that has changed, once no gesture is under way.
func (a *App) publish() {
	saved, now := &a.saved, a.restingScene()
	if now == saved.published || a.ui.Busy() || a.session.Scrolling() {
		return
	}
	a.platform.Show(now, now.ResetCamera() != saved.published.ResetCamera())
	saved.published = now
}

// PreferredSize returns the window's size in the last run, or zeros.
func (a *App) PreferredSize() (width, height int) {
	size := a.session.Preferences.Window
	return size[0], size[1]
}

// offerLast invites the user back to the last run's scene, at the left of an area.
func (a *App) offerLast(area canvas.Rect) {
	const minWidth = 110
	saved := &a.saved
	if saved.offered == (scene.Scene{}) || a.Scene() != saved.start || area.W < minWidth {
		return
	}
	text := "Back to {l:" + typeset.Plain(saved.offered.Title()) + "}"
	box := area.CutLeft(math.Ceil(a.ui.Text().Width(text)) + 44)
	decline := box.CutRight(widget.ButtonSize)
	if a.ui.Button("last scene", box, widget.Face{Text: text, Flat: true}, "Show what you saw last time") {
		a.session.Replace(saved.offered)
	}
	if a.ui.IconButton("decline last", decline, widget.Close, "No, thanks") {
		saved.offered = scene.Scene{}
	}
}

// toggleNotation shows or hides the paper's notation, for later runs too.
func (a *App) toggleNotation() { a.session.Preferences.Notation = !a.session.Preferences.Notation }

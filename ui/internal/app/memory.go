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
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// memory keeps the preferences, and the platform's address, in step with the window.
type memory struct {
	preferences.Preferences
	kept []byte // the text last read or written
	// locked is set if the preferences must not be written.
	locked bool
	// start is the first scene. Until it changes, the last one of the run before is on offer.
	start, offered scene.Scene
	shown          scene.Scene // to the platform
}

// recall reads the preferences. Damaged ones are set aside, and the user is told.
func (a *App) recall() {
	m := &a.memory
	text, errRead := a.platform.Preferences()
	var err error
	m.Preferences, err = preferences.Parse(text)
	switch err = cmp.Or(errRead, err); {
	case errors.Is(err, preferences.ErrNewer):
		m.locked = true
		a.session.Tell(err.Error())
	case err != nil:
		aside, errAside := a.platform.SetPreferencesAside()
		m.locked = errAside != nil
		fate := "set aside in " + aside
		if m.locked {
			fate = "not used"
		}
		a.Complain(fmt.Errorf("the preferences are damaged (%w), and are %s", err, fate))
	}
	m.kept = text
	a.session.Preferred = session.Look{Theme: m.Theme, Palette: m.Palette, Deal: m.Deal}
	a.session.Notation = m.Notation
	if m.NoMotion && !a.session.Still() {
		a.session.ToggleMotion()
	}
	if m.TourSeen {
		a.tour.Decline()
	}
	m.start, m.shown = a.Scene(), a.Scene()
	if last, ok := m.LastScene(); ok && m.start == m.Dress(scene.Window()) && last != m.start {
		m.offered = last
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

// remember writes the preferences, if they have changed. Failing to is no reason to trouble the user.
func (a *App) remember() {
	m, now := &a.memory, a.restingScene()
	if now != m.start {
		m.Last = []byte(now.File())
		m.offered = scene.Scene{}
	}
	m.TourSeen = m.TourSeen || a.tour.Seen()
	if size := a.last.Window; !a.session.Present && !size.Empty() {
		m.Window = [2]int{int(size.W), int(size.H)}
	}
	if text := m.Text(); !m.locked && !bytes.Equal(text, m.kept) {
		m.kept = text
		_ = a.platform.KeepPreferences(text)
	}
}

// publish tells the platform of a scene that has changed, once no gesture is under way.
func (a *App) publish() {
	m, now := &a.memory, a.restingScene()
	if now == m.shown || a.ui.Busy() || a.session.Spinning() {
		return
	}
	a.platform.Show(now, now.ResetCamera() != m.shown.ResetCamera())
	m.shown = now
}

// PreferredSize returns the window's size in the last run, or zeros.
func (a *App) PreferredSize() (width, height int) { return a.memory.Window[0], a.memory.Window[1] }

// offerLast invites the user back to the last scene, from the left of some room.
func (a *App) offerLast(room *canvas.Rect) {
	const leastWidth = 110
	m := &a.memory
	if m.offered == (scene.Scene{}) || a.Scene() != m.start || room.W < leastWidth {
		return
	}
	text := "Back to {l:" + typeset.Plain(m.offered.Title()) + "}"
	box := room.CutLeft(math.Ceil(a.ui.Text().Width(text)) + 44)
	decline := box.CutRight(widget.ButtonSize)
	if a.ui.Button("last scene", box, widget.Face{Text: text, Flat: true}, "Show what you saw last time") {
		a.session.Replace(m.offered)
	}
	if a.ui.IconButton("decline last", decline, widget.Close, "No, thanks") {
		m.offered = scene.Scene{}
	}
}

// toggleNotation shows the paper's notation or hides it, for later runs too.
func (a *App) toggleNotation() {
	a.session.Notation = !a.session.Notation
	a.memory.Notation = a.session.Notation
}

// toggleMotion turns motion off or on, for later runs too.
func (a *App) toggleMotion() {
	a.session.ToggleMotion()
	a.memory.NoMotion = a.session.Still()
}

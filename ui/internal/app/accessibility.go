package app

import (
	"fmt"
	"strings"

	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
)

// Spoken is the window in plain words, for a screen reader.
type Spoken struct {
	Scene string
	// Control describes the control that has the focus, and Notice is the message that shows.
	Control, Notice string
	// Story is the text of the tour, and the caption of the film on the arms.
	Story string
}

// Spoken returns the words for the window as it is now.
func (a *App) Spoken() (s Spoken) {
	s.Scene = a.describe(a.Scene())
	s.Story = a.tour.Spoken()
	if now := a.Scene(); now.Shown() == scene.Arms {
		s.Story = strings.TrimSpace(s.Story + " " + a.ui.Text().Words(figure.ArmsCaption(now)))
	}
	if r, ok := a.ui.Find(a.ui.Focused()); ok {
		s.Control = a.ui.Text().Words(r.Tooltip)
	}
	if dialog := a.ui.Dialog(); dialog != nil {
		s.Control = dialog.Title + " dialog. " + s.Control
	}
	if notice := a.session.Notice; notice.Seconds > 0 {
		s.Notice = notice.Text
	}
	return s
}

func (a *App) describe(s scene.Scene) string {
	s.Morph = 0 // The morph changes too often to be read out.
	sentences := []string{"The tiling of " + s.Title() + "."}
	if left, right, ok := s.Fraction().Parents(); ok {
		sentences = append(sentences, fmt.Sprintf("Its parents are %v and %v.", left, right))
	}
	picture, err := a.session.Picture(s)
	if err != nil {
		return strings.Join(append(sentences, "It cannot be drawn: "+err.Error()+"."), " ")
	}
	// The arms are not counted aloud while only the tree shows, because the tour then asks the user to predict them.
	if ccw, cw := picture.Tiling.Arms(); ccw > 0 && picture.Tiling.Closed() && s.View != scene.Tree {
		sentences = append(sentences, fmt.Sprintf("It has %d counter-clockwise arms and %d clockwise.", ccw, cw))
	} else if !picture.Tiling.Closed() {
		sentences = append(sentences, "It does not close. Its wedges leave a gap or overlap.")
	}
	title, hint := figure.Describe(s.Shown())
	return strings.Join(append(sentences, a.ui.Text().Words(title+" view: "+hint+".")), " ")
}

// Leave reports whether Tab would move past the last control or, if back is set, before the first. If so, it clears the
// focus, and the web page should handle the key.
func (a *App) Leave(back bool) bool {
	leaves := a.ui.TabWraps(back)
	if leaves {
		a.ui.Focus("")
		a.settled = false
	}
	return leaves
}

// Prompt names the text input that has the focus, and says what it takes.
func (a *App) Prompt() string {
	r, _ := a.ui.Find(a.ui.Focused())
	name := strings.ReplaceAll(strings.TrimPrefix(r.ID, "option "), "-", " ")
	return session.Capitalize(name) + ". " + a.ui.Text().Words(r.Tooltip)
}

// Package tour is the guided tour, which teaches the mathematics in the window's own panes.
package tour

import (
	"cmp"
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Tour is the guided tour, and the invitation to take it.
type Tour struct {
	ui      *widget.UI
	session *session.Session
	// showPane switches a narrow window to the pane with an id.
	showPane func(id string)

	running, declined bool
	step              int
	fraction          engine.Fraction // the selection when the stop began
	// done is set once the stop's task has been done.
	done bool
	// own is the document that the user had, to go back to.
	own work.Version
	// textHeight is the height of the longest stop's text at textWidth, which is slow to measure.
	textWidth, textHeight float64
}

// New returns a tour that is on offer. ShowPane switches a narrow window to the pane with an id.
func New(u *widget.UI, s *session.Session, showPane func(id string)) *Tour {
	return &Tour{ui: u, session: s, showPane: showPane}
}

func (t *Tour) Running() bool { return t.running }

// Start goes to the first stop.
func (t *Tour) Start() {
	if !t.running {
		t.own = t.session.Version()
	}
	t.session.Preferences.TourSeen = true
	t.visit(0)
}

// Decline ends the tour or its offer, and leaves the scene as it is.
func (t *Tour) Decline() {
	t.running = false
	t.declined = true
}

// Leave goes back to the user's own scene.
func (t *Tour) Leave() {
	t.Decline()
	t.own.Document.Scene.Theme = t.session.Scene().Theme
	t.session.Restore(t.own)
}

// finish takes away the marks that the tour added.
func (t *Tour) finish() {
	t.Decline()
	t.session.Change("", func(next *scene.Scene) {
		next.Pin = [2]float64{}
		next.Wedges = false
		next.Labels = "none"
	})
}

func (t *Tour) visit(step int) {
	s, at := t.session, stops(0)[step]
	next, _ := session.KeepTheme(s.Scene(), scene.Window()).WithWords(at.scene) // valid, as a test checks
	t.running, t.declined = true, true
	t.step, t.fraction, t.done = step, next.Fraction(), false
	t.showPane(cmp.Or(at.pane, pane.PanelID))
	s.Backward = false
	s.Show(next)
	if session.PanelOf(next) != scene.Splice {
		s.Replay()
	}
}

// PlaceBanner cuts the current stop's banner from the top of a pane, and returns the rest. Every stop's banner has
// the same height, so that its buttons stay put.
func (t *Tour) PlaceBanner(rest canvas.Rect) canvas.Rect {
	if !t.running {
		return rest
	}
	u, now := t.ui, t.session.Scene()
	all := stops(now.T)
	at := all[t.step]
	if now.Fraction() != t.fraction && !at.chooses() || now.Offset || now.Custom() {
		t.finish() // the user has gone on alone
		return rest
	}
	const size, padX, padY, head, taskHeight = 14, 16, 8, 32, 24
	if width := max(rest.W-2*padX, 200); width != t.textWidth {
		t.textWidth, t.textHeight = width, 0
		for _, longest := range stops(scene.MaxT) {
			t.textHeight = max(t.textHeight, u.Text().Sized(size).Height(longest.text, width))
		}
	}
	box := rest.CutTop(math.Ceil(t.textHeight) + head + taskHeight + 2*padY + 4)
	u.Fill("tour rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("tour", box, u.Theme.Paper)
	box = box.Inset(padX, padY)
	row := widget.RowLayout{Rect: box.CutTop(head).Inset(0, 1), Gap: 6}
	box.CutTop(3)
	t.done = t.done || at.isDone(t.session)
	task := "{b:Your turn:} " + at.task
	if t.done {
		task = "{g:{b:Well done.}} {m:Go on when you are ready.}"
	}
	u.Label("tour task", box.CutBottom(taskHeight), 0, size, task)
	u.Paragraph("tour", box, size, at.text)
	t.controls(row, at.title, len(all))
	return rest
}

// Highlight outlines the pane that the stop speaks of, and what its task needs until that is done. Call it after all
// else is placed. FindNode returns the box of a fraction in the tree, or of the control that shows the tree.
func (t *Tour) Highlight(findNode func(engine.Fraction) canvas.Rect) {
	if !t.running {
		return
	}
	at := stops(0)[t.step]
	subject, _ := t.ui.Find(at.pane)
	t.outline("tour subject", subject.Box.Inset(2, 2))
	if t.done {
		return
	}
	control, _ := t.ui.Find(at.control)
	if at.chooses() {
		control.Box = findNode(at.goal)
	}
	if !control.Box.Empty() {
		t.outline("tour target", control.Box.Inset(-3, -3))
	}
}

// outline draws a green line round a box. Blue and orange belong to the parents.
func (t *Tour) outline(id string, box canvas.Rect) {
	if box.Empty() {
		return
	}
	pen := canvas.Pen(t.ui.Theme.Good, 2.5)
	paint := func(c canvas.Canvas) { canvas.RoundRect(c, box, 7, pen) }
	widget.Add(t.ui, widget.Layer{ID: id, Box: box.Inset(-2, -2), Paint: paint}, pen)
}

func (t *Tour) controls(row widget.RowLayout, title string, count int) {
	u := t.ui
	nextBox := row.Last(64)
	backBox := row.Last(56)
	leaveBox := row.Last(56)
	u.Label("tour count", row.Last(40), 1, 12, fmt.Sprintf("{m:%d of %d}", t.step+1, count))
	u.Label("tour title", row.Rect, 0, 16, "{b:"+title+"}")

	last := t.step == count-1
	next := widget.Face{Text: "Next", Primary: t.done}
	if last {
		next.Text = "Done"
	}
	forward := u.Button("tour next", nextBox, next, "Go on (Enter, or →)")
	forward = forward || u.TakeFree(widget.Enter) || u.TakeFree(widget.Right) || u.TakeFree(widget.Down)
	back := u.Button("tour back", backBox, widget.Face{Text: "Back", Disabled: t.step == 0}, "The stop before (←)")
	back = back || u.TakeFree(widget.Left) || u.TakeFree(widget.Up)
	leave := u.Button("tour leave", leaveBox, widget.Face{Text: "Leave", Flat: true}, "Back to your own picture (Esc)")
	switch {
	case leave:
		t.Leave()
	case forward && last:
		t.finish()
	case forward:
		t.visit(t.step + 1)
	case back && t.step > 0:
		t.visit(t.step - 1)
	}
}

// Offer cuts the invitation from the left of an area, and reports whether the user accepts it.
func (t *Tour) Offer(area *canvas.Rect) (accepted bool) {
	const width, minWidth = 250, 120
	if t.declined || t.session.Preferences.TourSeen || area.W < minWidth {
		return false
	}
	invitation := widget.Face{Text: "New here? {l:Take a short tour}"}
	if area.W < width {
		invitation.Text = "{l:Take the tour}"
	}
	box := area.CutLeft(t.ui.Text().Width(invitation.Text) + 16 + widget.ButtonSize)
	decline := box.CutRight(widget.ButtonSize)
	accepted = t.ui.Button("offer tour", box, invitation, "From one tile to the spiral arms (t)")
	if t.ui.IconButton("decline tour", decline, widget.Close, "No, thanks; it stays under ?") {
		t.session.Preferences.TourSeen = true
		t.Decline()
	}
	return accepted
}

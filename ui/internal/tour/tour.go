// Package tour is the guided walk through the real panes.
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
)

// Tour is the walk, and the offer of it.
type Tour struct {
	ui      *widget.UI
	session *session.Session
	// showPane turns a narrow window to the pane with an id.
	showPane func(id string)

	running, declined bool
	seen              bool // taken, or turned down
	step              int
	// done is set once the stop's task has been done.
	done bool
	// own is the scene that the user had, to go back to.
	own scene.Scene
}

// New returns a tour that is on offer. ShowPane turns a narrow window to the pane with an id.
func New(u *widget.UI, s *session.Session, showPane func(id string)) *Tour {
	return &Tour{ui: u, session: s, showPane: showPane}
}

// Running reports whether the tour is under way.
func (t *Tour) Running() bool { return t.running }

// Seen reports whether the user has taken the tour, or turned its offer down.
func (t *Tour) Seen() bool { return t.seen }

// Start goes to the first stop.
func (t *Tour) Start() {
	if !t.running {
		t.own = t.session.Scene()
	}
	t.seen = true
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
	t.own.Theme = t.session.Scene().Theme
	t.session.Replace(t.own)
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
	next := s.Keeping(scene.Default().Select(at.fraction))
	next.View = scene.Overview
	next.Color = cmp.Or(at.color, scene.ArmsCCW)
	next.Panel = cmp.Or(at.panel, next.Panel)
	if at.alone {
		next.View = next.Panel
	}
	next.Spiral = true
	next.Wedges = at.outlined
	if at.numbered {
		next.Labels = "arm"
	}
	t.running, t.declined = true, true
	t.step, t.done = step, false
	t.showPane(cmp.Or(at.pane, pane.PanelID))
	s.SetBackward(false)
	s.Replace(next)
	if at.panel != "" {
		s.Replay()
	}
}

// Band shows the stop in a band of one height, so that its buttons stay put. The
// band is taken from a pane, and so covers nothing; the rest is returned.
func (t *Tour) Band(rest canvas.Rect) canvas.Rect {
	if !t.running {
		return rest
	}
	u, now := t.ui, t.session.Scene()
	all := stops(now.T)
	at := all[t.step]
	if now.Fraction() != at.fraction && !at.chooses() || now.Offset || now.Custom() {
		t.finish() // the user has gone on alone
		return rest
	}
	const size, padX, padY, head, taskHeight = 14, 16, 8, 32, 24
	height := 0.0
	for _, longest := range stops(scene.MaxT) {
		height = max(height, u.Text().Sized(size).Height(longest.text, max(rest.W-2*padX, 200)))
	}
	box := rest.CutTop(math.Ceil(height) + head + taskHeight + 2*padY + 4)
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

// Point frames the pane that the stop speaks of, and what its task needs until that is done. Call it once all
// else is placed. FindNode returns the place of a fraction in the tree, or of the way to it.
func (t *Tour) Point(findNode func(engine.Fraction) canvas.Rect) {
	if !t.running {
		return
	}
	at := stops(0)[t.step]
	subject, _ := t.ui.Find(at.pane)
	t.frame("tour subject", subject.Box.Inset(2, 2))
	if t.done {
		return
	}
	control, _ := t.ui.Find(at.control)
	if at.chooses() {
		control.Box = findNode(at.goal)
	}
	if !control.Box.Empty() {
		t.frame("tour target", control.Box.Inset(-3, -3))
	}
}

// frame draws a green line round a box. Blue and orange belong to the parents.
func (t *Tour) frame(id string, box canvas.Rect) {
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

// Offer invites a newcomer from the left of some room, and reports whether they accept.
func (t *Tour) Offer(room *canvas.Rect) (accepted bool) {
	const width = 250
	if t.declined {
		return false
	}
	invitation := widget.Face{Text: "New here? {l:Take a short tour}"}
	if room.W < width {
		invitation.Text = "{l:Take the tour}"
	}
	box := room.CutLeft(t.ui.Text().Width(invitation.Text) + 16 + widget.ButtonSize)
	decline := box.CutRight(widget.ButtonSize)
	accepted = t.ui.Button("offer tour", box, invitation, "From one tile to the spiral arms (t)")
	if t.ui.IconButton("decline tour", decline, widget.Close, "No, thanks; it stays under ?") {
		t.seen = true
		t.Decline()
	}
	return accepted
}

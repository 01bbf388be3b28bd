// Package tour is the guided tour, which teaches the mathematics in the window's own panes.
package tour

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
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
	// reply is what the user has been told of their prediction, and lit is the thing that a phrase names.
	reply string
	lit   Thing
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
		next.Labels, next.Bare = "none", false
	})
	t.session.SetView(scene.Overview)
}

func (t *Tour) visit(step int) {
	s, at := t.session, stops(0)[step]
	next, _ := session.KeepTheme(s.Scene(), scene.Window()).WithWords(at.scene) // valid, as a test checks
	// A stop with a paragraph of its own hides the figures' captions.
	next.Bare = at.text != ""
	t.running, t.declined, t.reply = true, true, ""
	t.step, t.fraction, t.done = step, next.Fraction(), false
	t.showPane(cmp.Or(at.pane, pane.PanelID))
	s.Backward = false
	s.Show(next)
	if next.View == scene.Arms {
		s.Replay()
	}
}

// The size of the tour's text, and the height of the row of answers.
const textSize, answersHeight = 14, 36

// current returns the stop that the tour is at, as it reads now.
func (t *Tour) current() stop { return stops(t.session.Scene().T)[t.step] }

// paragraph returns the marked-up text of a stop, as far as the user has come with it.
func (t *Tour) paragraph(at stop) string {
	switch {
	case at.text == "":
		return ""
	case t.done && at.answers != nil:
		return t.reply
	case t.done:
		return at.text + " {m:Well done. Press Next when you are ready.}"
	case at.chooses() && t.session.Scene().Fraction() == at.target.Fraction:
		return at.text + " {b:Watch the tile take shape.}"
	case t.reply != "":
		return at.text + " {a:" + t.reply + "} {b:Try again.}"
	}
	return at.text + " {b:" + at.task + "}"
}

// Spoken returns the current stop in plain words, or nothing if the tour is not running.
func (t *Tour) Spoken() string {
	if !t.running {
		return ""
	}
	at := t.current()
	words := fmt.Sprintf("Tour, stop %d of %d. %s. %s", t.step+1, len(stops(0)), at.title, t.paragraph(at))
	return strings.TrimSpace(t.ui.Text().Words(words))
}

// PlaceBanner cuts the current stop's banner from the top of a pane, and returns the rest. Its buttons stay put from
// stop to stop.
func (t *Tour) PlaceBanner(rest canvas.Rect) canvas.Rect {
	t.lit = Thing{}
	if !t.running {
		return rest
	}
	u, now, at := t.ui, t.session.Scene(), t.current()
	if now.Fraction() != t.fraction && !at.chooses() || now.Offset || now.Custom() {
		t.finish() // the user has gone on alone
		return rest
	}
	const padX, padY, head = 16, 8, 32
	t.done = t.done || at.isDone(t.session)
	asks := at.answers != nil && !t.done
	height := head + 2*padY + 1.0
	if at.text != "" {
		height += t.longestText(min(rest.W-2*padX, maxLineWidth)) + 3
	}
	if asks {
		height += answersHeight
	}
	box := rest.CutTop(height)
	u.Fill("tour rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("tour", box, u.Theme.Paper)
	box = box.Inset(padX, padY)
	row := widget.RowLayout{Rect: box.CutTop(head).Inset(0, 1), Gap: 6}
	box.CutTop(3)
	box.W = min(box.W, maxLineWidth)
	if asks {
		t.placeAnswers(box.CutBottom(answersHeight).Inset(0, 3), at.answers)
	}
	t.lit = t.placeParagraph(box, t.paragraph(at), at.names)
	if t.lit.Kind == figure.Parent {
		t.session.SetHover(t.lit.Target) // which traces that parent's arms
	}
	t.controls(row, at.title, len(stops(0)))
	return rest
}

const maxLineWidth = 640

// longestText returns the height of the longest paragraph at a width, so that the panes stay put from stop to stop.
func (t *Tour) longestText(width float64) float64 {
	if width != t.textWidth {
		t.textWidth, t.textHeight = width, 0
		for _, s := range stops(scene.MaxT) {
			t.textHeight = max(t.textHeight, t.ui.Text().Sized(textSize).Height(s.text+" {b:"+s.task+"}", max(width, 200)))
		}
	}
	return math.Ceil(t.textHeight)
}

// placeAnswers places the choices for a prediction. The right one shows the picture that was predicted.
func (t *Tour) placeAnswers(box canvas.Rect, answers []answer) {
	grid := widget.GridLayout{Rect: box.CutLeft(min(box.W, 460)), Columns: len(answers), Rows: 1, Gap: 6}
	for i, a := range answers {
		if !t.ui.Button("answer "+a.label, grid.Cell(i), widget.Face{Text: a.label}, a.label+" arms") {
			continue
		}
		t.reply, t.done = a.reply, a.right
		if a.right {
			t.session.Change("", func(next *scene.Scene) { next.View, next.Labels = scene.Overview, "arm" })
			t.showPane(pane.TilingID)
		}
	}
}

// Highlight outlines the thing that the phrase under the pointer names. With no such phrase, it outlines the target of
// an unfinished task. Call it after everything else is placed. find returns the box of a thing.
func (t *Tour) Highlight(find func(Thing) canvas.Rect) {
	thing := t.lit
	if t.running && !t.done && thing == (Thing{}) {
		thing = t.current().target
	}
	if !t.running || thing == (Thing{}) {
		return
	}
	box := find(thing)
	if box.H > 100 { // A box this tall is a pane, so the outline must go inside it.
		box = box.Inset(5, 5)
	}
	if !box.Empty() {
		t.outline("tour target", box.Inset(-3, -3))
	}
}

// outline draws a green line round a box. Blue and orange belong to the parents.
func (t *Tour) outline(id string, box canvas.Rect) {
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
	forward := u.Button("tour next", nextBox, next, "Continue (Enter, or →)")
	forward = forward || u.TakeFree(widget.Enter) || u.TakeFree(widget.Right) || u.TakeFree(widget.Down)
	back := u.Button("tour back", backBox, widget.Face{Text: "Back", Disabled: t.step == 0}, "Go back a step (←)")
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
	const width, minWidth = 290, 140
	if t.declined || t.session.Preferences.TourSeen || area.W < minWidth {
		return false
	}
	invitation := widget.Face{Text: "New here? {l:Take the two-minute tour}"}
	if area.W < width {
		invitation.Text = "{l:Two-minute tour}"
	}
	box := area.CutLeft(t.ui.Text().Width(invitation.Text) + 16 + widget.ButtonSize)
	decline := box.CutRight(widget.ButtonSize)
	accepted = t.ui.Button("offer tour", box, invitation, "Learn how one tile makes the spiral arms (t)")
	if t.ui.IconButton("decline tour", decline, widget.Close, "Not now. The ? button can start the tour later") {
		t.session.Preferences.TourSeen = true
		t.Decline()
	}
	return accepted
}

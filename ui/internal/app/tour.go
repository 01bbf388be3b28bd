package app

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// tour is the guided walk through the real panes.
type tour struct {
	running, declined bool
	step              int
	// own is the scene that the user had, to go back to.
	own scene.Scene
}

type tourStop struct {
	fraction    engine.Fraction
	color       scene.Coloring
	arms        bool // the stop is about the tiling, with one arm pinned
	title, text string
}

// tourStops returns the stops as they read at a value of t, which the user may change.
func tourStops(t int) []tourStop {
	example := engine.Fraction{M: 3, K: 8}
	return []tourStop{{
		fraction: engine.Fraction{M: 0, K: 1},
		color:    scene.ArmsCCW,
		title:    "One edge",
		text: "Every tile here belongs to a fraction, and grows from a single edge. " +
			"The fractions $0/1$ and $1/1$ are the seeds: one edge each, shown at the lower left.",
	}, {
		fraction: engine.Fraction{M: 1, K: 2},
		color:    scene.ArmsCCW,
		title:    "One splice",
		text: "Add the tops and the bottoms: {l:$0/1$} ⊕ {r:$1/1$} = $1/2$. Watch the tiles do the same. " +
			"The parents' edges twist a little and join into the path of the child.",
	}, {
		fraction: engine.Fraction{M: 2, K: 5},
		color:    scene.ArmsCCW,
		title:    "The tree",
		text: "Do it again and again, and every fraction appears once in the tree at the upper left. " +
			"Each has a {l:blue parent} on its left and an {r:orange parent} on its right.",
	}, {
		fraction: example,
		color:    scene.ArmsCCW,
		title:    "Three and five",
		text: fmt.Sprintf("The path of $3/8$ has 8 edges: {l:3 from $1/3$} and {r:5 from $2/5$}. Its copies fill the plane "+
			"in wedges, outlined here in black. The slider $t$ sets how many: $t × 8$, which is %d.", 8*t),
	}, {
		fraction: example,
		color:    scene.ArmsCCW,
		arms:     true,
		title:    fmt.Sprintf("%d arms one way", 3*t),
		text: fmt.Sprintf("Follow the dark arm. From wedge to wedge it moves out by {l:3 edges}. A whole turn takes it out "+
			"%d × 3 edges, the length of %d tiles. That leaves room for {l:%[2]d arms} side by side: $t × 3$.", 8*t, 3*t),
	}, {
		fraction: example,
		color:    scene.ArmsCW,
		arms:     true,
		title:    fmt.Sprintf("%d arms the other way", 5*t),
		text: fmt.Sprintf("Turning the other way, an arm moves out by {r:5 edges} a wedge: %d × 5 edges a turn, or %d tiles. "+
			"So there are {r:%[2]d arms}: $t × 5$. The arms count the parents. Now click any fraction.", 8*t, 5*t),
	}}
}

// showsArm reports whether the tour has lit an arm, which no other should join.
func (t tour) showsArm() bool { return t.running && tourStops(0)[t.step].arms }

func (a *App) startTour() {
	if a.Present {
		a.togglePresent()
	}
	if !a.tour.running {
		a.tour.own = a.scene
	}
	a.dialog, a.settings = nil, false
	a.visit(0)
}

func (a *App) visit(step int) {
	stop := tourStops(0)[step]
	next := withNeededPalette(scene.Default().Select(stop.fraction), a.scene)
	next.View, next.Theme, next.Color = scene.Overview, a.scene.Theme, stop.color
	next.Wedges = stop.fraction.K == 8
	if stop.arms {
		next.Pin = [2]float64{0.5, 0.5}
	}
	a.tour.running, a.tour.declined, a.tour.step = true, true, step
	a.motion.backward, a.motion.playing = false, false
	a.show(next, "")
	if !stop.arms {
		a.replay()
	}
}

// tourBand shows the tour's stop in a band of one height, so that its buttons stay
// put. The band is taken from a pane, and so covers nothing; the rest is returned.
func (a *App) tourBand(pane canvas.Rect) canvas.Rect {
	u, t := &a.ui, &a.tour
	if !t.running {
		return pane
	}
	stops := tourStops(a.scene.T)
	stop := stops[t.step]
	if a.scene.Fraction() != stop.fraction || a.scene.Offset || a.scene.Custom() {
		a.endTour() // the user has gone on alone
		return pane
	}
	const size, padX, padY, head = 14, 16, 8, 32
	height := 0.0
	for _, s := range tourStops(scene.MaxT) {
		height = max(height, u.Text().Sized(size).Height(s.text, max(pane.W-2*padX, 200)))
	}
	box := pane.CutTop(math.Ceil(height) + head + 2*padY + 4)
	u.Fill("tour rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("tour", box, u.Theme.Paper)
	box = box.Inset(padX, padY)
	row := widget.RowLayout{Rect: box.CutTop(head).Inset(0, 1), Gap: 6}
	box.CutTop(3)
	u.Paragraph("tour", box, size, stop.text)

	key := func(k widget.Key) bool { return u.Focused() == "" && u.Take(widget.Stroke{Key: k}) }
	nextBox, backBox, leaveBox := row.Last(64), row.Last(56), row.Last(56)
	u.Label("tour count", row.Last(40), 1, 12, fmt.Sprintf("{m:%d of %d}", t.step+1, len(stops)))
	u.Label("tour title", row.Rect, 0, 16, "{b:"+stop.title+"}")
	next, last := widget.Face{Text: "Next", Primary: true}, t.step == len(stops)-1
	if last {
		next.Text = "Done"
	}
	forward := u.Button("tour next", nextBox, next, "Go on (Enter, or →)") || key(widget.Enter) || key(widget.Right) || key(widget.Down)
	back := u.Button("tour back", backBox, widget.Face{Text: "Back", Disabled: t.step == 0}, "The stop before (←)") || key(widget.Left) || key(widget.Up)
	switch leave := u.Button("tour leave", leaveBox, widget.Face{Text: "Leave", Flat: true}, "Back to your own picture (Esc)"); {
	case leave:
		a.leaveTour()
	case forward && last:
		a.endTour()
	case forward:
		a.visit(t.step + 1)
	case back && t.step > 0:
		a.visit(t.step - 1)
	}
	return pane
}

// endTour takes away the marks that the tour added.
func (a *App) endTour() {
	next := a.scene
	next.Pin, next.Wedges, a.tour.running = [2]float64{}, false, false
	a.show(next, "")
}

// leaveTour goes back to the user's own scene.
func (a *App) leaveTour() {
	own := a.tour.own
	own.Theme = a.scene.Theme
	a.tour.running, a.motion.playing = false, false
	a.show(own, "")
}

func (a *App) offerTour(tiling canvas.Rect) {
	if a.tour.declined {
		return
	}
	box := canvas.Rect{X: tiling.X + 10, Y: tiling.Y + 10, W: 262, H: 32}
	a.ui.Container("offer", box)
	box = box.Inset(2, 2)
	decline := box.CutRight(buttonSize)
	if a.ui.Button("offer tour", box, widget.Face{Text: "New here? {l:Take a one-minute tour}", Flat: true}, "From one edge to the spiral arms (t)") {
		a.startTour()
	}
	if a.ui.Button("decline tour", decline, widget.Face{Icon: widget.Close, Flat: true}, "No, thanks; it stays under ?") {
		a.tour.declined = true
	}
}

package app

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// tour is the guided walk through the real panes.
type tour struct {
	running, declined bool
	step              int
}

type tourStop struct {
	m, k        int
	color       scene.Coloring
	arms        bool // the stop is about the tiling, with one arm pinned
	title, text string
}

func tourStops() []tourStop {
	return []tourStop{
		{0, 1, scene.ArmsCCW, false, "One edge", "Every tile here belongs to a fraction, and grows from a single edge. The fractions $0/1$ and $1/1$ are the seeds: one edge each, shown at the lower left."},
		{1, 2, scene.ArmsCCW, false, "One splice", "Add the tops and the bottoms: {l:$0/1$} ⊕ {r:$1/1$} = $1/2$. Watch the tiles do the same. The parents' edges twist a little and join into the path of the child."},
		{2, 5, scene.ArmsCCW, false, "The tree", "Do it again and again, and every fraction appears once in the tree at the upper left. Each has a {l:blue parent} on its left and an {r:orange parent} on its right."},
		{3, 8, scene.ArmsCCW, false, "Three and five", "The path of $3/8$ has 8 edges: {l:3 from $1/3$} and {r:5 from $2/5$}. Its copies fill the plane in wedges, outlined here in black. The slider $t$ sets how many: $t × 8$, which is 24."},
		{3, 8, scene.ArmsCCW, true, "Nine arms", "Follow the dark arm. From wedge to wedge it moves out by {l:3 edges}. A whole turn takes it out 24 × 3 edges, the length of 9 tiles. That leaves room for {l:9 arms} side by side: $t × 3$."},
		{3, 8, scene.ArmsCW, true, "Fifteen arms", "Turning the other way, an arm moves out by {r:5 edges} a wedge: 24 × 5 edges a turn, or 15 tiles. So there are {r:15 arms}: $t × 5$. The arms count the parents. Now click any fraction."},
	}
}

// showsArm reports whether the tour has lit an arm, which no other should join.
func (t tour) showsArm() bool { return t.running && tourStops()[t.step].arms }

func (a *App) startTour() {
	if a.Present {
		a.togglePresent()
	}
	a.dialog, a.settings = nil, false
	a.visit(0)
}

func (a *App) visit(step int) {
	stop, next := tourStops()[step], scene.Default()
	next = next.Select(engine.Fraction{M: stop.m, K: stop.k})
	next.View, next.Theme, next.Color = scene.Overview, a.scene.Theme, stop.color
	a.tour, a.motion.backward = tour{running: true, declined: true, step: step}, false
	if next.Wedges = stop.k == 8; stop.arms {
		next.Pin = [2]float64{0.5, 0.5}
	}
	if a.show(next, ""); !stop.arms {
		a.replay()
	} else {
		a.motion.playing = false
	}
}

// tourCard offers the tour, or shows its stop clear of the pane that it is about.
func (a *App) tourCard(tiling, tree canvas.Rect) {
	u, t := &a.ui, &a.tour
	if !t.running {
		if !t.declined && a.scene.View == scene.Overview {
			a.offerTour(canvas.Rect{X: tiling.X + 10, Y: tiling.Y + 10, W: 262, H: 32})
		}
		return
	}
	const size = 14
	stops := tourStops()
	stop, over := stops[t.step], tiling
	if stop.arms {
		over = tree
	}
	width := min(400, over.W-60)
	box := canvas.Rect{X: over.X + 10, Y: over.Y + 10, W: width, H: float64(int(u.Text().Sized(size).Height(stop.text, width-32))) + 96}
	box.Y = min(box.Y, a.last.Window.H-box.H-6)
	u.Container("tour", box)
	box = box.Inset(16, 12)
	u.Label("tour title", box.CutTop(28), 0, 16, "{b:"+stop.title+"}")
	row := widget.RowLayout{Rect: box.CutBottom(30), Gap: 6}
	u.Paragraph("tour", box, size, stop.text)
	u.Label("tour count", row.Next(50), 0, 12, fmt.Sprintf("{m:%d of %d}", t.step+1, len(stops)))
	next, last := widget.Face{Text: "Next", Primary: true}, t.step == len(stops)-1
	if last {
		next.Text = "Done"
	}
	if u.Button("tour next", row.Last(70), next, "Go on (Enter)") || u.Focused() == "" && u.Take(widget.Stroke{Key: widget.Enter}) {
		if last {
			a.endTour()
		} else {
			a.visit(t.step + 1)
		}
	}
	if u.Button("tour back", row.Last(60), widget.Face{Text: "Back", Disabled: t.step == 0}, "The stop before") {
		a.visit(t.step - 1)
	}
	if u.Button("tour leave", row.Last(60), widget.Face{Text: "Leave", Flat: true}, "End the tour (Esc)") {
		a.endTour()
	}
}

// endTour takes away the marks that the tour added.
func (a *App) endTour() {
	next := a.scene
	next.Pin, next.Wedges, a.tour.running = [2]float64{}, false, false
	a.show(next, "")
}

func (a *App) offerTour(box canvas.Rect) {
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

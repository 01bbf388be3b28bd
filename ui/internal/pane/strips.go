package pane

import (
	"cmp"
	"fmt"
	"strconv"

	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// stripOf returns the controls that stand under a view, if it has any.
func (p *Panel) stripOf(view scene.View) func(*widget.RowLayout) {
	switch view {
	case scene.Cut:
		return p.cutStrip
	case scene.Tile:
		return p.templateStrip
	case scene.Pair:
		return p.pairStrip
	case scene.Twist:
		return p.conventionStrip
	case scene.Closure:
		return p.countStrip
	}
	if view.Plays() {
		return p.transport
	}
	return nil
}

func (p *Panel) transport(row *widget.RowLayout) {
	u, s := p.ui, p.session
	play := widget.Play
	if s.Playing() {
		play = widget.Pause
	}
	if u.IconButton("play", row.Next(widget.ButtonSize), play, "Play or pause (space)") {
		s.TogglePlay()
	}
	if u.IconButton("replay", row.Next(widget.ButtonSize), widget.Replay, "Play from the start") {
		s.PlayFromStart()
	}
	speedBox := row.Last(66)
	backwardBox := row.Last(widget.ButtonSize)
	whole := widget.Range{Most: 1, Step: 0.02}
	if progress, set := u.Slider("progress", row.Rect, whole, s.Scene().Progress, "Scrub through the animation"); set {
		s.Scrub(progress)
	}
	backward := widget.Face{Icon: widget.Backward, Flat: true, On: s.Backward()}
	if u.Button("backward", backwardBox, backward, "Play backward: take the tile apart") {
		s.SetBackward(!s.Backward())
		s.TogglePlay()
	}
	const normal = 2
	speeds := []widget.Choice{{Label: "0.25×"}, {Label: "0.5×"}, {Label: "1×"}, {Label: "2×"}, {Label: "4×"}}
	chosen := normal + s.Speed()
	speed := widget.Face{Text: speeds[chosen].Label, Flat: true}
	if i := u.ComboBox("speed", speedBox, speed, speeds, chosen, "Speed"); i >= 0 {
		s.SetSpeed(i - normal)
	}
}

// cutAt moves the cut. The true one is kept as 0, so that it follows the selection.
func (p *Panel) cutAt(j int) {
	if j == p.session.Scene().Fraction().Cut() {
		j = 0
	}
	p.session.Change("", func(next *scene.Scene) { next.CutAt = j })
}

func (p *Panel) cutStrip(row *widget.RowLayout) {
	u, f := p.ui, p.session.Scene().Fraction()
	if f.K < 3 {
		return
	}
	cut := cmp.Or(p.session.Scene().CutAt, f.Cut())
	u.Label("cut", row.Next(84), 0, widget.TextSize, "{m:Drag the cut}")
	back := row.Last(96)
	cuts := widget.Range{Least: 1, Most: float64(f.K - 1), Step: 1, Whole: true}
	if j, set := u.Slider("cut", row.Rect, cuts, float64(cut), "Edges before the cut"); set {
		p.cutAt(int(j))
	}
	if u.Button("true cut", back, widget.Face{Text: "$m⁻¹ mod k$", On: cut == f.Cut()}, "Go to the one cut that lands") {
		p.cutAt(0)
	}
}

func (p *Panel) pairStrip(row *widget.RowLayout) {
	const id = "option pair"
	u, s := p.ui, p.session
	box := row.Last(100)
	u.Label("pair", row.Rect, 0, widget.TextSize, "{m:Click any two nodes in turn, or type the other}")
	take := func(text string) bool { return s.Enter(id, "pair", text) }
	u.Field(id, box, s.Scene().Value("pair"), "such as 3/4", "The fraction to splice with the selection", take)
}

func (p *Panel) conventionStrip(row *widget.RowLayout) {
	family := p.session.Scene().Family()
	values := [2]int{family.Alpha, family.Beta}
	ranges := [2]widget.Range{{Least: 2, Most: 12, Step: 1, Whole: true}, {Least: -6, Most: 6, Step: 1, Whole: true}}
	width := row.W/2 - row.Gap
	for i, name := range []string{"α", "β"} {
		box := row.Next(width)
		p.ui.Label(name, box.CutLeft(54), 0.5, widget.TextSize, fmt.Sprintf("$%s$ = %d", name, values[i]))
		value, set := p.ui.Slider(name, box, ranges[i], float64(values[i]), "$"+name+"$ in $n = αk + βm$")
		if !set || int(value) == values[i] {
			continue
		}
		values[i] = int(value)
		p.session.Change(name, func(next *scene.Scene) {
			next.Convention = values
			next.N = 0
		})
	}
}

func (p *Panel) countStrip(row *widget.RowLayout) {
	const id = "count"
	u, s := p.ui, p.session
	n := s.Scene().Directions()
	u.Label(id, row.Next(row.W-140), 0, widget.TextSize, "{m:Click a count above, or step through them}")
	if u.Button("fewer", row.Next(widget.ButtonSize), widget.Face{Icon: widget.Minus}, "One direction fewer") {
		s.Propose(s.Scene().WithN(n-1), id)
	}
	take := func(text string) bool { return s.Enter(id, "n", text) }
	u.Field(id, row.Next(68), strconv.Itoa(n), "", "The direction count $n$", take)
	if u.Button("further", row.Next(widget.ButtonSize), widget.Face{Icon: widget.Plus}, "One direction more") {
		s.Propose(s.Scene().WithN(n+1), id)
	}
}

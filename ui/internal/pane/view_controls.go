package pane

import (
	"cmp"
	"fmt"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// controlsOf returns the function that places the controls under a view, or nil if the view has none.
func (p *Panel) controlsOf(view scene.View) func(*widget.RowLayout) {
	switch view {
	case scene.Cut:
		return p.cutControls
	case scene.Tile:
		return p.templateControls
	case scene.Pair:
		return p.pairControls
	case scene.Twist:
		return p.conventionControls
	case scene.Closure:
		return p.countControls
	case scene.Search:
		return p.middleControls
	case scene.Journey:
		return p.journeyControls
	case scene.Construction:
		return p.constructionControls
	case scene.Arms:
		return p.armsControls
	case scene.Sunflower:
		if p.session.Scene().K < minFlowerK {
			return p.sunflowerControls
		}
	}
	if view.Plays() {
		return p.playbackControls
	}
	return nil
}

func (p *Panel) journeyControls(row *widget.RowLayout) {
	const id = "option from"
	u, s := p.ui, p.session
	u.Label("from", row.Next(34), 0, widget.TextSize, "{m:From}")
	take := func(text string) bool {
		taken := s.SetOption(id, "from", text)
		if taken {
			s.Replay()
		}
		return taken
	}
	u.Field(id, row.Next(min(84, row.W/5)), s.Scene().Origin().String(), "", "Where the journey begins", take)
	p.playbackControls(row)
}

func (p *Panel) constructionControls(row *widget.RowLayout) {
	s := p.session
	if figure.WalksArms(s.Scene()) {
		other := scene.ArmsCW
		if s.Scene().Color == other {
			other = scene.ArmsCCW
		}
		face := widget.Face{Text: "Walk the other way"}
		if p.ui.Button("walk back", row.Last(min(136, row.W/3)), face, "Follow the arms that wind the other way") {
			s.SetColor(other)
			s.Replay()
		}
	}
	p.playbackControls(row)
}

// armsControls places the playback controls of the film about the arms. If the film cannot show this tiling, it places
// a button that changes to one that it can.
func (p *Panel) armsControls(row *widget.RowLayout) {
	u, s := p.ui, p.session
	if plain, err := figure.ArmsScene(s.Scene()); err != nil {
		face := widget.Face{Text: "Show the plain tiling of " + plain.Fraction().String(), Primary: true}
		box := canvas.Around(row.Center(), min(row.W, u.Text().Width(face.Text)+32), row.H)
		if u.Button("plain arms", box, face, "Change to a tiling that this film can show") {
			s.SelectScene(plain)
		}
		return
	}
	progress := s.Scene().Progress
	if u.Button("next step", row.Last(64), widget.Face{Text: "Later"}, "Show the next part of the film, and pause") {
		s.Scrub(figure.ArmsChapterEnd(progress, false))
	}
	if u.Button("step back", row.Last(64), widget.Face{Text: "Earlier"}, "Show the part before, and pause") {
		s.Scrub(figure.ArmsChapterEnd(progress, true))
	}
	p.playbackControls(row)
}

// minFlowerK is the least denominator whose tips look like a sunflower.
const minFlowerK = 30

func (p *Panel) sunflowerControls(row *widget.RowLayout) {
	deep := engine.Fraction{M: 377, K: 987}
	box := row.Last(120)
	p.ui.Label("few tips", row.Rect, 0, widget.TextSize, "{m:This tiling has too few wedges to make a flower.}")
	face := widget.Face{Text: "Show " + deep.String(), Primary: true}
	if p.ui.Button("deep flower", box, face, "A fraction far down the tree, close to the golden ratio") {
		p.session.Select(deep)
	}
}

func (p *Panel) playbackControls(row *widget.RowLayout) {
	u, s := p.ui, p.session
	play := widget.Play
	if s.Playing() {
		play = widget.Pause
	}
	if u.IconButton("play", row.Next(widget.ButtonSize), play, "Play or pause (space)") {
		s.TogglePlay()
	}
	if s.Preferences.Notation || s.Backward || s.Speed != 0 {
		p.advancedPlayback(row)
	}
	whole := widget.Range{Most: 1, Step: 0.02}
	if progress, set := u.Slider("progress", row.Rect, whole, s.Scene().Progress, "Drag to move through the film"); set {
		s.Scrub(progress)
	}
}

// advancedPlayback places, at the ends of a row, the playback controls that a newcomer does not need.
func (p *Panel) advancedPlayback(row *widget.RowLayout) {
	u, s := p.ui, p.session
	if u.IconButton("replay", row.Next(widget.ButtonSize), widget.Replay, "Play from the start") {
		s.PlayFromStart()
	}
	speedBox := row.Last(66)
	backwardBox := row.Last(widget.ButtonSize)
	backward := widget.Face{Icon: widget.Backward, Flat: true, On: s.Backward}
	if u.Button("backward", backwardBox, backward, "Play backward") {
		s.Backward = !s.Backward
		s.Pause()
		s.TogglePlay()
	}
	const normal = 2
	speeds := []widget.Choice{{Label: "0.25×"}, {Label: "0.5×"}, {Label: "1×"}, {Label: "2×"}, {Label: "4×"}}
	chosen := normal + s.Speed
	speed := widget.Face{Text: speeds[chosen].Label, Flat: true}
	if i := u.ComboBox("speed", speedBox, speed, speeds, chosen, "Speed"); i >= 0 {
		s.Speed = i - normal
	}
}

// cutAt moves the cut to vertex j. The true cut is stored as 0, so that it follows the selection.
func (p *Panel) cutAt(j int) {
	if j == p.session.Scene().Fraction().Cut() {
		j = 0
	}
	p.session.Change("", func(next *scene.Scene) { next.CutAt = j })
}

func (p *Panel) cutControls(row *widget.RowLayout) {
	u, f := p.ui, p.session.Scene().Fraction()
	if f.K < 3 {
		return
	}
	cut := cmp.Or(p.session.Scene().CutAt, f.Cut())
	u.Label("cut slider", row.Next(84), 0, widget.TextSize, "{m:Drag the cut}")
	back := row.Last(96)
	cuts := widget.Range{Least: 1, Most: float64(f.K - 1), Step: 1, Whole: true}
	if j, set := u.Slider("cut slider", row.Rect, cuts, float64(cut), "How many edges come before the cut"); set {
		p.cutAt(int(j))
	}
	if u.Button("true cut", back, widget.Face{Text: "$m⁻¹ mod k$", On: cut == f.Cut()},
		"Go to the only cut that splits this tile into two tiles of the family") {
		p.cutAt(0)
	}
}

func (p *Panel) pairControls(row *widget.RowLayout) {
	const id = "option pair"
	u, s := p.ui, p.session
	box := row.Last(100)
	u.Label("pair", row.Rect, 0, widget.TextSize, "{m:Click two fractions in the tree, or type one here}")
	take := func(text string) bool { return s.SetOption(id, "pair", text) }
	u.Field(id, box, s.Scene().Value("pair"), "such as 3/4", "The fraction to join to the chosen one", take)
}

func (p *Panel) conventionControls(row *widget.RowLayout) {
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
		p.session.Propose(p.session.Scene().WithConvention(values[0], values[1]), name)
	}
}

// showCount shows the tiling with n directions, arranged in sectors if that is the only way for it to close.
func (p *Panel) showCount(n int, beside string) {
	next := p.session.Scene().WithN(n)
	next.Morph = 0
	if counts := next.Fraction().Sectors(n); next.N != 0 && counts != nil {
		next.Sectors = counts[0]
	}
	p.session.Propose(next, beside)
}

func (p *Panel) toggleSectors(count int) {
	p.session.Change("", func(next *scene.Scene) {
		if next.Sectors == count {
			count = 0
		}
		next.Sectors, next.Morph = count, 0
	})
}

func (p *Panel) middleControls(row *widget.RowLayout) {
	const id = "option middle"
	u, s := p.ui, p.session
	box := row.Last(150)
	u.Label("middle", row.Rect, 0, widget.TextSize, "{m:Or type any word in Z, K and H}")
	take := func(text string) bool { return s.SetOption(id, "middle", text) }
	u.Field(id, box, s.Scene().Value("middle"), "such as ZHK",
		"Spell the path that cuts each wedge in two, with Z, K and H. It need not be symmetric", take)
}

func (p *Panel) countControls(row *widget.RowLayout) {
	const id = "count"
	u, s := p.ui, p.session
	n := s.Scene().Directions()
	u.Label(id, row.Next(row.W-140), 0, widget.TextSize, "{m:Click a count above, or step through them}")
	if u.Button("fewer", row.Next(widget.ButtonSize), widget.Face{Icon: widget.Minus}, "One direction fewer") {
		p.showCount(n-1, id)
	}
	take := func(text string) bool { return s.SetOption(id, "n", text) }
	u.Field(id, row.Next(68), strconv.Itoa(n), "", "The number of directions, $n$", take)
	if u.Button("further", row.Next(widget.ButtonSize), widget.Face{Icon: widget.Plus}, "One direction more") {
		p.showCount(n+1, id)
	}
}

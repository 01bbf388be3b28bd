package app

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

const (
	stripHeight = 36
	tabCount    = 4 // views with a tab of their own; the rest are in a list
)

// panelPane is the third pane: its tabs, its figure, and that figure's controls.
func (a *App) panelPane(box canvas.Rect) {
	u := &a.ui
	if !a.Present {
		a.tabs(box.CutTop(stripHeight))
	}
	view := a.scene.Panel
	var controls canvas.Rect
	strip := a.stripOf(view)
	if strip != nil {
		controls = box.CutBottom(stripHeight)
	}
	title, hint := figure.Describe(view)
	r := u.Interact("panel", box, title+": "+hint)
	a.pointInPanel(r)

	f := still(only(a.frame(), figure.Edge, figure.Count, figure.Variant))
	if f.Scene.Progress = a.scene.Progress; !slices.Contains([]scene.View{scene.Closure, scene.Construction, scene.Parents}, view) {
		f.Scene.Color = ""
	}
	a.placeFigure(&a.panel, "panel", box, view, f)
	u.FocusRing(r, box.Inset(4, 4))
	if strip != nil {
		u.Fill("strip", controls, u.Theme.Panel)
		strip(&widget.RowLayout{Rect: controls.Inset(8, 5), Gap: 4})
	}
}

func (a *App) pointInPanel(r widget.Response) {
	next := a.scene
	switch target := a.point(&a.panel, r); {
	case r.Held && next.Panel == scene.Cut:
		a.cutAt(figure.Pick(a.panel.hits, a.ui.Event.Pointer, true).Index)
	case !r.Clicked:
	case target.Kind == figure.Parent:
		a.selectNode(target.Fraction)
	case target.Kind == figure.Count:
		a.show(next.WithN(target.Index), "")
	case target.Kind == figure.Variant:
		a.setVariant(target.Index)
	}
}

func (a *App) cutAt(j int) {
	next := a.scene
	if next.CutAt = j; j == next.Fraction().Cut() {
		next.CutAt = 0
	}
	a.show(next, "")
}

func (a *App) setVariant(i int) {
	a.set("", map[string]string{"variant": string(engine.Variants()[i])})
}

func viewChoices(views []scene.View) (choices []widget.Choice) {
	for _, v := range views {
		title, hint := figure.Describe(v)
		choices = append(choices, widget.Choice{Label: title, Tooltip: hint})
	}
	return choices
}

func (a *App) tabs(box canvas.Rect) {
	u := &a.ui
	u.Fill("tabs", box, u.Theme.Panel)
	row := widget.RowLayout{Rect: box.Inset(6, 4), Gap: 2}
	expand := row.Last(buttonSize)
	views, chosen := scene.Panels(), slices.Index(scene.Panels(), a.scene.Panel)
	choices := viewChoices(views)
	if i := u.RadioGroup("tab", row.Next(232), choices[:tabCount], chosen); i >= 0 {
		a.openPanel(views[i])
	}
	more := widget.Face{Text: "More", Flat: true, On: chosen >= tabCount}
	if more.On {
		more.Text = choices[chosen].Label
	}
	width := min(float64(int(u.Text().Width(more.Text)))+36, row.W)
	if i := u.ComboBox("more", row.Next(width), more, choices[tabCount:], chosen-tabCount, "The paper's other results"); i >= 0 {
		a.openPanel(views[tabCount+i])
	}
	a.expander("panel", expand, a.scene.Panel)
}

// stripOf returns the controls that stand under a view, if it has any.
func (a *App) stripOf(view scene.View) func(*widget.RowLayout) {
	if view.Plays() {
		return a.transport
	}
	return map[scene.View]func(*widget.RowLayout){
		scene.Cut: a.cutStrip, scene.Tile: a.templateStrip, scene.Pair: a.pairStrip, scene.Twist: a.conventionStrip, scene.Closure: a.countStrip,
	}[view]
}

func (a *App) transport(row *widget.RowLayout) {
	u, m := &a.ui, &a.motion
	play := widget.Face{Icon: widget.Play, Flat: true}
	if m.playing {
		play.Icon = widget.Pause
	}
	if u.Button("play", row.Next(buttonSize), play, "Play or pause (space)") {
		a.togglePlay(false)
	}
	if u.Button("replay", row.Next(buttonSize), widget.Face{Icon: widget.Replay, Flat: true}, "Play from the start") {
		a.togglePlay(true)
	}
	speed, backward := row.Last(66), row.Last(buttonSize)
	if p, set := u.Slider("progress", row.Rect, widget.Range{Most: 1, Step: 0.02}, a.scene.Progress, "Scrub through the animation"); set {
		a.scene.Progress, m.playing = p, false
	}
	if u.Button("backward", backward, widget.Face{Icon: widget.Backward, Flat: true, On: m.backward}, "Play backward: take the tile apart") {
		m.backward, m.playing = !m.backward, false
		a.togglePlay(false)
	}
	speeds := []widget.Choice{{Label: "0.25×"}, {Label: "0.5×"}, {Label: "1×"}, {Label: "2×"}, {Label: "4×"}}
	if i := u.ComboBox("speed", speed, widget.Face{Text: speeds[m.speed+2].Label, Flat: true}, speeds, m.speed+2, "Speed"); i >= 0 {
		m.speed = i - 2
	}
}

func (a *App) cutStrip(row *widget.RowLayout) {
	u, f := &a.ui, a.scene.Fraction()
	if f.K < 3 {
		return
	}
	cut := cmp.Or(a.scene.CutAt, f.Cut())
	u.Label("cut", row.Next(84), 0, widget.TextSize, "{m:Drag the cut}")
	back := row.Last(96)
	if j, set := u.Slider("cut", row.Rect, widget.Range{Least: 1, Most: float64(f.K - 1), Step: 1, Whole: true}, float64(cut), "Edges before the cut"); set {
		a.cutAt(int(j))
	}
	if u.Button("true cut", back, widget.Face{Text: "$m⁻¹ mod k$", On: cut == f.Cut()}, "Go to the one cut that lands") {
		a.cutAt(0)
	}
}

func (a *App) pairStrip(row *widget.RowLayout) {
	field := row.Last(100)
	a.ui.Label("pair", row.Rect, 0, widget.TextSize, "{m:Click any two nodes in turn, or type the other}")
	a.optionField("pair", field, "such as 3/4", "The fraction to splice with the selection", nil)
}

func (a *App) conventionStrip(row *widget.RowLayout) {
	c := a.scene.Family()
	values, width := [2]int{c.Alpha, c.Beta}, row.W/2-row.Gap
	for i, name := range []string{"α", "β"} {
		box, limits := row.Next(width), []widget.Range{{Least: 2, Most: 12}, {Least: -6, Most: 6}}[i]
		limits.Step, limits.Whole = 1, true
		a.ui.Label(name, box.CutLeft(54), 0.5, widget.TextSize, fmt.Sprintf("$%s$ = %d", name, values[i]))
		if v, set := a.ui.Slider(name, box, limits, float64(values[i]), "$"+name+"$ in $n = αk + βm$"); set && int(v) != values[i] {
			values[i] = int(v)
			a.set(name, map[string]string{"convention": fmt.Sprintf("%d,%d", values[0], values[1])})
		}
	}
}

func (a *App) countStrip(row *widget.RowLayout) {
	u, n := &a.ui, a.scene.Directions()
	u.Label("count", row.Next(row.W-140), 0, widget.TextSize, "{m:Click a count above, or step through them}")
	if u.Button("fewer", row.Next(buttonSize), widget.Face{Icon: widget.Minus}, "One direction fewer") {
		a.show(a.scene.WithN(n-1), "count")
	}
	if edit := u.TextInput("count", row.Next(68), strconv.Itoa(n), "", "The direction count $n$"); edit.Submitted {
		a.submit(edit, a.set("count", map[string]string{"n": edit.Text}))
	}
	if u.Button("further", row.Next(buttonSize), widget.Face{Icon: widget.Plus}, "One direction more") {
		a.show(a.scene.WithN(n+1), "count")
	}
}

// submit leaves a field if what was entered in it has been taken.
func (a *App) submit(edit widget.Edit, taken bool) {
	if taken && edit.Focused {
		a.ui.Accept()
	}
}

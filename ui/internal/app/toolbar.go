package app

import (
	"math"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// toolbar takes its room from the top of the window: one row, or as many as it needs.
func (a *App) toolbar(window canvas.Rect) (rest canvas.Rect) {
	const rowHeight, rowGap, margin = 30, 6, 9
	u, s := a.ui, a.session
	rows, sliderWidth := 1, max(110, min(230, window.W-840))
	switch {
	case window.W < phoneWidth:
		rows, sliderWidth = 3, window.W-178
	case window.W < narrowWidth:
		rows, sliderWidth = 2, min(230, window.W-340)
	}
	box := window.CutTop(float64(rows*(rowHeight+rowGap) - rowGap + 2*margin))
	u.Fill("toolbar rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("toolbar", box, u.Theme.Panel)
	top := box.Y + margin
	newRow := func() widget.RowLayout {
		row := canvas.Rect{X: box.X + 10, Y: top, W: box.W - 20, H: rowHeight}
		top += rowHeight + rowGap
		return widget.RowLayout{Rect: row, Gap: math.Floor(max(4, min(16, (box.W-900)/20)))}
	}
	row := newRow()
	a.fractionField(row.Next(88))
	tControls(u, s, row.Next(sliderWidth))
	offset := s.Scene().Offset && !s.Scene().Custom()
	if u.Checkbox("offset", row.Next(62), "offset", offset, "Use $n = 2(tk − m)$ directions instead of $tk$ (o)") {
		toggleOffset(s)
	}
	if rows == 3 {
		row = newRow()
	}
	variantButtons(u, s, row.Next(154))
	if rows == 2 {
		row = newRow()
	}
	coloringList(u, s, row.Next(124))
	if rows == 3 {
		row = newRow()
	}
	row.Gap = 4
	a.commandButtons(row)
	return window
}

func (a *App) fractionField(box canvas.Rect) {
	const tooltip = "Type a fraction such as 5/13, a triple (3,7,22), or a number such as 0.382 or 1/phi"
	a.ui.Field(session.FractionField, box, a.Scene().Fraction().String(), "m/k", tooltip, a.convergents.enter)
}

// presentedField shows the fraction's field, which has no toolbar, while it is typed in.
func (a *App) presentedField(body canvas.Rect) {
	if a.ui.Focused() != session.FractionField {
		return
	}
	box := canvas.Around(body.At(0.5, 0).Add(canvas.Point{Y: 76}), 250, 50)
	a.ui.Container("typing", box)
	box = box.Inset(10, 9)
	a.ui.Label("typing", box.CutLeft(80), 0, 16, "Fraction")
	a.fractionField(box)
}

func setT(s *session.Session, t int) { s.Propose(s.Scene().WithT(t, s.Scene().Offset), session.TField) }

func toggleOffset(s *session.Session) {
	now := s.Scene()
	s.Propose(now.WithT(now.T, !now.Offset || now.Custom()), "offset")
}

func tControls(u *widget.UI, s *session.Session, box canvas.Rect) {
	now := s.Scene()
	u.Label(session.TField, box.CutLeft(14), 0.5, 15, "$t$")
	field := box.CutRight(38)
	const fans = "The tiling has $t$ fans of $k$ wedges ([ and ])"
	values := widget.Range{Least: 2, Most: 12, Step: 1, Whole: true}
	if t, set := u.Slider("t slider", box.Inset(2, 0), values, float64(now.T), fans); set {
		setT(s, int(t))
	}
	value := strconv.Itoa(now.T)
	if now.Custom() {
		value = ""
	}
	take := func(text string) bool { return s.Enter(session.TField, "t", text) }
	u.Field(session.TField, field, value, "–", "Type any $t$ from 2 to 100", take)
}

func variantButtons(u *widget.UI, s *session.Session, box canvas.Rect) {
	variants := scene.Prototiles()
	choices := []widget.Choice{{Label: "original", Tooltip: "Imura's original tile"}}
	for _, v := range variants[1:] {
		tooltip := "Variant " + string(v) + ", in two mirror-image parts"
		if v == engine.VariantH {
			tooltip += ": the bisector's, derived here"
		}
		choices = append(choices, widget.Choice{Label: string(v), Tooltip: tooltip})
	}
	chosen := slices.Index(variants, s.Scene().Variant)
	if _, custom := s.Scene().Template(); custom || s.Scene().Middle != "" {
		chosen = -1
	}
	if i := u.RadioGroup("variant", box, choices, chosen); i >= 0 {
		s.SetVariant(variants[i])
	}
}

func coloringList(u *widget.UI, s *session.Session, box canvas.Rect) {
	colorings := scene.Colorings()
	var choices []widget.Choice
	for _, c := range colorings {
		label, hint := c.Describe()
		choices = append(choices, widget.Choice{Label: label, Tooltip: hint})
	}
	chosen := slices.Index(colorings, s.Scene().Color)
	face := widget.Face{Text: "{m:colour} " + choices[chosen].Label}
	if i := u.ComboBox("color", box, face, choices, chosen, "Which tiles share a colour"); i >= 0 {
		s.SetColor(colorings[i])
	}
}

// commandButtons sets the buttons at the right end of the toolbar.
func (a *App) commandButtons(row widget.RowLayout) {
	const narrow, wide, styleWidth = 30, 56, 46
	s := a.session
	width := 5*narrow + 2*wide + styleWidth + 7*row.Gap
	roomy := width <= row.W // if not, the screenshot is left to its key
	if !roomy {
		width -= narrow + row.Gap
	}
	row.Rect = row.CutRight(width)
	button := func(id string, width float64, face widget.Face, tooltip string, do func()) {
		if a.ui.Button(id, row.Next(width), face, tooltip) {
			do()
		}
	}
	undo := widget.Face{Icon: widget.Undo, Flat: true, Disabled: !s.CanUndo()}
	redo := widget.Face{Icon: widget.Redo, Flat: true, Disabled: !s.CanRedo()}
	settings := widget.Face{Icon: widget.Sliders, Flat: true, On: a.settings.open}
	button("undo", narrow, undo, "Undo (Ctrl+Z)", s.Undo)
	button("redo", narrow, redo, "Redo (Ctrl+Y)", s.Redo)
	button("gallery", wide, widget.Face{Text: "Gallery", Flat: true}, "Presets, with pictures (g)", a.gallery.open)
	button("style", styleWidth, widget.Face{Text: "Style", Flat: true, On: a.style.open}, "Edges and colours (y)",
		a.toggleStyle)
	button("settings", narrow, settings, "Advanced settings (,)", a.toggleSettings)
	if roomy {
		button("screenshot", narrow, widget.Face{Icon: widget.Camera, Flat: true}, "Save a screenshot (s)", a.screenshot)
	}
	const exports = "Write a figure, a cutting file, an animation or the scene (e)"
	button("export", wide, widget.Face{Text: "Export"}, exports, a.exporter.Ask)
	button("help", narrow, widget.Face{Text: "?", Flat: true}, "Keys, and the tour (?)", a.toggleHelp)
}

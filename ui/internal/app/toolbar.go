package app

import (
	"math"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// The fields that messages stand beside.
const (
	fractionField = "fraction"
	tField        = "t"
)

func (a *App) toolbar(box canvas.Rect) {
	u, s := &a.ui, a.scene
	u.Fill("toolbar rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("toolbar", box, u.Theme.Panel)
	row := widget.RowLayout{Rect: canvas.Rect{X: box.X + 10, Y: box.Y + 9, W: box.W - 20, H: 30}, Gap: math.Floor(max(4, min(16, (box.W-820)/20)))}

	a.fractionInput(row.Next(88))
	a.tControls(row.Next(max(120, min(230, box.W-768))))
	if u.Checkbox("offset", row.Next(62), "offset", s.Offset && !s.Custom(), "Use $n = 2(tk − m)$ directions instead of $tk$ (o)") {
		a.toggleOffset()
	}
	variants, chosen := []widget.Choice{{Label: "original", Tooltip: "Imura's original tile"}}, slices.Index(engine.Variants(), s.Variant)
	for _, v := range engine.Variants()[1:] {
		variants = append(variants, widget.Choice{Label: string(v), Tooltip: "Variant " + string(v) + ", in two mirror-image parts"})
	}
	if _, custom := s.Template(); custom {
		chosen = -1
	}
	if i := u.RadioGroup("variant", row.Next(136), variants, chosen); i >= 0 {
		a.setVariant(i)
	}
	colorings := []widget.Choice{
		{Label: "{l:↺} arms", Tooltip: "counter-clockwise, from the left parent"}, {Label: "{r:↻} arms", Tooltip: "clockwise, from the right parent"},
		{Label: "wedge", Tooltip: "one for each direction"}, {Label: "fan", Tooltip: "the unit that symmetry repeats"}, {Label: "row", Tooltip: "along a wedge"},
		{Label: "column", Tooltip: "across a wedge"}, {Label: "part", Tooltip: "the two halves of a variant"}, {Label: "plain", Tooltip: "one colour"},
	}
	chosen = slices.Index(scene.Colorings(), s.Color)
	if i := u.ComboBox("color", row.Next(124), widget.Face{Text: "{m:colour} " + colorings[chosen].Label}, colorings, chosen, "Which tiles share a colour"); i >= 0 {
		a.colorBy(scene.Colorings()[i])
	}
	row.Gap = 4
	a.commands(row)
}

func (a *App) fractionInput(box canvas.Rect) {
	edit := a.ui.TextInput(fractionField, box, a.scene.Fraction().String(), "m/k", "Type a fraction such as 5/13, or a triple (3,7,22), and press Enter")
	if !edit.Submitted {
		return
	}
	next, err := a.scene.SelectText(edit.Text)
	if err != nil {
		a.complain(fractionField, err)
		return
	}
	a.submit(edit, a.choose(next, fractionField))
}

// presentedField shows the fraction's field, which has no toolbar, while it is typed in.
func (a *App) presentedField(body canvas.Rect) {
	if a.ui.Focused() != fractionField {
		return
	}
	box := canvas.Around(body.At(0.5, 0).Add(canvas.Point{Y: 76}), 250, 50)
	a.ui.Container("typing", box)
	box = box.Inset(10, 9)
	a.ui.Label("typing", box.CutLeft(80), 0, 16, "Fraction")
	a.fractionInput(box)
}

func (a *App) tControls(box canvas.Rect) {
	u, t := &a.ui, a.scene.T
	u.Label(tField, box.CutLeft(14), 0.5, 15, "$t$")
	field := box.CutRight(38)
	if v, set := u.Slider("t slider", box.Inset(2, 0), widget.Range{Least: 2, Most: 12, Step: 1, Whole: true}, float64(t), "The tiling has $t$ fans of $k$ wedges ([ and ])"); set {
		a.setT(int(v))
	}
	value := strconv.Itoa(t)
	if a.scene.Custom() {
		value = ""
	}
	if edit := u.TextInput(tField, field, value, "–", "Type any $t$ from 2 to 100"); edit.Submitted {
		a.submit(edit, a.set(tField, map[string]string{"t": edit.Text}))
	}
}

func (a *App) toggleOffset() {
	a.show(a.scene.WithT(a.scene.T, !a.scene.Offset || a.scene.Custom()), "offset")
}

// commands sets the buttons at the right end of the toolbar.
func (a *App) commands(row widget.RowLayout) {
	buttons := []struct {
		id      string
		width   float64
		face    widget.Face
		tooltip string
		do      func()
	}{
		{"undo", 30, widget.Face{Icon: widget.Undo, Flat: true, Disabled: len(a.history.past) == 0}, "Undo (Ctrl+Z)", a.undo},
		{"redo", 30, widget.Face{Icon: widget.Redo, Flat: true, Disabled: len(a.history.future) == 0}, "Redo (Ctrl+Y)", a.redo},
		{"gallery", 62, widget.Face{Text: "Gallery", Flat: true}, "Presets, with pictures (g)", a.openGallery},
		{"settings", 30, widget.Face{Icon: widget.Sliders, Flat: true, On: a.settings}, "Advanced settings (,)", a.toggleSettings},
		{"screenshot", 30, widget.Face{Icon: widget.Camera, Flat: true}, "Save a screenshot (s)", a.screenshot},
		{"export", 62, widget.Face{Text: "Export"}, "Write a figure, a cutting file, an animation or the scene (e)", a.openExport},
		{"help", 30, widget.Face{Text: "?", Flat: true}, "Keys, and the tour (?)", a.toggleHelp},
	}
	width := 0.0
	for _, b := range buttons {
		width += b.width + row.Gap
	}
	row.Rect = row.CutRight(width - row.Gap)
	for _, b := range buttons {
		if a.ui.Button(b.id, row.Next(b.width), b.face, b.tooltip) {
			b.do()
		}
	}
}

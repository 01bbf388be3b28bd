package app

import (
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// The widths of the toolbar's groups of controls.
const (
	fractionWidth   = 88
	specialistWidth = 220
	historyWidth    = 62
	commandsWidth   = 334
)

// toolbar cuts the toolbar from the top of the window: one row, or as many as it needs.
func (a *App) toolbar(window canvas.Rect) (rest canvas.Rect) {
	const rowHeight, rowGap, margin, minSlider = 30, 6, 9, 110
	u, s := a.ui, a.session
	specialist, spare := a.specialist(), window.W-20-fractionWidth-minSlider-historyWidth-commandsWidth-32
	if specialist {
		spare -= specialistWidth
	}
	rows := make([]widget.RowLayout, 1, 3)
	if spare < 0 {
		rows = rows[:2]
	}
	if specialist && window.W < phoneWidth {
		rows = rows[:3]
	}
	box := window.CutTop(float64(len(rows)*(rowHeight+rowGap) - rowGap + 2*margin))
	u.Fill("toolbar rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("toolbar", box, u.Theme.Panel)
	for i := range rows {
		top := box.Y + margin + float64(i*(rowHeight+rowGap))
		rows[i] = widget.RowLayout{Rect: canvas.Rect{X: box.X + 10, Y: top, W: box.W - 20, H: rowHeight}, Gap: 8}
	}

	first, second := &rows[0], &rows[min(1, len(rows)-1)]
	commands := second.Last(commandsWidth)
	history := first.Last(historyWidth)
	a.fractionField(first.Next(fractionWidth))
	last, slider := first, first.W
	if len(rows) == 3 {
		last = &rows[2]
	} else if specialist {
		slider -= specialistWidth + first.Gap
	}
	tControls(u, s, first.Next(min(230, slider)))
	if specialist {
		specialistControls(u, s, last.Next(specialistWidth))
	}
	a.historyButtons(history)
	a.commandButtons(widget.RowLayout{Rect: commands, Gap: 4})
	return window
}

// specialist reports whether the toolbar shows the controls for the offset and the variants. It does when Maths is on,
// or when the scene uses them.
func (a *App) specialist() bool {
	now := a.Scene()
	_, custom := now.Template()
	return a.session.Preferences.Notation || now.Offset || now.Variant != engine.Original || now.Middle != "" || custom
}

func (a *App) fractionField(box canvas.Rect) {
	const tooltip = "Type a fraction such as 5/13, a number such as 0.382 or 1/phi, or (m,k,n) such as (3,7,22)"
	text := a.Scene().Fraction().String()
	editing := a.ui.Focused() == session.FractionField || a.ui.Busy()
	if a.session.State() == session.Travelling && !editing {
		text = "→ " + text // the picture is still on its way there
	}
	a.ui.Field(session.FractionField, box, text, "m/k", tooltip, a.convergents.enter)
}

// presentedField shows the fraction's field in a presentation, which has no toolbar, while the user types in it.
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
	if !s.Preferences.Notation && box.W >= 170 {
		u.Label("repeats", box.CutLeft(50), 0, widget.TextSize, "{m:repeats}")
	}
	u.Label(session.TField, box.CutLeft(14), 0.5, 15, "$t$")
	field := box.CutRight(38)
	const fans = "$t$ is how many times the pattern repeats round the centre. The keys [ and ] change it"
	values := widget.Range{Least: 2, Most: 12, Step: 1, Whole: true}
	if t, set := u.Slider("t slider", box.Inset(2, 0), values, float64(now.T), fans); set {
		setT(s, int(t))
	}
	value := strconv.Itoa(now.T)
	if now.Custom() {
		value = ""
	}
	take := func(text string) bool { return s.SetOption(session.TField, "t", text) }
	u.Field(session.TField, field, value, "–", "Type any $t$ from 2 to 100", take)
}

// specialistControls places the offset's checkbox and the variants' buttons.
func specialistControls(u *widget.UI, s *session.Session, box canvas.Rect) {
	offset := s.Scene().Offset && !s.Scene().Custom()
	if u.Checkbox("offset", box.CutLeft(62), "offset", offset,
		"Shift the tiling's two halves by one edge. It then has $n = 2(tk − m)$ directions instead of $tk$ (o)") {
		toggleOffset(s)
	}
	box.CutLeft(4)

	variants := scene.Prototiles()
	choices := []widget.Choice{{Label: "original", Tooltip: "Miki Imura's original tile"}}
	for _, v := range variants[1:] {
		tooltip := "Variant " + string(v) + ", in two mirror-image parts"
		if v == engine.VariantH {
			tooltip += ". It uses an edge that bisects two directions, and is not in the paper"
		}
		choices = append(choices, widget.Choice{Label: string(v), Tooltip: tooltip})
	}
	chosen := slices.Index(variants, s.Scene().Variant)
	if _, custom := s.Scene().Template(); custom || s.Scene().Middle != "" {
		chosen = -1
	}
	if i := u.RadioGroup("variant", box, choices, chosen); i >= 0 {
		s.Propose(s.Scene().WithVariant(variants[i]), "")
	}
}

// historyButtons places Undo and Redo, if there is anything to undo or redo, or if Maths is on.
func (a *App) historyButtons(box canvas.Rect) {
	s := a.session
	if !s.CanUndo() && !s.CanRedo() && !s.Preferences.Notation {
		return
	}
	undo := widget.Face{Icon: widget.Undo, Flat: true, Disabled: !s.CanUndo()}
	if a.ui.Button("undo", box.CutLeft(30), undo, "Undo (Ctrl+Z)") {
		s.Undo()
	}
	redo := widget.Face{Icon: widget.Redo, Flat: true, Disabled: !s.CanRedo()}
	if a.ui.Button("redo", box.CutRight(30), redo, "Redo (Ctrl+Y)") {
		s.Redo()
	}
}

// commandButtons places the buttons at the right end of the toolbar.
func (a *App) commandButtons(row widget.RowLayout) {
	button := func(id string, width float64, face widget.Face, tooltip string, do func()) {
		if a.ui.Button(id, row.Next(width), face, tooltip) {
			do()
		}
	}
	flat := func(text string, on bool) widget.Face { return widget.Face{Text: text, Flat: true, On: on} }
	settings := widget.Face{Icon: widget.Sliders, Flat: true, On: a.side.open == settingsSide}
	const maths = "Show the mathematical notation, details of each tile, and more controls (x)"
	const exports = "Save a picture, a figure, a film, or pieces to cut (e)"
	// The settings button is leftmost and always has its space, so the other buttons stay put when it appears.
	advanced := a.session.Preferences.Notation || a.side.open == settingsSide
	box := row.Next(30)
	if advanced && a.ui.Button("settings", box, settings, "Advanced settings (,)") {
		a.side.toggle(settingsSide)
	}
	a.placeFileMenu(row.Next(44))
	button("gallery", 54, flat("Gallery", false), "Examples, with pictures (g)", a.gallery.open)
	toggleStyle := func() { a.side.toggle(styleSide) }
	button("style", 44, flat("Style", a.side.open == styleSide), "Colours and edges (y)", toggleStyle)
	button("notation", 52, flat("Maths", a.session.Preferences.Notation), maths, a.toggleNotation)
	button("export", 56, widget.Face{Text: "Export"}, exports, a.exporter.ShowDialog)
	button("help", 30, flat("?", false), "Keyboard shortcuts and the tour (?)", a.toggleHelp)
}

package app

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

func (a *App) toggleSettings() { a.settings = !a.settings }

// optionField edits one option of the scene as text. Emptying it calls unset.
func (a *App) optionField(name string, box canvas.Rect, placeholder, tooltip string, unset func(*scene.Scene)) {
	id := "option " + name
	value := rounded(a.scene).Value(name)
	if slices.Contains(palette.Names(), value) {
		value = "" // the list shows it
	}
	edit := a.ui.TextInput(id, box, value, placeholder, tooltip)
	if next := a.scene; edit.Submitted && strings.TrimSpace(edit.Text) == "" && unset != nil {
		unset(&next)
		a.submit(edit, a.show(next, id))
	} else if edit.Submitted {
		a.submit(edit, a.set(id, map[string]string{name: edit.Text}))
	}
}

// rounded returns the scene with its camera rounded to less than a pixel's worth, to be read.
func rounded(s scene.Scene) scene.Scene {
	round := func(x float64, places int) float64 {
		r, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', max(places, 0), 64), 64)
		return r + 0 // which drops the sign of a zero
	}
	places := 4 - int(math.Floor(math.Log10(cmp.Or(s.Span, 100))+0.5))
	s.Center = [2]float64{round(s.Center[0], places), round(s.Center[1], places)}
	s.Span = round(s.Span, places)
	s.Rotate = round(s.Rotate, 2)
	return s
}

func (a *App) optionRadio(name string, box canvas.Rect, values []string, tooltip string) {
	var choices []widget.Choice
	for _, v := range values {
		choices = append(choices, widget.Choice{Label: v, Tooltip: tooltip + v})
	}
	if i := a.ui.RadioGroup("option "+name, box, choices, slices.Index(values, a.scene.Value(name))); i >= 0 {
		a.set("", map[string]string{name: values[i]})
	}
}

func (a *App) optionCheckbox(name string, box canvas.Rect, label, tooltip string) {
	if on := a.scene.Value(name) == "true"; a.ui.Checkbox("option "+name, box, label, on, tooltip) {
		a.set("option "+name, map[string]string{name: strconv.FormatBool(!on)})
	}
}

func (a *App) settingsPanel(box canvas.Rect) {
	const lines = 16
	u := &a.ui
	step := float64(int(min(32, (box.H-16)/lines)))
	box.H = step*lines + 16
	u.Container("settings panel", box)
	box = box.Inset(12, 8)
	next := func() canvas.Rect { return box.CutTop(step).Inset(0, 2) }
	labelled := func(label string) canvas.Rect {
		line := next()
		u.Label("setting "+label, line.CutLeft(92), 0, widget.TextSize, "{m:"+label+"}")
		return line
	}

	head := next()
	if u.Button("close settings", head.CutRight(buttonSize), widget.Face{Icon: widget.Close, Flat: true}, "Close (Esc)") {
		a.settings = false
	}
	u.Label("settings", head, 0, 14, "{b:Advanced settings}")
	a.optionRadio("theme", labelled("Theme"), scene.Themes(), "Theme: ")
	a.paletteCombo(labelled("Palette"))
	a.optionField("palette", labelled("Own colours"), "#264653,#e9c46a,…", "Colours for the tiles, between commas", func(s *scene.Scene) { s.Palette = scene.Default().Palette })
	a.optionField("outline", labelled("Outline"), "", "Width in edge lengths, 0 for none, or auto", func(s *scene.Scene) { s.Outline = scene.Auto })
	a.optionField("background", labelled("Background"), "the theme's", "#rrggbb, or none for transparent exports", func(s *scene.Scene) { s.Background = "" })
	a.optionField("rows", labelled("Rows"), "endless", "Show only so many rows of each wedge", func(s *scene.Scene) { s.Rows = 0 })
	a.optionField("n", labelled("Directions $n$"), strconv.Itoa(a.scene.Directions()), "Any direction count, whether or not it tiles", func(s *scene.Scene) { s.N = 0 })
	a.optionField("convention", labelled("$α$, $β$"), fmt.Sprintf("%d,%d", a.scene.Family().Alpha, a.scene.Family().Beta), "Use $n = αk + βm$", func(s *scene.Scene) { s.Convention = [2]int{} })
	a.optionField("center", labelled("Centre"), "0,0", "The middle of the view, within 1e9 edge lengths of the origin", func(s *scene.Scene) { s.Center = [2]float64{} })
	a.optionField("span", labelled("Span"), "automatic", "The view's width in edge lengths, 0.1 to 1e9", func(s *scene.Scene) { s.Span = 0 })
	a.optionField("rotate", labelled("Rotation"), "", "Degrees counter-clockwise", func(s *scene.Scene) { s.Rotate = 0 })
	a.optionRadio("labels", labelled("Labels"), scene.Labels(), "Label, where there is room: ")

	grid := widget.GridLayout{Rect: box.Inset(0, 2), Columns: 2, Rows: 3, Gap: 4}
	a.optionCheckbox("wedges", grid.Cell(0), "Wedge outlines", "Draw the fronts between wedges")
	a.optionCheckbox("periodic", grid.Cell(1), "Periodic", "Arrange the same tile periodically")
	a.optionCheckbox("bare", grid.Cell(2), "No captions", "Leave captions and tables out of figures")
	if u.Checkbox("still", grid.Cell(3), "No motion", a.Still, "Show results at once; animations play only when asked") {
		a.toggleMotion()
	}
	if u.Button("command", grid.Cell(4), widget.Face{Text: "Command line"}, "Show the command that reproduces this picture (c)") {
		a.openCommand()
	}
	if u.Button("present", grid.Cell(5), widget.Face{Text: "Present"}, "One pane, full screen, large labels (p)") {
		a.togglePresent()
	}
}

func (a *App) paletteCombo(box canvas.Rect) {
	var choices []widget.Choice
	for _, p := range palette.Named() {
		choices = append(choices, widget.Choice{Label: p.Name, Tooltip: p.About})
	}
	chosen, face := slices.Index(palette.Names(), a.scene.Palette), widget.Face{Text: "your own"}
	if chosen >= 0 {
		face.Text = a.scene.Palette
	}
	if i := a.ui.ComboBox("palettes", box, face, choices, chosen, "The colours of the tiles"); i >= 0 {
		a.set("", map[string]string{"palette": choices[i].Label})
	}
}

func (a *App) toggleMotion() {
	if a.Still = !a.Still; a.Still {
		a.scene.Progress = 1
		a.jump(a.scene)
	}
}

func (a *App) toggleTheme() {
	a.set("", map[string]string{"theme": scene.Themes()[1-slices.Index(scene.Themes(), a.scene.Theme)]})
}

func (a *App) togglePresent() {
	if a.Present = !a.Present; !a.Present {
		a.fill(a.beforePresenting)
		return
	}
	if a.beforePresenting, a.settings = a.scene.View, false; a.scene.View == scene.Overview {
		a.fill(scene.Tiling)
	}
	a.tell("v changes the pane, ? lists the keys, Esc leaves")
	a.notice.seconds = 3
}

// commandLines returns the commands that reopen the scene, and that export it.
func commandLines(s scene.Scene) (open, export string) {
	words := strings.Join(s.Arguments(), " ")
	open = "krinkle " + strings.Replace(words, " --view overview", "", 1)
	if s.View == scene.Tiling {
		open += " --view tiling"
	}
	return open, "krinkle export " + words + " -o " + s.FileName() + ".png"
}

func (a *App) openCommand() {
	open, export := commandLines(a.scene)
	_, _ = fmt.Fprintf(a.Out, "%s\n%s\n", open, export) // the dialog shows them anyway
	text := "{m:To open this window again}\n" + typeset.Plain(open) + "\n\n{m:To write its picture}\n" + typeset.Plain(export) +
		"\n\n{m:Both are printed in the terminal too, for copying.}"
	a.openDialog("Command line", 660, a.ui.Text().Height(text, 624)+68, func(box canvas.Rect) {
		a.ui.Paragraph("command", box, widget.TextSize, text)
	})
}

func (a *App) openDialog(title string, width, height float64, place func(canvas.Rect)) {
	a.dialog = func() {
		if a.ui.Modal(title, width, height, place) {
			a.dialog = nil
		}
	}
}

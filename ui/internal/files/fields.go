package files

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

const (
	rowHeight = 37
	// maxRows is how many rows the longest form has.
	maxRows = 14
	// The preview stands beside the rows in a form of at least this width, and otherwise under them.
	minWidthForSide                = 640
	wideFormHeight, tallFormHeight = maxRows*rowHeight + 104, 780
)

// formLayout places the form's rows from the top down, in one pass.
type formLayout struct {
	ui   *widget.UI
	form *form
	// scene gives the values of the fields that the user has not set.
	scene scene.Scene
	canvas.Rect
	height  float64 // of a row
	entered bool    // Enter was pressed in a field
}

func (c *formLayout) row(label string) *widget.RowLayout {
	row := &widget.RowLayout{Rect: c.CutTop(c.height).Inset(0, c.height/9), Gap: 12}
	c.ui.Label("export "+label, row.Next(76), 0, widget.TextSize, "{m:"+label+"}")
	return row
}

// input places a text input, and reports its text if the user has changed that.
func (c *formLayout) input(id string, box canvas.Rect, text, placeholder, tooltip string) (string, bool) {
	edit := c.ui.TextInput(id, box, text, placeholder, tooltip)
	// Pieces should be previewed before they are cut. So when making pieces, Enter exports only in the file name's field.
	exports := id == pathField || c.form.purpose() != export.ForMaking
	c.entered = c.entered || edit.Submitted && edit.Focused && exports
	return edit.Text, edit.Changed
}

// field places the text input of an option, next in a row.
func (c *formLayout) field(name string, row *widget.RowLayout, placeholder, tooltip string) {
	box := row.Next(min(130, (c.W-100)/2))
	if text, changed := c.input(name, box, c.form.text(name, c.scene), placeholder, tooltip); changed {
		c.form.set(name, text)
	}
}

// toggle places a checkbox that switches an option between two values.
func (c *formLayout) toggle(name string, box canvas.Rect, off, on, label, tooltip string) {
	text := c.form.text(name, c.scene)
	if value, err := scene.ParseSwitch(text); err == nil {
		text = strconv.FormatBool(value) // A file may spell it otherwise.
	}
	checked := text == on
	switch clicked := c.ui.Checkbox(name, box, label, checked, tooltip); {
	case clicked && checked:
		c.form.set(name, off)
	case clicked:
		c.form.set(name, on)
	}
}

// placeFields places the active fields. For pieces the size comes last, because it disappears as soon as the user types
// an edge length.
func (c *formLayout) placeFields(active map[string]bool) {
	active = maps.Clone(active)
	maps.DeleteFunc(active, func(name string, _ bool) bool { return !c.form.shows(name) })
	if active["rows"] {
		row := c.row("Limit to")
		c.field("rows", row, "a number of rows", "Export only this many rows of each wedge (a slice of the tiling)")
		c.field("disc", row, "or a radius", "Export only the whole tiles within this many edge lengths of the centre")
	}
	if c.form.purpose() == export.ForMaking {
		c.placeOptions(active)
		if active["palette"] {
			c.placeColorCount()
		}
		c.placeSize(active)
	} else {
		c.placeSize(active)
		c.placeOptions(active)
	}
}

func (c *formLayout) placeSize(active map[string]bool) {
	if active["size"] {
		row := c.row("Size")
		c.field("size", row, "1600x1000", "Pixels, or a size on paper such as A2 or 210x297mm")
		if active["dpi"] {
			c.choosePaper(row.Next(min(124, row.W)))
		}
	}
	if !active["dpi"] && !active["background"] {
		return
	}
	row := c.row("Detail")
	if active["dpi"] {
		const tooltip = "Pixels per inch. For a paper size, the default is 300. Lines in a PDF or SVG are sharp at any size"
		c.field("dpi", row, "dots to the inch", tooltip)
	}
	if active["background"] {
		c.toggle("background", row.Rect, "", "none", "Transparent", "Leave the background out")
	}
}

// placeOptions gives each of the export's own options a row. A checkbox stands beside the field before it.
func (c *formLayout) placeOptions(active map[string]bool) {
	var beside *widget.RowLayout
	for _, o := range export.Options() {
		switch tooltip := session.Capitalize(o.Help); {
		case !active[o.Name] || o.Name == "delay" && c.form.typed[o.Name] == "":
		case o.Argument == "":
			if beside == nil {
				beside = c.row("")
			}
			c.toggle(o.Name, beside.Rect, "", "true", o.Label, tooltip)
			beside = nil
		case o.Choices != nil:
			var choices []widget.Choice
			for _, choice := range o.Choices {
				choices = append(choices, widget.Choice{Label: choice, Tooltip: tooltip})
			}
			chosen := max(0, slices.Index(o.Choices, c.form.typed[o.Name]))
			if i := c.ui.RadioGroup(o.Name, c.row(o.Label).Next(130), choices, chosen); i >= 0 {
				c.form.set(o.Name, o.Choices[i])
			}
		default:
			beside = c.row(o.Label)
			c.field(o.Name, beside, o.Example, tooltip)
		}
	}
}

func (c *formLayout) choosePaper(box canvas.Rect) {
	var choices []widget.Choice
	for name := range strings.FieldsSeq("A4 A3 A2 A1 letter") {
		choices = append(choices, widget.Choice{Label: name}, widget.Choice{Label: name + "-landscape"})
	}
	size, face := c.form.text("size", c.scene), widget.Face{Text: "Paper"}
	spelt := func(size string) string {
		s, _ := scene.Default().Apply(map[string]string{"size": size})
		return s.Value("size")
	}
	size = spelt(size)
	chosen := slices.IndexFunc(choices, func(paper widget.Choice) bool { return spelt(paper.Label) == size })
	if chosen >= 0 {
		face.Text = choices[chosen].Label
	}
	if i := c.ui.ComboBox("paper", box, face, choices, chosen, "Choose a paper size for printing"); i >= 0 {
		c.form.set("size", choices[i].Label)
	}
}

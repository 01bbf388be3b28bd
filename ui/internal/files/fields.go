package files

import (
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

const (
	lineHeight = 37
	// mostLines is how many lines the longest form has.
	mostLines = 12
	// The preview stands beside the lines in a form so wide, and else under them in a taller one.
	leastForSide       = 640
	wideForm, tallForm = mostLines*lineHeight + 104, 780
)

// column is the form's lines, as they are placed in one pass.
type column struct {
	ui   *widget.UI
	form *form
	// scene gives the fields that the user has not set.
	scene scene.Scene
	canvas.Rect
	height  float64 // of a line
	entered bool    // Enter was pressed in a field
}

func (c *column) line(label string) *widget.RowLayout {
	row := &widget.RowLayout{Rect: c.CutTop(c.height).Inset(0, c.height/9), Gap: 12}
	c.ui.Label("export "+label, row.Next(76), 0, widget.TextSize, "{m:"+label+"}")
	return row
}

// input places a text input, and reports its text if the user has changed that.
func (c *column) input(id string, box canvas.Rect, text, placeholder, tooltip string) (string, bool) {
	edit := c.ui.TextInput(id, box, text, placeholder, tooltip)
	c.entered = c.entered || edit.Submitted && edit.Focused
	return edit.Text, edit.Changed
}

// field places the input of an option, next in a row.
func (c *column) field(name string, row *widget.RowLayout, placeholder, tooltip string) {
	box := row.Next(min(130, (c.W-100)/2))
	if text, changed := c.input(name, box, c.form.text(name, c.scene), placeholder, tooltip); changed {
		c.form.set(name, text)
	}
}

// toggle places a checkbox that switches an option between two values.
func (c *column) toggle(name string, box canvas.Rect, off, on, label, tooltip string) {
	checked := c.form.text(name, c.scene) == on
	switch clicked := c.ui.Checkbox(name, box, label, checked, tooltip); {
	case clicked && checked:
		c.form.set(name, off)
	case clicked:
		c.form.set(name, on)
	}
}

// placeFields places the fields that count. For pieces the size comes last, since it goes as soon as an edge is typed.
func (c *column) placeFields(counts map[string]bool) {
	if counts["rows"] {
		row := c.line("Only a patch")
		c.field("rows", row, "rows, such as 4", "A patch of so many rows of each wedge")
		c.field("disc", row, "or a radius", "The whole tiles within so many edge lengths of the centre")
	}
	if c.form.purpose() == export.ForMaking {
		c.placeOptions(counts)
		c.placeSize(counts)
	} else {
		c.placeSize(counts)
		c.placeOptions(counts)
	}
}

func (c *column) placeSize(counts map[string]bool) {
	if counts["size"] {
		row := c.line("Size")
		c.field("size", row, "1600x1000", "Pixels, or a size on paper such as A2 or 210x297mm")
		if counts["dpi"] {
			c.choosePaper(row.Next(min(124, row.W)))
		}
	}
	if !counts["dpi"] && !counts["background"] {
		return
	}
	row := c.line("Detail")
	if counts["dpi"] {
		const tooltip = "The resolution of pixels, by default 300 on paper. Lines in a PDF or SVG need none"
		c.field("dpi", row, "dots to the inch", tooltip)
	}
	if counts["background"] {
		c.toggle("background", row.Rect, "", "none", "Transparent", "Leave the background out")
	}
}

// placeOptions gives each of the export's own options a line. A switch stands beside the field before it.
func (c *column) placeOptions(counts map[string]bool) {
	var beside *widget.RowLayout
	for _, o := range export.Options() {
		switch tooltip := session.Sentence(o.Help); {
		case !counts[o.Name]:
		case o.Argument == "":
			if beside == nil {
				beside = c.line("")
			}
			c.toggle(o.Name, beside.Rect, "", "true", o.Label, tooltip)
			beside = nil
		case o.Choices != nil:
			var choices []widget.Choice
			for _, choice := range o.Choices {
				choices = append(choices, widget.Choice{Label: choice, Tooltip: tooltip})
			}
			chosen := max(0, slices.Index(o.Choices, c.form.values[o.Name]))
			if i := c.ui.RadioGroup(o.Name, c.line(o.Label).Next(130), choices, chosen); i >= 0 {
				c.form.set(o.Name, o.Choices[i])
			}
		default:
			beside = c.line(o.Label)
			c.field(o.Name, beside, o.Example, tooltip)
		}
	}
}

func (c *column) choosePaper(box canvas.Rect) {
	var choices []widget.Choice
	for name := range strings.FieldsSeq("A4 A3 A2 A1 letter") {
		choices = append(choices, widget.Choice{Label: name}, widget.Choice{Label: name + "-landscape"})
	}
	size, face := c.form.text("size", c.scene), widget.Face{Text: "Paper"}
	chosen := slices.IndexFunc(choices, func(paper widget.Choice) bool { return strings.EqualFold(paper.Label, size) })
	if chosen >= 0 {
		face.Text = choices[chosen].Label
	}
	if i := c.ui.ComboBox("paper", box, face, choices, chosen, "A true size, to print"); i >= 0 {
		c.form.set("size", choices[i].Label)
	}
}

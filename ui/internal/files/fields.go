package files

import (
	"strings"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

const (
	lineHeight = 37
	// mostLines is how many the longest form has.
	mostLines = 11
	// The preview stands beside the lines in a form so wide, and else under them in a taller one.
	leastForSide       = 640
	wideForm, tallForm = mostLines*lineHeight + 104, 780
)

// column is the form's lines, as they are placed in one pass.
type column struct {
	ui *widget.UI
	canvas.Rect
	height  float64 // of a line
	entered bool    // Enter was pressed in a field
}

func (c *column) line(label string) *widget.RowLayout {
	row := &widget.RowLayout{Rect: c.CutTop(c.height).Inset(0, c.height/9), Gap: 12}
	c.ui.Label("export "+label, row.Next(76), 0, widget.TextSize, "{m:"+label+"}")
	return row
}

// field reports whether its text has changed.
func (c *column) field(id string, box canvas.Rect, value *string, placeholder, tooltip string) bool {
	edit := c.ui.TextInput(id, box, *value, placeholder, tooltip)
	if edit.Changed {
		*value = edit.Text
	}
	c.entered = c.entered || edit.Submitted && edit.Focused
	return edit.Changed
}

func (c *column) toggle(id string, box canvas.Rect, on *bool, label, tooltip string) {
	if c.ui.Checkbox(id, box, label, *on, tooltip) {
		*on = !*on
	}
}

// worded returns the long words, unless the column is narrow.
func (c *column) worded(long, short string) string {
	if c.W < 400 {
		return short
	}
	return long
}

// fieldWidth returns that of a line's first field.
func (c *column) fieldWidth() float64 { return min(130, (c.W-100)/2) }

// placeFields sets those that the format and the view use. The size comes last, since
// it goes as soon as an edge is typed.
func (f *form) placeFields(c *column) {
	uses, width := f.uses(), c.fieldWidth()
	if uses.patch {
		row := c.line("Limit to")
		c.field("rows", row.Next(width), &f.rows, "rows, such as 4", "A patch of so many rows of each wedge")
		c.field("disc", row.Next(width), &f.disc, "or a radius",
			"The whole tiles within so many edge lengths of the centre")
	}
	if uses.making {
		f.placeMaking(c, uses)
	}
	if uses.release {
		label := c.worded("2000, for OpenSCAD and for units", "2000, for OpenSCAD")
		c.toggle("dxf 2000", c.line("Release").Rect, &f.dxf2000, label, "Release 12 suits most cutters")
	}
	if uses.frames {
		row := c.line("Frames")
		c.field("frames", row.Next(width), &f.frames, "automatic", "Frames of a film; with PNG, numbered files")
		c.toggle("loop", row.Rect, &f.loop, "There and back", "Play to the end and back again, in a seamless loop")
	}
	if uses.size {
		row := c.line("Size")
		c.field("size", row.Next(width), &f.size, "1600x1000", "Pixels, or a size on paper such as A2 or 210x297mm")
		if uses.dpi {
			f.choosePaper(c, row.Next(84))
		}
	}
	if uses.dpi || uses.transparent {
		row := c.line("Detail")
		if uses.dpi {
			c.field("dpi", row.Next(width), &f.dpi, "dots to the inch", "By default 300 on paper, and else 96")
		}
		if uses.transparent {
			label := c.worded("Transparent background", "Transparent")
			c.toggle("transparent", row.Rect, &f.transparent, label, "Leave the background out")
		}
	}
}

func (f *form) choosePaper(c *column, box canvas.Rect) {
	var choices []widget.Choice
	for name := range strings.FieldsSeq("A4 A3 A2 A1 letter") {
		choices = append(choices, widget.Choice{Label: name}, widget.Choice{Label: name + "-landscape"})
	}
	if i := c.ui.ComboBox("paper", box, widget.Face{Text: "Paper"}, choices, -1, "A true size, to print"); i >= 0 {
		f.size = choices[i].Label
	}
}

func (f *form) placeMaking(c *column, uses uses) {
	width := c.fieldWidth()
	row, unset := c.line("Edge in mm"), "not to scale"
	if f.pieces != "" {
		unset = "to suit the pieces"
	}
	if c.field("edge", row.Next(width), &f.edge, unset, "Whole pieces at true size, with edges this long") {
		f.pieces = ""
	}
	if uses.solid {
		c.field("thickness", row.Next(width), &f.thickness, "thickness, 4 mm", "How thick the pieces are, in mm")
	} else {
		label := c.worded("Cutting paths: each edge once", "Cutting paths")
		c.toggle("cut paths", row.Rect, &f.cut, label, "Red hairlines, for a laser cutter")
	}
	if uses.sheet {
		row = c.line("Sheet in mm")
		c.field(
			"sheet",
			row.Next(width),
			&f.sheet,
			"such as 300x200",
			"The sheet to fill with pieces; a name such as A4 serves too",
		)
		c.toggle(
			"tray",
			row.Rect,
			&f.tray,
			c.worded("A tray round the pieces", "Tray"),
			"Make a frame of the sheet's size too",
		)
		row = c.line("Pieces")
		if c.field(
			"pieces",
			row.Next(width),
			&f.pieces,
			"such as 100",
			"Choose the edge so that the sheet has about so many",
		) {
			f.edge = ""
		}
		c.toggle("trim", row.Rect, &f.trim, c.worded("Fill the sheet, with straight borders", "Fill the sheet"),
			"A rectangular puzzle. Without it, only whole tiles are kept")
	}
	row = c.line("Gap in mm")
	c.field("gap", row.Next(width), &f.gap, "none", "Shrink each piece by half of this, for printing or grout")
	c.toggle("apart", row.Rect, &f.apart, c.worded("Lay them apart, colour by colour", "Apart"),
		"Each colour on sheets of its own, to cut from several materials")
	if f.apart && !uses.solid {
		c.field("kerf", c.line("Kerf in mm").Next(width), &f.kerf, "none",
			"The width of the cut. Each piece grows by half of it, to fit tightly")
	}
}

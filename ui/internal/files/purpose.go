package files

import (
	"math"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/ui/internal/widget"
)

// purposes holds the tab of each purpose, and the format that it begins with.
var purposes = [...]struct {
	widget.Choice
	defaultFormat string
}{
	export.ForPicture: {widget.Choice{Label: "Picture or poster", Tooltip: "To show, post, edit, or print as a poster"},
		"png"},
	export.ForPaper:  {widget.Choice{Label: "Paper figure", Tooltip: "For an article"}, "pdf"},
	export.ForFilm:   {widget.Choice{Label: "Film", Tooltip: "An animation or a video"}, "gif"},
	export.ForMaking: {widget.Choice{Label: "Cut or 3D print", Tooltip: "Pieces for a cutter or a 3D printer"}, "svg"},
	export.ForData:   {widget.Choice{Label: "Data", Tooltip: "The coordinates of every tile"}, "json"},
}

// purpose returns the chosen purpose, unless the file's name has a format that only another purpose offers.
func (f *form) purpose() export.Purpose {
	if offered := f.format().Purposes; !slices.Contains(offered, f.chosenFor) {
		return offered[0]
	}
	return f.chosenFor
}

// setFormat changes the file's extension.
func (f *form) setFormat(name string, purpose export.Purpose) {
	f.path = strings.TrimSuffix(f.path, filepath.Ext(f.path)) + "." + name
	f.chosen, f.chosenFor = name, purpose
}

func (e *Exporter) choosePurpose(box canvas.Rect) {
	f := &e.form
	var choices []widget.Choice
	for _, p := range purposes {
		choices = append(choices, p.Choice)
	}
	if i := e.UI.RadioGroup("purpose", box, choices, int(f.purpose())); i >= 0 {
		f.setFormat(purposes[i].defaultFormat, export.Purpose(i))
		if f.chosenFor == export.ForMaking && f.product == nil {
			f.fillFor(products[0], e.Session.Scene())
		}
	}
}

// chooseFormat places the formats of the chosen purpose in a row.
func (e *Exporter) chooseFormat(row *widget.RowLayout) {
	f := &e.form
	var offered []*export.Format
	for _, name := range export.Formats() {
		format := export.FormatNamed(name)
		writable := !format.Desktop || !e.Platform.Downloads()
		short := f.purpose() == export.ForMaking && f.product != nil && !f.more
		if short && format != f.format() && !slices.Contains(f.product.formats, name) {
			continue
		}
		// The scene format is left out, since Save writes it.
		if slices.Contains(format.Purposes, f.purpose()) && writable && name != sceneFormat {
			offered = append(offered, format)
		}
	}
	row.Gap = 2
	width := min(52, math.Floor(row.W/float64(len(offered))-row.Gap))
	for _, format := range offered {
		face := widget.Face{Text: format.Label, Flat: true, On: format == f.format()}
		if e.UI.Button("format "+format.Name, row.Next(width), face, format.Hint) {
			f.setFormat(format.Name, f.purpose())
		}
	}
}

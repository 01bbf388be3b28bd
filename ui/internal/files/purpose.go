package files

import (
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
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
	export.ForFilm:   {widget.Choice{Label: "Film", Tooltip: "A view that plays"}, "gif"},
	export.ForMaking: {widget.Choice{Label: "Cut or 3D print", Tooltip: "Pieces for a cutter or a 3D printer"}, "svg"},
	export.ForData:   {widget.Choice{Label: "Data", Tooltip: "The scene, or the tiles as numbers"}, "krinkle"},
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
		if f.chosenFor == export.ForMaking && f.sizedBy == "" {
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
		if slices.Contains(format.Purposes, f.purpose()) && (!format.Desktop || !e.Platform.Downloads()) {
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

// product is a thing to make. Choosing it fills in the form, which can then be changed.
type product struct {
	widget.Choice
	format string
	// values holds option=value words. If they give no count of pieces, sturdyCount does.
	values string
	// edge, if set, replaces straight edges in the file, though not in the window.
	edge string
}

var products = []*product{{
	Choice: widget.Choice{Label: "Laser puzzle", Tooltip: "One sheet, in pieces with jigsaw knobs"},
	format: "svg", values: "sheet=300x200 trim=true cut=true", edge: "jigsaw",
}, {
	Choice: widget.Choice{Label: "Inlay", Tooltip: "Numbered pieces from a sheet of each colour, and a map"},
	format: "svg", values: "sheet=300x200 trim=true cut=true pieces=48 apart=true kerf=0.15 numbers=true",
}, {
	Choice: widget.Choice{Label: "3D-printed tiles", Tooltip: "Solid pieces, with a gap so that they come apart"},
	format: "3mf", values: "sheet=180x120 trim=true pieces=30 gap=0.3",
}}

// sturdyEdgeMM gives a jigsaw's knobs necks of over 2 mm.
const sturdyEdgeMM = "15"

// sturdyCount returns about how many jigsaw pieces fill 300 × 200 mm with necks of over 2 mm. A neck grows with the
// length of an edge, and a tile's area with k. A flex leaves less clearance for the knobs.
func sturdyCount(s scene.Scene) int {
	return max(6, min(60, int(200/float64(s.K)/(1+2*math.Abs(s.Flex)))))
}

// fillFor replaces the fields for pieces with a product's values.
func (f *form) fillFor(p *product, s scene.Scene) {
	for _, o := range export.Options() {
		if isForPieces(o) {
			delete(f.values, o.Name)
		}
	}
	f.set("pieces", strconv.Itoa(sturdyCount(s)))
	for word := range strings.FieldsSeq(p.values) {
		name, value, _ := strings.Cut(word, "=")
		f.set(name, value)
	}
	f.product = p
	f.setFormat(p.format, export.ForMaking)
	// A patch, or one tile, already says which pieces to make.
	if s.Rows != 0 || s.Disc != 0 || f.view(s) == scene.Tile {
		for _, name := range []string{"sheet", "trim", "pieces"} {
			delete(f.values, name)
		}
		f.set("edge-mm", sturdyEdgeMM)
	}
}

// isForPieces reports whether an option is in the pieces' group, which comes first.
func isForPieces(o export.Option) bool { return o.Group == export.Options()[0].Group }

func (e *Exporter) chooseProduct(box canvas.Rect) {
	var choices []widget.Choice
	for _, p := range products {
		choices = append(choices, p.Choice)
	}
	if i := e.UI.RadioGroup("product", box, choices, slices.Index(products, e.form.product)); i >= 0 {
		e.form.fillFor(products[i], e.Session.Scene())
	}
}

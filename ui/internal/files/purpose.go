package files

import (
	"cmp"
	"math"
	"path/filepath"
	"slices"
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
		if slices.Contains(format.Purposes, f.purpose()) && writable && name != sceneFormat { // which Save writes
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
	// settings holds the export's options. If they give no count of pieces, sturdyCount does.
	settings export.Request
	// edge, if set, replaces straight edges in the file, though not in the window.
	edge string
}

var usualSheet = [2]float64{300, 200}

var products = []*product{{
	Choice: widget.Choice{Label: "Laser puzzle", Tooltip: "One sheet, in pieces with jigsaw knobs"},
	format: "svg", settings: export.Request{Sheet: usualSheet, Trim: true, Cut: true}, edge: "jigsaw",
}, {
	Choice:   widget.Choice{Label: "Inlay", Tooltip: "Numbered pieces from a sheet of each colour, and a map"},
	format:   "svg",
	settings: export.Request{Sheet: usualSheet, Trim: true, Cut: true, Pieces: 48, Kerf: 0.15, Numbers: true},
}, {
	Choice: widget.Choice{Label: "3D-printed tiles", Tooltip: "Solid pieces, with a gap so that they come apart"},
	format: "3mf", settings: export.Request{Sheet: [2]float64{180, 120}, Trim: true, Pieces: 30, Gap: 0.3},
}}

// sturdyEdgeMM gives a jigsaw's knobs necks of over 2 mm.
const sturdyEdgeMM = 15

// sturdyCount returns about how many jigsaw pieces fill 300 × 200 mm with necks of over 2 mm. A neck grows with the
// length of an edge, and a tile's area with k. A flex leaves less clearance for the knobs.
func sturdyCount(s scene.Scene) int {
	return max(6, min(60, int(200/float64(s.K)/(1+2*math.Abs(s.Flex)))))
}

// fillFor replaces the fields for pieces with a product's values.
func (f *form) fillFor(p *product, s scene.Scene) {
	r := p.settings
	r.Pieces = cmp.Or(r.Pieces, sturdyCount(s))
	f.product = p
	f.setFormat(p.format, export.ForMaking)
	// A patch, or one tile, already says which pieces to make.
	if s.Rows != 0 || s.Disc != 0 || f.view(s) == scene.Tile {
		r.Sheet, r.Trim, r.Pieces, r.EdgeMM = [2]float64{}, false, 0, sturdyEdgeMM
	}
	flags := r.Flags()
	for _, o := range export.Options() {
		if o.ForPieces {
			f.typed[o.Name] = flags[o.Name]
			delete(f.overruled, o.Name)
		}
	}
	delete(f.typed, "edge")
	if p.edge != "" && !s.Shaped() {
		f.set("edge", p.edge)
	}
}

// PresetSettings returns the export settings that a preset is meant to be made with, if it has any.
func PresetSettings(p scene.Preset) scene.Settings {
	if p.EdgeMM == 0 {
		return ""
	}
	flags := export.Request{EdgeMM: p.EdgeMM, Sheet: p.Sheet, Cut: true, Trim: true}.Flags()
	flags["format"], flags["view"] = purposes[export.ForMaking].defaultFormat, string(scene.Tiling)
	return scene.SettingsOf(flags)
}

// productOf returns the product that some settings for pieces come nearest to.
func productOf(flags map[string]string, format *export.Format) *product {
	switch {
	case (export.Request{Scene: scene.Default(), Format: format.Name}).Takes("thickness"):
		return products[2]
	case flags["apart"] != "":
		return products[1]
	}
	return products[0]
}

func (e *Exporter) chooseProduct(box canvas.Rect) {
	var choices []widget.Choice
	for _, p := range products {
		choices = append(choices, p.Choice)
	}
	if i := e.UI.RadioGroup("product", box, choices, slices.Index(products, e.form.product)); i >= 0 {
		e.form.fillFor(products[i], e.Session.Scene())
	}
}

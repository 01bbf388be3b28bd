package files

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// product is a thing to make. Choosing it fills in the form, which can then be changed.
type product struct {
	widget.Choice
	// formats and fields are those that show without More. The first format is the usual one.
	formats, fields []string
	// settings holds the export's options. If they give no count of pieces, sturdyCount does.
	settings export.Request
	// edge, if set, replaces straight edges in the file, though not in the window.
	edge string
}

var (
	usualSheet    = [2]float64{300, 200}
	cutterFormats = []string{"svg", "pdf", "dxf"}
)

const jigsaw = "jigsaw"

var products = []*product{{
	Choice:  widget.Choice{Label: "Laser puzzle", Tooltip: "Cut one sheet into pieces with jigsaw knobs"},
	formats: cutterFormats, fields: []string{"sheet", "pieces", "numbers"},
	settings: export.Request{Sheet: usualSheet, Trim: true, Cut: true}, edge: jigsaw,
}, {
	Choice:  widget.Choice{Label: "Inlay", Tooltip: "Numbered pieces, one sheet per colour, and a map of them"},
	formats: cutterFormats, fields: []string{"sheet", "pieces", "kerf", "palette"},
	settings: export.Request{Sheet: usualSheet, Trim: true, Cut: true, Pieces: 48, Kerf: 0.15, Numbers: true},
}, {
	Choice:  widget.Choice{Label: "3D-printed tiles", Tooltip: "Solid pieces, with a gap so that they come apart"},
	formats: []string{"3mf", "stl"}, fields: []string{"sheet", "tray", "pieces", "gap", "thickness"},
	settings: export.Request{Sheet: [2]float64{180, 120}, Trim: true, Pieces: 30, Gap: 0.3},
}}

// sturdyEdgeMM is an edge length at which the necks of jigsaw knobs are over 2 mm wide.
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
	f.setFormat(p.formats[0], export.ForMaking)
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
	delete(f.typed, "palette")
	if slices.Contains(p.fields, "palette") && len(colorsOf(s)) > mostInlayColors {
		f.setColorCount(usualInlayColors, s)
	}
}

// An inlay takes a sheet for each colour, so it begins with few.
const usualInlayColors, mostInlayColors = 3, 4

// colorsOf returns the colours that a scene's colouring takes from its palette.
func colorsOf(s scene.Scene) []canvas.Color {
	colors, _ := palette.ParseExactly(s.Palette) // which is valid, as the scene is
	switch s.Color {
	case scene.ArmsCCW:
		return colors.CCW
	case scene.ArmsCW:
		return colors.CW
	}
	return colors.Other
}

// setColorCount gives the export some of the scene's colours. Neighbours in a palette are often alike, so it takes
// them from end to end.
func (f *form) setColorCount(count int, s scene.Scene) {
	var list []string
	colors := colorsOf(s)
	for i := range count {
		c := colors[i*(len(colors)-1)/(count-1)]
		list = append(list, fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B))
	}
	f.set("palette", strings.Join(list, ","))
}

// placeColorCount lets the user choose how many colours, and so sheets, the pieces have.
func (c *formLayout) placeColorCount() {
	all := len(colorsOf(c.scene))
	if all <= usualInlayColors {
		return
	}
	choices := []widget.Choice{{Label: "Three", Tooltip: "Three sheets"}, {Label: "Four", Tooltip: "Four sheets"}}
	choices = append(choices, widget.Choice{Label: "All", Tooltip: "A sheet for every colour of the picture"})
	chosen := len(choices) - 1
	if list, set := c.form.typed["palette"]; set {
		chosen = strings.Count(list, ",") + 1 - usualInlayColors
	}
	switch i := c.ui.RadioGroup("colour count", c.row("Colours").Next(190), choices, chosen); {
	case i == len(choices)-1:
		delete(c.form.typed, "palette")
	case i >= 0:
		c.form.setColorCount(usualInlayColors+i, c.scene)
	}
}

// placeKnobs lets the user choose knobs for the file, and says what becomes of pieces that have none.
func (c *formLayout) placeKnobs() {
	f, row := c.form, c.row("Edges")
	edge := f.text("edge", c.scene)
	const tooltip = "Give every edge a knob in the exported file. Your picture does not change"
	switch clicked := c.ui.Checkbox("knobs", row.Next(112), "Jigsaw knobs", edge == jigsaw, tooltip); {
	case clicked && edge != jigsaw:
		f.set("edge", jigsaw)
	case clicked && c.scene.Value("edge") == jigsaw:
		f.set("edge", "straight")
	case clicked:
		delete(f.typed, "edge")
	}
	if edge != jigsaw && f.product.edge == jigsaw {
		c.ui.Label("no knobs", row.Rect, 0, 12, "{a:No knobs: the pieces may slide apart.}")
	}
}

// shows reports whether the form shows the control for an active option. While a product is chosen, only its own fields
// show, and any that the user has changed. The More button reveals the rest.
func (f *form) shows(name string) bool {
	if f.purpose() != export.ForMaking || f.product == nil || f.more || slices.Contains(f.product.fields, name) {
		return true
	}
	typed := strings.TrimSpace(f.typed[name])
	return typed != "" && !f.overruled[name] && typed != f.product.settings.Flags()[name]
}

// sturdyNeckMM is the least width at which a piece of wood or acrylic stands being handled.
const sturdyNeckMM = 2

// strengthen makes the pieces larger, by enough to bring a neck of some mm over [sturdyNeckMM].
func (f *form) strengthen(r export.Request, neckMM float64) {
	const margin = 1.06
	factor := margin * (sturdyNeckMM + r.Gap) / (neckMM + r.Gap)
	if r.Pieces > 0 {
		f.set("pieces", strconv.Itoa(max(1, int(float64(r.Pieces)/factor/factor))))
	} else {
		f.set("edge-mm", fmt.Sprint(math.Ceil(2*r.EdgeMM*factor)/2))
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

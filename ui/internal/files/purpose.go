package files

import (
	"cmp"
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

// purpose is what an export is for. It decides the formats and the fields on offer.
type purpose int

const (
	forPicture purpose = iota
	forPaper
	forFilm
	forMaking
	forData
)

// purposes holds the formats of each, the usual one first.
var purposes = [...]struct {
	widget.Choice
	formats []string
}{
	forPicture: {
		widget.Choice{Label: "Picture", Tooltip: "To show, post, edit, or print as a poster"},
		[]string{"png", "svg", "pdf"},
	},
	forPaper: {widget.Choice{Label: "Paper figure", Tooltip: "For an article"}, []string{"pdf", "tex", "svg"}},
	forFilm:  {widget.Choice{Label: "Film", Tooltip: "A view that plays"}, []string{"gif", "apng", "mp4", "webm"}},
	forMaking: {widget.Choice{Label: "Cut or print", Tooltip: "Pieces at their true size, for a cutter or a 3D printer"},
		[]string{"svg", "dxf", "pdf", "png", "stl", "3mf", "tex"}},
	forData: {widget.Choice{Label: "Data", Tooltip: "The scene, or the tiles as numbers"}, []string{"krinkle", "json"}},
}

var formatChoices = map[string]widget.Choice{
	"png":     {Label: "PNG", Tooltip: "A picture that reopens as its scene"},
	"svg":     {Label: "SVG", Tooltip: "Polygons, grouped by colour"},
	"pdf":     {Label: "PDF", Tooltip: "A figure for print"},
	"tex":     {Label: "TikZ", Tooltip: "A figure for LaTeX"},
	"dxf":     {Label: "DXF", Tooltip: "Outlines for a cutter"},
	"gif":     {Label: "GIF", Tooltip: "A looping animation"},
	"apng":    {Label: "APNG", Tooltip: "A looping animation in full colour"},
	"mp4":     {Label: "MP4", Tooltip: "A video to post; needs ffmpeg"},
	"webm":    {Label: "WebM", Tooltip: "A video for web pages; needs ffmpeg"},
	"stl":     {Label: "STL", Tooltip: "Solid pieces, for any 3D printer"},
	"3mf":     {Label: "3MF", Tooltip: "Solid pieces, each with its name and colour"},
	"json":    {Label: "JSON", Tooltip: "Every tile's coordinates"},
	"krinkle": {Label: "Scene", Tooltip: "A small .krinkle file that reopens this window"},
}

// purpose returns the one chosen, unless the file's name has a format that only another offers.
func (f *form) purpose() purpose {
	offers := func(p purpose) bool { return slices.Contains(purposes[p].formats, f.format()) }
	for p := range purpose(len(purposes)) {
		if offers(p) && !offers(f.wanted) {
			return p
		}
	}
	return f.wanted
}

// choosePurpose sets the purposes in a box, and the formats of the chosen one in a row.
func (e *Exporter) choosePurpose(box canvas.Rect, row *widget.RowLayout) {
	f := &e.form
	var choices []widget.Choice
	for _, p := range purposes {
		choices = append(choices, p.Choice)
	}
	if i := e.UI.RadioGroup("purpose", box, choices, int(f.purpose())); i >= 0 {
		f.wanted = purpose(i)
		if f.wanted == forMaking && f.pieces == "" {
			f.edge = cmp.Or(f.edge, "10")
		}
		e.setFormat(purposes[i].formats[0])
	}
	row.Gap = 2
	width := min(52, math.Floor(row.W/float64(len(purposes[f.purpose()].formats))-row.Gap))
	for _, format := range purposes[f.purpose()].formats {
		if e.Platform.Downloads() && (format == "mp4" || format == "webm") {
			continue // a browser has no ffmpeg
		}
		choice := formatChoices[format]
		face := widget.Face{Text: choice.Label, Flat: true, On: format == f.format()}
		if e.UI.Button("format "+format, row.Next(width), face, choice.Tooltip) {
			f.wanted = f.purpose()
			e.setFormat(format)
		}
	}
}

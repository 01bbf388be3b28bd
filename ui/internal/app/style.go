package app

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// style is the panel of colours, outlines and the shape of edges.
type style struct {
	lines
	open   bool
	picker widget.ColorPicker
	// picked is what the picker changes: the number of a colour of the palette, or one of these.
	picked int
}

const (
	pickedOutline    = -1
	pickedBackground = -2
	// mostChips is how many colours of a palette can be picked; the rest are typed.
	mostChips = 12
)

func (p *style) place(box canvas.Rect) {
	s, now := p.session, p.session.Scene()
	if p.begin("style", "Style", box, 17) {
		p.open = false
	}
	p.coloring(p.labelled("Colour by"))
	if theme, ok := p.radio("theme", "Theme", scene.Themes(), now.Theme, "Theme: "); ok {
		s.SetTheme(theme)
	}
	before := s.Scene().Palette
	p.swatches(widget.GridLayout{Rect: p.rest.CutTop(2 * p.height), Columns: 4, Rows: 2, Gap: 2})
	p.chips(p.line())
	p.pick(p.rest.CutTop(3.4*p.height).Inset(3, 3))
	p.field(field{
		option: "palette", placeholder: "#264653,#e9c46a,…", tooltip: "Colours for the tiles, between commas",
		unset: func(s *scene.Scene) { s.Palette = scene.Default().Palette },
	}, p.labelled("Own colours"))
	if chosen := s.Scene().Palette; chosen != before {
		s.Preferred.Palette = chosen
	}
	p.colorLine("Background", pickedBackground, field{
		option: "background", placeholder: "the theme's", tooltip: "#rrggbb, or none for transparent exports",
		unset: func(s *scene.Scene) { s.Background = "" },
	})
	p.colorLine("Outline", pickedOutline, field{
		option: "outline-color", placeholder: "dark blue", tooltip: "#rrggbb, or a CSS name",
		unset: func(s *scene.Scene) { s.OutlineColor = "" },
	})
	p.outlineWidth(p.labelled("Outline width"))
	p.edges()
}

func (p *style) coloring(box canvas.Rect) {
	colorings := scene.Colorings()
	var choices []widget.Choice
	for _, c := range colorings {
		label, hint := c.Describe()
		choices = append(choices, widget.Choice{Label: label, Tooltip: hint})
	}
	chosen := slices.Index(colorings, p.session.Scene().Color)
	face := widget.Face{Text: choices[chosen].Label}
	if i := p.ui.ComboBox("color", box, face, choices, chosen, "Which tiles share a colour"); i >= 0 {
		p.session.SetColor(colorings[i])
	}
}

// edges sets the shape, and a slider over the heights at which nothing collides.
func (p *style) edges() {
	const id = "edge height"
	u, s, now := p.ui, p.session, p.session.Scene()
	if name, ok := p.radio("edge", "Edges", scene.Edges(), now.Value("edge"), "The curve along every edge: "); ok {
		s.Propose(now.WithEdge(name), "")
	}
	now = s.Scene()
	line, under := p.labelled("Height"), p.rest.CutTop(1.6*p.height)
	least, most := now.EdgeRange()
	if least == most {
		why := "For curved edges only"
		if now.Shaped() {
			why = "This outline has no room for a curve"
		}
		u.Label(id, line, 0, 12, "{m:"+why+"}")
		return
	}
	p.field(field{
		option: "edge-height", tooltip: "Signed, in edge lengths, or auto",
		unset: func(s *scene.Scene) { s.EdgeHeight = scene.AutoHeight },
	}, line.CutRight(58))
	heights := widget.Range{Least: least, Most: most, Step: (most - least) / 20}
	if h, set := u.Slider(id, line, heights, now.DrawnHeight(), "Drag to reshape the tiling"); set {
		digits := math.Pow(10, 2-math.Floor(math.Log10(most-least)))
		h = max(least, min(most, math.Round(h*digits)/digits))
		s.Change(id, func(next *scene.Scene) { next.EdgeHeight = scene.HeightOf(h) })
	}
	ends := canvas.Rect{X: line.X, Y: under.Y - 4, W: line.W, H: 14}
	u.Label("least height", ends, 0, 10.5, "{m:"+strings.Replace(fmt.Sprint(least), "-", "−", 1)+"}")
	u.Label("most height", ends, 1, 10.5, fmt.Sprintf("{m:%g}", most))
	under.CutTop(12)
	note := "In this range every piece stays simple."
	if picture, err := s.Painter.Planes.Picture(now, 0); err == nil && picture.Uneven() {
		note = "Two pieces differ: the central edge fits both ways."
	}
	u.Label("edge note", under, 0, 11.5, "{m:"+note+"}")
}

// namedPalettes is read once, since every frame shows them all.
var namedPalettes = sync.OnceValue(func() map[string]palette.Palette {
	all := map[string]palette.Palette{}
	for _, name := range palette.Names() {
		all[name], _ = palette.Parse(name)
	}
	return all
})

// colorsIn returns a copy of those of a palette that a scene's colouring uses.
func colorsIn(s scene.Scene, name string) []canvas.Color {
	colors, named := namedPalettes()[name]
	if !named {
		colors, _ = palette.Parse(name)
	}
	switch s.Color {
	case scene.ArmsCCW:
		return slices.Clone(colors.CCW)
	case scene.ArmsCW:
		return slices.Clone(colors.CW)
	}
	return slices.Clone(colors.Other)
}

func (p *style) swatches(grid widget.GridLayout) {
	now := p.session.Scene()
	for i, entry := range palette.Named() {
		chosen := entry.Name == now.Palette
		if p.ui.Swatch("palette "+entry.Name, grid.Cell(i), colorsIn(now, entry.Name), chosen,
			entry.Name+": "+entry.About) {
			p.session.Change("", func(next *scene.Scene) { next.Palette = entry.Name })
		}
	}
}

// chips sets the palette's colours one by one, to be picked, added and removed.
func (p *style) chips(box canvas.Rect) {
	const fewest = 3 // a palette is filled up to so many
	u, now := p.ui, p.session.Scene()
	colors := colorsIn(now, now.Palette)
	p.picked = min(p.picked, len(colors)-1)
	more, fewer := box.CutRight(24), box.CutRight(24)
	shown := min(len(colors), mostChips)
	for i, color := range colors[:shown] {
		if u.Swatch(fmt.Sprint("chip ", i), box.Cell(i, max(shown, 6), 1), []canvas.Color{color}, i == p.picked,
			"Change this colour") {
			p.picked = i
		}
	}
	at := max(p.picked, 0)
	remove := widget.Face{Icon: widget.Minus, Flat: true, Disabled: len(colors) <= fewest}
	if u.Button("fewer colours", fewer, remove, "Remove the chosen colour") {
		p.setColors(slices.Delete(colors, at, at+1))
	}
	add := widget.Face{Icon: widget.Plus, Flat: true, Disabled: len(colors) >= mostChips}
	if u.Button("more colours", more, add, "Add a colour") {
		p.setColors(append(colors, canvas.Mix(colors[at], u.Theme.Ink, 0.3)))
		p.picked = len(colors)
	}
}

func hex(c canvas.Color) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (p *style) setColors(colors []canvas.Color) {
	var list []string
	for _, c := range colors {
		list = append(list, hex(c))
	}
	p.session.Change("", func(next *scene.Scene) { next.Palette = strings.Join(list, ",") })
}

// colorOf returns a colour that can be picked.
func (p *style) colorOf(picked int) canvas.Color {
	now := p.session.Scene()
	switch theme, _ := now.Colors(); picked {
	case pickedOutline:
		return now.Ink()
	case pickedBackground:
		return theme.Paper
	}
	colors := colorsIn(now, now.Palette)
	return colors[min(picked, len(colors)-1)]
}

func (p *style) pick(box canvas.Rect) {
	color, set := p.picker.Place(p.ui, "picker", box, p.colorOf(p.picked))
	switch now := p.session.Scene(); {
	case !set:
	case p.picked == pickedOutline:
		p.session.Change("", func(next *scene.Scene) { next.OutlineColor = hex(color) })
	case p.picked == pickedBackground:
		p.session.Change("", func(next *scene.Scene) { next.Background = hex(color) })
	default:
		colors := colorsIn(now, now.Palette)
		colors[min(p.picked, len(colors)-1)] = color
		p.setColors(colors)
	}
}

func (p *style) colorLine(label string, picked int, f field) {
	line := p.labelled(label)
	chip := line.CutLeft(34)
	line.CutLeft(4)
	if p.ui.Swatch("chip "+f.option, chip, []canvas.Color{p.colorOf(picked)}, p.picked == picked, "Change this colour") {
		p.picked = picked
	}
	p.field(f, line)
}

func (p *style) outlineWidth(line canvas.Rect) {
	s := p.session
	box := line.CutRight(58)
	width := float64(s.Scene().Outline)
	if picture, err := s.Painter.Planes.Picture(s.Scene(), 0); err == nil {
		width = picture.OutlineWidth()
	}
	if w, set := p.ui.Slider("outline width", line, widget.Range{Most: 0.3, Step: 0.01}, width,
		"The outline's width"); set {
		s.Change("", func(next *scene.Scene) { next.Outline = scene.Width(math.Round(w*200) / 200) })
	}
	p.field(field{
		option: "outline", tooltip: "Width in edge lengths, 0 for none, or auto",
		unset: func(s *scene.Scene) { s.Outline = scene.Auto },
	}, box)
}

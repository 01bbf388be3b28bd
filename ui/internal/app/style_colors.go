package app

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
)

// colorTab is the part of Style that colours the tiles.
type colorTab struct {
	*lines
	preferences *preferences.Preferences
	picker      widget.ColorPicker
	// picked is what the picker changes: the number of a colour of the palette, or one of these.
	picked int
	// class is that of the tile last clicked, for as long as the colouring is classOf.
	class   int
	classOf scene.Coloring
}

const (
	pickedOutline    = -1
	pickedBackground = -2
	pickedClass      = -3 // its own colour
	// mostChips is how many colours of a palette can be picked; the rest are typed.
	mostChips = 12
)

func (p *colorTab) place() {
	s, before := p.session, p.session.Scene()
	if p.classOf != before.Color || p.class >= len(p.dealt()) {
		p.classOf = ""
	}
	if _, own := before.Paint.Colors()[p.class]; p.picked == pickedClass && (!own || p.classOf == "") {
		p.picked = 0
	}
	p.coloring(p.labelled("Colour by"))
	p.deal(p.labelled("Arranged"))
	p.swatches(widget.GridLayout{Rect: p.rest.CutTop(2 * p.height), Columns: 6, Rows: 2, Gap: 2})
	p.chips(p.line())
	p.pick(p.rest.CutTop(3*p.height).Inset(3, 3))
	p.classLine(p.line())
	p.typedColors(p.labelled("Own colours"))
	p.savedPalettes(p.labelled("Save colours"))
	if now := s.Scene(); now.Palette != before.Palette || now.Deal != before.Deal {
		s.Preferred.Palette, s.Preferred.Deal = now.Palette, now.Deal
	}
	if vary, set := p.ui.Slider("vary", p.labelled("Vary shades"), widget.Range{Most: 1, Step: 0.05}, before.Vary,
		"Make each tile a little lighter or darker"); set {
		s.Change("", func(next *scene.Scene) { next.Vary = math.Round(100*vary) / 100 })
	}
	p.colorLine("Background", pickedBackground, field{
		option: "background", placeholder: "the theme's", tooltip: "#rrggbb, or none for transparent exports",
		unset: func(s *scene.Scene) { s.Background = "" },
	})
	p.colorLine("Outline", pickedOutline, field{
		option: "outline-color", placeholder: "dark blue", tooltip: "#rrggbb, or a CSS name",
		unset: func(s *scene.Scene) { s.OutlineColor = "" },
	})
	if theme, ok := p.radio("theme", "Theme", scene.Themes(), before.Theme, "Theme: "); ok {
		s.SetTheme(theme)
	}
}

func (p *colorTab) coloring(box canvas.Rect) {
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

func (p *colorTab) deal(box canvas.Rect) {
	choices := []widget.Choice{
		{Label: "auto", Tooltip: "So that neighbours differ, in an even pattern"},
		{Label: "in order", Tooltip: "Every colour in turn, exactly as listed"},
		{Label: "gradient", Tooltip: "Blended smoothly from the first colour to the last"},
	}
	now := p.session.Scene()
	if i := p.ui.RadioGroup("option deal", box, choices, slices.Index(scene.Deals(), now.Value("deal"))); i >= 0 {
		p.session.Propose(now.WithDeal(scene.Deals()[i]), "")
	}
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
	if !named && s.Deal == "" {
		colors, _ = palette.Parse(name)
	} else if !named {
		colors, _ = palette.ParseExactly(name)
	}
	switch s.Color {
	case scene.ArmsCCW:
		return slices.Clone(colors.CCW)
	case scene.ArmsCW:
		return slices.Clone(colors.CW)
	}
	return slices.Clone(colors.Other)
}

func (p *colorTab) swatches(grid widget.GridLayout) {
	now := p.session.Scene()
	for i, entry := range palette.Named() {
		chosen := entry.Name == now.Palette
		colors, tooltip := colorsIn(now, entry.Name), entry.Name+": "+entry.About
		if !p.ui.Swatch("palette "+entry.Name, grid.Cell(i), colors, chosen, tooltip) {
			continue
		}
		now.Palette, now.Paint = entry.Name, ""
		if now.Deal == scene.DealOrder {
			now.Deal = "" // these are made for it
		}
		p.session.Propose(now, "")
	}
}

// chips sets the palette's colours one by one, to be picked, added and removed.
func (p *colorTab) chips(box canvas.Rect) {
	const fewest = 2
	u, now := p.ui, p.session.Scene()
	colors := colorsIn(now, now.Palette)
	p.picked = min(p.picked, len(colors)-1)
	more, fewer := box.CutRight(24), box.CutRight(24)
	shown := min(len(colors), mostChips)
	for i, color := range colors[:shown] {
		if u.Swatch(fmt.Sprint("chip ", i), box.Cell(i, max(shown, 6), 1), []canvas.Color{color}, i == p.picked,
			"Change this colour") {
			p.picked, p.classOf = i, ""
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
		p.picked, p.classOf = len(colors), ""
	}
}

func hex(c canvas.Color) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func hexes(colors []canvas.Color) string {
	var list []string
	for _, c := range colors {
		list = append(list, hex(c))
	}
	return strings.Join(list, ",")
}

// setColors shows colours that the user has chosen, and so deals every one of them.
func (p *colorTab) setColors(colors []canvas.Color) {
	p.session.Change("", func(next *scene.Scene) {
		next.Palette = hexes(colors)
		next.Deal = cmp.Or(next.Deal, scene.DealOrder)
	})
}

func (p *colorTab) typedColors(box canvas.Rect) {
	const id = "option palette"
	s := p.session
	value := s.Scene().Value("palette")
	if slices.Contains(palette.Names(), value) {
		value = "" // its swatch shows it
	}
	p.ui.Field(id, box, value, "#264653,#e9c46a,…", "Colours for the tiles, between commas", func(text string) bool {
		next, _ := s.Scene().Apply(map[string]string{"palette": cmp.Or(strings.TrimSpace(text), scene.Default().Palette)})
		if !slices.Contains(palette.Names(), next.Palette) {
			next.Deal = cmp.Or(next.Deal, scene.DealOrder)
		}
		return s.Propose(next, id)
	})
}

// colorOf returns a colour that can be picked.
func (p *colorTab) colorOf(picked int) canvas.Color {
	now := p.session.Scene()
	switch theme, _ := now.Colors(); picked {
	case pickedOutline:
		return now.Ink()
	case pickedBackground:
		return theme.Paper
	case pickedClass:
		return now.Paint.Colors()[p.class]
	}
	colors := colorsIn(now, now.Palette)
	return colors[min(picked, len(colors)-1)]
}

func (p *colorTab) pick(box canvas.Rect) {
	color, set := p.picker.Place(p.ui, "picker", box, p.colorOf(p.picked))
	switch {
	case !set:
	case p.picked == pickedOutline:
		p.session.Change("", func(next *scene.Scene) { next.OutlineColor = hex(color) })
	case p.picked == pickedBackground:
		p.session.Change("", func(next *scene.Scene) { next.Background = hex(color) })
	case p.picked == pickedClass:
		p.paint(color)
	default:
		colors := p.colorsToEdit()
		picked := min(p.picked, len(colors)-1)
		old := colors[picked]
		for i := range colors {
			// A pattern may hold the clicked class's colour several times.
			if i == picked || p.classOf != "" && colors[i] == old {
				colors[i] = color
			}
		}
		p.setColors(colors)
	}
}

func (p *colorTab) colorLine(label string, picked int, f field) {
	line := p.labelled(label)
	chip := line.CutLeft(34)
	line.CutLeft(4)
	if p.ui.Swatch("chip "+f.option, chip, []canvas.Color{p.colorOf(picked)}, p.picked == picked, "Change this colour") {
		p.picked = picked
	}
	p.field(f, line)
}

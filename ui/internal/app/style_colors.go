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
	"krinkle/render/typeset"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
)

// colorTab is the part of Style that colours the tiles.
type colorTab struct {
	*sidePanel
	keeper *files.Keeper
	picker widget.ColorPicker
	// picked is the colour that the picker changes: an index into the palette, or one of the negative constants below.
	picked int
	// class is the class of the tile last clicked, and classOf is the colouring at the time. classOf is empty if no class
	// is picked.
	class   int
	classOf scene.Coloring
}

const (
	pickedOutline    = -1
	pickedBackground = -2
	pickedClass      = -3 // the clicked class's own colour
	// maxChips is how many colours of a palette can be picked; the rest are typed.
	maxChips = 12
)

func (p *colorTab) place() {
	s, before := p.session, p.session.Scene()
	if p.classOf != before.Color || p.class >= len(p.classColors()) {
		p.classOf = ""
	}
	if _, own := before.Paint.Colors()[p.class]; p.picked == pickedClass && (!own || p.classOf == "") {
		p.picked = 0
	}
	p.coloring(p.labelledRow("Colour by"))
	p.deal(p.labelledRow("Arranged"))
	p.swatches(widget.GridLayout{Rect: p.rest.CutTop(2 * p.height), Columns: 6, Rows: 2, Gap: 2})
	p.chips(p.row())
	p.pick(p.rest.CutTop(3*p.height).Inset(3, 3))
	p.classRow(p.row())
	p.typedColors(p.labelledRow("Own colours"))
	p.savedPalettes(p.labelledRow("Save colours"))
	if now := s.Scene(); now.Palette != before.Palette || now.Deal != before.Deal {
		s.Preferences.Palette, s.Preferences.Deal = now.Palette, now.Deal
	}
	const tooltip = "Make each tile a little lighter or darker"
	amounts := widget.Range{Most: 1, Step: 0.05}
	if vary, set := p.ui.Slider("vary", p.labelledRow("Vary shades"), amounts, before.Vary, tooltip); set {
		s.Change("", func(next *scene.Scene) { next.Vary = math.Round(100*vary) / 100 })
	}
	p.colorRow("Background", pickedBackground, field{
		option: "background", placeholder: "as the theme", tooltip: "Type #rrggbb, or “none” to make exports transparent",
		unset: func(s *scene.Scene) { s.Background = "" },
	})
	p.colorRow("Outline", pickedOutline, field{
		option: "outline-color", placeholder: "dark blue", tooltip: "Type #rrggbb, or a colour name such as navy",
		unset: func(s *scene.Scene) { s.OutlineColor = "" },
	})
	if theme, ok := p.radio("theme", p.labelledRow("Theme"), scene.Themes(), p.session.Theme(), "Theme: "); ok {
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
		{Label: "auto", Tooltip: "Arrange the colours in an even pattern, so that neighbours differ"},
		{Label: "in order", Tooltip: "Use every colour in turn, exactly as listed"},
		{Label: "gradient", Tooltip: "Blended smoothly from the first colour to the last"},
	}
	now := p.session.Scene()
	if i := p.ui.RadioGroup("option deal", box, choices, slices.Index(scene.Deals(), now.Value("deal"))); i >= 0 {
		p.session.Propose(now.WithDeal(scene.Deals()[i]), "")
	}
}

// namedPalettes holds the built-in palettes. They are parsed once, since every frame shows them all.
var namedPalettes = sync.OnceValue(func() map[string]palette.Palette {
	all := map[string]palette.Palette{}
	for _, name := range palette.Names() {
		all[name], _ = palette.Parse(name)
	}
	return all
})

// colorsIn returns a copy of the colours that a scene's colouring takes from a palette.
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
			now.Deal = "" // named palettes are made for the automatic arrangement
		}
		p.session.Propose(now, "")
	}
}

// chips places the palette's colours one by one, to be picked, added and removed.
func (p *colorTab) chips(box canvas.Rect) {
	const fewest = 2
	u, now := p.ui, p.session.Scene()
	colors := colorsIn(now, now.Palette)
	p.picked = min(p.picked, len(colors)-1)
	more, fewer := box.CutRight(24), box.CutRight(24)
	shown := min(len(colors), maxChips)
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
	add := widget.Face{Icon: widget.Plus, Flat: true, Disabled: len(colors) >= maxChips}
	if u.Button("more colours", more, add, "Add a colour") {
		p.setColors(append(colors, canvas.Mix(colors[at], u.Theme.Ink, 0.3)))
		p.picked, p.classOf = len(colors), ""
	}
}

func hex(c canvas.Color) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func hexList(colors []canvas.Color) string {
	var list []string
	for _, c := range colors {
		list = append(list, hex(c))
	}
	return strings.Join(list, ",")
}

// setColors shows colours that the user has chosen, arranged so that every colour is used.
func (p *colorTab) setColors(colors []canvas.Color) {
	p.session.Change("", func(next *scene.Scene) {
		next.Palette = hexList(colors)
		next.Deal = cmp.Or(next.Deal, scene.DealOrder)
	})
}

func (p *colorTab) typedColors(box canvas.Rect) {
	const id = "option palette"
	s := p.session
	value := s.Scene().Value("palette")
	if slices.Contains(palette.Names(), value) {
		value = "" // A named palette is shown by its swatch instead.
	}
	p.ui.Field(id, box, value, "#264653,#e9c46a,…", "Tile colours, separated by commas", func(text string) bool {
		next, _ := s.Scene().Apply(map[string]string{"palette": cmp.Or(strings.TrimSpace(text), scene.Default().Palette)})
		if !slices.Contains(palette.Names(), next.Palette) {
			next.Deal = cmp.Or(next.Deal, scene.DealOrder)
		}
		return s.Propose(next, id)
	})
}

// colorOf returns the colour that a value of picked stands for.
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

func (p *colorTab) colorRow(label string, picked int, f field) {
	row := p.labelledRow(label)
	chip := row.CutLeft(34)
	row.CutLeft(4)
	if p.ui.Swatch("chip "+f.option, chip, []canvas.Color{p.colorOf(picked)}, p.picked == picked, "Change this colour") {
		p.picked = picked
	}
	p.field(f, row)
}

// savedPalettes places the field that saves the palette under a name, and the list of saved palettes.
func (p *colorTab) savedPalettes(box canvas.Rect) {
	const id = "palette name"
	u, s, now := p.ui, p.session, p.session.Scene()
	current := preferences.Palette{Colors: hexList(colorsIn(now, now.Palette)), Deal: now.Deal, Paint: now.Paint}
	saved := s.Preferences.Palettes
	chosen := slices.IndexFunc(saved, current.SameColors)
	if chosen >= 0 {
		current.Name = saved[chosen].Name
	}
	forget := widget.Face{Icon: widget.Minus, Flat: true, Disabled: chosen < 0}
	if u.Button("forget palette", box.CutRight(24), forget, "Remove this palette from your saved ones") {
		s.Preferences.Palettes = slices.Delete(slices.Clone(saved), chosen, chosen+1)
	}
	var choices []widget.Choice
	for _, own := range saved {
		choices = append(choices, widget.Choice{Label: typeset.Plain(own.Name)})
	}
	list := widget.Face{Text: "Saved", Flat: true, Disabled: choices == nil}
	if i := u.ComboBox("my palettes", box.CutRight(72), list, choices, chosen, "Your named palettes"); i >= 0 {
		s.Propose(saved[i].Apply(now), "")
	}
	save := func(name string) bool {
		current.Name = name
		if err := s.Preferences.AddPalette(current); err != nil {
			s.Complain(id, err)
			return false
		}
		s.Notify("Colours saved. To use them again, open the “Saved” list")
		if err := p.keeper.KeepPreferences(); err != nil {
			s.Complain(id, fmt.Errorf("these colours cannot be stored, and will be gone when the window closes: %w", err))
		}
		return true
	}
	u.TakesAnyScript(id)
	u.Field(id, box, current.Name, "a name", "To save these colours, type a name and press Enter", save)
}

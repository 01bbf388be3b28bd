package plane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lucasb-eyer/go-colorful"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/far"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Coloring sorts tiles into a ring of classes: a tile's class is its cone's
// base, plus PerRow for each row and PerColumn for each column.
type Coloring struct {
	Colors            []canvas.Color // one for each class
	PerRow, PerColumn int

	classes coloring.Classes
	look
	// means holds what the tiles of each class come to from afar, and ramp blurs them.
	means     []canvas.Color
	ramp      *far.Ramp
	highlight canvas.Color
	// unused lists the colours that were dealt to no class.
	unused []canvas.Color
	// banded keeps the last colouring made from this one, and its steps.
	banded *Coloring
	steps  int
}

// look is all of a scene that decides its tiles' colours.
type look struct {
	by            scene.Coloring
	palette, deal string
	paint         scene.Paint
	vary          float64
	extent        coloring.Extent
	// seamed is set if gaps and overlaps would be marked.
	seamed bool
}

func lookOf(s scene.Scene) look {
	l := look{by: s.Color, palette: s.Palette, deal: s.Deal, paint: s.Paint, vary: s.Vary, seamed: s.Custom()}
	if s.Deal == scene.DealGradient {
		l.extent = coloring.Extent{Rows: s.Rows, Radius: s.Disc}
	}
	return l
}

// colors returns the palette, which only the automatic deal may fill up.
func (l look) colors() (palette.Palette, error) {
	if l.deal == "" {
		return palette.Parse(l.palette)
	}
	return palette.ParseExactly(l.palette)
}

func newColoring(t *engine.Tiling, p palette.Palette, l look) *Coloring {
	classes := coloring.Named(string(l.by)).Sort(t, p)
	colors, seamed := classes.Colors, l.seamed && !t.Closed()
	if seamed {
		colors = clearOfSeamColors(colors)
	}
	c := &Coloring{PerRow: classes.PerRow, PerColumn: classes.PerColumn, classes: classes, look: l}
	period := c.dealOut(colors)
	c.highlight = canvas.Fade(palette.Highlight(classes.Highlight, colors[:min(period, len(colors))]), 0.88)
	if seamed {
		c.highlight = canvas.Fade(palette.TileInk(), 0.6)
	}
	for i, color := range colors {
		if l.deal != scene.DealGradient && !slices.Contains(c.Colors, color) {
			c.unused = append(c.unused, classes.Colors[i])
		}
	}
	c.Colors = slices.Clone(c.Colors)
	for class, color := range l.paint.Colors() {
		if class < len(c.Colors) {
			c.Colors[class], period = color, len(c.Colors)
		}
	}
	c.blur(period)
	return c
}

// dealOut colours the classes, and returns the length of their pattern.
func (c *Coloring) dealOut(colors []canvas.Color) (period int) {
	switch {
	case c.deal == "" || c.classes.Own:
		c.Colors, period = c.classes.Deal(colors)
	case c.deal == scene.DealOrder:
		c.Colors, period = c.classes.InOrder(colors)
	default:
		c.classes, c.Colors = c.classes.Graded(colors, c.extent)
		period = len(c.Colors)
	}
	return period
}

// blur prepares the colours for the far filter.
func (c *Coloring) blur(period int) {
	c.means = meanShades(c.Colors, c.vary)
	pattern := c.means
	if c.classes.Map != nil {
		period = min(coloring.PatternColors, len(pattern))
		pattern = pattern[:period] // the other colours are too rare to see from afar
	}
	c.ramp = far.NewRamp(pattern, period)
}

// UnusedColors says which colours of a palette of the user's own the picture leaves out, or is empty.
func (p *Picture) UnusedColors() string {
	own, err := palette.ParseExactly(p.scene.Palette)
	if err != nil || slices.Contains(palette.Names(), p.scene.Palette) {
		return ""
	}
	var left []string
	for _, c := range own.Other {
		if !slices.Contains(p.Coloring.classes.Colors, c) || slices.Contains(p.Coloring.unused, c) {
			left = append(left, fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B))
		}
	}
	switch {
	case left == nil:
		return ""
	case len(left) == len(own.Other):
		return "this colouring has colours of its own, and uses none of your palette"
	}
	return fmt.Sprintf("this colouring uses %d of your %d colours, and leaves out %s",
		len(own.Other)-len(left), len(own.Other), strings.Join(left, ", "))
}

// gathered returns the colouring with its arms gathered into bands by some steps.
func (c *Coloring) gathered(steps int) *Coloring {
	if steps == 0 {
		return c
	}
	if c.steps != steps {
		banded := *c
		banded.banded = nil
		banded.Colors = gathered(c.Colors, steps)
		banded.blur(len(banded.Colors))
		banded.ramp.Period /= bands / 3 // three colours in turn
		c.banded, c.steps = &banded, steps
	}
	return c.banded
}

// clearOfSeamColors turns yellows, reds and the oranges between them into greys, so
// that no tile can be taken for a gap or an overlap.
func clearOfSeamColors(colors []canvas.Color) []canvas.Color {
	const pink, lime = 340, 125 // hues in OKLCH
	cool := slices.Clone(colors)
	for i, c := range colors {
		converted, _ := colorful.MakeColor(c)
		lightness, _, hue := converted.OkLch()
		if hue > pink || hue < lime {
			grey, _, _ := colorful.OkLch(lightness, 0, 0).Clamped().RGB255()
			cool[i] = canvas.Color{R: grey, G: grey, B: grey, A: 255}
		}
	}
	return cool
}

// Base returns the class of row 0, column 0 of a cone.
func (c *Coloring) Base(cone *engine.Cone) int { return c.classes.Base(cone) }

func (c *Coloring) class(cone *engine.Cone, row, column int) int {
	if c.classes.Map != nil {
		return c.classes.Map.Class(cone, row, column)
	}
	if c.classes.Rings != nil {
		return c.classes.Rings.Ring(cone, row, column) % len(c.Colors)
	}
	class := (c.Base(cone) + c.PerRow*row + c.PerColumn*column) % len(c.Colors)
	if class < 0 {
		class += len(c.Colors)
	}
	return class
}

// fill returns a tile's colour. Varied is how far, from 0 to 1, it has its own shade and not its class's mean.
func (c *Coloring) fill(cone *engine.Cone, row, column int, varied float64) canvas.Color {
	class := c.class(cone, row, column)
	if c.vary == 0 {
		return c.Colors[class]
	}
	return canvas.Mix(c.means[class], shaded(c.Colors[class], shadeOf(cone, row, column), c.vary), varied)
}

func (c *Coloring) name(class int) string { return fmt.Sprintf("%s-%d", c.classes.Group, class) }

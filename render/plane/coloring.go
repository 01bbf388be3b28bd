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
)

// Coloring sorts tiles into a ring of classes: a tile's class is its cone's
// base, plus PerRow for each row and PerColumn for each column.
type Coloring struct {
	Colors            []canvas.Color // one for each class
	PerRow, PerColumn int

	classes   coloring.Classes
	ramp      *far.Ramp
	highlight canvas.Color
	// unused lists the colours that were dealt to no class.
	unused []canvas.Color
	// banded keeps the last colouring made from this one, and its steps.
	banded *Coloring
	steps  int
}

func newColoring(classes coloring.Classes, seamed bool) *Coloring {
	colors := classes.Colors
	if seamed {
		colors = clearOfSeamColors(colors)
	}
	ring, period := classes.Deal(colors)
	highlight := canvas.Fade(palette.Highlight(classes.Highlight, colors[:period]), 0.88)
	if seamed {
		highlight = canvas.Fade(palette.TileInk(), 0.6)
	}
	var unused []canvas.Color
	for i, c := range colors {
		if !slices.Contains(ring, c) {
			unused = append(unused, classes.Colors[i])
		}
	}
	pattern := ring
	if classes.Map != nil {
		pattern = ring[:period] // the other colours are too rare to see from afar
	}
	return &Coloring{
		Colors:    ring,
		PerRow:    classes.PerRow,
		PerColumn: classes.PerColumn,
		classes:   classes,
		ramp:      far.NewRamp(pattern, period),
		highlight: highlight,
		unused:    unused,
	}
}

// UnusedColors says which colours of a palette of the user's own the picture leaves out, or is empty.
func (p *Picture) UnusedColors() string {
	own, err := palette.Parse(p.scene.Palette)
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
		banded.ramp = far.NewRamp(banded.Colors, len(banded.Colors))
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
	class := (c.Base(cone) + c.PerRow*row + c.PerColumn*column) % len(c.Colors)
	if class < 0 {
		class += len(c.Colors)
	}
	return class
}

func (c *Coloring) name(class int) string { return fmt.Sprintf("%s-%d", c.classes.Group, class) }

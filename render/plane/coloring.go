package plane

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/lucasb-eyer/go-colorful"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/far"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Coloring divides tiles into classes, each of one colour. In most colourings a tile's class is its cone's Base, plus
// PerRow for each row and PerColumn for each column, modulo the number of colours.
type Coloring struct {
	Colors            []canvas.Color // one for each class
	PerRow, PerColumn int

	scheme  coloring.Scheme
	classes coloring.Classes
	colorKey
	// means holds the mean colour of each class's tiles, which shows from afar. ramp blurs those colours, and is
	// built when a far picture first needs it.
	means     []canvas.Color
	ramp      func() *far.Ramp
	highlight canvas.Color
	// unused lists the colours that were dealt to no class.
	unused []canvas.Color
	// banded caches the last result of withBands, and steps is the argument that gave it.
	banded *Coloring
	steps  int
}

// colorKey is the fields of a scene that decide its tiles' colours.
type colorKey struct {
	by            scene.Coloring
	palette, deal string
	paint         scene.Paint
	vary          float64
	// rows and radius are the size of a patch, which only a gradient depends on.
	rows   int
	radius float64
	// seamed is set if gaps and overlaps would be marked.
	seamed bool
}

func colorKeyOf(s scene.Scene) colorKey {
	k := colorKey{by: s.Color, palette: s.Palette, deal: s.Deal, paint: s.Paint, vary: s.Vary, seamed: s.Custom()}
	if s.Deal == scene.DealGradient {
		k.rows, k.radius = s.Rows, s.Disc
	}
	return k
}

// colors parses the palette. Only the automatic deal may add colours to a short palette.
func (k colorKey) colors() (palette.Palette, error) {
	if k.deal == "" {
		return palette.Parse(k.palette)
	}
	return palette.ParseExactly(k.palette)
}

func newColoring(t *engine.Tiling, p palette.Palette, k colorKey) *Coloring {
	scheme := coloring.Named(string(k.by))
	classes := scheme.Classify(t, p)
	colors, seamed := classes.Colors, k.seamed && !t.Closed()
	if seamed {
		colors = clearOfSeamColors(colors)
	}
	c := &Coloring{PerRow: classes.PerRow, PerColumn: classes.PerColumn, scheme: scheme, classes: classes, colorKey: k}
	period := c.assignColors(colors)
	c.highlight = canvas.Fade(palette.Highlight(classes.Highlight, colors[:min(period, len(colors))]), 0.88)
	if seamed {
		c.highlight = canvas.Fade(palette.TileInk(), 0.6)
	}
	for i, color := range colors {
		if k.deal != scene.DealGradient && !slices.Contains(c.Colors, color) {
			c.unused = append(c.unused, classes.Colors[i])
		}
	}
	c.Colors = slices.Clone(c.Colors)
	for class, color := range k.paint.Colors() {
		if class < len(c.Colors) {
			c.Colors[class], period = color, len(c.Colors)
		}
	}
	c.makeRamp(period, 1)
	return c
}

// assignColors gives each class its colour, and returns the length of their pattern.
func (c *Coloring) assignColors(colors []canvas.Color) (period int) {
	switch {
	case c.deal == "" || c.classes.FixedColors:
		c.Colors, period = c.classes.Deal(colors)
	case c.deal == scene.DealOrder:
		c.Colors, period = c.classes.InOrder(colors)
	default:
		c.classes, c.Colors = c.classes.Gradient(colors, c.rows, c.radius)
		period = len(c.Colors)
	}
	return period
}

// makeRamp prepares the colours for package far. Their pattern is period colours long. Seen from afar, it repeats
// turns times within that length.
func (c *Coloring) makeRamp(period int, turns float64) {
	c.means = meanTones(c.Colors, c.vary)
	pattern := c.means
	if c.classes.Map != nil {
		period = min(coloring.PatternColors, len(pattern))
		pattern = pattern[:period] // the other colours are too rare to see from afar
	}
	c.ramp = sync.OnceValue(func() *far.Ramp {
		ramp := far.NewRamp(pattern, period)
		ramp.Period /= turns
		return ramp
	})
}

// UnusedColors returns a warning that names the colours of the user's own palette that the picture leaves out. It
// returns "" if there are none.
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

// MergedArms returns a warning if dealing the colours in order gives two neighbouring arms the same colour, so that the
// tiling seems to have fewer arms than it does. Otherwise it returns nil.
func (p *Picture) MergedArms() *advice.Problem {
	c := p.Coloring
	if c.deal != scene.DealOrder || !c.classes.Arms || len(c.Colors) < 2 {
		return nil
	}
	for arm, color := range c.Colors {
		if color == c.Colors[(arm+1)%len(c.Colors)] {
			cause := fmt.Sprintf("two arms of one colour touch, so the %d arms look like fewer", len(c.Colors))
			return advice.New(cause, advice.Set("deal", scene.DealAuto))
		}
	}
	return nil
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

// fill returns a tile's colour. variation is how far, from 0 to 1, it has its own tone and not its class's mean.
func (c *Coloring) fill(cone *engine.Cone, row, column int, variation float64) canvas.Color {
	class := c.classes.Of(cone, row, column)
	if c.vary == 0 {
		return c.Colors[class]
	}
	return canvas.Mix(c.means[class], toned(c.Colors[class], toneOf(cone, row, column), c.vary), variation)
}

func (c *Coloring) name(class int) string { return fmt.Sprintf("%s-%d", c.classes.Group, class) }

// A scene's Vary gives each tile a lighter or darker tone of its class's colour, chosen by a hash of its address.
const (
	tones = 16
	// maxToneShift is how far the lightest and the darkest tone lie from the colour, on a scale of 0 to 255.
	maxToneShift = 44
)

// toneOf returns the number of a tile's tone, which looks random.
func toneOf(cone *engine.Cone, row, column int) int {
	const odd = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	var mixed uint64
	for _, part := range [...]int{cone.Wedge, cone.Part, row, column, 0} {
		mixed = (mixed ^ mixed>>29 + uint64(part) + 1) * odd
	}
	return int(mixed >> 32 % tones)
}

func toned(c canvas.Color, tone int, vary float64) canvas.Color {
	by := vary * maxToneShift * (2*float64(tone)/(tones-1) - 1)
	moved := func(v uint8) uint8 { return uint8(max(0, min(255, float64(v)+by+0.5))) }
	return canvas.Color{R: moved(c.R), G: moved(c.G), B: moved(c.B), A: c.A}
}

// meanTones returns the mean of each colour's tones. Near white or black it is not the colour itself.
func meanTones(colors []canvas.Color, vary float64) []canvas.Color {
	if vary == 0 {
		return colors
	}
	means := make([]canvas.Color, len(colors))
	for i, c := range colors {
		r, g, b := tones/2, tones/2, tones/2
		for tone := range tones {
			one := toned(c, tone, vary)
			r, g, b = r+int(one.R), g+int(one.G), b+int(one.B)
		}
		means[i] = canvas.Color{R: uint8(r / tones), G: uint8(g / tones), B: uint8(b / tones), A: c.A}
	}
	return means
}

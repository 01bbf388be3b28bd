package palette

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/lucasb-eyer/go-colorful"

	"krinkle/assets"
	"krinkle/render/canvas"
	"krinkle/render/internal/colortext"
)

// Palette holds three lists of colours: for the counter-clockwise arms, for the clockwise
// arms, and for every other colouring. Any prefix of a list looks good alone.
type Palette struct{ CCW, CW, Other []canvas.Color }

// Entry is a named palette as text. A list that is left out is the same as CCW.
type Entry struct{ Name, About, CCW, CW, Other string }

// Named returns the built-in palettes. The result must not be changed.
var Named = sync.OnceValue(func() (entries []Entry) {
	if err := json.Unmarshal([]byte(assets.Palettes), &entries); err != nil {
		panic("palette: the built-in palettes are damaged: " + err.Error())
	}
	return entries
})

// builtIn returns the built-in palettes by name. They are parsed once, since every check of a scene needs a palette.
var builtIn = sync.OnceValue(func() map[string]Palette {
	palettes := map[string]Palette{}
	for _, e := range Named() {
		p, err := e.parse()
		if err != nil {
			panic("palette: the built-in palettes are damaged: " + err.Error())
		}
		palettes[e.Name] = p
	}
	return palettes
})

// Names lists the built-in palettes.
func Names() (names []string) {
	for _, e := range Named() {
		names = append(names, e.Name)
	}
	return names
}

const maxColors = 32

// Parse reads the name of a palette, or a list of colours. It extends a shorter list to three colours.
func Parse(text string) (Palette, error) {
	p, err := ParseExactly(text)
	if err != nil {
		return p, err
	}
	return Palette{CCW: atLeastThree(p.CCW), CW: atLeastThree(p.CW), Other: atLeastThree(p.Other)}, nil
}

// ParseExactly is [Parse], but leaves a list of one or two colours as it is.
func ParseExactly(text string) (Palette, error) {
	if p, ok := builtIn()[text]; ok {
		return Palette{CCW: slices.Clone(p.CCW), CW: slices.Clone(p.CW), Other: slices.Clone(p.Other)}, nil
	}
	p, err := Entry{CCW: text}.parse()
	if err != nil && !strings.ContainsAny(text, "#,(- ") && !errors.Is(err, colortext.ErrTransparent) {
		err = fmt.Errorf(`%.40q is not a palette: use %s, or colours such as "#264653,#e9c46a,#e76f51"`,
			text, strings.Join(Names(), ", "))
	}
	return p, err
}

func (e Entry) parse() (Palette, error) {
	ccw, errCCW := parseList(e.CCW)
	cw, errCW := parseList(cmp.Or(e.CW, e.CCW))
	other, errOther := parseList(cmp.Or(e.Other, e.CCW))
	return Palette{CCW: ccw, CW: cw, Other: other}, cmp.Or(errCCW, errCW, errOther)
}

func parseList(text string) ([]canvas.Color, error) {
	list, err := colortext.List(text)
	if err != nil {
		return nil, err
	}
	if len(list) > maxColors {
		return nil, fmt.Errorf("the palette has %d colours: use at most %d", len(list), maxColors)
	}
	colors := make([]canvas.Color, len(list))
	for i, hex := range list {
		colors[i] = fromHex(hex)
	}
	return colors, nil
}

// ParseColor reads an opaque colour: #rrggbb or #rgb, where the # may be left out,
// rgb(r, g, b), or a name of CSS.
func ParseColor(text string) (canvas.Color, error) {
	hex, err := colortext.One(text)
	if err != nil {
		return canvas.Color{}, err
	}
	return fromHex(hex), nil
}

// fromHex reads a well-formed #rgb or #rrggbb.
func fromHex(hex string) canvas.Color {
	parsed, _ := colorful.Hex(hex)
	return opaque(parsed)
}

func opaque(c colorful.Color) canvas.Color {
	r, g, b := c.Clamped().RGB255()
	return canvas.Color{R: r, G: g, B: b, A: 255}
}

func toColorful(c canvas.Color) colorful.Color {
	converted, _ := colorful.MakeColor(c)
	return converted
}

// Lightness returns the perceived lightness of a colour, from 0 to 1.
func Lightness(c canvas.Color) float64 {
	l, _, _ := toColorful(c).OkLch()
	return l
}

// atLeastThree adds colours in OKLCH, since an odd cycle needs three: a lighter
// or darker shade of a single colour, and the blend of a pair.
func atLeastThree(colors []canvas.Color) []canvas.Color {
	first := toColorful(colors[0])
	if len(colors) == 1 {
		l, chroma, hue := first.OkLch()
		l += 0.35
		if l > 0.97 {
			l -= 0.65
		}
		colors = append(colors, opaque(colorful.OkLch(l, chroma*0.6, hue)))
	}
	if len(colors) == 2 {
		colors = append(colors, opaque(first.BlendOkLch(toColorful(colors[1]), 0.5)))
	}
	return colors
}

// Blend returns count colours, evenly spaced along a gradient through the stops, in OKLab.
func Blend(stops []canvas.Color, count int) []canvas.Color {
	blend := make([]canvas.Color, count)
	for i := range blend {
		whole, fraction := math.Modf(float64(i*(len(stops)-1)) / float64(max(1, count-1)))
		blend[i] = stops[int(whole)]
		if fraction > 0 {
			blend[i] = opaque(toColorful(blend[i]).BlendOkLab(toColorful(stops[int(whole)+1]), fraction))
		}
	}
	return blend
}

// Cycle colours a ring of count classes from at least three colours, so that no
// two neighbours are alike, and returns the length of the pattern. It prefers a
// pattern that divides the ring evenly, which keeps a tiling's symmetry.
func Cycle(colors []canvas.Color, count int) (ring []canvas.Color, period int) {
	period, short := min(count, len(colors)), 0
	for period >= 3 && count%period != 0 {
		period--
	}
	if count > 2 && period < 3 {
		// Mix in some patterns that are one colour short.
		for period = len(colors); ; period-- {
			short = (period - count%period) % period
			if short*(period-1) <= count {
				break
			}
		}
	}
	for i := 0; len(ring) < count; i++ {
		if i < short {
			ring = append(ring, colors[:period-1]...)
		} else {
			ring = append(ring, colors[:period]...)
		}
	}
	return ring, period
}

// Highlight returns a colour that stands out among other colours: the preferred
// colour if it does, or else a darker shade of it, gold or magenta.
func Highlight(preferred canvas.Color, among []canvas.Color) (best canvas.Color) {
	const distinct = 0.19 // a distance in OKLab
	farthest := -1.0
	darker := canvas.Mix(preferred, rgb(0x701000), 0.3)
	for _, candidate := range []canvas.Color{preferred, darker, rgb(0xffd000), rgb(0xe6198c)} {
		nearest := math.Inf(1)
		l, a, b := toColorful(candidate).OkLab()
		for _, c := range among {
			cl, ca, cb := toColorful(c).OkLab()
			nearest = min(nearest, math.Hypot(l-cl, math.Hypot(a-ca, b-cb)))
		}
		if nearest >= distinct {
			return candidate
		} else if nearest > farthest {
			best, farthest = candidate, nearest
		}
	}
	return best
}

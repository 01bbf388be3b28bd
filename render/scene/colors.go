package scene

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/internal/colortext"
	"krinkle/render/palette"
)

// canonicalPalette returns a palette's name or list of colours in the one spelling that every release and every shell
// can read. Other text is left as it is, for Validate to explain.
func canonicalPalette(text string) string {
	name := strings.Replace(strings.ToLower(strings.Join(strings.Fields(normalize(text)), "")), "gray", "grey", 1)
	if slices.Contains(palette.Names(), name) {
		return name
	}
	colors, err := colortext.List(normalize(text))
	if err != nil {
		return text
	}
	return strings.Join(colors, ",")
}

// canonicalColor returns a colour in hexadecimal, or "none". Other text is only trimmed, for Validate to explain.
func canonicalColor(text string) string {
	hex, err := colortext.One(normalize(text))
	switch {
	case errors.Is(err, colortext.ErrTransparent):
		return "none"
	case err != nil:
		return strings.TrimSpace(text)
	}
	return hex
}

// withCanonicalColors respells the colours of a file that are not valid as they stand.
func (s Scene) withCanonicalColors() Scene {
	if _, err := palette.Parse(s.Palette); err != nil {
		s.Palette = canonicalPalette(s.Palette)
	}
	if _, err := palette.ParseColor(s.OutlineColor); err != nil {
		s.OutlineColor = canonicalColor(s.OutlineColor)
	}
	if _, err := palette.ParseColor(s.Background); err != nil {
		s.Background = canonicalColor(s.Background)
	}
	return s
}

// The deals, which are the rules for assigning a palette's colours to a colouring's classes (its groups of tiles).
// A scene stores DealAuto as the empty string.
const (
	DealAuto     = "auto"
	DealOrder    = "order"
	DealGradient = "gradient"
)

// Deals lists the rules for assigning a palette's colours to classes.
func Deals() []string { return []string{DealAuto, DealOrder, DealGradient} }

// WithDeal returns the scene with one of the [Deals].
func (s Scene) WithDeal(name string) Scene {
	s.Deal = name
	if name == DealAuto {
		s.Deal = ""
	}
	return s
}

// Paint overrides the colours of chosen classes, as in "0:#ff0000,7:#000080".
type Paint string

const maxPainted = 100

// Colors returns the colour of each painted class, or nil if the text is invalid.
func (p Paint) Colors() map[int]canvas.Color {
	colors, _ := p.parse()
	return colors
}

// paintedClass begins an entry of a list: the number of a class, before its colour.
var paintedClass = regexp.MustCompile(`(?:^|[\s,;]+)(\d+)\s*[:=]`)

func (p Paint) parse() (map[int]canvas.Color, error) {
	colors, text := map[int]canvas.Color{}, strings.Trim(normalize(string(p)), ",; ")
	starts := paintedClass.FindAllStringSubmatchIndex(text, -1)
	damaged := func(entry string) error {
		return fmt.Errorf(`%.30q is not a class and its colour: write them as in "0:red,7:#000080"`, entry)
	}
	if text != "" && (starts == nil || starts[0][0] != 0) {
		return nil, damaged(text)
	}
	for i, start := range starts {
		end := len(text)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		class, errClass := strconv.Atoi(text[start[2]:start[3]])
		color, errColor := palette.ParseColor(text[start[1]:end])
		if errClass != nil || errColor != nil {
			return nil, damaged(text[start[2]:end])
		}
		colors[class] = color
		if len(colors) > maxPainted {
			return nil, fmt.Errorf("there are too many classes: use at most %d", maxPainted)
		}
	}
	return colors, nil
}

// PaintOf returns the paint that gives each class in the map its colour.
func PaintOf(colors map[int]canvas.Color) Paint {
	var entries []string
	for _, class := range slices.Sorted(maps.Keys(colors)) {
		c := colors[class]
		entries = append(entries, fmt.Sprintf("%d:#%02x%02x%02x", class, c.R, c.G, c.B))
	}
	return Paint(strings.Join(entries, ","))
}

func parsePaint(text string) (Paint, error) {
	colors, err := Paint(text).parse()
	return PaintOf(colors), err
}

// Colors returns the theme, and the background, which may be transparent. A
// custom background takes the theme that can be read on it.
func (s Scene) Colors() (theme palette.Theme, background canvas.Color) {
	own, err := palette.ParseColor(s.Background)
	theme = palette.Light()
	if err == nil && palette.Lightness(own) < 0.55 || err != nil && s.Theme == "dark" {
		theme = palette.Dark()
	}
	if err == nil {
		theme.Paper = own
	}
	if s.Background == "none" {
		return theme, canvas.Color{}
	}
	return theme, theme.Paper
}

// Ink returns the colour of the tiles' outlines.
func (s Scene) Ink() canvas.Color {
	if own, err := palette.ParseColor(s.OutlineColor); err == nil {
		return own
	}
	return palette.TileInk()
}

package scene

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// The ways in which a palette meets the classes. In a scene, the first is left empty.
const (
	DealAuto     = "auto"
	DealOrder    = "order"
	DealGradient = "gradient"
)

// Deals lists them.
func Deals() []string { return []string{DealAuto, DealOrder, DealGradient} }

// WithDeal returns the scene with one of them.
func (s Scene) WithDeal(name string) Scene {
	s.Deal = name
	if name == DealAuto {
		s.Deal = ""
	}
	return s
}

// Paint gives some classes colours of their own, as in "0:#ff0000,7:#000080".
type Paint string

const mostPainted = 100

// Colors returns each painted class's colour, or none if the text is damaged.
func (p Paint) Colors() map[int]canvas.Color {
	colors, _ := p.parse()
	return colors
}

func (p Paint) parse() (map[int]canvas.Color, error) {
	colors := map[int]canvas.Color{}
	for entry := range strings.FieldsFuncSeq(fold(string(p)), func(r rune) bool { return r == ',' || r == ';' }) {
		number, name, _ := strings.Cut(entry, ":")
		class, errClass := strconv.Atoi(strings.TrimSpace(number))
		color, errColor := palette.ParseColor(strings.TrimSpace(name))
		if errClass != nil || errColor != nil || class < 0 {
			return nil, fmt.Errorf(`%.30q is not a class and its colour: write them as in "0:red,7:#000080"`, entry)
		}
		if colors[class] = color; len(colors) > mostPainted {
			return nil, fmt.Errorf("there are too many classes: use at most %d", mostPainted)
		}
	}
	return colors, nil
}

// PaintOf writes the colours of some classes.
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

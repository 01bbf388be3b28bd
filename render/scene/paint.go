package scene

import (
	"fmt"
	"maps"
	"regexp"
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

// paintedClass begins an entry of a list: the number of a class, before its colour.
var paintedClass = regexp.MustCompile(`(?:^|[\s,;]+)(\d+)\s*[:=]`)

func (p Paint) parse() (map[int]canvas.Color, error) {
	colors, text := map[int]canvas.Color{}, strings.Trim(fold(string(p)), ",; ")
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

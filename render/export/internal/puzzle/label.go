package puzzle

import (
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// glyphs holds one open stroke for each character of a number or a sheet's label, as the digits of x and y on a
// grid 4 wide and 8 high.
var glyphs = map[rune]string{
	'0': "18 07 01 10 30 41 47 38 18", '1': "16 38 30", '2': "07 18 38 47 45 01 00 40",
	'3': "07 18 38 47 45 34 24 34 43 41 30 10 01", '4': "30 38 02 42", '5': "48 08 05 35 44 41 30 10 01",
	'6': "47 38 18 07 01 10 30 41 44 35 15 04", '7': "08 48 10", '8': "14 05 07 18 38 47 45 34 14 03 01 10 30 41 43 34",
	'9': "01 10 30 41 47 38 18 07 04 13 33 44", '/': "00 48",
	'A': "00 28 40 33 13", 'B': "04 34 45 47 38 08 00 30 41 43 34", 'C': "47 38 18 07 01 10 30 41",
	'D': "00 08 28 46 42 20 00", 'E': "48 08 04 34 04 00 40", 'F': "48 08 04 34 04 00", 'H': "08 00 04 44 48 40",
	'S': "47 38 18 07 05 14 34 43 41 30 10 01", 'T': "08 48 28 20", '#': "11 17 15 05 45 35 37 31 33 43 03",
}

// The grid of a glyph: its size, and the step to the next.
const glyphWidth, glyphHeight, glyphAdvance = 4, 8, 6

// Text returns the strokes of a text of some height, from its lower left corner. It leaves a space for any character
// that has no glyph.
func Text(text string, corner engine.Point, height float64) (strokes [][]engine.Point) {
	for i, char := range text {
		var stroke []engine.Point
		for xy := range strings.FieldsSeq(glyphs[char]) {
			p := engine.Point{X: float64(glyphAdvance*i) + float64(xy[0]-'0'), Y: float64(xy[1] - '0')}
			stroke = append(stroke, corner.Add(p.Scale(height/glyphHeight)))
		}
		if stroke != nil {
			strokes = append(strokes, stroke)
		}
	}
	return strokes
}

// Label returns the strokes of a text, upright in the widest part of an outline, and at most so high.
// An underline, if it is asked for, is the last stroke.
func Label(outline []engine.Point, text string, maxHeight float64, underlined bool) [][]engine.Point {
	drop := 0.0 // from the text to its underline, on the grid
	if underlined {
		drop = 2
	}
	middle, radius := inscribedCircle(outline)
	size := engine.Point{X: glyphAdvance*float64(len(text)-1) + glyphWidth, Y: glyphHeight + drop}
	scale := min(maxHeight/glyphHeight, 0.85*radius/(size.Len()/2))
	corner := middle.Sub(size.Scale(scale / 2))
	strokes := Text(text, corner.Add(engine.Point{Y: drop * scale}), glyphHeight*scale)
	if underlined {
		strokes = append(strokes, []engine.Point{corner, corner.Add(engine.Point{X: size.X * scale})})
	}
	return strokes
}

// inscribedCircle returns a large circle within an outline. It crosses the outline with some horizontal lines, and
// tries the middle of each stretch that lies inside.
func inscribedCircle(outline []engine.Point) (middle engine.Point, radius float64) {
	const lines = 24
	bounds := canvas.Bounds(outline)
	for line := range lines {
		y := bounds.Y + bounds.H*(float64(line)+0.5)/lines
		crossings := crossingsAt(outline, y)
		for i := 0; i+1 < len(crossings); i += 2 {
			if (crossings[i+1]-crossings[i])/2 <= radius {
				continue
			}
			p := engine.Point{X: (crossings[i] + crossings[i+1]) / 2, Y: y}
			if clearance := distanceTo(outline, p); clearance > radius {
				middle, radius = p, clearance
			}
		}
	}
	return middle, radius
}

// crossingsAt returns where an outline crosses a horizontal line, from left to right.
func crossingsAt(outline []engine.Point, y float64) (xs []float64) {
	for i, a := range outline {
		if b := outline[(i+1)%len(outline)]; (a.Y > y) != (b.Y > y) {
			xs = append(xs, a.X+(b.X-a.X)*(y-a.Y)/(b.Y-a.Y))
		}
	}
	slices.Sort(xs)
	return xs
}

func distanceTo(outline []engine.Point, p engine.Point) float64 {
	least := math.Inf(1)
	for i, a := range outline {
		v := p.Nearest(a, outline[(i+1)%len(outline)]).Sub(p)
		least = min(least, v.Dot(v))
	}
	return math.Sqrt(least)
}

// RigidMotion returns the rotation and translation that have taken one outline to another.
func RigidMotion(from, to []engine.Point) func(engine.Point) engine.Point {
	a, b := from[len(from)/2].Sub(from[0]), to[len(to)/2].Sub(to[0])
	turn := engine.Point{X: a.Dot(b), Y: a.Cross(b)}.Scale(1 / a.Dot(a))
	return func(p engine.Point) engine.Point { return to[0].Add(p.Sub(from[0]).Rotate(turn)) }
}

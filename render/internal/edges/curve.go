// Package edges lays one curve along every edge of a tiling.
//
// Both tiles that share an edge agree on its direction, so any curve laid along that
// direction keeps the tiling, for as long as each outline stays simple. The exception is
// the central edge of two sectors, which needs a curve that a half turn leaves unchanged.
package edges

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

type point = engine.Point

// Kind is a family of curves, one for each height. A curve runs from (0, 0) to (1, 0),
// and unless it is drawn stays in the disc on that diameter. The zero value is straight.
type Kind struct {
	Name string
	// Usual is a height that looks well, and Most the greatest on either side.
	Usual, Most float64
	chain       func(height float64) []point
	// turns is set if a half turn leaves the curve unchanged.
	turns bool
	// A drawn curve may stray beyond that disc, and lies within over of its edge.
	beyond, over float64
}

// Kinds lists the kinds other than straight and drawn.
func Kinds() []Kind {
	return []Kind{
		{Name: "arc", Usual: 0.16, Most: 0.5, chain: arc},
		{Name: "wave", Usual: 0.11, Most: 0.4, chain: wave, turns: true},
		{Name: "jigsaw", Usual: 0.34, Most: 0.5, chain: jigsaw},
	}
}

// Within returns the height that looks well where there is room up to a limit, on either side.
func (k Kind) Within(limit float64) float64 {
	const share = 0.8 // of the room, so that no piece is left with a thread
	if k.Name == Drawn {
		return limit // which a morph must reach without a jump
	}
	return max(-k.Usual, min(k.Usual, share*limit))
}

// Of returns the kind with a name, and if that is drawn, through some points. Any other name is straight.
func Of(name string, points []engine.Point) Kind {
	if name == Drawn {
		return drawn(points)
	}
	for _, k := range Kinds() {
		if k.Name == name {
			return k
		}
	}
	return Kind{}
}

// Straight reports whether the kind has no curves.
func (k Kind) Straight() bool { return k.chain == nil }

// mirrored completes the left half of a chain with its mirror image.
func mirrored(half []point) []point {
	for i := len(half) - 2; i >= 0; i-- {
		half = append(half, point{X: 1 - half[i].X, Y: half[i].Y})
	}
	return half
}

// doubled returns a chain at half its size, followed by that turned about (1/2, 0).
func doubled(chain []point) (both []point) {
	for _, p := range chain {
		both = append(both, p.Scale(0.5))
	}
	for i := len(chain) - 2; i >= 0; i-- {
		both = append(both, point{X: 1}.Sub(both[i]))
	}
	return both
}

// arc is a circle's.
func arc(height float64) []point {
	angle := 2 * math.Atan(2*height)
	handle := 2 * math.Tan(angle/4) / (3 * math.Sin(angle))
	return mirrored([]point{{}, engine.Unit(angle).Scale(handle), {X: 0.5 - handle, Y: height}, {X: 0.5, Y: height}})
}

// wave has the slopes of a sine at every quarter.
func wave(height float64) []point {
	top := 2 * height // before it is halved
	return doubled(mirrored([]point{{}, {X: 1.0 / 6, Y: top * math.Pi / 6}, {X: 1.0 / 3, Y: top}, {X: 0.5, Y: top}}))
}

// knob is the left half of a jigsaw's, from the shoulder by the neck to the top.
var knob = []point{
	{X: -0.56},
	{X: -0.32}, {X: -0.2, Y: 0.07}, {X: -0.24, Y: 0.23},
	{X: -0.27, Y: 0.35}, {X: -0.43, Y: 0.43}, {X: -0.43, Y: 0.62},
	{X: -0.43, Y: 0.85}, {X: -0.23, Y: 1}, {Y: 1},
}

func jigsaw(height float64) []point {
	size := math.Abs(height)
	shoulder := 0.5 + size*knob[0].X
	half := []point{{}, {X: shoulder / 3}, {X: 2 * shoulder / 3}}
	for _, p := range knob {
		half = append(half, point{X: 0.5 + size*p.X, Y: height * p.Y})
	}
	return mirrored(half)
}

// Way is how an outline passes along an edge.
type Way uint8

// The ways.
const (
	Forward Way = iota
	Backward
	Central
)

// Reversed returns the way of an outline that passes in the other direction.
func (w Way) Reversed() Way { return [...]Way{Backward, Forward, Central}[w] }

// Fine is how far a polyline strays from its curve, in edge lengths.
const Fine = 0.0008

// Curve is one curve of a kind. The zero value is straight.
type Curve struct {
	plain, central []point
	// Uneven is set if the central edge differs from the others.
	Uneven bool
	// On a unit edge, the curve lies within Bulge of the edge, and within Beyond of the disc on it.
	Bulge, Beyond float64
}

// Curve returns the kind's curve of a height. With no height it is straight.
func (k Kind) Curve(height float64) Curve {
	if k.Straight() || math.Abs(height) < 1e-9 {
		return Curve{}
	}
	c := Curve{plain: k.chain(height), Uneven: !k.turns, Bulge: max(math.Abs(height), k.over), Beyond: k.beyond}
	c.central = c.plain
	if c.Uneven {
		c.central = doubled(c.plain)
	}
	return c
}

// Straight reports whether edges are left as they are.
func (c Curve) Straight() bool { return c.plain == nil }

// line returns the curve as a polyline.
func (c Curve) line(central bool) []point {
	if central {
		return canvas.Flatten(nil, c.central, false, Fine)
	}
	return canvas.Flatten(nil, c.plain, false, Fine)
}

// Lines returns the curve on the edge from (0, 0) to (1, 0) for each [Way], as few points
// between those two that keep within some distance of it.
func (c Curve) Lines(within float64) (lines [3][]point) {
	if c.Straight() {
		return lines
	}
	lines[Forward] = thinned(nil, canvas.Flatten(nil, c.plain, false, within/4), within)
	lines[Central] = thinned(nil, canvas.Flatten(nil, c.central, false, within/4), within)
	for _, p := range slices.Backward(lines[Forward]) {
		lines[Backward] = append(lines[Backward], point{X: 1}.Sub(p))
	}
	return lines
}

// thinned appends the inner points of a line that it needs to stay within some distance
// of itself, by the method of Ramer, Douglas and Peucker.
func thinned(dst, line []point, within float64) []point {
	farthest, gap := 0, within
	for i, p := range line {
		if d := p.Nearest(line[0], line[len(line)-1]).Sub(p).Len(); d > gap {
			farthest, gap = i, d
		}
	}
	if farthest == 0 {
		return dst
	}
	dst = append(thinned(dst, line[:farthest+1], within), line[farthest])
	return thinned(dst, line[farthest:], within)
}

// Points returns about how many points an edge has, as a fine polyline.
func (c Curve) Points() int { return c.PointsWithin(Fine) }

// PointsWithin returns how many an edge has as a polyline within some distance of the curve.
func (c Curve) PointsWithin(distance float64) int {
	return max(1, len(canvas.Flatten(nil, c.plain, false, distance))-1)
}

// ChainPoints returns how many an edge has as a chain.
func (c Curve) ChainPoints() int { return max(1, len(c.plain)-1) }

// Length returns that of the curve on a unit edge.
func (c Curve) Length() (length float64) {
	if c.Straight() {
		return 1
	}
	line := canvas.Flatten(nil, c.plain, false, Fine/50)
	for i, p := range line[1:] {
		length += p.Sub(line[i]).Len()
	}
	return length
}

// Chain appends a path to dst as Bézier curves, with the curve on each edge. There is a
// way for each edge; with one for each corner, the path is closed. The plane's y is up.
// If the curve is straight, the corners are appended as they are.
func (c Curve) Chain(dst, corners []point, ways []Way) []point {
	if c.Straight() {
		return append(dst, corners...)
	}
	dst = append(dst, corners[0])
	for i, way := range ways {
		a, b := corners[i], corners[(i+1)%len(corners)]
		chain := c.plain
		if way == Central {
			chain = c.central
		}
		for j := 1; j < len(chain)-1; j++ {
			p := chain[j]
			if way == Backward {
				p = point{X: 1}.Sub(chain[len(chain)-1-j])
			}
			dst = append(dst, a.Add(p.Rotate(b.Sub(a))))
		}
		dst = append(dst, b)
	}
	return dst
}

// Polyline is Chain as a polyline.
func (c Curve) Polyline(dst, corners []point, ways []Way) []point {
	if c.Straight() {
		return append(dst, corners...)
	}
	return canvas.Flatten(dst, c.Chain(nil, corners, ways), len(ways) == len(corners), Fine)
}

// WaysIn returns those of the outline of a layout's part. A template that tiles by
// translations alone may pair any opposite edges, so there each is taken to run upward.
func WaysIn(l engine.Layout, part engine.Part) []Way {
	byTranslations := false
	if l.Lower != "" {
		resolved, err := l.Resolved()
		byTranslations = err == nil && resolved.Lower != ""
	}
	var outline []point
	if byTranslations {
		outline = part.Outline()
	}
	forwards := part.Forward()
	ways := make([]Way, len(forwards))
	for i, forward := range forwards {
		if byTranslations {
			step := outline[(i+1)%len(outline)].Sub(outline[i])
			forward = step.Y > 1e-9 || step.Y > -1e-9 && step.X > 0
		}
		if !forward {
			ways[i] = Backward
		}
	}
	return ways
}

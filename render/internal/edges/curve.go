// Package edges replaces every straight edge of a tiling with one curve.
//
// Both tiles that share an edge agree on its direction, so any curve laid along that direction keeps the tiling, for
// as long as each outline stays simple. The exception is the central edge, which passes through the centre of a
// tiling of two sectors: it needs a curve that a half turn leaves unchanged.
//
// Curves are defined on the unit edge, from (0, 0) to (1, 0). An edge's disc is the disc that has the edge as its
// diameter. A chain is a list of cubic Bézier curves: a first point, and then three points for each curve.
package edges

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

type point = engine.Point

// Kind is a family of curves, one for each height. A curve stays in its edge's disc, unless the user drew it.
// The zero value is straight.
type Kind struct {
	Name string
	// Usual is the default height, and Most is the greatest height on either side of the edge.
	Usual, Most float64
	chain       func(height float64) []point
	// symmetric is set if a half turn leaves the curve unchanged.
	symmetric bool
	// beyond and bulge are how far a drawn curve reaches from its edge's disc, and from the edge itself.
	beyond, bulge float64
}

// Kinds lists the kinds other than straight and drawn.
func Kinds() []Kind {
	return []Kind{
		{Name: "arc", Usual: 0.16, Most: 0.5, chain: arc},
		{Name: "wave", Usual: 0.11, Most: 0.4, chain: wave, symmetric: true},
		{Name: "jigsaw", Usual: 0.34, Most: 0.5, chain: jigsaw},
	}
}

// Within returns the height to use by default, given the greatest height that fits, on either side of the edge.
func (k Kind) Within(limit float64) float64 {
	const fraction = 0.8 // of the limit, so that no piece is left with a very thin neck
	if k.Name == Drawn {
		return limit // a morph must reach the full height without a jump
	}
	return max(-k.Usual, min(k.Usual, fraction*limit))
}

// Of returns the kind with a name. The points count only for [Drawn]. An unknown name gives the straight kind.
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

// halfTurned returns points turned about (1/2, 0), in reverse order: the same curve, seen from the edge's other end.
func halfTurned(points []point) []point {
	turned := make([]point, len(points))
	for i, p := range points {
		turned[len(points)-1-i] = point{X: 1}.Sub(p)
	}
	return turned
}

// doubled returns a chain at half its size, followed by a half-turned copy.
func doubled(chain []point) (half []point) {
	for _, p := range chain {
		half = append(half, p.Scale(0.5))
	}
	return append(half, halfTurned(half)[1:]...)
}

// arc returns the chain of a circular arc.
func arc(height float64) []point {
	angle := 2 * math.Atan(2*height)
	handle := 2 * math.Tan(angle/4) / (3 * math.Sin(angle))
	return mirrored([]point{{}, engine.Unit(angle).Scale(handle), {X: 0.5 - handle, Y: height}, {X: 0.5, Y: height}})
}

// wave returns a chain that has the slopes of a sine wave at every quarter of its period.
func wave(height float64) []point {
	top := 2 * height // before it is halved
	return doubled(mirrored([]point{{}, {X: 1.0 / 6, Y: top * math.Pi / 6}, {X: 1.0 / 3, Y: top}, {X: 0.5, Y: top}}))
}

// jigsawTab is the chain of the left half of a jigsaw piece's tab, from the shoulder past the neck to the top.
var jigsawTab = []point{
	{X: -0.56},
	{X: -0.32}, {X: -0.2, Y: 0.07}, {X: -0.24, Y: 0.23},
	{X: -0.27, Y: 0.35}, {X: -0.43, Y: 0.43}, {X: -0.43, Y: 0.62},
	{X: -0.43, Y: 0.85}, {X: -0.23, Y: 1}, {Y: 1},
}

func jigsaw(height float64) []point {
	size := math.Abs(height)
	shoulder := 0.5 + size*jigsawTab[0].X
	half := []point{{}, {X: shoulder / 3}, {X: 2 * shoulder / 3}}
	for _, p := range jigsawTab {
		half = append(half, point{X: 0.5 + size*p.X, Y: height * p.Y})
	}
	return mirrored(half)
}

// Way is the direction in which an outline traverses an edge, relative to the edge's own direction.
type Way uint8

// The directions in which an outline can traverse an edge.
const (
	Forward Way = iota
	Backward
	Central // the edge is the central edge, whose curve is the same in both directions
)

// Orient takes the ends of an edge in the order of an outline, and returns them in the edge's own direction,
// with the way that leads from start to end: Forward or Central.
func (w Way) Orient(a, b point) (start, end point, way Way) {
	if w == Backward {
		return b, a, Forward
	}
	return a, b, w
}

// Reversed returns the way of an outline that traverses the edge in the other direction.
func (w Way) Reversed() Way { return [...]Way{Backward, Forward, Central}[w] }

// Fine is the default tolerance for flattening a curve into a polyline, in edge lengths.
const Fine = 0.0008

// Curve is one curve of a kind. The zero value is straight.
type Curve struct {
	chains [3][]point // indexed by Way
	// Uneven is set if the central edge differs from the others.
	Uneven bool
	// Bulge and Beyond are how far the curve can reach from the unit edge, and from that edge's disc.
	Bulge, Beyond float64
}

// Curve returns the kind's curve of a height. With no height it is straight.
func (k Kind) Curve(height float64) Curve {
	if k.Straight() || math.Abs(height) < 1e-9 {
		return Curve{}
	}
	chain := k.chain(height)
	c := Curve{Uneven: !k.symmetric, Bulge: max(math.Abs(height), k.bulge), Beyond: k.beyond}
	c.chains = [3][]point{Forward: chain, Backward: halfTurned(chain), Central: chain}
	if c.Uneven {
		c.chains[Central] = doubled(chain)
	}
	return c
}

// Straight reports whether edges are left as they are.
func (c Curve) Straight() bool { return c.chains[Forward] == nil }

// flatten returns the curve on the unit edge as a polyline.
func (c Curve) flatten(way Way, tolerance float64) []point {
	return canvas.Flatten(nil, c.chains[way], false, tolerance)
}

// Points returns about how many points an edge has, as a fine polyline.
func (c Curve) Points() int { return c.PointsWithin(Fine) }

// PointsWithin returns how many points an edge has, as a polyline within a tolerance of the curve.
func (c Curve) PointsWithin(tolerance float64) int {
	return max(1, len(c.flatten(Forward, tolerance))-1)
}

// ChainPoints returns how many points an edge has as a chain.
func (c Curve) ChainPoints() int { return max(1, len(c.chains[Forward])-1) }

// Length returns the length of the curve on the unit edge.
func (c Curve) Length() (length float64) {
	if c.Straight() {
		return 1
	}
	line := c.flatten(Forward, Fine/50)
	for i, p := range line[1:] {
		length += p.Sub(line[i]).Len()
	}
	return length
}

// Chain appends a path to dst as a chain, with the curve on each edge. ways holds the way of each edge, and the path
// is closed if there are as many edges as corners. The plane's y is up. If the curve is straight, the corners are
// appended as they are.
func (c Curve) Chain(dst, corners []point, ways []Way) []point {
	if c.Straight() {
		return append(dst, corners...)
	}
	dst = append(slices.Grow(dst, 1+len(ways)*c.ChainPoints()), corners[0])
	for i, way := range ways {
		a, b := corners[i], corners[(i+1)%len(corners)]
		for _, p := range c.chains[way][1 : len(c.chains[way])-1] {
			dst = append(dst, a.Add(p.Rotate(b.Sub(a))))
		}
		dst = append(dst, b)
	}
	return dst
}

// Polyline appends the same path as [Curve.Chain], flattened to a polyline.
func (c Curve) Polyline(dst, corners []point, ways []Way) []point {
	if c.Straight() {
		return append(dst, corners...)
	}
	return canvas.Flatten(dst, c.Chain(nil, corners, ways), len(ways) == len(corners), Fine)
}

// WaysIn returns the way of each edge in the outline of a layout's part. A template that tiles by
// translations alone may pair any opposite edges, so there every edge is taken to point upward.
func WaysIn(l engine.Layout, part engine.Part) []Way {
	var template []point
	if l.Lower != "" {
		if resolved, err := l.Resolved(); err == nil && resolved.Lower != "" {
			template = part.Outline()
		}
	}
	forwards := part.Forward()
	ways := make([]Way, len(forwards))
	for i, forward := range forwards {
		if template != nil {
			step := template[(i+1)%len(template)].Sub(template[i])
			forward = step.Y > 1e-9 || step.Y > -1e-9 && step.X > 0
		}
		if !forward {
			ways[i] = Backward
		}
	}
	return ways
}

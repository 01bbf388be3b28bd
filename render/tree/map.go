package tree

import (
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// Map is the tree as a camera shows it in a box.
//
// All sizes depend on a row's rank: its depth less the camera's level. Zooming in by
// one level lowers every rank by one, which doubles the spacing along each row, and
// widens the gaps between rows and the nodes themselves by less. The camera's lift
// is a vertical pan, in heights of the box.
type Map struct {
	Camera Camera

	box   canvas.Rect
	width float64 // between two nodes of rank 1
	// last is the rank of the bottom row under the camera of [Map.Home], and gap is the
	// distance from rank 0 to rank 1.
	last, gap float64
}

const (
	// narrowing is each gap between rows, as a fraction of the gap above.
	narrowing = 0.86
	// growth is the size of a node's tile, as a multiple of the size in the row below.
	growth = 1.28
	// The least distances along and between rows that the bottom row may have.
	minSpacing, minGap = 22, 33
	// seedDepth is where the seeds stand: their links run sideways, and need no height.
	seedDepth = 0.8
	// The margins of the box: at the sides, above rank 0 when there is no lift, and under the bottom row.
	sideMargin, topMargin, bottomMargin = 32, 34, 18
	// lowestRank is as far as a node can be magnified.
	lowestRank = -2
)

// MapOf returns the map of a scene in a box.
func MapOf(s scene.Scene, box canvas.Rect) Map {
	m := Map{Camera: Camera(s.Tree), box: box, width: max(1, box.W-2*sideMargin)}
	m.last = max(3, math.Floor(math.Log2(2*m.width/minSpacing)))
	height := max(1, box.H-min(62, box.H/4)-bottomMargin)
	for ; ; m.last-- {
		m.gap = height / (rankOffset(m.last) - rankOffset(1))
		if m.last == 3 || m.gapAbove(m.last) >= minGap {
			break
		}
	}
	if s.Tree == (scene.TreeCamera{}) {
		m.Camera = m.Home(s.Fraction())
	}
	return m
}

// With returns the map under another camera.
func (m Map) With(c Camera) Map {
	m.Camera = c
	return m
}

// rankOffset returns how far a rank lies below rank 0, in units of the first gap.
func rankOffset(rank float64) float64 { return (1 - math.Pow(narrowing, rank)) / (1 - narrowing) }

func (m Map) gapAbove(rank float64) float64 { return m.gap * math.Pow(narrowing, rank-1) }

func (m Map) spacing(rank float64) float64 { return m.width * math.Exp2(1-rank) }

func (m Map) rank(f engine.Fraction) float64 {
	return max(seedDepth, float64(f.Depth())) - m.Camera.Level()
}

func (m Map) y(rank float64) float64 {
	return m.box.Y + topMargin + m.gap*rankOffset(rank) - m.Camera.Lift*m.box.H
}

// liftFor returns the lift that puts a rank at a height.
func (m Map) liftFor(rank, y float64) float64 {
	lift := m.Camera.Lift + (m.y(rank)-y)/max(m.box.H, 1)
	return max(-scene.MaxLift, min(scene.MaxLift, lift))
}

func (m Map) homeLift() float64 { return m.liftFor(m.last, m.box.Y+m.box.H-bottomMargin) }

// Carried returns the camera of the map from, adapted to this map's box. It adjusts the lift by the difference between
// the two boxes' home lifts. Otherwise the bottom row would be pushed out of a box that has more rows.
func (m Map) Carried(from Map) Camera {
	c := from.Camera
	c.Lift = max(-scene.MaxLift, min(scene.MaxLift, c.Lift+m.homeLift()-from.homeLift()))
	return c
}

// labelWidth returns the width of a fraction's label at the smallest size.
func labelWidth(f engine.Fraction) float64 { return digitWidth*float64(len(strconv.Itoa(f.K))) + 3 }

// Home returns the camera that shows f with its children, and as much above as fits.
func (m Map) Home(f engine.Fraction) Camera {
	left, right := f.Children()
	widest := max(labelWidth(left), labelWidth(right))
	rank := min(m.last-1, math.Log2(m.width/(widest+labelGap+fadeGap)))
	c := Root()
	if float64(f.Depth()) > rank && !f.IsSeed() {
		c = Camera{Node: f, Zoom: min(0, 1-rank)}.normalized()
		// Keep the tree's left and right ends from moving inside the pane, which would leave part of the pane empty.
		reach := 0.5 - 0.5/math.Exp2(c.Zoom)
		if _, ok := neighbour(c.Node, -1); !ok {
			c.Shift = max(c.Shift, -reach)
		}
		if _, ok := neighbour(c.Node, 1); !ok {
			c.Shift = min(c.Shift, reach)
		}
	}
	c.Lift = m.homeLift()
	return c
}

// relativeX returns the distance of x from the map's middle, in widths of the map.
func (m Map) relativeX(x float64) float64 { return (x - m.box.Center().X) / m.width }

// Pan returns the camera after a drag. It stops while some of the tree still shows.
func (m Map) Pan(by canvas.Point) Camera {
	c := m.Camera.moved(0, by.X/m.width, 0)
	c.Lift -= by.Y / max(m.box.H, 1)
	return m.With(c).clampLift()
}

// clampLift returns the camera with a lift at which some of the tree still shows.
func (m Map) clampLift() Camera {
	highest := max(lowestRank, 1-m.Camera.Level())
	least := m.liftFor(highest, m.box.Y+m.box.H-bottomMargin)
	most := m.liftFor(m.last-1, m.box.Y)
	m.Camera.Lift = max(least, min(most, m.Camera.Lift))
	return m.Camera
}

// Magnify returns the camera zoomed in by some levels about a pointer that is on a node.
// The node stays under the pointer.
func (m Map) Magnify(node Place, pointer canvas.Point, levels float64) Camera {
	before := m.rank(node.Fraction)
	levels = m.Camera.clampLevels(min(levels, max(0, before-lowestRank)))
	after := before - levels
	// Scale the node's offset from the pointer as the node grows, so that the same spot stays under the pointer.
	at := pointer.Add(node.At.Sub(pointer).Scale(m.height(after) / m.height(before)))
	next := m.With(m.Camera.moved(m.relativeX(node.At.X), m.relativeX(at.X), levels))
	next.Camera.Lift = next.liftFor(after, at.Y)
	return next.Camera
}

// Dive returns the camera zoomed in by some levels towards the point below the pointer where
// the rows crowd together, so that rows rise past the pointer without end. Zooming out
// past the top of the tree returns to the camera of [Map.Home].
func (m Map) Dive(pointer canvas.Point, levels float64) Camera {
	at := m.relativeX(pointer.X)
	c := m.Camera.moved(at, at, levels)
	remaining := math.Exp2(-2 * math.Abs(levels))
	c.Lift = m.homeLift() + remaining*(c.Lift-m.homeLift())
	if c.Level() == 0 && levels < 0 {
		c.Shift *= remaining * remaining
	}
	if c.Level() == 0 && math.Abs(c.Shift) < 0.01 && math.Abs(c.Lift-m.homeLift()) < 0.01 {
		return m.Home(c.Node)
	}
	return c
}

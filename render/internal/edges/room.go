package edges

import (
	"math"
	"math/rand/v2"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Room is the pairs of edges, within some outlines, whose curves could meet.
type Room struct{ pairs []pair }

// pair is one edge in the frame of another.
type pair struct {
	start, step point
	central     [2]bool
}

// Add notes a simple outline.
func (r *Room) Add(corners []point, ways []Way) {
	type placed struct {
		start, step, middle point
		length              float64
		central             bool
	}
	// Curves keep to the discs on their edges, which can meet only in neighbouring squares.
	squares := map[[2]int][]placed{}
	for i, way := range ways {
		a, b := corners[i], corners[(i+1)%len(corners)]
		if way == Backward {
			a, b = b, a
		}
		e := placed{start: a, step: b.Sub(a), middle: a.Lerp(b, 0.5), length: b.Sub(a).Len(), central: way == Central}
		inverse := point{X: e.step.X, Y: -e.step.Y}.Scale(1 / e.step.Dot(e.step))
		x, y := int(math.Floor(e.middle.X)), int(math.Floor(e.middle.Y))
		for around := range 9 {
			for _, other := range squares[[2]int{x + around%3 - 1, y + around/3 - 1}] {
				if v, reach := other.middle.Sub(e.middle), (e.length+other.length)/2; v.Dot(v) < reach*reach {
					start, step := other.start.Sub(e.start).Rotate(inverse), other.step.Rotate(inverse)
					r.pairs = append(r.pairs, pair{start: start, step: step, central: [2]bool{e.central, other.central}})
				}
			}
		}
		squares[[2]int{x, y}] = append(squares[[2]int{x, y}], e)
	}
}

// AddTiling notes every shape of tile in a tiling, and its hub.
func (r *Room) AddTiling(tiling *engine.Tiling, kind Kind) {
	t := Lay(tiling, New(kind.Name, kind.Usual))
	seen := map[*cell]bool{}
	for i, c := range t.cells {
		central := t.centralOf(i, 0) >= 0
		if tile := t.Tile(i, 0, 0); central || !seen[c] {
			r.Add(t.AppendOutline(nil, tile), t.Ways(tile))
		}
		seen[c] = seen[c] || !central
	}
	r.Add(t.Hub(), t.HubWays())
}

// trial is a curve of one height, as polylines: plain, and central.
type trial struct {
	lines  [2][]point
	bounds [2]canvas.Rect
}

func newTrial(kind Kind, height float64) (t trial) {
	c := New(kind.Name, height)
	for i := range t.lines {
		t.lines[i] = c.line(i == 1)
		t.bounds[i] = canvas.Bounds(t.lines[i])
	}
	return t
}

func index(central bool) int {
	if central {
		return 1
	}
	return 0
}

// collides reports whether the curves of a pair cross.
func (t *trial) collides(p pair) bool {
	line, box := t.lines[index(p.central[0])], t.bounds[index(p.central[0])]
	var a point
	for i, own := range t.lines[index(p.central[1])] {
		b := p.start.Add(own.Rotate(p.step))
		left, right := min(a.X, b.X), max(a.X, b.X)
		if i > 0 && right > 0 && left < 1 && max(a.Y, b.Y) >= box.Y && min(a.Y, b.Y) <= box.Y+box.H {
			for j, d := range line[1:] {
				if c := line[j]; (c.X > left || d.X > left) && (c.X < right || d.X < right) && cross(a, b, c, d) {
					return true
				}
			}
		}
		a = b
	}
	return false
}

// cross reports whether two segments cross, other than at a corner of the outline.
func cross(a, b, c, d point) bool {
	const corner = 1e-7
	ab, cd := b.Sub(a), d.Sub(c)
	if (ab.Cross(c.Sub(a)) > 0) == (ab.Cross(d.Sub(a)) > 0) || (cd.Cross(a.Sub(c)) > 0) == (cd.Cross(b.Sub(c)) > 0) {
		return false
	}
	atEnd := func(end point) bool { return a.Sub(end).Len() < corner || b.Sub(end).Len() < corner }
	return (c != point{} || !atEnd(c)) && (d != point{X: 1} || !atEnd(d))
}

// Limit returns the greatest height on one side, 1 or −1, up to which no curves cross.
// It is rounded down to two figures, with a margin for the true curves' ends.
func (r *Room) Limit(kind Kind, side float64) float64 {
	const margin, tiny = 0.93, 1e-4
	// At exactly the greatest height, symmetric curves can cross in their very corners.
	best := 1.0007 * kind.Most
	// Shuffled, the pairs lower the height only a few times. It must suit all of them at once.
	order := rand.New(rand.NewPCG(1, 1)).Perm(len(r.pairs))
	t := newTrial(kind, side*best)
	for i, clear := 0, 0; clear < len(order); i, clear = i+1, clear+1 {
		p := r.pairs[order[i%len(order)]]
		if !t.collides(p) {
			continue
		}
		low := 0.0
		for best-low > best/200 && best > tiny {
			middle := (low + best) / 2
			if t = newTrial(kind, side*middle); t.collides(p) {
				best = middle
			} else {
				low = middle
			}
		}
		if best <= tiny {
			return 0
		}
		best, clear = low, 0
		t = newTrial(kind, side*best)
	}
	if best >= kind.Most {
		return side * kind.Most
	}
	scale := math.Pow(10, 1-math.Floor(math.Log10(margin*best)))
	return side * math.Floor(margin*best*scale) / scale
}

package edges

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
)

// Clearance is the pairs of edges, within some outlines, whose curves could meet.
type Clearance struct {
	// Most pairs are alike, so each is only a number in the list of those that differ.
	pairs   []int32
	differ  []pair
	numbers map[pairKey]int32
	// lately holds some of the numbers again, each plus one, as a map is slow for every pair of a morph's frame.
	lately [256]struct {
		key    pairKey
		number int32
	}

	// ClearanceKey says for which kinds it serves. Central is set if it holds a central edge.
	ClearanceKey
	central bool

	edges   []placed
	squares [][]int32
}

// ClearanceKey is all that a room needs to know of a kind.
type ClearanceKey struct {
	beyond float64
	uneven bool
}

// Clearance returns an empty one for the kind.
func (k Kind) Clearance() *Clearance {
	return &Clearance{ClearanceKey: ClearanceKey{beyond: k.beyond, uneven: !k.turns}}
}

// pair is one edge in the frame of another.
type pair struct {
	start, step point
	central     [2]bool
}

// pairKey is the same for pairs that differ only by rounding.
type pairKey [5]int64

func (p pair) key() pairKey {
	whole := func(x float64) int64 { return int64(x*1e9 + 0.37) }
	central := int64(index(p.central[0]) + 2*index(p.central[1]))
	return pairKey{whole(p.start.X), whole(p.start.Y), whole(p.step.X), whole(p.step.Y), central}
}

// placed is an edge of an outline, in its own direction.
type placed struct {
	start, step, middle point
	length              float64
	central             bool
}

// Add notes a simple outline.
func (r *Clearance) Add(corners []point, ways []Way) {
	// Curves keep to discs about their edges, which can meet only in neighbouring squares
	// as wide. Squares that lie far apart may share a list.
	const perRow = 67
	spread, side := 1+2*r.beyond, 1.0
	for i := range ways {
		if step := corners[(i+1)%len(corners)].Sub(corners[i]); step.Dot(step) > side*side+1e-9 {
			side = step.Len()
		}
	}
	side *= spread
	count := 1 << bits.Len(uint(max(len(ways), 2*perRow)))
	r.squares = slices.Grow(r.squares[:0], count)[:count]
	for i := range r.squares {
		r.squares[i] = r.squares[i][:0]
	}
	r.edges = r.edges[:0]
	for i, way := range ways {
		a, b := corners[i], corners[(i+1)%len(corners)]
		if way == Backward {
			a, b = b, a
		}
		e := placed{start: a, step: b.Sub(a), middle: a.Lerp(b, 0.5), central: way == Central}
		e.length = math.Sqrt(e.step.Dot(e.step))
		square := int(math.Floor(e.middle.X/side)) + perRow*int(math.Floor(e.middle.Y/side))
		r.central = r.central || e.central
		for _, around := range [...]int{-perRow - 1, -perRow, 1 - perRow, -1, 0, 1, perRow - 1, perRow, perRow + 1} {
			for _, j := range r.squares[(square+around)&(count-1)] {
				other := &r.edges[j]
				if v, reach := other.middle.Sub(e.middle), spread*(e.length+other.length)/2; v.Dot(v) < reach*reach {
					r.addPair(&e, other)
				}
			}
		}
		r.edges = append(r.edges, e)
		r.squares[square&(count-1)] = append(r.squares[square&(count-1)], int32(i))
	}
}

func (r *Clearance) addPair(e, other *placed) {
	inverse := point{X: e.step.X, Y: -e.step.Y}.Scale(1 / e.step.Dot(e.step))
	p := pair{start: other.start.Sub(e.start).Rotate(inverse), step: other.step.Rotate(inverse)}
	p.central = [2]bool{e.central, other.central}
	key := p.key()
	slot := &r.lately[uint8(key[0]^key[1]>>1^key[2]>>2^key[3]>>3)]
	if slot.number == 0 || slot.key != key {
		slot.key, slot.number = key, r.numberOf(p)+1
	}
	r.pairs = append(r.pairs, slot.number-1)
}

// numberOf returns a pair's place among those that differ, and adds it if it is new.
func (r *Clearance) numberOf(p pair) int32 {
	number, known := r.numbers[p.key()]
	if !known {
		if r.numbers == nil {
			r.numbers = map[pairKey]int32{}
		}
		number = int32(len(r.differ))
		r.numbers[p.key()] = number
		r.differ = append(r.differ, p)
	}
	return number
}

// AddTiling notes every shape of tile in a tiling, and its hub.
func (r *Clearance) AddTiling(tiling *engine.Tiling) {
	t := Lay(tiling, Curve{Uneven: r.uneven})
	var corners []point
	seen := map[*engine.Cell]bool{}
	for i, cone := range t.Cones() {
		c, central := cone.Cell, t.centralOf(i, 0) >= 0
		if tile := t.Tile(i, 0, 0); c.HasTiles() && (central || !seen[c]) {
			corners = t.AppendOutline(corners[:0], tile)
			r.Add(corners, t.findWays(i, 0))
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
	c := kind.Curve(height)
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
	_, crosses := t.collision(p)
	return crosses
}

// collision returns where they do, on the first.
func (t *trial) collision(p pair) (at point, crosses bool) {
	line, box := t.lines[index(p.central[0])], t.bounds[index(p.central[0])]
	var a point
	for i, own := range t.lines[index(p.central[1])] {
		b := p.start.Add(own.Rotate(p.step))
		left, right := min(a.X, b.X), max(a.X, b.X)
		if i > 0 && right > box.X && left < box.X+box.W && max(a.Y, b.Y) >= box.Y && min(a.Y, b.Y) <= box.Y+box.H {
			for j, d := range line[1:] {
				if c := line[j]; (c.X > left || d.X > left) && (c.X < right || d.X < right) && cross(a, b, c, d) {
					return meeting(a, b, c, d), true
				}
			}
		}
		a = b
	}
	return at, false
}

// cross reports whether two segments cross, other than at a corner of the outline.
func cross(a, b, c, d point) bool {
	const corner = 1e-7
	if _, _, crosses := polygon.Crossing(a, b, c, d); !crosses {
		return false
	}
	atEnd := func(end point) bool { return a.Sub(end).Len() < corner || b.Sub(end).Len() < corner }
	return (c != point{} || !atEnd(c)) && (d != point{X: 1} || !atEnd(d))
}

// Limit returns the greatest height on one side, 1 or −1, up to which no curves cross.
// It is rounded down to two figures, with a margin for the true curves' ends.
func (r *Clearance) Limit(kind Kind, side float64) float64 {
	if kind.Name != Drawn {
		return r.limit(kind, side)
	}
	// A drawn curve that leans past its edge's end can collide when low, and not when high.
	if _, crosses := r.Crossing(kind, side*kind.Most); !crosses {
		return side * kind.Most
	}
	limit := r.limit(kind, side)
	if _, crosses := r.Crossing(kind, limit); crosses {
		return 0
	}
	return limit
}

func (r *Clearance) limit(kind Kind, side float64) float64 {
	const margin, tiny = 0.93, 1e-4
	// At exactly the greatest height, symmetric curves can cross in their very corners.
	best := 1.0007 * kind.Most
	// Shuffled, the pairs lower the height only a few times. It must suit all of them at once.
	order := rand.New(rand.NewPCG(1, 1)).Perm(len(r.pairs))
	t := newTrial(kind, side*best)
	passed := make([]bool, len(r.differ))
	for i, left := 0, len(r.differ); left > 0; i++ {
		number := r.pairs[order[i%len(order)]]
		if passed[number] {
			continue
		}
		p := r.differ[number]
		if !t.collides(p) {
			passed[number] = true
			left--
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
		best, left = low, len(r.differ)
		clear(passed)
		t = newTrial(kind, side*best)
	}
	if best >= kind.Most {
		return side * kind.Most
	}
	scale := math.Pow(10, 1-math.Floor(math.Log10(margin*best)))
	return side * math.Floor(margin*best*scale) / scale
}

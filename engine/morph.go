package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"

	"krinkle/engine/advice"
)

// The construction only ever adds edge vectors, so any vectors whose angles still rise
// give a tiling. Call direction d left if d·k₁ mod k < k₁, and else right. Shrinking the
// right edges to nothing, while the left ones spread evenly round the circle, leaves the
// left parent's tiling; and likewise the right. This morph is derived here.

// MaxMorphK is the largest denominator of a morph, whose size grows as its square.
const MaxMorphK = 1000

// leftBefore counts the left directions below d ≥ 0, within one sector.
func leftBefore(d, cut, k int) int { return ((d-1)*cut + k) / k }

// Twin reports whether a wedge is a left one, and returns its number among the wedges of
// that side. In a plain or offset tiling, that is the wedge of that parent's tiling that
// it becomes in the morph, tile for tile. A seed has no sides.
func (t *Tiling) Twin(wedge int) (left bool, twin int) {
	k, w := t.layout.Fraction.K, t.closure.wedges
	sector, d := wedge/w, wedge%w
	lefts := sector*leftBefore(w, t.cut, k) + leftBefore(d, t.cut, k)
	if d*t.cut%k < t.cut {
		return true, lefts
	}
	return false, wedge - lefts
}

// CheckMorph returns nil if a layout can morph into its parents' tilings, or else why not.
func (l Layout) CheckMorph() error {
	refuse := func(cause string, remedy advice.Remedy) error {
		return advice.New(cause, remedy, advice.Drop("morph"))
	}
	const onlySpirals = "only a plain or offset spiral morphs"
	switch f := l.Fraction; {
	case f.IsSeed():
		return refuse(fmt.Sprintf("the seed %v has no parents to morph into", f), advice.Say("choose another fraction"))
	case f.K > MaxMorphK:
		return refuse(fmt.Sprintf("%v is too long to morph", f), advice.Say("choose a fraction with k ≤ 1,000"))
	case l.Periodic:
		return refuse(onlySpirals, advice.Drop("periodic"))
	case l.Lower != "":
		return refuse("a template of your own does not morph", advice.Set("variant", string(Original)))
	case l.Sectors != 0 || !l.closes():
		return refuse(onlySpirals, advice.Set("t", "3"))
	}
	return nil
}

// FlatEnd reports whether the parent that a layout's morph leads to is a seed whose tile
// has no area: at n = 2, in variant m, or with offset, where one of its wedges arrives as in m.
func (l Layout) FlatEnd() bool {
	if l.Morph == 0 || l.CheckMorph() != nil {
		return false
	}
	m := newMorph(l)
	parent, right, _ := l.Fraction.Parents()
	if l.Morph > 0 {
		parent = right
	}
	return parent.IsSeed() && (m.kept == 2 || l.Variant == VariantM || l.Offset)
}

// morph is the edge vectors of a tiling that is flexed, or on its way to a parent's.
type morph struct {
	f       Fraction
	closure closure
	n, cut  int
	toRight bool
	share   float64 // of the way
	flex    float64
	kept    int // the parent's direction count
}

func newMorph(l Layout) *morph {
	m := &morph{f: l.Fraction, closure: l.closure(), n: int(l.N), cut: l.Fraction.Cut()}
	m.toRight = l.Morph > 0
	m.share = math.Abs(l.Morph)
	// Edges much shorter than this could not be told from rounding far out.
	if m.share > 1-1e-4 {
		m.share = 1
	}
	m.flex = l.Flex * (1 - m.share)
	m.kept = m.closure.sectors * m.keptBefore(m.closure.wedges)
	return m
}

// exchanges reports whether directions 0 and 1 change sides, as they must for the offset
// tiling to keep its central edge on the way to the right parent.
func (m *morph) exchanges() bool { return m.toRight && m.closure.shift != 0 }

// keptBefore counts the directions below d, within one sector, that keep their length.
func (m *morph) keptBefore(d int) int {
	lefts := leftBefore(d, m.cut, m.f.K)
	switch {
	case !m.toRight:
		return lefts
	case d == 1 && m.exchanges():
		return 1
	}
	return d - lefts
}

// vanishing is the length of an edge that is gone. It is not 0, so that it keeps its direction.
const vanishing = 1e-12

// edge returns the angle and the length of direction d ≥ 0.
func (m *morph) edge(d int) (angle, length float64) {
	steps, length := flexed(d, m.f.K, m.flex)
	if m.share == 0 {
		return fullTurn * steps / float64(m.n), length
	}
	w := m.closure.wedges
	before := float64(d/w*m.kept/m.closure.sectors + m.keptBefore(d%w))
	if m.keptBefore(d%w+1) == m.keptBefore(d%w) {
		before -= 0.5
		length = max((1-m.share)*length, vanishing)
	}
	return fullTurn * ((1-m.share)*steps/float64(m.n) + m.share*before/float64(m.kept)), length
}

// alike returns the first wedge of a sector that has the same shape as another. Sides
// repeat every k directions, but for the exchange and across the end of an offset sector.
func (m *morph) alike(wedge int) int {
	const exchanged = 2
	k, w := m.f.K, m.closure.wedges
	period := k
	if m.flex != 0 && k%2 == 1 {
		period *= 2
	}
	switch {
	case m.share == 0:
		return wedge % 2
	case m.closure.shift == 0:
		return wedge % period
	case wedge < exchanged || wedge+k >= w:
		return wedge
	}
	return exchanged + (wedge-exchanged)%period
}

// paths returns the function that spells a word in the edges of one wedge, turned so that
// its Z points along the x axis.
func (m *morph) paths(wedge int) func(Word) []Point {
	start, _ := m.edge(wedge)
	edges := make([]Point, m.f.K+1)
	var widest float64
	for d := range edges {
		angle, length := m.edge(wedge + d)
		widest = angle - start
		edges[d] = Unit(widest).Scale(length)
	}
	bisector := Unit(widest / 2).Scale((edges[0].Len() + edges[m.f.K].Len()) / 2)
	return func(w Word) []Point {
		path := make([]Point, 1, 1+w.mostEdges(m.f))
		for e := range w.spelling(m.f) {
			step := edges[e.Direction]
			if e.Bisects {
				step = bisector
			}
			path = append(path, path[len(path)-1].Add(step))
		}
		return path
	}
}

// shapes returns the cells of so many wedges. A morph is built anew for each frame, so
// all cores share the work.
func (m *morph) shapes(count int, placements []placement, check bool) ([]wedgeShape, error) {
	shapes, cores := make([]wedgeShape, count), runtime.GOMAXPROCS(0)
	errs := make([]error, cores)
	var workers sync.WaitGroup
	for core := range cores {
		workers.Go(func() {
			for i := core; i < count && errs[core] == nil; i += cores {
				if m.alike(i) == i {
					shapes[i], errs[core] = m.shape(i, placements, check)
				}
			}
		})
	}
	workers.Wait()
	for i := range shapes {
		shapes[i] = shapes[m.alike(i)]
	}
	return shapes, cmp.Or(errs...)
}

// shape returns the cells of one wedge.
func (m *morph) shape(wedge int, placements []placement, check bool) (wedgeShape, error) {
	path := m.paths(wedge)
	s := wedgeShape{front: newFrontCell(path(Word{Z, C}), last(path(Word{K})).Sub(last(path(Word{Z}))))}
	for i, p := range placements {
		part := partOf(path, placements, i)
		if check && math.Abs(part.Area()) > 1e-3 && (part.Area() < 0 || !part.Simple()) {
			return s, m.crossed()
		}
		sum := func(w Word) Point { return last(path(w)) }
		cell := newSlabCell(sum(p.origin), sum(p.row), sum(p.column).Sub(sum(p.back)), part)
		if m.f.K > keptPartsK {
			cell.part = func() Part { return partOf(m.paths(wedge), placements, i) }
		}
		s.cells = append(s.cells, cell)
	}
	return s, nil
}

func (m *morph) crossed() error {
	if m.flex != 0 {
		return advice.New("flexed so, the parts of this variant cross themselves", advice.Lower("flex"), advice.Raise("t"))
	}
	return errors.New("the parts of this middle word cross themselves during the morph: use a morph nearer 0")
}

// keptPartsK is the largest denominator whose cells keep their parts' paths. Past it, they
// would be half of hundreds of megabytes, and are spelt again when asked for.
const keptPartsK = 100

// partOf returns one of a wedge's parts, given the function that spells its words.
func partOf(path func(Word) []Point, placements []placement, i int) Part {
	p := placements[i]
	part := Part{Lower: withoutGone(path(p.Lower)), Upper: withoutGone(path(p.Upper)), dropSpikes: true}
	if opposed := last(path(Word{Z, K})).Len() < tolerance; opposed && len(placements) == 2 {
		part.level = float64(1 - 2*i)
	}
	return part
}

// withoutGone leaves out the edges that have no length.
func withoutGone(path []Point) []Point {
	return slices.CompactFunc(path, coincide)
}

package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"krinkle/engine/advice"
)

// The construction only ever adds edge vectors, so any vectors whose angles still rise
// give a tiling. Call direction d left if d·k₁ mod k < k₁, and else right. Shrinking the
// right edges to nothing, while the left edges spread evenly round the circle, leaves the
// left parent's tiling; and likewise the right. This morph is derived here.

// MaxMorphK is the largest denominator of a morph, whose size grows as its square.
const MaxMorphK = 1000

// leftBefore counts the left directions below d ≥ 0, within one sector.
func leftBefore(d, cut, k int) int { return ((d-1)*cut + k) / k }

// Twin reports whether a wedge comes from the left parent, and returns its number among the wedges from the same
// parent. In a plain or offset tiling, the morph turns it, tile for tile, into the wedge of that number in the
// parent's tiling. The result has no meaning for a seed.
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
	refuse := func(cause string, remedy advice.Remedy) error { return advice.New(cause, remedy, advice.Drop("morph")) }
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

// FlatEnd reports whether a layout's morph leads to a seed whose tile has no area. That happens if the seed has n = 2,
// in variant m, and with offset, where one wedge ends up as it does in variant m.
func (l Layout) FlatEnd() bool {
	if l.Morph == 0 || l.CheckMorph() != nil {
		return false
	}
	m := newDeformation(l)
	parent, right, _ := l.Fraction.Parents()
	if l.Morph > 0 {
		parent = right
	}
	return parent.IsSeed() && (m.parentN == 2 || l.Variant == VariantM || l.Offset)
}

// deformation gives the edge vectors of a tiling that is flexed, or that is morphing into a parent's tiling.
type deformation struct {
	f        Fraction
	closure  closure
	n, cut   int
	toRight  bool    // the morph leads to the right parent
	progress float64 // from 0, at the tiling itself, to 1, at the parent's
	flex     float64
	parentN  int // the parent's direction count
}

func newDeformation(l Layout) *deformation {
	m := &deformation{f: l.Fraction, closure: l.closure(), n: int(l.N), cut: l.Fraction.Cut()}
	m.toRight = l.Morph > 0
	m.progress = math.Abs(l.Morph)
	// Snap to the end, since far from the origin much shorter edges would be lost in rounding errors.
	if m.progress > 1-1e-4 {
		m.progress = 1
	}
	m.flex = l.Flex * (1 - m.progress)
	m.parentN = m.closure.sectors * m.keptBefore(m.closure.wedges)
	return m
}

// exchanges reports whether directions 0 and 1 change sides, as they must for the offset
// tiling to keep its central edge on the way to the right parent.
func (m *deformation) exchanges() bool { return m.toRight && m.closure.shift != 0 }

// keptBefore counts the directions below d, within one sector, that keep their length.
func (m *deformation) keptBefore(d int) int {
	lefts := leftBefore(d, m.cut, m.f.K)
	switch {
	case !m.toRight:
		return lefts
	case d == 1 && m.exchanges():
		return 1
	}
	return d - lefts
}

// vanishedLength is the length of an edge that has shrunk away. It is not 0, so that the edge keeps its direction.
const vanishedLength = 1e-12

// edge returns the angle and the length of direction d ≥ 0.
func (m *deformation) edge(d int) (angle, length float64) {
	steps, length := flexed(d, m.f.K, m.flex)
	if m.progress == 0 {
		return fullTurn * steps / float64(m.n), length
	}
	w := m.closure.wedges
	before := float64(d/w*m.parentN/m.closure.sectors + m.keptBefore(d%w))
	if m.keptBefore(d%w+1) == m.keptBefore(d%w) {
		before -= 0.5
		length = max((1-m.progress)*length, vanishedLength)
	}
	return fullTurn * ((1-m.progress)*steps/float64(m.n) + m.progress*before/float64(m.parentN)), length
}

// firstCongruent returns the first wedge of a sector that has the same shape as the given wedge. Left and right
// directions repeat with period k, except at the exchange and across the end of an offset sector.
func (m *deformation) firstCongruent(wedge int) int {
	const exchanged = 2
	k, w := m.f.K, m.closure.wedges
	period := k
	if m.flex != 0 && k%2 == 1 {
		period *= 2
	}
	switch {
	case m.progress == 0:
		return wedge % 2
	case m.closure.shift == 0:
		return wedge % period
	case wedge < exchanged || wedge+k >= w:
		return wedge
	}
	return exchanged + (wedge-exchanged)%period
}

// paths returns the function that spells a word in the edges of one wedge, turned so that
// its Z points along the x axis. A saved scene's automatic height of curves can depend on the last bit of these edges,
// so they must not be computed in another way.
func (m *deformation) paths(wedge int) func(Word) []Point {
	start, _ := m.edge(wedge)
	edges := make([]Point, m.f.K+1)
	var widest float64
	for d := range edges {
		angle, length := m.edge(wedge + d)
		widest = angle - start
		edges[d] = Unit(widest).Scale(length)
	}
	bisector := Unit(widest / 2).Scale((edges[0].Len() + edges[m.f.K].Len()) / 2)
	vector := func(e Edge) Point {
		if e.Bisects {
			return bisector
		}
		return edges[e.Direction]
	}
	return func(w Word) []Point { return w.walk(m.f, vector) }
}

// shapes returns the cells of the first count wedges. With check, a part that crosses itself is an error. A morph
// is built anew for each frame, so all cores share the work.
func (m *deformation) shapes(count int, placements []placement, check bool) ([]wedgeShape, error) {
	shapes, errs := make([]wedgeShape, count), make([]error, count)
	// Each core takes the next wedge when it is free, so a core that other programs keep busy holds little up.
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
			if m.firstCongruent(i) != i {
				continue
			}
			if shapes[i], errs[i] = m.shape(i, placements, check); errs[i] != nil {
				return
			}
		}
	}
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	for i := range shapes {
		shapes[i] = shapes[m.firstCongruent(i)]
	}
	return shapes, cmp.Or(errs...)
}

// shape returns the cells of one wedge.
func (m *deformation) shape(wedge int, placements []placement, check bool) (wedgeShape, error) {
	path := m.paths(wedge)
	s := wedgeShape{front: newFrontCell(path(Word{Z, C}), last(path(Word{K})).Sub(last(path(Word{Z}))))}
	for i, p := range placements {
		part := partOf(path, placements, i)
		if check && math.Abs(part.Area()) > 1e-3 && (part.Area() < 0 || !part.Simple()) {
			return s, m.crossingError()
		}
		cell := newCell(p, part, path).withSlabs()
		if m.f.K > maxCachedPartsK {
			cell.part = func() Part { return partOf(m.paths(wedge), placements, i) }
		}
		s.cells = append(s.cells, cell)
	}
	return s, nil
}

func (m *deformation) crossingError() error {
	if m.flex != 0 {
		return advice.New("the flex makes this variant's parts cross themselves", advice.Lower("flex"), advice.Raise("t"))
	}
	return errors.New("the parts of this middle word cross themselves during the morph: use a morph nearer 0")
}

// maxCachedPartsK is the largest denominator whose cells keep their parts' paths. Past it, the paths
// would take hundreds of megabytes, so they are computed again when asked for.
const maxCachedPartsK = 100

// partOf returns one of a wedge's parts, given the function that spells its words.
func partOf(path func(Word) []Point, placements []placement, i int) Part {
	withoutEmptyEdges := func(w Word) []Point { return slices.CompactFunc(path(w), coincide) }
	p := placements[i]
	part := Part{Lower: withoutEmptyEdges(p.Lower), Upper: withoutEmptyEdges(p.Upper), dropSpikes: true}
	if opposed := last(path(Word{Z, K})).Len() < tolerance; opposed && len(placements) == 2 {
		part.axisSign = float64(1 - 2*i)
	}
	return part
}

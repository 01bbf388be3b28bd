package plane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// An arm passes from a row of one wedge to a row of the next across the edges that those two
// rows share. The middle of those edges is the same vertex of the core in every front, so the
// line through all such middles is a smooth spiral that never leaves its arm.

const (
	// minArmGap is how many points apart the lines of arms must be to read as lines.
	minArmGap = 7
	// segmentsPerTurn is how many segments one turn of a line needs to look round.
	segmentsPerTurn = 240
)

// DrawArms draws a line along each arm of one family, with each of the pens in turn. Where arms are too thin for
// that, it draws every second or third arm, and so on. The tiles are left as they are.
func (p *Picture) DrawArms(c canvas.Canvas, box canvas.Rect, clockwise bool, pens ...canvas.Style) {
	place := p.Camera(box).ToBox(box)
	segments := p.armSegments(box, clockwise)
	for _, pen := range pens {
		for _, segment := range segments {
			canvas.Line(c, place(segment[0]), place(segment[1]), pen)
		}
	}
}

// armSegments returns the segments of the arms' lines that may show in a box.
func (p *Picture) armSegments(box canvas.Rect, clockwise bool) (segments [][2]engine.Point) {
	t, camera := p.Tiling, p.Camera(box)
	family := newArmFamily(t, clockwise)
	if family.count == 0 || !t.Closed() {
		return nil
	}
	stride := family.stride(minArmGap * camera.Span / box.W / p.rowLength())
	if stride == 0 {
		return nil
	}
	skip := 1 // wedges for each segment
	if stride > 1 {
		skip += t.Wedges() / segmentsPerTurn
	}
	region := camera.Region(box, float64(skip-1)*box.W/segmentsPerTurn*2*math.Pi)
	for wedge := 0; wedge < t.Wedges(); wedge += skip {
		next := min(wedge+skip, t.Wedges())
		first, last := p.rowsIn(wedge, region)
		first += ((-first-family.arms[wedge])%stride + stride) % stride
		for row := first; row <= last; row += stride {
			if nextRow := row + family.arms[wedge] - family.arms[next]; nextRow >= 0 {
				segments = append(segments, [2]engine.Point{family.entrance(wedge, row), family.entrance(next, nextRow)})
			}
		}
	}
	return segments
}

// rowsIn returns the first and the last row of a wedge that may reach into a region.
func (p *Picture) rowsIn(wedge int, region []engine.Point) (first, last int) {
	t := p.Tiling
	first, last = math.MaxInt/2, -1
	parts := len(t.Cones()) / t.Wedges()
	for index := wedge * parts; index < (wedge+1)*parts; index++ {
		cone := &t.Cones()[index]
		for _, corner := range t.Cover(nil, index, region) {
			row := int(corner.X / cone.Cell.Row.X)
			first, last = min(first, row-1), max(last, row+1)
		}
	}
	first = max(first, 0)
	if p.rows > 0 {
		last = min(last, p.rows-1)
	}
	for p.disc != nil && last >= first && !p.inPatch(wedge*parts, last, last/2) {
		last--
	}
	return first, last
}

// armFamily is the counter-clockwise or the clockwise arms of a tiling.
type armFamily struct {
	tiling *engine.Tiling
	count  int
	// arms numbers the arm through row 0 of each wedge, and of the first wedge again after a
	// whole turn. The numbers do not wrap round, so row r lies on arm arms[wedge] + r.
	arms []int
	// entry is how many edges along a row's clockwise side its arm comes in.
	entry float64
}

func newArmFamily(t *engine.Tiling, clockwise bool) armFamily {
	ccw, cw := t.Arms()
	k, cut := float64(t.Layout().Fraction.K), float64(t.Layout().Fraction.Cut())
	f, sense := armFamily{tiling: t, count: ccw, entry: (k - cut) / 2}, -1
	if clockwise {
		f.count, f.entry, sense = cw, k-cut/2, 1
	}
	if f.count == 0 {
		return f
	}
	family, parts := Lit{Clockwise: clockwise}, len(t.Cones())/t.Wedges()
	base := func(wedge int) int { return family.Base(&t.Cones()[wedge%t.Wedges()*parts]) }
	f.arms = make([]int, t.Wedges()+1)
	for wedge := range t.Wedges() {
		begun := (sense*(base(wedge+1)-base(wedge)) + f.count) % f.count
		f.arms[wedge+1] = f.arms[wedge] + sense*begun
	}
	return f
}

// stride returns the smallest divisor of the number of arms that is not under least, or 0 if there is none.
func (f armFamily) stride(least float64) int {
	for stride := 1; stride <= f.count; stride++ {
		if float64(stride) >= least && f.count%stride == 0 {
			return stride
		}
	}
	return 0
}

// entrance returns the point of a wedge's clockwise side at which an arm enters one of its rows.
func (f armFamily) entrance(wedge, row int) engine.Point {
	t, fraction := f.tiling, f.tiling.Layout().Fraction
	wedge %= t.Wedges()
	apex := wedge % t.FanSize() * fraction.Cut() % fraction.K
	edges, part := math.Modf(f.entry)
	vertex := apex + row*fraction.K + int(edges)
	return t.FrontVertex(wedge, vertex).Lerp(t.FrontVertex(wedge, vertex+1), part)
}

package plane

import (
	"math"
	"slices"
	"sort"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
	"krinkle/render/palette"
)

// Annotations stop where they would be too dense to read.
const (
	maxFronts   = 600
	maxSeam     = 30_000 // vertices
	frontDetail = 1.5    // the distance, in points, between the vertices of a front that are drawn
)

// seamed reports whether the scene's n leaves a seam: gaps and overlaps between the last wedge and the first.
func (p *Picture) seamed() bool { return p.scene.Custom() && !p.Tiling.Closed() }

// Annotated reports whether Annotate draws anything.
func (p *Picture) Annotated() bool {
	return p.seamed() || p.scene.Wedges || p.scene.Labels != "none"
}

// Annotate draws what lies over the tiles: wedge outlines, labels, and the gaps
// and overlaps of a seam.
func (p *Picture) Annotate(c canvas.Canvas, box canvas.Rect) {
	if !p.Annotated() {
		return
	}
	c.Begin(canvas.Group{Name: "annotations", Clip: box})
	defer c.End()
	camera := p.Camera(box)
	if p.seamed() {
		p.markSeam(c, box, camera)
	}
	var wedges []int
	if !p.periodic() && (p.scene.Wedges || p.scene.Labels == "wedge") {
		wedges = p.wedgesIn(box, camera)
	}
	for _, wedge := range wedges {
		if p.scene.Wedges {
			p.drawFront(c, box, camera, wedge, canvas.Pen(p.ink, min(1.8, 100/float64(len(wedges)))))
		}
	}
	// Labels come last, so that no line strikes through them.
	switch p.scene.Labels {
	case "tile":
		drawLabels(c, box, p.tileLabels(box, maxLabels))
	case "arm":
		p.labelArms(c, box, camera)
	case "wedge":
		drawLabels(c, box, p.wedgeLabels(box, camera, wedges))
	}
}

// wedgesIn lists the placed wedges that may show, or none if there are too many.
func (p *Picture) wedgesIn(box canvas.Rect, camera Camera) (wedges []int) {
	region := camera.Region(box, 0)
	var poly []engine.Point
	for i, cone := range p.Tiling.Cones() {
		poly = p.Tiling.Cover(poly, i, region)
		if (len(poly) > 0 || !p.Tiling.Locatable()) && p.opacity(cone.Wedge) > 0 {
			wedges = append(wedges, cone.Wedge)
		}
	}
	wedges = slices.Compact(wedges)
	if len(wedges) > maxFronts {
		return nil
	}
	return wedges
}

// narrow reports whether n < 2k, where a front may double back.
func (p *Picture) narrow() bool { return p.Tiling.Layout().N < float64(2*p.scene.K) }

// frontRange returns the vertices of a front that may lie in a region.
func (p *Picture) frontRange(wedge int, region []engine.Point) (first, last int) {
	t, k := p.Tiling, p.scene.K
	last = math.MaxInt / 4
	if p.rows > 0 {
		last = p.rows*k + wedge%t.FanSize()*t.Layout().Fraction.Cut()%k
	}
	if !t.Locatable() {
		return 0, last
	}
	axis := t.FrontVertex(wedge, k).Sub(t.FrontVertex(wedge, 0))
	least, most := math.Inf(1), math.Inf(-1)
	for _, corner := range region {
		least, most = min(least, corner.Dot(axis)), max(most, corner.Dot(axis))
	}
	past := func(bound float64) int {
		return sort.Search(min(last, 1<<36), func(e int) bool { return t.FrontVertex(wedge, e).Dot(axis) > bound })
	}
	margin := 0
	if p.narrow() {
		margin = k
	}
	return max(0, past(least)-1-margin), min(last, past(most)+margin)
}

// Front draws the endless path on the clockwise side of a wedge.
func (p *Picture) Front(c canvas.Canvas, box canvas.Rect, wedge int, s canvas.Style) {
	p.drawFront(c, box, p.Camera(box), wedge, s)
}

func (p *Picture) drawFront(c canvas.Canvas, box canvas.Rect, camera Camera, wedge int, s canvas.Style) {
	first, last := p.frontRange(wedge, camera.Region(box, 2))
	place := camera.ToBox(box)
	stride := max(1, int(frontDetail*camera.Span/box.W))
	var points []canvas.Point
	for e := first; e < last; e += stride {
		points = append(points, p.Tiling.FrontVertex(wedge, e))
	}
	if len(points) == 0 {
		return
	}
	points = append(points, p.Tiling.FrontVertex(wedge, last))
	if p.Shaped() && p.shaped.Bulge()*box.W/camera.Span > 0.5 && stride == 1 {
		points, s.Cubic = p.shaped.Curve.Chain(nil, points, p.shaped.FrontWays(points)), true
	}
	for i := range points {
		points[i] = place(points[i])
	}
	c.Path(points, s)
}

// markSeam fills the lobes, or enclosed areas, between the first front and the last. Both are graphs
// over the same axis: where the last lies below there is a gap, and where it
// lies above, an overlap.
func (p *Picture) markSeam(c canvas.Canvas, box canvas.Rect, camera Camera) {
	t, k := p.Tiling, p.scene.K
	gap, overlap := palette.Seam()
	first, last := p.frontRange(0, camera.Region(box, 2))
	if !t.Locatable() || last-first > maxSeam {
		p.drawFront(c, box, camera, 0, canvas.Pen(gap, 2.5))
		p.drawFront(c, box, camera, t.Wedges(), canvas.Pen(overlap, 1.5))
		return
	}
	axis := t.FrontVertex(0, k)
	axis = axis.Scale(1 / axis.Len())
	var fronts [2][]engine.Point
	for side := range fronts {
		// The two fronts meet after every k edges.
		for e := first / k * k; e <= (last+k-1)/k*k; e++ {
			fronts[side] = append(fronts[side], t.FrontVertex(side*t.Wedges(), e).Rotate(engine.Point{X: axis.X, Y: -axis.Y}))
		}
	}
	place := camera.ToBox(box)
	between := lobes
	if p.narrow() {
		between = tangledLobes
	}
	between(fronts[0], fronts[1], func(lobe []engine.Point, above bool) {
		for i, v := range lobe {
			lobe[i] = place(v.Rotate(axis))
		}
		// The stroke keeps a thin lobe in sight.
		style := canvas.Style{Fill: gap, Stroke: gap, Width: 1}
		if above {
			style.Fill, style.Stroke = overlap, overlap
		}
		c.Path(lobe, style)
	})
}

// tangledLobes does the work of [lobes] for paths that may double back, and is slower.
func tangledLobes(a, b []engine.Point, each func(lobe []engine.Point, above bool)) {
	loop := slices.Clone(b)
	slices.Reverse(loop)
	loop = slices.Concat(a, loop[1:max(1, len(loop)-1)])
	for _, above := range []bool{true, false} {
		for _, lobe := range polygon.Wound(loop, 1e-3) {
			each(lobe, above)
		}
		slices.Reverse(loop)
	}
}

// lobes calls each for every polygon between two graphs over x that begin and end together,
// and says whether b lies above a there.
func lobes(a, b []engine.Point, each func(lobe []engine.Point, above bool)) {
	pointAt := func(graph []engine.Point, i int, x float64) engine.Point {
		return graph[i-1].Lerp(graph[i], (x-graph[i-1].X)/(graph[i].X-graph[i-1].X))
	}
	alongA, alongB := []engine.Point{a[0]}, []engine.Point{b[0]}
	lead := 0.0 // how far b lay above a at the last vertex
	for i, j := 1, 1; i < len(a) && j < len(b); {
		x := min(a[i].X, b[j].X)
		p, q := pointAt(a, i, x), pointAt(b, j, x)
		d := q.Y - p.Y
		if math.Abs(d) < 1e-5 {
			d = 0
		}
		if lead*d <= 0 && (lead != 0 || d == 0) {
			meet := p
			if d != 0 {
				meet = alongA[len(alongA)-1].Lerp(p, lead/(lead-d))
			}
			if lead != 0 {
				slices.Reverse(alongB)
				each(append(append(alongA, meet), alongB...), lead > 0)
			}
			alongA, alongB = []engine.Point{meet}, nil
		}
		alongA, alongB = append(alongA, p), append(alongB, q)
		lead = d
		if a[i].X <= x {
			i++
		}
		if b[j].X <= x {
			j++
		}
	}
}

package plane

import (
	"iter"
	"math"
	"sort"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/far"
)

// disc is a patch: the tiles that lie wholly within a radius of a tiling's centre.
type disc struct {
	center engine.Point
	radius float64
	cones  []discRows
	rows   int // every tile's row is less than this
	count  float64
	// periodic is set if a cone's rows begin below 0, and no row lies wholly in the disc.
	periodic bool
}

// discRows says which tiles of a cone lie in a disc. spans[i] holds the first and the last such column of row from + i.
// All earlier rows lie wholly in the disc.
type discRows struct {
	from  int
	spans [][2]int
}

func newDisc(t *edges.Tiling, radius float64) *disc {
	d := &disc{center: t.Center(), radius: radius, periodic: t.Layout().Periodic}
	d.cones = make([]discRows, len(t.Cones()))
	hulls := hullCache{}
	for i := range d.cones {
		if cone := &t.Cones()[i]; cone.Cell.HasTiles() {
			d.cones[i] = d.rowsOf(cone, func(row int) []engine.Point { return hulls.of(t, i, row) })
		}
	}
	return d
}

// fit returns the real columns between which a row's tile lies in the disc.
func (d *disc) fit(cone *engine.Cone, hull []engine.Point, row int) (first, last float64) {
	first, last = math.Inf(-1), math.Inf(1)
	if !d.periodic {
		first, last = 0, float64(row)
	}
	start := cone.Cell.Row.Scale(float64(row)).Sub(cone.Local(d.center))
	for _, corner := range hull {
		p := start.Add(corner)
		square := (d.radius+touching)*(d.radius+touching) - p.X*p.X
		if square < 0 {
			return 1, 0
		}
		half := math.Sqrt(square)
		first, last = max(first, (-half-p.Y)/cone.Cell.Height), min(last, (half-p.Y)/cone.Cell.Height)
	}
	return first, last
}

func (d *disc) rowsOf(cone *engine.Cone, hull func(row int) []engine.Point) (r discRows) {
	end := int((d.radius+canvas.Bounds(hull(1)).W)/cone.Cell.Row.X) + 2
	if d.periodic {
		r.from = -end
	} else {
		r.from = sort.Search(end, func(row int) bool {
			first, last := d.fit(cone, hull(row), row)
			return first > 0 || last < float64(row)
		})
		d.count += float64(r.from) * float64(r.from+1) / 2
	}
	for row := r.from; row <= end; row++ {
		first, last := d.fit(cone, hull(row), row)
		if first > last && !d.periodic {
			break
		}
		span := [2]int{int(math.Ceil(first)), int(math.Floor(last))}
		r.spans = append(r.spans, span)
		d.count += float64(max(0, span[1]-span[0]+1))
	}
	d.rows = max(d.rows, r.from+len(r.spans))
	return r
}

func (d *disc) columns(cone, row int) (first, last int) {
	r := &d.cones[cone]
	switch {
	case row < r.from && !d.periodic:
		return 0, row
	case row < r.from || row >= r.from+len(r.spans):
		return 0, -1
	}
	return r.spans[row-r.from][0], r.spans[row-r.from][1]
}

func (d *disc) runs() iter.Seq[engine.Run] {
	return func(yield func(engine.Run) bool) {
		for cone, r := range d.cones {
			for row := min(0, r.from); row < r.from+len(r.spans); row++ {
				first, last := d.columns(cone, row)
				if first <= last && !yield(engine.Run{Cone: cone, Row: row, First: first, Last: last}) {
					return
				}
			}
		}
	}
}

// discCoverage returns how much of a pixel the patch covers, where tiles are too thin to see.
func (p *Picture) discCoverage(s far.Spot, pixel float64) float64 {
	row := p.Tiling.Cones()[s.Cone].Cell.Row.Len()
	if row < 2*pixel && p.scene.Rows == 0 {
		return far.TentBelow((p.disc.radius - row/2 - s.At.Sub(p.disc.center).Len()) / pixel)
	}
	if p.inPatch(s.Cone, int(math.Floor(s.Row)), int(math.Floor(s.Column))) {
		return 1
	}
	return 0
}

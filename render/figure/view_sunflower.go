package figure

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:     scene.Sunflower,
		title:    "Sunflower",
		hint:     "The wedges' tips form spirals, one set for each ancestor",
		draw:     (*drawing).sunflower,
		drawSeed: (*drawing).noParents,
		Traits:   Traits{NeedsTiling: true, Ancestral: true},
	})
}

// maxTips is about how many tips are drawn. A larger flower shows only its middle.
const maxTips = 12_000

// flower holds the tips of a tiling's wedges, which line up in spirals like a sunflower's seeds.
type flower struct {
	tiling *engine.Tiling
	tips   []engine.Point // by wedge
	// shown lists the wedges whose tips are drawn, isShown marks them, and all lie within radius of the centre.
	shown   []int
	isShown []bool
	radius  float64
	// gaps holds, for each wedge, the two shortest distances from its tip to the next tip on a convergent's spiral.
	gaps [][2]float64
	// ancestors lists the convergents along which some tips are nearest.
	ancestors []engine.Fraction
}

func newFlower(t *engine.Tiling) *flower {
	n, f := t.Wedges(), t.Layout().Fraction
	fl := &flower{tiling: t, tips: make([]engine.Point, n), isShown: make([]bool, n), gaps: make([][2]float64, n)}
	fl.radius = 2
	for wedge := range n {
		tip, edges := t.Tip(wedge)
		fl.tips[wedge] = tip
		if edges*n <= maxTips*f.K {
			fl.shown, fl.isShown[wedge] = append(fl.shown, wedge), true
			fl.radius = max(fl.radius, tip.Sub(t.Center()).Len())
		}
	}
	convergents := f.Convergents()
	for _, wedge := range fl.shown {
		gaps := []float64{math.Inf(1), math.Inf(1)}
		for _, a := range convergents {
			gaps = append(gaps, fl.gap(wedge, a))
		}
		slices.Sort(gaps)
		fl.gaps[wedge] = [2]float64(gaps)
	}
	for _, a := range convergents {
		if slices.ContainsFunc(fl.shown, func(wedge int) bool { _, near := fl.link(wedge, a); return near }) {
			fl.ancestors = append(fl.ancestors, a)
		}
	}
	return fl
}

// gap returns the distance from a tip to the next tip on an ancestor's spiral. Past the rim,
// it is the distance to where the next tip would be.
func (fl *flower) gap(wedge int, a engine.Fraction) float64 {
	t := fl.tiling
	next, ok := t.NextTip(wedge, a)
	to, edges := t.Tip(next)
	if !ok {
		to = t.FrontVertex(next, edges+t.Layout().Fraction.K)
	}
	return to.Sub(fl.tips[wedge]).Len()
}

// link returns the next wedge on an ancestor's spiral, or −1, and whether its tip is one of the two nearest.
func (fl *flower) link(wedge int, a engine.Fraction) (next int, near bool) {
	next, ok := fl.tiling.NextTip(wedge, a)
	if !ok || !fl.isShown[next] {
		return -1, false
	}
	// If the tips form only spokes, the second nearest tip is far off, on another spoke, and must not count as near.
	const across = 4
	gap := fl.tips[next].Sub(fl.tips[wedge]).Len()
	return next, gap <= fl.gaps[wedge][1]+1e-9 && gap < across*fl.spacing(wedge)
}

// spacing returns the side of the square that each tip has to itself, near a wedge's tip.
func (fl *flower) spacing(wedge int) float64 {
	t := fl.tiling
	k := t.Layout().Fraction.K
	perEdge := t.FrontVertex(0, k).Len() / float64(k)
	distance := max(1, fl.tips[wedge].Sub(t.Center()).Len())
	return math.Sqrt(2 * math.Pi * distance * perEdge * float64(k) / t.Layout().N)
}

// spirals returns how many spirals an ancestor has: one for each tip that no other tip follows.
func (fl *flower) spirals(a engine.Fraction) (count int) {
	for wedge := range fl.tips {
		if _, ok := fl.tiling.NextTip(wedge, a); !ok {
			count++
		}
	}
	return count
}

// sunflower draws the tips over the faint tiling, and the spirals in which they line up.
func (d *drawing) sunflower(box canvas.Rect) {
	s := d.Scene.ResetCamera().WithEdge("")
	s.Morph, s.Rows, s.Disc = 0, 0, 0
	s.Pin, s.Labels, s.Wedges = [2]float64{}, "none", false
	s.Color, s.Palette, s.Spiral = scene.ByWedge, "grey", false
	s.Deal, s.Paint, s.Vary = "", "", 0
	s.Periodic = false
	p, err := d.Planes.Picture(s, 0)
	if err == nil && (!p.Tiling.Closed() || p.Tiling.Layout().Periodic) {
		err = errors.New("only a spiral that closes has a sunflower: use a plain or offset tiling, or sectors")
	}
	if err != nil {
		d.explain(box, err)
		return
	}
	if d.flower == nil || d.flower.tiling != p.Tiling {
		d.flower = newFlower(p.Tiling)
	}
	caption := "Each dot is the tip of a wedge. Further and further out, their spirals count the ancestors. " +
		"Derived here."
	switch shown := len(d.flower.shown); {
	case shown < len(d.flower.tips):
		caption += fmt.Sprintf(" These are the inner %d.", shown)
	case d.f.K < 30 && !d.Live: // the window has a control that offers a deeper fraction
		caption += " A deeper fraction, such as 377/987, has a whole flower."
	}
	d.caption(&box, 0, caption)
	if !d.Scene.Bare {
		d.ancestorKey(&box)
	}
	d.beginViewport(box)
	side := min(box.W, box.H)
	head := d.camera.rect(canvas.Around(box.Center(), side, side))
	camera := plane.Camera{Span: 2.12 * d.flower.radius * box.W / head.W}
	camera.Center = p.Tiling.Center().Sub(camera.ToPlane(box, head.Center()))
	camera.Span = max(scene.MinSpan, camera.Span)
	if faint, err := d.Planes.Picture(camera.Store(s), 0); err == nil && !box.Empty() {
		faint.Draw(d, box)
		d.Path(box.Corners(), canvas.Style{Fill: canvas.Fade(d.theme.Paper, 0.84)})
		d.flowerHead(box, camera)
	}
}

// hoveredAncestor returns the ancestor that is pointed at, if there is any.
func (d *drawing) hoveredAncestor() (engine.Fraction, bool) {
	a := d.Hover.Fraction
	left, right, _ := a.Parents()
	above := a.IsSeed() || left.Determinant(d.f) > 0 && d.f.Determinant(right) > 0
	return a, (d.Hover.Kind == Node || d.Hover.Kind == Ancestor) && above && a != d.f
}

// ancestorColor returns the colour of an ancestor's spirals. It is never blue or orange, which belong to the parents.
func (d *drawing) ancestorColor(a engine.Fraction) canvas.Color {
	hues := []canvas.Color{
		{R: 0x1b, G: 0x8a, B: 0x5a, A: 255}, {R: 0xc2, G: 0x2f, B: 0x7a, A: 255}, {R: 0xa8, G: 0x8a, B: 0x00, A: 255},
		{R: 0x74, G: 0x45, B: 0xb8, A: 255},
	}
	hue := d.theme.Ink
	if i := slices.Index(d.flower.ancestors, a); i >= 0 {
		hue = hues[i%len(hues)]
	}
	if palette.Lightness(d.theme.Paper) < 0.5 {
		return canvas.Mix(hue, d.theme.Ink, 0.3)
	}
	return hue
}

// ancestorKey cuts space from the box, beside the flower or under it, and lists the ancestors there.
func (d *drawing) ancestorKey(box *canvas.Rect) {
	const width, line = 160, 19
	all := d.flower.ancestors
	if a, ok := d.hoveredAncestor(); ok && !slices.Contains(all, a) {
		all = append(slices.Clip(all), a)
	}
	places := len(d.flower.ancestors) + 1
	var key canvas.Rect
	var columns int
	if box.W > box.H+width/2 {
		columns = int(math.Ceil(float64(places) * line / max(line, box.H)))
		key = box.CutRight(min(box.W/2, width*float64(columns)))
	} else {
		columns = max(1, int(box.W/width))
		key = box.CutBottom(min(box.H/2, line*math.Ceil(float64(places)/float64(columns))))
	}
	rows := (places + columns - 1) / columns
	key = canvas.Around(key.Center(), key.W, min(key.H, line*float64(rows)))
	hovered, _ := d.hoveredAncestor()
	for i, a := range all {
		cell := key.Cell(i, columns, rows).Inset(4, 0)
		d.hit(cell, Target{Kind: Ancestor, Fraction: a})
		if a == hovered {
			canvas.RoundRect(d, cell, 5, canvas.Style{Fill: d.theme.Panel})
		}
		swatch := cell.CutLeft(22).Inset(4, 0)
		canvas.Line(d, swatch.At(0, 0.5), swatch.At(1, 0.5), canvas.Pen(d.ancestorColor(a), 2.5))
		d.text.sized(12).fit(cell, 0, fmt.Sprintf("{b:%d} {m:spirals:} %v", d.flower.spirals(a), a))
	}
}

// flowerHead draws the tips as dots, joined along their spirals.
func (d *drawing) flowerHead(box canvas.Rect, camera plane.Camera) {
	fl, place, scale := d.flower, camera.ToBox(box), box.W/camera.Span
	d.Begin(canvas.Group{Name: "flower", Clip: box})
	defer d.End()
	size := func(wedge int) float64 { return max(0.35, min(4.5, 0.17*scale*fl.spacing(wedge))) }
	drawn := fl.ancestors
	hovered, alone := d.hoveredAncestor()
	if alone {
		drawn = []engine.Fraction{hovered}
	}
	for _, a := range drawn {
		color := d.ancestorColor(a)
		for _, wedge := range fl.shown {
			next, near := fl.link(wedge, a)
			if next < 0 || !near && !alone {
				continue
			}
			// The closer two tips are, the bolder the line between them.
			nearness := min(1, fl.gaps[wedge][0]/fl.gap(wedge, a))
			pen := canvas.Pen(color, max(0.4, size(wedge)*nearness*nearness))
			if !near {
				pen = canvas.Pen(canvas.Fade(color, 0.6*nearness*nearness), 0.6)
			}
			canvas.Line(d, place(fl.tips[wedge]), place(fl.tips[next]), pen)
		}
	}
	for _, wedge := range fl.shown {
		if at := place(fl.tips[wedge]); box.Inset(-5, -5).Contains(at) {
			d.dot(at, size(wedge), d.theme.Ink)
		}
	}
}

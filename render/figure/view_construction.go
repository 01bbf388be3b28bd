package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:    scene.Construction,
		title:   "Construction",
		hint:    "The tiling grows wedge by wedge",
		draw:    (*drawing).construction,
		seconds: func(scene.Scene) float64 { return 14 },
		Traits:  Traits{NeedsTiling: true, Colored: true},
	})
}

// construction draws the wedges placed so far. Where it can, it also shows why arms start.
func (d *drawing) construction(box canvas.Rect) {
	s := patch(d.Scene)
	s.Periodic = false
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	wedges := p.Tiling.Wedges()
	grown := s.Progress * float64(wedges)
	p.Grown = math.Floor(grown) + canvas.Ease(grown-math.Floor(grown), 0, 0.5)
	if WalksArms(s) {
		d.drawArmWalk(box, p)
		return
	}
	d.caption(&box, 0, "Wedge $i$ is laid where the red front takes direction $i$. "+
		"That edge turns by $k$ steps, and the front is ready for the next wedge.")
	count := box.At(0, 1).Add(canvas.Point{Y: -10})
	d.beginViewport(box)
	box = d.camera.rect(box)
	d.picture(box, p)
	if !box.Empty() {
		p.Front(d, box, 0, canvas.Pen(d.theme.Ink, 1.2))
		p.Front(d, box, int(math.Ceil(p.Grown)), canvas.Pen(d.theme.Alert, 2.2)) // where the next wedge will lie
	}
	d.text.label(count, 0, fmt.Sprintf("%.0f of %d wedges", math.Ceil(p.Grown), wedges))
}

// WalksArms reports whether the construction view of a scene walks round the centre to show where arms start.
// The reason why an arm starts is known only for plain tilings, and is no part of the paper's figures.
func WalksArms(s scene.Scene) bool {
	_, template := s.Template()
	return !s.Fraction().IsSeed() && !s.Offset && !s.Custom() && s.Morph == 0 && !template && !s.Classic
}

// armWalk visits the wedges of a plain tiling in turn, from wedge 0, in the direction that one family of arms winds.
// A step is the index of a wedge in that order.
type armWalk struct {
	*plane.Picture
	visited int          // how many wedges the walk has reached
	color   canvas.Color // the colour of the parent whose arms it follows
}

// wedge returns the wedge at a step of the walk. Step −1 is the wedge before the first.
func (w armWalk) wedge(step int) int {
	if w.GrowsClockwise {
		step = -step
	}
	return (step + w.Tiling.Wedges()) % w.Tiling.Wedges()
}

// tip returns how many edges out the tip of a step's wedge lies.
func (w armWalk) tip(step int) int {
	_, edges := w.Tiling.Tip(w.wedge(step))
	return edges
}

// startsArm reports whether a new arm starts at a step. It does if the wedge's tip lies nearer the centre than the
// previous wedge's tip, because its first row then continues no earlier row.
func (w armWalk) startsArm(step int) bool { return w.tip(step) < w.tip(step-1) }

// armsStarted returns how many arms start in the first steps of the walk.
func (w armWalk) armsStarted(steps int) (count int) {
	for step := range steps {
		if w.startsArm(step) {
			count++
		}
	}
	return count
}

// rowBefore returns the row of the previous step's wedge that the given row continues, or −1 if there is none.
func (w armWalk) rowBefore(step, row int) int {
	if w.startsArm(step) {
		return row - 1
	}
	return row
}

// rowMiddle returns the middle of a row of a step's wedge, in the plane.
func (w armWalk) rowMiddle(step, row int) (middle engine.Point) {
	var corners []engine.Point
	parts := len(w.Tiling.Cones()) / w.Tiling.Wedges()
	for part := range parts {
		cone := w.wedge(step)*parts + part
		corners = slices.Concat(corners, w.Outline(w.Tiling.Tile(cone, row, 0)), w.Outline(w.Tiling.Tile(cone, row, row)))
	}
	for _, p := range corners {
		middle = middle.Add(p.Scale(1 / float64(len(corners))))
	}
	return middle
}

// smallHeight is the height, in points, under which the walk has less text, to leave space for its pictures.
const smallHeight = 200

// drawArmWalk draws the growing tiling beside a chart of the same wedges, set upright side by side.
func (d *drawing) drawArmWalk(box canvas.Rect, p *plane.Picture) {
	p.GrowsClockwise = p.Lit.Clockwise
	w := armWalk{Picture: p, visited: int(math.Ceil(p.Grown)), color: d.theme.Left}
	out, in, side, arrow := d.parents.Left.K, d.parents.Right.K, "l", "↺"
	if p.GrowsClockwise {
		out, in, side, arrow = in, out, "r", "↻"
		w.color = d.theme.Right
	}
	caption := fmt.Sprintf("The wedges are laid one by one, going %s. Each begins %d edges further from the centre "+
		"than the last, or else %d nearer. Whenever one begins nearer, a new arm starts in its first row.", arrow, out, in)
	if !d.Plain {
		caption += " Derived here."
	}
	d.caption(&box, 0, caption)
	if !d.Scene.Bare {
		repeats := p.Tiling.Wedges() / d.f.K
		arms := fmt.Sprintf("{%s:{b:%d arms}}", side, repeats*out)
		sum := fmt.Sprintf("These are the bottom numbers of the parents, %v and %v. In each repeat, "+
			"{%s:{b:%s}} nearer. So %d repeats have %s, which wind %s.",
			d.parents.Left, d.parents.Right, side, counted(out, "wedge")+[]string{" begins", " begin"}[min(1, out-1)],
			repeats, arms, arrow)
		if box.H < smallHeight {
			sum = fmt.Sprintf("%d repeats × %d in each = %s, winding %s", repeats, out, arms, arrow)
		}
		d.footer(&box, 12, sum)
	}

	d.beginViewport(box)
	cut, length := box.CutLeft, min(box.H, 0.5*box.W)
	if box.H > box.W {
		cut, length = box.CutTop, min(box.W, 0.6*box.H)
	}
	disc := d.camera.rect(cut(length))
	if !disc.Empty() {
		d.walkedTiling(disc, w)
	}
	d.walkChart(d.camera.rect(box.Inset(6, 2)), w)
}

// walkedTiling draws the wedges visited so far, with a line along each arm and a dot where it starts.
func (d *drawing) walkedTiling(box canvas.Rect, w armWalk) {
	const minWedgeWidth = 9 // in points at the rim, for lines to read as lines
	d.picture(box, w.Picture)
	if w.visited == 0 {
		return
	}
	if w.visited < w.Tiling.Wedges() {
		last := w.wedge(w.visited - 1)
		w.Front(d, box, last, canvas.Pen(d.theme.Ink, 1.4))
		w.Front(d, box, last+1, canvas.Pen(d.theme.Ink, 1.4))
	}
	radius := 0.48 * min(box.W, box.H)
	if 2*math.Pi*radius/float64(w.Tiling.Wedges()) < minWedgeWidth {
		return
	}
	place := w.Camera(box).ToBox(box)
	middle := func(step, row int) canvas.Point { return place(w.rowMiddle(step, row)) }
	d.armLines(w, w.visited, min(patchRows, cmp.Or(d.Scene.Rows, patchRows)), middle)
	for step := range w.visited {
		if w.startsArm(step) {
			style := canvas.Style{Fill: w.color, Stroke: d.theme.Paper, Width: 1}
			canvas.Circle(d, middle(step, 0), max(2.8, radius/36), style)
		}
	}
}

// armLines joins each row of the first steps to the row that it continues, and ends each arm in an arrow.
func (d *drawing) armLines(w armWalk, steps, rows int, middle func(step, row int) canvas.Point) {
	const width = 1.6
	for _, pen := range []canvas.Style{canvas.Pen(d.theme.Paper, width+1.6), canvas.Pen(w.color, width)} {
		for step := range steps {
			for row := range rows {
				before := w.rowBefore(step, row)
				if before < 0 || step == 0 && steps < w.Tiling.Wedges() {
					continue
				}
				from, to := middle(step-1, before), middle(step, row)
				canvas.Line(d, from, to, pen)
				if row == rows-1 && w.startsArm(step+1) {
					canvas.ArrowHead(d, to, to.Sub(from).Scale(1/to.Sub(from).Len()), 3+pen.Width, pen.Stroke)
				}
			}
		}
	}
}

// walkChart draws each wedge as a column of its rows, from its tip upward. It shows as many steps as fit.
func (d *drawing) walkChart(box canvas.Rect, w armWalk) {
	const line = 17
	k := d.f.K
	tall := box.H > smallHeight-3*line
	if tall {
		status := fmt.Sprintf("%d of %d wedges walked. Arms started: {b:%d}", w.visited, w.Tiling.Wedges(),
			w.armsStarted(w.visited))
		d.text.sized(12).fit(box.CutTop(line+2), 0.5, status)
	}
	font := canvas.Font{Size: 11, Color: d.theme.Ink}
	steps := min(w.Tiling.Wedges(), int(box.W/max(13, font.Width(strconv.Itoa(k-1))+5))-1)
	if steps > k {
		steps -= steps % k // only whole repeats
	}
	if tall {
		axis := "{m:The wedges side by side, and how many edges from the centre each begins}"
		if steps < w.Tiling.Wedges() {
			axis = fmt.Sprintf("{m:Where the first %d wedges begin}", steps)
		}
		d.text.sized(11).fit(box.CutBottom(line), 0.5, axis)
	}
	tips := box.CutBottom(line)
	if steps < 1 || box.Empty() {
		return
	}

	// A clockwise walk runs leftward, so both walks show the same chart. The wedge before the first shows faintly.
	column := func(of canvas.Rect, step int) canvas.Rect {
		if w.GrowsClockwise {
			return of.Cell(steps-1-step, steps+1, 1)
		}
		return of.Cell(step+1, steps+1, 1)
	}
	perEdge := box.H / float64((patchRows+1)*k-1)
	brick := func(step, row int) canvas.Rect {
		r := column(box, step)
		r.H = float64(k) * perEdge
		r.Y = box.Y + box.H - float64(w.tip(step)+(row+1)*k)*perEdge
		return r
	}
	parts := len(w.Tiling.Cones()) / w.Tiling.Wedges()
	for step := -1; step < steps; step++ {
		for row := range patchRows {
			fill, _ := w.Fill(w.Tiling.Tile(w.wedge(step)*parts, row, 0))
			if step < 0 {
				fill.A = 70
			}
			style := canvas.Style{Fill: fill, Stroke: canvas.Fade(d.theme.Muted, 0.35), Width: 0.6, Closed: true}
			d.Path(brick(step, row).Corners(), style)
		}
		if step < w.visited {
			d.fixedText(column(tips, step).Center(), 0.5, strconv.Itoa(w.tip(step)), font)
		}
	}
	for step := 0; step < steps; step += k {
		between := column(tips, step).Center().Lerp(column(tips, step-1).Center(), 0.5)
		canvas.Line(d, between.Add(canvas.Point{Y: -line / 2}), between.Add(canvas.Point{Y: line / 2}),
			canvas.Pen(d.theme.Muted, 1))
	}
	walked := min(steps, w.visited)
	d.armLines(w, walked, patchRows, func(step, row int) canvas.Point { return brick(step, row).Center() })
	for step := range walked {
		if w.startsArm(step) {
			d.numberedDot(brick(step, 0).Center(), 6.5, w.armsStarted(step+1), w.color)
		}
	}
}

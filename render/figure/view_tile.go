package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:   scene.Tile,
		title:  "Tile",
		hint:   "One tile, the letters that spell its outline, and outlines of your own",
		draw:   (*drawing).tile,
		Traits: Traits{Pieces: EachPart},
	})
}

// maxCrossings is how many crossings of a part's outline are marked.
const maxCrossings = 200

// tile draws the prototile, with its words, its area and the table of the index lemma.
func (d *drawing) tile(box canvas.Rect) {
	s := newShape(d.f, d.Scene.Tile(d.Ease))
	_, custom := d.Scene.Template()
	if d.Scene.Flex != 0 {
		d.caption(&box, 0, d.flexCaption())
	} else if custom {
		d.caption(&box, 0, "A template of your own, with crossings marked. "+
			"Even if it is closed and simple, it need not tile.")
	} else {
		d.caption(&box, 0, "Two paths of unit edges run from $P$ to $Q$. "+
			"The number on an edge is its direction, in steps of a turn divided by $n$.")
	}
	curve := d.edgeCurve(&s)
	var facts canvas.Rect
	switch {
	case d.Scene.Bare:
	case box.H > box.W:
		facts = box.CutBottom(min(box.H*0.45, 220))
	default:
		facts = box.CutRight(min(box.W*0.56, 330))
	}
	d.beginViewport(box)
	var inset canvas.Rect
	if fit(box, s.bounds).scale < magnifyBelow && !d.f.IsSeed() {
		inset = box.CutRight(0.55*box.W).Inset(8, 0)
	}
	tf := d.camera.apply(fit(box.Inset(20, 16), s.bounds))
	d.shapedTile(tf, s, curve)
	// The lines can be too close for a stacked fraction.
	lines := []string{fmt.Sprintf("{b:%v} with $n = %d$ directions", d.f, d.Scene.Directions())}
	var verdicts []string
	for i, part := range s.parts {
		crossings := part.Crossings(maxCrossings)
		d.annotatePart(tf.moved(s.shifts[i]), part, crossings, len(s.parts) == 1)
		chars := int(facts.W/6.2) - 12
		if i >= len(s.parts)/2 && d.Scene.Flex != 0 && !d.Scene.Periodic {
			continue // the odd wedges have the same words
		}
		lines = append(lines,
			fmt.Sprintf("{l:$ℓ$} = %v = %s", part.Template.Lower, directions(part.Template.Lower, d.f, chars)),
			fmt.Sprintf("$u$ = %v = %s", part.Template.Upper, directions(part.Template.Upper, d.f, chars)))
		verdicts = append(verdicts, partVerdict(part, len(crossings)))
	}
	if len(verdicts) == 2 && verdicts[0] == verdicts[1] {
		verdicts = []string{verdicts[0] + " each"}
	}
	lines = append(lines, verdicts...)
	d.magnifyCut(inset, tf, s.parts[0], curve)
	d.endViewport()
	if !facts.Empty() {
		d.tileFacts(facts, lines)
	}
}

// flexCaption says what a flex has done to the edges, and how many shapes that leaves.
func (d *drawing) flexCaption() string {
	caption := "Flexed: the angles between directions are wider and narrower by turns (derived here). "
	if d.f.K%2 == 1 {
		caption = "Flexed: the directions' edges are longer and shorter by turns (derived here). "
	}
	s := d.Scene
	s.Morph = 0
	picture, err := d.Planes.Picture(s, 0)
	if err != nil || s.Periodic {
		return caption
	}
	switch kinds, shapes := picture.Shapes(); {
	case kinds == 1:
		return caption + "Even and odd wedges have the same tile."
	case shapes == 1:
		return caption + "Even wedges have the first tile, and odd ones its mirror image."
	default:
		return caption + fmt.Sprintf("Even wedges, and then odd ones, have these: %d shapes in all.", shapes)
	}
}

// magnifyCut shows a part where its lower path is cut, in a box that may be empty.
func (d *drawing) magnifyCut(box canvas.Rect, tf transform, part engine.Part, curve edges.Curve) {
	second, _, hasCore := coreStart(part.Template.Lower, part.Lower)
	if !hasCore || box.Empty() {
		return
	}
	joint := part.Lower[second+d.f.Cut()-1]
	d.magnifier(box, tf.point(joint), func(zoomed transform) {
		d.shapedTile(zoomed.centered(joint), newShape(d.f, []engine.Part{part}), curve)
		d.cutMark(zoomed.origin, 1)
	})
}

// tileFacts writes some lines and the lemma's table, smaller if they would not fit.
func (d *drawing) tileFacts(facts canvas.Rect, lines []string) {
	rows := float64(len(lines))
	if !d.f.IsSeed() {
		rows += 5.4
	}
	step := min(21, facts.H/rows)
	facts = facts.Inset(0, (facts.H-step*rows)/2)
	d.text = d.text.sized(min(textSize, step*0.72))
	d.hitSymbol(canvas.Rect{X: facts.X, Y: facts.Y, W: facts.W, H: step * float64(len(lines))}, pathWords)
	for _, line := range lines {
		d.text.fit(facts.CutTop(step), 0, line)
	}
	if !d.f.IsSeed() {
		facts.CutTop(0.4 * step)
		d.hitSymbol(facts, indexLemma)
		d.lemma(facts, step)
	}
}

// partVerdict says whether a part is closed and simple, and gives its area.
func partVerdict(part engine.Part, crossings int) string {
	area := strings.Replace(fmt.Sprintf("area %.4f", float64(int(math.Round(part.Area()*1e4)))/1e4), "-", "−", 1)
	switch {
	case !part.Closed():
		return "{a:not closed}, so not simple, and no area"
	case crossings == 0 && len(part.Outline()) >= 3:
		return "{g:closed}, {g:simple}, " + area
	}
	return "{g:closed}, {a:not simple}, signed " + area
}

// directions writes a word's direction indices, shortened to about a number of characters.
func directions(w engine.Word, f engine.Fraction, chars int) string {
	spelt := w.Edges(f)
	var b strings.Builder
	for i, e := range spelt {
		if b.Len() > chars-6 && i < len(spelt)-2 {
			fmt.Fprintf(&b, "… %v ", spelt[len(spelt)-1].Steps(f))
			break
		}
		fmt.Fprintf(&b, "%v ", e.Steps(f))
	}
	return "(" + strings.TrimSpace(b.String()) + ")"
}

// annotatePart adds P, Q, the crossings and, if they fit, the edges' directions.
func (d *drawing) annotatePart(tf transform, part engine.Part, crossings []engine.Point, numberBoth bool) {
	inks := []canvas.Color{d.theme.Left, d.theme.Muted}
	words := []engine.Word{part.Template.Lower, part.Template.Upper}
	for side, path := range [][]engine.Point{part.Lower, part.Upper} {
		font := canvas.Font{Size: max(8, min(11, tf.scale/2.2)), Color: inks[side]}
		for i, e := range words[side].Edges(d.f) {
			if tf.scale < 13 || side == 1 && !numberBoth {
				break
			}
			edge, sign := path[i+1].Sub(path[i]), float64(2*side-1)
			outward, along := edge.Rotate(engine.Point{Y: sign}), 0.5
			// Labels move away from a hollow corner, where two would meet.
			if i > 0 && sign*path[i].Sub(path[i-1]).Cross(edge) > 0 {
				along += 3 / tf.scale
			}
			if i+2 < len(path) && sign*edge.Cross(path[i+2].Sub(path[i+1])) > 0 {
				along -= 3 / tf.scale
			}
			at := path[i].Lerp(path[i+1], along).Add(outward.Scale(0.8 * font.Size / tf.scale))
			d.fixedText(tf.point(at), 0.5, fmt.Sprint(e.Steps(d.f)), font)
		}
	}
	end := tf.point(part.Lower[len(part.Lower)-1])
	other := tf.point(part.Upper[len(part.Upper)-1])
	if !part.Closed() {
		canvas.Line(d, end, other, canvas.Style{Stroke: d.theme.Alert, Width: 1, Dash: 2})
		d.dot(other, 2.4, d.theme.Alert)
	}
	d.markCrossings(tf, crossings)
	d.dot(tf.origin, 2.4, d.theme.Ink)
	d.dot(end, 2.4, d.theme.Ink)
	d.text.label(tf.origin.Add(canvas.Point{X: -7, Y: 9}), 0.5, "$P$")
	d.text.label(end.Add(canvas.Point{X: 7, Y: -9}), 0.5, "$Q$")
}

// lemma draws the index correspondence for the edges around the cut, as many as
// fit. The last row is computed by the lemma's formulas.
func (d *drawing) lemma(box canvas.Rect, step float64) {
	left, right, k := d.parents.Left, d.parents.Right, d.f.K
	d.text.fit(box.CutTop(step), 0,
		fmt.Sprintf("{l:$s_j = (%ds⁽¹⁾_j + j) / %d$}   {m:for} $j < %d$", k, left.K, left.K))
	d.text.fit(box.CutTop(step), 0,
		fmt.Sprintf("{r:$s_j = 1 + (%ds⁽²⁾_i − i) / %d$}   {m:for} $j = %d + i$", k, right.K, left.K))
	const parents = "{l:$s⁽¹⁾_j$}, {r:$s⁽²⁾_i$}"
	heads := box.CutLeft(d.text.Width(parents) + 6)
	for row, head := range []string{"$j$", parents, "$s_j$"} {
		d.text.label(heads.Cell(row, 1, 3).At(0, 0.5), 0, "{m:"+head+"}")
		canvas.Fill(d, canvas.Rect{X: heads.X, Y: heads.Cell(row, 1, 3).Y, W: heads.W + box.W, H: 0.6}, d.theme.Rule)
	}
	columns := max(1, min(k, int(box.W/(d.text.Width(strconv.Itoa(k-1))+7))))
	first := max(0, min(left.K-columns/2, k-columns))
	for column := range columns {
		j := first + column
		parent, i := d.parents.Source(j)
		index := int(parent.Index(i))
		child := (k*index + j) / left.K
		if j >= left.K {
			child = 1 + (k*index-i)/right.K
		}
		inks := []canvas.Color{d.theme.Muted, d.sideColor(j, left.K), d.theme.Ink}
		for row, value := range []int{j, index, child} {
			font := canvas.Font{Size: d.text.Size, Color: inks[row]}
			d.fixedText(box.Cell(row*columns+column, columns, 3).Center(), 0.5, strconv.Itoa(value), font)
		}
	}
}

// edgeCurve returns the curve on the edges of the selection's prototile, and spreads the shape's parts to clear it.
func (d *drawing) edgeCurve(s *shape) edges.Curve {
	at := d.Scene
	at.Morph = 0
	curve := edges.Of(at.Edge, at.EdgePoints.List()).Curve(at.DrawnHeight())
	bulge := curve.Bulge * (1 + math.Abs(at.Flex))
	if bulge == 0 {
		return edges.Curve{}
	}
	for i := range s.shifts[1:] {
		s.shifts[i+1].X += 2 * bulge * float64(i+1)
		s.bounds.W += 2 * bulge
	}
	s.bounds = s.bounds.Inset(-bulge, -bulge)
	return curve
}

// shapedTile draws a prototile with a curve on its edges, over its straight outline.
func (d *drawing) shapedTile(tf transform, s shape, curve edges.Curve) {
	if curve.Straight() || tf.scale < 3 {
		d.prototile(tf, s, d.theme.Left)
		return
	}
	for i, part := range s.parts {
		tf := tf.moved(s.shifts[i])
		chain := curve.Chain(nil, part.Outline(), edges.WaysIn(d.Scene.Layout(0), part))
		style := canvas.Style{Fill: d.tint(d.theme.Left, 1), Stroke: d.theme.Left, Width: 0.7 * lineWidth(tf), Cubic: true}
		d.Path(tf.path(chain), style)
		d.Path(tf.path(part.Outline()), canvas.Style{Stroke: canvas.Fade(d.theme.Muted, 0.6), Width: 0.6, Closed: true})
	}
}

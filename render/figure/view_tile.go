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
		hint:   "The prototile, its words, and templates of your own",
		draw:   (*drawing).tile,
		Traits: Traits{Pieces: EachPart},
	})
}

const maxCrossings = 200 // marked in one figure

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
	curve := d.curve(&s)
	var facts canvas.Rect
	switch {
	case d.Scene.Bare:
	case box.H > box.W:
		facts = box.CutBottom(min(box.H*0.45, 220))
	default:
		facts = box.CutRight(min(box.W*0.56, 330))
	}
	d.stage(box)
	var inset canvas.Rect
	if fit(box, s.bounds).scale < longEdge && !d.f.IsSeed() {
		inset = box.CutRight(0.55*box.W).Inset(8, 0)
	}
	l := d.fit(box.Inset(20, 16), s.bounds)
	d.shapedTile(l, s, curve)
	// The lines can be too close for a stacked fraction.
	lines := []string{fmt.Sprintf("{b:%v} with $n = %d$ directions", d.f, d.Scene.Directions())}
	var verdicts []string
	for i, part := range s.parts {
		crossings := part.Crossings(maxCrossings)
		d.annotatePart(l.moved(s.shifts[i]), part, crossings, len(s.parts) == 1)
		room := int(facts.W/6.2) - 12
		if i >= len(s.parts)/2 && d.Scene.Flex != 0 && !d.Scene.Periodic {
			continue // the odd wedges have the same words
		}
		lines = append(lines,
			fmt.Sprintf("{l:$ℓ$} = %v = %s", part.Template.Lower, directions(part.Template.Lower, d.f, room)),
			fmt.Sprintf("$u$ = %v = %s", part.Template.Upper, directions(part.Template.Upper, d.f, room)))
		verdicts = append(verdicts, verdict(part, len(crossings)))
	}
	if len(verdicts) == 2 && verdicts[0] == verdicts[1] {
		verdicts = []string{verdicts[0] + " each"}
	}
	lines = append(lines, verdicts...)
	d.magnifyCut(inset, l, s.parts[0], curve)
	d.endStage()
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
func (d *drawing) magnifyCut(box canvas.Rect, l lens, part engine.Part, curve edges.Curve) {
	second, _, hasCore := coreStart(part.Template.Lower, part.Lower)
	if !hasCore || box.Empty() {
		return
	}
	joint := part.Lower[second+d.f.Cut()-1]
	d.magnifier(box, l.at(joint), func(near lens) {
		d.shapedTile(near.moved(joint.Scale(-1)), newShape(d.f, []engine.Part{part}), curve)
		d.cutMark(near.origin, 1)
	})
}

// tileFacts sets some lines and the lemma's table, smaller if they would not fit.
func (d *drawing) tileFacts(facts canvas.Rect, lines []string) {
	withTable := !d.f.IsSeed()
	rows := float64(len(lines))
	if withTable {
		rows += 5.4
	}
	step := min(21, facts.H/rows)
	facts = facts.Inset(0, (facts.H-step*rows)/2)
	d.text = d.text.sized(min(textSize, step*0.72))
	d.gloss(canvas.Rect{X: facts.X, Y: facts.Y, W: facts.W, H: step * float64(len(lines))}, pathWords)
	for _, line := range lines {
		d.text.fit(facts.CutTop(step), 0, line)
	}
	if withTable {
		facts.CutTop(0.4 * step)
		d.gloss(facts, indexLemma)
		d.lemma(facts, step)
	}
}

func verdict(part engine.Part, crossings int) string {
	area := strings.Replace(fmt.Sprintf("area %.4f", float64(int(math.Round(part.Area()*1e4)))/1e4), "-", "−", 1)
	switch {
	case !part.Closed():
		return "{a:not closed}, so not simple, and no area"
	case crossings == 0 && len(part.Outline()) >= 3:
		return "{g:closed}, {g:simple}, " + area
	}
	return "{g:closed}, {a:not simple}, signed " + area
}

// directions writes a word's direction indices in about so many characters.
func directions(w engine.Word, f engine.Fraction, room int) string {
	spelt := w.Edges(f)
	var b strings.Builder
	for i, e := range spelt {
		if b.Len() > room-6 && i < len(spelt)-2 {
			fmt.Fprintf(&b, "… %v ", spelt[len(spelt)-1].Steps(f))
			break
		}
		fmt.Fprintf(&b, "%v ", e.Steps(f))
	}
	return "(" + strings.TrimSpace(b.String()) + ")"
}

// annotatePart adds P, Q, the crossings and, if they fit, the edges' directions.
func (d *drawing) annotatePart(l lens, part engine.Part, crossings []engine.Point, numberBoth bool) {
	inks := []canvas.Color{d.theme.Left, d.theme.Muted}
	words := []engine.Word{part.Template.Lower, part.Template.Upper}
	for side, path := range [][]engine.Point{part.Lower, part.Upper} {
		font := canvas.Font{Size: max(8, min(11, l.scale/2.2)), Color: inks[side]}
		for i, e := range words[side].Edges(d.f) {
			if l.scale < 13 || side == 1 && !numberBoth {
				break
			}
			edge, sign := path[i+1].Sub(path[i]), float64(2*side-1)
			outward, along := edge.Rotate(engine.Point{Y: sign}), 0.5
			// Labels move away from a hollow corner, where two would meet.
			if i > 0 && sign*path[i].Sub(path[i-1]).Cross(edge) > 0 {
				along += 3 / l.scale
			}
			if i+2 < len(path) && sign*edge.Cross(path[i+2].Sub(path[i+1])) > 0 {
				along -= 3 / l.scale
			}
			at := path[i].Lerp(path[i+1], along).Add(outward.Scale(0.8 * font.Size / l.scale))
			d.index(l.at(at), 0.5, fmt.Sprint(e.Steps(d.f)), font)
		}
	}
	end := l.at(part.Lower[len(part.Lower)-1])
	other := l.at(part.Upper[len(part.Upper)-1])
	if !part.Closed() {
		canvas.Line(d, end, other, canvas.Style{Stroke: d.theme.Alert, Width: 1, Dash: 2})
		d.dot(other, 2.4, d.theme.Alert)
	}
	d.markCrossings(l, crossings)
	d.dot(l.origin, 2.4, d.theme.Ink)
	d.dot(end, 2.4, d.theme.Ink)
	d.text.label(l.origin.Add(canvas.Point{X: -7, Y: 9}), 0.5, "$P$")
	d.text.label(end.Add(canvas.Point{X: 7, Y: -9}), 0.5, "$Q$")
}

// lemma draws the index correspondence for the edges around the cut, as many as
// fit. The last row is computed by the lemma's formulas.
func (d *drawing) lemma(box canvas.Rect, step float64) {
	left, right, _ := d.f.Parents()
	s, k := engine.Splice{Left: left, Right: right}, d.f.K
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
		parent, i := s.Source(j)
		index := int(parent.Index(i))
		child := (k*index + j) / left.K
		if j >= left.K {
			child = 1 + (k*index-i)/right.K
		}
		inks := []canvas.Color{d.theme.Muted, d.sideColor(j, left.K), d.theme.Ink}
		for row, value := range []int{j, index, child} {
			font := canvas.Font{Size: d.text.Size, Color: inks[row]}
			d.index(box.Cell(row*columns+column, columns, 3).Center(), 0.5, strconv.Itoa(value), font)
		}
	}
}

package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Twist,
		title:       "Twist plot",
		hint:        "How far each edge turns when the parents join, for any n = αk + βm",
		draw:        (*drawing).twist,
		drawSeed:    (*drawing).noParents,
		usesFamilyN: true,
	})
}

// formula writes n = αk + βm with its numbers.
func formula(c engine.Convention) string {
	text := fmt.Sprintf("$n = %dk + %dm$", c.Alpha, c.Beta)
	return strings.NewReplacer(" + 0m", "", "+ -1m", "− m", "+ 1m", "+ m", "+ -", "− ", "-", "−").Replace(text)
}

// twist plots each edge's twist against its number.
func (d *drawing) twist(box canvas.Rect) {
	s := d.parents
	d.caption(&box, 0, "The splice works for every $n = αk + βm$. "+
		"With $β = 0$ each parent's twists lie on a dashed straight line; any other $β$ moves them off it.")
	footer := box.CutBottom(26)
	counts := fmt.Sprintf(" = {l:%d} + {r:%d} = %d", d.family.Count(s.Left), d.family.Count(s.Right), d.family.Count(d.f))
	sum := footer.CutLeft(footer.W * 0.55)
	d.text.fit(sum, 0, formula(d.family)+counts)
	d.hitSymbol(sum, convention)
	if d.Hover.Kind == Edge {
		d.text.fit(footer, 1, twistOf(s, d.Hover.Index))
	}

	// Twists are in steps of one direction, 1/n of a turn.
	n, k, cut := d.n(d.f), d.f.K, s.Left.K
	twists := make([]engine.Point, k)
	low, high := 0.0, 1.0
	for j := range twists {
		e := engine.Edge{Core: j}
		twists[j] = engine.Point{X: float64(j), Y: (s.Angle(e, 1) - s.Angle(e, 0)) * n / (2 * math.Pi)}
		low, high = min(low, twists[j].Y), max(high, twists[j].Y)
	}
	d.beginViewport(box)
	axis, small := box.CutLeft(44), d.text.sized(11)
	numbers := box.CutBottom(20)
	box = box.Inset(8, 12)
	window := box // the axes' labels stay beside it
	box = d.camera.rect(box)
	at := func(p engine.Point) canvas.Point { return box.At(p.X/float64(k), (high-p.Y)/(high-low)) }
	for step, label := range []string{"0", fmt.Sprintf("$1/%d$ turn", d.family.Count(d.f))} {
		y := at(engine.Point{Y: float64(step)}).Y
		canvas.Fill(d, canvas.Rect{X: box.X, Y: y, W: box.W, H: 0.7}, d.theme.Rule)
		if step == 0 || box.H/(high-low) > 16 {
			small.fit(canvas.Rect{X: axis.X, Y: y, W: axis.W}, 1, "{m:"+label+"}")
		}
	}
	for j := 0; j < k; j += int(math.Ceil(34 * float64(k) / max(box.W, 34))) {
		if x := at(engine.Point{X: float64(j)}).X; x > window.X-8 && x < window.X+window.W-34 {
			small.label(canvas.Point{X: x, Y: numbers.Center().Y}, 0.5, "{m:"+strconv.Itoa(j)+"}")
		}
	}
	small.label(numbers.At(1, 0.5), 1, "{m:edge}")
	d.Path([]canvas.Point{at(engine.Point{}), at(engine.Point{X: float64(cut), Y: 1}), at(engine.Point{X: float64(k)})},
		canvas.Style{Stroke: d.theme.Muted, Width: 0.8, Dash: 3})

	pitch := box.W / float64(k)
	for j, p := range twists {
		color, target := d.sideColor(j, cut), Target{Kind: Edge, Index: j}
		if j > 0 && j != cut && pitch > 3 {
			canvas.Line(d, at(twists[j-1]), at(p), canvas.Pen(color, 1.4))
		}
		if d.Hover == target {
			d.dot(at(p), 7, canvas.Fade(color, 0.3))
		}
		if pitch > 3 {
			d.dot(at(p), min(3.2, pitch/3), color)
		} else {
			canvas.Fill(d, canvas.Around(at(p), 1.4, 1.4), color)
		}
		d.hit(canvas.Around(at(p), max(pitch, 12), 40), target)
	}
}

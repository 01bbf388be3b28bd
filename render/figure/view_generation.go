package figure

import (
	"fmt"
	"math"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Generation,
		title:       "Generation",
		hint:        "How a tile is built from single edges, join by join",
		draw:        (*drawing).generation,
		usesFamilyN: true,
		drawSeed:    (*drawing).seed,
		seconds:     func(s scene.Scene) float64 { return max(3, min(14, 1.2*float64(s.Fraction().Depth()+1))) },
	})
}

// generation draws every splice from the seeds to the selection: as a tree, as a growing core and as a lattice path.
func (d *drawing) generation(box canvas.Rect) {
	steps := d.f.Generation(d.family)
	for _, s := range steps {
		if _, err := engine.NewSplice(s.Left, s.Right, s.Convention); err != nil {
			d.explain(box, err)
			return
		}
	}
	d.caption(&box, 0, "Splice after splice builds the tile from single edges. "+
		"The leaves of this tree spell its carry word, and so do the steps of the lattice path.")
	// Level i is done when stage reaches i; one more stage closes the tile.
	stage := d.Scene.Progress * float64(len(steps)+1)
	d.beginViewport(box)
	side := box.CutRight(box.W * 0.32)
	box.CutRight(14)
	d.decomposition(box, steps, stage)
	d.latticePath(side.CutBottom(side.H * 0.42))
	d.growingCore(side.Inset(4, 5), steps, stage)
}

// decomposition draws the tree with one row for each splice, since all nodes of
// one depth are the same fraction.
func (d *drawing) decomposition(box canvas.Rect, steps []engine.Splice, stage float64) {
	leaves := box.CutBottom(18)
	box.CutTop(14)
	box.CutBottom(3)
	box = d.camera.rect(box)
	leaves = canvas.Rect{X: box.X, Y: box.Y + box.H + 3, W: box.W, H: leaves.H}
	row := box.H / float64(len(steps))
	named := box.W/float64(d.f.K) >= 20 && row >= 26 // there is space to name every node
	if !named {
		gutter := box.CutLeft(d.text.sized(10).Width(d.f.String()) + 8)
		leaves.CutLeft(gutter.W)
		for depth := len(steps); depth > 0; depth -= int(math.Ceil(11.5 / max(row, 1e-3))) {
			made := canvas.Ease(stage, float64(depth-1), float64(depth))
			font := canvas.Font{Size: 10, Color: canvas.Mix(d.theme.Muted, d.theme.Ink, made)}
			d.fixedText(gutter.At(0, 1-float64(depth)/float64(len(steps))), 0, steps[depth-1].Child().String(), font)
		}
	}
	pitch := box.W / float64(d.f.K)
	at := func(f engine.Fraction, start int) canvas.Point {
		return canvas.Point{X: box.X + pitch*(float64(start)+float64(f.K)/2), Y: box.Y + box.H - row*float64(f.Depth())}
	}
	var visit func(f engine.Fraction, start int)
	visit = func(f engine.Fraction, start int) {
		left, right, ok := f.Parents()
		branch := canvas.Rect{X: box.X + pitch*float64(start), Y: box.Y, W: pitch * float64(f.K), H: box.H}
		if !ok || !overlap(branch, d.labelBounds) {
			return
		}
		here, depth := at(f, start), float64(f.Depth())
		made := 0.22 + 0.78*canvas.Ease(stage, depth-1, depth)
		for side, g := range []engine.Fraction{left, right} {
			begin := start + side*left.K
			// Where branches are under two points wide, draw only one branch for every two points of width.
			if pitch*float64(g.K) >= 2 || int(pitch*float64(begin)/2) != int(pitch*float64(begin+g.K)/2) {
				width := max(0.5, min(1.4, pitch*float64(f.K)/12))
				canvas.Line(d, here, at(g, begin), canvas.Pen(canvas.Fade(d.sideColor(side, 1), made), width))
				visit(g, begin)
			}
		}
		if named {
			text := d.text
			text.Theme.Ink = canvas.Fade(text.Theme.Ink, 0.3+0.7*made)
			canvas.Circle(d, here, 12.5, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Rule, Width: 1})
			text.fixedLabel(here, stacked(f))
		}
	}
	visit(d.f, 0)
	d.leaves(leaves, pitch)
	d.hitSymbol(leaves, carryWord)
}

// leaves spells the carry word under the leaves, or both its ends if it is long.
func (d *drawing) leaves(box canvas.Rect, pitch float64) {
	word := d.f.CarryWord()
	if pitch < 4 {
		word = strings.Replace(elide(word, int(box.W/6.5)-2), "…", " … ", 1)
	}
	letters := []rune(word)
	for j, letter := range letters {
		cell := box.Cell(j, len(letters), 1)
		font := canvas.Font{Size: min(13, cell.W*1.75), Color: d.sideColor(strings.IndexRune("01", letter), 1)}
		d.fixedText(cell.Center(), 0.5, string(letter), font)
	}
}

// growingCore draws the row of cores at a stage: the cores being spliced in the
// parents' colours, and the waiting cores in grey.
func (d *drawing) growingCore(box canvas.Rect, steps []engine.Splice, stage float64) {
	level := min(int(stage), len(steps)-1)
	s := steps[level]
	progress := canvas.Ease(stage, float64(level)+0.1, float64(level)+0.9)
	gap := engine.Point{X: min(0.45, 12/float64(d.f.K))}
	core := engine.Word{engine.Z, engine.C}
	spliced := s.Path(core, progress)
	var paths [][]engine.Point
	var colors []canvas.Color
	var end engine.Point
	add := func(path []engine.Point, color canvas.Color, gap engine.Point) {
		moved := make([]engine.Point, len(path))
		for i, p := range path {
			moved[i] = p.Sub(path[0]).Add(end)
		}
		paths = append(paths, moved)
		colors = append(colors, color)
		end = moved[len(moved)-1].Add(gap)
	}
	var visit func(f engine.Fraction)
	visit = func(f engine.Fraction) {
		switch left, right, _ := f.Parents(); {
		case f == s.Child():
			add(spliced[:left.K+1], d.theme.Left, gap.Scale(1-progress))
			add(spliced[left.K:], d.theme.Right, gap)
		case f.Depth() <= level:
			add(core.Path(f, d.n(f)), d.theme.Muted, gap)
		default:
			visit(left)
			visit(right)
		}
	}
	visit(d.f)

	bounds := canvas.Bounds(paths...)
	closing := canvas.Ease(stage, float64(len(steps)), float64(len(steps))+0.9)
	tile := newShape(d.f, d.Scene.Parts(d.f, d.n(d.f))[:1])
	_, origin, _ := coreStart(tile.parts[0].Template.Lower, tile.parts[0].Lower)
	low := bounds.At(0, 0).Lerp(tile.bounds.At(0, 0).Sub(origin), closing)
	high := bounds.At(1, 1).Lerp(tile.bounds.At(1, 1).Sub(origin), closing)
	tf := d.camera.apply(fit(box, canvas.Bounds([]engine.Point{low, high})))
	if closing > 0 {
		d.prototile(tf.centered(origin), tile, canvas.Fade(d.theme.Muted, closing))
	}
	for i, path := range paths {
		d.Path(tf.path(path), canvas.Pen(colors[i], lineWidth(tf)))
	}
}

// latticePath draws the Christoffel path, with the factorisation point: the corner nearest to the diagonal.
func (d *drawing) latticePath(box canvas.Rect) {
	left := d.parents.Left
	d.hitSymbol(d.camera.rect(box), factorisation)
	d.text.sized(11).fit(d.camera.rect(box.CutBottom(18)), 0.5,
		fmt.Sprintf("{m:factorises at} {a:(%d, %d)}", left.K-left.M, left.M))
	path := make([]engine.Point, d.f.K+1)
	for j := range path {
		up := j * d.f.M / d.f.K
		path[j] = engine.Point{X: float64(j - up), Y: float64(up)}
	}
	end := path[d.f.K]
	tf := d.camera.apply(fit(box.Inset(8, 8), canvas.Rect{W: end.X, H: end.Y}))
	for x := 0.0; x <= end.X && tf.scale >= 4; x++ {
		canvas.Line(d, tf.point(engine.Point{X: x}), tf.point(engine.Point{X: x, Y: end.Y}), canvas.Pen(d.theme.Rule, 0.7))
	}
	for y := 0.0; y <= end.Y && tf.scale >= 4; y++ {
		canvas.Line(d, tf.point(engine.Point{Y: y}), tf.point(engine.Point{X: end.X, Y: y}), canvas.Pen(d.theme.Rule, 0.7))
	}
	canvas.Line(d, tf.origin, tf.point(end), canvas.Pen(d.theme.Muted, 0.7))
	d.polyline(tf, path, allEdges, func(j int) canvas.Style { return canvas.Pen(d.sideColor(j, left.K), lineWidth(tf)) })
	d.dot(tf.point(path[left.K]), 3, d.theme.Alert)
	d.hitSymbol(canvas.Around(tf.point(path[left.K]), 10, 10), cutRing)
}

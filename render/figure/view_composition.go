package figure

import (
	"cmp"
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:     scene.Composition,
		title:    "Composition",
		hint:     "How the parents' tilings combine into the child's",
		draw:     (*drawing).composition,
		drawSeed: (*drawing).noParents,
		seconds:  func(scene.Scene) float64 { return 8 },
		Traits:   Traits{NeedsTiling: true},
	})
}

// The progress at which each stage of a composition begins.
const (
	opening      = 0.08
	interleaving = 0.46
	tracing      = 0.74
)

// compositionLayout holds the sizes and positions of the composition view.
type compositionLayout struct {
	child scene.Scene
	// smooth is set if the morph can be drawn. If not, the parents fade into their wedges.
	smooth bool
	// scale is the length of an edge, and radius is the radius of the child's patch, both in points.
	scale, radius float64
	parents       [2]engine.Fraction
	area          canvas.Rect // the box that holds all three tilings
}

// composition draws both parents' tilings opening, and their wedges sliding together.
func (d *drawing) composition(box canvas.Rect) {
	c := compositionLayout{child: patch(d.Scene), parents: [2]engine.Fraction{d.parents.Left, d.parents.Right}}
	c.child.Morph, c.child.Color = 0, scene.ByParent
	c.child.Deal, c.child.Paint = "", ""
	c.child.Blend = false
	c.child.Periodic, c.child.Labels = false, "none"
	child, err := d.Planes.Picture(c.child, 0)
	morphing := c.child
	morphing.Morph = 0.5
	conflict := morphing.Conflict()
	if err == nil && d.f.K <= engine.MaxMorphK {
		err = morphing.WithEdge("").Conflict() // a tile that is only too long to morph is cross-faded instead
	}
	if err != nil {
		d.explain(box, err)
		return
	}
	c.smooth = conflict == nil && (plane.Smooth(c.child) || !d.Live)
	d.compositionCaption(&box)
	d.beginViewport(box)
	labels := box.CutBottom(34)
	c.radius = min(box.W/4, box.H/2)
	c.scale = 1.9 * c.radius / child.Camera(canvas.Rect{W: 1, H: 1}).Span
	c.area = d.camera.rect(canvas.Around(box.Center(), 4*c.radius, 2*c.radius))
	c.scale *= c.area.H / (2 * c.radius)
	c.radius = c.area.H / 2
	labels.Y = c.area.Y + c.area.H

	labels = canvas.Around(canvas.Point{X: c.area.Center().X, Y: labels.Center().Y}, max(c.area.W, min(box.W, 420)), 0)
	ccw, cw := child.Tiling.Arms()
	for side, count := range [2]int{ccw, cw} {
		label := fmt.Sprintf("{%c:%s  %d wedges}", "lr"[side], stacked(c.parents[side]), count)
		d.text.label(labels.At(float64(side), 0), float64(side), label)
		d.restingParent(c, side)
	}
	d.interleave(c)
	if d.Scene.Progress >= tracing {
		middle := canvas.Point{X: c.middle().X, Y: labels.Center().Y}
		if away := min(middle.X-labels.X, labels.X+labels.W-middle.X); away < 190 {
			middle.X = c.area.Center().X
		}
		d.text.label(middle, 0.5, fmt.Sprintf("%s  %d wedges", stacked(d.f), ccw+cw))
	}
}

func (d *drawing) compositionCaption(box *canvas.Rect) {
	stage := 0
	for _, start := range []float64{opening, interleaving, tracing} {
		if d.Scene.Progress >= start {
			stage++
		}
	}
	if d.Plain {
		d.caption(box, stage,
			"The tilings of the two parents.",
			"Each spreads its slices apart, and their tiles grow longer.",
			"The slices of each fill the gaps of the other.",
			"The child's tiling is both parents' slices, shuffled together.")
		return
	}
	tiles := "The child's tiles are those of both parents, one for one"
	if d.Scene.Offset {
		tiles = "The child's tiles are those of both parents, but for two halved wedges of each"
	}
	d.caption(box, stage,
		"The tilings of the two parents.",
		"Each opens between its wedges, and its tiles gain the other parent's edges.",
		"The wedges of each fill the gaps of the other.",
		tiles+", and its front repeats theirs in turn. This is derived here, and is not in the paper.")
}

// parentRadius returns the radius of the patch of the parent on a side: 0 for left, 1 for right.
func (c compositionLayout) parentRadius(side int) float64 {
	return c.radius * float64(c.parents[side].K) / float64(c.child.K)
}

// atSide returns the middle of a patch of some radius that stands at one end of the area.
func (c compositionLayout) atSide(side int, radius float64) canvas.Point {
	return c.area.At(float64(side), 0.5).Add(canvas.Point{X: float64(1-2*side) * radius})
}

// middle returns where the child stands, between its parents.
func (c compositionLayout) middle() canvas.Point { return c.atSide(0, 2*c.parentRadius(0)+c.radius) }

// drawPatch draws a scene's patch about a point, at the composition's scale. Faded says how far each
// parent's wedges are faded out, and front asks for the first front to be traced.
func (d *drawing) drawPatch(c compositionLayout, s scene.Scene, at canvas.Point, faded [2]float64, front bool) {
	box := canvas.Around(at, 2.4*c.radius, 2.1*c.radius)
	s.Span = max(scene.MinSpan, min(scene.MaxSpan, box.W/c.scale))
	p, err := d.Planes.Picture(s, 0)
	if err != nil || box.Empty() {
		return
	}
	p.Faded = faded
	p.Draw(d, box)
	if front {
		d.frontInRuns(p, box)
	}
}

// parentScene returns a parent's tiling in its colour: the end of the morph, if that is drawn.
func (c compositionLayout) parentScene(side int) scene.Scene {
	s := c.child
	if c.smooth {
		s.Morph = float64(2*side - 1)
		return s
	}
	s = s.Select(c.parents[side])
	tint := palette.ParentTints()[side]
	s.Color, s.Palette = scene.Plain, fmt.Sprintf("#%02x%02x%02x,white", tint.R, tint.G, tint.B)
	return s
}

// restingParent draws a parent before it opens, and again beside the finished child.
func (d *drawing) restingParent(c compositionLayout, side int) {
	progress := d.Scene.Progress
	shown := canvas.Ease(progress, tracing, tracing+0.1)
	if !c.smooth && progress < interleaving {
		shown = 1 - canvas.Ease(progress, opening, interleaving)
	}
	faded := [2]float64{1 - shown, 1 - shown}
	if c.smooth {
		faded[1-side] = 1 // hide what remains of the other parent's wedges, where the morph stops short
	}
	if shown > 0 {
		d.drawPatch(c, c.parentScene(side), c.atSide(side, c.parentRadius(side)), faded, c.smooth)
	}
}

// interleave draws each parent's wedges as they move into the child.
func (d *drawing) interleave(c compositionLayout) {
	opened := canvas.Ease(d.Scene.Progress, opening, interleaving-0.03)
	joined := canvas.Ease(d.Scene.Progress, interleaving, tracing-0.03)
	if joined == 1 {
		d.drawPatch(c, c.child, c.middle(), [2]float64{}, true)
		return
	}
	for side := range 2 {
		s, radius := c.child, c.radius
		faded := [2]float64{1, 1}
		faded[side] = 1 - opened
		if c.smooth {
			s.Morph = float64(2*side-1) * (1 - opened)
			radius += (1 - opened) * (c.parentRadius(side) - c.radius)
			faded[side] = 0
		}
		d.drawPatch(c, s, c.atSide(side, radius).Lerp(c.middle(), joined), faded, false)
	}
}

// frontInRuns traces the first front, whose edges come in runs from each parent in turn.
func (d *drawing) frontInRuns(p *plane.Picture, box canvas.Rect) {
	k, cut := d.f.K, d.f.Cut()
	edges := cmp.Or(d.Scene.Rows, patchRows) * k
	if edges >= 100_000 {
		return
	}
	front := make([]canvas.Point, edges+1)
	place := p.Camera(box).ToBox(box)
	for e := range front {
		front[e] = place(p.Tiling.FrontVertex(0, e))
		front[e].Y = -front[e].Y // the transform flips it back
	}
	length := canvas.Ease(d.Scene.Progress, tracing+0.06, 0.98) * float64(len(front)-1)
	light := palette.Light()
	d.polyline(transform{scale: 1}, front, length, func(int) canvas.Style { return canvas.Pen(light.Paper, 5.5) })
	d.polyline(transform{scale: 1}, front, length, func(e int) canvas.Style {
		if morph := p.Tiling.Layout().Morph; morph < 0 || morph == 0 && e%k < cut {
			return canvas.Pen(light.Left, 3)
		}
		return canvas.Pen(light.Right, 3)
	})
}

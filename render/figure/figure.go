// Package figure draws every view of a scene on a canvas. A figure is a pure
// function of its [Frame]; animations are functions of the scene's progress.
//
// Each file view_*.go holds a view, or a part of a view. The other files hold the tools that the views share.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package figure

import (
	"fmt"
	"math"
	"strings"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/typeset"
)

// Frame is all that a figure depends on: a valid scene, and the transient state of the window around it.
type Frame struct {
	Scene scene.Scene
	// Ease is how far the drawn t still is from the scene's t, while a change of t is animated.
	Ease float64
	// Hover is the target under the pointer.
	Hover Target
	// Large asks for labels that can be read at a distance, as on a projector.
	Large bool
	// Live is set in the window, where a figure is interactive. It adds hints on what to point at.
	Live bool
	// Plain means no notation: figures use everyday words in place of the paper's symbols.
	// It has nothing to do with a plain tiling, which has no offset.
	Plain bool
	// Markup leaves typesetting to the canvas, as [canvas.Markup] describes.
	Markup bool
}

// Kind is a kind of thing that can be pointed at.
type Kind int

// The kinds of target. Each comment names the field of [Target] that identifies it.
const (
	Nothing  Kind = iota
	Node          // Fraction, in the tree
	Parent        // Fraction, a parent of the selection
	Edge          // Index, an edge of the selection's lower path
	Vertex        // Index, a place to cut
	Count         // Index, a direction count
	Variant       // Index, into engine.Variants
	Middle        // Index, among engine.SymmetricMiddles
	Sectors       // Index, a count of sectors
	Symbol        // Index, for [Target.Meaning]
	Ancestor      // Fraction, above the selection in the tree
	Walker        // the dot that walks along an arm, in the arms view
	Pivot         // the point that the walker goes round
)

// Target is a thing that can be pointed at.
type Target struct {
	Kind     Kind
	Fraction engine.Fraction
	Index    int
}

// Hit is a hit area: a target with its bounds.
type Hit struct {
	Box canvas.Rect
	Target
}

// Pick returns the target at p; of several, the target whose middle is nearest. If
// anywhere is set, p need not lie on the target, and symbols do not count.
func Pick(hits []Hit, p canvas.Point, anywhere bool) (best Target) {
	nearest := math.Inf(1)
	for _, h := range hits {
		reached := anywhere && h.Kind != Symbol || !anywhere && h.Box.Contains(p)
		if d := h.Box.Center().Sub(p).Len(); d < nearest && reached {
			best, nearest = h.Target, d
		}
	}
	return best
}

// Painter draws figures, and caches what is costly to make from one figure to the next.
// The zero value is ready; it is not safe for concurrent use.
type Painter struct {
	Planes  plane.Cache
	icons   map[iconKey]icon
	middles middleSearch
	flower  *flower
}

// drawing is the state of one figure while it is drawn.
type drawing struct {
	canvas.Canvas
	*Painter
	Frame
	f engine.Fraction // the selection
	// family gives every fraction its direction count.
	family engine.Convention
	// parents is the splice that makes the selection. For a seed, its fractions are zero.
	parents    engine.Splice
	theme      palette.Theme
	background canvas.Color
	text       textWriter
	// Labels stay within labelBounds, and clear of the labelBoxes that are already taken.
	labelBounds canvas.Rect
	labelBoxes  []canvas.Rect
	hits        []Hit
	camera      camera
}

// textSize is the size of running text, in points.
const textSize = 12.5

func (p *Painter) begin(c canvas.Canvas, f Frame) *drawing {
	d := &drawing{Canvas: c, Painter: p, Frame: f, f: f.Scene.Fraction(), family: f.Scene.Eased(f.Ease)}
	left, right, _ := d.f.Parents()
	d.parents = engine.Splice{Left: left, Right: right, Convention: d.family}
	d.theme, d.background = f.Scene.Colors()
	d.text = textWriter{Setter: typeset.Setter{Theme: d.theme, Size: textSize}, figure: d}
	return d
}

// Magnification returns the factor by which a figure, with its text and lines, is enlarged in a box.
func (f Frame) Magnification(box canvas.Rect) float64 {
	most := 1.6
	if f.Large {
		most = 3
	}
	return max(1, min(box.W/600, box.H/375, most))
}

// Draw draws one view with its background, and returns what can be pointed at.
func (p *Painter) Draw(c canvas.Canvas, box canvas.Rect, view scene.View, f Frame) []Hit {
	if box.Empty() {
		return nil
	}
	c.Begin(canvas.Group{Name: string(view) + "-view", Clip: box})
	defer c.End()
	d := p.begin(c, f)
	canvas.Fill(c, box, d.background)
	d.labelBounds = box
	v := views[view]
	if v.drawSeed != nil && d.f.IsSeed() {
		v.draw = v.drawSeed
	}
	switch {
	case v.draw == nil:
		return nil
	case v.unscaled:
		v.draw(d, box)
		return d.hits
	}
	return d.scaled(box, f.Magnification(box), func(box canvas.Rect) {
		d.camera = newCamera(box, f.Scene.Detail)
		box = box.Inset(14, 8)
		if v.usesFamilyN {
			d.noteOwnN(&box)
		}
		v.draw(d, box)
		d.endViewport()
	})
}

// scaled calls draw on a canvas that is enlarged by a factor, and returns the hits in the units of the box.
func (d *drawing) scaled(box canvas.Rect, factor float64, draw func(canvas.Rect)) []Hit {
	d.Canvas = &canvas.Scaled{Canvas: d.Canvas, Factor: factor}
	d.labelBounds = box.Scale(1 / factor)
	draw(d.labelBounds)
	for i := range d.hits {
		d.hits[i].Box = d.hits[i].Box.Scale(factor)
	}
	return d.hits
}

// hit records a target, unless the camera has moved it out of the viewport.
func (d *drawing) hit(box canvas.Rect, t Target) {
	if d.camera.viewport.Empty() || d.camera.viewport.Contains(box.Center()) {
		d.hits = append(d.hits, Hit{box, t})
	}
}

// caption cuts space for the longest of some captions from the top of the box,
// and draws the chosen caption there.
func (d *drawing) caption(box *canvas.Rect, chosen int, captions ...string) {
	if d.Scene.Bare {
		return
	}
	text, height := d.text.sized(12), 0.0
	if box.H < 240 {
		text.Size = 11
	}
	for _, c := range captions {
		height = max(height, text.Height(c, box.W))
	}
	text.paragraph(box.CutTop(height+4), 0, "{m:"+captions[chosen]+"}")
}

// footer cuts space for a paragraph from the bottom of the box, and draws the paragraph there.
func (d *drawing) footer(box *canvas.Rect, size float64, markup string) {
	text := d.text.sized(size)
	text.paragraph(box.CutBottom(text.Height(markup, box.W)+2), 0, markup)
}

// noteOwnN says, at the bottom of the box, if the figure has another n than the scene.
func (d *drawing) noteOwnN(box *canvas.Rect) {
	n := d.Scene.Family().Count(d.f)
	if d.Scene.Bare || d.Scene.Directions() == n {
		return
	}
	const note = "{a:Drawn with n = %d.} {m:n = %d says nothing of the parents, so only the tile and the tiling use it.}"
	d.footer(box, 11, fmt.Sprintf(note, n, d.Scene.N))
}

// explain says, in place of a figure, why there is none.
func (d *drawing) explain(box canvas.Rect, err error) {
	message := advice.Reword(err, func(r advice.Remedy) string { return r.AsControl(r.Option) })
	message = "{m:" + typeset.Plain(strings.ToUpper(message[:1])+message[1:]) + ".}"
	text, width := d.text.sized(14), min(box.W-24, 380)
	text.paragraph(canvas.Around(box.Center(), width, text.Height(message, width)), 0.5, message)
}

// noParents says, in place of a figure, that a seed has no parents.
func (d *drawing) noParents(box canvas.Rect) {
	d.explain(box, fmt.Errorf("%v is a seed, a single edge with no parents: choose a fraction below it", d.f))
}

// stacked returns the markup of a fraction or an exact angle.
func stacked(f fmt.Stringer) string { return "$" + strings.Replace(f.String(), "-", "−", 1) + "$" }

// elide shortens a text to a number of characters by leaving out its middle.
func elide(text string, most int) string {
	most = max(most, 3)
	if len(text) <= most {
		return text
	}
	return text[:most/2] + "…" + text[len(text)-(most-1)/2:]
}

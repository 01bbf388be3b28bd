// Package figure draws every view of a scene on a canvas. A figure is a pure
// function of its [Frame]; animations are functions of the scene's progress.
//
// The files view_*.go each hold a view, or a part of one. The others hold the tools that they share.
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

// Frame is a valid scene and the passing state of the window around it.
type Frame struct {
	Scene scene.Scene
	// Ease is how far the drawn t still is from the scene's.
	Ease  float64
	Hover Target
	// Large asks for labels that can be read across a room.
	Large bool
	// Live adds hints on what to point at.
	Live bool
	// Plain puts the tree, the splice and the composition in everyday words, without the paper's notation.
	Plain bool
	// Markup leaves the setting of text to the canvas, as [canvas.Markup] describes.
	Markup bool
}

// Kind is a kind of thing that can be pointed at.
type Kind int

// The kinds.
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
)

// Target is a thing that can be pointed at.
type Target struct {
	Kind     Kind
	Fraction engine.Fraction
	Index    int
}

// Hit is a target with its place.
type Hit struct {
	Box canvas.Rect
	Target
}

// Pick returns the target at p; of several, the one whose middle is nearest. If
// anywhere is set, p need not lie on it, and symbols do not count.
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

// Painter draws figures, and keeps what is costly to make from one to the next.
// The zero value is ready; it is not safe for concurrent use.
type Painter struct {
	Planes plane.Cache
	icons  map[iconKey]icon
	found  found
	flower *flower
}

// drawing is one figure under way.
type drawing struct {
	canvas.Canvas
	*Painter
	Frame
	f          engine.Fraction
	family     engine.Convention
	theme      palette.Theme
	background canvas.Color
	text       writer
	labels     labels
	hits       []Hit
	camera     camera
}

// textSize is the size of running text, in points.
const textSize = 12.5

func (p *Painter) begin(c canvas.Canvas, f Frame) *drawing {
	d := &drawing{Canvas: c, Painter: p, Frame: f, f: f.Scene.Fraction(), family: f.Scene.Eased(f.Ease)}
	d.theme, d.background = f.Scene.Colors()
	d.text = writer{Setter: typeset.Setter{Theme: d.theme, Size: textSize}, figure: d}
	return d
}

// Magnification returns how much larger than life a figure is drawn in a box.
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
	d.labels.room = box
	v := views[view]
	switch {
	case v.draw == nil:
		return nil
	case v.lifeSize:
		v.draw(d, box)
		return d.hits
	}
	return d.magnified(box, f.Magnification(box), func(box canvas.Rect) {
		d.camera = newCamera(box, f.Scene.Detail)
		box = box.Inset(14, 8)
		if v.ofFamily {
			d.noteOwnN(&box)
		}
		v.draw(d, box)
		d.endStage()
	})
}

func (d *drawing) magnified(box canvas.Rect, factor float64, draw func(canvas.Rect)) []Hit {
	d.Canvas = &canvas.Scaled{Canvas: d.Canvas, Factor: factor}
	d.labels.room = box.Scale(1 / factor)
	draw(d.labels.room)
	for i := range d.hits {
		d.hits[i].Box = d.hits[i].Box.Scale(factor)
	}
	return d.hits
}

// hit notes a thing that can be pointed at, unless it has been moved off the stage.
func (d *drawing) hit(box canvas.Rect, t Target) {
	if d.camera.stage.Empty() || d.camera.stage.Contains(box.Center()) {
		d.hits = append(d.hits, Hit{box, t})
	}
}

// caption takes room for the longest of some captions from the top of the box,
// and draws the one chosen.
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

// noteOwnN says, at the foot of the box, that the figure has another n than the scene.
func (d *drawing) noteOwnN(box *canvas.Rect) {
	n := d.Scene.Family().Count(d.f)
	if d.Scene.Bare || d.Scene.Directions() == n {
		return
	}
	note := fmt.Sprintf("{a:Drawn with n = %d.} "+
		"{m:n = %d says nothing of the parents, so only the tile and the tiling use it.}", n, d.Scene.N)
	text := d.text.sized(11)
	text.paragraph(box.CutBottom(text.Height(note, box.W)+2), 0, note)
}

// explain says, in place of a figure, why there is none.
func (d *drawing) explain(box canvas.Rect, err error) {
	message := advice.Reword(err, func(r advice.Remedy) string { return r.AsControl(r.Option) })
	message = "{m:" + typeset.Plain(strings.ToUpper(message[:1])+message[1:]) + ".}"
	text, width := d.text.sized(14), min(box.W-24, 380)
	text.paragraph(canvas.Around(box.Center(), width, text.Height(message, width)), 0.5, message)
}

// parentsOrExplain returns the selection's splice, or says that a seed has none.
func (d *drawing) parentsOrExplain(box canvas.Rect) (engine.Splice, bool) {
	left, right, ok := d.f.Parents()
	if !ok {
		d.explain(box, fmt.Errorf("%v is a seed, a single edge with no parents: choose a fraction below it", d.f))
	}
	return engine.Splice{Left: left, Right: right, Convention: d.family}, ok
}

// stacked returns the markup of a fraction or an exact angle.
func stacked(f fmt.Stringer) string { return "$" + strings.Replace(f.String(), "-", "−", 1) + "$" }

// elide shortens a text to so many characters by leaving out its middle.
func elide(text string, most int) string {
	most = max(most, 3)
	if len(text) <= most {
		return text
	}
	return text[:most/2] + "…" + text[len(text)-(most-1)/2:]
}

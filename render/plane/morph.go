package plane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Smooth reports whether a scene's morph is built fast enough to play in a window.
func Smooth(s scene.Scene) bool {
	const rigidK = 13 // the limit for a colouring that must be computed anew at each step
	return s.K <= rigidK || s.K <= smoothK && !coloring.Named(string(s.Color)).Rigid
}

// smoothK is the greatest k whose morph is built fast enough to play.
const smoothK = 100

func (p *Picture) morphs() bool { return p.Tiling.Layout().Morph != 0 }

// outlineScale returns the factor for the width of a cone's outlines. Tiles that a morph has squeezed get thinner
// outlines, or their wedge would turn black.
func (p *Picture) outlineScale(cone *engine.Cone) float64 {
	if !p.morphs() {
		return 1
	}
	return min(1, 2*edges.Thickness(cone.Cell)/p.thickness)
}

// glowing applies the deprecated Glow: it mixes a parent's colour into the tiles that a morph squeezes.
func (p *Picture) glowing(fill canvas.Color, cone *engine.Cone) canvas.Color {
	const most = 0.32 // any more would hide the arms
	s := p.Tiling.Layout().Morph
	left, _ := p.Tiling.Twin(cone.Wedge)
	if s == 0 || left == (s < 0) || !p.Coloring.classes.Arms {
		return fill
	}
	own := palette.Light().Right
	if left {
		own = palette.Light().Left
	}
	return canvas.Mix(fill, own, most*p.Glow*canvas.Ease(math.Abs(s), 0, 0.7))
}

// morphSpan returns the default span of a morph, between the default spans of the selection and of its parent.
func (c *Cache) morphSpan(s scene.Scene) float64 {
	progress := math.Abs(s.Morph)
	s.Span, s.Rows, s.Disc = 0, 0, 0
	parent := parentOf(s)
	s.Morph = 0
	span := func(s scene.Scene) float64 {
		if picture, err := c.Picture(s, 0); err == nil {
			return picture.Camera(canvas.Rect{W: 1, H: 1}).Span
		}
		return minDefaultSpan
	}
	return math.Pow(span(s), 1-progress) * math.Pow(span(parent), progress)
}

// Begun returns the arm that row 0 of a wedge begins: counter-clockwise for a left
// wedge, and clockwise for a right one. The tiling must have arms.
func (p *Picture) Begun(wedge int) (arm int, clockwise bool) {
	first := p.coneOf(engine.Tile{Wedge: wedge})
	if left, _ := p.Tiling.Twin(wedge); left {
		return first.ArmCCW, false
	}
	return first.ArmCW, true
}

// Point highlights the arm of the tile under the pointer. Where wedges have their parents' colours, it highlights the
// arm that the tile's wedge begins.
func (p *Picture) Point(tile engine.Tile) {
	ccw, cw := p.Tiling.Arms()
	if ccw == 0 || p.showsParent() || !p.Coloring.scheme.LightsBegunArm {
		p.Lit.Arms[1] = p.Arm(tile)
		return
	}
	arm, clockwise := p.Begun(tile.Wedge)
	p.Lit = Lit{Arms: [2]int{-1, arm}, Count: ccw, Color: canvas.Fade(palette.Light().Left, 0.92)}
	if clockwise {
		p.Lit.Clockwise = true
		p.Lit.Count = cw
		p.Lit.Color = canvas.Fade(palette.Light().Right, 0.92)
	}
}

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
	const rigidK = 13 // each step must be coloured anew
	return s.K <= rigidK || s.K <= smoothK && !coloring.Named(string(s.Color)).Rigid
}

const smoothK = 100

func (p *Picture) morphs() bool { return p.Tiling.Layout().Morph != 0 }

// inkShare returns how much of the outline a cone's tiles get. Those that a morph has
// squeezed get less, or their wedge would turn black.
func (p *Picture) inkShare(cone *engine.Cone) float64 {
	if !p.morphs() {
		return 1
	}
	return min(1, 2*edges.Thickness(cone.Cell)/p.thickness)
}

// glowing returns a tile's colour, drawn towards its parent's while it is still arriving.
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

// morphSpan returns a span on the way from that of the selection to that of its parent.
func (c *Cache) morphSpan(s scene.Scene) float64 {
	share := math.Abs(s.Morph)
	s.Span, s.Rows, s.Disc = 0, 0, 0
	parent := parentOf(s)
	s.Morph = 0
	span := func(s scene.Scene, otherwise float64) float64 {
		if picture, err := c.Picture(s, 0); err == nil {
			return picture.Camera(canvas.Rect{W: 1, H: 1}).Span
		}
		return otherwise
	}
	from := span(s, leastSpan)
	return math.Pow(from, 1-share) * math.Pow(span(parent, leastSpan), share)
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

// Point lights the arm of a tile that is pointed at. Where wedges have their parents'
// colours, it is the arm that the tile's wedge begins.
func (p *Picture) Point(tile engine.Tile) {
	ccw, cw := p.Tiling.Arms()
	if ccw == 0 || p.showsParent() || !coloring.Named(string(p.scene.Color)).LightsBegunArm {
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

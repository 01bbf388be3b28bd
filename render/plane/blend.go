package plane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/far"
	"krinkle/render/scene"
)

// In a morph that blends, each tile that the parent keeps goes from its own colour to the
// colour of its twin, so both ends of the morph are the two resting pictures. A tile that
// the morph squeezes away has its own colour throughout.

// The colours change between these two values of |morph|.
const blendStart, blendEnd = 0.3, 1.0

// blend says how much of the parent's colours a morph shows.
type blend struct {
	parent *Picture
	// weight is how much of its twin's colour a kept tile has, from 0 to 1.
	weight float64
	// twins holds each cone's twin: the cone of the parent's tiling that it becomes.
	twins []far.Twin
	parts int
}

// blendWeight returns how much of the parent's colours a scene shows. It is eased twice,
// to pass quickly through the even mix, where neither family of arms is clear.
func blendWeight(s scene.Scene) float64 {
	if !s.Blend {
		return 0
	}
	return canvas.Ease(canvas.Ease(math.Abs(s.Morph), blendStart, blendEnd), 0, 1)
}

// Nearest returns the scene without a morph whose colours and arms s shows most: the parent's scene near the end of a
// morph that blends, and else s with its morph removed.
func Nearest(s scene.Scene) scene.Scene {
	if blendWeight(s) > 0.5 {
		return parentOf(s)
	}
	s.Morph, s.Blend = 0, false
	return s
}

// parentOf returns the scene that a morph leads to.
func parentOf(s scene.Scene) scene.Scene {
	parent := s.Select(s.MorphParent())
	if s.Custom() {
		t, offset, _ := s.Fraction().Closing(s.Directions())
		parent = parent.WithT(t, offset)
	}
	if s.Blend {
		parent.Flex = 0 // A morph ends with no flex. Scenes that do not blend keep it, to be framed as released.
	}
	if parent.Fraction().IsSeed() {
		parent = parent.WithVariant(engine.Original)
	}
	return parent
}

// blendOf returns the blend of a scene whose tiling is t, or nil if only its own colours show.
func (c *Cache) blendOf(s scene.Scene, t *engine.Tiling) *blend {
	weight := blendWeight(s)
	if weight == 0 {
		return nil
	}
	parent, err := c.Picture(parentOf(s), 0)
	if err != nil {
		return nil // a flat seed has no colours to give
	}
	b := &blend{parent: parent, weight: weight, parts: len(t.Cones()) / t.Wedges()}
	cones := parent.Tiling.Cones()
	parentParts := len(cones) / parent.Tiling.Wedges()
	b.twins = make([]far.Twin, 0, len(t.Cones()))
	for _, cone := range t.Cones() {
		wedge, kept := twinWedge(t, cone.Wedge)
		index := wedge%parent.Tiling.Wedges()*parentParts + min(cone.Part, parentParts-1)
		b.twins = append(b.twins, far.Twin{Cone: &cones[index], Kept: kept})
	}
	return b
}

// twinWedge returns the parent's wedge that a wedge of a morph becomes. For a wedge that the morph squeezes shut,
// kept is false, and the twin is the next kept wedge's.
func twinWedge(t *engine.Tiling, wedge int) (twin int, kept bool) {
	l := t.Layout()
	toLeft := l.Morph < 0
	left, twin := t.Twin(wedge)
	if left == toLeft {
		return twin, true
	}
	// With offset, one wedge from the other parent is not squeezed shut. It becomes half of this parent's next wedge.
	halved := 0
	if toLeft {
		halved = t.FanSize() - l.Fraction.K
	}
	return wedge - twin, l.Offset && wedge%t.FanSize() == halved
}

func (b *blend) twin(cone *engine.Cone) far.Twin { return b.twins[cone.Wedge*b.parts+cone.Part] }

// showsParent reports whether the picture has more of its parent's colours than of its own.
// The arms that it highlights and numbers are then the parent's too.
func (p *Picture) showsParent() bool { return p.blend != nil && p.blend.weight > 0.5 }

// armAt returns the arm through a row of a cone, in the family that can be highlighted.
func (p *Picture) armAt(cone *engine.Cone, row int) int {
	if p.showsParent() {
		cone = p.blend.twin(cone).Cone
	}
	return (p.Lit.Base(cone) + row) % p.Lit.Count
}

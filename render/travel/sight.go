package travel

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Sight is one frame of a way: a scene, and perhaps another that fades out over it.
type Sight struct {
	Scene scene.Scene
	// Over shows by Opacity, which is 0 if there is none.
	Over    scene.Scene
	Opacity float64
	// Stop is the index among the way's stops of the last one passed.
	Stop int
	// Along is the progress from that stop to the next, from 0 to 1.
	Along float64
}

// At returns the frame at a progress along the way, from 0 to 1.
func (w Way) At(progress float64) Sight {
	left := progress * w.Seconds()
	for _, s := range w.steps {
		if left < s.seconds && progress < 1 {
			return s.at(max(0, left)/s.seconds, w.even)
		}
		left -= s.seconds
	}
	return Sight{Scene: w.end, Stop: len(w.Stops) - 1}
}

// at returns the frame at a progress through the step, which is eased unless even is set.
func (s step) at(progress float64, even bool) Sight {
	if !even {
		progress = canvas.Ease(progress, 0, 1)
	}
	lerp := func(from, to float64) float64 { return from + progress*(to-from) }
	stop, along := math.Modf(lerp(s.start, s.end))
	sight := Sight{Scene: s.from, Stop: int(stop), Along: along}
	switch {
	case s.fades && progress > 0:
		sight.Scene, sight.Over, sight.Opacity = s.to, s.from, 1-progress
	case !s.fades:
		sight.Scene.Morph = lerp(s.from.Morph, s.to.Morph)
		sight.Scene.Flex = lerp(s.from.Flex, s.to.Flex)
		sight.joinParent()
	}
	return sight
}

// joinStart is the |morph| from which the parent's picture fades in, where it is needed.
const joinStart = 0.9

// joinParent lays the parent's own picture over the end of a morph whose tiles are not quite
// the parent's: with offset, where two wedges arrive in halves, and at some seeds.
func (s *Sight) joinParent() {
	child := s.Scene
	l := child.Layout(0)
	parent := child.Select(child.MorphParent())
	inParts := child.Variant != engine.Original || child.Middle != ""
	differs := l.Offset || l.FlatEnd() || parent.Fraction().IsSeed() && inParts
	if differs && child.Blend && math.Abs(child.Morph) > joinStart {
		s.Over, s.Opacity = unflexed(parent), canvas.Ease(math.Abs(child.Morph), joinStart, 1)
	}
}

// Framed returns the sight as it is.
//
// Deprecated: the two scenes of a sight need no common camera.
func (s Sight) Framed(*plane.Cache, canvas.Rect) Sight { return s }

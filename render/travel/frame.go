package travel

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Sight is one frame of a timeline ([Way]): a scene, and perhaps a second scene that is blended over it.
type Sight struct {
	Scene scene.Scene
	// Over is drawn over Scene with Opacity, which is 0 if there is no second scene.
	Over    scene.Scene
	Opacity float64
	// Stop is the index, in [Way.Stops], of the last node passed.
	Stop int
	// Along is the progress from that node to the next, from 0 to 1.
	Along float64
}

// At returns the frame at a progress along the timeline, from 0 to 1.
func (w Way) At(progress float64) Sight {
	left := progress * w.Seconds()
	for _, s := range w.steps {
		if left < s.seconds && progress < 1 {
			return s.at(max(0, left)/s.seconds, w.linear)
		}
		left -= s.seconds
	}
	return Sight{Scene: w.end, Stop: len(w.Stops) - 1}
}

// at returns the frame at a progress through the step, which is eased unless linear is set.
func (s step) at(progress float64, linear bool) Sight {
	if !linear {
		progress = canvas.Ease(progress, 0, 1)
	}
	lerp := func(from, to float64) float64 { return from + progress*(to-from) }
	stop, along := math.Modf(lerp(s.start, s.end))
	frame := Sight{Scene: s.from, Stop: int(stop), Along: along}
	switch {
	case s.fades && progress > 0:
		frame.Scene, frame.Over, frame.Opacity = s.to, s.from, 1-progress
	case !s.fades:
		frame.Scene.Morph = lerp(s.from.Morph, s.to.Morph)
		frame.Scene.Flex = lerp(s.from.Flex, s.to.Flex)
		frame.joinParent()
	}
	return frame
}

// joinStart is the |morph| from which the parent's picture fades in, where it is needed.
const joinStart = 0.9

// joinParent fades in the parent's own picture at the end of a morph whose tiles are not quite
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

// Framed returns the frame unchanged.
//
// Deprecated: use the frame itself. Its two scenes need no common camera.
func (s Sight) Framed(*plane.Cache, canvas.Rect) Sight { return s }

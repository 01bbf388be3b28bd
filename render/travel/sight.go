package travel

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Sight is what a way shows at one moment: a scene, and perhaps another that fades out over it.
type Sight struct {
	Scene scene.Scene
	// Over shows by Opacity, which is 0 if there is none.
	Over    scene.Scene
	Opacity float64
	// Stop is the index among the way's stops of the last one passed.
	Stop int

	aligned bool
}

// At returns the sight at a share of the way, from 0 to 1.
func (w Way) At(share float64) Sight {
	left := share * w.Seconds()
	for _, s := range w.steps {
		if left < s.seconds && share < 1 {
			return s.at(max(0, left) / s.seconds)
		}
		left -= s.seconds
	}
	return Sight{Scene: w.end, Stop: len(w.Stops) - 1}
}

func (s step) at(share float64) Sight {
	if s.kind != following {
		share = canvas.Ease(share, 0, 1)
	}
	switch {
	case share == 0 || s.from == s.to:
		return Sight{Scene: s.from, Stop: s.stop}
	case s.kind == recoloring || s.kind == fading:
		return Sight{Scene: s.to, Over: s.from, Opacity: 1 - share, Stop: s.stop, aligned: s.kind == recoloring}
	}
	s.from.Morph += share * (s.to.Morph - s.from.Morph)
	s.from.Flex += share * (s.to.Flex - s.from.Flex)
	return Sight{Scene: s.from, Stop: s.stop}
}

// Framed returns the sight for a box. Where both of its scenes have the same tiles, but
// would frame them differently, it gives them one camera on the way between theirs.
func (s Sight) Framed(pictures *plane.Cache, box canvas.Rect) Sight {
	if !s.aligned {
		return s
	}
	under, errUnder := pictures.Picture(s.Scene, 0)
	over, errOver := pictures.Picture(s.Over, 0)
	if errUnder != nil || errOver != nil {
		return s
	}
	camera, before := under.Camera(box), over.Camera(box)
	if math.Abs(camera.Span/before.Span-1) < 1e-9 && camera.Center.Sub(before.Center).Len() < 1e-9 {
		return s // which keeps both pictures the same throughout
	}
	camera.Span *= math.Pow(before.Span/camera.Span, s.Opacity)
	camera.Center = camera.Center.Lerp(before.Center, s.Opacity)
	s.Scene, s.Over = camera.Store(s.Scene), camera.Store(s.Over)
	return s
}

package app

import (
	"math/rand/v2"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// harmonies are palettes, by name or as lists of colours, that run from dark to light, so that they serve in
// order or blended.
// The first of each also draws the outlines.
var harmonies = [][2]string{
	{"#14213d", "lagoon"},
	{"#2b1233", "sunset"},
	{"#12291f", "moss"},
	{"#33160f", "clay"},
	{"#1b1b2f", "#28356b,#7b6bb7,#e6a4c4,#fdeee0"},
	{"#16282e", "#1d5763,#e0b04e,#f5ead0,#c9532f"},
	{"#231f20", "#39424e,#8a9ba8,#f0ece2,#d1495b"},
	{"#10243a", "#0f5e9c,#58b4d1,#f4f1e6,#f2b134"},
}

// randomScene returns a random scene that is valid, and whose tiles are few and large enough to admire.
func randomScene(r *rand.Rand) scene.Scene {
	for {
		if s := anyScene(r); s.Validate() == nil && handsome(s) {
			return s
		}
	}
}

// handsome reports whether a scene uses all its colours, and has few enough arms to be seen to wind.
func handsome(s scene.Scene) bool {
	const fewest, most = 4, 14
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil || picture.UnusedColors() != "" {
		return false
	}
	return s.Color == scene.ByDistance || picture.Lit.Count >= fewest && picture.Lit.Count <= most
}

func anyScene(r *rand.Rand) scene.Scene {
	s := scene.Default()
	between := func(least, most float64) float64 { return float64(int(100*(least+(most-least)*r.Float64()))) / 100 }
	curved := r.IntN(5) < 3
	s.K = 5 + r.IntN(9)
	if curved {
		s.K = 3 + r.IntN(5)
	}
	s.M = 1 + r.IntN(s.K-1)
	s.T = 2 + r.IntN(3)
	if r.IntN(2) == 0 {
		s.Flex = between(0.25, 0.6)
	}
	s.Span = float64(9 * s.K)
	if curved {
		s = s.WithPoints(scene.PointsOf([]engine.Point{
			{X: between(0.2, 0.4), Y: between(0.08, 0.24)},
			{X: between(0.6, 0.8), Y: between(-0.22, 0.22)},
		}))
		s.Span = float64(10 + 5*s.K)
	}
	harmony := harmonies[r.IntN(len(harmonies))]
	s.OutlineColor, s.Palette = harmony[0], harmony[1]
	s.Color = []scene.Coloring{scene.ArmsCCW, scene.ArmsCW, scene.ArmsCCW, scene.ArmsCW, scene.ByDistance}[r.IntN(5)]
	if s.Color == scene.ByDistance || r.IntN(2) == 0 {
		s.Deal = scene.DealGradient
	}
	s.Vary = between(0.1, 0.45)
	return s
}

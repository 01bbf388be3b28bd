package scene

import (
	"fmt"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/internal/coloring"
)

// flatStop is where a morph stops on its way to a seed whose tile is flat.
const flatStop = 0.9

// Layout returns the engine's description of the scene's tiling. Ease is added to t, to animate between whole
// values, if the tiling can be built there.
func (s Scene) Layout(ease float64) engine.Layout {
	l := engine.Layout{
		Fraction: s.Fraction(),
		N:        float64(s.Directions()),
		Offset:   s.Offset,
		Variant:  s.Variant,
		Periodic: s.Periodic,
		Sectors:  s.Sectors,
		Middle:   s.middle(),
		Morph:    s.Morph,
	}
	if t, ok := s.Template(); ok {
		l.Lower, l.Upper = t.Lower.String(), t.Upper.String()
	}
	eased := min(s.Eased(ease).N(l.Fraction), engine.MaxN)
	if s.Custom() {
		_, l.Offset, _ = l.Fraction.Closing(s.Directions())
	}
	// The scene of a parent, or of a stop on a journey, may have an n that cannot flex.
	if s.Flex != 0 && l.CheckFlex() == nil {
		l.Flex = s.Flex
	}
	switch {
	case s.Custom() || l.Flex != 0:
	case l.Sectors != 0 || l.Middle != "" || l.Morph != 0 || l.Lower != "":
	case coloring.Named(string(s.Color)).Rigid:
	case l.Variant != engine.VariantH || min(eased, l.N) >= float64(3*s.K):
		l.N = eased
	}
	if l.FlatEnd() {
		l.Morph = max(-flatStop, min(flatStop, l.Morph))
	}
	return l
}

// StopsShort says why the morph does not go as far as the scene asks, or is empty.
func (s Scene) StopsShort() string {
	l := s.Layout(0)
	if l.Morph == s.Morph {
		return ""
	}
	return fmt.Sprintf("the morph stops at %g, as tiles of the seed %v would be flat here", l.Morph, s.MorphParent())
}

// MorphParent returns the parent that the morph leads to.
func (s Scene) MorphParent() engine.Fraction {
	left, right, _ := s.Fraction().Parents()
	if s.Morph > 0 {
		return right
	}
	return left
}

// middle returns the middle word in its canonical spelling.
func (s Scene) middle() engine.Middle {
	word, _ := engine.ParseMiddle(string(s.Middle))
	return word
}

// Eased returns the convention of [Scene.Family] with ease added to t.
func (s Scene) Eased(ease float64) engine.Convention {
	c := s.Family()
	if !s.Custom() {
		c.Slack = ease * float64(c.Alpha/max(s.T, 1))
	}
	return c
}

// Template returns the scene's own template, or false if it has none or only spells
// out the original tile.
func (s Scene) Template() (engine.Template, bool) {
	lower, errLower := engine.ParseWord(s.Lower)
	upper, errUpper := engine.ParseWord(s.Upper)
	return engine.Template{Lower: lower, Upper: upper},
		errLower == nil && errUpper == nil && (lower.String() != "ZCK" || upper.String() != "KCZ")
}

// Tile returns the parts of the selection's prototile, with ease added to t. If the tile is flexed, the parts of
// the odd wedges follow.
func (s Scene) Tile(ease float64) []engine.Part {
	l := s.Layout(ease)
	if l.Flex == 0 {
		return s.Parts(l.Fraction, l.N)
	}
	l.Morph = 0
	if l.Fraction.IsSeed() {
		l.Variant, l.Middle = engine.Original, ""
	}
	if l.Periodic {
		return l.WedgeParts(0)
	}
	return append(l.WedgeParts(0), l.WedgeParts(1)...)
}

// CheckFlex returns nil if the tile of a scene that is otherwise valid can be flexed, or else why not.
func (s Scene) CheckFlex() error { return s.Layout(0).CheckFlex() }

// Parts returns the prototile of any fraction in the scene's variant or
// template. The seeds have no variants, and keep their rhombus.
func (s Scene) Parts(f engine.Fraction, n float64) []engine.Part {
	if t, ok := s.Template(); ok {
		return []engine.Part{t.Part(f, n)}
	}
	if f.IsSeed() {
		return engine.Original.Parts(f, n)
	}
	if word := s.middle(); word != "" {
		return word.Parts(f, n)
	}
	return s.Variant.Parts(f, n)
}

// maxShapedMorphK is the largest denominator of a morph with shaped edges, each of whose
// k tiles must be searched for collisions.
const maxShapedMorphK = 100

// Conflict returns nil if the morph, flex, edge, variant, sectors and arrangement of a scene
// combine into a tiling, or else the reason. To ask whether a feature could be added, add it and ask.
//
// [Scene.Validate] refuses only some conflicts. A scene with another conflict is valid: it can be saved
// and opened, and the views that need no tiling show it.
func (s Scene) Conflict() error {
	if err := s.fatalConflict(); err != nil {
		return err
	}
	l := s.Layout(0)
	if l.Morph != 0 {
		if err := l.CheckMorph(); err != nil {
			return err
		}
	}
	_, err := l.Resolved()
	return err
}

// fatalConflict returns a conflict under which not even the tile can be drawn.
func (s Scene) fatalConflict() error {
	if s.Shaped() && s.Morph != 0 && s.K > maxShapedMorphK {
		return advice.New(fmt.Sprintf("%v is too long to morph with shaped edges", s.Fraction()),
			advice.Set("edge", straight), advice.Say(fmt.Sprintf("choose a fraction with k ≤ %d", maxShapedMorphK)))
	}
	if s.Flex != 0 {
		return s.CheckFlex()
	}
	return nil
}

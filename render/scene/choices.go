package scene

import (
	"encoding/json"
	"errors"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
)

// View is a kind of picture.
type View string

// The views that a scene may name. Package figure draws each in a file of its own.
const (
	Tiling       View = "tiling"
	Tree         View = "tree"
	Overview     View = "overview"
	Splice       View = "splice"
	Generation   View = "generation"
	Cut          View = "cut"
	Tile         View = "tile"
	Pair         View = "pair"
	Variants     View = "variants"
	Separation   View = "separation"
	Twist        View = "twist"
	Closure      View = "closure"
	Construction View = "construction"
	Parents      View = "parents"
	Composition  View = "composition"
	Search       View = "search"
	Journey      View = "journey"
	Sunflower    View = "sunflower"
	Arms         View = "arms"
)

// Panels lists the views that can stand in the overview's third pane.
func Panels() []View {
	return []View{
		Splice, Generation, Cut, Tile, Pair, Variants, Separation, Twist, Closure, Construction, Parents, Composition,
		Search, Journey, Sunflower, Arms,
	}
}

// Views lists every view.
func Views() []View { return append([]View{Tiling, Tree, Overview}, Panels()...) }

// Plays reports whether the view is an animation over the scene's progress.
func (v View) Plays() bool {
	return slices.Contains([]View{Splice, Generation, Construction, Composition, Journey, Arms}, v)
}

// Shown returns the view that the scene's progress applies to: the panel's view in the overview, and otherwise the
// scene's view.
func (s Scene) Shown() View {
	if s.View == Overview {
		return s.Panel
	}
	return s.View
}

// Coloring says which tiles share a colour.
type Coloring string

// The colourings that a scene may name.
const (
	ArmsCCW    Coloring = "arms-ccw"
	ArmsCW     Coloring = "arms-cw"
	ByWedge    Coloring = "wedge"
	ByFan      Coloring = "fan"
	ByRow      Coloring = "row"
	ByColumn   Coloring = "column"
	ByPart     Coloring = "part"
	Plain      Coloring = "plain"
	ByParent   Coloring = "parent"
	Neighbours Coloring = "neighbours"
	ByDistance Coloring = "distance"
)

// Colorings lists every colouring.
func Colorings() (names []Coloring) {
	for _, scheme := range coloring.All() {
		names = append(names, Coloring(scheme.Name))
	}
	return names
}

// canonical returns the colouring with the American spelling "neighbors" replaced.
func (c Coloring) canonical() Coloring {
	if c == "neighbors" {
		return Neighbours
	}
	return c
}

// UnmarshalText reads a colouring, and accepts "neighbors" for "neighbours".
func (c *Coloring) UnmarshalText(text []byte) error {
	*c = Coloring(text).canonical()
	return nil
}

// withCanonicalNames puts the names that were read from a file into lower case, as is done for flags.
func (s Scene) withCanonicalNames() Scene {
	for _, name := range []*string{
		(*string)(&s.Variant), (*string)(&s.View), (*string)(&s.Panel), (*string)(&s.Color), &s.Theme, &s.Labels, &s.Edge,
		&s.Deal,
	} {
		*name = keyword(*name)
	}
	s.Color = s.Color.canonical()
	if s.EdgePoints != "" && s.Edge == "" {
		s.Edge = edges.Drawn
	}
	return s.WithDeal(s.Deal)
}

// Describe returns the colouring's label, in the markup of package typeset, and a hint.
func (c Coloring) Describe() (label, hint string) {
	scheme := coloring.Named(string(c))
	return scheme.Label, scheme.Hint
}

// Prototiles lists Imura's variants, and then h.
func Prototiles() []engine.Variant { return append(engine.Variants(), engine.VariantH) }

// Themes lists the names of the colour themes.
func Themes() []string { return []string{"light", "dark"} }

// Labels lists what may be labelled in a tiling.
func Labels() []string { return []string{"none", "wedge", "tile", "arm"} }

// Width is an outline's width in edge lengths, or [Auto].
type Width float64

// Auto is a width that suits the thickness of the tile.
const Auto Width = -1

// MarshalJSON writes a number or "auto".
func (w Width) MarshalJSON() ([]byte, error) {
	if w == Auto {
		return []byte(`"auto"`), nil
	}
	return json.Marshal(float64(w))
}

// UnmarshalJSON reads a number or "auto".
func (w *Width) UnmarshalJSON(data []byte) error {
	if text := string(data); text == `"auto"` || text == "null" {
		*w = Auto
	} else if json.Unmarshal(data, (*float64)(w)) != nil || *w < 0 {
		return errors.New(`"outline" is not a width: use a number from 0 to 1, or "auto"`)
	}
	return nil
}

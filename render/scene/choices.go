package scene

import (
	"encoding/json"
	"errors"
	"strings"

	"krinkle/engine"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
)

// View is a kind of picture.
type View string

// The views.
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
)

// views is the names that a scene may hold, with the little that this package's own
// API tells of them. All else about a view is in its file in package figure, which
// needs scenes and so cannot be asked from here.
var views = []struct {
	name         View
	whole, plays bool // a whole view is no panel
}{
	{name: Tiling, whole: true},
	{name: Tree, whole: true},
	{name: Overview, whole: true},
	{name: Splice, plays: true},
	{name: Generation, plays: true},
	{name: Cut},
	{name: Tile},
	{name: Pair},
	{name: Variants},
	{name: Separation},
	{name: Twist},
	{name: Closure},
	{name: Construction, plays: true},
	{name: Parents},
	{name: Composition, plays: true},
	{name: Search},
	{name: Journey, plays: true},
	{name: Sunflower},
}

// Panels lists the views that can stand in the overview's third pane.
func Panels() (names []View) {
	for _, v := range views {
		if !v.whole {
			names = append(names, v.name)
		}
	}
	return names
}

// Views lists every view.
func Views() (names []View) {
	for _, v := range views {
		names = append(names, v.name)
	}
	return names
}

// Plays reports whether the view is an animation over the scene's progress.
func (v View) Plays() bool {
	for _, known := range views {
		if known.name == v {
			return known.plays
		}
	}
	return false
}

// Shown returns the view that the scene's progress belongs to.
func (s Scene) Shown() View {
	if s.View == Overview {
		return s.Panel
	}
	return s.View
}

// Coloring says which tiles share a colour.
type Coloring string

// The colourings.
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

// spelt returns the colouring's own name, where it has another spelling.
func (c Coloring) spelt() Coloring {
	if c == "neighbors" {
		return Neighbours
	}
	return c
}

// UnmarshalText reads either spelling.
func (c *Coloring) UnmarshalText(text []byte) error {
	*c = Coloring(text).spelt()
	return nil
}

// withKnownNames respells the names of a file as flags are read, in either case.
func (s Scene) withKnownNames() Scene {
	for _, name := range []*string{
		(*string)(&s.Variant), (*string)(&s.View), (*string)(&s.Panel), (*string)(&s.Color), &s.Theme, &s.Labels, &s.Edge,
		&s.Deal,
	} {
		*name = strings.ToLower(fold(*name))
	}
	s.Color = s.Color.spelt()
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

// Themes lists the themes.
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

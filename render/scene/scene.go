// Package scene defines the one value that says everything a picture shows, and
// reads it from flags, presets, links and files. It is exported for Krinkle's own use, and is not meant for other
// programs, though its released names keep working.
package scene

import (
	"cmp"
	"fmt"
	"strings"

	"krinkle/engine"
)

// Scene says everything that a picture shows, as one comparable value. Its JSON is a released format: a new field's
// zero or default must keep old files the same, and no field may be renamed or moved.
type Scene struct {
	M          int            `json:"m"`
	K          int            `json:"k"`
	T          int            `json:"t"`
	Offset     bool           `json:"offset"`
	Convention [2]int         `json:"convention,omitzero"` // α and β, in place of t and offset
	N          int            `json:"n,omitzero"`          // in place of t, offset and convention
	Variant    engine.Variant `json:"variant"`
	Periodic   bool           `json:"periodic,omitzero"`
	Lower      string         `json:"lower,omitzero"`
	Upper      string         `json:"upper,omitzero"`

	View     View            `json:"view"`
	Panel    View            `json:"panel"` // the overview's third pane
	Progress float64         `json:"progress"`
	CutAt    int             `json:"cut_at,omitzero"`
	Pair     engine.Fraction `json:"pair,omitzero"`
	Tree     TreeCamera      `json:"tree,omitzero"`

	Color      Coloring `json:"color"`
	Palette    string   `json:"palette"`
	Theme      string   `json:"theme"`
	Outline    Width    `json:"outline"`
	Background string   `json:"background,omitzero"`
	Wedges     bool     `json:"wedges,omitzero"`
	Labels     string   `json:"labels"`
	Bare       bool     `json:"bare,omitzero"` // leaves captions out

	Rows   int        `json:"rows,omitzero"`
	Center [2]float64 `json:"center"`
	Span   float64    `json:"span,omitzero"` // the picture's width in edges; 0 is automatic
	Rotate float64    `json:"rotate"`
	Pin    [2]float64 `json:"pin,omitzero"` // a point whose arm is highlighted
	Size   [2]int     `json:"size,omitzero"`

	Classic bool   `json:"classic,omitzero"` // draws the tree and the splice as the paper does
	Detail  Detail `json:"detail,omitzero"`
	Spiral  bool   `json:"spiral,omitzero"` // frames the spiral, and gathers thin arms into bands

	Sectors int           `json:"sectors,omitzero"` // round a hub, in place of offset's reflection
	Middle  engine.Middle `json:"middle,omitzero"`  // in place of the variant
	Morph   float64       `json:"morph,omitzero"`   // from the left parent, at −1, to the right, at 1

	Edge         string  `json:"edge,omitzero"` // empty for straight
	EdgeHeight   Height  `json:"edge_height,omitzero"`
	OutlineColor string  `json:"outline_color,omitzero"`
	Disc         float64 `json:"disc,omitzero"` // the radius of a patch, in edges

	From engine.Fraction `json:"from,omitzero"` // where a journey begins

	EdgePoints Points  `json:"edge_points,omitzero"` // the points of a drawn edge
	Flex       float64 `json:"flex,omitzero"`
	Deal       string  `json:"deal,omitzero"` // how colours are assigned to classes; empty for auto
	Vary       float64 `json:"vary,omitzero"`
	Paint      Paint   `json:"paint,omitzero"`

	Blend bool `json:"blend,omitzero"` // in a morph, fades each tile to its colour in the parent's tiling

	Paper [2]float64 `json:"paper,omitzero"` // a size in mm, in place of Size
	DPI   float64    `json:"dpi,omitzero"`
}

// TreeCamera is a place in the tree. The zero value frames the selection.
type TreeCamera struct {
	// Node is the highest node below the top row whose subtree holds the centre.
	Node engine.Fraction `json:"node"`
	// Shift is how far right of Node the centre lies, in widths of that subtree.
	Shift float64 `json:"shift"`
	// Zoom runs from 0 to 1 as the camera descends one level of the tree.
	Zoom float64 `json:"zoom"`
	// Lift is how far the tree is moved up, in heights of its pane.
	Lift float64 `json:"lift,omitzero"`
}

// Detail is the camera of a panel's figure. The zero value shows the whole figure.
type Detail struct {
	// X and Y place the point that is brought to the middle, in widths and heights of
	// the figure, right and down from its middle.
	X float64 `json:"x"`
	Y float64 `json:"y"`
	// Zoom is how many times the figure's size is doubled.
	Zoom float64 `json:"zoom"`
}

// Default returns the paper's example.
func Default() Scene {
	return Scene{
		M: 3, K: 8, T: 3, Variant: engine.Original, View: Tiling, Panel: Splice, Progress: 1,
		Color: ArmsCCW, Palette: "paper", Theme: "light", Outline: Auto, Labels: "none",
	}
}

// Fraction returns the selected fraction, m/k.
func (s Scene) Fraction() engine.Fraction { return engine.Fraction{M: s.M, K: s.K} }

// Origin returns where the scene's journey begins.
func (s Scene) Origin() engine.Fraction { return cmp.Or(s.From, engine.Fraction{M: 1, K: 2}) }

// Select returns the scene for another fraction, without the settings that
// belonged to the old fraction.
func (s Scene) Select(f engine.Fraction) Scene {
	if f == s.Fraction() {
		return s
	}
	s.M, s.K = f.M, f.K
	s.N, s.CutAt = 0, 0
	s.Pin = [2]float64{}
	s.Tree = TreeCamera{}
	s.Detail = Detail{}
	s.Morph, s.Blend = 0, false
	// Only a convention says how other fractions close.
	if s.Convention == [2]int{} || f.Check() != nil || f.CheckSectors(s.Directions(), s.Sectors) != nil {
		s.Sectors = 0
	}
	return s
}

// WithT returns the scene under one of Imura's two conventions.
func (s Scene) WithT(t int, offset bool) Scene {
	s.T, s.Offset = t, offset
	return s.WithConvention(0, 0)
}

// WithConvention returns the scene with n = αk + βm directions. If both are 0, t and offset give n.
func (s Scene) WithConvention(alpha, beta int) Scene {
	s.Convention = [2]int{alpha, beta}
	s.N = 0
	s.Sectors = 0
	return s
}

// WithVariant returns the scene with a variant, in place of any middle word or template.
func (s Scene) WithVariant(v engine.Variant) Scene {
	s.Variant = v
	s.Middle = ""
	s.Lower, s.Upper = "", ""
	return s
}

// WithMiddle returns the scene with a middle word: as a variant, if it has a name.
func (s Scene) WithMiddle(word engine.Middle) Scene {
	if v, named := word.Variant(); named {
		return s.WithVariant(v)
	}
	s = s.WithVariant(engine.Original)
	s.Middle = word
	return s
}

// WithN returns the scene with n directions: as t and offset if n closes.
func (s Scene) WithN(n int) Scene {
	if t, offset, ok := s.Fraction().Closing(n); ok && t <= MaxT {
		return s.WithT(t, offset)
	}
	s = s.WithConvention(0, 0)
	s.N = n
	return s
}

// ResetCamera returns the scene with every camera back on automatic framing.
func (s Scene) ResetCamera() Scene {
	s.Center = [2]float64{}
	s.Span = 0
	s.Rotate = 0
	s.Tree = TreeCamera{}
	s.Detail = Detail{}
	return s
}

// Family returns the convention that gives n to every fraction in the tree and the splice. The field N applies to
// the selection alone, so it is ignored here.
func (s Scene) Family() engine.Convention {
	switch {
	case s.Convention != [2]int{}:
		return engine.Convention{Alpha: s.Convention[0], Beta: s.Convention[1]}
	case s.Offset:
		return engine.Offset(s.T)
	}
	return engine.Plain(s.T)
}

// Custom reports whether the direction count does not come from t and offset.
func (s Scene) Custom() bool { return s.N != 0 || s.Convention != [2]int{} }

// Directions returns n for the selection.
func (s Scene) Directions() int {
	if s.N != 0 {
		return s.N
	}
	return s.Family().Count(s.Fraction())
}

// Title names the selection, as in "3/8, t = 3".
func (s Scene) Title() string {
	title := fmt.Sprintf("%v, t = %d", s.Fraction(), s.T)
	if s.Custom() {
		title = fmt.Sprintf("%v, n = %d", s.Fraction(), s.Directions())
	} else if s.Offset {
		title += ", offset"
	}
	if s.Sectors > 1 {
		title += fmt.Sprintf(", %d sectors", s.Sectors)
	}
	switch _, custom := s.Template(); {
	case custom:
		title += ", template " + canonicalWord(s.Lower) + " " + canonicalWord(s.Upper)
	case s.middle() != "":
		title += ", middle " + string(s.middle())
	case s.Variant != engine.Original:
		title += ", variant " + string(s.Variant)
	}
	if s.Shaped() {
		title += ", " + s.Edge
	}
	if s.Flex != 0 {
		title += fmt.Sprintf(", flex %.3g", s.Flex)
	}
	if s.Morph != 0 {
		title += fmt.Sprintf(", morph %.3g", s.Morph)
	}
	return title
}

// FileName returns a file name that describes the scene, without an extension.
func (s Scene) FileName() string {
	return "krinkle-" + strings.NewReplacer("/", "-", " = ", "", ", ", "-", " ", "-").Replace(s.Title())
}

// Package scene defines the one value that says everything a picture shows, and
// reads it from flags, presets and files.
package scene

import (
	"fmt"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Scene is a plain, comparable value. Its JSON is a released format: add fields
// whose zero or default keeps old files the same, and never rename one.
type Scene struct {
	M          int            `json:"m"`
	K          int            `json:"k"`
	T          int            `json:"t"`
	Offset     bool           `json:"offset"`
	Convention [2]int         `json:"convention,omitzero"` // α and β, in place of t and offset
	N          int            `json:"n,omitzero"`          // in place of all of those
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
	Span   float64    `json:"span,omitzero"` // 0 frames the picture by itself
	Rotate float64    `json:"rotate"`
	Pin    [2]float64 `json:"pin,omitzero"` // a point whose arm is lit
	Size   [2]int     `json:"size,omitzero"`

	Classic bool   `json:"classic,omitzero"` // draws the tree and the splice as the paper does
	Detail  Detail `json:"detail,omitzero"`
	Spiral  bool   `json:"spiral,omitzero"` // frames the spiral, and gathers thin arms into bands
}

// TreeCamera is a place in the tree. The zero value frames the selection.
type TreeCamera struct {
	// Node is the highest node below the top row whose subtree holds the centre.
	Node engine.Fraction `json:"node"`
	// Shift is how far right of Node the centre lies, in widths of that subtree.
	Shift float64 `json:"shift"`
	// Zoom runs from 0 to 1 as the view sinks by one level.
	Zoom float64 `json:"zoom"`
	// Lift is how far the tree is moved up, in heights of its pane.
	Lift float64 `json:"lift,omitzero"`
}

// Detail is the camera of a panel's figure. The zero value shows it whole.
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

// Fraction returns the selection.
func (s Scene) Fraction() engine.Fraction { return engine.Fraction{M: s.M, K: s.K} }

// Select returns the scene for another fraction, without the settings that
// belonged to the old one.
func (s Scene) Select(f engine.Fraction) Scene {
	if f == s.Fraction() {
		return s
	}
	s.M, s.K = f.M, f.K
	s.N, s.CutAt = 0, 0
	s.Pin = [2]float64{}
	s.Tree = TreeCamera{}
	s.Detail = Detail{}
	return s
}

// WithT returns the scene under one of Imura's two conventions.
func (s Scene) WithT(t int, offset bool) Scene {
	s.T = t
	s.Offset = offset
	s.N = 0
	s.Convention = [2]int{}
	return s
}

// WithN returns the scene with n directions: as t and offset if n closes.
func (s Scene) WithN(n int) Scene {
	if t, offset, ok := s.Fraction().Closing(n); ok && t <= MaxT {
		return s.WithT(t, offset)
	}
	s.N, s.Convention = n, [2]int{}
	return s
}

// ResetCamera returns the scene framed by itself.
func (s Scene) ResetCamera() Scene {
	s.Center = [2]float64{}
	s.Span = 0
	s.Rotate = 0
	s.Tree = TreeCamera{}
	s.Detail = Detail{}
	return s
}

// Family returns the convention of the tree and the splice. An n that stands
// alone says nothing about other fractions, so it has no part in this.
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

// Layout returns the tiling of the scene, with t eased by a fraction of a step.
func (s Scene) Layout(ease float64) engine.Layout {
	l := engine.Layout{
		Fraction: s.Fraction(),
		N:        float64(s.Directions()),
		Offset:   s.Offset,
		Variant:  s.Variant,
		Periodic: s.Periodic,
	}
	if s.Custom() {
		_, l.Offset, _ = l.Fraction.Closing(s.Directions())
	} else {
		l.N = min(s.Eased(ease).N(l.Fraction), engine.MaxN)
	}
	return l
}

// Eased returns the family's convention with t eased by a fraction of a step.
func (s Scene) Eased(ease float64) engine.Convention {
	c := s.Family()
	if !s.Custom() {
		c.Slack = ease * float64(c.Alpha/max(s.T, 1))
	}
	return c
}

// Template returns the scene's own template, unless it has none or only spells
// out the original.
func (s Scene) Template() (engine.Template, bool) {
	lower, errLower := engine.ParseWord(s.Lower)
	upper, errUpper := engine.ParseWord(s.Upper)
	return engine.Template{Lower: lower, Upper: upper},
		errLower == nil && errUpper == nil && (lower.String() != "ZCK" || upper.String() != "KCZ")
}

// Parts returns the prototile of any fraction in the scene's variant or
// template. The seeds have no variants, and keep their rhombus.
func (s Scene) Parts(f engine.Fraction, n float64) []engine.Part {
	if t, ok := s.Template(); ok {
		return []engine.Part{t.Part(f, n)}
	}
	if f.IsSeed() {
		return engine.Original.Parts(f, n)
	}
	return s.Variant.Parts(f, n)
}

// Colors returns the theme, and the background, which may be transparent. A
// background of one's own takes the theme that can be read on it.
func (s Scene) Colors() (theme palette.Theme, background canvas.Color) {
	own, err := palette.ParseColor(s.Background)
	theme = palette.Light()
	if err == nil && palette.Lightness(own) < 0.55 || err != nil && s.Theme == "dark" {
		theme = palette.Dark()
	}
	if err == nil {
		theme.Paper = own
	}
	if s.Background == "none" {
		return theme, canvas.Color{}
	}
	return theme, theme.Paper
}

// Title names the selection, as in "3/8, t = 3".
func (s Scene) Title() string {
	title := fmt.Sprintf("%v, t = %d", s.Fraction(), s.T)
	if s.Custom() {
		title = fmt.Sprintf("%v, n = %d", s.Fraction(), s.Directions())
	} else if s.Offset {
		title += ", offset"
	}
	if _, ok := s.Template(); ok {
		title += ", template " + plainWord(s.Lower) + " " + plainWord(s.Upper)
	} else if s.Variant != engine.Original {
		title += ", variant " + string(s.Variant)
	}
	return title
}

// FileName returns a name that tells the scene, without an extension.
func (s Scene) FileName() string {
	return "krinkle-" + strings.NewReplacer("/", "-", " = ", "", ", ", "-", " ", "-").Replace(s.Title())
}

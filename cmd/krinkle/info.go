package main

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// info is the JSON of `krinkle info`.
type info struct {
	M          int               `json:"m"`
	K          int               `json:"k"`
	T          int               `json:"t"`
	N          int               `json:"n"`
	Offset     bool              `json:"offset"`
	Parents    []engine.Fraction `json:"parents"`
	Cut        *int              `json:"cut"`
	Arms       *arms             `json:"arms"`
	CarryWord  string            `json:"carry_word"`
	TilesPlane *bool             `json:"tiles_plane"` // null for a template with no known tiling
	Parts      []partInfo        `json:"parts"`
	// Sectors is the scene's number of sectors. ClosingSectors lists every number of sectors for which its n closes.
	Sectors        int          `json:"sectors,omitzero"`
	ClosingSectors []int        `json:"closing_sectors,omitzero"`
	Hub            [][2]float64 `json:"hub,omitzero"`
	// Middle is the word that gives the parts, or a template's partner. It is empty for variant m.
	Middle   *engine.Middle `json:"middle,omitzero"`
	Periodic bool           `json:"periodic,omitzero"`
	// Lattice is the two translations that repeat a periodic tiling.
	Lattice [][2]float64 `json:"lattice,omitzero"`
	Morph   *morphInfo   `json:"morph,omitzero"`
	Edge    *curveInfo   `json:"edge,omitzero"`
	Flex    *flexInfo    `json:"flex,omitzero"`
}

type flexInfo struct {
	F float64 `json:"f"`
	// Kinds counts the tiles up to rotation, and Shapes counts them up to rotation and reflection.
	Kinds    int        `json:"kinds"`
	Shapes   int        `json:"shapes"`
	OddParts []partInfo `json:"odd_parts,omitzero"`
}

type curveInfo struct {
	Shape  string  `json:"shape"`
	Height float64 `json:"height"`
	Least  float64 `json:"least"`
	Most   float64 `json:"most"`
}

type morphInfo struct {
	S           float64         `json:"s"`
	Parent      engine.Fraction `json:"parent"`
	LeftWedges  []int           `json:"left_wedges"`
	RightWedges []int           `json:"right_wedges"`
}

type arms struct {
	CCW int `json:"ccw"`
	CW  int `json:"cw"`
}

type partInfo struct {
	LowerWord []float64    `json:"lower_word"`
	UpperWord []float64    `json:"upper_word"`
	Outline   [][2]float64 `json:"outline"`
	Area      float64      `json:"area"`
	Closed    bool         `json:"closed"`
	Simple    bool         `json:"simple"`
}

func newInfo() *cobra.Command {
	cmd := &cobra.Command{
		Use: "info FRACTION", Short: "Print the facts of one prototile",
		Example: "  krinkle info 3/8\n  krinkle info 3/7 -t 2 --offset --json\n  krinkle info 3/8 --lower CZK --upper KZC",
	}
	given := addSceneFlags(cmd, jsonOption)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := given.readPrototile(args)
		if err != nil {
			return err
		}
		given.warnOfOthers(func(o scene.Option) bool {
			shapes := o.Group == "Tiling" && o.Name != "blend"
			return shapes || strings.HasPrefix(o.Name, "edge")
		})
		facts, tiling, err := describe(s)
		if err != nil {
			return err
		} else if given.on("json") {
			return writeJSON(cmd, facts)
		}
		return write(cmd, facts.text(s, tiling))
	}
	return cmd
}

// roundNoise drops the rounding noise of a coordinate, and the sign of a zero.
func roundNoise(x float64) float64 { return cmp.Or(math.Round(x*1e11)/1e11, 0) }

// describe returns the facts, and a sentence on whether the prototile tiles.
func describe(s scene.Scene) (facts info, tiling string, err error) {
	f, n := s.Fraction(), s.Directions()
	facts = info{M: f.M, K: f.K, T: s.T, N: n, Offset: s.Offset, Parents: []engine.Fraction{}, CarryWord: f.CarryWord()}
	if t, offset, ok := f.Closing(n); ok && s.Custom() {
		facts.T, facts.Offset = t, offset
	}
	if left, right, ok := f.Parents(); ok {
		facts.Parents, facts.Cut = []engine.Fraction{left, right}, &left.K
	}
	for _, part := range s.Tile(0) {
		p := partInfo{LowerWord: directions(part.Template.Lower, f), UpperWord: directions(part.Template.Upper, f),
			Area: roundNoise(math.Abs(part.Area())), Closed: part.Closed(), Simple: part.Simple()}
		p.Outline = coordinates(part.Outline())
		facts.Parts = append(facts.Parts, p)
	}
	if s.Flex != 0 {
		if err := facts.describeFlex(s); err != nil {
			return facts, "", err
		}
	}
	if least, most := s.EdgeRange(); s.Shaped() {
		facts.Edge = &curveInfo{Shape: s.Edge, Height: roundNoise(s.DrawnHeight()), Least: roundNoise(least), Most: most}
	}
	facts.Sectors, facts.ClosingSectors = s.Sectors, f.Sectors(n)
	t, missing := engine.NewTiling(s.Layout(0))
	switch _, custom := s.Template(); {
	case missing == nil:
		tiling = facts.describeTiling(s, t)
		return facts, tiling, nil
	case custom:
		return facts, "not known: " + missing.Error(), nil
	case s.Morph != 0, f.IsSeed() && (s.Variant != engine.Original || s.Middle != ""):
		return facts, "", missing
	}
	facts.TilesPlane = new(false)
	return facts, "no: " + missing.Error(), nil
}

// describeFlex counts the shapes of a flexed tiling, and moves the odd wedges' parts from Parts to Flex.OddParts.
func (i *info) describeFlex(s scene.Scene) error {
	s.Morph = 0
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		return err
	}
	i.Flex = &flexInfo{F: s.Flex}
	i.Flex.Kinds, i.Flex.Shapes = picture.Shapes()
	if half := len(i.Parts) / 2; !s.Periodic {
		i.Parts, i.Flex.OddParts = i.Parts[:half], i.Parts[half:]
	}
	return nil
}

func (f flexInfo) text() string {
	switch {
	case f.Kinds == 1:
		return "one tile"
	case f.Shapes == 1:
		return "one tile, with its mirror image in the odd wedges"
	case f.Shapes == f.Kinds:
		return fmt.Sprintf("%d shapes", f.Shapes)
	}
	return fmt.Sprintf("%d shapes, or %d if a mirror image is another", f.Shapes, f.Kinds)
}

// describeTiling adds the facts of a tiling, and says whether it covers the plane.
func (i *info) describeTiling(s scene.Scene, t *engine.Tiling) string {
	l := t.Layout()
	i.TilesPlane = new(t.Closed() && t.Hub() == nil)
	i.Hub = coordinates(t.Hub())
	i.Periodic = l.Periodic
	if cone := t.Cones()[0]; l.Periodic {
		i.Lattice = coordinates([]engine.Point{cone.At(1, 0).Sub(cone.At(0, 0)), cone.At(0, 1).Sub(cone.At(0, 0))})
	}
	i.Middle = middleOf(l)
	if ccw, cw := t.Arms(); ccw > 0 && t.Closed() {
		i.Arms = &arms{ccw, cw}
	}
	if l.Morph != 0 {
		i.Morph = describeMorph(s, t)
	}
	_, custom := s.Template()
	switch {
	case !t.Locatable():
		return "no: the tile crosses itself, so its wedges fold over"
	case !t.Closed() && i.ClosingSectors != nil:
		return fmt.Sprintf("not as one spiral, but its wedges close with --sectors %d", i.ClosingSectors[0])
	case !t.Closed():
		return "no: its wedges leave gaps or overlap, as n is neither tk nor g(tk ± m)"
	case t.Hub() != nil:
		return fmt.Sprintf("all but a hub, which is a regular %d-gon", len(t.Hub()))
	case l.Lower != "":
		return "yes: periodically, by the Beauquier–Nivat criterion"
	case custom && i.Middle != nil:
		return fmt.Sprintf("yes: with its partner, as a part of --middle %q", *i.Middle)
	}
	return "yes"
}

// middleOf returns the middle word of a layout, unless its tile has one part.
func middleOf(l engine.Layout) *engine.Middle {
	if l.Middle != "" {
		return &l.Middle
	}
	for word := range engine.SymmetricMiddles(2) {
		if v, named := word.Variant(); named && v == l.Variant && l.Lower == "" {
			return &word
		}
	}
	return nil
}

func describeMorph(s scene.Scene, t *engine.Tiling) *morphInfo {
	m := &morphInfo{S: t.Layout().Morph, Parent: s.MorphParent()}
	for wedge := range t.Wedges() {
		if left, _ := t.Twin(wedge); left {
			m.LeftWedges = append(m.LeftWedges, wedge)
		} else {
			m.RightWedges = append(m.RightWedges, wedge)
		}
	}
	return m
}

func coordinates(path []engine.Point) (pairs [][2]float64) {
	for _, v := range path {
		pairs = append(pairs, [2]float64{roundNoise(v.X), roundNoise(v.Y)})
	}
	return pairs
}

func directions(w engine.Word, f engine.Fraction) []float64 {
	all := []float64{}
	for _, e := range w.Edges(f) {
		all = append(all, e.Steps(f))
	}
	return all
}

func (i info) text(s scene.Scene, tiling string) string {
	var b strings.Builder
	line := func(name, value string) { fmt.Fprintf(&b, "%-12s %s\n", name, value) }
	line("prototile", s.Title())
	line("directions", fmt.Sprint(i.N))
	if i.Cut == nil {
		line("parents", "none: a seed")
	} else {
		line("parents", fmt.Sprintf("%v and %v", i.Parents[0], i.Parents[1]))
		line("cut", fmt.Sprint(*i.Cut))
	}
	line("carry word", i.CarryWord)
	line("tiles plane", tiling)
	if i.ClosingSectors != nil {
		line("closes with", "--sectors "+strings.ReplaceAll(spaced(i.ClosingSectors), " ", " or ")+" (derived here)")
	}
	if v := i.Lattice; v != nil {
		line("lattice", fmt.Sprintf("(%.6f, %.6f) and (%.6f, %.6f)", v[0][0], v[0][1], v[1][0], v[1][1]))
	}
	if i.Arms != nil {
		line("arms", fmt.Sprintf("%d counter-clockwise, %d clockwise", i.Arms.CCW, i.Arms.CW))
	}
	if m := i.Morph; m != nil {
		line("morph", fmt.Sprintf("%g, towards %v (derived here)", m.S, m.Parent))
		line("  left", fmt.Sprintf("%d wedges: %s", len(m.LeftWedges), spaced(m.LeftWedges)))
		line("  right", fmt.Sprintf("%d wedges: %s", len(m.RightWedges), spaced(m.RightWedges)))
	}
	if f := i.Flex; f != nil {
		line("flex", fmt.Sprintf("%g: %s (derived here)", f.F, f.text()))
	}
	if e := i.Edge; e != nil {
		line("edges", fmt.Sprintf("%s of height %.3g; simple from %g to %g", e.Shape, e.Height, e.Least, e.Most))
	}
	if why := s.StopsShort(); why != "" {
		line("note", why)
	}
	for number, p := range i.Parts {
		qualities := isOrNot(p.Closed, "closed") + ", " + isOrNot(p.Simple, "simple")
		line(fmt.Sprint("part ", number), fmt.Sprintf("%d vertices, %s, area %.4f", len(p.Outline), qualities, p.Area))
		line("  lower word", spaced(p.LowerWord))
		line("  upper word", spaced(p.UpperWord))
	}
	return b.String()
}

func isOrNot(is bool, quality string) string {
	if is {
		return quality
	}
	return "not " + quality
}

func spaced[T int | float64](numbers []T) string { return strings.Trim(fmt.Sprint(numbers), "[]") }

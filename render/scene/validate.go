package scene

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/palette"
)

// The limits of a scene, besides the engine's. Distances, spans and radii are in edge lengths.
const (
	MaxT        = 100
	MaxDistance = 1e9
	MinSpan     = 0.1
	MaxSpan     = 1e9
	MaxSide     = 32768 // pixels
	MaxLift     = 4     // for TreeCamera.Lift
	MaxDetail   = 12    // for Detail.Zoom
	maxRows     = 1_000_000
	maxDisc     = 100_000
	maxFactor   = 1000  // for α and β
	maxFlex     = 0.999 // nearer to 1, edges or angles would be lost in rounding
)

// Validate returns nil if the scene can be shown, or else one line that names
// the first problem and its remedy.
func (s Scene) Validate() error {
	if err := cmp.Or(s.Fraction().Check(), checkRange("t", s.T, 2, MaxT)); err != nil {
		return err
	}
	err := cmp.Or(s.validateDirections(), s.validateTemplate(), s.validateViews(), s.validateStyle(), s.validateCamera())
	if err != nil {
		return err
	}
	if err := cmp.Or(checkRange("flex", s.Flex, -maxFlex, maxFlex), s.fatalConflict()); err != nil {
		return err
	}
	return s.validateEdges()
}

func (s Scene) validateDirections() error {
	errAlpha := checkRange("α", s.Convention[0], -maxFactor, maxFactor)
	errBeta := checkRange("β", s.Convention[1], -maxFactor, maxFactor)
	if err := cmp.Or(errAlpha, errBeta); err != nil {
		return err
	}
	f, n := s.Fraction(), s.Directions()
	switch {
	case n > engine.MaxN && !s.Custom():
		return fmt.Errorf("%s has n = %d directions, past the limit of 100,000: use a smaller t or k", s.Title(), n)
	case n > engine.MaxN:
		return fmt.Errorf("n = %d is past the limit: use at most 100,000 directions", n)
	case n <= f.K:
		return fmt.Errorf("n = %d is too few directions for %v, whose edges need 0 to %d: use n > %d", n, f, f.K, f.K)
	}
	if s.Sectors != 0 {
		if err := f.CheckSectors(n, s.Sectors); err != nil {
			return err
		}
	}
	if left, right, ok := f.Parents(); ok {
		_, err := engine.NewSplice(left, right, s.Family())
		return err
	}
	return nil
}

func (s Scene) validateTemplate() error {
	if (s.Lower == "") != (s.Upper == "") {
		return errors.New("a template needs both words: give lower and upper, such as ZCK and KCZ")
	}
	letters := (s.Directions() + s.K - 1) / s.K
	_, errMiddle := engine.ParseMiddle(string(s.Middle))
	return cmp.Or(
		prefixed("lower word", checkWord(s.Lower, letters)),
		prefixed("upper word", checkWord(s.Upper, letters)),
		prefixed("middle", errMiddle),
		checkChoice("variant", s.Variant, Prototiles()),
		checkRange("morph", s.Morph, -1, 1),
	)
}

// checkWord refuses a template's word that cannot be read, or that needs more decorations than there are.
func checkWord(text string, letters int) error {
	if text == "" {
		return nil
	}
	word, err := engine.ParseWord(text)
	if err != nil {
		return err
	}
	if l := slices.Max(word); int(l) >= letters {
		return fmt.Errorf("%v is decoration number %d, but here there are only %d, Z to %v: use those, or a larger t",
			l, int(l)+1, letters, engine.Letter(letters-1))
	}
	return nil
}

// prefixed puts the name of an option before its error, if there is an error.
func prefixed(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (s Scene) validateViews() error {
	var errTree error
	if node := s.Tree.Node; s.Tree != (TreeCamera{}) && (node.Check() != nil || node.IsSeed()) {
		const message = "the tree camera is at %v, which is no inner node: use a reduced fraction between 0 and 1"
		errTree = fmt.Errorf(message, node)
	}
	return cmp.Or(
		prefixed("pair", cmp.Or(s.Pair, s.Fraction()).Check()),
		prefixed("from", s.Origin().Check()),
		errTree,
		checkChoice("view", s.View, Views()),
		checkChoice("panel", s.Panel, Panels()),
		checkRange("progress", s.Progress, 0, 1),
		checkRange("cut-at", s.CutAt, 0, s.K-1),
		checkRange("tree shift", s.Tree.Shift, -0.5, 0.5),
		checkRange("tree zoom", s.Tree.Zoom, 0, 1),
		checkRange("tree lift", s.Tree.Lift, -MaxLift, MaxLift),
		checkRange("detail x", s.Detail.X, -0.5, 0.5),
		checkRange("detail y", s.Detail.Y, -0.5, 0.5),
		checkRange("detail zoom", s.Detail.Zoom, 0, MaxDetail),
	)
}

func (s Scene) validateStyle() error {
	if _, err := palette.ParseColor(s.Background); err != nil && s.Background != "" && s.Background != "none" {
		return fmt.Errorf("background %w, or none", err)
	}
	if _, err := palette.ParseColor(s.OutlineColor); err != nil && s.OutlineColor != "" {
		return fmt.Errorf("outline-color %w", err)
	}
	if err := checkRange("outline", float64(s.Outline), 0, 1); err != nil && s.Outline != Auto {
		return err
	}
	_, errPaint := s.Paint.parse()
	_, errPalette := palette.Parse(s.Palette)
	return cmp.Or(
		prefixed("paint", errPaint),
		checkChoice("deal", cmp.Or(s.Deal, DealAuto), Deals()),
		checkRange("vary", s.Vary, 0, 1),
		checkChoice("color", s.Color, Colorings()),
		errPalette,
		checkChoice("theme", s.Theme, Themes()),
		checkChoice("labels", s.Labels, Labels()),
	)
}

func (s Scene) validateCamera() error {
	var errSize error
	if s.Size != [2]int{} && (min(s.Size[0], s.Size[1]) < 1 || max(s.Size[0], s.Size[1]) > MaxSide) {
		errSize = fmt.Errorf("size %dx%d is out of range: use 1 to 32,768 pixels a side", s.Size[0], s.Size[1])
	}
	return cmp.Or(
		checkDistance("center", s.Center, MaxDistance),
		checkDistance("pin", s.Pin, 2*MaxDistance),
		checkRange("span", cmp.Or(s.Span, MinSpan), MinSpan, MaxSpan),
		errSize,
		checkRange("rotate", s.Rotate, -1e6, 1e6),
		checkRange("rows", s.Rows, 0, maxRows),
		checkRange("disc", s.Disc, 0, maxDisc),
		checkRange("dpi", s.Resolution(), 1, maxDPI),
		s.validatePaper(),
	)
}

func checkDistance(name string, p [2]float64, distance float64) error {
	if math.Hypot(p[0], p[1]) <= distance {
		return nil
	}
	return fmt.Errorf("%s %g,%g is too far out: use a point within 1e9 edge lengths of the origin", name, p[0], p[1])
}

func checkRange[T int | float64](name string, value, least, most T) error {
	if value >= least && value <= most {
		return nil
	}
	return fmt.Errorf("%s = %s is out of range: use %s to %s", name, format(value), format(least), format(most))
}

func checkChoice[T ~string](name string, value T, choices []T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("%s %.40q is unknown: use %s", name, value, strings.Join(names(choices), ", "))
}

func names[T ~string](choices []T) []string {
	all := make([]string, len(choices))
	for i, c := range choices {
		all[i] = string(c)
	}
	return all
}

package scene

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/palette"
)

// The limits of a scene, besides the engine's.
const (
	MaxT        = 100
	MaxDistance = 1e9
	MinSpan     = 0.1
	MaxSpan     = 1e9
	MaxSide     = 32768
	MaxLift     = 4
	MaxDetail   = 12
	maxRows     = 1_000_000
	maxDisc     = 100_000
	maxFactor   = 1000 // of α and β
)

// Validate returns nil if the scene can be shown, or else one line that names
// the first cause and its mend.
func (s Scene) Validate() error {
	if err := cmp.Or(s.Fraction().Check(), between("t", s.T, 2, MaxT)); err != nil {
		return err
	}
	err := cmp.Or(s.validateDirections(), s.validateTemplate(), s.validateFigures(), s.validateLook(), s.validateCamera())
	if err != nil {
		return err
	}
	if err := s.validateFlex(); err != nil {
		return err
	}
	return s.validateEdges()
}

func (s Scene) validateFlex() error {
	// Nearer to 1, edges or angles would be lost in rounding.
	const most = 0.999
	return cmp.Or(between("flex", s.Flex, -most, most), s.fatalConflict())
}

func (s Scene) validateDirections() error {
	errAlpha := between("α", s.Convention[0], -maxFactor, maxFactor)
	errBeta := between("β", s.Convention[1], -maxFactor, maxFactor)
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
	for _, w := range [][2]string{{"lower", s.Lower}, {"upper", s.Upper}} {
		if w[1] == "" {
			continue
		}
		word, err := engine.ParseWord(w[1])
		if err != nil {
			return fmt.Errorf("%s word: %w", w[0], err)
		}
		if l := slices.Max(word); int(l) >= letters {
			return fmt.Errorf("%s word: %v is decoration number %d, but here there are only %d, Z to %v: "+
				"use those, or a larger t",
				w[0], l, int(l)+1, letters, engine.Letter(letters-1))
		}
	}
	if _, err := engine.ParseMiddle(string(s.Middle)); err != nil {
		return fmt.Errorf("middle: %w", err)
	}
	return cmp.Or(oneOf("variant", s.Variant, Prototiles()), between("morph", s.Morph, -1, 1))
}

func (s Scene) validateFigures() error {
	if s.Pair != (engine.Fraction{}) {
		if err := s.Pair.Check(); err != nil {
			return fmt.Errorf("pair: %w", err)
		}
	}
	if err := s.Origin().Check(); err != nil {
		return fmt.Errorf("from: %w", err)
	}
	if s.Tree != (TreeCamera{}) {
		if s.Tree.Node.Check() != nil || s.Tree.Node.IsSeed() {
			return fmt.Errorf("the tree camera is at %v, which is no inner node: use a reduced fraction between 0 and 1",
				s.Tree.Node)
		}
	}
	return cmp.Or(
		oneOf("view", s.View, Views()),
		oneOf("panel", s.Panel, Panels()),
		between("progress", s.Progress, 0, 1),
		between("cut-at", s.CutAt, 0, s.K-1),
		between("tree shift", s.Tree.Shift, -0.5, 0.5),
		between("tree zoom", s.Tree.Zoom, 0, 1),
		between("tree lift", s.Tree.Lift, -MaxLift, MaxLift),
		between("detail x", s.Detail.X, -0.5, 0.5),
		between("detail y", s.Detail.Y, -0.5, 0.5),
		between("detail zoom", s.Detail.Zoom, 0, MaxDetail),
	)
}

func (s Scene) validateLook() error {
	_, errPalette := palette.Parse(s.Palette)
	if _, err := palette.ParseColor(s.Background); err != nil && s.Background != "" && s.Background != "none" {
		return fmt.Errorf("background %w, or none", err)
	}
	if _, err := palette.ParseColor(s.OutlineColor); err != nil && s.OutlineColor != "" {
		return fmt.Errorf("outline-color %w", err)
	}
	if s.Outline != Auto {
		if err := between("outline", float64(s.Outline), 0, 1); err != nil {
			return err
		}
	}
	if _, err := s.Paint.parse(); err != nil {
		return fmt.Errorf("paint: %w", err)
	}
	return cmp.Or(
		oneOf("deal", cmp.Or(s.Deal, DealAuto), Deals()),
		between("vary", s.Vary, 0, 1),
		oneOf("color", s.Color, Colorings()),
		errPalette,
		oneOf("theme", s.Theme, Themes()),
		oneOf("labels", s.Labels, Labels()),
	)
}

func (s Scene) validateCamera() error {
	if err := cmp.Or(within("center", s.Center, MaxDistance), within("pin", s.Pin, 2*MaxDistance)); err != nil {
		return err
	}
	if s.Span != 0 {
		if err := between("span", s.Span, MinSpan, MaxSpan); err != nil {
			return err
		}
	}
	if s.Size != [2]int{} && (min(s.Size[0], s.Size[1]) < 1 || max(s.Size[0], s.Size[1]) > MaxSide) {
		return fmt.Errorf("size %dx%d is out of range: use 1 to 32,768 pixels a side", s.Size[0], s.Size[1])
	}
	return cmp.Or(between("rotate", s.Rotate, -1e6, 1e6), between("rows", s.Rows, 0, maxRows),
		between("disc", s.Disc, 0, maxDisc), s.validatePaper())
}

func within(name string, p [2]float64, distance float64) error {
	if math.Hypot(p[0], p[1]) <= distance {
		return nil
	}
	return fmt.Errorf("%s %g,%g is too far out: use a point within 1e9 edge lengths of the origin", name, p[0], p[1])
}

func between[T int | float64](name string, value, least, most T) error {
	if value >= least && value <= most {
		return nil
	}
	return fmt.Errorf("%s = %s is out of range: use %s to %s", name, format(value), format(least), format(most))
}

// format writes a number in the fewest digits that read back the same.
func format[T int | float64](value T) string {
	if x := math.Abs(float64(value)); x == 0 || x >= 1e-4 && x < 1e9 {
		return strconv.FormatFloat(float64(value), 'f', -1, 64)
	}
	return strings.Replace(strconv.FormatFloat(float64(value), 'g', -1, 64), "e+0", "e", 1)
}

func oneOf[T ~string](name string, value T, choices []T) error {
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

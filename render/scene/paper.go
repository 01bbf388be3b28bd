package scene

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	mmPerInch = 25.4
	// maxPaperMM is PDF's longest page.
	maxPaperMM = 5080
	maxDPI     = 9600
)

// papers gives the portrait sizes of ISO 216 and of North America, in mm.
var papers = map[string][2]float64{
	"a0": {841, 1189}, "a1": {594, 841}, "a2": {420, 594}, "a3": {297, 420}, "a4": {210, 297}, "a5": {148, 210},
	"a6": {105, 148}, "b0": {1000, 1414}, "b1": {707, 1000}, "b2": {500, 707}, "b3": {353, 500}, "b4": {250, 353},
	"b5": {176, 250}, "letter": {215.9, 279.4}, "legal": {215.9, 355.6}, "tabloid": {279.4, 431.8},
}

const orientation = `[-_ ,]*(landscape|portrait|upright)?[-_ ,]*`

// paperName matches a name such as "A4", with perhaps its standard before it, and its orientation on either side.
var paperName = regexp.MustCompile(`^` + orientation + `(?:(?:din|iso|us)[-_ ]*)?([a-z]+?\d*)` + orientation + `$`)

// namedPaper reads a name such as "A4", "a3-landscape" or "US Letter".
func namedPaper(text string) (size [2]float64, named bool, err error) {
	match := paperName.FindStringSubmatch(keyword(text))
	if match == nil {
		return size, false, nil
	}
	size, known := papers[match[2]]
	if !known {
		return size, true, fmt.Errorf("%.30q is no size of paper: use A0 to A6, B0 to B5, letter, legal or tabloid, "+
			"as in a3-landscape, or lengths, as in 210x297mm", text)
	}
	if cmp.Or(match[3], match[1]) == "landscape" {
		size[0], size[1] = size[1], size[0]
	}
	return size, true, nil
}

// sidesOf splits a size into its width and its height.
func sidesOf(text string) []string {
	return strings.FieldsFunc(keyword(text), func(r rune) bool { return strings.ContainsRune("x×*", r) })
}

// ParseSheet reads the width and the height of a sheet of paper or other material, as in "300x200", "12x8in" or
// "a3-landscape". The result is in millimetres.
func ParseSheet(text string) (sheet [2]float64, err error) {
	if size, named, err := namedPaper(text); named {
		return size, err
	}
	sides := sidesOf(text)
	if len(sides) != 2 {
		return sheet, fmt.Errorf("%.30q is not a width and a height: use two lengths in mm, such as 300x200", text)
	}
	for i, side := range sides {
		digits, u, found := cutUnit(side, millimetres)
		if !found {
			_, u, _ = cutUnit(sides[1-i], millimetres) // one unit serves both
		}
		if sheet[i], err = u.times(digits); err != nil {
			return [2]float64{}, err
		}
	}
	if min(sheet[0], sheet[1]) <= 0 {
		return [2]float64{}, fmt.Errorf("%.30q has no area: use lengths greater than 0", text)
	}
	return sheet, nil
}

func hasLengthUnit(text string) bool {
	_, _, found := cutUnit(text, millimetres)
	return found
}

// brokenLength matches a side that is not a whole number, such as 8.5 or 8 1/2, and so cannot be in pixels.
var brokenLength = regexp.MustCompile(`^\s*(?:\d+\.(?:[1-9]\d?|0[1-9])|(?:\d+[ -]+)?\d+/\d+)\s*$`)

// setSize reads a size in pixels, or a size on paper, into a scene.
func setSize(s *Scene, text string) (err error) {
	s.Size, s.Paper = [2]int{}, [2]float64{}
	if _, named, _ := namedPaper(text); named || slices.ContainsFunc(sidesOf(text), hasLengthUnit) {
		s.Paper, err = ParseSheet(text)
		return err
	}
	if slices.ContainsFunc(sidesOf(text), brokenLength.MatchString) {
		return needsUnit(normalize(text))
	}
	s.Size, err = parseSize(text)
	return err
}

func formatSize(s Scene) string {
	if s.OnPaper() {
		return formatTwo(s.Paper, "x") + "mm"
	}
	return formatTwo(s.Size, "x")
}

// OnPaper reports whether the scene has a size on paper.
func (s Scene) OnPaper() bool { return s.Paper != [2]float64{} }

// Resolution returns an export's pixels per inch: the scene's DPI, or else 300 for a size on paper and 96
// otherwise.
func (s Scene) Resolution() float64 {
	if s.OnPaper() {
		return cmp.Or(s.DPI, 300)
	}
	return cmp.Or(s.DPI, 96)
}

// Pixels returns the size of an export, or zeros if the scene has none. On paper, they need not be whole.
func (s Scene) Pixels() (width, height float64) {
	if s.OnPaper() {
		return s.Paper[0] / mmPerInch * s.Resolution(), s.Paper[1] / mmPerInch * s.Resolution()
	}
	return float64(s.Size[0]), float64(s.Size[1])
}

var errTwoSizes = errors.New(`"size" and "paper" both give the size: leave one out`)

func (s Scene) validatePaper() error {
	switch {
	case !s.OnPaper():
	case s.Size != [2]int{}:
		return errTwoSizes
	case !(min(s.Paper[0], s.Paper[1]) >= 1 && max(s.Paper[0], s.Paper[1]) <= maxPaperMM):
		return fmt.Errorf("size %s is out of range: use 1 to 5,080 mm a side", formatSize(s))
	}
	return nil
}

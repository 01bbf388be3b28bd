package scene

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

const (
	mmPerInch = 25.4
	// maxPaperMM is PDF's longest page.
	maxPaperMM = 5080
	maxDPI     = 9600
)

// papers gives the upright sizes of ISO 216 and of North America, in mm.
var papers = map[string][2]float64{
	"a0": {841, 1189}, "a1": {594, 841}, "a2": {420, 594}, "a3": {297, 420}, "a4": {210, 297}, "a5": {148, 210},
	"a6": {105, 148}, "b0": {1000, 1414}, "b1": {707, 1000}, "b2": {500, 707}, "b3": {353, 500}, "b4": {250, 353},
	"b5": {176, 250}, "letter": {215.9, 279.4}, "legal": {215.9, 355.6}, "tabloid": {279.4, 431.8},
}

var paperName = regexp.MustCompile(`^([a-z]+\d*)[-_ ,]*(landscape|portrait|upright)?$`)

// namedPaper reads a name such as "A4" or "a3-landscape".
func namedPaper(text string) (size [2]float64, named bool, err error) {
	match := paperName.FindStringSubmatch(strings.ToLower(fold(text)))
	if match == nil {
		return size, false, nil
	}
	size, known := papers[match[1]]
	if !known {
		return size, true, fmt.Errorf("%.30q is no size of paper: use A0 to A6, B0 to B5, letter, legal or tabloid, "+
			"as in a3-landscape, or lengths, as in 210x297mm", text)
	}
	if match[2] == "landscape" {
		size[0], size[1] = size[1], size[0]
	}
	return size, true, nil
}

var hasLengthUnit = regexp.MustCompile(`mm|cm|in`)

// setSize reads a size in pixels, or one on paper.
func setSize(s *Scene, text string) (err error) {
	s.Size, s.Paper = [2]int{}, [2]float64{}
	if _, named, _ := namedPaper(text); named || hasLengthUnit.MatchString(strings.ToLower(fold(text))) {
		s.Paper, err = ParseSheet(text)
		return err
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

// Resolution returns the pixels to an inch of an export: the scene's own, or else 300 on paper and 96 off it.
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

func (s Scene) validatePaper() error {
	if s.DPI != 0 {
		if err := between("dpi", s.DPI, 1, maxDPI); err != nil {
			return err
		}
	}
	switch {
	case !s.OnPaper():
	case s.Size != [2]int{}:
		return errors.New(`"size" and "paper" both give the size: leave one out`)
	case !(min(s.Paper[0], s.Paper[1]) >= 1 && max(s.Paper[0], s.Paper[1]) <= maxPaperMM):
		return fmt.Errorf("size %s is out of range: use 1 to 5,080 mm a side", formatSize(s))
	}
	return nil
}

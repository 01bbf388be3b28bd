package scene

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"krinkle/engine"
	"krinkle/engine/advice"
)

// This file reads and writes the values of options.

// ParseSwitch reads the value of a switch: true, yes, on or 1, or else false, no, off or 0.
func ParseSwitch(text string) (bool, error) {
	switch keyword(text) {
	case "true", "t", "yes", "y", "on", "1":
		return true, nil
	case "false", "f", "no", "n", "off", "0":
		return false, nil
	}
	return false, fmt.Errorf("%.30q is neither true nor false: give the switch alone, or with =false", text)
}

// positive returns a parser that refuses negative numbers, and 0, which in a scene would mean "unset".
func positive[T int | float64](remedy string) func(string) (T, error) {
	return func(text string) (T, error) {
		x, err := ParseNumber[T](text)
		if err == nil && x <= 0 {
			err = fmt.Errorf("%s is out of range: use %s", format(x), remedy)
		}
		return x, err
	}
}

func parseDPI(text string) (float64, error) {
	digits, _, _ := cutUnit(text, resolutions)
	return positive[float64]("1 to 9600")(digits)
}

func parsePoint(text string) ([2]float64, error) { return parseTwo[float64](text, ",", "12,-3.5") }

func parsePin(text string) (p [2]float64, err error) {
	if strings.EqualFold(normalize(text), "none") {
		return p, nil
	}
	p, err = parsePoint(text)
	if err == nil && p == [2]float64{} {
		err = errors.New("several arms meet at 0,0: use a point inside a tile, such as 0.5,0.5, or none")
	}
	return p, err
}

func parseWidth(text string) (Width, error) {
	if strings.EqualFold(normalize(text), "auto") {
		return Auto, nil
	}
	if mm, ok := OutlineMillimetres(text); ok {
		return 0, advice.New(format(mm)+" mm needs a true size", advice.Say("export on paper, or as pieces"),
			advice.Say("give the width in edge lengths"))
	}
	w, err := ParseNumber[float64](text)
	return Width(w), cmp.Or(err, checkRange("width", w, 0, 1))
}

// OutlineMillimetres returns the width of an outline that is given with a unit of length.
// It is not ok for any other text, such as a bare number of edge lengths.
func OutlineMillimetres(text string) (mm float64, ok bool) {
	mm, err := ParseMillimetres(text)
	return mm, hasLengthUnit(text) && err == nil
}

// WithOutline returns the scene with outlines that are mm millimetres wide when an edge is edgeMM long.
func (s Scene) WithOutline(mm, edgeMM float64) (Scene, error) {
	if mm < 0 || mm > edgeMM {
		return s, fmt.Errorf("outline: %s mm is out of range: use 0 to %.4g mm, the edges' length", format(mm), edgeMM)
	}
	s.Outline = Width(mm / edgeMM)
	return s, nil
}

func parseConvention(text string) ([2]int, error) {
	c, err := parseTwo[int](text, ",", "3,-2")
	if err == nil && c == [2]int{} {
		err = errors.New("0,0 gives no directions: use a pair such as 3,-2")
	}
	return c, err
}

func parseSize(text string) ([2]int, error) {
	size, err := parseTwo[int](strings.ReplaceAll(keyword(text), "px", ""), "x×*,", "1920x1080")
	if err == nil && size == [2]int{} {
		err = errors.New("0x0 is empty: use 1 to 32,768 pixels a side")
	}
	return size, err
}

func parseTree(text string) (c TreeCamera, err error) {
	node, rest, _ := strings.Cut(text, ":")
	c.Node, _, err = ParseFraction(node)
	if err != nil {
		return c, err
	}
	if strings.Count(rest, ":") == 2 {
		err = parseList(rest, ":", "1/3:0.25:0:0.1", &c.Shift, &c.Zoom, &c.Lift)
	} else {
		err = parseList(cmp.Or(rest, "0:0"), ":", "1/3:0.25:0", &c.Shift, &c.Zoom)
	}
	return c, err
}

func formatTree(c TreeCamera) string {
	if c == (TreeCamera{}) {
		return ""
	}
	text := c.Node.String() + ":" + format(c.Shift) + ":" + format(c.Zoom)
	if c.Lift != 0 {
		text += ":" + format(c.Lift)
	}
	return text
}

func parseDetail(text string) (d Detail, err error) {
	err = parseList(text, ",", "0.1,-0.2,3", &d.X, &d.Y, &d.Zoom)
	return d, err
}

func formatDetail(d Detail) string {
	if d == (Detail{}) {
		return ""
	}
	return format(d.X) + "," + format(d.Y) + "," + format(d.Zoom)
}

// formatSet writes a number, or "" for 0, which means unset.
func formatSet[T int | float64](value T) string {
	if value == 0 {
		return ""
	}
	return format(value)
}

// formatTwo writes a pair of numbers, or "" if both are 0.
func formatTwo[T int | float64](two [2]T, separator string) string {
	if two == [2]T{} {
		return ""
	}
	return format(two[0]) + separator + format(two[1])
}

// canonicalWord returns a boundary word without its spaces and dots, or "" if the text is not a word.
func canonicalWord(text string) string {
	w, _ := engine.ParseWord(text)
	return w.String()
}

func parseMiddle(text string) (engine.Middle, error) { return engine.ParseMiddle(normalize(text)) }

func parseWord(text string) (string, error) {
	w, err := engine.ParseWord(normalize(text))
	return w.String(), err
}

func formatName[T ~string](name T) string { return string(name) }

func parseBareFraction(text string) (engine.Fraction, error) {
	f, _, err := ParseFraction(text)
	return f, err
}

func formatFraction(f engine.Fraction) string { return strings.TrimPrefix(f.String(), "0/0") }
func formatPoint(p [2]float64) string         { return formatTwo(p, ",") }

package scene

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"
)

// This file reads and writes the values of options.

func parseSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, fmt.Errorf("%.30q is neither true nor false: give the switch alone, or with =false", text)
	}
	return on, nil
}

// positive refuses 0, which in a scene would mean "unset".
func positive[T int | float64](mend string) func(string) (T, error) {
	return func(text string) (T, error) {
		x, err := ParseNumber[T](text)
		if err == nil && x <= 0 {
			err = fmt.Errorf("%s is out of range: use %s", format(x), mend)
		}
		return x, err
	}
}

func parsePoint(text string) ([2]float64, error) { return parseTwo[float64](text, ",", "12,-3.5") }

func parsePin(text string) (p [2]float64, err error) {
	if strings.EqualFold(fold(text), "none") {
		return p, nil
	}
	p, err = parsePoint(text)
	if err == nil && p == [2]float64{} {
		err = errors.New("several arms meet at 0,0: use a point inside a tile, such as 0.5,0.5, or none")
	}
	return p, err
}

func parseWidth(text string) (Width, error) {
	if strings.EqualFold(fold(text), "auto") {
		return Auto, nil
	}
	w, err := ParseNumber[float64](text)
	return Width(w), cmp.Or(err, between("width", w, 0, 1))
}

// withOutlineInEdges returns some values, with an outline that has a unit of length put in edge lengths.
func withOutlineInEdges(values map[string]string) (map[string]string, error) {
	_, errPlain := ParseNumber[float64](values["outline"])
	width, errLength := ParseMillimetres(values["outline"])
	if hasUnit := errPlain != nil && errLength == nil; !hasUnit {
		return values, nil
	}
	edge, err := ParseMillimetres(values["edge-mm"])
	switch {
	case err != nil || edge <= 0:
		return nil, fmt.Errorf("outline: %s mm needs the edges' true length: export with one, as in --edge-mm 12, "+
			"or give the width in edge lengths", format(width))
	case width < 0 || width > edge:
		return nil, fmt.Errorf("outline: %s mm is out of range: use 0 to %s mm, the edges' length",
			format(width), format(edge))
	}
	values = maps.Clone(values)
	values["outline"] = format(width / edge)
	return values, nil
}

func parseConvention(text string) ([2]int, error) {
	c, err := parseTwo[int](text, ",", "3,-2")
	if err == nil && c == [2]int{} {
		err = errors.New("0,0 gives no directions: use a pair such as 3,-2")
	}
	return c, err
}

func parseSize(text string) ([2]int, error) {
	size, err := parseTwo[int](strings.ReplaceAll(strings.ToLower(fold(text)), "px", ""), "x×*,", "1920x1080")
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
		err = parseThree(rest, ":", "1/3:0.25:0:0.1", &c.Shift, &c.Zoom, &c.Lift)
		return c, err
	}
	two, err := parseTwo[float64](cmp.Or(rest, "0:0"), ":", "1/3:0.25:0")
	c.Shift, c.Zoom = two[0], two[1]
	return c, err
}

func formatTree(s Scene) string {
	if s.Tree == (TreeCamera{}) {
		return ""
	}
	text := s.Tree.Node.String() + ":" + format(s.Tree.Shift) + ":" + format(s.Tree.Zoom)
	if s.Tree.Lift != 0 {
		text += ":" + format(s.Tree.Lift)
	}
	return text
}

func parseDetail(text string) (d Detail, err error) {
	err = parseThree(text, ",", "0.1,-0.2,3", &d.X, &d.Y, &d.Zoom)
	return d, err
}

func formatDetail(d Detail) string {
	if d == (Detail{}) {
		return ""
	}
	return format(d.X) + "," + format(d.Y) + "," + format(d.Zoom)
}

func formatSet[T int | float64](value T) string {
	if value == 0 {
		return ""
	}
	return format(value)
}

func formatTwo[T int | float64](two [2]T, separator string) string {
	if two == [2]T{} {
		return ""
	}
	return format(two[0]) + separator + format(two[1])
}

// ParseSheet reads a width and a height in millimetres, as in "300x200", "12x8in" or "a3-landscape".
func ParseSheet(text string) (sheet [2]float64, err error) {
	if size, named, err := namedPaper(text); named {
		return size, err
	}
	sides := strings.FieldsFunc(strings.ToLower(fold(text)), func(r rune) bool { return strings.ContainsRune("x×*", r) })
	if len(sides) != 2 {
		return sheet, fmt.Errorf("%.30q is not a width and a height: use two lengths in mm, such as 300x200", text)
	}
	// A unit at the end serves both.
	const number = "0123456789., "
	if strings.Trim(sides[0], number) == "" {
		sides[0] += strings.TrimLeft(sides[1], number)
	}
	width, errWidth := ParseMillimetres(sides[0])
	height, errHeight := ParseMillimetres(sides[1])
	if err := cmp.Or(errWidth, errHeight); err != nil || min(width, height) > 0 {
		return [2]float64{width, height}, err
	}
	return sheet, fmt.Errorf("%.30q has no area: use lengths greater than 0", text)
}

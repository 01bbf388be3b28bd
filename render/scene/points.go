package scene

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/internal/edges"
)

// Points is the text of the points that a drawn edge passes through, as in "0.3,0.2 0.7,-0.1". The edge runs from
// 0,0 to 1,0. A point given twice is a corner.
type Points string

// MaxPoints is the largest number of points in a drawn edge. A corner counts once.
const MaxPoints = 12

// PointsOf returns the text of a list of points.
func PointsOf(list []engine.Point) Points {
	words := make([]string, len(list))
	for i, p := range list {
		words[i] = format(p.X+0) + "," + format(p.Y+0)
	}
	return Points(strings.Join(words, " "))
}

// List returns the points, or nil if the text is invalid.
func (p Points) List() []engine.Point {
	list, _ := p.parse()
	return list
}

// parsedPoints is the result of parsing points. It is cached, as each step of a drag asks for it many times.
type parsedPoints struct {
	list []engine.Point
	err  error
}

var pointsCache cache[Points, parsedPoints]

func (p Points) parse() ([]engine.Point, error) {
	if p == "" {
		return nil, nil
	}
	r := pointsCache.get(p, 16, func() (r parsedPoints) {
		r.list, r.err = p.read()
		return r
	})
	return slices.Clone(r.list), r.err
}

// Curve returns the curve through valid points, as a chain of Bézier curves.
func (p Points) Curve() []engine.Point { return edges.Through(p.List()) }

// read reads pairs of numbers, in brackets or rows or as one flat list. Where commas cannot
// be the separators, they are decimal commas, as some spreadsheets write.
func (p Points) read() ([]engine.Point, error) {
	text := strings.TrimPrefix(normalize(string(p)), `"edge_points":`)
	list, err := readPoints(text, ",; \t\r\n")
	if strings.Contains(text, ".") || err == nil && !strings.Contains(text, "\t") {
		return list, err
	}
	if decimals, errDecimals := readPoints(text, "; \t\r\n"); errDecimals == nil {
		return decimals, nil
	}
	return list, err
}

func readPoints(text, separators string) (list []engine.Point, err error) {
	split := func(text, at string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(at, r) })
	}
	var numbers []float64
	for _, row := range split(text, "()[]\r\n") {
		items := split(row, separators)
		if len(numbers) == 0 && len(items) == 2 && strings.EqualFold(items[0]+items[1], "xy") {
			continue // a table's heading
		}
		for _, item := range items {
			x, err := ParseNumber[float64](item)
			if err != nil {
				return nil, err
			}
			numbers = append(numbers, x)
		}
		if len(items) > 1 && len(items)%2 == 1 {
			return nil, notPairs(row)
		}
	}
	if len(numbers)%2 == 1 {
		return nil, notPairs(text)
	}
	for pair := range slices.Chunk(numbers, 2) {
		list = append(list, engine.Point{X: pair[0], Y: pair[1]})
	}
	// The ends are part of every curve, and may be given or not.
	if len(list) > 0 && list[0] == (engine.Point{}) {
		list = list[1:]
	}
	if last := len(list) - 1; last >= 0 && list[last] == (engine.Point{X: 1}) {
		list = list[:last]
	}
	return list, checkPoints(list)
}

func notPairs(text string) error {
	return fmt.Errorf(`%.40q is not two numbers for each point: write them as in "0.3,0.2 0.7,-0.1"`, text)
}

func checkPoints(list []engine.Point) error {
	const apart = 0.001
	distinct := slices.Compact(slices.Clone(list))
	if len(distinct) > MaxPoints {
		return fmt.Errorf("there are too many points: use at most %d", MaxPoints)
	}
	for i, p := range list {
		if !(math.Abs(p.X-0.5) <= 1 && math.Abs(p.Y) <= 1) {
			return fmt.Errorf("the point %g,%g is too far from its edge: use x from −0.5 to 1.5, and y from −1 to 1",
				p.X, p.Y)
		}
		if i >= 2 && p == list[i-1] && p == list[i-2] {
			return fmt.Errorf("the point %g,%g is given three times: twice makes a corner", p.X, p.Y)
		}
	}
	path := slices.Concat([]engine.Point{{}}, distinct, []engine.Point{{X: 1}})
	for i, p := range path[1:] {
		if p.Sub(path[i]).Len() < apart/2 {
			return fmt.Errorf("the point %g,%g is too near to the point before: keep them %g apart", p.X, p.Y, apart)
		}
	}
	return nil
}

func parsePoints(text string) (Points, error) {
	list, err := Points(text).parse()
	return PointsOf(list), err
}

// MarshalJSON writes a list of pairs.
func (p Points) MarshalJSON() ([]byte, error) {
	pairs := [][2]float64{}
	for _, q := range p.List() {
		pairs = append(pairs, [2]float64{q.X, q.Y})
	}
	return json.Marshal(pairs)
}

// UnmarshalJSON reads a list of pairs, or the text of the flag.
func (p *Points) UnmarshalJSON(data []byte) (err error) {
	var text string
	var pairs [][]*float64
	damaged := func(pair []*float64) bool { return len(pair) != 2 || slices.Contains(pair, nil) }
	if json.Unmarshal(data, &text) != nil {
		if json.Unmarshal(data, &pairs) != nil || slices.ContainsFunc(pairs, damaged) {
			return errors.New(`"edge_points" is not a list of points: write it as in [[0.3, 0.2], [0.7, -0.1]]`)
		}
		for _, pair := range pairs[:min(len(pairs), 2*MaxPoints+3)] {
			text += fmt.Sprintf(" %g,%g", *pair[0], *pair[1])
		}
	}
	if *p, err = parsePoints(text); err != nil {
		return fmt.Errorf(`"edge_points": %w`, err)
	}
	return nil
}

// WithPoints returns the scene with an edge drawn through the points, at its full height.
func (s Scene) WithPoints(p Points) Scene {
	s.Edge, s.EdgePoints, s.EdgeHeight = edges.Drawn, p, AutoHeight
	return s
}

// Drawn reports whether the scene's edge is a custom curve through its EdgePoints.
func (s Scene) Drawn() bool { return s.Edge == edges.Drawn }

// Redrawn returns a valid scene in which the shape of edge is replaced by a drawn edge that looks the same.
func (s Scene) Redrawn() Scene {
	const digits, shrinking = 1000, 0.93
	if s.Drawn() && s.EdgeHeight == AutoHeight {
		return s // this keeps the points even if they all lie on the straight edge
	}
	unmorphed := s
	unmorphed.Morph = 0
	for height := unmorphed.DrawnHeight(); math.Abs(height) > 1.0/digits; height *= shrinking {
		points := s.edgeKind().Points(height)
		if s.Drawn() {
			points = s.EdgePoints.List()
			for i := range points {
				points[i].Y *= height / s.edgeKind().Most
			}
		}
		for i, p := range points {
			points[i] = engine.Point{X: math.Round(p.X*digits) / digits, Y: math.Round(p.Y*digits) / digits}
		}
		if next := s.WithPoints(PointsOf(points)); next.Validate() == nil {
			return next
		}
	}
	return s.WithPoints("")
}

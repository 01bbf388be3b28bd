package scene

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"sync"

	"krinkle/engine"
	"krinkle/render/internal/edges"
)

// Edges lists the shapes of an edge.
func Edges() []string {
	all := []string{straight}
	for _, kind := range edges.Kinds() {
		all = append(all, kind.Name)
	}
	return all
}

const straight = "straight"

// maxShapedMorphK is the largest denominator of a morph with shaped edges, each of whose
// k tiles must be searched for collisions.
const maxShapedMorphK = 100

// Height is how far an edge's curve stands to its left, in edge lengths, or [AutoHeight].
type Height float64

const (
	// AutoHeight is a height that looks well and never collides.
	AutoHeight Height = 0
	// level is a height of 0 that was asked for. Files and flags have it as 0.
	level Height = math.SmallestNonzeroFloat64
)

// HeightOf returns a number as a height, which is not automatic even if it is 0.
func HeightOf(x float64) Height { return cmp.Or(Height(x), level) }

func (h Height) value() float64 {
	if h == level {
		return 0
	}
	return float64(h)
}

// MarshalJSON writes a number. An automatic height is left out of a scene.
func (h Height) MarshalJSON() ([]byte, error) { return json.Marshal(h.value()) }

// UnmarshalJSON reads a number or "auto".
func (h *Height) UnmarshalJSON(data []byte) error {
	var x float64
	switch text := string(data); {
	case text == `"auto"` || text == "null":
		*h = AutoHeight
	case json.Unmarshal(data, &x) != nil:
		return errors.New(`"edge_height" is not a height: use a number, or "auto"`)
	default:
		*h = HeightOf(x)
	}
	return nil
}

func parseHeight(text string) (Height, error) {
	if strings.EqualFold(fold(text), "auto") {
		return AutoHeight, nil
	}
	x, err := ParseNumber[float64](text)
	return HeightOf(x), err
}

func formatHeight(h Height) string {
	if h == AutoHeight {
		return "auto"
	}
	return format(h.value())
}

// WithEdge returns the scene with another shape of edge, at a height that suits it.
func (s Scene) WithEdge(name string) Scene {
	if name == straight {
		name = ""
	}
	if name != s.Edge {
		s.Edge, s.EdgeHeight = name, AutoHeight
	}
	return s
}

// Shaped reports whether the scene asks for edges that are not straight.
func (s Scene) Shaped() bool { return s.Edge != "" && s.Edge != straight }

// EdgeRange returns the heights between which every outline of a valid scene stays
// simple. Both are 0 if edges are straight, or if an outline is not simple to begin with.
func (s Scene) EdgeRange() (least, most float64) {
	kind, shaped := edges.Named(s.Edge)
	if !shaped || s.Morph != 0 && s.K > maxShapedMorphK {
		return 0, 0
	}
	key := rangeKey{s.Layout(0), s.Edge}
	ranges.Lock()
	defer ranges.Unlock()
	known, ok := ranges.known[key]
	if !ok {
		if len(ranges.known) == 0 || len(ranges.known) > 256 {
			ranges.known = map[rangeKey][2]float64{}
		}
		known = s.findRange(kind)
		ranges.known[key] = known
	}
	return known[0], known[1]
}

type rangeKey struct {
	layout engine.Layout
	edge   string
}

// ranges keeps those found lately, since a scene is validated at every step of a gesture.
var ranges struct {
	sync.Mutex
	known map[rangeKey][2]float64
}

func (s Scene) findRange(kind edges.Kind) [2]float64 {
	var room edges.Room
	tiling, err := engine.NewTiling(s.Layout(0))
	if err == nil && !tiling.Locatable() {
		return [2]float64{}
	}
	if err == nil {
		room.AddTiling(tiling, kind)
	}
	// The tile view shows a template as it is spelt.
	if _, custom := s.Template(); err != nil || custom {
		for _, part := range s.Parts(s.Fraction(), float64(s.Directions())) {
			if !part.Simple() {
				return [2]float64{}
			}
			room.Add(part.Outline(), edges.WaysIn(s.Layout(0), part))
		}
	}
	return [2]float64{room.Limit(kind, -1), room.Limit(kind, 1)}
}

// DrawnHeight returns the height of the edges of a valid scene: its own, or else the usual
// one, or as much as there is room for, on the side with more.
func (s Scene) DrawnHeight() float64 {
	least, most := s.EdgeRange()
	if s.EdgeHeight != AutoHeight {
		return max(least, min(most, s.EdgeHeight.value()))
	}
	kind, _ := edges.Named(s.Edge)
	// The side must not change in the course of a morph.
	s.Morph = 0
	if below, above := s.EdgeRange(); kind.Within(above) < kind.Usual && above < -below {
		return kind.Within(least)
	}
	return kind.Within(most)
}

// validateEdges needs the rest of the scene to be valid.
func (s Scene) validateEdges() error {
	if err := oneOf("edge", cmp.Or(s.Edge, straight), Edges()); err != nil {
		return err
	}
	if s.Shaped() && s.Morph != 0 && s.K > maxShapedMorphK {
		return fmt.Errorf("%v is too long to morph with shaped edges: use straight ones, or k ≤ %d", s.Fraction(),
			maxShapedMorphK)
	}
	if s.EdgeHeight == AutoHeight {
		return nil
	}
	h := s.EdgeHeight.value()
	if !s.Shaped() {
		return between("edge-height", h, -0.5, 0.5)
	}
	if least, most := s.EdgeRange(); !(h >= least && h <= most) {
		return fmt.Errorf("edge-height = %s is past the range in which the %s outline stays simple: use %s to %s, or auto",
			format(h), s.Edge, format(least), format(most))
	}
	return nil
}

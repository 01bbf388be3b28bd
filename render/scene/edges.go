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
	"krinkle/engine/advice"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/tilings"
)

// Edges lists the shapes of an edge.
func Edges() []string {
	all := []string{straight}
	for _, kind := range edges.Kinds() {
		all = append(all, kind.Name)
	}
	return append(all, edges.Drawn)
}

const straight = "straight"

// Height is how far an edge's curve stands to its left, in edge lengths, or [AutoHeight].
type Height float64

const (
	// AutoHeight is a height that looks well and never collides.
	AutoHeight Height = 0
	// zeroHeight stands for an explicit height of 0, since 0 itself means automatic. Files and flags show it as 0.
	zeroHeight Height = math.SmallestNonzeroFloat64
)

// HeightOf returns a number as a height, which is not automatic even if it is 0.
func HeightOf(x float64) Height { return cmp.Or(Height(x), zeroHeight) }

func (h Height) value() float64 {
	if h == zeroHeight {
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
	if strings.EqualFold(normalize(text), "auto") {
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
		s.Edge, s.EdgeHeight, s.EdgePoints = name, AutoHeight, ""
	}
	return s
}

// Shaped reports whether the scene asks for edges that are not straight.
func (s Scene) Shaped() bool { return s.Edge != "" && s.Edge != straight }

func (s Scene) edgeKind() edges.Kind { return edges.Of(s.Edge, s.EdgePoints.List()) }

// EdgeRange returns the heights between which every outline of a valid scene stays
// simple. Both are 0 if edges are straight, or if an outline is not simple to begin with.
// A drawn curve goes no higher than it was drawn.
func (s Scene) EdgeRange() (least, most float64) { return s.edgeLimit(-1), s.edgeLimit(1) }

// edgeLimit returns the greatest height (side 1) or the least (side −1) at which every outline stays simple.
func (s Scene) edgeLimit(side float64) float64 {
	if !s.Shaped() || s.Morph != 0 && s.K > maxShapedMorphK {
		return 0
	}
	return limits.get(limitKey{s.Layout(0), s.Edge, s.EdgePoints, side}, 512, func() float64 {
		kind := s.edgeKind()
		if clearance := s.clearance(kind); clearance != nil {
			return clearance.Limit(kind, side)
		}
		return 0
	})
}

// EdgeCrossing returns where the curve of a drawn edge crosses itself or another edge's curve, in the frame of an
// edge from (0, 0) to (1, 0). The scene must be otherwise valid. A morph is ignored, as it lowers the curve to fit.
func (s Scene) EdgeCrossing() (at engine.Point, crosses bool) {
	s.Morph = 0
	kind := s.edgeKind()
	height := kind.Most
	if s.EdgeHeight != AutoHeight {
		height = s.EdgeHeight.value()
	}
	if s.EdgeHeight == AutoHeight && s.edgeLimit(1) == height || kind.Straight() {
		return at, false
	}
	if clearance := s.clearance(kind); clearance != nil {
		return clearance.Crossing(kind, height)
	}
	return at, false
}

// limitKey is all that the limit of an edge's height depends on.
type limitKey struct {
	layout engine.Layout
	edge   string
	points Points
	side   float64
}

type clearanceKey struct {
	layout engine.Layout
	edges.ClearanceKey
}

// Limits and clearances are cached, since a scene is validated at every step of a gesture.
var (
	limits     cache[limitKey, float64]
	clearances cache[clearanceKey, *edges.Clearance]
)

// clearance returns the free space round the edges of the scene's outlines, or nil if there is no curve or an
// outline is not simple.
func (s Scene) clearance(kind edges.Kind) *edges.Clearance {
	if kind.Straight() {
		return nil
	}
	clearance := kind.Clearance()
	return clearances.get(clearanceKey{s.Layout(0), clearance.ClearanceKey}, 6, func() *edges.Clearance {
		tiling, err := tilings.New(s.Layout(0))
		if err == nil && !tiling.Locatable() {
			return nil
		}
		if err == nil {
			clearance.AddTiling(tiling)
		}
		// The tile view shows a template as it is spelt.
		if _, custom := s.Template(); err != nil || custom {
			for _, part := range s.Tile(0) {
				if !part.Simple() {
					return nil
				}
				clearance.Add(part.Outline(), edges.WaysIn(s.Layout(0), part))
			}
		}
		return clearance
	})
}

// DrawnHeight returns the height at which the edges of a valid scene are drawn. If the scene gives none, it is the
// shape's usual height, or as much of it as fits on the side with more clearance.
func (s Scene) DrawnHeight() float64 {
	if s.Drawn() {
		return s.drawnEdgeHeight()
	}
	if s.EdgeHeight != AutoHeight {
		return s.fitted(s.EdgeHeight.value())
	}
	// The side must not change in the course of a morph.
	kind, resting := s.edgeKind(), s
	resting.Morph = 0
	if below, above := resting.EdgeRange(); kind.Within(above) < kind.Usual && above < -below {
		return kind.Within(s.edgeLimit(-1))
	}
	return kind.Within(s.edgeLimit(1))
}

// fitted returns as much of a height as fits.
func (s Scene) fitted(height float64) float64 {
	if height < 0 {
		return max(height, s.edgeLimit(-1))
	}
	return min(height, s.edgeLimit(1))
}

// drawnEdgeHeight returns the height of a drawn edge: the scene's height if that fits, or else as much as fits.
func (s Scene) drawnEdgeHeight() float64 {
	if s.EdgeHeight == AutoHeight {
		return s.edgeLimit(1)
	}
	kind, height := s.edgeKind(), s.EdgeHeight.value()
	limit := s.edgeLimit(math.Copysign(1, height))
	if clearance := s.clearance(kind); clearance != nil {
		if _, crosses := clearance.Crossing(kind, height); !crosses {
			return height
		}
	}
	if math.Abs(limit) < math.Abs(height) {
		return limit
	}
	return 0
}

func (s Scene) validateDrawn() error {
	if _, err := s.EdgePoints.parse(); err != nil {
		return fmt.Errorf("edge-points: %w", err)
	}
	if most := s.edgeKind().Most; !(math.Abs(s.EdgeHeight.value()) <= most) {
		return fmt.Errorf("edge-height = %s is more than the drawn curve's own: use %s to %s, or auto",
			format(s.EdgeHeight.value()), format(-most+0), format(most))
	}
	if at, crosses := s.EdgeCrossing(); crosses {
		const cause = "the drawn edge makes the tile's outline cross itself, near %.2f,%.2f on the curve"
		return advice.New(fmt.Sprintf(cause, at.X, at.Y), advice.Say("move the points there"), advice.Lower("edge-height"))
	}
	return nil
}

// validateEdges needs the rest of the scene to be valid.
func (s Scene) validateEdges() error {
	if err := checkChoice("edge", cmp.Or(s.Edge, straight), Edges()); err != nil {
		return err
	}
	if s.Drawn() {
		return s.validateDrawn()
	}
	if s.EdgePoints != "" {
		return errors.New(`only a drawn edge has points: use the edge "drawn", or leave them out`)
	}
	if s.EdgeHeight == AutoHeight {
		return nil
	}
	h := s.EdgeHeight.value()
	if !s.Shaped() {
		return checkRange("edge-height", h, -0.5, 0.5)
	}
	if s.fitted(h) != h {
		least, most := s.EdgeRange()
		return fmt.Errorf("edge-height = %s is past the range in which the %s outline stays simple: use %s to %s, or auto",
			format(h), s.Edge, format(least), format(most))
	}
	return nil
}

// cache is a small cache of costly results. The zero value is ready, and safe for concurrent use.
type cache[K comparable, V any] struct {
	sync.Mutex
	known map[K]V
}

// get returns the result for a key, and calls find if it is not cached. A full cache is emptied.
func (r *cache[K, V]) get(key K, capacity int, find func() V) V {
	r.Lock()
	value, ok := r.known[key]
	r.Unlock()
	if ok {
		return value
	}
	value = find()
	r.Lock()
	defer r.Unlock()
	if r.known == nil || len(r.known) >= capacity {
		r.known = map[K]V{}
	}
	r.known[key] = value
	return value
}

package export

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/engine/mesh"
	"krinkle/render/export/internal/measure"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/polygon"
)

// kind is a set of congruent pieces. Their mirror images are another kind.
type kind struct {
	name  string
	count int
	// outline returns the corners of one piece. A long morph has too many kinds to keep all their corners.
	outline func() []engine.Point
	ways    []edges.Way
	corners int
	area    float64
}

func newKind(name string, outline func() []engine.Point, ways []edges.Way) kind {
	corners := outline()
	return kind{name: name, outline: outline, ways: ways, corners: len(corners), area: polygon.Area(corners)}
}

// classify counts the tiles of some runs by their kind. It returns a function from a tile to the index of its kind.
func (p *pieces) classify(t *edges.Tiling, runs iter.Seq[engine.Run]) (kindOf func(engine.Tile) int) {
	index := map[*engine.Cell]int{} // each cell's index in p.kinds; the central pieces have the key nil
	cellOf := func(tile engine.Tile) *engine.Cell {
		if t.IsCentral(tile) {
			return nil
		}
		return t.Cones()[t.ConeOf(tile)].Cell
	}
	for run := range runs {
		cell := cellOf(t.Tile(run.Cone, run.Row, run.First))
		if _, known := index[cell]; !known {
			// Measure the kind on a tile near the origin, where coordinates are most precise.
			tile := t.Tile(run.Cone, min(1, max(0, run.Row)), 0)
			outline := func() []engine.Point { return t.AppendOutline(nil, t.Tile(run.Cone, 0, 0)) }
			index[cell] = p.addKind(newKind(kindName(t, tile), outline, t.Ways(tile)))
			if cell == nil {
				p.warnings = append(p.warnings, advice.New(unevenWarning))
			}
		}
		k, tiles := &p.kinds[index[cell]], run.Last-run.First+1
		k.count += tiles
		p.count += tiles
		p.corners += tiles * k.corners
	}
	return func(tile engine.Tile) int { return index[cellOf(tile)] }
}

// addKind returns the index of a kind, which it adds unless a congruent kind is there already.
func (p *pieces) addKind(k kind) int {
	if i := slices.IndexFunc(p.kinds, func(other kind) bool { return k.congruent(other, p.curve) }); i >= 0 {
		return i
	}
	p.kinds = append(p.kinds, k)
	return len(p.kinds) - 1
}

// congruent reports whether a rotation and a translation lay one kind on another, with its curves.
func (k kind) congruent(other kind, curve edges.Curve) bool {
	const rounding = 1e-7
	if k.corners != other.corners || math.Abs(k.area-other.area) > rounding {
		return false
	}
	closed := func(k kind) []engine.Point {
		if curve.Straight() {
			return k.outline()
		}
		return curve.Chain(nil, k.outline(), k.ways)[1:] // a chain ends at its start
	}
	return mesh.Congruent(closed(k), closed(other))
}

func flexedName(wedge, part int, inParts bool) string {
	name := []string{"of even wedges", "of odd wedges"}[wedge%2]
	if inParts {
		return fmt.Sprintf("of part %d %s", part, name)
	}
	return name
}

func kindName(t *edges.Tiling, tile engine.Tile) string {
	inParts := len(t.Cones()) > t.Wedges()
	switch {
	case t.IsCentral(tile):
		return "at the centre"
	case t.Layout().Morph != 0 && inParts:
		return fmt.Sprintf("like part %d of wedge %d", tile.Part, tile.Wedge)
	case t.Layout().Morph != 0:
		return fmt.Sprintf("like wedge %d", tile.Wedge)
	case t.Layout().Flex != 0 && !t.Layout().Periodic:
		return flexedName(tile.Wedge, tile.Part, inParts)
	case inParts:
		return fmt.Sprintf("of part %d", tile.Part)
	}
	return theTile
}

// theTile names the kind of a tiling whose tiles are all congruent.
const theTile = "of the tile"

// narrowest returns the least width of any piece in edge lengths, or 0 if a piece crosses itself.
func (p pieces) narrowest() float64 {
	width := math.Inf(1)
	for _, k := range p.kinds {
		corners := k.outline()
		if !(engine.Part{Lower: corners, Upper: []engine.Point{corners[0], corners[len(corners)-1]}}).Simple() {
			return 0
		}
		width = min(width, measure.Narrowest(p.curve.Polyline(nil, corners, k.ways)))
	}
	return width
}

// oneOfEachKind returns the outline of the first piece of each kind, in its place.
func (p pieces) oneOfEachKind() (outlines [][]engine.Point) {
	seen := map[int]bool{}
	for t := range p.tiles {
		if !seen[t.kind] {
			outlines = append(outlines, p.curve.Polyline(nil, t.corners, t.ways))
		}
		seen[t.kind] = true
	}
	return outlines
}

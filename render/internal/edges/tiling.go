package edges

import (
	"slices"
	"sync"

	"krinkle/engine"
)

// Tiling is a tiling with a curve on its edges.
type Tiling struct {
	*engine.Tiling
	Curve Curve

	mu       sync.Mutex // guards outlines
	outlines map[*engine.Cell]*Outline
	// centrals holds the two tiles that share the central edge, if its curve differs from the other curves.
	centrals []central
}

// central is the tile at row 0, column 0 of a cone, with the index of its central edge.
type central struct{ cone, edge int }

// NewTiling returns a tiling with a curve on its edges. It is cheap, as outlines are built on demand.
func NewTiling(tiling *engine.Tiling, c Curve) *Tiling {
	t := &Tiling{Tiling: tiling, Curve: c, outlines: map[*engine.Cell]*Outline{}}
	t.findCentrals()
	return t
}

func (t *Tiling) findCentrals() {
	l := t.Layout()
	if !t.Curve.Uneven || l.Periodic || !t.Closed() || !l.Offset && l.Sectors != 2 {
		return
	}
	// The central edge begins at the origin, so the centre is its midpoint.
	center, locator := t.Center(), t.Locator()
	for _, side := range []float64{epsilon, -epsilon} {
		locator.Find(center.Add(center.Rotate(point{Y: side})))
		cone := locator.Spot.Cone
		local, corners := t.Cones()[cone].Local(center), t.cellOutline(cone).Whole.Corners
		for i, b := range corners[1:] {
			if corners[i].Lerp(b, 0.5).Sub(local).Len() < epsilon {
				t.centrals = append(t.centrals, central{cone: cone, edge: i})
			}
		}
	}
}

// centralOf returns the index of the central edge in the outline of a row's tiles, or −1.
func (t *Tiling) centralOf(cone, row int) int {
	for _, c := range t.centrals {
		if row == 0 && c.cone == cone {
			return c.edge
		}
	}
	return -1
}

// Bulge returns the greatest distance of any curve from its edge.
func (t *Tiling) Bulge() float64 { return t.Curve.Bulge * t.LongestEdge() }

// ConeOf returns the index of a tile's cone.
func (t *Tiling) ConeOf(tile engine.Tile) int {
	return tile.Wedge*(len(t.Cones())/t.Wedges()) + tile.Part
}

// Uneven reports whether the two tiles at the centre differ from the others.
func (t *Tiling) Uneven() bool { return t.centrals != nil }

// IsCentral reports whether a tile is one of the two at the centre that differ from the others.
func (t *Tiling) IsCentral(tile engine.Tile) bool { return t.centralOf(t.ConeOf(tile), tile.Row) >= 0 }

// Ways returns the way of each edge of a tile, or nil if the curve is straight. The slice must not be changed.
func (t *Tiling) Ways(tile engine.Tile) []Way {
	if t.Curve.Straight() {
		return nil
	}
	return t.OutlineOf(t.ConeOf(tile), tile.Row).Whole.Ways
}

// Polyline returns a tile's outline with the curve on it.
func (t *Tiling) Polyline(tile engine.Tile) []point {
	return t.Curve.Polyline(nil, t.AppendOutline(nil, tile), t.Ways(tile))
}

// FrontWays returns the way of each edge between consecutive vertices of a front. None is Backward.
func (t *Tiling) FrontWays(front []point) []Way {
	ways := make([]Way, len(front)-1)
	for i := range ways {
		if t.Uneven() && front[i].Lerp(front[i+1], 0.5).Sub(t.Center()).Len() < epsilon {
			ways[i] = Central
		}
	}
	return ways
}

// HubWays returns the way of each edge of the hub, the hole at the centre of some tilings. If sectors have tk − m
// wedges, the hub's last edge begins the front of wedge 0, and its outline runs backward.
func (t *Tiling) HubWays() []Way {
	hub := t.Hub()
	if hub != nil && hub[len(hub)-1].Sub(t.FrontVertex(0, 1)).Len() < epsilon {
		return slices.Repeat([]Way{Backward}, len(hub))
	}
	return make([]Way, len(hub))
}

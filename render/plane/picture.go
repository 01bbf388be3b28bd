// Package plane is the picture of a tiling, with its camera and its annotations. It draws on pixels, at a cost that
// is bounded however many tiles are in view, and as polygons for other files.
//
// It is exported for Krinkle's own use, and is not meant for other programs, though its released names keep working.
//
// A picture is endless, or else a patch: the finite part of the tiling that a scene's rows or disc select. Cones,
// cells and runs are defined in package engine.
package plane

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/far"
	"krinkle/render/scene"
)

// Picture is a tiling with its colours and camera. It implements canvas.Field.
type Picture struct {
	Tiling   *engine.Tiling
	Coloring *Coloring
	// Lit is the highlighted arms.
	Lit Lit
	// Grown is how many wedges have been placed. A fractional part fades the next wedge in.
	Grown float64
	// GrowsClockwise places the wedges clockwise from wedge 0, and not in the order of their numbers.
	GrowsClockwise bool
	// Faded is how far the left wedges and the right wedges are faded out, from 0 to 1.
	Faded [2]float64
	// Glow is how far, from 0 to 1, the tiles that a morph has squeezed take their parent's colour.
	//
	// Deprecated: nothing in Krinkle glows. A scene's Blend colours a morph.
	Glow float64
	// Deprecated: Draft has no effect, as every picture is drawn in full.
	Draft bool

	scene scene.Scene
	geometry
	ink       canvas.Color
	rows      int     // how many rows a patch has, or 0 if the picture is endless
	thickness float64 // of the thickest tile, across its length
	morphSpan float64 // the default span of a morph
	outline   float64 // the width of outlines, in edge lengths
	// variation is how far, from 0 to 1, a tile shows its own tone and not its class's mean colour.
	variation float64
	blend     *blend // nil unless the parent's colours show
}

// Lit is up to two highlighted arms of one family.
type Lit struct {
	Clockwise bool
	Arms      [2]int // −1 stands for no arm
	Count     int    // how many arms the family has, at least 1
	// Color is laid over the tiles of the highlighted arms.
	Color canvas.Color
}

// Base returns the arm of the family through row 0 of a cone.
func (l *Lit) Base(c *engine.Cone) int { return (*far.Lit)(l).Base(c) }

// A tile that folds over is drawn as polygons even on pixels, so its tiling is always limited to a patch. These are
// that patch's default number of rows, and the most vertices that it may have.
const (
	foldedRows     = 3
	foldedVertices = 300_000
)

// Picture returns the picture of a valid scene, with t eased by a fraction of a
// step, or says why the scene has no tiling.
func (c *Cache) Picture(s scene.Scene, ease float64) (*Picture, error) {
	entry, err := c.get(s.Layout(ease), colorKeyOf(s))
	if err != nil {
		return nil, err
	}
	t := entry.tiling
	p := &Picture{Tiling: t, Coloring: entry.coloring, Grown: math.Inf(1), scene: s, rows: s.Rows, variation: 1}
	p.geometry, p.ink = c.geometryOf(t, s), s.Ink()
	p.thickness = edges.Thickness(t.Cones()[0].Cell)
	if p.morphs() || t.Layout().Flex != 0 {
		for _, cone := range t.Cones() {
			p.thickness = max(p.thickness, edges.Thickness(cone.Cell))
		}
	}
	p.outline = p.chooseOutline()
	if p.morphs() {
		p.morphSpan = c.morphSpan(s)
	}
	if err := p.limitRows(); err != nil {
		return nil, err
	}

	ccw, cw := t.Arms()
	p.Lit = Lit{Arms: [2]int{-1, -1}, Count: max(ccw, 1), Color: p.Coloring.highlight}
	if p.Coloring.scheme.Clockwise {
		p.Lit.Clockwise, p.Lit.Count = true, max(cw, 1)
	}
	p.Coloring = p.Coloring.withBands(p.bandingSteps())
	p.blend = c.blendOf(s, t)
	if p.showsParent() {
		p.Lit.Count = p.blend.parent.Lit.Count
	}
	if s.Pin != [2]float64{} {
		if tile, ok := p.TileAt(engine.Point{X: s.Pin[0], Y: s.Pin[1]}); ok {
			p.Lit.Arms[0] = p.Arm(tile)
		}
	}
	return p, nil
}

// chooseOutline returns the scene's width of outlines, or else a width that suits the tiles.
func (p *Picture) chooseOutline() float64 {
	switch {
	case p.scene.Outline != scene.Auto:
		return float64(p.scene.Outline)
	case !p.Tiling.Locatable():
		return 0.05
	case p.Shaped():
		return min(0.07, p.thickness/10) * 0.6 // A thicker outline would hide the curve.
	}
	return min(0.07, p.thickness/10)
}

// limitRows makes the picture a patch if its scene has a disc, or if its tile folds over.
func (p *Picture) limitRows() error {
	folds := !p.Tiling.Locatable()
	switch {
	case folds && p.scene.Disc != 0:
		return errors.New("with this n the tiles fold over, and make no disc: use rows instead")
	case folds:
		p.rows = cmp.Or(p.rows, foldedRows)
		if count := p.Vertices(canvas.Rect{}); count > foldedVertices {
			return fmt.Errorf("with this n the tile folds over itself, and this patch has %.0f vertices, too many to "+
				"draw: use n ≥ %d, or fewer rows", count, 2*p.scene.K)
		}
	case p.disc != nil && p.disc.count == 0:
		return fmt.Errorf("no whole tile lies within %g edge lengths of the centre: use a larger disc", p.scene.Disc)
	case p.disc != nil:
		p.rows = min(cmp.Or(p.rows, p.disc.rows), p.disc.rows)
	}
	return nil
}

// Tabled reports whether the GPU's two tables, of a cell's stations and of the classes' colours, describe every tile.
func (p *Picture) Tabled() bool {
	stations := len(p.Tiling.Cones()[0].Cell.Stations) > 0
	c := p.Coloring
	ring := c.classes.Map == nil && c.classes.Rings == nil && c.vary == 0
	return stations && ring && p.Tiling.Hub() == nil && !p.Shaped()
}

// Edges returns the tiling with the curve on its edges.
func (p *Picture) Edges() *edges.Tiling { return p.shaped }

// OutlineWidth returns the width of the tiles' outlines, in edge lengths.
func (p *Picture) OutlineWidth() float64 { return p.outline }

// Shaped reports whether the edges are curves.
func (p *Picture) Shaped() bool { return !p.shaped.Curve.Straight() }

// Uneven reports whether the two tiles at the centre differ from the others, as their
// shared edge needs a curve of its own.
func (p *Picture) Uneven() bool { return p.shaped.Uneven() }

// Outline returns the outline of a tile as it is drawn, with curves as fine polylines.
func (p *Picture) Outline(tile engine.Tile) []engine.Point { return p.shaped.Polyline(tile) }

func (p *Picture) periodic() bool { return p.Tiling.Layout().Periodic }

// TileAt returns the tile that the picture shows at a point of the plane.
func (p *Picture) TileAt(at engine.Point) (engine.Tile, bool) {
	tile, ok := p.shaped.TileAt(at)
	return tile, ok && p.inPatch(p.shaped.ConeOf(tile), tile.Row, tile.Column)
}

// Arm returns the tile's arm in the family that can be highlighted, or −1 if it has none.
func (p *Picture) Arm(tile engine.Tile) int {
	if !p.hasArms() {
		return -1
	}
	return p.armAt(p.coneOf(tile), tile.Row)
}

func (p *Picture) hasArms() bool {
	if p.showsParent() {
		return p.blend.parent.hasArms()
	}
	ccw, _ := p.Tiling.Arms()
	return ccw > 0
}

// Class returns the number of a tile's colour class.
func (p *Picture) Class(tile engine.Tile) int {
	return p.Coloring.classes.Of(p.coneOf(tile), tile.Row, tile.Column)
}

// Fill returns a tile's colour, and the name that its class has in files.
func (p *Picture) Fill(tile engine.Tile) (color canvas.Color, group string) {
	return p.color(p.coneOf(tile), tile.Row, tile.Column), p.Coloring.name(p.Class(tile))
}

func (p *Picture) coneOf(tile engine.Tile) *engine.Cone {
	return &p.Tiling.Cones()[p.shaped.ConeOf(tile)]
}

// Whole reports whether the picture has every wedge and every row.
func (p *Picture) Whole() bool {
	return p.rows == 0 && p.Grown >= float64(p.Tiling.Wedges()) && p.Faded == [2]float64{}
}

func (p *Picture) inPatch(cone, row, column int) bool {
	if p.rows == 0 {
		return true
	}
	first, last := p.columns(cone, row)
	return column >= first && column <= last
}

// columns returns the first and last columns of a row that the patch holds. If it holds none, first > last.
func (p *Picture) columns(cone, row int) (first, last int) {
	first, last = 0, p.rows-1
	if row < 0 || row >= p.rows {
		last = -1
	}
	if p.disc == nil {
		return first, last
	}
	from, to := p.disc.columns(cone, row)
	if p.scene.Rows == 0 {
		return from, to
	}
	return max(first, from), min(last, to)
}

// opacity returns how far a wedge has faded in.
func (p *Picture) opacity(wedge int) float64 {
	grown, before := 1.0, wedge
	if p.GrowsClockwise && wedge > 0 {
		before = p.Tiling.Wedges() - wedge
	}
	if p.Grown < float64(before+1) {
		grown = max(p.Grown-float64(before), 0)
	}
	if p.Faded == [2]float64{} {
		return grown
	}
	if left, _ := p.Tiling.Twin(wedge); left {
		return grown * (1 - p.Faded[0])
	}
	return grown * (1 - p.Faded[1])
}

// color returns the flat colour of a tile.
func (p *Picture) color(c *engine.Cone, row, column int) canvas.Color {
	fill := p.Coloring.fill(c, row, column, p.variation)
	if b := p.blend; b != nil && b.twin(c).Kept {
		fill = canvas.Mix(fill, b.parent.Coloring.fill(b.twin(c).Cone, row, column, p.variation), b.weight)
	}
	if p.Glow > 0 {
		fill = p.glowing(fill, c)
	}
	if l := &p.Lit; l.Arms != [2]int{-1, -1} {
		if arm := p.armAt(c, row); arm == l.Arms[0] || arm == l.Arms[1] {
			fill = canvas.Mix(fill, l.Color, float64(l.Color.A)/255)
		}
	}
	fill.A = uint8(255 * p.opacity(c.Wedge))
	return fill
}

// variesAlongRows reports whether the tiles of one row may differ in colour.
func (p *Picture) variesAlongRows() bool {
	return p.Coloring.classes.ByColumn() || p.Coloring.vary > 0 || p.blend != nil && p.blend.parent.variesAlongRows()
}

// Sampling is how a picture is drawn at one size of pixel.
type Sampling struct {
	// Pixel is the width of a pixel, in edge lengths.
	Pixel float64
	// Near is set when tiles are thick enough to be drawn one by one.
	Near bool
	// Ink is the outline, faded for the size; Reach is the distance from an edge,
	// in pixels, at which it ends.
	Ink   canvas.Color
	Reach float64
}

// Outlines fade out as the thickness of tiles falls from fullInkPixels to nearPixels. Under nearPixels,
// rows and wedges are filtered, and single tiles are not drawn.
const (
	fullInkPixels = 5.5
	nearPixels    = 2.0
)

// Sampling returns how the picture is drawn in a box measured in pixels.
func (p *Picture) Sampling(box canvas.Rect) Sampling {
	pixel := p.Camera(box).Span / box.W
	width, across := p.outline/pixel, p.thickness/pixel
	return Sampling{
		Pixel: pixel, Near: across >= nearPixels, Reach: max(width, 1)/2 + 0.5,
		Ink: canvas.Fade(p.ink, min(width, 1)*canvas.Ease(across, nearPixels, fullInkPixels)),
	}
}

// Draw draws the tiles in a box; [Picture.Annotate] adds the rest.
func (p *Picture) Draw(c canvas.Canvas, box canvas.Rect) {
	if p.Tiling.Locatable() {
		c.Field(box, p)
	} else {
		p.Trace(c, box)
	}
}

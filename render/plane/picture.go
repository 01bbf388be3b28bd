// Package plane is the picture of a tiling, with its camera and its annotations. It draws
// on pixels, at a cost that is bounded however many tiles are in view, and as polygons for other files.
package plane

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/far"
	"krinkle/render/scene"
)

// Picture is a tiling with its colours and camera. It implements canvas.Field.
type Picture struct {
	Tiling   *engine.Tiling
	Coloring *Coloring
	// Lit is the arms that stand out.
	Lit Lit
	// Grown is how many wedges have been placed; a part of one is faded in.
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
	dressed
	ink       canvas.Color
	rows      int
	thickness float64 // of the thickest tile, across its length
	morphSpan float64 // the span at which a morph frames itself
	outline   float64
	// varied is how far, from 0 to 1, a tile shows its own shade and not its class's mean.
	varied float64
	blend  *blend // nil unless some of the parent's colours show
}

// Lit picks out up to two arms of one family; −1 stands for none.
type Lit struct {
	Clockwise bool
	Arms      [2]int
	Count     int // of the family, at least 1
	// Color is laid over the tiles of those arms.
	Color canvas.Color
}

// Base returns the arm of the family through row 0 of a cone.
func (l *Lit) Base(c *engine.Cone) int { return (*far.Lit)(l).Base(c) }

// A tile that folds over is drawn as polygons even on pixels, so only in a patch.
const (
	foldedRows     = 3
	foldedVertices = 300_000
)

// Picture returns the picture of a valid scene, with t eased by a fraction of a
// step, or says why the scene has no tiling.
func (c *Cache) Picture(s scene.Scene, ease float64) (*Picture, error) {
	kept, err := c.get(cached{layout: s.Layout(ease), look: lookOf(s)})
	if err != nil {
		return nil, err
	}
	t := kept.tiling
	p := &Picture{
		Tiling:   t,
		Coloring: kept.coloring,
		Grown:    math.Inf(1),
		dressed:  c.dress(t, s),
		ink:      s.Ink(),
		scene:    s,
		rows:     s.Rows,
		outline:  float64(s.Outline),
		varied:   1,
	}
	p.thickness = edges.Thickness(t.Cones()[0].Cell)
	if p.morphs() || t.Layout().Flex != 0 {
		for _, cone := range t.Cones() {
			p.thickness = max(p.thickness, edges.Thickness(cone.Cell))
		}
	}
	if p.morphs() {
		p.morphSpan = c.morphSpan(s)
	}
	if s.Outline == scene.Auto {
		p.outline = min(0.07, p.thickness/10)
		if p.Shaped() {
			p.outline *= 0.6 // or it would hide the curve
		}
	}
	if err := p.cutToDisc(); err != nil {
		return nil, err
	}
	if !t.Locatable() {
		if p.rows == 0 {
			p.rows = foldedRows
		}
		p.outline = math.Abs(float64(s.Outline))
		if s.Outline == scene.Auto {
			p.outline = 0.05
		}
		if count := p.Vertices(canvas.Rect{}); count > foldedVertices {
			return nil, fmt.Errorf("with this n the tile folds over itself, and this patch has %.0f vertices, too many to "+
				"draw: use n ≥ %d, or fewer rows", count, 2*s.K)
		}
	}
	ccw, cw := t.Arms()
	p.Lit = Lit{Arms: [2]int{-1, -1}, Count: max(ccw, 1), Color: p.Coloring.highlight}
	if coloring.Named(string(s.Color)).Clockwise {
		p.Lit.Clockwise, p.Lit.Count = true, max(cw, 1)
	}
	if p.Coloring.classes.Arms {
		p.Coloring = p.Coloring.gathered(p.gathering())
	}
	p.blend = c.blendOf(s, t)
	if p.showsParent() {
		p.Lit.Count = p.blend.parent.Lit.Count
	}
	if s.Pin == [2]float64{} {
		return p, nil
	}
	if tile, ok := p.TileAt(engine.Point{X: s.Pin[0], Y: s.Pin[1]}); ok {
		p.Lit.Arms[0] = p.Arm(tile)
	}
	return p, nil
}

// Tabled reports whether tables of stations and of classes say all about the tiles, as the GPU needs.
func (p *Picture) Tabled() bool {
	stations := len(p.Tiling.Cones()[0].Cell.Stations) > 0
	c := p.Coloring
	ring := c.classes.Map == nil && c.classes.Rings == nil && c.vary == 0
	return stations && ring && p.Tiling.Hub() == nil && !p.Shaped()
}

// Edges returns the tiling with the curve on its edges.
func (p *Picture) Edges() *edges.Tiling { return p.shaped }

// OutlineWidth returns that of the tiles, in edge lengths.
func (p *Picture) OutlineWidth() float64 { return p.outline }

// Shaped reports whether the edges are curves.
func (p *Picture) Shaped() bool { return !p.shaped.Curve.Straight() }

// Uneven reports whether the two tiles at the centre differ from the others, as their
// shared edge needs a curve of its own.
func (p *Picture) Uneven() bool { return p.shaped.Uneven() }

// Outline returns that of a tile as it is drawn, with curves as fine polylines.
func (p *Picture) Outline(tile engine.Tile) []engine.Point { return p.shaped.Polyline(tile) }

func (p *Picture) periodic() bool { return p.Tiling.Layout().Periodic }

// TileAt returns the tile that the picture shows at a point of the plane.
func (p *Picture) TileAt(at engine.Point) (engine.Tile, bool) {
	tile, ok := p.shaped.TileAt(at)
	return tile, ok && p.inPatch(p.shaped.ConeOf(tile), tile.Row, tile.Column)
}

// Arm returns the tile's arm in the family that can be lit, or −1 if it has none.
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
	return p.Coloring.class(p.coneOf(tile), tile.Row, tile.Column)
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

// columns returns those of a row that a patch holds.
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
	fill := p.Coloring.fill(c, row, column, p.varied)
	if b := p.blend; b != nil && b.twin(c).Kept {
		fill = canvas.Mix(fill, b.parent.Coloring.fill(b.twin(c).Cone, row, column, p.varied), b.weight)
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
	// Pixel is its width in edge lengths.
	Pixel float64
	// Near is set when tiles are thick enough to be drawn one by one.
	Near bool
	// Ink is the outline, faded for the size; Reach is the distance from an edge,
	// in pixels, at which it ends.
	Ink   canvas.Color
	Reach float64
}

// Outlines fade out as tiles thin from crisp to faint pixels; under faint, rows
// and wedges are filtered and single tiles are not drawn.
const (
	crisp = 5.5
	faint = 2.0
)

// Sampling returns how the picture is drawn in a box measured in pixels.
func (p *Picture) Sampling(box canvas.Rect) Sampling {
	pixel := p.Camera(box).Span / box.W
	width, across := p.outline/pixel, p.thickness/pixel
	return Sampling{
		Pixel: pixel, Near: across >= faint, Reach: max(width, 1)/2 + 0.5,
		Ink: canvas.Fade(p.ink, min(width, 1)*canvas.Ease(across, faint, crisp)),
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

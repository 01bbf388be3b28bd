package plane

import (
	"cmp"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// Camera says which piece of the plane fills a box.
type Camera struct {
	Center engine.Point
	Span   float64 // the box's width, in edge lengths
	Rotate float64 // how far the picture is turned counter-clockwise, in degrees
}

// Axes returns the vectors of the plane that lead one point right and one point
// down in a box.
func (c Camera) Axes(box canvas.Rect) (right, down engine.Point) {
	right = engine.Unit(-c.Rotate * math.Pi / 180).Scale(c.Span / box.W)
	return right, engine.Point{X: right.Y, Y: -right.X}
}

// ToPlane returns the point of the plane at p in the box.
func (c Camera) ToPlane(box canvas.Rect, p canvas.Point) engine.Point {
	right, down := c.Axes(box)
	p = p.Sub(box.Center())
	return c.Center.Add(right.Scale(p.X).Add(down.Scale(p.Y)))
}

// ToBox returns the function that takes points of the plane into the box.
func (c Camera) ToBox(box canvas.Rect) func(engine.Point) canvas.Point {
	right, down := c.Axes(box)
	scale, middle := 1/right.Dot(right), box.Center()
	return func(p engine.Point) canvas.Point {
		p = p.Sub(c.Center)
		return canvas.Point{X: middle.X + p.Dot(right)*scale, Y: middle.Y + p.Dot(down)*scale}
	}
}

// Region returns the piece of the plane that a box shows, with a margin in points.
func (c Camera) Region(box canvas.Rect, margin float64) []engine.Point {
	corners := box.Inset(-margin, -margin).Corners()
	for i, p := range corners {
		corners[i] = c.ToPlane(box, p)
	}
	return corners
}

// Move returns the camera after a gesture that drags the plane between two points of the box, magnifies it by a
// factor, and turns it by an angle in degrees. It stops at the scene's limits of span and distance.
func (c Camera) Move(box canvas.Rect, from, to canvas.Point, magnify, turn float64) Camera {
	held := c.ToPlane(box, from)
	c.Span = max(scene.MinSpan, min(scene.MaxSpan, c.Span/magnify))
	c.Rotate = math.Remainder(c.Rotate+turn, 360)
	c.Center = c.Center.Add(held.Sub(c.ToPlane(box, to)))
	if far := c.Center.Len(); far > scene.MaxDistance-1 {
		c.Center = c.Center.Scale((scene.MaxDistance - 1) / far)
	}
	return c
}

// Store returns the scene with its centre, span and rotation set from the camera.
func (c Camera) Store(s scene.Scene) scene.Scene {
	s.Center = [2]float64{c.Center.X, c.Center.Y}
	s.Span = c.Span
	s.Rotate = c.Rotate
	return s
}

// minDefaultSpan is the least span that an endless tiling gets by default.
const minDefaultSpan = 16

// shapedSpan is the greatest span at which curves on the edges can be made out.
const shapedSpan = 34

// Camera returns the scene's camera for a box. If the scene gives no span, a patch is framed whole. An endless tiling
// shows about six rows each way, or less if its tiles would be too thin to see, even if that is less than one row. If
// the scene asks for the spiral, and that span would show less than an eighth of a turn, [Picture.SpiralSpan] is used
// instead, unless the edges are curves.
func (p *Picture) Camera(box canvas.Rect) Camera {
	s := p.scene
	c := Camera{Center: engine.Point{X: s.Center[0], Y: s.Center[1]}, Span: s.Span, Rotate: s.Rotate}
	switch {
	case c.Span != 0:
	case p.rows == 0 && p.morphs():
		c.Span = p.morphSpan
	case p.rows == 0:
		row := p.Tiling.Cones()[0].Cell.Row.Len()
		across := 130 - 75*canvas.Ease(row/p.thickness, 60, 120) // tiles, side by side
		c.Span = max(minDefaultSpan, min(12*row, across*p.thickness))
		if p.Shaped() {
			c.Span = min(c.Span, shapedSpan)
		} else if s.Spiral && c.Span < p.pitch()/4 {
			c.Span = p.SpiralSpan()
		}
	case p.disc != nil && p.scene.Rows == 0:
		c.Span = 2.06 * p.scene.Disc * max(1, box.W/box.H)
		c.Center = cmp.Or(c.Center, p.disc.center)
	default:
		turn := engine.Unit(c.Rotate * math.Pi / 180)
		bounds := p.patchBounds(turn)
		if p.Shaped() {
			bounds = bounds.Inset(-p.shaped.Bulge(), -p.shaped.Bulge())
		}
		c.Span = min(1.05*max(bounds.W, bounds.H*box.W/box.H), scene.MaxSpan)
		if c.Center == (engine.Point{}) {
			c.Center = bounds.Center().Rotate(engine.Point{X: turn.X, Y: -turn.Y})
		}
	}
	return c
}

// patchBounds returns the bounds of a patch that is rotated by a unit vector. It samples the outermost tiles,
// closely enough that the frame's margin holds the rest of the patch.
func (p *Picture) patchBounds(turn engine.Point) canvas.Rect {
	low := engine.Point{X: math.Inf(1), Y: math.Inf(1)}
	high := low.Scale(-1)
	cones := p.Tiling.Cones()
	var outline []engine.Point
	for cone := 0; cone < len(cones); cone += 1 + len(cones)/200 {
		last := p.rows - 1
		for _, at := range [][2]int{{last, 0}, {last, last}, {0, 0}, {0, last}} {
			if at[1] > at[0] && !p.periodic() {
				continue
			}
			outline = p.Tiling.AppendOutline(outline[:0], p.Tiling.Tile(cone, at[0], at[1]))
			for i := 0; i < len(outline); i += 1 + len(outline)/128 {
				v := outline[i].Rotate(turn)
				low = engine.Point{X: min(low.X, v.X), Y: min(low.Y, v.Y)}
				high = engine.Point{X: max(high.X, v.X), Y: max(high.Y, v.Y)}
			}
		}
	}
	return canvas.Bounds([]engine.Point{low, high})
}

// Package canvas is the surface that every figure is drawn on, once, for the
// window and for each file format. Coordinates are points, with y down.
package canvas

import (
	"image"
	"image/color"

	"krinkle/engine"
)

// Point is a position on a canvas.
type Point = engine.Point

// Color is not premultiplied. The zero Color paints nothing.
type Color = color.NRGBA

// Canvas is a back end. It does not keep the slices that it is given.
type Canvas interface {
	// Path draws a polyline or polygon, with round joins and ends.
	Path(points []Point, s Style)
	// Text draws one line of plain text from the left end of its baseline.
	Text(at Point, text string, f Font)
	// Field fills a box, per pixel if the canvas has pixels.
	Field(box Rect, f Field)
	// Begin opens a group, which End closes.
	Begin(g Group)
	End()
}

// Field is a picture with too many shapes to draw one by one on pixels.
type Field interface {
	// Shade paints, over dst, the piece of the field that falls in dst when the
	// whole of it fills frame. It is safe for concurrent use.
	Shade(dst *image.RGBA, frame image.Rectangle)
	// Trace draws the same picture as paths.
	Trace(c Canvas, box Rect)
	// Vertices estimates how many vertices Trace would draw.
	Vertices(box Rect) float64
}

// Style is how a path is painted. A filled path is always closed.
type Style struct {
	Fill, Stroke Color
	Width        float64
	Dash         float64 // the length of a dash and of a gap, or 0
	Closed       bool
	// Cubic is set if the points are a chain of Bézier curves: a start, and then two
	// controls and an end for each. A closed chain ends at its start.
	Cubic bool
}

// Filled reports whether the style paints the inside.
func (s Style) Filled() bool { return s.Fill.A > 0 }

// Stroked reports whether the style paints the line.
func (s Style) Stroked() bool { return s.Stroke.A > 0 && s.Width > 0 }

// IsClosed reports whether the last point joins the first.
func (s Style) IsClosed() bool { return s.Closed || s.Filled() }

// Group is a named set of shapes.
type Group struct {
	Name  string
	Clip  Rect  // the zero Rect clips nothing
	Style Style // the style that its paths share, if they do
}

// Fade returns c with its opacity scaled by a factor from 0 to 1.
func Fade(c Color, opacity float64) Color {
	c.A = uint8(float64(c.A)*max(0, min(1, opacity)) + 0.5)
	return c
}

// Mix returns a at s = 0 and b at s = 1.
func Mix(a, b Color, s float64) Color {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*s + 0.5) }
	return Color{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Ease rises smoothly from 0 to 1 as x goes from start to end.
func Ease(x, start, end float64) float64 {
	s := (x - start) / (end - start)
	if !(s > 0) {
		return 0
	} else if s >= 1 {
		return 1
	}
	return s * s * (3 - 2*s)
}

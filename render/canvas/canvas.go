// Package canvas is the surface that every figure is drawn on, once, for the
// window and for each file format. Y runs down. The units are points in the window, and in a file the
// pixels or millimetres of its [Page].
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package canvas

import (
	"cmp"
	"image"
	"image/color"

	"krinkle/engine"
)

// Point is a position on a canvas.
type Point = engine.Point

// Color is not premultiplied. The zero Color paints nothing.
type Color = color.NRGBA

// Canvas is a drawing back end, such as an image or a file. It does not keep the slices that it is given.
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
	// Shade paints over dst the part of the field that falls in dst, when the
	// whole field fills frame. It is safe for concurrent use.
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
	Clip  Rect  // applies within the clips of enclosing groups; the zero Rect clips nothing
	Style Style // the style that its paths share, if they do
}

// Page is a finished drawing, as a file format receives it.
type Page struct {
	W, H float64
	// Millimetres is set if the page's units are millimetres, and clear if they are pixels.
	Millimetres bool
	// DPI is the pixels to an inch of a page that has a true size. If it is 0, there are 96.
	DPI float64
	// Bleed is how much of each side a printer will trim off.
	Bleed float64
	Title string
	// Scene is the text of the scene file to embed.
	Scene string
	// Draw draws the page. It is safe for concurrent use on canvases with pixels.
	Draw func(Canvas)
}

// Box returns the whole page.
func (p Page) Box() Rect { return Rect{W: p.W, H: p.H} }

// UnitMM returns the length of one unit in millimetres.
func (p Page) UnitMM() float64 {
	if p.Millimetres {
		return 1
	}
	return 25.4 / cmp.Or(p.DPI, 96)
}

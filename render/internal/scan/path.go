package scan

import "krinkle/engine"

// Point is a position in pixels, with y down. Pixel (0, 0) lies between 0 and 1.
type Point = engine.Point

// Path is some polylines that can be drawn in many places.
type Path []piece

// piece is a few segments, with the heights between which they lie.
type piece struct {
	points      []Point
	top, bottom float64
}

// pieceSegments trades the pieces that a band must look at against the segments.
const pieceSegments = 8

// Rows returns the heights between which the path lies, widened to hold those given.
func (p Path) Rows(top, bottom float64) (float64, float64) {
	for i := range p {
		top = min(top, p[i].top)
		bottom = max(bottom, p[i].bottom)
	}
	return top, bottom
}

// Paths makes one path after another, in memory that they share. The zero value is ready.
type Paths struct {
	points []Point
	pieces []piece
	// Where the present polyline and the present path begin.
	line, path int
}

// Reset forgets all paths, which must not be used again.
func (p *Paths) Reset() { *p = Paths{points: p.points[:0], pieces: p.pieces[:0]} }

// MoveTo begins a polyline.
func (p *Paths) MoveTo(to Point) {
	p.endLine()
	p.LineTo(to)
}

// LineTo adds a point to the polyline.
func (p *Paths) LineTo(to Point) { p.points = append(p.points, to) }

// End returns the polylines since the last path, as one.
func (p *Paths) End() Path {
	p.endLine()
	path := p.pieces[p.path:]
	p.path = len(p.pieces)
	return path
}

// Last returns the paths that were ended last, as one of so many pieces.
func (p *Paths) Last(pieces int) Path { return p.pieces[p.path-pieces : p.path] }

func (p *Paths) endLine() {
	for i := p.line; i < len(p.points)-1; i += pieceSegments {
		points := p.points[i:min(i+pieceSegments+1, len(p.points))]
		top, bottom := points[0].Y, points[0].Y
		for _, v := range points[1:] {
			// min and max would take care of NaN, at twice the cost.
			if v.Y < top {
				top = v.Y
			} else if v.Y > bottom {
				bottom = v.Y
			}
		}
		p.pieces = append(p.pieces, piece{points: points, top: top, bottom: bottom})
	}
	p.line = len(p.points)
}

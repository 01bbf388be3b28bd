package scan

import "krinkle/engine"

// Point is a position in pixels, with y down. Pixel (0, 0) lies between 0 and 1.
type Point = engine.Point

// Path is a set of polylines, which can be drawn at many offsets.
type Path []chunk

// chunk is a few consecutive segments with their range of y, so that a band can skip them together.
type chunk struct {
	points      []Point
	top, bottom float64
}

// chunkSegments is the most segments in a chunk. Larger chunks mean fewer chunks to test, but more work on
// segments that miss the band.
const chunkSegments = 8

// Rows returns the range from top to bottom, widened to include the path's range of y.
func (p Path) Rows(top, bottom float64) (float64, float64) {
	for i := range p {
		top = min(top, p[i].top)
		bottom = max(bottom, p[i].bottom)
	}
	return top, bottom
}

// PathBuilder makes one path after another, in memory that they share. The zero value is ready.
type PathBuilder struct {
	points []Point
	chunks []chunk
	// line is the index in points where the current polyline begins. path is the index in chunks
	// where the current path begins.
	line, path int
}

// Reset forgets all paths, which must not be used again.
func (p *PathBuilder) Reset() { *p = PathBuilder{points: p.points[:0], chunks: p.chunks[:0]} }

// MoveTo begins a polyline.
func (p *PathBuilder) MoveTo(to Point) {
	p.endLine()
	p.LineTo(to)
}

// LineTo adds a point to the polyline.
func (p *PathBuilder) LineTo(to Point) { p.points = append(p.points, to) }

// End returns the polylines that were added since the last End, as one path.
func (p *PathBuilder) End() Path {
	p.endLine()
	path := p.chunks[p.path:]
	p.path = len(p.chunks)
	return path
}

// Last returns the last count chunks of the paths that have been ended, as one path.
func (p *PathBuilder) Last(count int) Path { return p.chunks[p.path-count : p.path] }

func (p *PathBuilder) endLine() {
	for i := p.line; i < len(p.points)-1; i += chunkSegments {
		points := p.points[i:min(i+chunkSegments+1, len(p.points))]
		top, bottom := points[0].Y, points[0].Y
		for _, v := range points[1:] {
			// min and max would take care of NaN, at twice the cost.
			if v.Y < top {
				top = v.Y
			} else if v.Y > bottom {
				bottom = v.Y
			}
		}
		p.chunks = append(p.chunks, chunk{points: points, top: top, bottom: bottom})
	}
	p.line = len(p.points)
}

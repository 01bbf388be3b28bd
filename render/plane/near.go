package plane

import (
	"image"
	"math"

	"krinkle/engine"
	"krinkle/render/internal/edges"
)

// This file draws tiles that are thick enough to see, in two passes as the GPU does.
//
// The first pass, locate, gives each pixel a sample: its tile's colour, how near the
// nearest edge is, and which of the four pixels around lies across that edge. The
// second, in paint, mixes the pixel with that neighbour by how much of it the edge
// cuts off, and lays the outline over both. So no pixel needs to know which tile is
// on the other side, and boundaries between wedges are as smooth as any other.
//
//	rows[0]   .  N  .     Three rows of samples are kept. A row is painted
//	rows[1]   W  x  E     once the one below it has been located.
//	rows[2]   .  S  .
//
// A sample comes from the engine's search (searched), or from a stamp (stamped).

// nearShader paints strips of such a picture, on one goroutine.
type nearShader struct {
	*Picture
	grid
	Sampling
	locator, probe *edges.Finder
	cone           guesser
	stamps         []*stamp           // nil if the engine is asked for every pixel
	marks          [maxGap + 1]sample // for each distance of a stamp
	rows           [3][]sample
	last           colored // the tile last searched for
	// stray is how many columns the two sides of a seam can reach past its middle.
	stray float64
}

type colored struct {
	cone, row, column int
	color             packed
	opacity           float64 // of its outline
}

type sample struct {
	color  packed
	blend  uint16 // with the neighbour, of 256
	ink    uint16 // of 256
	dx, dy int8   // to the neighbour
}

func newNearShader(p *Picture, g grid, s Sampling, stamps []*stamp, width int) *nearShader {
	n := &nearShader{last: colored{cone: -1}, stamps: stamps, Picture: p, grid: g, Sampling: s}
	if !p.Tiling.Closed() {
		n.stray = 2*wobble(p.Tiling.Cones()[:1]) + 1/p.thickness
	}
	for gap := 0; gap < maxGap && stamps != nil; gap++ {
		n.mark(&n.marks[gap], engine.Point{}, float64(gap)/maxGap*stamps[0].reach/s.Pixel, 1)
	}
	for i := range n.rows {
		n.rows[i] = make([]sample, width+2)
	}
	return n
}

func (n *nearShader) paint(dst *image.RGBA, strip image.Rectangle) {
	ink := n.Ink
	ink.A = 255
	solid, rows := pack(ink), &n.rows
	n.locator, n.probe = n.shaped.Finder(), n.shaped.Finder() // a strip must not depend on the one before
	n.cone.startStrip(strip.Dx() + 2)
	for y := strip.Min.Y - 1; y <= strip.Max.Y; y++ {
		rows[0], rows[1], rows[2] = rows[1], rows[2], rows[0]
		n.locate(rows[2], strip.Min.X-1, y)
		if y <= strip.Min.Y {
			continue
		}
		pix := dst.Pix[dst.PixOffset(strip.Min.X, y-1):]
		for x, s := range rows[1][1 : strip.Dx()+1] {
			// Mixing by nothing is cheaper than a branch that cannot be predicted.
			s.color.mix(rows[1+s.dy][x+1+int(s.dx)].color, uint32(s.blend)).mix(solid, uint32(s.ink)).over(pix[4*x:])
		}
	}
}

// stride is how far, in edge lengths, a pixel looks for an edge when pixels are
// small. Those between it and the edge need no look-up of their own.
const stride = 0.45

// locate fills one row of samples, from pixel left on. With stamps it tries the
// cones of the pixels around, and asks the engine only where none of them fits.
func (n *nearShader) locate(row []sample, left, y int) {
	g := &n.cone
	g.startRow()
	for x, refused := 0, int32(-1); x < len(row); {
		at, start := n.at(left+x, y), x
		if n.stamps != nil {
			for _, cone := range [...]int32{g.above[x], g.above[min(x+1, len(row)-1)], g.left} {
				if cone != refused && x == start {
					x, refused = n.stamped(row, x, int(cone), at), cone
				}
			}
		}
		if x == start {
			x, refused = n.searched(row, x, at), -1
		}
	}
}

// searched fills sample x by the engine's search, and those after it that are
// surely as far from any edge. It returns where it stopped.
func (n *nearShader) searched(row []sample, x int, at engine.Point) int {
	l, reach := n.locator, n.Reach*n.Pixel
	l.Spot.Cone, row[x] = n.cone.guess(x), (sample{})
	if !l.Find(at) {
		return x + 1
	}
	s := &l.Spot
	if last := &n.last; last.cone != s.Cone || last.row != s.Row || last.column != s.Column {
		*last = colored{cone: s.Cone, row: s.Row, column: s.Column}
		if n.inPatch(s.Cone, s.Row, s.Column) {
			cone := &n.Tiling.Cones()[s.Cone]
			color := n.color(cone, s.Row, s.Column)
			last.color = pack(color)
			last.opacity = float64(color.A) / 255 * n.inkOf(cone, s.Row)
		}
	}
	row[x].color = n.last.color
	gap, opacity := reach, n.last.opacity
	if stride > reach+n.Pixel {
		gap = stride
	}
	toEdge, found := l.ToEdge(gap)
	if found {
		gap = toEdge.Len()
	}
	n.cone.note(x, s.Cone)
	switch {
	case gap >= reach && n.Tiling.Closed():
		for flat, end := row[x], min(x+int((gap-reach)/n.Pixel), len(row)-1); x < end; {
			x++
			row[x] = flat
			n.cone.note(x, s.Cone)
		}
	case gap >= reach:
	case opacity > 0:
		n.mark(&row[x], toEdge, gap/n.Pixel, opacity)
	case n.Picture.rows > 0 && s.Row <= n.Picture.rows+1 && (s.Row >= -1 || n.disc != nil) && !n.disc.misses(at, reach):
		n.markFromOutside(&row[x], at, toEdge, reach)
	}
	return x + 1
}

// mark notes an edge that lies gap pixels away.
func (n *nearShader) mark(s *sample, toEdge engine.Point, gap, opacity float64) {
	s.ink = uint16(max(0, min(int((n.Reach-gap)*256), 256)) * int(opacity*float64(n.Ink.A)) / 255)
	s.blend = uint16(max(int((0.5-gap)*256+0.5), 0))
	across, down := toEdge.Dot(n.right), toEdge.Dot(n.down)
	s.dx, s.dy = neighbour(across+down < 0, across-down < 0)
}

// neighbour returns the nearest of four directions to a vector, given whether it
// points against each diagonal of the screen. It compiles to no branch.
func neighbour(againstFalling, againstRising bool) (dx, dy int8) {
	var a, b int8
	if againstFalling {
		a = 1
	}
	if againstRising {
		b = 1
	}
	return 1 - a - b, b - a
}

// markFromOutside draws the outer half of a patch's outline. The nearest edge
// may belong to tiles that are not shown, so it probes for those that are.
func (n *nearShader) markFromOutside(s *sample, at, toEdge engine.Point, reach float64) {
	const probes = 12
	best := reach
	n.probe.Spot.Cone = n.locator.Spot.Cone
	for i := range probes + 1 {
		step := toEdge.Scale(1.001)
		if i > 0 {
			step = engine.Unit(2 * math.Pi * float64(i) / probes).Scale(1.1 * reach)
		}
		if !n.probe.Find(at.Add(step)) || !n.inPatch(n.probe.Spot.Cone, n.probe.Spot.Row, n.probe.Spot.Column) {
			continue
		}
		opacity := n.opacity(n.Tiling.Cones()[n.probe.Spot.Cone].Wedge)
		n.probe.Shift(step.Scale(-1))
		if v, _ := n.probe.ToEdge(2 * reach); v.Len() < best && opacity > 0 {
			best = v.Len()
			n.mark(s, v, best/n.Pixel, opacity)
			if i == 0 {
				return
			}
		}
	}
}

// clearOfSeam returns the first row of a wedge that no other wedge can lie over.
func (n *nearShader) clearOfSeam(wedge int) int {
	if n.Tiling.Closed() {
		return math.MinInt
	}
	between := n.Tiling.Wedges() - wedge - 2
	if n.Tiling.Layout().Offset {
		between = min(between, max(wedge-n.Tiling.FanSize(), n.Tiling.FanSize()-wedge)-2)
	}
	if between < 1 {
		return math.MaxInt
	}
	return int(n.stray)/between + 1
}

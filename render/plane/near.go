package plane

import (
	"image"
	"math"

	"krinkle/engine"
)

// nearShader draws single tiles, in two passes as the GPU does. The first finds
// each pixel's tile and nearest edge. The second blends a pixel with its
// neighbour across that edge, which smooths every boundary, between wedges too,
// and lays the outline over both.
type nearShader struct {
	*Picture
	grid
	Sampling
	locator, probe *engine.Locator
	cone           guesser
	stamps         []*stamp // nil if the engine is asked for every pixel
	rows           [3][]sample
	seam           int // from this wedge on, an earlier one may lie on top
}

type sample struct {
	color  packed
	blend  uint16 // with the neighbour, of 256
	ink    uint16 // of 256
	dx, dy int8   // to the neighbour
}

func newNearShader(p *Picture, g grid, s Sampling, stamps []*stamp, width int) *nearShader {
	n := &nearShader{stamps: stamps, Picture: p, grid: g, Sampling: s, locator: p.Tiling.Locator(), probe: p.Tiling.Locator()}
	if n.seam = p.Tiling.Wedges(); !p.Tiling.Closed() && p.Tiling.Layout().Offset {
		n.seam /= 2
	} else if !p.Tiling.Closed() {
		n.seam -= p.scene.K + 1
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
	n.cone.startStrip(strip.Dx() + 2)
	for y := strip.Min.Y - 1; y <= strip.Max.Y; y++ {
		rows[0], rows[1], rows[2] = rows[1], rows[2], rows[0]
		if n.locate(rows[2], strip.Min.X-1, y); y <= strip.Min.Y {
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

// locate fills one row of samples, from pixel left on.
func (n *nearShader) locate(row []sample, left, y int) {
	cones, reach, perPixel := n.Tiling.Cones(), n.Reach*n.Pixel, 1/n.Pixel
	var flat sample
	var opacity float64
	var s site
	tile := [3]int{-1}
	n.cone.startRow()
	for x := 0; x < len(row); x++ {
		at := n.at(left+x, y)
		if (n.stamps == nil || !n.stamped(&s, x, at)) && !n.searched(&s, x, at, reach) {
			row[x] = sample{}
			continue
		}
		if s.cone != tile[0] || s.row != tile[1] || s.column != tile[2] {
			tile, flat, opacity = [3]int{s.cone, s.row, s.column}, sample{}, 0
			if n.inPatch(s.row, s.column) {
				color := n.color(&cones[s.cone], s.row, s.column)
				flat.color, opacity = pack(color), float64(color.A)/255
			}
		}
		n.cone.note(x, s.cone)
		switch row[x] = flat; {
		case s.gap >= reach && n.Tiling.Closed():
			for end := min(x+int((s.gap-reach)*perPixel), len(row)-1); x < end; {
				x++
				row[x] = flat
				n.cone.note(x, s.cone)
			}
		case s.gap >= reach:
		case opacity > 0:
			n.mark(&row[x], s.toward, s.gap*perPixel, opacity)
		case n.Picture.rows > 0 && s.row <= n.Picture.rows+1 && s.row >= -1:
			n.markFromOutside(&row[x], at, &s, reach)
		}
	}
}

// site is the tile under a pixel. Its nearest edge lies at least gap away; where
// that is within the outline's reach it is exact, and toward points at it.
type site struct {
	cone, row, column int
	gap               float64
	toward            engine.Point
}

// stamped tries the cones of the neighbouring pixels, and reports whether one
// holds the point.
func (n *nearShader) stamped(s *site, x int, at engine.Point) bool {
	cones, g := n.Tiling.Cones(), &n.cone
	for _, index := range [...]int32{g.left, g.above[x], g.above[min(x+1, len(g.above)-1)]} {
		cone := &cones[index]
		stamp := n.stamps[cone.Part]
		row, column, e := stamp.find(cone, at)
		if (column < 0 || column > row) && len(cones) > 1 { // a periodic tiling has no bounds
			continue
		}
		unit := compass[e.direction()]
		s.cone, s.row, s.column, s.gap = int(index), row, column, float64(e.gap())*stamp.unit
		s.toward = cone.X.Scale(unit.X).Add(cone.Y.Scale(unit.Y))
		return cone.Wedge < n.seam
	}
	return false
}

// searched asks the engine, and reports whether there is a tile.
func (n *nearShader) searched(s *site, x int, at engine.Point, reach float64) bool {
	l := n.locator
	if l.Spot.Cone = n.cone.guess(x); !l.Find(at) {
		return false
	}
	if stride > reach+2*n.Pixel {
		reach = stride
	}
	toEdge, found := l.ToEdge(reach)
	if s.cone, s.row, s.column, s.gap, s.toward = l.Spot.Cone, l.Spot.Row, l.Spot.Column, reach, toEdge; found {
		s.gap = toEdge.Len()
	}
	return true
}

// mark notes an edge that lies gap pixels away.
func (n *nearShader) mark(s *sample, toEdge engine.Point, gap, opacity float64) {
	s.ink = uint16(min(int((n.Reach-gap)*256), 256) * int(opacity*float64(n.Ink.A)) / 255)
	s.blend = uint16(max(int((0.5-gap)*256+0.5), 0))
	// The signs of the two diagonals give the nearest of four directions.
	across, down := toEdge.Dot(n.right), toEdge.Dot(n.down)
	a, b := int8(math.Float64bits(across+down)>>63), int8(math.Float64bits(across-down)>>63)
	s.dx, s.dy = 1-a-b, b-a
}

// markFromOutside draws the outer half of a patch's outline. The nearest edge
// may belong to tiles that are not shown, so it probes for those that are.
func (n *nearShader) markFromOutside(s *sample, at engine.Point, from *site, reach float64) {
	const probes = 12
	best := reach
	n.probe.Spot.Cone = from.cone
	for i := range probes + 1 {
		step := from.toward.Scale((from.gap + n.Pixel/8) / (from.toward.Len() + 1e-300))
		if i > 0 {
			step = engine.Unit(2 * math.Pi * float64(i) / probes).Scale(1.1 * reach)
		}
		if !n.probe.Find(at.Add(step)) || !n.inPatch(n.probe.Spot.Row, n.probe.Spot.Column) {
			continue
		}
		opacity := n.opacity(n.Tiling.Cones()[n.probe.Spot.Cone].Wedge)
		n.probe.Shift(step.Scale(-1))
		if v, _ := n.probe.ToEdge(2 * reach); v.Len() < best && opacity > 0 {
			best = v.Len()
			if n.mark(s, v, best/n.Pixel, opacity); i == 0 {
				return
			}
		}
	}
}

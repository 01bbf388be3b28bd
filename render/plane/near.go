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
	rows           [3][]sample
}

type sample struct {
	color  packed
	blend  uint16 // with the neighbour, of 256
	ink    uint16 // of 256
	dx, dy int8   // to the neighbour
}

func newNearShader(p *Picture, g grid, s Sampling, width int) *nearShader {
	n := &nearShader{Picture: p, grid: g, Sampling: s, locator: p.Tiling.Locator(), probe: p.Tiling.Locator()}
	for i := range n.rows {
		n.rows[i] = make([]sample, width+2)
	}
	return n
}

func (n *nearShader) paint(dst *image.RGBA, strip image.Rectangle) {
	ink := n.Ink
	ink.A = 255
	solid, rows := pack(ink), &n.rows
	n.locator.Spot.Cone = 0 // so that the result does not depend on the strip before
	for y := strip.Min.Y - 1; y <= strip.Max.Y; y++ {
		rows[0], rows[1], rows[2] = rows[1], rows[2], rows[0]
		if n.locate(rows[2], strip.Min.X-1, y); y <= strip.Min.Y {
			continue
		}
		pix := dst.Pix[dst.PixOffset(strip.Min.X, y-1):]
		for x, s := range rows[1][1 : strip.Dx()+1] {
			color := s.color
			if s.blend > 0 {
				color = color.mix(rows[1+s.dy][x+1+int(s.dx)].color, uint32(s.blend))
			}
			if s.ink > 0 {
				color = color.mix(solid, uint32(s.ink))
			}
			color.over(pix[4*x:])
		}
	}
}

// stride is how far, in edge lengths, a pixel looks for an edge when pixels are
// small. Those between it and the edge need no look-up of their own.
const stride = 0.45

func (n *nearShader) locate(row []sample, left, y int) {
	l, cones := n.locator, n.Tiling.Cones()
	reach := n.Reach * n.Pixel
	look := reach
	if stride > reach+2*n.Pixel {
		look = stride
	}
	var flat sample
	var opacity float64
	tile := [3]int{-1}
	for x := 0; x < len(row); x++ {
		at := n.at(left+x, y)
		if !l.Find(at) {
			row[x] = sample{}
			continue
		}
		if s := &l.Spot; tile != [3]int{s.Cone, s.Row, s.Column} {
			tile, flat, opacity = [3]int{s.Cone, s.Row, s.Column}, sample{}, 0
			if n.inPatch(s.Row, s.Column) {
				color := n.color(&cones[s.Cone], s.Row, s.Column)
				flat.color, opacity = pack(color), float64(color.A)/255
			}
		}
		row[x] = flat
		toEdge, found := l.ToEdge(look)
		gap := look
		if found {
			gap = toEdge.Len()
		}
		switch {
		case gap >= reach && n.Tiling.Closed():
			for spare := gap - reach - n.Pixel; spare > 0 && x+1 < len(row); spare -= n.Pixel {
				x++
				row[x] = flat
			}
		case gap >= reach:
		case opacity > 0:
			n.mark(&row[x], toEdge, gap, opacity)
		case n.Picture.rows > 0 && l.Spot.Row <= n.Picture.rows+1 && l.Spot.Row >= -1:
			n.markFromOutside(&row[x], at, toEdge, reach)
		}
	}
}

func (n *nearShader) mark(s *sample, toEdge engine.Point, gap, opacity float64) {
	gap /= n.Pixel
	cover := n.Reach - gap
	if cover > 1 {
		cover = 1
	}
	s.ink = uint16(cover*opacity*float64(n.Ink.A)*(256.0/255) + 0.5)
	if gap >= 0.5 {
		return
	}
	s.blend = uint16((0.5-gap)*256 + 0.5)
	across, down := toEdge.Dot(n.right), toEdge.Dot(n.down)
	if math.Abs(down) > math.Abs(across) {
		s.dy = int8(math.Copysign(1, down))
	} else {
		s.dx = int8(math.Copysign(1, across))
	}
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
		if !n.probe.Find(at.Add(step)) || !n.inPatch(n.probe.Spot.Row, n.probe.Spot.Column) {
			continue
		}
		opacity := n.opacity(n.Tiling.Cones()[n.probe.Spot.Cone].Wedge)
		n.probe.Shift(step.Scale(-1))
		if v, _ := n.probe.ToEdge(2 * reach); v.Len() < best && opacity > 0 {
			best = v.Len()
			s.dx, s.dy = 0, 0
			if n.mark(s, v, best, opacity); i == 0 {
				return
			}
		}
	}
}

package scan

// Fill draws the edges of a path that is moved by some vector, with a colour on each side as
// one walks along it. Each region must get its whole border, or at least all of it that is
// level with the band; a region that misses the band may be left out.
func (b *Band) Fill(p Path, by Point, left, right Pixel) {
	step := left.wide() - right.wide()
	if step == 0 {
		return
	}
	by.X -= float64(b.area.Min.X)
	by.Y -= float64(b.area.Min.Y)
	top, bottom := -by.Y, float64(b.area.Dy())-by.Y
	for i := range p {
		piece := &p[i]
		if piece.bottom < top || piece.top > bottom {
			continue
		}
		x0, y0 := piece.points[0].X+by.X, level(piece.points[0].Y+by.Y)
		for _, v := range piece.points[1:] {
			x1, y1 := v.X+by.X, level(v.Y+by.Y)
			if y0 < y1 {
				b.current.edge(x0, x1, y0, y1, step)
			} else if y1 < y0 {
				b.current.edge(x1, x0, y1, y0, -step)
			}
			x0, y0 = x1, y1
		}
	}
}

// level returns a height as a whole number, of which a row has wholeArea. It rounds a little
// off the half, where symmetric pictures have corners that two regions might round apart.
// Far above the band it rounds up, which only turns an edge by a hair.
func level(y float64) int {
	const lift = 1 << 20
	return int(y*wholeArea+(lift+0.4871)) - lift
}

// edge notes one that runs down from level y0 to y1, with a step of colour from left to right.
func (l *layer) edge(x0, x1 float64, y0, y1 int, step wide) {
	top, bottom := max(y0, 0), min(y1, l.height*wholeArea)
	if top >= bottom {
		return
	}
	if top != y0 || bottom != y1 {
		slope := (x1 - x0) / float64(y1-y0)
		x0, x1 = x0+slope*float64(top-y0), x0+slope*float64(bottom-y0)
	}
	width := float64(l.width)
	if x0 >= 0 && x1 >= 0 && x0 <= width && x1 <= width {
		l.walk(x0, x1, top, bottom, step)
		return
	}
	// What lies beside the band is pressed onto its side.
	from, to := max(0, min(x0, width)), max(0, min(x1, width))
	enters, leaves := top, top
	if from != to {
		rise := float64(bottom-top) / (x1 - x0)
		enters += int((from-x0)*rise + 0.5)
		leaves += int((to-x0)*rise + 0.5)
	}
	l.walk(from, from, top, enters, step)
	l.walk(from, to, enters, leaves, step)
	l.walk(to, to, leaves, bottom, step)
}

// Within a walk, a level has fineBits more bits, and a pixel's width has runBits.
const (
	fineBits = 16
	runBits  = 32
)

// walk notes an edge within the band, pixel by pixel.
func (l *layer) walk(x0, x1 float64, y, end int, step wide) {
	const leastLean = 1.0 / 4096 // so that every edge would leave its column in the end
	if y >= end {
		return
	}
	column := int(x0)
	at, side := y>>areaBits*l.stride+column, 1
	toSide, across := float64(column+1)-x0, x1-x0
	if across < -leastLean {
		at, side = at+1, -1
		toSide, across = 1-toSide, -across
	} else if across < leastLean {
		across = leastLean
	}
	down := float64(end - y)
	perColumn, run := down/across*(1<<fineBits), across/down*(1<<runBits)
	cross := y<<fineBits + 1<<fineBits/2 + int(toSide*perColumn)
	walk(l.steps, at, side, l.stride, y, end, cross, int(perColumn), int(run), step)
}

// walk goes down from level y to the end, and to one side by run for each level. It leaves its
// column half a level before cross, and the next one perColumn later. Which way it leaves
// a pixel is too irregular for a processor to predict, so that is chosen by a mask.
func walk(steps []wide, at, side, stride, y, end, cross, perColumn, run int, step wide) {
	rowEnd := (y | (wholeArea - 1) + 1) << fineBits
	for y < end {
		sideways := (cross - rowEnd) >> 63
		next := min((rowEnd+(cross-rowEnd)&sideways)>>fineBits, end)
		// The area between the edge and the side that it leads to.
		gap := 2*cross - (y+next+1)<<fineBits
		area := (gap*run*(next-y) + 1<<(fineBits+runBits)) >> (fineBits + runBits + 1)
		steps[at] += step * wide(area)
		steps[at+side] += step * wide(next-y-area)
		y = next
		at += stride + (side-stride)&sideways
		cross += perColumn & sideways
		rowEnd += wholeArea << fineBits &^ sideways
	}
}

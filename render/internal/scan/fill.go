package scan

// Fill draws the edges of a path, moved by an offset, with the colours on its left and its right. Each region must
// get its whole border, or at least all of it that is level with the band; a region that misses the band may be left
// out.
func (b *Band) Fill(p Path, by Point, left, right Pixel) {
	step := left.wide() - right.wide()
	if step == 0 {
		return
	}
	by.X -= float64(b.area.Min.X)
	by.Y -= float64(b.area.Min.Y)
	top, bottom := -by.Y, float64(b.area.Dy())-by.Y
	for i := range p {
		chunk := &p[i]
		if chunk.bottom < top || chunk.top > bottom {
			continue
		}
		b.current.fill(chunk.points, by, step)
	}
}

// fill accumulates the edges of one chunk.
func (l *layer) fill(points []Point, by Point, step wide) {
	x0, y0 := fixed(points[0].X+by.X), level(points[0].Y+by.Y)
	width, height := uint(l.width*fixedOne), uint(l.height*wholeArea)
	for _, v := range points[1:] {
		x1, y1 := fixed(v.X+by.X), level(v.Y+by.Y)
		switch {
		case y0 == y1:
		case max(uint(y0), uint(y1)) <= height && max(uint(x0), uint(x1)) <= width:
			l.enqueue().set(x0, x1, y0, y1, l.stride, step)
		case max(y0, y1) > 0 && min(y0, y1) < int(height):
			l.clip(x0, x1, y0, y1, step)
		}
		x0, y0 = x1, y1
	}
}

// enqueue returns a walk to set up, which is run later with others. The processor cannot predict where a walk ends, and
// would lose more time there if it also had to wait for the next walk's divisions.
func (l *layer) enqueue() *edgeWalk {
	if l.queued == len(l.queue) {
		l.flush()
	}
	l.queued++
	return &l.queue[l.queued-1]
}

// flush runs the walks that wait in the queue.
func (l *layer) flush() {
	for i := range l.queue[:l.queued] {
		l.queue[i].walk(l.steps, l.stride)
	}
	l.queued = 0
}

func fixed(x float64) int { return int(x * fixedOne) }

// level converts y to fixed point, with wholeArea levels to a row of pixels. It rounds at a little more than one half,
// because symmetric pictures have corners exactly on a half, which two regions might round differently. Far above the
// band it rounds up, which tilts an edge too little to see.
func level(y float64) int {
	const lift = 1 << 20
	return int(y*wholeArea+(lift+0.4871)) - lift
}

// clip accumulates an edge that leaves the band. What lies left or right of the band is projected onto its side.
func (l *layer) clip(x0, x1, y0, y1 int, step wide) {
	if y1 < y0 {
		x0, x1, y0, y1, step = x1, x0, y1, y0, -step
	}
	top, bottom := max(y0, 0), min(y1, l.height*wholeArea)
	width := l.width * fixedOne
	if top >= bottom || min(x0, x1) >= width {
		return
	}
	if max(x0, x1) <= 0 {
		l.edgeOnLeft(top, bottom, step)
		return
	}
	slope := float64(x1-x0) / float64(y1-y0)
	x0, x1 = x0+int(slope*float64(top-y0)), x0+int(slope*float64(bottom-y0))
	from, to := max(0, min(x0, width)), max(0, min(x1, width))
	enters, leaves := top, top
	if from != to {
		enters += int(float64(from-x0)/slope + 0.5)
		leaves += int(float64(to-x0)/slope + 0.5)
	}
	if from == 0 {
		l.edgeOnLeft(top, enters, step)
	} else {
		l.edge(from, from, top, enters, step)
	}
	l.edge(from, to, enters, leaves, step)
	if to == 0 {
		l.edgeOnLeft(leaves, bottom, step)
	} else {
		l.edge(to, to, leaves, bottom, step)
	}
}

// edgeOnLeft accumulates an edge along the band's left side, if it leads down.
func (l *layer) edgeOnLeft(y0, y1 int, step wide) {
	if y0 < y1 {
		l.beginOnLeft(y0, step)
		l.beginOnLeft(y1, -step)
	}
}

// beginOnLeft accumulates an edge that runs down the band's left side from a level, for ever.
func (l *layer) beginOnLeft(y int, step wide) {
	row, above := y>>areaBits, y&(wholeArea-1)
	l.leftSide[row] += step * wide(wholeArea-above)
	l.leftSide[row+1] += step * wide(above)
}

// finishEdges adds the edges that still wait to the steps: those in the queue, and those left of the band.
func (l *layer) finishEdges() {
	l.flush()
	var sum wide
	for y := range l.height {
		sum += l.leftSide[y]
		l.steps[y*l.stride] += sum
	}
	clear(l.leftSide[:l.height+2])
}

// edge accumulates an edge that lies within the band, if it leads down.
func (l *layer) edge(x0, x1, y0, y1 int, step wide) {
	if y0 < y1 {
		l.enqueue().set(x0, x1, y0, y1, l.stride, step)
	}
}

// Within a walk, a level has fineBits more bits, and a pixel's width has runBits.
const (
	fineBits = 16
	runBits  = 32
)

// edgeWalk is an edge within the band, set up to be walked. The edge goes down from level y to level end, and moves
// sideways by run at each level. It leaves its first column of pixels half a level before the level cross, and leaves
// another column after each further perColumn.
type edgeWalk struct {
	at, side, y, end, cross, perColumn, run int
	step                                    wide
}

// set sets up the walk of an edge that is not horizontal. Directions are unpredictable, so masks replace branches.
func (c *edgeWalk) set(x0, x1, y0, y1, stride int, step wide) {
	const leastLean = fixedOne / 4096 // so that every edge would leave its column in the end
	up := (y1 - y0) >> 63
	x, across := x0+(x1-x0)&up, ((x1-x0)^up)-up
	c.y, c.end = min(y0, y1), max(y0, y1)
	c.step = (step ^ wide(up)) - wide(up)

	left := (across + leastLean) >> 63
	c.at, c.side = c.y>>areaBits*stride+x>>fixedBits-left, 1+2*left
	within := x & (fixedOne - 1)
	toSide := fixedOne - within + (2*within-fixedOne)&left
	down, aside := float64(c.end-c.y), float64(max((across^left)-left, leastLean))
	perStep := down / aside * (1 << fineBits)
	c.perColumn, c.run = int(perStep*fixedOne), int(aside/down*(1<<runBits/fixedOne))
	c.cross = c.y<<fineBits + 1<<fineBits/2 + int(float64(toSide)*perStep)
}

// walk accumulates the edge pixel by pixel. Whether it leaves a pixel sideways or downward is too irregular for a
// processor to predict, so a mask makes that choice.
func (c *edgeWalk) walk(steps []wide, stride int) {
	at, side, y, end, cross := c.at, c.side, c.y, c.end, c.cross
	rowEnd := (y | (wholeArea - 1) + 1) << fineBits
	for y < end {
		sideways := (cross - rowEnd) >> 63
		next := min((rowEnd+(cross-rowEnd)&sideways)>>fineBits, end)
		// The area between the edge and the side that it leads to.
		gap := 2*cross - (y+next+1)<<fineBits
		area := (gap*c.run*(next-y) + 1<<(fineBits+runBits)) >> (fineBits + runBits + 1)
		steps[at] += c.step * wide(area)
		steps[at+side] += c.step * wide(next-y-area)
		y = next
		at += stride + (side-stride)&sideways
		cross += c.perColumn & sideways
		rowEnd += wholeArea << fineBits &^ sideways
	}
}

package far

import (
	"encoding/binary"
	"image"

	"krinkle/render/internal/scan"
)

// rampCache caches a ramp's colours at one blur, on a grid of phases and footprints that is too fine to show. It is
// not safe for concurrent use.
type rampCache struct {
	*Ramp
	blur       float64
	least, gap float64 // the grid's first footprint, and the step to the next
	perGap     float64
	width      int          // phases in the grid
	colors     []scan.Pixel // 0 until asked for; nil where a grid would not serve
}

const (
	cachePhases  = 128     // phases in the grid for each class
	fewestPhases = 4       // phases in the grid for each width of the blur
	cacheLevels  = 64      // footprints in the grid, if they vary
	cacheSize    = 1 << 17 // beyond this, few entries would be asked for twice
)

// newRampCache returns a cache for the footprint least, and for greater footprints too if varies is set.
func newRampCache(r *Ramp, blur, least float64, varies bool) rampCache {
	c, levels := rampCache{Ramp: r, blur: blur, least: least}, 1
	if varies && !r.flat(least) {
		levels, c.gap = cacheLevels+1, (r.Period/2-least)/cacheLevels
		c.perGap = 1 / c.gap
	}
	sharpest := max(blur, least)
	c.width = r.repeat * cachePhases
	if levels*c.width > cacheSize && c.gap < 2*sharpest {
		// A long ring is seen through a wide blur, which needs fewer phases.
		c.width = int(float64(r.repeat)*fewestPhases/sharpest) + 1
	}
	if size := levels * c.width; size <= cacheSize && sharpest >= 8.0/cachePhases {
		c.colors = make([]scan.Pixel, size)
	}
	return c
}

func (c *rampCache) at(phase, footprint float64) scan.Pixel {
	if c.colors == nil || c.flat(footprint) {
		return c.Ramp.at(phase, footprint, c.blur)
	}
	return c.entry(c.level(footprint), c.fraction(phase))
}

func (c *rampCache) level(footprint float64) int { return int((footprint-c.least)*c.perGap + 0.5) }

// fraction returns a phase as a 32-bit fraction of the ring's repeat, so that sums wrap round.
func (c *rampCache) fraction(phase float64) uint32 {
	return uint32(int64(phase * c.perRepeat * (1 << 32)))
}

func (c *rampCache) entry(level int, fraction uint32) scan.Pixel {
	column := int(fraction) * c.width >> 32
	if color := c.colors[level*c.width+column]; color != 0 {
		return color
	}
	return c.fill(level, column)
}

func (c *rampCache) fill(level, column int) scan.Pixel {
	phase := (float64(column) + 0.5) * float64(c.repeat) / float64(c.width)
	color := c.Ramp.at(phase, c.least+float64(level)*c.gap, c.blur)
	c.colors[level*c.width+column] = color
	return color
}

// bilinear is a phase at a corner, with its derivatives to the right, downward, and mixed.
type bilinear struct {
	corner                    image.Point
	phase, right, down, mixed float64
}

// paint paints an area whose pixels have one footprint.
func (c *rampCache) paint(dst *image.RGBA, area image.Rectangle, s bilinear, footprint float64) {
	kept, level := c.colors != nil && !c.flat(footprint), c.level(footprint)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		pix := dst.Pix[dst.PixOffset(area.Min.X, y):][:4*area.Dx()]
		right, down := float64(area.Min.X-s.corner.X), float64(y-s.corner.Y)
		step := s.right + down*s.mixed
		phase := s.phase + down*s.down + right*step
		if !kept {
			for x := range area.Dx() {
				c.at(phase+float64(x)*step, footprint).Over(pix[4*x:])
			}
			continue
		}
		for at, by := c.fraction(phase), c.fraction(step); len(pix) >= 4; pix, at = pix[4:], at+by {
			binary.LittleEndian.PutUint32(pix, uint32(c.entry(level, at)))
		}
	}
}

package window

import (
	"cmp"
	"image"
	"math"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// budget returns the seconds that painting a frame may take in a window of some size. With a GPU
// that is one refresh. Without, it is about a third of what presenting the frame takes.
func budget(window image.Point, hasGPU bool) float64 {
	if hasGPU {
		return 1.0 / 60
	}
	return host.slowness * 6.5e-9 * max(1e6, float64(window.X*window.Y))
}

// slowest is the most seconds that a frame's tiles may take before a device counts as too
// slow for them. Only then does a picture whose tiles can be made out grow coarse.
const slowest = 0.1

// shadingTime returns the seconds for shading a picture of some size, once building the
// tiling and painting other panes have spent some of the frame's budget.
func shadingTime(budget float64, size image.Point, spent time.Duration, picture *plane.Picture) float64 {
	if showsTiles(picture, size) {
		return slowest
	}
	return max(budget/3, budget-spent.Seconds())
}

func showsTiles(picture *plane.Picture, size image.Point) bool {
	return picture.Sampling(canvas.Rect{W: float64(size.X), H: float64(size.Y)}).Near
}

// pace chooses how coarsely a moving picture is shaded, from what its last frames took.
// A coarseness is how many of the screen's pixels one shaded pixel is wide.
type pace struct {
	// The seconds that a pixel took lately, with tiles drawn one by one and with tiles
	// filtered. A coarser picture can pass from the first to the second, whose cost is
	// another: with one figure for both, it would flicker between them.
	near, far float64
	// grain is the coarseness of this motion's last frame, or 0 at rest.
	grain float64
}

const coarsest = 8

// cost returns where the seconds for a pixel are kept, for a picture of some size.
func (p *pace) cost(picture *plane.Picture, size image.Point) *float64 {
	if showsTiles(picture, size) {
		return &p.near
	}
	return &p.far
}

// note learns from a picture that took so many seconds.
func (p *pace) note(picture *plane.Picture, size image.Point, seconds float64) {
	took := seconds / float64(max(1, size.X*size.Y))
	cost := p.cost(picture, size)
	*cost = (cmp.Or(*cost, took) + took) / 2
}

// allowed returns how many pixels of a picture of some size can be shaded in so many seconds.
func (p *pace) allowed(picture *plane.Picture, size image.Point, seconds float64) float64 {
	return seconds / cmp.Or(*p.cost(picture, size), p.near, p.far, 1e-12)
}

// coarseness returns that of the next frame of a motion. It keeps the last one unless that
// would be plainly late, or a finer one has time to spare, so that the grain is steady.
func (p *pace) coarseness(picture *plane.Picture, size image.Point, seconds float64) float64 {
	const late, spare = 1.2, 0.9
	finest := func(share float64) float64 {
		for c := 1.0; c < coarsest; c += 0.5 {
			if small := shrunk(size, c); float64(small.X*small.Y) <= p.allowed(picture, small, share*seconds) {
				return c
			}
		}
		return coarsest
	}
	p.grain = max(finest(late), min(p.grain, finest(spare)))
	return p.grain
}

// stop ends a motion.
func (p *pace) stop() { p.grain = 0 }

// shrunk returns the size of a picture that is shaded with some coarseness.
func shrunk(size image.Point, coarseness float64) image.Point {
	width := int(math.Ceil(float64(size.X) / coarseness))
	return image.Pt(width, max(1, (size.Y*width+size.X/2)/size.X))
}

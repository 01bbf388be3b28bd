package window

import (
	"cmp"
	"image"
	"math"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// frameBudget returns the seconds that painting a frame may take in a window of some size. With a GPU
// that is one refresh. Without a GPU, it is about a third of the time that presenting the frame takes.
func frameBudget(window image.Point, hasGPU bool) float64 {
	if hasGPU {
		return 1.0 / 60
	}
	return host.budgetFactor * 6.5e-9 * max(1e6, float64(window.X*window.Y))
}

// shadingTime returns the seconds allowed for shading a picture, given the time already spent of the frame's budget. A
// picture whose tiles can be made out gets a generous fixed time, so it is coarse only on a very slow device.
func shadingTime(budget float64, size image.Point, spent time.Duration, picture *plane.Picture) float64 {
	if showsTiles(picture, size) {
		return 0.1
	}
	return max(budget/3, budget-spent.Seconds())
}

func showsTiles(picture *plane.Picture, size image.Point) bool {
	return picture.Sampling(boxOf(size)).Near
}

func boxOf(size image.Point) canvas.Rect { return canvas.Rect{W: float64(size.X), H: float64(size.Y)} }

// dynamicResolution chooses the coarseness of a moving picture, from the time that its last frames took.
// The coarseness is the width of one shaded pixel, in pixels of the screen.
type dynamicResolution struct {
	// nearCost and farCost are the recent seconds per pixel, with tiles drawn one by one and with tiles filtered. Making
	// a picture coarser can switch it from near to far, so with a single cost it would flicker between the two.
	nearCost, farCost float64
	coarseness        float64 // of the last frame
}

const maxCoarseness = 8

// cost returns the field, nearCost or farCost, that applies to a picture of some size.
func (d *dynamicResolution) cost(picture *plane.Picture, size image.Point) *float64 {
	if showsTiles(picture, size) {
		return &d.nearCost
	}
	return &d.farCost
}

// record updates the cost of a pixel from the seconds that a picture took.
func (d *dynamicResolution) record(picture *plane.Picture, size image.Point, seconds float64) {
	took := seconds / float64(max(1, size.X*size.Y))
	cost := d.cost(picture, size)
	*cost = (cmp.Or(*cost, took) + took) / 2
}

// pixelsIn returns how many pixels of a picture of some size can be shaded in the given seconds.
func (d *dynamicResolution) pixelsIn(picture *plane.Picture, size image.Point, seconds float64) float64 {
	return seconds / cmp.Or(*d.cost(picture, size), d.nearCost, d.farCost, 1e-12)
}

// next returns the coarseness of the next frame, which is 1 at rest. In motion it keeps the last frame's
// coarseness, unless the frame would be clearly late or a finer frame would have time to spare.
func (d *dynamicResolution) next(picture *plane.Picture, size image.Point, seconds float64, moving bool) float64 {
	const late, spare = 1.2, 0.9
	if !moving {
		d.coarseness = 1
		return 1
	}
	finestIn := func(seconds float64) float64 {
		for c := 1.0; c < maxCoarseness; c += 0.5 {
			if small := shrunk(size, c); float64(small.X*small.Y) <= d.pixelsIn(picture, small, seconds) {
				return c
			}
		}
		return maxCoarseness
	}
	d.coarseness = max(finestIn(late*seconds), min(d.coarseness, finestIn(spare*seconds)))
	return d.coarseness
}

// shrunk returns the size of a picture that is shaded with some coarseness.
func shrunk(size image.Point, coarseness float64) image.Point {
	width := int(math.Ceil(float64(size.X) / coarseness))
	return image.Pt(width, max(1, (size.Y*width+size.X/2)/size.X))
}

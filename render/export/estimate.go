package export

import (
	"cmp"
	"fmt"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/slow"
)

// cost is what a job is expected to take. Bytes are 0 where they are not known.
type cost struct{ seconds, bytes float64 }

// Times on the machine of docs/performance.md.
const (
	writeSeconds = 2e-7  // to write a vertex
	orderSeconds = 5e-7  // to put a vertex in cutting order
	rowSeconds   = 3e-10 // for a row of pixels to pass over a vertex
	pixelSeconds = 8e-9  // to paint and compress a pixel of a PNG
)

// Estimate says about how long Run will take, as in "about 3 hours, and 40 GB", or is empty if that is only a moment.
// For a large picture it first times a few rows. It may be called during Run: if the job was predicted to be short, the
// estimate then comes from the progress so far.
func (j *Job) Estimate() string {
	var c cost
	if j.cost != nil {
		c = j.cost()
	}
	text := cmp.Or(slow.Estimate(c.seconds), slow.Estimate(time.Duration(j.extrapolated.Load()).Seconds()))
	if text != "" && c.bytes >= 1e9 {
		text += fmt.Sprintf(", and %.0f GB", c.bytes/1e9)
	}
	return text
}

// pixelCost returns the cost of some PNGs, each as large as the page size. If they are many or large, it times the
// picture that draw returns.
func pixelCost(pictures int, size canvas.Page, draw func() canvas.Page) cost {
	const fewPixels, fewPictures = 1e8, 100
	if float64(pictures)*size.W*size.H < fewPixels && pictures < fewPictures {
		return cost{}
	}
	start := time.Now()
	page := draw()
	drawing := time.Since(start)
	painting, bytes := pngfile.Sample(page)
	return cost{seconds: float64(pictures) * (drawing + painting).Seconds(), bytes: float64(pictures) * bytes}
}

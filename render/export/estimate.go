package export

import (
	"fmt"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
)

// cost is what a job is expected to take. Bytes are 0 where they are not known.
type cost struct{ seconds, bytes float64 }

// The seconds that a vertex takes on the machine of docs/performance.md: to be
// written, to be put in cutting order, and to be passed over by one row of pixels.
const (
	writeSeconds = 2e-7
	orderSeconds = 5e-7
	rowSeconds   = 3e-10
)

// pixelSeconds is what a pixel of a PNG takes there.
const pixelSeconds = 8e-9

// long is the least time, in seconds, that is worth announcing.
const long = 5

// pace is what a job has shown of its cost so far.
type pace struct {
	foreseen sync.Once
	cost     cost
	// seconds is the whole time at the pace of the run, as the bits of a float64.
	seconds atomic.Uint64
}

func (p *pace) note(gone time.Duration, done float64) {
	if gone > time.Second {
		p.seconds.Store(math.Float64bits(gone.Seconds() / done))
	}
}

// Estimate says about how long Run will take, as in "about 3 hours, and 40 GB",
// or is empty if that is only a moment. For a large picture it first times a few rows.
// It may be called during Run, and then also tells of a job that proves longer than foreseen.
func (j *Job) Estimate() string {
	j.pace.foreseen.Do(func() {
		if j.cost != nil {
			j.pace.cost = j.cost()
		}
	})
	c := j.pace.cost
	if c.seconds < long {
		c.seconds = math.Float64frombits(j.pace.seconds.Load())
	}
	if c.seconds < long {
		return ""
	}
	text := "about " + roughly(c.seconds)
	if c.bytes >= 1e9 {
		text += fmt.Sprintf(", and %.0f GB", c.bytes/1e9)
	}
	return text
}

func roughly(seconds float64) string {
	switch {
	case seconds < 90:
		return count(5*int(math.Round(seconds/5)), "second")
	case seconds < 90*60:
		return count(int(math.Round(seconds/60)), "minute")
	}
	return count(int(math.Round(seconds/3600)), "hour")
}

// pixelCost returns the cost of so many pictures the size of a page, each like the
// one that draw returns.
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

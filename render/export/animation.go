package export

import (
	"errors"
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/video"
)

const (
	defaultDelay = 5   // centiseconds
	videoDelay   = 4   // 25 frames a second
	leastDelay   = 2   // browsers slow anything shorter down
	lastDelay    = 150 // the finished figure stays before the loop restarts
	maxFrames    = 2000
)

func (j *Job) planAnimation(r resolved) error {
	s, painter := r.Scene, &j.painter
	draw := func(frame int) canvas.Page {
		one := s
		one.Progress = r.progressAt(frame)
		page, _ := r.record(painter, one, false)
		if r.format.film() && r.format.Reopens {
			page.Scene = s.File()
		}
		return page
	}
	j.Summary = fmt.Sprintf("%d frames of %d × %d pixels", r.Frames, s.Size[0], s.Size[1])

	j.write = func(t *task, _ int, w io.Writer) error { return r.format.writeFilm(t, w, r, draw) }
	if !r.format.film() {
		j.files, j.numbered = r.Frames, "frame"
		j.write = func(t *task, frame int, w io.Writer) error { return r.format.writePage(t, w, r, draw(frame), 0) }
	}
	j.needsScratch = r.format.video
	j.cost = func() cost {
		// The cost is that of so many PNGs, and only a PNG's size is known.
		c := pixelCost(r.Frames, newPage(s), func() canvas.Page { return draw(r.Frames * 2 / 5) })
		switch {
		case r.format.oneCore:
			return cost{seconds: c.seconds * float64(runtime.GOMAXPROCS(0))}
		case r.format.video:
			return cost{seconds: 2 * c.seconds}
		}
		return c
	}
	return needsTiling(painter, s)
}

// progressAt returns how far the view has played in a frame.
func (r resolved) progressAt(frame int) float64 {
	progress := float64(frame) / float64(r.Frames-1)
	if turn := r.Frames / 2; r.Loop && frame <= turn {
		progress = float64(frame) / float64(turn)
	} else if r.Loop {
		progress = float64(r.Frames-frame) / float64(r.Frames-turn)
	}
	if r.Reverse {
		return 1 - progress
	}
	return progress
}

// frameTime returns how many seconds a frame lasts, as a numerator and a denominator.
func (r resolved) frameTime() [2]int {
	if r.FPS != 0 {
		return [2]int{1000, int(math.Round(1000 * r.FPS))}
	}
	return [2]int{r.Delay, 100}
}

// frameTimes returns the time of each frame. A film that does not loop rests at its end.
func (r resolved) frameTimes() [][2]int {
	frame := r.frameTime()
	times := slices.Repeat([][2]int{frame}, r.Frames)
	if !r.Loop && 100*frame[0] < lastDelay*frame[1] {
		times[r.Frames-1] = [2]int{lastDelay, 100}
	}
	return times
}

func (r resolved) checkRate() error {
	switch {
	case r.FPS == 0:
		return nil
	case !(r.FPS >= 1 && r.FPS <= 60):
		return fmt.Errorf("%g frames a second is out of range: use 1 to 60", r.FPS)
	case r.Delay != 0:
		return advice.New("frames a second and a delay both set the speed", advice.Drop("delay"), advice.Drop("fps"))
	}
	return nil
}

func (r resolved) checkAnimation() error {
	width, height := r.Scene.Size[0], r.Scene.Size[1]
	pixels := float64(r.Frames) * float64(width) * float64(height)
	switch {
	case r.refuseFrames() != nil:
		return r.refuseFrames()
	case !r.format.film() && r.To != nil:
		return errors.New("numbered frames are many files, and cannot go to one stream: name a .png, or write a GIF")
	case r.Delay < leastDelay || r.Delay > 1000:
		return fmt.Errorf("a delay of %d is out of range: use 2 to 1000 centiseconds", r.Delay)
	case r.Frames < 2 || r.Frames > maxFrames:
		return fmt.Errorf("%s is out of range: use 2 to %d", count(r.Frames, "frame"), maxFrames)
	case r.format.maxPixels > 0 && pixels > r.format.maxPixels:
		cause := fmt.Sprintf("the %s would hold %.0f million pixels, past the limit of %.0f million",
			r.format.Label, pixels/1e6, r.format.maxPixels/1e6)
		return advice.New(cause, advice.Lower("size"), advice.Lower("frames"))
	case r.format.video && (width*height > video.MaxPixels || max(width, height) > video.MaxSide):
		cause := fmt.Sprintf("a video of %d × %d is past what phones play", width, height)
		return advice.New(cause, advice.Set("size", "3840x2160"), advice.Set("format", "apng"))
	case r.format.video:
		return video.Check(r.format.Name)
	}
	return nil
}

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
	"krinkle/render/export/internal/writer"
)

// How long a frame lasts, in centiseconds.
const (
	defaultDelay = 5
	videoDelay   = 4   // 25 frames a second
	minDelay     = 2   // browsers slow anything shorter down
	lastDelay    = 150 // the finished figure stays before the loop restarts
)

// maxFrames limits the frames of an animation, and the files of any export.
const maxFrames = 2000

func (j *Job) planAnimation(r resolved) error {
	j.Summary = fmt.Sprintf("%d frames of %d × %d pixels", r.Frames, r.Scene.Size[0], r.Scene.Size[1])
	j.pixels = float64(r.Frames) * float64(r.Scene.Size[0]) * float64(r.Scene.Size[1])
	if r.format.film() {
		j.write = r.writeFilm
	} else {
		j.numbered = r.Frames
		j.write = func(t writer.Task, i int, w io.Writer) error { return r.writePage(t, w, r.frame(i), 0) }
	}
	j.cost = func() cost {
		// Only the cost of PNG frames can be sampled. The other formats' times follow from it, but not their sizes.
		c := pixelCost(r.Frames, newPage(r.Scene), func() canvas.Page { return r.frame(r.Frames * 2 / 5) })
		switch {
		case r.format.oneCore:
			return cost{seconds: c.seconds * float64(runtime.GOMAXPROCS(0))}
		case r.format.video:
			return cost{seconds: 2 * c.seconds}
		}
		return c
	}
	return r.checkTiling()
}

func (r resolved) writeFilm(t writer.Task, _ int, w io.Writer) error {
	delay := r.frameDelay()
	delays := slices.Repeat([]writer.Delay{delay}, r.Frames)
	if !r.Loop && 100*delay.Num < lastDelay*delay.Den {
		delays[r.Frames-1] = writer.Delay{Num: lastDelay, Den: 100}
	}
	_, background := r.Scene.Colors()
	film := writer.Film{Task: t, Format: r.format.Name, Delays: delays, Frame: r.frame, Opaque: background.A == 255}
	return r.format.writeFilm(w, film)
}

// frame draws one frame of an animation. A film embeds the request's scene, and a numbered file embeds its own.
func (r resolved) frame(i int) canvas.Page {
	still := r
	still.Scene.Progress = r.progressAt(i)
	page, _ := still.record(false)
	if r.format.film() {
		still = r
	}
	page.Scene = still.document().File()
	return page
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

// frameDelay returns how long every frame but the last is shown.
func (r resolved) frameDelay() writer.Delay {
	// Television's rates, such as 30000/1001, have no exact decimal.
	if whole := math.Round(r.FPS); r.FPS != 0 && math.Abs(r.FPS*1.001-whole) < 1e-9 {
		return writer.Delay{Num: 1001, Den: 1000 * int(whole)}
	}
	if r.FPS != 0 {
		return writer.Delay{Num: 1000, Den: int(math.Round(1000 * r.FPS))}
	}
	return writer.Delay{Num: r.Delay, Den: 100}
}

func (r resolved) checkRate() error {
	switch {
	case r.FPS == 0:
		return nil
	case !(r.FPS >= 1 && r.FPS <= 60):
		return fmt.Errorf("%g frames a second is out of range: use 1 to 60", r.FPS)
	case r.Delay != 0:
		return advice.New("the frame rate and the delay both set the speed, so only one can be given",
			advice.Drop("delay"), advice.Drop("fps"))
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
	case r.Delay < minDelay || r.Delay > 1000:
		return fmt.Errorf("a delay of %d is out of range: use 2 to 1000 centiseconds", r.Delay)
	case r.Frames < 2 || r.Frames > maxFrames:
		return fmt.Errorf("%s is out of range: use 2 to %d", count(r.Frames, "frame"), maxFrames)
	case r.format.maxPixels > 0 && pixels > r.format.maxPixels:
		cause := fmt.Sprintf("the %s would hold %.0f million pixels, past the limit of %.0f million",
			r.format.Label, pixels/1e6, r.format.maxPixels/1e6)
		return advice.New(cause, advice.Lower("size"), advice.Lower("frames"))
	case r.format.video && (width*height > video.MaxPixels || max(width, height) > video.MaxSide):
		cause := fmt.Sprintf("a video of %d × %d is too large for phones to play", width, height)
		return advice.New(cause, advice.Set("size", "3840x2160"), advice.Set("format", "apng"))
	case r.format.video:
		return video.Check(r.format.Name)
	}
	return nil
}

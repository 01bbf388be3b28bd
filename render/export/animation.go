package export

import (
	"cmp"
	"fmt"
	"image"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/export/internal/giffile"
	"krinkle/render/figure"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

const (
	defaultDelay = 5   // centiseconds
	leastDelay   = 2   // browsers slow anything shorter down
	lastDelay    = 150 // the finished figure stays before the loop restarts
	maxFrames    = 2000
	maxGIFPixels = 400e6 // all frames are held in memory, at a byte each
)

func (j *Job) planAnimation(r Request, format string) error {
	s, delay := r.Scene, cmp.Or(r.Delay, defaultDelay)
	frames := cmp.Or(r.Frames, max(2, int(math.Round(figure.Seconds(s)*100/float64(delay)))))
	painter := new(figure.Painter)
	switch pixels := float64(frames) * float64(s.Size[0]) * float64(s.Size[1]); {
	case format != "gif" && format != "png":
		return fmt.Errorf("a .%s file cannot hold frames: write a .gif, or a .png for numbered frames", format)
	case !s.Shown().Plays():
		return fmt.Errorf("the %s view does not move: use --view splice, generation or construction", s.Shown())
	case delay < leastDelay || delay > 1000:
		return fmt.Errorf("a delay of %d is out of range: use 2 to 1000 centiseconds", delay)
	case frames < 2 || frames > maxFrames:
		return fmt.Errorf("%s is out of range: use 2 to %d", count(frames, "frame"), maxFrames)
	case format == "gif" && pixels > maxGIFPixels:
		return fmt.Errorf("the GIF would hold %.0f million pixels, past the limit of %.0f million: use a smaller --size or fewer --frames", pixels/1e6, maxGIFPixels/1e6)
	}
	at := func(frame int) scene.Scene {
		one := s
		if one.Progress = float64(frame) / float64(frames-1); r.Reverse {
			one.Progress = 1 - one.Progress
		}
		return one
	}
	j.Summary = fmt.Sprintf("%d frames of %d × %d pixels", frames, s.Size[0], s.Size[1])

	if format == "png" {
		extension := filepath.Ext(r.Path)
		j.Paths = nil
		for i := range frames {
			j.Paths = append(j.Paths, fmt.Sprintf("%s-%04d%s", strings.TrimSuffix(r.Path, extension), i+1, extension))
		}
		j.write = func(t *task, frame int, w io.Writer) error {
			page, _ := record(painter, at(frame))
			return t.writePage(w, format, page, s, 0)
		}
		return needsTiling(painter, s)
	}
	j.write = func(t *task, _ int, w io.Writer) error {
		delays := append(slices.Repeat([]int{delay}, frames-1), max(delay, lastDelay))
		return giffile.Write(w, delays, func(frame int) (*image.RGBA, error) {
			page, _ := record(painter, at(frame))
			return raster.Paint(s.Size[0], s.Size[1], 1, page.Draw), t.Err()
		}, t.progress)
	}
	return needsTiling(painter, s)
}

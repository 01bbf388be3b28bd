package export

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/giffile"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

const (
	defaultDelay = 5   // centiseconds
	leastDelay   = 2   // browsers slow anything shorter down
	lastDelay    = 150 // the finished figure stays before the loop restarts
	maxFrames    = 2000
	maxGIFPixels = 400e6 // many viewers hold every frame in memory
)

func (j *Job) planAnimation(r Request) error {
	s := r.Scene
	r.Delay = cmp.Or(r.Delay, defaultDelay)
	r.Frames = cmp.Or(r.Frames, max(2, int(math.Round(figure.Seconds(s)*100/float64(r.Delay)))))
	if err := r.checkAnimation(); err != nil {
		return err
	}
	painter := &j.painter
	draw := func(frame int) canvas.Page {
		one := s
		one.Progress = float64(frame) / float64(r.Frames-1)
		if r.Reverse {
			one.Progress = 1 - one.Progress
		}
		page, _ := record(painter, one)
		return page
	}
	middle := func() canvas.Page { return draw(r.Frames / 2) }
	j.Summary = fmt.Sprintf("%d frames of %d × %d pixels", r.Frames, s.Size[0], s.Size[1])

	if r.Format == "png" {
		j.numberFrames(r.Path, r.Frames)
		j.write = func(t *task, frame int, w io.Writer) error { return t.writePage(w, r, draw(frame), 0) }
		j.cost = func() cost { return pixelCost(r.Frames, newPage(s), middle) }
		return needsTiling(painter, s)
	}
	j.write = func(t *task, _ int, w io.Writer) error {
		delays := append(slices.Repeat([]int{r.Delay}, r.Frames-1), max(r.Delay, lastDelay))
		return giffile.Write(t, w, delays, draw, t.progress)
	}
	j.cost = func() cost {
		asPNG := pixelCost(r.Frames+giffile.Samples, newPage(s), middle)
		return cost{seconds: asPNG.seconds * float64(runtime.GOMAXPROCS(0))} // a GIF is written on one core
	}
	return needsTiling(painter, s)
}

func (r Request) checkAnimation() error {
	pixels := float64(r.Frames) * float64(r.Scene.Size[0]) * float64(r.Scene.Size[1])
	switch {
	case r.Format != "gif" && r.Format != "png":
		return fmt.Errorf("a .%s file cannot hold frames: write a .gif, or a .png for numbered frames", r.Format)
	case r.Format == "png" && r.To != nil:
		return errors.New("numbered frames are many files, and cannot go to one stream: name a .png, or write a GIF")
	case !r.Scene.Shown().Plays():
		return fmt.Errorf("the %s view does not move: use --view %s", r.Scene.Shown(), playingViews())
	case r.Delay < leastDelay || r.Delay > 1000:
		return fmt.Errorf("a delay of %d is out of range: use 2 to 1000 centiseconds", r.Delay)
	case r.Frames < 2 || r.Frames > maxFrames:
		return fmt.Errorf("%s is out of range: use 2 to %d", count(r.Frames, "frame"), maxFrames)
	case r.Format == "gif" && pixels > maxGIFPixels:
		return fmt.Errorf("the GIF would hold %.0f million pixels, past the limit of %.0f million: "+
			"use a smaller --size or fewer --frames", pixels/1e6, maxGIFPixels/1e6)
	}
	return nil
}

// playingViews lists the views that move, as in "a, b or c".
func playingViews() string {
	var names []string
	for _, view := range scene.Views() {
		if view.Plays() {
			names = append(names, string(view))
		}
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// numberFrames sets the job's paths, and warns of later frames from another run,
// which a video encoder would take along.
func (j *Job) numberFrames(path string, frames int) {
	extension := filepath.Ext(path)
	var stale []string
	j.Paths = nil
	for i := range maxFrames {
		name := fmt.Sprintf("%s-%04d%s", strings.TrimSuffix(path, extension), i+1, extension)
		if i < frames {
			j.Paths = append(j.Paths, name)
		} else if _, err := os.Lstat(name); err == nil {
			stale = append(stale, filepath.Base(name))
		}
	}
	if len(stale) == 0 {
		return
	}
	names := strings.Join(stale, ", ")
	if len(stale) > 8 {
		names = stale[0] + " to " + stale[len(stale)-1]
	}
	warning := fmt.Sprintf("an earlier run left %s more, not part of this one: %s", count(len(stale), "frame"), names)
	j.Warnings = append(j.Warnings, warning)
}

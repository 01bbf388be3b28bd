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
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/video"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

const (
	defaultDelay = 5   // centiseconds
	videoDelay   = 4   // 25 frames a second
	leastDelay   = 2   // browsers slow anything shorter down
	lastDelay    = 150 // the finished figure stays before the loop restarts
	maxFrames    = 2000
	maxGIFPixels = 400e6 // many viewers hold every frame in memory
)

func (j *Job) planAnimation(r Request) error {
	r = r.timed()
	if page := r.page(r.Scene); r.Scene.OnPaper() {
		r.Scene.Size, r.Scene.DPI = [2]int{int(page.W), int(page.H)}, page.DPI
		r.Scene.Paper = [2]float64{}
	}
	if err := r.checkAnimation(); err != nil {
		return err
	}
	if isVideo(r.Format) {
		r.Scene = j.fitForVideo(r.Scene)
	}
	s, painter := r.Scene, &j.painter
	draw := func(frame int) canvas.Page {
		one := s
		one.Progress = r.progressAt(frame)
		page, _ := r.record(painter, one, false)
		if r.Format == "apng" {
			page.Scene = s.File()
		}
		return page
	}
	j.Summary = fmt.Sprintf("%d frames of %d × %d pixels", r.Frames, s.Size[0], s.Size[1])

	// How many pictures are painted, and how much longer each takes than as a PNG.
	pictures, slower := r.Frames, 1.0
	switch r.Format {
	case "png":
		j.numberFiles(r.Path, r.Frames, "frame")
		j.write = func(t *task, frame int, w io.Writer) error { return t.writePage(w, r, draw(frame), 0) }
	case "apng":
		_, background := s.Colors()
		j.write = func(t *task, _ int, w io.Writer) error {
			return pngfile.WriteAnimated(w, r.delays(), draw, background.A == 255, t.progress)
		}
	case "gif":
		pictures += giffile.Samples
		slower = float64(runtime.GOMAXPROCS(0)) // it is written on one core
		j.write = func(t *task, _ int, w io.Writer) error { return giffile.Write(t, w, r.delays(), draw, t.progress) }
	default:
		slower, j.needsScratch = 2, true
		j.write = func(t *task, _ int, w io.Writer) error {
			film := video.Film{Context: t, Format: r.Format, Frames: r.Frames, Delay: r.Delay}
			film.Frame, film.Progress, film.Scratch = draw, t.progress, t.scratch
			return film.Write(w)
		}
	}
	j.cost = func() cost {
		c := pixelCost(pictures, newPage(s), func() canvas.Page { return draw(r.Frames * 2 / 5) })
		c.seconds *= slower
		if r.Format != "png" && r.Format != "apng" {
			c.bytes = 0
		}
		return c
	}
	return needsTiling(painter, s)
}

// timed returns the request with the delay and the frames that suit it, where it has none.
func (r Request) timed() Request {
	if isVideo(r.Format) {
		r.Delay = cmp.Or(r.Delay, videoDelay)
	}
	r.Delay = cmp.Or(r.Delay, defaultDelay)
	if r.Frames != 0 {
		return r
	}
	seconds := figure.Seconds(r.Scene)
	if r.Loop {
		seconds *= 2
	}
	r.Frames = max(2, min(maxFrames, int(math.Round(seconds*100/float64(r.Delay)))))
	return r
}

// progressAt returns how far the view has played in a frame.
func (r Request) progressAt(frame int) float64 {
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

// delays returns that of each frame. A film that does not loop rests at its end.
func (r Request) delays() []int {
	delays := slices.Repeat([]int{r.Delay}, r.Frames)
	if !r.Loop {
		delays[r.Frames-1] = max(r.Delay, lastDelay)
	}
	return delays
}

// fitForVideo returns a scene that is opaque and has even sides, and says what that changed.
func (j *Job) fitForVideo(s scene.Scene) scene.Scene {
	if even := [2]int{s.Size[0] + s.Size[0]%2, s.Size[1] + s.Size[1]%2}; even != s.Size {
		s.Size = even
		j.Warnings = append(j.Warnings, fmt.Sprintf("a video needs even sides, so it is %d × %d", even[0], even[1]))
	}
	if s.Background == "none" {
		s.Background = ""
		j.Warnings = append(j.Warnings, "a video cannot be transparent, so it has the theme's background: an APNG can")
	}
	return s
}

func (r Request) checkAnimation() error {
	width, height := r.Scene.Size[0], r.Scene.Size[1]
	pixels := float64(r.Frames) * float64(width) * float64(height)
	switch {
	case !IsFilm(r.Format) && r.Format != "png":
		return fmt.Errorf("a .%s file cannot hold frames: write a .gif, .apng, .mp4 or .webm, "+
			"or a .png for numbered frames", r.Format)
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
	case isVideo(r.Format) && (width*height > video.MaxPixels || max(width, height) > video.MaxSide):
		return fmt.Errorf("a video of %d × %d is past what phones play: use a --size within 3840x2160, or an .apng",
			width, height)
	case isVideo(r.Format):
		return video.Check()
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

// numberFiles sets the job's paths, and warns of later frames or sheets from another run,
// which a video encoder would take along.
func (j *Job) numberFiles(path string, files int, noun string) {
	extension := filepath.Ext(path)
	var stale []string
	j.Paths = nil
	for i := range maxFrames {
		name := fmt.Sprintf("%s-%04d%s", strings.TrimSuffix(path, extension), i+1, extension)
		if i < files {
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
	warning := fmt.Sprintf("an earlier run left %s more, not part of this one: %s", count(len(stale), noun), names)
	j.Warnings = append(j.Warnings, warning)
}

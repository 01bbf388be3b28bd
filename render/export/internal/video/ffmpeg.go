//go:build !js

package video

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/raster"
)

// Check returns [ErrMissing] if there is no ffmpeg.
func Check() error {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		return ErrMissing
	}
	return nil
}

// container is how one format is encoded and checked.
type container struct {
	// settings are the encoder's. Few threads and little look-ahead bound the memory.
	settings string
	complete func(file io.ReaderAt, size int64) bool
}

var containers = map[string]container{
	"mp4": {"-c:v h264 -preset veryfast -crf 19 -rc-lookahead 5 -bf 1 -threads 2 -movflags +faststart", completeMP4},
	"webm": {"-c:v vp9 -b:v 0 -crf 24 -deadline realtime -cpu-used 6 -lag-in-frames 0 -row-mt 1 -threads 4",
		completeWebM},
}

func command(ctx context.Context, args ...string) *exec.Cmd {
	return exec.CommandContext(ctx, "ffmpeg", args...)
}

// colors converts sRGB to what players assume, and says so.
const colors = "-vf scale=out_color_matrix=bt709:out_range=tv -pix_fmt yuv420p " +
	"-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv"

func (f Film) arguments(page canvas.Page, out string) []string {
	input := fmt.Sprintf("-loglevel error -f rawvideo -pix_fmt rgba -video_size %.0fx%.0f -framerate 100/%d -i pipe:0",
		page.W, page.H, f.Delay)
	output := fmt.Sprintf("%s %s -fflags +bitexact -f %s", colors, containers[f.Format].settings, f.Format)
	return append(strings.Fields(input+" "+output), "file:"+out)
}

// opening keeps the start of what is written to it.
type opening struct{ strings.Builder }

func (o *opening) Write(p []byte) (int, error) {
	const kept = 300
	o.Builder.Write(p[:max(0, min(len(p), kept-o.Len()))])
	return len(p), nil
}

// Write writes the film.
func (f Film) Write(w io.Writer) error {
	first, out := f.Frame(0), filepath.Join(f.Scratch, "film")
	var complaint opening
	cmd := command(f, f.arguments(first, out)...)
	cmd.Stderr, cmd.WaitDelay = &complaint, time.Second
	pipe, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return fmt.Errorf("ffmpeg does not start: %s", err.Error())
	}
	errSending := cmp.Or(f.send(pipe, first), pipe.Close())
	if err := cmp.Or(cmd.Wait(), errSending); err != nil {
		line, _, _ := strings.Cut(strings.TrimSpace(complaint.String()), "\n")
		return fmt.Errorf("ffmpeg failed (%s): mend it, or write an .apng", cmp.Or(line, err.Error()))
	}
	film, err := os.Open(out)
	if err != nil {
		return fmt.Errorf("ffmpeg wrote no film (%s): mend it, or write an .apng", err.Error())
	}
	defer func() { _ = film.Close() }() // it was only read
	if !f.whole(film) {
		return fmt.Errorf("ffmpeg left the film unfinished: make room in %s, the folder of temporary files",
			filepath.Dir(f.Scratch))
	}
	_, err = io.Copy(w, film)
	return err
}

func (f Film) send(pipe io.Writer, page canvas.Page) error {
	pixels := image.NewRGBA(image.Rect(0, 0, int(page.W), int(page.H)))
	var c raster.Canvas
	for i := range f.Frames {
		if i > 0 {
			page = f.Frame(i)
		}
		c.Reset(pixels, 1)
		page.Draw(&c)
		if _, err := pipe.Write(pixels.Pix); err != nil {
			return err
		}
		f.Progress(float64(i+1) / float64(f.Frames+1))
	}
	return nil
}

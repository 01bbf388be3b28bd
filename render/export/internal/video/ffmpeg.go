//go:build !js

package video

import (
	"cmp"
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/raster"
)

// container is how one format is encoded and checked.
type container struct {
	codec string
	// encoders lists those that may write it, the best first, each with its own settings. Few threads
	// and little look-ahead bound the memory.
	encoders []string
	muxing   string
	// instead is the format to offer if none works.
	instead  string
	complete func(file io.ReaderAt, size int64) bool
}

var containers = map[string]container{
	"mp4": {
		codec: "H.264", muxing: "-movflags +faststart", instead: "webm", complete: completeMP4,
		encoders: []string{
			"libx264 -preset veryfast -crf 19 -rc-lookahead 5 -bf 1 -threads 2",
			"libopenh264 -b:v 16M", "h264_videotoolbox -b:v 16M", "h264_mf -b:v 16M",
		},
	},
	"webm": {
		codec: "VP9", instead: "mp4", complete: completeWebM,
		encoders: []string{
			"libvpx-vp9 -b:v 0 -crf 24 -deadline realtime -cpu-used 6 -lag-in-frames 0 -row-mt 1 -threads 4",
		},
	},
}

// colors converts sRGB to what players assume, and says so. From 7.1 on, ffmpeg heeds only the filter.
const colors = "-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p," +
	"setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv " +
	"-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv"

func (f Film) arguments(page canvas.Page, encoder []string, out string) []string {
	input := fmt.Sprintf("-loglevel error -f rawvideo -pix_fmt rgba -video_size %.0fx%.0f -framerate %d/%d -i pipe:0",
		page.W, page.H, f.FrameTime[1], f.FrameTime[0])
	output := fmt.Sprintf("%s %s -fflags +bitexact -f %s", colors, containers[f.Format].muxing, f.Format)
	return slices.Concat(strings.Fields(input), encoder, strings.Fields(output), []string{"file:" + out})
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
	encoder, err := chooseEncoder(f.Format)
	if err != nil {
		return err
	}
	first, out := f.Frame(0), filepath.Join(f.Scratch, "film")
	var complaint opening
	cmd := command(f, f.arguments(first, encoder, out)...)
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

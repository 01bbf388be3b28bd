package export_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

// framesOf decodes a film with ffmpeg.
func framesOf(t *testing.T, path string, width, height int) (frames []*image.RGBA) {
	data := tool(t, "ffmpeg", "-v", "error", "-i", path, "-fps_mode", "passthrough",
		"-f", "rawvideo", "-pix_fmt", "rgba", "-")
	for size := 4 * width * height; len(data) >= size; data = data[size:] {
		frames = append(frames, &image.RGBA{Pix: data[:size], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)})
	}
	return frames
}

func meanDifference(a, b *image.RGBA) (mean float64) {
	for i := range a.Pix {
		d := float64(a.Pix[i]) - float64(b.Pix[i])
		mean += max(d, -d) / float64(len(a.Pix))
	}
	return mean
}

func TestFilmsDecodeToTheirStills(t *testing.T) {
	for _, view := range scene.Views() {
		if !view.Plays() {
			continue
		}
		words := fmt.Sprintf("3/8 view=%s size=320x200", view)
		for format, tolerance := range map[string]float64{"apng": 0, "mp4": 5, "webm": 5} {
			r := request(t, words, "a."+format)
			r.Frames, r.Loop = 4, true
			frames := framesOf(t, write(t, r).Paths[0], 320, 200)
			if len(frames) != 4 {
				t.Fatalf("%s as %s has %d frames", view, format, len(frames))
			}
			for i, progress := range []string{"0", "0.5", "1", "0.5"} {
				still := premultiplied(decode(t, read(t, file(t, words+" progress="+progress, "a.png"))))
				if off := meanDifference(frames[i], still); off > tolerance {
					t.Errorf("%s as %s: frame %d is off by %.2f", view, format, i, off)
				}
			}
		}
	}
}

func TestAnMP4PlaysOnPhones(t *testing.T) {
	r := request(t, "2/5 view=journey size=321x201 background=none", "-a b.mp4")
	r.Frames = 10
	job := write(t, r)
	fields := "stream=codec_name,width,height,pix_fmt,r_frame_rate,nb_frames"
	probed := tool(t, "ffprobe", "-v", "error", "-show_entries", fields, "-of", "csv=p=0", r.Path)
	if got := strings.TrimSpace(string(probed)); got != "h264,322,202,yuv420p,25/1,10" || len(job.Warnings) != 2 {
		t.Errorf("ffprobe finds %s; warnings: %q", got, job.Warnings)
	}
	data := read(t, r.Path)
	if index := bytes.Index(data, []byte("moov")); index < 0 || index > bytes.Index(data, []byte("mdat")) {
		t.Error("the index does not come first")
	}
}

func TestAVideoSaysWhatIsWrongWithFfmpeg(t *testing.T) {
	r, tools := request(t, "2/5 view=splice", "a.webm"), t.TempDir()
	t.Setenv("PATH", tools)
	if _, err := export.Plan(r); err == nil || !strings.Contains(err.Error(), "need ffmpeg") {
		t.Errorf("with none: %v", err)
	}
	script := "#!/bin/sh\necho Unknown encoder >&2\nexit 1\n"
	if err := os.WriteFile(filepath.Join(tools, "ffmpeg"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	job, err := export.Plan(r)
	if err == nil {
		err = job.Run(t.Context(), func(float64) {})
	}
	left, _ := os.ReadDir(filepath.Dir(r.Path))
	if err == nil || !strings.Contains(err.Error(), "Unknown encoder") || len(left) != 0 {
		t.Errorf("with a broken one: %v, and it leaves %v", err, left)
	}
}

func TestACancelledVideoLeavesNothing(t *testing.T) {
	r, scratch := request(t, "13/34 view=journey", "a.mp4"), t.TempDir()
	t.Setenv("TMPDIR", scratch)
	job, err := export.Plan(r)
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err = job.Run(ctx, func(done float64) {
		if done > 0.05 {
			cancel()
		}
	})
	left, _ := os.ReadDir(filepath.Dir(r.Path))
	temporary, _ := os.ReadDir(scratch)
	if !errors.Is(err, context.Canceled) || len(left)+len(temporary) != 0 {
		t.Errorf("%v, and it leaves %v and %v", err, left, temporary)
	}
}

func TestAJourneyBeginsAndEndsInItsTwoTilings(t *testing.T) {
	for _, more := range []string{"", "span=30 rotate=20", "offset=true color=arms-cw variant=q", "edge=jigsaw rows=2"} {
		for progress, fraction := range map[string]string{"0": "2/3", "1": "5/13"} {
			rest := " bare=true size=200x150 " + more
			got := decode(t, read(t, file(t, "5/13 view=journey from=2/3 progress="+progress+rest, "a.png")))
			if want := decode(t, read(t, file(t, fraction+rest, "b.png"))); unlike(got, want) > 1e-6 {
				t.Errorf("%q at %s is not the tiling of %s", more, progress, fraction)
			}
		}
	}
}

package export_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/gif"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func TestAnimations(t *testing.T) {
	for _, view := range []string{"splice", "generation", "construction"} {
		words := "2/5 size=300x200 view=" + view
		r := request(t, words, "a.gif")
		r.Frames, r.Delay = 6, 2
		g, err := gif.DecodeAll(bytes.NewReader(read(t, write(t, r).Paths[0])))
		if err != nil || len(g.Image) != 6 || g.LoopCount != 0 || g.Delay[0] != 2 {
			t.Fatalf("%s: %v", view, err)
		}
		r.Path = filepath.Join(t.TempDir(), "f.png")
		for i, path := range write(t, r).Paths {
			want := decode(t, read(t, file(t, fmt.Sprintf("%s progress=%g", words, float64(i)/5), "a.png")))
			if filepath.Base(path) != fmt.Sprintf("f-%04d.png", i+1) || unlike(want, decode(t, read(t, path))) > 0.01 ||
				unlike(want, g.Image[i]) > 6 {
				t.Errorf("%s: frame %d is not the figure at its progress", view, i)
			}
		}
	}
}

// The stand-in for ffmpeg has every encoder, but leaves an empty film and ends with status 0, as on a full disk.
// Package video's tests try other kinds of damage.
func TestAnUnfinishedVideoReplacesNothing(t *testing.T) {
	const script = `#!/bin/sh
for last; do :; done
case $last in -encoders) echo " libx264 libvpx-vp9 ";; file:*) : >"${last#file:}"; cat >/dev/null;; esac
`
	folder := t.TempDir()
	t.Setenv("PATH", folder+string(os.PathListSeparator)+os.Getenv("PATH"))
	if err := os.WriteFile(filepath.Join(folder, "ffmpeg"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.mp4", "a.webm"} {
		r := request(t, "3/8 view=splice size=160x100", name)
		r.Frames, r.Force = 6, true
		job, err := export.Prepare(t.Context(), r)
		if err := errors.Join(err, os.WriteFile(r.Path, []byte("good"), 0o600)); err != nil {
			t.Fatal(err)
		}
		err = job.Run(t.Context(), func(float64) {})
		if err == nil || !strings.Contains(err.Error(), "unfinished") || string(read(t, r.Path)) != "good" {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// framesOf decodes a film with ffmpeg.
func framesOf(t *testing.T, path string, width, height int) (frames []*image.RGBA) {
	data := tool(t, "ffmpeg", "-v", "error", "-i", path, "-fps_mode", "passthrough",
		"-f", "rawvideo", "-pix_fmt", "rgba", "-")
	for size := 4 * width * height; len(data) >= size; data = data[size:] {
		frames = append(frames, &image.RGBA{Pix: data[:size], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)})
	}
	return frames
}

// Every film's writer gets the same frames. So each view is tried as an exact APNG, and the journey as a video too.
func TestFilmsDecodeToTheirStills(t *testing.T) {
	for _, view := range scene.Views() {
		if !view.Plays() {
			continue
		}
		words := fmt.Sprintf("3/8 view=%s size=320x200", view)
		var stills []*image.RGBA
		for _, progress := range []string{"0", "0.5", "1"} {
			stills = append(stills, premultiplied(decode(t, read(t, file(t, words+" progress="+progress, "a.png")))))
		}
		tolerances := map[string]float64{"apng": 0}
		if view == scene.Journey {
			tolerances["mp4"], tolerances["webm"] = 5, 5
		}
		for format, tolerance := range tolerances {
			r := request(t, words, "a."+format)
			r.Frames, r.Loop = 4, true
			frames := framesOf(t, write(t, r).Paths[0], 320, 200)
			if len(frames) != 4 {
				t.Fatalf("%s as %s has %d frames", view, format, len(frames))
			}
			for i, still := range append(stills, stills[1]) {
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
	if _, err := export.Prepare(t.Context(), r); err == nil || !strings.Contains(err.Error(), "need ffmpeg") {
		t.Errorf("with none: %v", err)
	}
	script := "#!/bin/sh\necho Unknown encoder >&2\nexit 1\n"
	if err := os.WriteFile(filepath.Join(tools, "ffmpeg"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	job, err := export.Prepare(t.Context(), r)
	if err == nil {
		err = job.Run(t.Context(), func(float64) {})
	}
	left, _ := os.ReadDir(filepath.Dir(r.Path))
	if err == nil || !strings.Contains(err.Error(), "Unknown encoder") || len(left) != 0 {
		t.Errorf("with a broken one: %v, and it leaves %v", err, left)
	}
}

func TestACancelledVideoLeavesNothing(t *testing.T) {
	r, scratch := request(t, "13/34 view=journey size=320x200", "a.mp4"), t.TempDir()
	t.Setenv("TMPDIR", scratch)
	job, err := export.Prepare(t.Context(), r)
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

func TestATallGIFIsWholeAcrossItsBands(t *testing.T) {
	const words = "2/5 view=splice background=none size=3600x2400"
	r := request(t, words, "a.gif")
	r.Frames = 2
	g, err := gif.DecodeAll(bytes.NewReader(read(t, write(t, r).Paths[0])))
	if err != nil {
		t.Fatal(err)
	}
	if d := unlike(decode(t, read(t, file(t, words, "a.png"))), g.Image[1]); d > 6 {
		t.Errorf("the last frame differs from the PNG by %.0f", d)
	}
}

func TestFilmsHaveTheirFramesASecond(t *testing.T) {
	for _, c := range []struct {
		name     string
		fps      float64
		rate     string
		warnings int
	}{
		{"a.mp4", 24, "24/1", 0}, {"a.webm", 60, "60/1", 0}, {"a.apng", 30, "30/1", 0},
		{"a.gif", 25, "25/1", 0}, {"a.gif", 30, "33/1", 1},
		{"a.mp4", 30000.0 / 1001, "30000/1001", 0},
	} {
		r := request(t, "2/5 view=splice size=64x64", c.name)
		r.FPS, r.Frames, r.Loop = c.fps, 12, true
		job := write(t, r)
		rate := tool(t, "ffprobe", "-v", "error", "-show_entries", "stream=r_frame_rate", "-of", "csv=p=0", r.Path)
		if got := strings.TrimSpace(string(rate)); got != c.rate || len(job.Warnings) != c.warnings {
			t.Errorf("%s at %g has %s frames a second; warnings: %q", c.name, c.fps, got, job.Warnings)
		}
	}
}

func TestAFilmRestsOnItsLastFrameUnlessItLoops(t *testing.T) {
	for loop, want := range map[bool][]int{false: {5, 5, 150}, true: {5, 5, 5}} {
		r := request(t, "2/5 view=splice size=32x20", "a.gif")
		r.Frames, r.Loop = 3, loop
		g, err := gif.DecodeAll(bytes.NewReader(read(t, write(t, r).Paths[0])))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(g.Delay, want) {
			t.Errorf("with loop %v the delays are %v, want %v", loop, g.Delay, want)
		}
	}
}

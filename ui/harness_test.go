package ui_test

import (
	"flag"
	"fmt"
	"image"
	"image/draw"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/work"
)

// buildFolder lasts for all the tests. The desktop program and the site are built in it once, when first needed.
var buildFolder string

func TestMain(m *testing.M) {
	var err error
	buildFolder, err = os.MkdirTemp("", "ui")
	if err != nil {
		panic(err)
	}
	m.Run()
	_ = os.RemoveAll(buildFolder)
}

var desktopProgram = sync.OnceValues(func() (string, error) {
	path := filepath.Join(buildFolder, "krinkle")
	return path, runAtTop("go", "build", "-ldflags", "-s -w", "-o", path, "./cmd/krinkle")
})

var site = sync.OnceValues(func() (string, error) {
	path := filepath.Join(buildFolder, "site")
	if err := runAtTop(".ci/web", path); err != nil {
		return "", err
	}
	return path, os.WriteFile(filepath.Join(path, "host.html"), []byte(hostPage), 0o600)
})

// runAtTop runs a command at the top of the checkout.
func runAtTop(name string, args ...string) error {
	cmd := exec.Command(name, args...)
	cmd.Dir = ".."
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	return nil
}

// built returns the path of desktopProgram or of site.
func built(t *testing.T, build func() (string, error)) string {
	t.Helper()
	path, err := build()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// hostPage holds the explorer in a frame of 900 × 600 at its corner. Its title tells the frame's
// address, and the last mouse event that the explorer has had a frame for.
const hostPage = `<!DOCTYPE html><title>host</title><body style="margin: 0">
<iframe src="./#3/8" width="900" height="600" style="border: 0; display: block" allow="clipboard-write 'none'"
  sandbox="allow-scripts allow-same-origin"></iframe><button id="after">after</button>
<script>
let seen = ""
onload = () => ["mousemove", "mousedown"].forEach((type) => frames[0].addEventListener(type, (event) =>
  requestAnimationFrame(() => requestAnimationFrame(() => seen = type + " " + event.clientX)), true))
setInterval(() => document.title = "host " + frames[0].location.hash + " after " + seen, 50)
</script>`

var frameBox = canvas.Rect{W: 900, H: 600}

// serveSite serves the site until the test ends, and returns its address.
func serveSite(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.StripPrefix("/some/path/", http.FileServer(http.Dir(built(t, site)))))
	t.Cleanup(server.Close)
	return server.URL + "/some/path/"
}

// viewport is the explorer's window, on a desktop or in a browser.
type viewport struct {
	t      *testing.T
	window canvas.Rect
	scale  float64
}

func (v *viewport) check(err error) {
	v.t.Helper()
	if err != nil {
		v.t.Fatal(err)
	}
}

var patience = flag.Duration("patience", 2*time.Minute, "how long to wait for anything to happen")

// await gives a slow machine two minutes; it does not time anything. It asks ever less
// often, since asking takes time from the program.
func (v *viewport) await(what string, happened func() bool) {
	v.t.Helper()
	for start := time.Now(); !happened(); time.Sleep(20*time.Millisecond + min(time.Since(start)/10, time.Second/4)) {
		if time.Since(start) > *patience {
			v.t.Fatalf("never saw %s", what)
		}
	}
}

// model returns the explorer without a window, to say where things are and how they should look.
func (v *viewport) model(words string) *app.App {
	s, err := scene.Default().WithWords(words + " view=overview spiral=true")
	v.check(err)
	return v.modelOf(s)
}

func (v *viewport) modelOf(s scene.Scene) *app.App {
	a := app.New(work.Of(s), app.Options{Platform: new(platform.Desktop)})
	a.Step(app.Input{Window: v.window, Scale: v.scale})
	return a
}

func (v *viewport) paint(model *app.App) *image.RGBA {
	size := v.window.Pixels(v.scale).Size()
	return raster.Paint(size.X, size.Y, v.scale, model.Paint)
}

// alike compares got with the same part of want. It allows for the GPU's rounding, and for no blur or shift.
func alike(got, want *image.RGBA) bool {
	allowed := got.Rect.Dx() * got.Rect.Dy() / 1000
	for y := got.Rect.Min.Y; y < got.Rect.Max.Y && allowed >= 0; y++ {
		for x := got.Rect.Min.X; x < got.Rect.Max.X; x++ {
			p, q := got.RGBAAt(x, y), want.RGBAAt(x, y)
			if dr, db := int(p.R)-int(q.R), int(p.B)-int(q.B); max(dr, -dr, db, -db) > 24 {
				allowed--
			}
		}
	}
	return allowed >= 0
}

func toRGBA(img image.Image) *image.RGBA {
	rgba := image.NewRGBA(img.Bounds())
	draw.Draw(rgba, rgba.Rect, img, rgba.Rect.Min, draw.Src)
	return rgba
}

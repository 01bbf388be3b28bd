package ui_test

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/xvfb"
)

// desk is the real program on a display of its own, worked by xdotool.
type desk struct {
	t                *testing.T
	display          *xvfb.Server
	folder, home, id string
	complaints       bytes.Buffer // may be read once the program has stopped
	window           canvas.Rect
	scale            float64
}

func launch(t *testing.T, scale float64) *desk {
	t.Helper()
	d := newDesk(t, scale)
	d.start(build(t))
	return d
}

func build(t *testing.T, flags ...string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "krinkle")
	args := slices.Concat([]string{"build", "-o", program}, flags, []string{"krinkle/cmd/krinkle"})
	if out, err := exec.Command("go", args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return program
}

func newDesk(t *testing.T, scale float64) *desk {
	t.Helper()
	display, err := xvfb.Start(int(1280*scale), int(800*scale))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(display.Stop)
	d := &desk{t: t, display: display, folder: t.TempDir(), home: t.TempDir(), window: canvas.Rect{W: 1280, H: 800},
		scale: scale}
	settings := d.display.Command("xrdb", "-nocpp", "-merge")
	settings.Stdin = strings.NewReader(fmt.Sprintf("Xft.dpi: %g\n", 96*scale))
	if err := settings.Run(); err != nil {
		t.Fatal(err)
	}
	d.do("mousemove 1 1")
	return d
}

// start runs the program, with folders of its own, until the test ends or stop is called.
func (d *desk) start(program string) (stop func()) {
	d.t.Helper()
	cmd := d.display.Command(program)
	cmd.Dir, cmd.Stderr = d.folder, &d.complaints
	cmd.Env = append(cmd.Env, "XDG_CACHE_HOME="+d.home, "XDG_CONFIG_HOME="+d.home)
	if err := cmd.Start(); err != nil {
		d.t.Fatal(err)
	}
	stop = sync.OnceFunc(func() {
		if err := errors.Join(cmd.Process.Signal(os.Interrupt), cmd.Wait()); err != nil {
			d.t.Errorf("the program did not end well: %v: %s", err, &d.complaints)
		}
	})
	d.t.Cleanup(stop)
	d.focus()
	return stop
}

func (d *desk) focus() {
	d.t.Helper()
	d.await("the window", func() bool {
		out, _ := d.display.Command("xdotool", "search", "--onlyvisible", "--class", "Krinkle").Output()
		d.id = strings.TrimSpace(string(out))
		return d.id != "" && d.display.Command("xdotool", "windowfocus", d.id).Run() == nil
	})
}

func (d *desk) do(words string) string {
	d.t.Helper()
	out, err := d.display.Command("xdotool", strings.Fields(words)...).CombinedOutput()
	if err != nil {
		d.t.Fatalf("xdotool %s: %v: %s", words, err, out)
	}
	return string(out)
}

// await gives a slow machine a minute; it does not time anything.
func (d *desk) await(what string, happened func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(time.Minute); !happened(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.t.Fatalf("never saw %s", what)
		}
	}
}

func (d *desk) move(p canvas.Point) {
	d.do(fmt.Sprintf("mousemove %.0f %.0f", p.X*d.scale, p.Y*d.scale))
}

func (d *desk) awaitTitle(start string) {
	d.t.Helper()
	d.await("the title "+start, func() bool { return strings.HasPrefix(d.do("getwindowname "+d.id), start) })
}

func (d *desk) screen(box canvas.Rect) *image.RGBA {
	img, err := d.display.Screen(box.Pixels(d.scale))
	if err != nil {
		d.t.Fatal(err)
	}
	return img
}

// model returns the explorer without a window, to say where things are and how
// they should look.
func (d *desk) model(words string) *app.App {
	s, err := scene.Default().WithWords(words + " view=overview spiral=true")
	if err != nil {
		d.t.Fatal(err)
	}
	return d.modelOf(s)
}

func (d *desk) modelOf(s scene.Scene) *app.App {
	a := app.New(s, app.Options{Platform: new(platform.Desktop)})
	a.Step(app.Input{Window: d.window, Scale: d.scale})
	return a
}

// alike allows for the GPU's rounding, and for no blur or shift.
func alike(got *image.RGBA, want image.Image) bool {
	wrong, size := 0, got.Rect.Size()
	for i := range size.X * size.Y {
		x, y := got.Rect.Min.X+i%size.X, got.Rect.Min.Y+i/size.X
		r, _, b, _ := want.At(x, y).RGBA()
		p := got.RGBAAt(x, y)
		if dr, db := int(p.R)-int(r>>8), int(p.B)-int(b>>8); max(dr, -dr, db, -db) > 24 {
			wrong++
		}
	}
	return wrong <= size.X*size.Y/1000
}

func (d *desk) paint(model *app.App) *image.RGBA {
	size := d.window.Pixels(d.scale).Size()
	return raster.Paint(size.X, size.Y, d.scale, model.Paint)
}

func (d *desk) awaitPicture(what string, model *app.App, box canvas.Rect) {
	d.t.Helper()
	want := d.paint(model)
	d.await(what, func() bool { return alike(d.screen(box), want) })
}

func TestClickSpliceDragHoverAndSave(t *testing.T) {
	for _, renderer := range []string{"gpu", "cpu"} {
		t.Run(renderer, func(t *testing.T) {
			t.Setenv("KRINKLE_RENDERER", renderer)
			clickSpliceDragHoverAndSave(t, launch(t, 1))
		})
	}
}

func clickSpliceDragHoverAndSave(t *testing.T, d *desk) {
	opening := d.model("3/8")
	d.awaitTitle("3/8, t = 3")
	d.awaitPicture("the opening picture", opening, d.window)

	node, _ := opening.FindTarget(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: 2, K: 5}})
	d.move(node.Center())
	d.do("click 1")
	d.awaitTitle("2/5, t = 3")
	panel, _ := opening.Find("panel")
	stages := map[string]bool{}
	d.await("the splice play", func() bool {
		stages[string(d.screen(panel).Pix)] = true
		return len(stages) >= 6
	})
	d.awaitPicture("the finished splice", d.model("2/5"), panel)

	slider, _ := opening.Find("t slider")
	track := slider.Inset(8, 0)
	d.move(track.At(0.1, 0.5))
	d.do("mousedown 1")
	d.move(track.At(0.2, 0.5))
	d.awaitTitle("2/5, t = 4")
	d.move(track.At(0.3, 0.5))
	d.awaitTitle("2/5, t = 5")
	five := d.model("2/5 t=5")
	tree, _ := five.Find("tree")
	tiling, _ := five.Find("tiling")
	middle := tiling.Inset(60, 110)
	for _, box := range []canvas.Rect{tree, panel, middle} {
		d.awaitPicture("every pane at t = 5 while the slider is held", five, box)
	}
	d.do("mouseup 1")

	// Exactly the tiles of the arm under the pointer turn the parent's blue.
	picture, err := new(plane.Cache).Picture(five.Scene(), 0)
	if err != nil {
		t.Fatal(err)
	}
	camera, pointer := picture.Camera(tiling), canvas.Point{X: 1000, Y: 333}
	hovered, _ := picture.TileAt(camera.ToPlane(tiling, pointer))
	d.move(pointer)
	d.await("the arm light up", func() bool {
		screen, locator, lit := d.screen(middle), picture.Tiling.Locator(), 0
		for i := range 2500 {
			p := middle.Cell(i, 50, 50).Pixels(1).Min
			locator.Find(camera.ToPlane(tiling, canvas.Point{X: float64(p.X) + 0.5, Y: float64(p.Y) + 0.5}))
			if _, onEdge := locator.ToEdge(0.2); onEdge {
				continue
			}
			onArm := picture.Tiling.Tile(locator.Spot.Cone, locator.Spot.Row, locator.Spot.Column).ArmCCW == hovered.ArmCCW
			if onArm != (screen.RGBAAt(p.X, p.Y).R < 90) {
				return false
			} else if onArm {
				lit++
			}
		}
		return lit > 30
	})

	shown := d.screen(d.window)
	for _, name := range []string{"krinkle-2-5-t5.png", "krinkle-2-5-t5-2.png"} {
		d.do("key s")
		var data []byte
		d.await(name, func() bool {
			data, err = os.ReadFile(filepath.Join(d.folder, name))
			return err == nil
		})
		saved, errImage := png.Decode(bytes.NewReader(data))
		s, errScene := scene.Read(bytes.NewReader(data))
		if errImage != nil || errScene != nil || saved.Bounds() != shown.Rect || !alike(shown, saved) || s != five.Scene() {
			t.Fatalf("%s is not the window and its scene: %v, %v, %+v", name, errImage, errScene, s)
		}
	}
}

func TestSharpAtAnyScaleAndSize(t *testing.T) {
	for _, scale := range []float64{1.25, 2} {
		t.Run(fmt.Sprint(scale), func(t *testing.T) {
			d := launch(t, scale)
			d.awaitPicture("the opening picture", d.model("3/8"), d.window)
			d.do("windowsize " + d.id + " 1 1")
			d.window = canvas.Rect{W: 900, H: 600}
			d.do(fmt.Sprintf("windowsize %s %g %g type ]", d.id, 900*scale, 600*scale))
			d.awaitPicture("the resized picture", d.model("3/8 t=4"), canvas.Rect{Y: 48, W: 900, H: 552})
		})
	}
}

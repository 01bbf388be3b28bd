package ui_test

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func TestClickSpliceDragHoverAndSave(t *testing.T) {
	t.Parallel()
	for _, renderer := range []string{"gpu", "cpu"} {
		t.Run(renderer, func(t *testing.T) {
			t.Parallel()
			d := newDesktop(t, 1)
			d.renderer = renderer
			d.start(built(t, desktopProgram))
			clickSpliceDragHoverAndSave(t, d)
		})
	}
}

func clickSpliceDragHoverAndSave(t *testing.T, d *desktop) {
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
		d.check(errors.Join(errImage, errScene))
		if saved.Bounds() != shown.Rect || !alike(shown, toRGBA(saved)) || s != five.Scene() {
			t.Fatalf("%s is not the window and its scene: %+v", name, s)
		}
	}
	if d.hasCrashMarker() {
		t.Error("shaders that work are marked as failed")
	}
}

func TestSharpAtAnyScaleAndSize(t *testing.T) {
	t.Parallel()
	for _, scale := range []float64{1.25, 2} {
		t.Run(fmt.Sprint(scale), func(t *testing.T) {
			t.Parallel()
			d := launch(t, scale, "--no-motion")
			d.do("windowsize " + d.id + " 1 1")
			d.window = canvas.Rect{W: 900, H: 600}
			d.do(fmt.Sprintf("windowsize %s %g %g type ]", d.id, 900*scale, 600*scale))
			d.awaitPicture("the resized picture", d.model("3/8 t=4"), canvas.Rect{Y: 48, W: 900, H: 552})
		})
	}
}

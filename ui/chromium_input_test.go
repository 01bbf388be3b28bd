package ui_test

import (
	"bytes"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

func testPointerKeysAndFiles(t *testing.T, b *tab) {
	model := b.open("#2/5&color=arms-cw", 1280, 800)

	node, _ := model.FindTarget(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: 3, K: 7}})
	b.drag(node.Center(), node.Center())
	b.awaitTitle("3/7, t = 3")
	slider, _ := model.Find("t slider")
	b.drag(slider.At(0.1, 0.5), slider.At(0.32, 0.5))
	b.awaitScene("t = 5", func(s scene.Scene) bool { return s.K == 7 && s.T == 5 })
	b.script("history.back()")
	b.awaitTitle("3/7, t = 3")
	b.script("history.forward()")
	b.awaitTitle("3/7, t = 5")

	tiling, _ := model.Find("tiling")
	at := func(x, y float64) canvas.Point { return tiling.Center().Add(canvas.Point{X: x, Y: y}) }
	b.touch([]canvas.Point{at(0, 0)}, []canvas.Point{at(60, 0)})
	before := b.awaitScene("a finger's drag", func(s scene.Scene) bool { return s.Center[0] < 0 })
	b.touch([]canvas.Point{at(-50, 0), at(50, 0)}, []canvas.Point{at(0, 100), at(0, -100)})
	pinched := b.awaitScene("a pinch and a quarter turn", func(s scene.Scene) bool {
		return math.Abs(before.Span/s.Span-2) < 0.02 && math.Abs(s.Rotate-90) < 1
	})
	b.mouse(input.DispatchMouseEventTypeMouseMoved, at(9, 9))
	b.mouse(input.DispatchMouseEventTypeMouseWheel, at(9, 9),
		func(p *input.DispatchMouseEventParams) { p.DeltaX, p.DeltaY = 1, -4 })
	shown := b.awaitScene("the wheel", func(s scene.Scene) bool { return s.Span != pinched.Span })
	if zoom := pinched.Span / shown.Span; zoom < 1 || zoom > 1.02 {
		t.Errorf("4 pixels of the wheel zoom by %g", zoom)
	}

	// A trackpad's pinch comes as a wheel with Ctrl.
	b.mouse(input.DispatchMouseEventTypeMouseWheel, at(9, 9), func(p *input.DispatchMouseEventParams) {
		p.DeltaX, p.DeltaY, p.Modifiers = 1, -100*math.Ln2, 2
	})
	before = shown
	shown = b.awaitScene("the trackpad's pinch", func(s scene.Scene) bool { return s.Span != before.Span })
	if zoom := before.Span / shown.Span; math.Abs(zoom-2) > 0.02 {
		t.Errorf("a pinch of 2× zooms by %g", zoom)
	}

	b.key("e")
	b.keepScreenshot("export")
	b.key("\r")
	file := filepath.Join(b.downloads, "krinkle-3-7-t5.png")
	b.await("the download", func() bool { _, err := os.Stat(file); return err == nil })
	out, err := exec.Command(built(t, desktopProgram), "export", file, "--format", "krinkle", "-o", "-").Output()
	reopened, errRead := scene.Read(bytes.NewReader(out))
	shown.View, shown.Size = scene.Tiling, reopened.Size
	if reopened != shown || err != nil || errRead != nil {
		t.Errorf("the desktop program opens %+v, want %+v: %v, %v", reopened, shown, err, errRead)
	}

	// Ctrl+O asks for the picker, which is stood in for, and does not also press o.
	const scene513 = `new File(['{"version": 1, "scene": {"m": 5, "k": 13}}'], "a.krinkle")`
	b.script(`HTMLInputElement.prototype.showPicker = function () {
		if (!this.isConnected) throw new Error("as in WebKit")
		const chosen = new DataTransfer()
		chosen.items.add(` + scene513 + `); this.files = chosen.files; this.onchange() }`)
	b.script(`["keydown", "keyup"].map((type) => [["Control", "ControlLeft"], ["o", "KeyO"]].map(([key, code]) =>
		document.querySelector("canvas").dispatchEvent(new KeyboardEvent(type, {key, code, ctrlKey: true}))))`)
	b.awaitTitle("5/13, t = 3 –")
	b.script("history.back()")
	b.awaitTitle("3/7, t = 5 –")

	drop := input.DispatchDragEventParams{X: 700, Y: 400, Data: &input.DragData{
		Items: []*input.DragDataItem{}, Files: []string{file}, DragOperationsMask: 1,
	}}
	b.key("]")
	b.awaitTitle("3/7, t = 6")
	for _, drop.Type = range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(b.ctx, input.DispatchDragEvent, drop)
		b.check(err)
	}
	b.awaitTitle("3/7, t = 5")
}

func testALongExportLeavesThePageItsFrames(t *testing.T, b *tab) {
	b.open("#3/8&size=9000x9000", 1280, 800)
	for _, key := range []string{"e", "\r"} {
		b.key(key)
	}
	b.keepScreenshot("exporting")
	b.key("\x1b")
	b.key("]")
	b.awaitTitle("3/8, t = 4")
	if files, _ := os.ReadDir(b.downloads); len(files) != 0 {
		t.Errorf("the page answered only after its export: %v", files)
	}
}

func testAPhoneWithADamagedLink(t *testing.T, b *tab) {
	model := b.open("#3/8&t=banana", 390, 844)
	b.script(`window.prompt = () => "4/9"`)
	field, _ := model.Find("fraction")
	b.tap(field.Center())
	b.awaitTitle("4/9")
	for _, id := range []string{"pane Tree", "pane Splice", "export"} {
		control, _ := model.Find(id)
		b.tap(control.Center())
		for range 6 {
			b.frames()
		}
		b.keepScreenshot(id)
	}
	others := b.script(`performance.getEntriesByType("resource").filter((r) => !r.name.startsWith("` + b.site + `"))`)
	if others != "" {
		t.Errorf("the page loaded %s", others)
	}
}

func testAFingerDragsTheSelectionAndDrawsAnEdge(_ *testing.T, b *tab) {
	model := b.open("#1/3", 1280, 800)
	at := func(m, k int) canvas.Point {
		box, _ := model.FindTarget(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}})
		return box.Center()
	}
	b.touch([]canvas.Point{at(1, 3)}, []canvas.Point{at(1, 3).Lerp(at(2, 5), 0.5)})
	b.awaitScene("half way to 2/5", func(s scene.Scene) bool { return s.K == 5 && s.Morph < -0.3 && s.Morph > -0.7 })
	b.keepScreenshot("dragged")

	model = b.open("#1/3&t=4&flex=0.4&deal=gradient&vary=0.5&rows=2", 1280, 800)
	b.press(model, "style", "style tab Shape")
	dot, _ := model.Find("edge pad add 0")
	b.touch([]canvas.Point{dot.Center()}, []canvas.Point{dot.Center().Add(canvas.Point{X: -30, Y: -40})})
	b.awaitScene("a drawn edge", func(s scene.Scene) bool { return s.Drawn() && s.DrawnHeight() > 0.1 })
	b.keepScreenshot("drawn")
}

func testTheWorkerExportsAModelAndAFilm(_ *testing.T, b *tab) {
	model := b.open("#1/3&rows=1", 1280, 800)
	b.press(model, "export", "purpose Cut or 3D print", "product 3D-printed tiles", "export now")
	b.awaitDownload("krinkle-1-3-t3.3mf", "3dmodel.model")

	model = b.open("#1/3&panel=journey&size=240x160", 1280, 800)
	b.press(model, "export", "purpose Film", "format apng")
	b.keepScreenshot("film")
	b.press(model, "export now")
	b.awaitDownload("krinkle-1-3-t3.apng", "fdAT")
}

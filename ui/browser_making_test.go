package ui_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// press clicks some controls in turn, in the page and in its model, which then says where the next is.
func (b *tab) press(model *app.App, ids ...string) {
	b.t.Helper()
	for _, id := range ids {
		box, ok := model.Find(id)
		if !ok {
			b.t.Fatalf("there is no %q", id)
		}
		b.drag(box.Center(), box.Center())
		if id == "export now" {
			return // or the model would write the file too
		}
		click := []widget.Event{{Press: true}, {Release: true}}
		model.Step(app.Input{Window: b.window, Scale: 1, Pointer: box.Center(), Events: click})
	}
}

func (b *tab) awaitDownload(name, sign string) {
	b.t.Helper()
	b.await("the download "+name, func() bool {
		data, _ := os.ReadFile(filepath.Join(b.downloads, name))
		return bytes.Contains(data, []byte(sign))
	})
}

func TestAFingerCarriesAndDrawsInABrowser(t *testing.T) {
	b := openSite(t)
	model := b.open("#1/3", 1280, 800)
	at := func(m, k int) canvas.Point {
		box, _ := model.FindTarget(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}})
		return box.Center()
	}
	b.touch([]canvas.Point{at(1, 3)}, []canvas.Point{at(1, 3).Lerp(at(2, 5), 0.5)})
	b.awaitScene("half way to 2/5", func(s scene.Scene) bool { return s.K == 5 && s.Morph < -0.3 && s.Morph > -0.7 })
	b.screenshot("carried")

	model = b.open("#1/3&t=4&flex=0.4&deal=gradient&vary=0.5&rows=2", 1280, 800)
	b.press(model, "style", "style tab Shape")
	dot, _ := model.Find("edge pad add 0")
	b.touch([]canvas.Point{dot.Center()}, []canvas.Point{dot.Center().Add(canvas.Point{X: -30, Y: -40})})
	b.awaitScene("a drawn edge", func(s scene.Scene) bool { return s.Drawn() && s.DrawnHeight() > 0.1 })
	b.screenshot("drawn")

	model = b.open("#1/3&rows=1", 1280, 800)
	b.press(model, "export", "purpose Cut or 3D print", "format 3mf", "export now")
	b.awaitDownload("krinkle-1-3-t3.3mf", "3dmodel.model")

	model = b.open("#1/3&panel=journey", 1280, 800)
	b.press(model, "export", "purpose Film", "format apng")
	b.screenshot("film")
	b.press(model, "export now")
	b.awaitDownload("krinkle-1-3-t3.apng", "fdAT")
}

package ui_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/chromium"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// tab is the site in a real Chromium, from a server of the test's own.
type tab struct {
	desk      // for its patience, and its model of where things are
	ctx       context.Context
	site      string
	downloads string
}

// siteFolder is built by the first test that needs it, and removed after the last.
var siteFolder string

func TestMain(m *testing.M) {
	m.Run()
	_ = os.RemoveAll(siteFolder) // which does nothing if there is none
}

func builtSite(t *testing.T) string {
	t.Helper()
	if siteFolder != "" {
		return siteFolder
	}
	site, err := os.MkdirTemp("", "site")
	if err != nil {
		t.Fatal(err)
	}
	siteFolder = site
	web := exec.Command(".ci/web", site)
	web.Dir = ".."
	out, err := web.CombinedOutput()
	if err := errors.Join(err, os.WriteFile(filepath.Join(site, "host.html"), []byte(hostPage), 0o600)); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if info, err := os.Stat(filepath.Join(site, "krinkle.wasm.gz")); err != nil || info.Size() > 5.5e6 {
		t.Errorf("the program is over 5.5 MB: %v", err)
	}
	return site
}

// serveSite returns its address.
func serveSite(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.StripPrefix("/some/path/", http.FileServer(http.Dir(builtSite(t)))))
	t.Cleanup(server.Close)
	return server.URL + "/some/path/"
}

func openSite(t *testing.T) *tab {
	t.Helper()
	b := &tab{desk: desk{t: t, scale: 1}, site: serveSite(t), downloads: t.TempDir()}
	ctx, stop := chromium.Start(context.Background())
	t.Cleanup(stop)
	b.ctx = ctx
	allow := browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow,
		DownloadPath: b.downloads}
	_, err := chromedp.Call(b.ctx, browser.SetDownloadBehavior, allow)
	b.check(err)
	return b
}

func (b *tab) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

// script runs some JavaScript as if the user had, and returns its value as text.
func (b *tab) script(code string) string {
	b.t.Helper()
	asUser := func(p *runtime.EvaluateParams) { p.UserGesture = new(true) }
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+code+")", asUser))
	b.check(err)
	return text
}

// open loads a link in a new tab of some size, and waits for its scene's picture.
func (b *tab) open(link string, width, height int64) *app.App {
	b.t.Helper()
	b.window = canvas.Rect{W: float64(width), H: float64(height)}
	b.ctx, _ = chromedp.NewContext(b.ctx)
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(width, height, chromedp.EmulateTouch),
		chromedp.Navigate(b.site+link)))
	s, _ := scene.FromLink(link)
	model := b.modelOf(s)
	want := b.paint(model)
	tiling, _ := model.Find("tiling")
	b.await("the picture of "+link, func() bool {
		got := image.NewRGBA(canvas.Around(tiling.Center(), 200, 200).Pixels(1))
		draw.Draw(got, got.Rect, b.screenshot(fmt.Sprint(width)), got.Rect.Min, draw.Src)
		return alike(got, want)
	})
	return model
}

// screenshot also leaves a file, which `go test -artifacts` keeps.
func (b *tab) screenshot(name string) image.Image {
	data, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	b.check(errors.Join(err, os.WriteFile(filepath.Join(b.t.ArtifactDir(), name+".png"), data, 0o600)))
	img, err := png.Decode(bytes.NewReader(data))
	b.check(err)
	return img
}

// awaitScene waits until the address holds a scene that passes a test.
func (b *tab) awaitScene(what string, passes func(scene.Scene) bool) (s scene.Scene) {
	b.t.Helper()
	b.await(what, func() bool {
		s, _ = scene.FromLink(b.script("location.href"))
		return passes(s)
	})
	return s
}

func (b *tab) awaitTitle(start string) {
	b.t.Helper()
	b.await("the title "+start, func() bool { return strings.HasPrefix(b.script("document.title"), start) })
}

// frames lets the program see what has happened so far.
func (b *tab) frames() {
	const two = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))"
	_, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](two, chromedp.EvalAwaitPromise))
	b.check(err)
}

func (b *tab) mouse(kind input.DispatchMouseEventType, p canvas.Point, more ...chromedp.MouseOption) {
	b.check(chromedp.Do(b.ctx, chromedp.MouseEvent(kind, p.X, p.Y, more...)))
	b.frames()
}

func (b *tab) drag(from, to canvas.Point) {
	b.mouse(input.DispatchMouseEventTypeMouseMoved, from)
	b.mouse(input.DispatchMouseEventTypeMousePressed, from, chromedp.ButtonLeft)
	b.mouse(input.DispatchMouseEventTypeMouseMoved, to, chromedp.ButtonLeft)
	b.mouse(input.DispatchMouseEventTypeMouseReleased, to, chromedp.ButtonLeft)
}

func (b *tab) key(key string) {
	b.check(chromedp.Do(b.ctx, chromedp.KeyEvent(key)))
	b.frames()
}

// touch puts fingers down, moves them, and lifts them.
func (b *tab) touch(from, to []canvas.Point) {
	kinds := []input.DispatchTouchEventType{
		input.DispatchTouchEventTypeTouchStart, input.DispatchTouchEventTypeTouchMove, input.DispatchTouchEventTypeTouchEnd,
	}
	for i, points := range [][]canvas.Point{from, to, nil} {
		event := input.DispatchTouchEventParams{Type: kinds[i], TouchPoints: []*input.TouchPoint{}}
		for id, p := range points {
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: p.X, Y: p.Y, ID: new(float64(id))})
		}
		_, err := chromedp.Call(b.ctx, input.DispatchTouchEvent, event)
		b.check(err)
	}
}

func (b *tab) tap(p canvas.Point) { b.touch([]canvas.Point{p}, []canvas.Point{p}) }

func TestInABrowser(t *testing.T) {
	b := openSite(t)
	model := b.open("#2/5&color=arms-cw", 1280, 800)
	b.key("m") // no motion, for a slow machine's sake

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
	b.screenshot("export")
	b.key("\r")
	file := filepath.Join(b.downloads, "krinkle-3-7-t5.png")
	b.await("the download", func() bool { _, err := os.Stat(file); return err == nil })
	out, err := exec.Command(build(t), "export", file, "--format", "krinkle", "-o", "-").Output()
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

	// A long export leaves the page its frames.
	b.open("#3/8&size=9000x9000", 1280, 800)
	for _, key := range []string{"e", "\r"} {
		b.key(key)
	}
	b.screenshot("exporting")
	b.key("\x1b")
	b.key("]")
	b.awaitTitle("3/8, t = 4")
	if files, _ := os.ReadDir(b.downloads); len(files) != 1 {
		t.Errorf("the page answered only after its export: %v", files)
	}
	b.check(chromedp.Do(b.ctx, chromedp.Navigate("about:blank")))

	// A phone, and a damaged link.
	model = b.open("#3/8&t=banana", 390, 844)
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
		b.screenshot(id)
	}
	others := b.script(`performance.getEntriesByType("resource").filter((r) => !r.name.startsWith("` + b.site + `"))`)
	if others != "" {
		t.Errorf("the page loaded %s", others)
	}
}

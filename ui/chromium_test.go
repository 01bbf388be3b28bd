package ui_test

import (
	"bytes"
	"context"
	"flag"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/chromium"
	"krinkle/ui/internal/widget"
)

// tab is the site in a real Chromium, from a server of the test's own.
type tab struct {
	viewport
	browser   context.Context
	ctx       context.Context // of the open tab
	closeTab  func()
	site      string
	downloads string
}

// TestInChromium runs its tests in turn in one browser. Each has a server, and so a storage, of its own.
func TestInChromium(t *testing.T) {
	t.Parallel()
	// No page lives long enough to repay the optimising compiler.
	quickCompiler := chromedp.Flag("js-flags", "--liftoff-only --wasm-lazy-validation")
	ctx, stop := chromium.Start(context.Background(), quickCompiler)
	defer stop()
	for _, c := range []struct {
		name string
		test func(*testing.T, *tab)
	}{
		{"PointerKeysAndFiles", testPointerKeysAndFiles},
		{"ALongExportLeavesThePageItsFrames", testALongExportLeavesThePageItsFrames},
		{"APhoneWithADamagedLink", testAPhoneWithADamagedLink},
		{"AFingerDragsTheSelectionAndDrawsAnEdge", testAFingerDragsTheSelectionAndDrawsAnEdge},
		{"TheWorkerExportsAModelAndAFilm", testTheWorkerExportsAModelAndAFilm},
		{"AnInlayIsOneDownload", testAnInlayIsOneDownload},
		{"TheBrowserKeepsItsKeysAndTheAddressCatchesUp", testTheBrowserKeepsItsKeysAndTheAddressCatchesUp},
		{"EmbeddedInAnotherPage", testEmbeddedInAnotherPage},
		{"ThePageZoomsPresentsAndExplainsItself", testThePageZoomsPresentsAndExplainsItself},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := &tab{viewport: viewport{t: t, scale: 1}, browser: ctx, site: serveSite(t), downloads: t.TempDir()}
			b.closeTab = func() {}
			defer func() { b.closeTab() }()
			allow := browser.SetDownloadBehaviorParams{
				Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads,
			}
			_, err := chromedp.Call(ctx, browser.SetDownloadBehavior, allow)
			b.check(err)
			c.test(t, b)
		})
	}
}

// newTab replaces the open tab. The user prefers reduced motion, as software WebGL makes each frame dear.
func (b *tab) newTab() {
	b.t.Helper()
	b.closeTab()
	b.ctx, b.closeTab = chromedp.NewContext(b.browser)
	reduced := []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}}
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: reduced})
	b.check(err)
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
	b.newTab()
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(width, height, chromedp.EmulateTouch),
		chromedp.Navigate(b.site+link)))
	s, _ := scene.FromLink(link)
	model := b.modelOf(s)
	want := b.paint(model)
	tiling, _ := model.Find("tiling")
	b.await("the program", func() bool { return b.script(`document.getElementById("scene").textContent`) != "" })
	middle := canvas.Around(tiling.Center(), 200, 200)
	b.await("the picture of "+link, func() bool { return alike(b.screen(middle), want) })
	return model
}

func (b *tab) capture() []byte {
	b.t.Helper()
	shot, err := chromedp.Call(b.ctx, page.CaptureScreenshot, page.CaptureScreenshotParams{OptimizeForSpeed: new(true)})
	b.check(err)
	return shot.Data
}

func (b *tab) screen(box canvas.Rect) *image.RGBA {
	b.t.Helper()
	img, err := png.Decode(bytes.NewReader(b.capture()))
	b.check(err)
	part := image.NewRGBA(box.Pixels(b.scale))
	draw.Draw(part, part.Rect, img, part.Rect.Min, draw.Src)
	return part
}

// keepScreenshot saves a picture for people to look at, under `go test -artifacts`.
func (b *tab) keepScreenshot(name string) {
	b.t.Helper()
	if flag.Lookup("test.artifacts").Value.String() == "true" {
		b.check(os.WriteFile(filepath.Join(b.t.ArtifactDir(), name+".png"), b.capture(), 0o600))
	}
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
	for range 2 * len(from) { // the program takes a frame for each landing and lifting, and for the motion
		b.frames()
	}
}

func (b *tab) tap(p canvas.Point) { b.touch([]canvas.Point{p}, []canvas.Point{p}) }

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

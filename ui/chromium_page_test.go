package ui_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// spoken returns the words that the frame has for a screen reader, in one place.
func (b *tab) spoken(id string) string {
	return b.script(`frames[0].document.getElementById("` + id + `")?.textContent`)
}

func (b *tab) awaitSpoken(id, words string) {
	b.t.Helper()
	b.await("the words "+words, func() bool { return strings.Contains(b.spoken(id), words) })
}

func testEmbeddedInAnotherPage(t *testing.T, b *tab) {
	b.newTab()
	b.window = frameBox
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(1100, 700), chromedp.Navigate(b.site+"host.html")))
	b.awaitSpoken("scene", "9 counter-clockwise arms")
	model := b.modelOf(scene.Window())
	tiling, _ := model.Find("tiling")
	steps := b.script("history.length")

	// With no click, and so no focus, the arm under the pointer lights up.
	picture := func() string { return string(b.screen(canvas.Around(tiling.Center(), 200, 200)).Pix) }
	var unlit string
	b.await("a picture at rest", func() bool {
		before := unlit
		unlit = picture()
		return unlit == before && unlit[0] != 0
	})
	b.mouse(input.DispatchMouseEventTypeMouseMoved, tiling.Center().Add(canvas.Point{X: 30}))
	b.await("a lit arm", func() bool { return picture() != unlit })

	b.drag(tiling.Center(), canvas.Point{X: 1050, Y: 650})
	b.awaitTitle("host #3/8&center=")
	b.key("]")
	b.awaitSpoken("scene", "3/8, t = 4")
	if now := b.script("history.length"); now != steps {
		t.Errorf("the host's history has grown from %s to %s", steps, now)
	}

	b.key("s")
	b.awaitSpoken("notice", "nothing was saved")
	refusal := b.script(`void frames[0].krinkle.copy("x").catch((error) => window.refusal = error.message)`)
	b.await("the clipboard's refusal", func() bool {
		refusal = b.script("window.refusal")
		return strings.Contains(refusal, "the page that holds Krinkle, refused")
	})

	tabs := 0
	for ; b.script("document.activeElement.id") != "after"; tabs++ {
		if tabs > 100 {
			t.Fatal("Tab never leaves")
		}
		b.key("\t")
	}
	if tabs < 5 {
		t.Errorf("Tab left after %d controls", tabs)
	}
}

func testThePageZoomsPresentsAndExplainsItself(t *testing.T, b *tab) {
	model := b.open("#3/8", 900, 600)
	if got := b.script(`document.querySelector("canvas").dispatchEvent(
		new KeyboardEvent("keydown", {key: "+", ctrlKey: true, bubbles: true, cancelable: true}))`); got != "true" {
		t.Error("Ctrl and + does not reach the browser")
	}

	// A zoom to 150 % leaves fewer points, each of more pixels.
	b.window, b.scale = canvas.Rect{W: 600, H: 400}, 1.5
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(600, 400, chromedp.EmulateScale(1.5), chromedp.EmulateTouch)))
	model = b.modelOf(model.Scene())
	want := b.paint(model)
	b.await("a sharp picture", func() bool { return alike(b.screen(b.window), want) })
	button, _ := model.Find("zoom in")
	b.drag(button.Center(), button.Center())
	b.awaitScene("a click in the right place", func(s scene.Scene) bool { return s.Span != 0 })

	view := func(want scene.View) {
		t.Helper()
		b.awaitScene("the view "+string(want), func(s scene.Scene) bool { return s.View == want })
	}
	b.key("p")
	b.await("a full screen", func() bool { return b.script("document.fullscreenElement") != "null" })
	view(scene.Tiling)
	b.script("document.exitFullscreen()")
	view(scene.Overview)

	// As on an iPhone.
	b.script("delete Element.prototype.requestFullscreen, delete Element.prototype.webkitRequestFullscreen")
	b.key("p")
	view(scene.Tiling)
	b.tap(canvas.Point{X: b.window.W - 22, Y: 18})
	view(scene.Overview)

	// As in WebKit, whose zoom shows only in the thinnest border.
	b.script(`document.getElementById("hairline").style.zoom = 2`)
	b.await("two pixels to a point", func() bool { return b.script(`document.querySelector("canvas").width`) == "1200" })

	b.script(`fetch(document.querySelector("[property='og:image']").content).then((r) => window.found = r.ok)`)
	b.await("the preview for links", func() bool { return b.script("window.found") == "true" })
	b.check(chromedp.Do(b.ctx, chromedp.Navigate("file://"+filepath.Join(built(t, site), "index.html"))))
	b.await("advice", func() bool { return strings.Contains(b.script("document.body.innerText"), "web server") })
}

func TestTheDownloadIsSmall(t *testing.T) {
	t.Parallel()
	info, err := os.Stat(filepath.Join(built(t, site), "krinkle.wasm.gz"))
	if err != nil {
		t.Fatal(err)
	}
	if info.Size() > 5.5e6 {
		t.Errorf("the program is %d bytes, which is over 5.5 MB", info.Size())
	}
}

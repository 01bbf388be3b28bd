package ui_test

import (
	"archive/zip"
	"fmt"
	"io/fs"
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

	b.key("t")
	b.awaitSpoken("story", "Tour, stop 1 of 6")
	b.key("\x1b")
	b.awaitSpoken("scene", "3/8, t = 4")

	b.key("s")
	b.awaitSpoken("notice", "nothing was saved")

	// The frame may not write to the clipboard, so the text is shown, and the page's own button copies it.
	b.key("c")
	const field = `frames[0].document.querySelector("dialog[open] textarea")`
	b.await("the link, selected", func() bool {
		return strings.Contains(b.script(field+"?.value.slice(0, "+field+".selectionEnd)"), "#3/8&t=4")
	})
	b.script(`frames[0].addEventListener("copy", (event) => window.copied = event.target.value)`)
	b.script(`frames[0].document.getElementById("copy-now").click()`)
	b.await("the copy", func() bool { return strings.Contains(b.script("window.copied"), "#3/8&t=4") })
	b.await("the dialog close", func() bool { return b.script("frames[0].document.activeElement.tagName") == "CANVAS" })
	b.key("\x1b")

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

	// A presentation has no toolbar, and so no field for the fraction.
	field, _ := model.Find("fraction")
	toolbar := b.screen(field)
	presents := func(want bool) {
		t.Helper()
		b.await(fmt.Sprint("presenting ", want), func() bool { return alike(b.screen(field), toolbar) != want })
	}
	b.key("p")
	b.await("a full screen", func() bool { return b.script("document.fullscreenElement") != "null" })
	presents(true)
	b.script("document.exitFullscreen()")
	presents(false)

	// As on an iPhone.
	b.script("delete Element.prototype.requestFullscreen, delete Element.prototype.webkitRequestFullscreen")
	b.key("p")
	presents(true)
	b.tap(canvas.Point{X: b.window.W - 22, Y: 18})
	presents(false)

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
	text, err := os.ReadFile(filepath.Join(built(t, site), "licenses.txt"))
	if !strings.Contains(string(text), "Apache") {
		t.Errorf("the licences are not beside the program: %v", err)
	}
	info, err := os.Stat(filepath.Join(built(t, site), "krinkle.wasm.gz"))
	if err != nil {
		t.Fatal(err)
	}
	if info.Size() > 5.7e6 {
		t.Errorf("the program is %d bytes, which is over 5.7 MB", info.Size())
	}
}

func testAnInlayIsOneDownload(t *testing.T, b *tab) {
	const palette = "100-200-300-400-500-600-700-800-900-a00-b00-c00"
	model := b.open("#1/3&t=12&deal=order&palette="+palette, 1280, 800)
	b.press(model, "export", "purpose Cut or 3D print", "product Inlay", "colour count All", "export now")
	var archive *zip.ReadCloser
	b.await("the ZIP", func() bool {
		archive, _ = zip.OpenReader(filepath.Join(b.downloads, "krinkle-1-3-t12.zip"))
		return archive != nil
	})
	defer func() { b.check(archive.Close()) }()
	for _, file := range archive.File {
		text, err := fs.ReadFile(archive, file.Name)
		if err != nil || !strings.HasSuffix(string(text), "</svg>\n") {
			t.Errorf("%s is not whole: %v", file.Name, err)
		}
	}
	if files, _ := os.ReadDir(b.downloads); len(archive.File) != 13 || len(files) != 1 {
		t.Errorf("%d downloads hold %d files, want 12 sheets and a map in one", len(files), len(archive.File))
	}
}

func testTheBrowserKeepsItsKeysAndTheAddressCatchesUp(t *testing.T, b *tab) {
	b.open("#3/8", 900, 600)
	for keys, want := range map[string]string{
		`key: "ArrowLeft", code: "ArrowLeft", metaKey: true`:    "true",
		`key: "f", code: "KeyF", metaKey: true`:                 "true",
		`key: "Tab", code: "Tab", ctrlKey: true`:                "true",
		`key: "C", code: "KeyC", ctrlKey: true, shiftKey: true`: "true",
		`key: "z", code: "KeyZ", metaKey: true`:                 "false",
		`key: "я", code: "KeyZ", ctrlKey: true`:                 "false",
	} {
		press := `new KeyboardEvent("keydown", {` + keys + `, bubbles: true, cancelable: true})`
		if got := b.script(`document.querySelector("canvas").dispatchEvent(` + press + `)`); got != want {
			t.Errorf("the browser gets {%s}: %s, want %s", keys, got, want)
		}
	}
	// Z has typed two letters with no release between. If the next key came in the same frame, the program would take
	// the second letter for that key's.
	b.frames()

	// As in Safari, after too many changes.
	b.script(`history.pushState = history.replaceState = () => { window.refused = true; throw new Error("too many") }`)
	b.key("]")
	b.awaitTitle("3/8, t = 4")
	b.await("a refusal", func() bool { return b.script("window.refused") == "true" })
	b.script("delete history.pushState, delete history.replaceState")
	b.awaitScene("the address catch up", func(s scene.Scene) bool { return s.T == 4 })
	b.script("history.back()")
	b.awaitTitle("3/8, t = 3")

	b.script(`(() => { const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", "5/13")
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true})) })()`)
	b.awaitTitle("5/13")
}

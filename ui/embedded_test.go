package ui_test

import (
	"fmt"
	"image"
	"image/draw"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// hostPage holds the explorer in a frame of 900 × 600 at its corner. Its title tells the frame's address.
const hostPage = `<!DOCTYPE html><title>host</title><body style="margin: 0">
<iframe src="./#3/8" width="900" height="600" style="border: 0; display: block" allow="clipboard-write 'none'"
  sandbox="allow-scripts allow-same-origin"></iframe><button id="after">after</button>
<script>setInterval(() => document.title = "host " + frames[0].location.hash, 50)</script>`

var frameBox = canvas.Rect{W: 900, H: 600}

// spoken returns the words that the frame has for a screen reader, in one place.
func (b *tab) spoken(id string) string {
	return b.script(`frames[0].document.getElementById("` + id + `")?.textContent`)
}

func (b *tab) awaitSpoken(id, words string) {
	b.t.Helper()
	b.await("the words "+words, func() bool { return strings.Contains(b.spoken(id), words) })
}

func TestEmbeddedInAnotherPage(t *testing.T) {
	b := openSite(t)
	b.window = frameBox
	b.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(1100, 700), chromedp.Navigate(b.site+"host.html")))
	b.awaitSpoken("scene", "9 counter-clockwise arms")
	model := b.modelOf(scene.Window())
	tiling, _ := model.Find("tiling")
	steps := b.script("history.length")

	// With no click, and so no focus, the arm under the pointer lights up.
	picture := func() string {
		got := image.NewRGBA(canvas.Around(tiling.Center(), 200, 200).Pixels(1))
		draw.Draw(got, got.Rect, b.screenshot("embedded"), got.Rect.Min, draw.Src)
		return string(got.Pix)
	}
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
	b.key("m")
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

func TestThePageZoomsPresentsAndExplainsItself(t *testing.T) {
	b := openSite(t)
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
	b.await("a sharp picture", func() bool {
		got := image.NewRGBA(b.window.Pixels(b.scale))
		draw.Draw(got, got.Rect, b.screenshot("zoomed"), image.Point{}, draw.Src)
		return alike(got, want)
	})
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
	b.check(chromedp.Do(b.ctx, chromedp.Navigate("file://"+filepath.Join(builtSite(t), "index.html"))))
	b.await("advice", func() bool { return strings.Contains(b.script("document.body.innerText"), "web server") })
}

// firefoxSettings let it start with no questions, draw with no GPU, and find no other host.
const firefoxSettings = `user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("webgl.force-enabled", true);
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.shell.checkDefaultBrowser", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("termsofuse.bypassNotification", true);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
`

func TestInFirefox(t *testing.T) {
	site, d := serveSite(t), newDesk(t, 1)
	if err := os.WriteFile(filepath.Join(d.home, "user.js"), []byte(firefoxSettings), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, words := range [][]string{{"openbox"}, {"firefox-esr", "--kiosk", "--profile", d.home, site + "host.html"}} {
		cmd := d.display.Command(words[0], words[1:]...)
		cmd.Env = append(cmd.Env, "HOME="+d.home, "XDG_CACHE_HOME="+d.home)
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() {
			_ = cmd.Process.Signal(os.Interrupt)
			_ = cmd.Wait() // which reports the signal
		})
	}
	awaitTitle := func(start string) {
		t.Helper()
		d.await("the title "+start, func() bool {
			return d.display.Command("xdotool", "search", "--name", start).Run() == nil
		})
	}
	d.window = frameBox
	model := d.modelOf(scene.Window())
	tiling, _ := model.Find("tiling")
	d.awaitPicture("the tiling", model, canvas.Around(tiling.Center(), 200, 200))

	// A drag that ends outside the frame.
	from := tiling.Center()
	d.do(fmt.Sprintf("mousemove %.0f %.0f sleep 0.5 mousedown 1 sleep 0.5 mousemove 880 400 sleep 0.5", from.X, from.Y))
	d.do("mousemove 1100 700 sleep 0.5 mouseup 1")
	awaitTitle("host #3/8&center=")
	d.do("key Right")
	awaitTitle("host #5/13")
}

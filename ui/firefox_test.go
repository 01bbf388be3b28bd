package ui_test

import (
	"os"
	"path/filepath"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// firefoxSettings let it pattern with no questions, draw with no GPU, and find no other host.
// They also spare it animations, spare processes, and a second, optimising compilation of the whole program.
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
user_pref("ui.prefersReducedMotion", 1);
user_pref("javascript.options.wasm_optimizingjit", false);
user_pref("dom.ipc.processPrelaunch.enabled", false);
user_pref("browser.newtabpage.enabled", false);
user_pref("browser.newtab.preload", false);
`

func TestInFirefox(t *testing.T) {
	t.Parallel()
	address, d := serveSite(t), newDesktop(t, 1)
	d.check(os.WriteFile(filepath.Join(d.home, "user.js"), []byte(firefoxSettings), 0o600))
	d.startWindowManager()
	d.runBeside("firefox-esr", "--kiosk", "--profile", d.home, address+"host.html")
	awaitTitle := func(pattern string) {
		t.Helper()
		d.await("the title "+pattern, func() bool {
			return d.display.Command("xdotool", "search", "--name", pattern).Run() == nil
		})
	}
	d.window = frameBox
	model := d.modelOf(scene.Window())
	tiling, _ := model.Find("tiling")
	d.awaitPicture("the tiling", model, canvas.Around(tiling.Center(), 200, 200))

	// A drag that ends outside the frame.
	d.move(tiling.Center())
	awaitTitle("after mousemove")
	d.do("mousedown 1")
	awaitTitle("after mousedown")
	d.do("mousemove 880 400")
	awaitTitle("after mousemove 880")
	d.do("mousemove 1100 700")
	awaitTitle("after mousemove 1100")
	d.do("mouseup 1")
	awaitTitle("host #3/8&center=")
	d.do("key Right")
	awaitTitle("host #5/13")
}

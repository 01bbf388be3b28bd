package ui

import (
	"context"
	"math/rand/v2"
	"strings"
	"syscall/js"

	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/work"
)

// RunInBrowser shows the scene of the page's address, for as long as the page is open.
// In a worker of that page, it makes the page's exports instead.
func RunInBrowser() error {
	if js.Global().Get("WorkerGlobalScope").Truthy() {
		platform.ServeExports()
	}
	browser := platform.NewBrowser()
	start, link := startScene(browser), js.Global().Get("location").Get("hash").String()
	var errLink error
	if len(link) > 1 {
		start, errLink = scene.FromLink(link)
	}
	noMotion := js.Global().Call("matchMedia", "(prefers-reduced-motion: reduce)").Get("matches").Bool()
	options := app.Options{Platform: browser, Still: noMotion, Seed: rand.Uint64(), PrefersDark: platform.PrefersDark}
	options.PreferredDeal = len(link) <= 1
	options.Mac = strings.HasPrefix(js.Global().Get("navigator").Get("platform").String(), "Mac")
	a := app.New(firstVersion(browser, start), options)
	if errLink != nil {
		a.Complain(errLink)
	}
	browser.Show(start, a.Title(), false)
	return window.New(context.Background(), a).Run()
}

// firstVersion returns the document of the address's scene. The address holds no export settings, so after a reload
// they come from recent work.
func firstVersion(browser *platform.Browser, s scene.Scene) work.Version {
	if latest, _ := files.RecentWork(browser, 1); latest != nil && latest[0].Document.Scene == s {
		return latest[0].Version()
	}
	return work.Of(s)
}

package ui

import (
	"context"
	"math/rand/v2"
	"syscall/js"

	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/window"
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
	a := app.New(start, app.Options{Platform: browser, Still: noMotion, Seed: rand.Uint64()})
	if errLink != nil {
		a.Complain(errLink)
	}
	browser.Show(start, false)
	return window.New(context.Background(), a).Run()
}

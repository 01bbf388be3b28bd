package ui

import (
	"math/rand/v2"
	"syscall/js"

	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/window"
)

// RunInBrowser shows the scene of the page's address, for as long as the page is open.
// In a worker of that page, it makes the page's exports instead.
func RunInBrowser() error {
	if js.Global().Get("WorkerGlobalScope").Truthy() {
		platform.ServeExports()
	}
	browser := platform.NewBrowser()
	text, _ := browser.Preferences() // the explorer deals with any that cannot be read
	preferred, _ := preferences.Parse(text)
	start, link := preferred.Dress(scene.Window()), js.Global().Get("location").Get("hash").String()
	var damage error
	if len(link) > 1 {
		start, damage = scene.FromLink(link)
	}
	still := js.Global().Call("matchMedia", "(prefers-reduced-motion: reduce)").Get("matches").Bool()
	a := app.New(start, app.Options{Platform: browser, Still: still, Seed: rand.Uint64()})
	if damage != nil {
		a.Complain(damage)
	}
	browser.Show(start, false)
	return window.New(browser.Ended(), a).Run()
}

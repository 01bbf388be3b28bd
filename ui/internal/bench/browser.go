//go:build linux

package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"time"

	"github.com/chromedp/chromedp"

	"krinkle/ui/internal/chromium"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
)

// morphed is what the program in the folder morph prints.
type morphed struct {
	own     float64
	blurred int
}

func parseMorphed(text string) (m morphed) {
	_, err := fmt.Sscanf(text, "morph: %g %d", &m.own, &m.blurred)
	check(err)
	return m
}

const morphRow = "own work in a morph of 3/8, Chromium against one core"

// serve builds a site of a program and serves it, until stop is called.
func serve(program string) (address string, stop func()) {
	site := must(os.MkdirTemp("", "site"))
	check(exec.Command(".ci/web", site, program).Run())
	server := httptest.NewServer(http.FileServer(http.Dir(site)))
	return server.URL, func() {
		server.Close()
		check(os.RemoveAll(site))
	}
}

func measureBrowser(display *xvfb.Server) {
	const name = morphRow
	if !wanted(name) {
		return
	}
	address, stop := serve("./ui/internal/bench/morph")
	defer stop()
	// The machine's speed drifts, so the two take turns.
	var browser, desktop []float64
	blurred := 0
	for range browserTurns() {
		program := display.Command(*morph)
		program.Env = append(program.Env, "KRINKLE_RENDERER=cpu")
		there, here := morphInChromium(address), parseMorphed(string(must(program.Output())))
		browser, desktop = append(browser, there.own), append(desktop, here.own)
		blurred += there.blurred + here.blurred
	}
	r := row{name: name, value: percentile(browser, 0.5), base: percentile(desktop, 0.5), unit: "ms", target: 3}
	r.blurred = blurred
	r.print()
}

func morphInChromium(address string) morphed {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	ctx, stop := chromium.Start(ctx)
	defer stop()
	check(chromedp.Do(ctx, chromedp.EmulateViewport(window.Width, window.Height), chromedp.Navigate(address)))
	const printed = `new Promise((done) => { console.log = (line) => line.startsWith("morph:") && done(line) })`
	return parseMorphed(must(chromedp.Run(ctx, chromedp.Evaluate[string](printed, chromedp.EvalAwaitPromise))))
}

func browserTurns() int {
	if *all {
		return 3
	}
	return 1
}

//go:build linux

package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"github.com/chromedp/chromedp"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/chromium"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
)

const (
	morphRow       = "own work in a morph of 3/8, Chromium against one core"
	longestTaskRow = "longest task in the page, over 4 exports"
)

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
	if !wanted(morphRow) {
		return
	}
	address, stop := serve("./ui/internal/bench/morph")
	defer stop()
	rounds := 1
	if *all {
		rounds = 3
	}
	// The machine's speed drifts, so the browser and the desktop take turns.
	var browser, desktop []timing
	for range rounds {
		program := display.Command(*morph)
		program.Env = append(program.Env, "KRINKLE_RENDERER=cpu")
		browser = append(browser, parseMorph(morphInChromium(address)))
		desktop = append(desktop, parseMorph(string(must(program.Output()))))
	}
	figure, base := percentileFrame(browser, 0.5), percentileFrame(desktop, 0.5)
	figure.coarse += base.coarse
	reportTiming(morphRow, figure, base.all, "ms", 3)
}

// parseMorph reads the line that the program in the folder morph prints.
func parseMorph(line string) (t timing) {
	_, err := fmt.Sscanf(line, "morph: %g %d", &t.all, &t.coarse)
	check(err)
	return t
}

func morphInChromium(address string) (line string) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	ctx, stop := chromium.Start(ctx)
	defer stop()
	check(chromedp.Do(ctx, chromedp.EmulateViewport(window.Width, window.Height), chromedp.Navigate(address)))
	const printed = `new Promise((done) => { console.log = (line) => line.startsWith("morph:") && done(line) })`
	return must(chromedp.Run(ctx, chromedp.Evaluate[string](printed, chromedp.EvalAwaitPromise)))
}

// watchTasks is a script that records the longest task on the page's thread, and the longest time that the Go program
// ran without a break. It also replaces downloads with a counter.
const watchTasks = `
	window.longest = 0; window.own = 0; window.saved = 0;
	const resume = Go.prototype._resume;
	Go.prototype._resume = function () {
		const start = performance.now();
		resume.call(this);
		own = Math.max(own, performance.now() - start);
	};
	new PerformanceObserver((list) => list.getEntries().forEach((task) => longest = Math.max(longest, task.duration)))
		.observe({type: "longtask"});
	krinkle.download = () => saved++; ""`

// measureLongestTask types heavy exports into the real page. Chromium reports only tasks of over 50 ms.
func measureLongestTask() {
	if !wanted(longestTaskRow) {
		return
	}
	address, stopServing := serve("./cmd/krinkle-web")
	defer stopServing()
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	ctx, stop := chromium.Start(ctx)
	defer stop()
	var longest timing
	for link, steps := range map[string]string{
		"#1/3&edge=jigsaw":     "purpose Cut or 3D print,sheet=600x400,pieces=500",
		"#1/3&edge=arc":        "purpose Cut or 3D print,product 3D-printed tiles,sheet=300x200,gap=0.3",
		"#3/8&span=400":        "size=3000x3000",
		"#13/34&panel=journey": "purpose Film,frames=6",
	} {
		t := longestTask(ctx, address, link, strings.Split("export,"+steps+",export now", ","))
		longest = timing{all: max(longest.all, t.all), own: max(longest.own, t.own)}
	}
	reportTiming(longestTaskRow, longest, 200, "ms", 1)
}

// longestTask clicks some controls in turn, typing any text that follows an "=", and waits for a download.
func longestTask(ctx context.Context, address, link string, steps []string) timing {
	ctx, closeTab := chromedp.NewContext(ctx)
	defer closeTab()
	script := func(code string) string {
		return must(chromedp.Run(ctx, chromedp.Evaluate[string]("String(eval("+strconv.Quote(code)+"))")))
	}
	check(chromedp.Do(ctx, chromedp.EmulateViewport(window.Width, window.Height), chromedp.Navigate(address+"/"+link)))
	await(func() bool { return script(`document.getElementById("scene").textContent`) != "" })
	time.Sleep(time.Second)
	script(watchTasks)
	// A model of the window, with no display, says where each control is.
	model := newApp(must(scene.FromLink(link)))
	defer model.Close()
	in := app.Input{Window: canvas.Rect{W: window.Width, H: window.Height}, Scale: 1}
	model.Step(in)
	for i, step := range steps {
		id, text, _ := strings.Cut(step, "=")
		box, ok := model.Find(id)
		if !ok {
			panic(id + " does not show")
		}
		check(chromedp.Do(ctx, chromedp.MouseClickXY(box.Center().X, box.Center().Y)))
		time.Sleep(300 * time.Millisecond)
		in.Pointer, in.Events = box.Center(), append([]widget.Event{{Press: true}, {Release: true}}, typed(text)...)
		for _, key := range text {
			check(chromedp.Do(ctx, chromedp.KeyEvent(string(key))))
			time.Sleep(150 * time.Millisecond)
		}
		if i < len(steps)-1 { // The model skips the last step, which would make it write the file too.
			model.Step(in)
		}
	}
	for script("saved") == "0" {
		time.Sleep(100 * time.Millisecond)
	}
	return timing{all: parseFloat(script("longest")), own: parseFloat(script("own"))}
}

//go:build linux

// Bench prints each figure of docs/performance.md beside its baseline, measured
// in the same run. `make bench` runs it; it needs Linux, Xvfb, Chromium, cairo and rsvg-convert.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"krinkle/render/scene"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
)

var (
	krinkle  = flag.String("krinkle", "bin/krinkle", "the program to measure")
	empty    = flag.String("empty", "bin/empty", "the empty Ebitengine program")
	morph    = flag.String("morph", "bin/morph", "the program that drags a morph")
	only     = flag.String("only", "", "run only the work whose name matches this regular expression")
	all      = flag.Bool("all", false, "measure every row, and not only the headline rows")
	profile  = flag.String("profile", "", "write a CPU profile of the window to this file")
	enlarge  = flag.Int("enlarge", 1, "with -window, multiply its width and height by this")
	inWindow = flag.Bool("window", false, "measure only the window, on this display")
)

func must[T float64 | []byte | string | *xvfb.Server | *os.File | scene.Scene](value T, err error) T {
	check(err)
	return value
}

// check panics, so that deferred clean-up runs.
func check(err error) {
	if err != nil {
		log.Panic(err)
	}
}

// defaultRows names the rows that are measured by default.
var defaultRows = []string{
	"panning 3/8, 1e2 tiles", "panning 3/8, 1e9 tiles, far out", "panning 377/987, 1e2 tiles",
	"zooming 3/8, 1e2 tiles", "zooming 3/8, 1e9 tiles, far out", "zooming 377/987, 1e2 tiles",
	"morphing 3/8", "morphing 13/34", "morphing 37/100",
	"morphing 13/34 spiral=true",
	"morphing 3/8 edge=jigsaw", "morphing 13/34 edge=jigsaw", "morphing 37/100 edge=jigsaw",
	"dragging t of 3/8", "dragging t of 13/34", "dragging t of 37/100",
	"dragging a point of 13/34 edge=jigsaw", "flexing 13/34 t=4", "journey to 13/34", "dragging 1/2 to 5/13 and back",
	firstFrameRow, morphRow, longestTaskRow, "one picture of 3/8", "one picture of 37/100 morph=0.5", launchRow,
	posterRow,
}

func wanted(name string) bool {
	if *only != "" {
		return regexp.MustCompile(*only).MatchString(name)
	}
	return *all || slices.Contains(defaultRows, name)
}

// report prints one row of the table, from a figure and its baseline.
func report(name string, value, base float64, unit string, target float64) {
	reportTiming(name, timing{all: value}, base, unit, target)
}

// reportTiming prints a row with Krinkle's own work.
func reportTiming(name string, t timing, base float64, unit string, target float64) {
	var own string
	if t.own > 0 {
		own = fmt.Sprintf("%.1f ms", t.own)
	}
	printRow(name, fmt.Sprintf("%.2f %s", t.all, unit), own, fmt.Sprintf("%.2f %s", base, unit),
		fmt.Sprintf("%.2f×", t.all/base), verdict(t, base, target))
}

// verdict judges a figure. Unless the target is 0, its ratio to its baseline must be at most the target, and no frame
// may have been coarse.
func verdict(t timing, base, target float64) string {
	switch {
	case target == 0:
		return ""
	case t.coarse > 0:
		return fmt.Sprintf("≤ %g× MISSED: %d frames were coarse", target, t.coarse)
	case t.all/base > target:
		return fmt.Sprintf("≤ %g× MISSED", target)
	}
	return fmt.Sprintf("≤ %g× met", target)
}

func printRow(name, figure, own, base, ratio, verdict string) {
	fmt.Printf("| %-56s | %14s | %14s | %14s | %12s | %s |\n", name, figure, own, base, ratio, verdict)
}

func percentile(values []float64, p float64) float64 {
	return slices.Sorted(slices.Values(values))[min(len(values)-1, int(p*float64(len(values))))]
}

func median(values []float64) float64 { return percentile(values, 0.5) }

func millisecondsSince(start time.Time) float64 { return 1000 * time.Since(start).Seconds() }

func parseFloat(text string) float64 { return must(strconv.ParseFloat(strings.TrimSpace(text), 64)) }

func sceneOf(words string) scene.Scene { return must(scene.Default().WithWords(words)) }

func main() {
	flag.Parse()
	if *inWindow {
		measureWindow()
		return
	}
	fmt.Println("Two figures in a cell are the median and the 95th percentile. The target is for the second.")
	fmt.Println("| work | Krinkle | own work | baseline | ratio | target |\n|---|---:|---:|---:|---:|---|")
	measureOnDisplay(1)
	if *all || *only != "" {
		measureOnDisplay(2)
	}
	display := must(xvfb.Start(window.Width, window.Height))
	defer display.Stop()
	measureProcess(display)
	measureExports() // This runs while the process is still small, since a child's peak memory starts at its parent's.
	measureBrowser(display)
	measureLongestTask()
	measurePictures()
	measureListing()
}

// measureOnDisplay measures the window in a process of its own, on a screen that it fills.
func measureOnDisplay(enlarge int) {
	display := must(xvfb.Start(enlarge*window.Width, enlarge*window.Height))
	defer display.Stop()
	args := append(os.Args[1:], "-window", "-enlarge", strconv.Itoa(enlarge))
	process := display.Command(must(os.Executable()), args...)
	process.Stdout, process.Stderr = os.Stdout, os.Stderr
	check(process.Run())
}

//go:build linux

// Bench prints each figure of docs/performance.md beside its baseline, measured
// in the same run. `make bench` runs it; it needs Linux, Xvfb and rsvg-convert.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"

	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
)

var (
	krinkle  = flag.String("krinkle", "bin/krinkle", "the program to measure")
	empty    = flag.String("empty", "bin/empty", "the empty Ebitengine program")
	only     = flag.String("only", "", "run only the work whose name holds this")
	profile  = flag.String("profile", "", "write a CPU profile of the window to this file")
	enlarge  = flag.Int("enlarge", 1, "with -window, multiply its width and height by this")
	inWindow = flag.Bool("window", false, "measure only the window, on this display")
)

func must[T float64 | []byte | string | *xvfb.Server | *os.File](value T, err error) T {
	check(err)
	return value
}

// check panics, so that deferred clean-up runs.
func check(err error) {
	if err != nil {
		log.Panic(err)
	}
}

func wanted(name string) bool { return strings.Contains(name, *only) }

func report(name string, value, base float64, unit string, target float64) {
	printRow(name, value, base, unit, target, "")
}

// printRow prints one row. The ratio should be at most the target, if there is one.
func printRow(name string, value, base float64, unit string, target float64, own string) {
	verdict := ""
	if ratio := value / base; target > 0 && ratio <= target {
		verdict = fmt.Sprintf("≤ %g× met", target)
	} else if target > 0 {
		verdict = fmt.Sprintf("≤ %g× MISSED", target)
	}
	fmt.Printf("| %-56s | %7.1f %s | %8s | %7.1f %s | %6.2f× | %s |\n", name, value, unit, own, base, unit, value/base,
		verdict)
}

func percentile(values []float64, p float64) float64 {
	return slices.Sorted(slices.Values(values))[min(len(values)-1, int(p*float64(len(values))))]
}

func main() {
	flag.Parse()
	if *inWindow {
		measureWindow()
		return
	}
	fmt.Println("| work | Krinkle | own work | baseline | ratio | target |\n|---|---:|---:|---:|---:|---|")
	measureOnDisplay(1)
	measureOnDisplay(2)
	display := must(xvfb.Start(window.Width, window.Height))
	defer display.Stop()
	measureProcess(display)
	measureExports()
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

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
	"strings"

	"krinkle/ui/internal/xvfb"
)

var (
	krinkle  = flag.String("krinkle", "bin/krinkle", "the program to measure")
	empty    = flag.String("empty", "bin/empty", "the empty Ebitengine program")
	only     = flag.String("only", "", "run only the work whose name holds this")
	profile  = flag.String("profile", "", "write a CPU profile of the window to this file")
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

// report prints one row. The ratio should be at most the target, if there is one.
func report(name string, value, base float64, unit string, target float64) {
	verdict := ""
	if ratio := value / base; target > 0 && ratio <= target {
		verdict = fmt.Sprintf("≤ %g× met", target)
	} else if target > 0 {
		verdict = fmt.Sprintf("≤ %g× MISSED", target)
	}
	fmt.Printf("| %-52s | %7.1f %s | %7.1f %s | %6.2f× | %s |\n", name, value, unit, base, unit, value/base, verdict)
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
	display := must(xvfb.Start(1280, 800))
	defer display.Stop()
	fmt.Println("| work | Krinkle | baseline | ratio | target |\n|---|---:|---:|---:|---|")
	window := display.Command(must(os.Executable()), append(os.Args[1:], "-window")...)
	window.Stdout, window.Stderr = os.Stdout, os.Stderr
	check(window.Run())
	measureProcess(display)
	measureExports()
	measureListing()
}

//go:build linux

package main

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"

	"krinkle/engine"
	"krinkle/render/scene"
)

// timeCommand runs a command several times, and returns its median milliseconds and its peak megabytes.
func timeCommand(times int, name string, args ...string) (milliseconds, megabytes float64) {
	var all []float64
	for range times {
		cmd, start := exec.Command(name, args...), time.Now()
		check(cmd.Run())
		all = append(all, millisecondsSince(start))
		megabytes = float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
	}
	return median(all), megabytes
}

const posterRow = "4096² PNG of 1e5 tiles, against rsvg-convert"

func measureExports() {
	folder := must(os.MkdirTemp("", "bench"))
	defer func() { check(os.RemoveAll(folder)) }()
	export := func(times int, tiles float64, side int, file string) (float64, float64) {
		flags := fmt.Sprintf("export --force --size %dx%[1]d --span %.1f -o", side, spanFor(scene.Default(), tiles, 1))
		return timeCommand(times, *krinkle, append(strings.Fields(flags), filepath.Join(folder, file))...)
	}
	if wanted(posterRow) {
		ours, _ := export(5, 1e5, 4096, "a.png")
		export(1, 1e5, 4096, "a.svg")
		theirs, _ := timeCommand(1, "rsvg-convert", "--unlimited", "-o", filepath.Join(folder, "b.png"),
			filepath.Join(folder, "a.svg"))
		report(posterRow, ours, theirs, "ms", 0.05)
	}
	for _, c := range []struct{ power, target float64 }{{7, 0}, {9, 2}} {
		if name := fmt.Sprintf("4096² PNG of 1e%g tiles, against 1e3", c.power); wanted(name) {
			many, _ := export(3, math.Pow(10, c.power), 4096, "a.png")
			few, _ := export(3, 1e3, 4096, "a.png")
			report(name, many, few, "ms", c.target)
		}
	}
	if name := "16,384² PNG, peak memory against the limit"; wanted(name) {
		_, peak := export(1, 1e5, 16384, "a.png")
		report(name, peak, 256, "MB", 1)
	}
	for _, format := range []string{"svg", "json"} {
		if name := strings.ToUpper(format) + " of 1e6 tiles, against 1e5"; wanted(name) {
			manyTime, manyPeak := export(1, 1e6, 4096, "a."+format)
			fewTime, fewPeak := export(3, 1e5, 4096, "a."+format)
			report(name+", time", manyTime, fewTime, "ms", 0)
			report(name+", memory", manyPeak, fewPeak, "MB", 0)
		}
	}
}

func measureListing() {
	const name = "listing 1e6 tiles, against writing as many points"
	if !wanted(name) {
		return
	}
	t, err := engine.NewTiling(scene.Default().Layout(0))
	check(err)
	half := spanFor(scene.Default(), 1e6, 1) / 2
	square := []engine.Point{{X: -half, Y: -half}, {X: half, Y: -half}, {X: half, Y: half}, {X: -half, Y: half}}
	points := make([]engine.Point, 18)
	var ours, bare []float64
	sink := 0.0 // keeps the compiler from dropping the loops
	defer func() { runtime.KeepAlive(sink) }()
	for range 9 {
		count, start := 0, time.Now()
		for _, outline := range t.Outlines(t.Region(square)) {
			sink += outline[7].X
			count++
		}
		ours, start = append(ours, millisecondsSince(start)), time.Now()
		for tile := range count {
			p := engine.Point{X: float64(tile)}
			for i := range points {
				points[i] = p
				p.Y++
			}
			sink += points[7].X
		}
		bare = append(bare, millisecondsSince(start))
	}
	report(name, median(ours), median(bare), "ms", 2)
}

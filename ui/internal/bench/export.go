//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"krinkle/engine"
	"krinkle/render/scene"
)

// whole runs a command so many times, and returns its median milliseconds and
// its peak megabytes.
func whole(times int, name string, args ...string) (milliseconds, megabytes float64) {
	var all []float64
	for range times {
		cmd, start := exec.Command(name, args...), time.Now()
		check(cmd.Run())
		all = append(all, 1000*time.Since(start).Seconds())
		megabytes = float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
	}
	return percentile(all, 0.5), megabytes
}

const posterRow = "4096² PNG of 1e5 tiles, against rsvg-convert"

func measureExports() {
	folder := must(os.MkdirTemp("", "bench"))
	defer func() { check(os.RemoveAll(folder)) }()
	export := func(times int, tiles float64, side int, file string) (float64, float64) {
		return whole(times, *krinkle, strings.Fields(fmt.Sprintf("export --force --size %[1]dx%[1]d --span %s -o %s",
			side, strconv.FormatFloat(spanFor(scene.Default(), tiles, 1), 'f', 1, 64), filepath.Join(folder, file)))...)
	}
	if name := posterRow; wanted(name) {
		ours, _ := export(5, 1e5, 4096, "a.png")
		export(1, 1e5, 4096, "a.svg")
		theirs, _ := whole(1, "rsvg-convert", "--unlimited", "-o", filepath.Join(folder, "b.png"),
			filepath.Join(folder, "a.svg"))
		report(name, ours, theirs, "ms", 0.05)
	}
	for _, tiles := range []float64{1e7, 1e9} {
		if name := strings.Replace(fmt.Sprintf("4096² PNG of %.0e tiles, against 1e3", tiles), "+0", "", 1); wanted(name) {
			many, _ := export(3, tiles, 4096, "a.png")
			few, _ := export(3, 1e3, 4096, "a.png")
			target := 0.0
			if tiles == 1e9 {
				target = 2
			}
			report(name, many, few, "ms", target)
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
		ours, start = append(ours, 1000*time.Since(start).Seconds()), time.Now()
		for tile := range count {
			p := engine.Point{X: float64(tile)}
			for i := range points {
				points[i] = p
				p.Y++
			}
			sink += points[7].X
		}
		bare = append(bare, 1000*time.Since(start).Seconds())
	}
	report(name, percentile(ours, 0.5), percentile(bare, 0.5), "ms", 2)
}

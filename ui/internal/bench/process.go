//go:build linux

package main

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"krinkle/ui/internal/xvfb"
)

// lit reports whether the middle of the screen shows a picture.
func lit(display *xvfb.Server) bool {
	pixel, err := display.Screen(image.Rect(900, 500, 901, 501))
	check(err)
	return pixel.Pix[2] > 0
}

func await(condition func() bool) {
	for deadline := time.Now().Add(20 * time.Second); !condition(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			panic("the window did not appear or go")
		}
	}
}

// cpuMilliseconds sums the running time of a process's threads.
func cpuMilliseconds(cmd *exec.Cmd) (total float64) {
	threads, err := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/schedstat", cmd.Process.Pid))
	check(err)
	for _, thread := range threads {
		total += parseFloat(strings.Fields(string(must(os.ReadFile(thread))))[0]) / 1e6
	}
	return total
}

// launch returns the milliseconds until a program's first picture, and the milliseconds of
// CPU time that it then uses in each second of rest.
func launch(display *xvfb.Server, program string, rest time.Duration) (first, idle float64) {
	await(func() bool { return !lit(display) })
	cmd, start := display.Command(program), time.Now()
	check(cmd.Start())
	defer func() {
		check(cmd.Process.Kill())
		_ = cmd.Wait() // which reports the kill
	}()
	await(func() bool { return lit(display) })
	first = millisecondsSince(start)
	time.Sleep(rest / 2)
	before := cpuMilliseconds(cmd)
	time.Sleep(rest)
	return first, (cpuMilliseconds(cmd) - before) / rest.Seconds()
}

const launchRow = "launch until the first picture, median of 7"

func measureProcess(display *xvfb.Server) {
	if wanted(launchRow) {
		var ours, theirs []float64
		for range 7 {
			first, _ := launch(display, *krinkle, 0)
			base, _ := launch(display, *empty, 0)
			ours, theirs = append(ours, first), append(theirs, base)
		}
		report(launchRow, median(ours), median(theirs), "ms", 1.5)
	}
	if name := "CPU in each idle second"; wanted(name) {
		_, ours := launch(display, *krinkle, 5*time.Second)
		_, theirs := launch(display, *empty, 5*time.Second)
		report(name, ours, theirs, "ms", 1.5)
	}
}

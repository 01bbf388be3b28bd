//go:build linux

package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"runtime"
	"runtime/pprof"
	"strconv"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/window"
)

// player drives the real game with scripted input, one frame at a time.
type player struct {
	game *window.Game
	// The script runs only between the game's asking for input and getting it.
	asked   chan struct{}
	inputs  chan app.Input
	pointer canvas.Point
}

// timing is a frame's milliseconds: in all, and our own work without presenting it.
type timing struct{ all, own float64 }

// frame returns how long a frame with some input takes.
func (p *player) frame(events ...widget.Event) timing {
	start, worked := time.Now(), p.game.Worked
	p.inputs <- app.Input{Pointer: p.pointer, Events: events, Seconds: 1.0 / 30}
	<-p.asked
	return timing{all: 1000 * time.Since(start).Seconds(), own: 1000 * (p.game.Worked - worked).Seconds()}
}

// at returns a percentile of some frames.
func at(frames []timing, p float64) timing {
	var all, own []float64
	for _, f := range frames {
		all, own = append(all, f.all), append(own, f.own)
	}
	return timing{all: percentile(all, p), own: percentile(own, p)}
}

func slower(a, b timing) timing {
	if a.all > b.all {
		return a
	}
	return b
}

// reportFrame runs the empty program while the game waits. It is measured beside
// each figure, since a shared machine's speed drifts.
func reportFrame(name string, t timing, target float64) {
	out := must(exec.Command(*empty, "frames", strconv.Itoa(*enlarge)).Output())
	baseline := 1000 * must(strconv.ParseFloat(strings.TrimSpace(string(out)), 64))
	printRow(name, t.all, baseline, "ms", target, fmt.Sprintf("%.1f ms", t.own))
}

// sized adds the window's size to a name, unless it is the usual one.
func sized(name string) string {
	if *enlarge == 1 {
		return name
	}
	return fmt.Sprintf("%s, %d × %d", name, *enlarge*window.Width, *enlarge*window.Height)
}

func (p *player) open(s scene.Scene) {
	s.View, s.Spiral = scene.Overview, true
	p.pointer = canvas.Point{}
	p.game.App = app.New(s, app.Options{Platform: new(platform.Desktop)})
	p.rest()
}

// rest lets the frames that are on their way reach the screen.
func (p *player) rest() {
	for i := 0; i < 8 || p.game.Rough(); i++ {
		p.frame()
	}
}

func (p *player) place(id string) canvas.Rect {
	box, _ := p.game.App.Find(id)
	return box
}

// spanFor returns the span at which a box shows so many tiles.
func spanFor(s scene.Scene, tiles, aspect float64) float64 {
	return math.Sqrt(tiles * engine.Original.Parts(s.Fraction(), float64(s.Directions()))[0].Area() * aspect)
}

// panAndZoom returns the median frame of the slower of the two gestures.
func (p *player) panAndZoom(frames int) timing {
	var pans, zooms []timing
	middle := p.place("tiling").At(0.5, 0.3)
	p.pointer = middle
	p.frame(widget.Event{Press: true})
	for i := range frames {
		p.pointer = middle.Add(engine.Unit(float64(i) / 3).Scale(40))
		pans = append(pans, p.frame())
	}
	p.frame(widget.Event{Release: true})
	for i := range frames {
		zooms = append(zooms, p.frame(widget.Event{Wheel: 0.3 * float64(1-2*((i+2)/4%2))}))
	}
	return slower(at(pans, 0.5), at(zooms, 0.5))
}

// sharpen returns how long after a gesture's last frame the sharp one has been drawn.
func (p *player) sharpen() (total timing) {
	for p.game.Rough() {
		t := p.frame()
		total = timing{all: total.all + t.all, own: total.own + t.own}
	}
	return total
}

func typed(text string) (events []widget.Event) {
	for _, r := range text {
		events = append(events, widget.Event{Stroke: widget.Stroke{Key: widget.Key(r)}})
	}
	return append(events, widget.Event{Stroke: widget.Stroke{Key: widget.Enter}})
}

func (p *player) tilings() {
	var sharp timing
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 377, K: 987}, {M: 1, K: 200}} {
		for _, far := range []bool{false, true} {
			for _, power := range []int{2, 4, 6, 9} {
				s, name := scene.Default().Select(f), fmt.Sprintf("pan and zoom %v, 1e%d tiles", f, power)
				if far {
					s.Center, name = [2]float64{6e8, 7e8}, name+", far out"
				}
				s.Span = spanFor(s, math.Pow10(power), 729.0/752)
				if !wanted(sized(name)) {
					continue
				}
				p.open(s)
				median := p.panAndZoom(24)
				sharp = slower(sharp, p.sharpen())
				reportFrame(sized(name), median, 1.5)
			}
		}
	}
	if sharp.all > 0 {
		printRow(sized("sharp again after a zoom, worst"), sharp.all, 150, "ms", 1, fmt.Sprintf("%.1f ms", sharp.own))
	}
}

func (p *player) gestures() {
	for _, g := range []struct {
		name string
		step func(i int) []widget.Event
	}{
		{"dragging t", func(i int) []widget.Event {
			p.pointer = p.place("t slider").At(0.5-0.45*math.Cos(float64(i)/19), 0.5)
			return []widget.Event{{Press: i == 0}}
		}},
		{"playing a splice", func(i int) []widget.Event { return typed(" ")[:1-min(i, 1)] }},
		{"zooming the tree", func(i int) []widget.Event {
			p.pointer = p.place("tree").At(0.36, 0.6)
			return []widget.Event{{Wheel: 0.5 * float64(1-2*(i/60))}}
		}},
	} {
		if name := g.name + ", 95th percentile"; wanted(name) {
			p.open(scene.Default())
			var times []timing
			for i := range 120 {
				times = append(times, p.frame(g.step(i)...))
			}
			reportFrame(name, at(times, 0.95), 2)
		}
	}
}

// morphs drags the morph's slider from end to end.
func (p *player) morphs() {
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 37, K: 100}, {M: 1, K: 100}} {
		name := fmt.Sprintf("morphing %v, 95th percentile", f)
		if !wanted(name) {
			continue
		}
		p.open(scene.Default().Select(f))
		var times []timing
		for i := range 120 {
			p.pointer = p.place("morph").At(0.5-0.5*math.Cos(float64(i)/19), 0.5)
			times = append(times, p.frame(widget.Event{Press: i == 0}))
		}
		reportFrame(name, at(times, 0.95), 3)
	}
	if name := "opening a child beside its splice, 95th percentile"; wanted(name) {
		p.open(scene.Default())
		times := []timing{p.frame(widget.Event{Stroke: widget.Stroke{Key: widget.Right}})}
		for p.game.App.Scene().Progress < 1 {
			times = append(times, p.frame())
		}
		reportFrame(name, at(times, 0.95), 3)
	}
}

// shapes pans and zooms over jigsaw edges, and drags their height.
func (p *player) shapes() {
	s := scene.Default().WithEdge("jigsaw")
	for _, span := range []float64{3, 30, 150} {
		if name := fmt.Sprintf("pan and zoom jigsaw edges, span %g", span); wanted(name) {
			s.Span = span
			p.open(s)
			reportFrame(name, p.panAndZoom(24), 3)
		}
	}
	if name := "dragging the jigsaw's height, 95th percentile"; wanted(name) {
		p.open(s.ResetCamera())
		p.frame(typed("y")[0])
		var times []timing
		for i := range 120 {
			p.pointer = p.place("edge height").At(0.5-0.45*math.Cos(float64(i)/19), 0.5)
			times = append(times, p.frame(widget.Event{Press: i == 0}))
		}
		reportFrame(name, at(times, 0.95), 3)
	}
}

// selections counts the frame of the selection and the one after, since the
// display may still be showing the first while the second begins.
func (p *player) selections(name string, target float64, fractions ...string) {
	name = fmt.Sprintf("%s, worst of %d", name, len(fractions))
	if !wanted(name) {
		return
	}
	var worst timing
	for _, f := range fractions {
		var tries []timing
		for range 3 {
			p.open(scene.Default())
			p.frame(typed("m")[0]) // motion off, so that the frame after only waits for the first
			keys := typed(f)
			p.frame(keys[:len(f)]...)
			p.rest()
			first, second := p.frame(keys[len(f)]), p.frame()
			tries = append(tries, timing{all: first.all + second.all, own: first.own + second.own})
		}
		worst = slower(worst, at(tries, 0.5))
	}
	reportFrame(name, worst, target)
}

func (p *player) memory() {
	const name = "memory after 180 selections and pans, against 60"
	if !wanted(name) {
		return
	}
	p.open(scene.Default())
	var heap, resident [3]float64
	for third := range heap {
		for i := range 60 {
			k := []int{211, 19}[i%2] // for the CPU and for the GPU
			p.frame(typed(fmt.Sprintf("%d/%d", 1+(third*60+i)*37%(k-1), k))...)
			p.panAndZoom(4)
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		pages := strings.Fields(string(must(os.ReadFile("/proc/self/statm"))))[1]
		heap[third] = float64(stats.HeapAlloc) / 1e6
		resident[third] = must(strconv.ParseFloat(pages, 64)) * float64(os.Getpagesize()) / 1e6
	}
	report(name+", heap", heap[2], heap[0], "MB", 0)
	report(name+", resident", resident[2], resident[0], "MB", 0)
}

func measureWindow() {
	ctx, finish := context.WithCancel(context.Background())
	defer finish()
	explorer := app.New(scene.Default(), app.Options{Platform: new(platform.Desktop)})
	p := &player{asked: make(chan struct{}), inputs: make(chan app.Input), game: window.New(ctx, explorer)}
	go func() {
		<-p.asked
		p.tilings()
		if *enlarge == 1 {
			p.gestures()
			p.morphs()
			p.shapes()
			p.selections("selecting, k ≤ 1,000", 4, "377/987", "1/1000", "999/1000", "499/1000", "5/13", "1/500", "233/610")
			p.selections("selecting, k = 10,000", 0, "3821/10000", "1/10000", "9999/10000")
			p.memory()
		}
		finish()
		close(p.inputs)
	}()
	p.game.Restless = true
	p.game.Read = func(window canvas.Rect, scale float64) app.Input {
		p.asked <- struct{}{}
		in := <-p.inputs
		in.Window, in.Scale = window, scale
		return in
	}
	if *profile != "" && *enlarge == 1 {
		check(pprof.StartCPUProfile(must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}
	ebiten.SetWindowSize(*enlarge*window.Width, *enlarge*window.Height)
	ebiten.SetVsyncEnabled(false)
	check(ebiten.RunGame(p.game))
}

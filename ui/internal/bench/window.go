//go:build linux

package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"runtime/pprof"
	"strconv"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/work"
	"krinkle/ui/internal/xvfb"
)

// player drives the real game with scripted input, one frame at a time.
type player struct {
	game *window.Game
	// The game signals on asked when it wants input, and waits for that on inputs. The script runs only in between.
	asked   chan struct{}
	inputs  chan app.Input
	pointer canvas.Point
	// dragged counts the drags of sliders.
	dragged int
}

// timing is the time that a frame took, in milliseconds. all is the whole time, and own leaves out presenting the
// frame.
type timing struct {
	all, own float64
	// coarse counts the frames that were shaded at a lower resolution although single tiles could be made out.
	coarse int
	// idle is set if nothing was drawn. Ebitengine then sleeps, so the frame does not count.
	idle bool
}

// frame returns how long a frame with some input takes.
func (p *player) frame(events ...widget.Event) timing {
	start, worked, coarse := time.Now(), p.game.WorkTime, p.game.CoarseFrames()
	painted := p.game.PaintedFrames
	p.inputs <- app.Input{Pointer: p.pointer, Events: events, Seconds: 1.0 / 30}
	<-p.asked
	return timing{
		all:    millisecondsSince(start),
		own:    1000 * (p.game.WorkTime - worked).Seconds(),
		coarse: p.game.CoarseFrames() - coarse,
		idle:   p.game.PaintedFrames == painted,
	}
}

func (t timing) plus(u timing) timing { return timing{all: t.all + u.all, own: t.own + u.own} }

// percentileFrame returns a percentile of the frames that drew something, with the count of all coarse frames.
func percentileFrame(frames []timing, p float64) timing {
	var all, own []float64
	coarse := 0
	for _, f := range frames {
		if !f.idle {
			all, own = append(all, f.all), append(own, f.own)
		}
		coarse += f.coarse
	}
	return timing{all: percentile(all, p), own: percentile(own, p), coarse: coarse}
}

func slower(a, b timing) timing {
	if a.all < b.all {
		a, b = b, a
	}
	a.coarse += b.coarse
	return a
}

// baselineDisplay shows the empty program. On the game's own display it would take the
// focus, and Ebitengine holds a window without the focus to 60 frames a second.
var baselineDisplay *xvfb.Server

// emptyFrames runs the empty program while the game waits, and returns the milliseconds of each frame.
func emptyFrames(count int) (times []float64) {
	program := baselineDisplay.Command(*empty, "-frames", strconv.Itoa(count), "-enlarge", strconv.Itoa(*enlarge))
	for word := range strings.FieldsSeq(string(must(program.Output()))) {
		times = append(times, parseFloat(word))
	}
	return times
}

// checkUncapped panics if the window's frame rate is capped at the display's, which would falsify every row. It first
// checks the known cause, a lost focus. It then checks the symptom: the cheapest frames take exactly one refresh,
// although the empty program's frames take less.
func (p *player) checkUncapped() {
	const refresh = 1000.0 / 60
	p.open(scene.Window())
	if !ebiten.IsFocused() {
		panic("the window has lost the focus, so Ebitengine caps its frame rate")
	}
	var frames []timing
	for i := range 40 {
		p.pointer = p.find([]string{"export", "style"}[i%2]).Center()
		frames = append(frames, p.frame())
	}
	empty := median(emptyFrames(len(frames)))
	quick, slow := percentileFrame(frames, 0.25).all, percentileFrame(frames, 0.75).all
	if empty < 0.85*refresh && quick > 0.97*refresh && slow < 1.03*refresh {
		panic(fmt.Sprintf("the cheapest frames take %.1f ms and empty ones %.1f: the frame rate is capped", quick, empty))
	}
}

// reportFrame prints a single wait, such as that for a selection, beside the median of some empty frames.
func reportFrame(name string, t timing, target float64) {
	reportTiming(name, t, median(emptyFrames(48)), "ms", target)
}

// compareFrames measures a gesture, if it is wanted. Blocks of its frames alternate with equal blocks of empty frames,
// since a shared machine's speed drifts. Median is set against median, and 95th percentile against 95th percentile.
func compareFrames(name string, target float64, gesture func() []timing) {
	const blocks = 3
	if !wanted(name) {
		return
	}
	var frames []timing
	var empties []float64
	for range blocks {
		block := gesture()
		frames, empties = append(frames, block...), append(empties, emptyFrames(len(block))...)
	}
	middle, late := percentileFrame(frames, 0.5), percentileFrame(frames, 0.95)
	emptyMiddle, emptyLate := median(empties), percentile(empties, 0.95)
	both := func(first, second float64) string { return fmt.Sprintf("%.1f, %.1f ms", first, second) }
	printRow(name, both(middle.all, late.all), both(middle.own, late.own), both(emptyMiddle, emptyLate),
		fmt.Sprintf("%.2f×, %.2f×", middle.all/emptyMiddle, late.all/emptyLate), verdict(late, emptyLate, target))
}

// targetFor returns the most that a gesture's 95th percentile may be, as a multiple of an empty frame's.
func targetFor(s scene.Scene) float64 {
	if s.K <= 34 {
		return 1.25
	}
	return 1.5
}

// sized adds the window's size to a name, unless it is the usual size.
func sized(name string) string {
	if *enlarge == 1 {
		return name
	}
	return fmt.Sprintf("%s, %d × %d", name, *enlarge*window.Width, *enlarge*window.Height)
}

func newApp(s scene.Scene) *app.App {
	return app.New(work.Of(s), app.Options{Platform: new(platform.Desktop)})
}

func (p *player) open(s scene.Scene) {
	s.View = scene.Overview
	p.openView(s)
}

// openView lets a scene's own view fill the window.
func (p *player) openView(s scene.Scene) {
	p.pointer = canvas.Point{}
	p.game.App = newApp(s)
	p.settle()
}

// settle lets the frames that are on their way reach the screen.
func (p *player) settle() {
	for i := 0; i < 8 || p.game.Draft(); i++ {
		p.frame()
	}
}

func (p *player) find(id string) canvas.Rect {
	box, ok := p.game.App.Find(id)
	if !ok {
		panic(id + " does not show")
	}
	return box
}

func (p *player) findNode(f engine.Fraction) canvas.Point {
	box, ok := p.game.App.FindTarget(figure.Target{Kind: figure.Node, Fraction: f})
	if !ok {
		panic(f.String() + " does not show in the tree")
	}
	return box.Center()
}

// playOut times a frame with some input, and those of the motion that it starts.
func (p *player) playOut(events ...widget.Event) []timing {
	times := []timing{p.frame(events...)}
	for p.game.App.Moving() {
		times = append(times, p.frame())
	}
	return times
}

// spanFor returns the span at which a box of some aspect ratio shows the given number of tiles.
func spanFor(s scene.Scene, tiles, aspect float64) float64 {
	return math.Sqrt(tiles * engine.Original.Parts(s.Fraction(), float64(s.Directions()))[0].Area() * aspect)
}

// pan drags the tiling round and round.
func (p *player) pan(frames int) (times []timing) {
	middle := p.find("tiling").At(0.5, 0.3)
	p.pointer = middle
	p.frame(widget.Event{Press: true})
	for i := range frames {
		p.pointer = middle.Add(engine.Unit(float64(i) / 3).Scale(40))
		times = append(times, p.frame())
	}
	p.frame(widget.Event{Release: true})
	return times
}

// zoom turns the wheel to and fro over the tiling.
func (p *player) zoom(frames int) (times []timing) {
	p.pointer = p.find("tiling").At(0.5, 0.3)
	for i := range frames {
		times = append(times, p.frame(widget.Event{Wheel: 0.3 * float64(1-2*((i+2)/4%2))}))
	}
	return times
}

// sharpen returns how long after a gesture's last frame the sharp one has been drawn.
func (p *player) sharpen() (total timing) {
	for p.game.Draft() {
		total = total.plus(p.frame())
	}
	return total
}

// typed returns the strokes that type a text.
func typed(text string) (events []widget.Event) {
	for _, r := range text {
		events = append(events, widget.Event{Stroke: widget.Stroke{Key: widget.Key(r)}})
	}
	return events
}

var enter = widget.Event{Stroke: widget.Stroke{Key: widget.Enter}}

func measureWindow() {
	baselineDisplay = must(xvfb.Start(*enlarge*window.Width, *enlarge*window.Height))
	defer baselineDisplay.Stop()
	ctx, finish := context.WithCancel(context.Background())
	defer finish()
	p := &player{asked: make(chan struct{}), inputs: make(chan app.Input), game: window.New(ctx, newApp(scene.Default()))}
	go func() {
		<-p.asked
		p.checkUncapped()
		p.tilings()
		p.drags()
		p.travels()
		if *enlarge == 1 {
			p.gestures()
			p.clicks()
			p.shapes()
			p.selections("selecting, k ≤ 1,000", 4, "377/987", "1/1000", "999/1000", "499/1000", "5/13", "1/500", "233/610")
			p.selections("selecting, k = 10,000", 0, "3821/10000", "1/10000", "9999/10000")
			p.memory()
		}
		p.checkUncapped()
		finish()
		close(p.inputs)
	}()
	p.game.KeepAwake = true
	p.game.Read = func(window canvas.Rect, scale float64) app.Input {
		p.asked <- struct{}{}
		in := <-p.inputs
		in.Window, in.Scale = window, scale
		return in
	}
	if *profile != "" && (*enlarge == 2) == strings.Contains(*only, "2560") {
		check(pprof.StartCPUProfile(must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}
	ebiten.SetWindowSize(*enlarge*window.Width, *enlarge*window.Height)
	ebiten.SetVsyncEnabled(false)
	check(p.game.Run())
}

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
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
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
type timing struct {
	all, own float64
	// blurred counts the frames that were coarse though they showed tiles.
	blurred int
	// idle is set if nothing was drawn. Ebitengine then sleeps, so the frame does not count.
	idle bool
}

// frame returns how long a frame with some input takes.
func (p *player) frame(events ...widget.Event) timing {
	start, worked, blurred := time.Now(), p.game.Worked, p.game.Blurred()
	painted := p.game.Painted
	p.inputs <- app.Input{Pointer: p.pointer, Events: events, Seconds: 1.0 / 30}
	<-p.asked
	return timing{
		all:     1000 * time.Since(start).Seconds(),
		own:     1000 * (p.game.Worked - worked).Seconds(),
		blurred: p.game.Blurred() - blurred,
		idle:    p.game.Painted == painted,
	}
}

// at returns a percentile of some frames.
func at(frames []timing, p float64) timing {
	var all, own []float64
	blurred := 0
	for _, f := range frames {
		if !f.idle {
			all, own = append(all, f.all), append(own, f.own)
		}
		blurred += f.blurred
	}
	return timing{all: percentile(all, p), own: percentile(own, p), blurred: blurred}
}

func slower(a, b timing) timing {
	if a.all < b.all {
		a, b = b, a
	}
	a.blurred += b.blurred
	return a
}

// baselineDisplay shows the empty program. On the game's own display it would take the
// focus, and Ebitengine holds a window without the focus to 60 frames a second.
var baselineDisplay *xvfb.Server

// emptyFrames runs the empty program while the game waits.
func emptyFrames() (median, late float64) {
	program := baselineDisplay.Command(*empty, "frames", strconv.Itoa(*enlarge))
	_, err := fmt.Sscan(string(must(program.Output())), &median, &late)
	check(err)
	return median, late
}

// checkUncapped panics if something holds the window to the display's rate, which would make every row untrue.
// It looks for the known cause, and then for the sign: the cheapest frames take one refresh, where empty ones
// take less.
func (p *player) checkUncapped() {
	const refresh = 1000.0 / 60
	if !ebiten.IsFocused() {
		panic("the window has lost the focus, so Ebitengine caps its frame rate")
	}
	var frames []timing
	for i := range 40 {
		p.pointer = p.place([]string{"export", "style"}[i%2]).Center()
		frames = append(frames, p.frame())
	}
	empty, _ := emptyFrames()
	quick, slow := at(frames, 0.25).all, at(frames, 0.75).all
	if empty < 0.85*refresh && quick > 0.97*refresh && slow < 1.03*refresh {
		panic(fmt.Sprintf("the cheapest frames take %.1f ms and empty ones %.1f: the frame rate is capped", quick, empty))
	}
}

// reportFrame measures an empty frame beside each figure, since a shared machine's speed drifts.
func reportFrame(name string, t timing, target float64) {
	baseline, _ := emptyFrames()
	row{name: name, value: t.all, own: t.own, base: baseline, unit: "ms", target: target, blurred: t.blurred}.print()
}

// sized adds the window's size to a name, unless it is the usual one.
func sized(name string) string {
	if *enlarge == 1 {
		return name
	}
	return fmt.Sprintf("%s, %d × %d", name, *enlarge*window.Width, *enlarge*window.Height)
}

func (p *player) open(s scene.Scene) {
	s.View = scene.Overview
	p.openView(s)
}

// openView lets a scene's own view fill the window.
func (p *player) openView(s scene.Scene) {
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
	box, ok := p.game.App.Find(id)
	if !ok {
		panic(id + " does not show")
	}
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

func measureWindow() {
	baselineDisplay = must(xvfb.Start(*enlarge*window.Width, *enlarge*window.Height))
	defer baselineDisplay.Stop()
	ctx, finish := context.WithCancel(context.Background())
	defer finish()
	explorer := app.New(scene.Default(), app.Options{Platform: new(platform.Desktop)})
	p := &player{asked: make(chan struct{}), inputs: make(chan app.Input), game: window.New(ctx, explorer)}
	go func() {
		<-p.asked
		p.open(scene.Window())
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
		p.open(scene.Window())
		p.checkUncapped()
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
	if *profile != "" && (*enlarge == 2) == strings.Contains(*only, "2560") {
		check(pprof.StartCPUProfile(must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}
	ebiten.SetWindowSize(*enlarge*window.Width, *enlarge*window.Height)
	ebiten.SetVsyncEnabled(false)
	check(p.game.Run())
}

//go:build linux

package main

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func (p *player) tilings() {
	var sharp timing
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 377, K: 987}, {M: 1, K: 200}} {
		for _, far := range []bool{false, true} {
			for _, power := range []int{2, 4, 6, 9} {
				s, name := scene.Window().Select(f), fmt.Sprintf("pan and zoom %v, 1e%d tiles", f, power)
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
		name := sized("sharp again after a zoom, worst")
		row{name: name, value: sharp.all, own: sharp.own, base: 150, unit: "ms", target: 1}.print()
	}
}

func (p *player) gestures() {
	for _, g := range []struct {
		name string
		step func(i int) []widget.Event
	}{
		{"playing a splice", func(i int) []widget.Event { return typed(" ")[:1-min(i, 1)] }},
		{"zooming the tree", func(i int) []widget.Event {
			p.pointer = p.place("tree").At(0.36, 0.6)
			return []widget.Event{{Wheel: 0.5 * float64(1-2*(i/60))}}
		}},
	} {
		if name := g.name + ", 95th percentile"; wanted(name) {
			p.open(scene.Window())
			var times []timing
			for i := range 120 {
				times = append(times, p.frame(g.step(i)...))
			}
			reportFrame(name, at(times, 0.95), 2)
		}
	}
}

// drags pulls each slider that changes every tile from end to end and back, and gives the 95th
// percentile. Tilings are framed so that their tiles show, but for those that ask for the spiral.
func (p *player) drags() {
	if name := sized("an empty frame's own 95th percentile"); wanted(name) {
		median, late := emptyFrames()
		report(name, late, median, "ms", 0)
	}
	for _, d := range []struct {
		name, slider string
		scenes       []string
	}{
		{"morphing", "morph", []string{"3/8", "13/34", "37/100", "1/100", "13/34 spiral=true", "37/100 spiral=true"}},
		{"morphing", "morph", []string{"3/8 edge=jigsaw", "13/34 edge=jigsaw", "37/100 edge=jigsaw"}},
		{"dragging t of", "t slider", []string{"3/8", "13/34", "37/100", "3/8 edge=jigsaw"}},
		{"dragging the height of", "edge height", []string{"3/8 edge=jigsaw", "13/34 edge=jigsaw", "37/100 edge=jigsaw"}},
		{"dragging a point of", "edge pad point 3", []string{"3/8 edge=jigsaw", "13/34 edge=jigsaw", "37/100 edge=jigsaw"}},
		{"flexing", "flex", []string{"3/8", "13/34 t=4"}},
	} {
		for _, words := range d.scenes {
			name := sized(d.name + " " + words)
			if !wanted(name) {
				continue
			}
			s, target := must(scene.Default().WithWords(words)), 1.5
			if s.K > 34 {
				target = 2
			}
			p.open(s)
			if d.slider != "morph" && d.slider != "t slider" {
				p.openShape()
			}
			reportFrame(name, at(p.drag(d.slider), 0.95), target)
		}
	}
}

func (p *player) openShape() {
	p.frame(typed("y")[0])
	p.pointer = p.place("style tab Shape").Center()
	p.frame(widget.Event{Press: true}, widget.Event{Release: true})
}

func (p *player) drag(slider string) (times []timing) {
	track, scenes := p.place(slider), map[scene.Scene]bool{}
	for i := range 120 {
		p.pointer = track.At(0.5-0.49*math.Cos(float64(i)/19), 0.5)
		times = append(times, p.frame(widget.Event{Press: i == 0}))
		scenes[p.game.App.Scene()] = true
	}
	if len(scenes) < 5 {
		panic(fmt.Sprintf("dragging %s gave only %d scenes", slider, len(scenes)))
	}
	return times
}

const firstFrameRow = "from a click to the first changed frame, median of 9"

// clicks times a click on a node: until the tiling has moved on the screen, and then each frame.
func (p *player) clicks() {
	if wanted(firstFrameRow) {
		var times []timing
		for range 3 {
			for _, f := range []engine.Fraction{{M: 5, K: 13}, {M: 2, K: 5}, {M: 4, K: 7}} {
				times = append(times, p.firstFrame(f))
			}
		}
		reportFrame(firstFrameRow, at(times, 0.5), 2)
	}
	if name := "a click on a child, until its splice ends, 95th percentile"; wanted(name) {
		p.open(scene.Window())
		times := []timing{p.frame(widget.Event{Stroke: widget.Stroke{Key: widget.Right}})}
		for p.game.App.Moving() {
			times = append(times, p.frame())
		}
		reportFrame(name, at(times, 0.95), 1.5)
	}
}

// travels plays a journey, and carries the selection from 1/2 to 5/13 and back.
func (p *player) travels() {
	for _, words := range []string{"13/34 view=journey", "13/34 view=journey spiral=true"} {
		if name := sized("journey to " + strings.Replace(words, " view=journey", "", 1)); wanted(name) {
			p.openView(must(scene.Default().WithWords(words)))
			if shown := p.game.App.Scene(); shown.View != scene.Journey {
				panic("the window shows the " + shown.View)
			}
			times := []timing{p.frame(typed(" ")[0])}
			for p.game.App.Moving() {
				times = append(times, p.frame())
			}
			reportFrame(name, at(times, 0.95), 1.5)
		}
	}
	if name := sized("dragging 1/2 to 5/13 and back"); wanted(name) {
		p.open(scene.Window().Select(engine.Fraction{M: 1, K: 2}))
		reportFrame(name, at(p.carry("1/2 1/3 2/5 3/8 5/13 3/8 2/5 1/3 1/2"), 0.95), 1.5)
	}
}

func (p *player) carry(nodes string) (times []timing) {
	const framesPerLink = 30
	var places []canvas.Point
	for name := range strings.FieldsSeq(nodes) {
		node := figure.Target{Kind: figure.Node, Fraction: must(scene.Default().WithWords(name)).Fraction()}
		box, ok := p.game.App.FindTarget(node)
		if !ok {
			panic(name + " does not show in the tree")
		}
		places = append(places, box.Center())
	}
	passed := map[string]bool{}
	for i := range framesPerLink * (len(places) - 1) {
		link := i / framesPerLink
		p.pointer = places[link].Lerp(places[link+1], float64(i%framesPerLink)/framesPerLink)
		times = append(times, p.frame(widget.Event{Press: i == 0}))
		passed[p.game.App.Scene().Fraction().String()] = true
	}
	for name := range strings.FieldsSeq(nodes) {
		if !passed[name] {
			panic("the selection never came to " + name)
		}
	}
	return times
}

// shapes pans and zooms over jigsaw edges.
func (p *player) shapes() {
	s := scene.Default().WithEdge("jigsaw")
	for _, span := range []float64{3, 30, 150} {
		if name := fmt.Sprintf("pan and zoom jigsaw edges, span %g", span); wanted(name) {
			s.Span = span
			p.open(s)
			reportFrame(name, p.panAndZoom(24), 3)
		}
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
			p.open(scene.Window())
			p.frame(typed("m")[0]) // motion off, so that the frame after only waits for the first
			keys := typed(f)
			p.frame(keys[:len(f)]...)
			p.rest()
			first := p.frame(keys[len(f)])
			p.pointer = p.place("export").Center() // so that the frame is not idle
			second := p.frame()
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
	p.open(scene.Window())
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

func (p *player) firstFrame(f engine.Fraction) (total timing) {
	p.open(scene.Window())
	node, _ := p.game.App.FindTarget(figure.Target{Kind: figure.Node, Fraction: f})
	p.pointer = node.Center()
	p.frame(widget.Event{Press: true})
	p.rest()
	tiling := func() uint64 {
		layers := p.game.App.Layers()
		return layers[slices.IndexFunc(layers, func(l widget.Layer) bool { return l.ID == "tiling" })].Key
	}
	before := tiling()
	for total = p.frame(widget.Event{Release: true}); tiling() == before; {
		next := p.frame()
		total = timing{all: total.all + next.all, own: total.own + next.own}
	}
	return total
}

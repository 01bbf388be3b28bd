//go:build linux

package main

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func (p *player) tilings() {
	var sharp timing
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 377, K: 987}, {M: 1, K: 200}} {
		for _, far := range []bool{false, true} {
			for _, power := range []int{2, 4, 6, 9} {
				s, name := scene.Window().Select(f), fmt.Sprintf("%v, 1e%d tiles", f, power)
				if far {
					s.Center, name = [2]float64{6e8, 7e8}, name+", far out"
				}
				s.Span = spanFor(s, math.Pow10(power), 729.0/752)
				sharp = slower(sharp, p.panAndZoom(sized(name), s))
			}
		}
	}
	if sharp.all > 0 {
		reportTiming(sized("sharp again after a zoom, worst"), sharp, 150, "ms", 1)
	}
}

// panAndZoom measures both gestures in a scene, and returns the longest wait for a sharp picture after a zoom.
func (p *player) panAndZoom(name string, s scene.Scene) (sharp timing) {
	const frames = 48
	compareFrames("panning "+name, targetFor(s), func() []timing {
		p.open(s)
		return p.pan(frames)
	})
	compareFrames("zooming "+name, targetFor(s), func() []timing {
		p.open(s)
		times := p.zoom(frames)
		sharp = slower(sharp, p.sharpen())
		return times
	})
	return sharp
}

// gesture measures 120 frames of the opening window. Frame i has the input that step returns.
func (p *player) gesture(name string, step func(i int) []widget.Event) {
	compareFrames(name, targetFor(scene.Window()), func() (times []timing) {
		p.open(scene.Window())
		for i := range 120 {
			times = append(times, p.frame(step(i)...))
		}
		return times
	})
}

func (p *player) gestures() {
	p.gesture("playing a splice", func(i int) []widget.Event {
		if i > 0 {
			return nil
		}
		return typed(" ")
	})
	p.gesture("zooming the tree", func(i int) []widget.Event {
		p.pointer = p.find("tree").At(0.36, 0.6)
		return []widget.Event{{Wheel: 0.5 * float64(1-2*(i/60))}}
	})
}

// drags pulls each slider that changes every tile from end to end and back.
// Tilings are framed so that their tiles show, unless they ask for the spiral.
func (p *player) drags() {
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
			s := sceneOf(words)
			compareFrames(sized(d.name+" "+words), targetFor(s), func() []timing {
				p.open(s)
				if d.slider != "morph" && d.slider != "t slider" {
					p.openShape()
				}
				return p.drag(d.slider)
			})
		}
	}
}

func (p *player) openShape() {
	p.frame(typed("y")...)
	p.pointer = p.find("style tab Shape").Center()
	p.frame(widget.Event{Press: true}, widget.Event{Release: true})
}

func (p *player) drag(slider string) (times []timing) {
	track, scenes := p.find(slider), map[scene.Scene]bool{}
	p.dragged++
	phase := float64(p.dragged%5) / 5 // Each drag visits other values, or a cache would make it cheaper than the first.
	for i := range 120 {
		p.pointer = track.At(0.5-0.49*math.Cos((float64(i)+phase)/19), 0.5)
		times = append(times, p.frame(pressedAt(i)...))
		scenes[p.game.App.Scene()] = true
	}
	if len(scenes) < 5 {
		panic(fmt.Sprintf("dragging %s gave only %d scenes", slider, len(scenes)))
	}
	return times
}

// pressedAt returns the events in a frame of a drag: a press in the first, and then none, as from a real pointer.
func pressedAt(frame int) []widget.Event {
	if frame > 0 {
		return nil
	}
	return []widget.Event{{Press: true}}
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
		reportFrame(firstFrameRow, percentileFrame(times, 0.5), 2)
	}
	compareFrames("a click on a child, until its splice ends", targetFor(scene.Window()), func() []timing {
		p.open(scene.Window())
		return p.playOut(widget.Event{Stroke: widget.Stroke{Key: widget.Right}})
	})
}

// travels plays a journey, and drags the selection from 1/2 to 5/13 and back.
func (p *player) travels() {
	for _, words := range []string{"13/34", "13/34 spiral=true"} {
		s := sceneOf(words + " view=journey")
		compareFrames(sized("journey to "+words), targetFor(s), func() []timing {
			p.openView(s)
			if shown := p.game.App.Scene(); shown.View != scene.Journey {
				panic("the window shows the " + shown.View)
			}
			return p.playOut(typed(" ")...)
		})
	}
	start := scene.Window().Select(engine.Fraction{M: 1, K: 2})
	compareFrames(sized("dragging 1/2 to 5/13 and back"), targetFor(start), func() []timing {
		p.open(start)
		return p.dragSelection("1/2 1/3 2/5 3/8 5/13 3/8 2/5 1/3 1/2")
	})
}

func (p *player) dragSelection(nodes string) (times []timing) {
	const framesPerLink = 30
	var places []canvas.Point
	for name := range strings.FieldsSeq(nodes) {
		places = append(places, p.findNode(sceneOf(name).Fraction()))
	}
	passed := map[string]bool{}
	for i := range framesPerLink * (len(places) - 1) {
		link := i / framesPerLink
		p.pointer = places[link].Lerp(places[link+1], float64(i%framesPerLink)/framesPerLink)
		times = append(times, p.frame(pressedAt(i)...))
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
		s.Span = span
		p.panAndZoom(fmt.Sprintf("jigsaw edges, span %g", span), s)
	}
}

// selections times the selection of each fraction, and reports the slowest. It counts the next frame too, since the
// display may still be showing the first frame when the second begins.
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
			p.frame(typed("m")...) // motion off, so that the frame after only waits for the first
			p.frame(typed(f)...)
			p.settle()
			first := p.frame(enter)
			p.pointer = p.find("export").Center() // so that the frame is not idle
			tries = append(tries, first.plus(p.frame()))
		}
		worst = slower(worst, percentileFrame(tries, 0.5))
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
			k := []int{211, 19}[i%2] // The CPU draws the tilings with k = 211, and the GPU can draw those with k = 19.
			fraction := fmt.Sprintf("%d/%d", 1+(third*60+i)*37%(k-1), k)
			p.frame(append(typed(fraction), enter)...)
			p.pan(4)
			p.zoom(4)
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		pages := strings.Fields(string(must(os.ReadFile("/proc/self/statm"))))[1]
		heap[third] = float64(stats.HeapAlloc) / 1e6
		resident[third] = parseFloat(pages) * float64(os.Getpagesize()) / 1e6
	}
	report(name+", heap", heap[2], heap[0], "MB", 0)
	report(name+", resident", resident[2], resident[0], "MB", 0)
}

func (p *player) firstFrame(f engine.Fraction) (total timing) {
	p.open(scene.Window())
	p.pointer = p.findNode(f)
	p.frame(widget.Event{Press: true})
	p.settle()
	tiling := func() uint64 {
		layers := p.game.App.Layers()
		return layers[slices.IndexFunc(layers, func(l widget.Layer) bool { return l.ID == "tiling" })].Key
	}
	before := tiling()
	for total = p.frame(widget.Event{Release: true}); tiling() == before; {
		total = total.plus(p.frame())
	}
	return total
}

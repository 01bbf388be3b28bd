//go:build linux

package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"image"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strconv"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// measurePictures times one sharp picture on one core, in the size of the tiling's pane.
func measurePictures() {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	img := image.NewRGBA(image.Rect(0, 0, 730, 720))
	for _, words := range []string{
		"3/8", "13/34", "377/987", "3/8 span=400", "3/8 morph=0.5", "37/100 morph=0.5", "3/8 edge=jigsaw",
		"3/8 edge=jigsaw morph=0.5",
	} {
		name := "one picture of " + words
		if !wanted(name) {
			continue
		}
		picture, err := new(plane.Cache).Picture(sceneOf(words), 0)
		check(err)
		var shapes polygons
		picture.Trace(&shapes, canvas.Rect{W: float64(img.Rect.Dx()), H: float64(img.Rect.Dy())})
		var times []float64
		for range 15 {
			start := time.Now()
			picture.Shade(img, img.Rect)
			times = append(times, millisecondsSince(start))
		}
		report(name+", against cairo", median(times), shapes.inCairo(img.Rect.Size()), "ms", 0)
	}
}

// polygons is a canvas that keeps paths for cairo.
type polygons struct {
	canvas.Recording
	all []polygon
}

type polygon struct {
	Points []canvas.Point
	canvas.Style
}

func (p *polygons) Path(points []canvas.Point, s canvas.Style) {
	p.all = append(p.all, polygon{Points: slices.Clone(points), Style: s})
}

//go:embed cairo.py
var cairoScript string

// inCairo returns the milliseconds that cairo takes to fill and stroke the polygons.
func (p *polygons) inCairo(size image.Point) float64 {
	python := exec.Command("/usr/bin/python3", "-I", "-c", cairoScript, strconv.Itoa(size.X), strconv.Itoa(size.Y))
	python.Stdin, python.Stderr = bytes.NewReader(must(json.Marshal(p.all))), os.Stderr
	return parseFloat(string(must(python.Output())))
}

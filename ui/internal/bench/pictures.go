//go:build linux

package main

import (
	"image"
	"image/draw"
	"runtime"
	"time"

	"golang.org/x/image/vector"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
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
		picture, err := new(plane.Cache).Picture(must(scene.Default().WithWords(words)), 0)
		check(err)
		var shapes polygons
		picture.Trace(&shapes, canvas.Rect{W: float64(img.Rect.Dx()), H: float64(img.Rect.Dy())})
		times := inTurns(
			func() { picture.Shade(img, img.Rect) },
			func() { draw.Draw(img, img.Rect, image.White, image.Point{}, draw.Src) },
			func() { shapes.fill(img) },
		)
		report(name+", against a fill", times[0], times[1], "ms", 0)
		report(name+", against x/image/vector", times[0], times[2], "ms", 0)
	}
}

// inTurns returns the median milliseconds of each of some tasks.
func inTurns(tasks ...func()) (medians []float64) {
	times := make([][]float64, len(tasks))
	for range 15 {
		for i, task := range tasks {
			start := time.Now()
			task()
			times[i] = append(times[i], 1000*time.Since(start).Seconds())
		}
	}
	for _, all := range times {
		medians = append(medians, percentile(all, 0.5))
	}
	return medians
}

// polygons is a canvas that keeps filled paths, by their colour.
type polygons struct {
	canvas.Recording
	byColor map[canvas.Color][][]canvas.Point
}

func (p *polygons) Path(points []canvas.Point, s canvas.Style) {
	if p.byColor == nil {
		p.byColor = map[canvas.Color][][]canvas.Point{}
	}
	outline := append([]canvas.Point(nil), points...)
	if s.Cubic {
		outline = canvas.Flatten(nil, points, true, 0.08)
	}
	p.byColor[s.Fill] = append(p.byColor[s.Fill], outline)
}

// fill draws them in the fastest way for x/image/vector: all of one colour at once, and no outlines.
func (p *polygons) fill(dst *image.RGBA) {
	var r vector.Rasterizer
	for color, outlines := range p.byColor {
		r.Reset(dst.Rect.Dx(), dst.Rect.Dy())
		for _, outline := range outlines {
			r.MoveTo(float32(outline[0].X), float32(outline[0].Y))
			for _, v := range outline[1:] {
				r.LineTo(float32(v.X), float32(v.Y))
			}
			r.ClosePath()
		}
		r.Draw(dst, dst.Rect, image.NewUniform(color), image.Point{})
	}
}

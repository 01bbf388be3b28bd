package raster_test

import (
	"bytes"
	"image"
	"math"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/raster"
)

var black = canvas.Color{A: 255}

// ink returns the area that a drawing covers, in square points.
func ink(scale float64, draw func(canvas.Canvas)) (area float64) {
	img := raster.Paint(int(100*scale), int(100*scale), scale, draw)
	for i := 3; i < len(img.Pix); i += 4 {
		area += float64(img.Pix[i]) / 255 / scale / scale
	}
	return area
}

func TestShapesCoverTheirArea(t *testing.T) {
	a, b := canvas.Point{X: 10.3, Y: 20.1}, canvas.Point{X: 58.3, Y: 84.1} // 80 apart
	line := func(s canvas.Style) func(canvas.Canvas) { return func(c canvas.Canvas) { canvas.Line(c, a, b, s) } }
	fill := func(points ...canvas.Point) func(canvas.Canvas) {
		return func(c canvas.Canvas) { c.Path(points, canvas.Style{Fill: black}) }
	}
	for name, c := range map[string]struct {
		draw func(canvas.Canvas)
		want float64
	}{
		"triangle": {fill(a, b, canvas.Point{X: a.X, Y: b.Y}), 48 * 64 / 2},
		"far past the picture": {fill(canvas.Point{X: -1e7, Y: -1e7}, canvas.Point{X: 1e7, Y: 1e7}, canvas.Point{Y: 1e7}),
			5000},
		"line with round ends": {line(canvas.Pen(black, 6)), 80*6 + 9*math.Pi},
		"hairline":             {line(canvas.Pen(black, 0.25)), 20},
		"translucent line":     {line(canvas.Pen(canvas.Fade(black, 0.5), 6)), (80*6 + 9*math.Pi) / 2},
		"dashes":               {line(canvas.Style{Stroke: black, Width: 2, Dash: 10}), 4 * (20 + math.Pi)},
		"not a number":         {fill(a, b, canvas.Point{X: math.NaN()}), 0},
	} {
		for _, scale := range []float64{1, 2.5} {
			if got := ink(scale, c.draw); math.Abs(got-c.want) > 0.03*c.want {
				t.Errorf("%s at scale %g covers %.1f, want %.1f", name, scale, got, c.want)
			}
		}
	}
}

func TestALineThatCrossesItselfIsPaintedOnce(t *testing.T) {
	img := raster.Paint(20, 20, 1, func(c canvas.Canvas) {
		c.Path([]canvas.Point{{}, {X: 20, Y: 20}, {X: 20}, {Y: 20}}, canvas.Pen(canvas.Color{A: 100}, 4))
	})
	if alpha := img.RGBAAt(10, 10).A; alpha != 100 {
		t.Errorf("the crossing has alpha %d", alpha)
	}
}

func TestClipsNestAndEnd(t *testing.T) {
	all := canvas.Rect{W: 100, H: 100}
	got := ink(2, func(c canvas.Canvas) {
		c.Begin(canvas.Group{Clip: canvas.Rect{W: 30, H: 100}})
		c.Begin(canvas.Group{Clip: canvas.Rect{W: 100, H: 10}})
		canvas.Circle(c, all.Center(), 500, canvas.Style{Fill: black})
		c.End()
		c.End()
		canvas.Fill(c, canvas.Rect{X: 50, Y: 50, W: 10, H: 10}, black)
	})
	if got != 300+100 {
		t.Errorf("%g square points are painted", got)
	}
}

func TestBandsJoinIntoTheWholePicture(t *testing.T) {
	draw := func(c canvas.Canvas) {
		canvas.Circle(c, canvas.Point{X: 40, Y: 33}, 25, canvas.Pen(black, 3))
		c.Text(canvas.Point{X: 3.3, Y: 40}, "Krinkle 3/8", canvas.Font{Size: 15, Color: black})
	}
	whole := raster.Paint(120, 96, 1.5, draw)
	var c raster.Canvas
	var joined []byte
	for top := 0; top < 96; top += 8 {
		band := image.NewRGBA(image.Rect(0, top, 120, top+8))
		c.Reset(band, 1.5)
		draw(&c)
		joined = append(joined, band.Pix...)
	}
	if !bytes.Equal(whole.Pix, joined) {
		t.Error("the bands differ from the picture")
	}
}

func TestTextLiesWhereItsMetricsSay(t *testing.T) {
	font, at := canvas.Font{Size: 20, Color: black}, canvas.Point{X: 10, Y: 50}
	write := func(c canvas.Canvas) { c.Text(at, "HHH", font) }
	inside := ink(1, func(c canvas.Canvas) {
		c.Begin(canvas.Group{Clip: canvas.Rect{X: at.X, Y: at.Y - 15, W: font.Width("HHH"), H: 15}})
		write(c)
		c.End()
	})
	if all := ink(1, write); all < 150 || inside != all {
		t.Errorf("%g of %g square points lie in the text's box", inside, all)
	}
}

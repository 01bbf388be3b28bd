package window

import (
	"image"
	"testing"
)

func TestTheFirstWindowLeavesRoomForItsFrame(t *testing.T) {
	for screen, want := range map[image.Point]image.Point{
		{1280, 800}:  {1216, 672},
		{1366, 768}:  {1280, 640},
		{1920, 1080}: {1280, 800},
		{800, 600}:   {736, 480},
		{720, 450}:   {656, 360}, // 1440 × 900 at 200 %
		{}:           {1280, 800},
	} {
		if got, smallest := firstSize(image.Point{}, screen, true); got != want || smallest.Y > want.Y {
			t.Errorf("on %v: %v, want %v", screen, got, want)
		}
	}
	if got, _ := firstSize(image.Pt(900, 2000), image.Pt(1920, 1080), true); got != image.Pt(900, 952) {
		t.Errorf("a remembered size became %v", got)
	}
}

func TestALowWindowDrawsItsControlsSmaller(t *testing.T) {
	for _, c := range []struct {
		goos   string
		window image.Point
		want   float64
	}{
		{"linux", image.Pt(2560, 1600), 2},
		{"windows", image.Pt(1312, 720), 1.5},
		{"linux", image.Pt(1, 1), 1},
		{"js", image.Pt(1312, 720), 2},
	} {
		if got := systemOf(c.goos).fittedScale(c.window, 2); got != c.want {
			t.Errorf("on %s, %v pixels have %g to a point, want %g", c.goos, c.window, got, c.want)
		}
	}
}

func TestTheZoomStopsWhereTheControlsWouldNoLongerFit(t *testing.T) {
	for _, c := range []struct {
		window            image.Point
		scale, zoom, want float64
	}{
		{image.Pt(1280, 800), 1, 2, 2}, {image.Pt(1280, 800), 1, 0.75, 0.75},
		{image.Pt(1280, 540), 1, 2, 1.5}, {image.Pt(720, 1400), 2, 1.5, 2},
	} {
		if got := zoomedScale(c.window, c.scale, c.zoom); got != c.want {
			t.Errorf("%+v gives %g", c, got)
		}
	}
}

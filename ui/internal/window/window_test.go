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
		{}:           {1280, 800},
	} {
		if got := firstSize(image.Point{}, screen, true); got != want {
			t.Errorf("on %v: %v, want %v", screen, got, want)
		}
	}
	if got := firstSize(image.Pt(900, 2000), image.Pt(1920, 1080), true); got != image.Pt(900, 952) {
		t.Errorf("a remembered size became %v", got)
	}
}

package window

import (
	"cmp"
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// The window's size at the start, and the smallest size that holds all the controls, in points.
const (
	Width, Height       = 1280, 800
	minWidth, minHeight = 360, 480
)

// firstSize returns the window's size at the start, and the smallest size that the user may give it. The first is the
// preferred size, reduced to fit the screen. If framed is set, it leaves space for the window's frame, and for a menu
// bar and a dock or task bar.
func firstSize(preferred, screen image.Point, framed bool) (size, smallest image.Point) {
	size, smallest = cmp.Or(preferred, image.Pt(Width, Height)), image.Pt(minWidth, minHeight)
	if screen.X <= 0 || screen.Y <= 0 {
		return image.Pt(Width, Height), smallest
	}
	if framed {
		screen = screen.Sub(image.Pt(min(64, screen.X/10), min(128, screen.Y/5)))
	}
	smallest = image.Pt(min(smallest.X, screen.X), min(smallest.Y, screen.Y))
	return image.Pt(max(smallest.X, min(size.X, screen.X)), max(smallest.Y, min(size.Y, screen.Y))), smallest
}

// fittedScale returns the number of pixels to a point in a window of so many pixels. That is the wanted scale, or
// less if the controls would not fit at that.
func (s system) fittedScale(window image.Point, wanted float64) float64 {
	const mostShrunk = 0.5
	if !s.shrinksToFit {
		return wanted
	}
	fitting := min(wanted, float64(window.X)/minWidth, float64(window.Y)/minHeight)
	return max(fitting, mostShrunk*wanted)
}

// zoomedScale returns scale times the user's zoom, limited so that the controls still fit in the window. For the sake
// of large text, it allows less height than minHeight.
func zoomedScale(window image.Point, scale, zoom float64) float64 {
	const leastHeight = 360
	return min(scale*zoom, max(scale, min(float64(window.X)/minWidth, float64(window.Y)/leastHeight)))
}

// monitorSize returns the size of the window's monitor in Ebitengine's points, or zeros if there is none.
func monitorSize() image.Point {
	if monitor := ebiten.Monitor(); monitor != nil {
		return image.Pt(monitor.Size())
	}
	return image.Point{}
}

// monitorScale returns the number of pixels to a point, according to Ebitengine.
func monitorScale() float64 {
	if monitor := ebiten.Monitor(); monitor != nil {
		return monitor.DeviceScaleFactor()
	}
	return 1
}

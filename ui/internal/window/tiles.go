package window

import (
	"image"
	"image/draw"
	"math"
	"slices"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/ui/internal/widget"
)

// tiles shades the tiling on the CPU. A picture that only slides keeps its pixels, and gets
// new ones along its edges. One that changes otherwise from frame to frame is shaded more
// coarsely if it would take longer than shadingTime allows, which tiles that can be made
// out seldom do. Either is rough, and is shaded again once it rests.
type tiles struct {
	pixels *image.RGBA // the last picture, which may be coarse
	// What the pixels show.
	subject uint64
	size    image.Point
	camera  plane.Camera
	rough   bool

	// blurred counts the pictures that showed tiles, and were coarse all the same.
	blurred int

	// When the last change came, and when its picture was done.
	changed, shaded time.Time
	pace            pace
}

const (
	// A change within gesture of the last belongs to one motion, which is at rest after rest.
	gesture = 120 * time.Millisecond
	rest    = 45 * time.Millisecond
)

// due reports whether a rough picture has come to rest.
func (t *tiles) due(now time.Time) bool { return t.rough && now.Sub(t.changed) >= rest }

// shade returns the pixels of a layer of some size. If it is moving, that takes about so
// many seconds at most, and there may be fewer pixels than the size says.
func (t *tiles) shade(
	l widget.Layer, picture *plane.Picture, size image.Point, seconds float64, moving bool,
) *image.RGBA {
	allowed := t.pace.allowed(picture, size, seconds)
	camera := picture.Camera(canvas.Rect{W: float64(size.X), H: float64(size.Y)})
	if moving && t.subject == l.Subject && t.size == size && t.slide(l, picture, camera, allowed) {
		t.rough = true
		return t.pixels
	}
	coarseness := 1.0
	if moving {
		coarseness = t.pace.coarseness(picture, size, seconds)
	} else {
		t.pace.stop()
	}
	area := image.Rectangle{Max: shrunk(size, coarseness)}
	if t.pixels == nil || t.pixels.Rect != area {
		var memory []uint8
		if t.pixels != nil {
			memory = t.pixels.Pix[:0]
		}
		length := 4 * area.Dx() * area.Dy()
		t.pixels = &image.RGBA{Pix: slices.Grow(memory, length)[:length], Stride: 4 * area.Dx(), Rect: area}
	}
	start := time.Now()
	t.fill(l, picture, area)
	t.pace.note(picture, area.Size(), time.Since(start).Seconds())
	t.subject, t.size, t.camera = l.Subject, size, camera
	t.rough = coarseness > 1
	if t.rough && showsTiles(picture, size) {
		t.blurred++
	}
	return t.pixels
}

func (t *tiles) fill(l widget.Layer, picture *plane.Picture, area image.Rectangle) {
	if area.Empty() {
		return
	}
	if !picture.Whole() || !picture.Tiling.Closed() || picture.Tiling.Hub() != nil {
		draw.Draw(t.pixels, area, image.NewUniform(l.Background), image.Point{}, draw.Src)
	}
	picture.Shade(t.pixels.SubImage(area).(*image.RGBA), t.pixels.Rect)
}

// slide moves the pixels to the nearest whole place under a new camera, and shades those
// that come into view, unless they are more than allowed.
func (t *tiles) slide(l widget.Layer, picture *plane.Picture, camera plane.Camera, allowed float64) bool {
	all := t.pixels.Rect
	box := canvas.Rect{W: float64(all.Dx()), H: float64(all.Dy())}
	way := camera.ToBox(box)(t.camera.Center).Sub(box.Center())
	if !(math.Abs(way.X)*box.H+math.Abs(way.Y)*box.W < min(1.5*allowed, box.W*box.H/2)) {
		return false
	}
	by := image.Pt(int(math.Round(way.X)), int(math.Round(way.Y)))
	t.camera.Center = t.camera.ToPlane(box, box.Center().Sub(canvas.Point{X: float64(by.X), Y: float64(by.Y)}))
	kept := all.Add(by).Intersect(all)
	draw.Draw(t.pixels, kept, t.pixels, kept.Min.Sub(by), draw.Src)
	t.fill(l, picture, image.Rect(0, 0, all.Max.X, kept.Min.Y))
	t.fill(l, picture, image.Rect(0, kept.Max.Y, all.Max.X, all.Max.Y))
	t.fill(l, picture, image.Rect(0, kept.Min.Y, kept.Min.X, kept.Max.Y))
	t.fill(l, picture, image.Rect(kept.Max.X, kept.Min.Y, all.Max.X, kept.Max.Y))
	return true
}

package window

import (
	"image"
	"image/draw"
	"math"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/ui/internal/widget"
)

// cpuRenderer shades the tiling on the CPU. A pan scrolls the last picture, and shades only the pixels that come
// into view. In any other motion, a picture that would take longer than shadingTime allows is coarse: it is shaded
// at a lower resolution. A scrolled or coarse picture is a draft, and is shaded in full once the motion stops.
type cpuRenderer struct {
	pixels image.RGBA // the last picture
	// held is the last picture, and in a pan also what lies just ahead of it. Its coordinates are those of pixels.
	// spare is the memory for the next.
	held, spare image.RGBA
	draft       bool
	// subject, size and camera say what the pixels show. See widget.Layer.Subject.
	subject uint64
	size    image.Point
	camera  plane.Camera

	// coarseFrames counts the pictures that were coarse though their tiles could be made out.
	coarseFrames int
	// changedAt is when the tiling last changed, and shadedAt is when that picture was finished.
	changedAt, shadedAt time.Time
	resolution          dynamicResolution
}

const (
	motionGap   = 120 * time.Millisecond // a change within this time of the last picture belongs to the same motion
	refineDelay = 45 * time.Millisecond  // a draft is shaded in full after this time without a change
)

// needsRefining reports whether the picture is a draft whose motion has stopped.
func (r *cpuRenderer) needsRefining(now time.Time) bool {
	return r.draft && now.Sub(r.changedAt) >= refineDelay
}

// shade returns the pixels of a layer. A moving picture takes about the given seconds at most, and so may
// be smaller than size.
func (r *cpuRenderer) shade(
	l widget.Layer, picture *plane.Picture, size image.Point, seconds float64, moving bool,
) *image.RGBA {
	maxPixels := r.resolution.pixelsIn(picture, size, seconds)
	camera := picture.Camera(boxOf(size))
	if moving && r.subject == l.Subject && r.size == size && r.scroll(l, picture, camera, maxPixels) {
		r.draft = true
		return &r.pixels
	}
	coarseness := r.resolution.next(picture, size, seconds, moving)
	area := image.Rectangle{Max: shrunk(size, coarseness)}
	reshape(&r.pixels, area)
	start := time.Now()
	r.fill(&r.pixels, l, picture, area)
	r.held.Rect = image.Rectangle{}
	r.resolution.record(picture, area.Size(), time.Since(start).Seconds())
	r.subject, r.size, r.camera = l.Subject, size, camera
	r.draft = coarseness > 1
	if r.draft && showsTiles(picture, size) {
		r.coarseFrames++
	}
	return &r.pixels
}

// fill shades an area of dst. The area may lie outside the picture's frame.
func (r *cpuRenderer) fill(dst *image.RGBA, l widget.Layer, picture *plane.Picture, area image.Rectangle) {
	if area.Empty() {
		return
	}
	if !picture.Whole() || !picture.Tiling.Closed() || picture.Tiling.Hub() != nil {
		draw.Draw(dst, area, image.NewUniform(l.Background), image.Point{}, draw.Src)
	}
	picture.Shade(dst.SubImage(area).(*image.RGBA), r.pixels.Rect)
}

// scroll moves the picture by whole pixels towards a new camera, and shades the pixels that come into view.
// If they would be well over maxPixels, or half of the picture, it does nothing and reports false.
func (r *cpuRenderer) scroll(l widget.Layer, picture *plane.Picture, camera plane.Camera, maxPixels float64) bool {
	all := r.pixels.Rect
	box := boxOf(all.Size())
	offset := camera.ToBox(box)(r.camera.Center).Sub(box.Center())
	if !(math.Abs(offset.X)*box.H+math.Abs(offset.Y)*box.W < min(1.5*maxPixels, box.W*box.H/2)) {
		return false
	}
	by := image.Pt(int(math.Round(offset.X)), int(math.Round(offset.Y)))
	r.camera.Center = r.camera.ToPlane(box, box.Center().Sub(canvas.Point{X: float64(by.X), Y: float64(by.Y)}))
	if r.held.Rect.Empty() {
		r.held, r.pixels = r.pixels, r.held
		reshape(&r.pixels, all)
	}
	r.held.Rect = r.held.Rect.Add(by)
	if !all.In(r.held.Rect) {
		r.extend(l, picture)
	}
	draw.Draw(&r.pixels, all, &r.held, all.Min, draw.Src)
	return true
}

// lead is how many pixels ahead of a pan are shaded. Every strip has to find its tiles and trace them, so one wide
// strip costs much less than several narrow ones. A still wider strip would make its own frame slow.
const lead = 28

// extend shades what the held pixels lack of the picture, and goes further on each side that lacks any.
func (r *cpuRenderer) extend(l widget.Layer, picture *plane.Picture) {
	all, old := r.pixels.Rect, r.held.Rect
	limit := all // A far picture costs the same for each pixel, and must keep to its budget.
	if showsTiles(picture, all.Size()) {
		limit = all.Inset(-lead)
	}
	kept := old.Intersect(limit)
	area := kept
	if old.Min.X > all.Min.X {
		area.Min.X = limit.Min.X
	}
	if old.Min.Y > all.Min.Y {
		area.Min.Y = limit.Min.Y
	}
	if old.Max.X < all.Max.X {
		area.Max.X = limit.Max.X
	}
	if old.Max.Y < all.Max.Y {
		area.Max.Y = limit.Max.Y
	}
	r.held, r.spare = r.spare, r.held
	reshape(&r.held, area)
	draw.Draw(&r.held, kept, &r.spare, kept.Min, draw.Src)
	r.fill(&r.held, l, picture, image.Rect(area.Min.X, area.Min.Y, area.Max.X, kept.Min.Y))
	r.fill(&r.held, l, picture, image.Rect(area.Min.X, kept.Max.Y, area.Max.X, area.Max.Y))
	r.fill(&r.held, l, picture, image.Rect(area.Min.X, kept.Min.Y, kept.Min.X, kept.Max.Y))
	r.fill(&r.held, l, picture, image.Rect(kept.Max.X, kept.Min.Y, area.Max.X, kept.Max.Y))
}

package pane

import (
	"cmp"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// Crop is the part of the tiling that an export will hold. The scene's camera frames the crop, so the export does not
// depend on the window's size. The pane zooms out to show what lies round the crop. The zero value is no crop.
type Crop struct {
	// Width and Height give the crop's shape, in any unit.
	Width, Height float64
	// Span, if set, is the crop's width in edge lengths, whatever the camera's is. A sheet of pieces has one.
	Span float64
	// Edge and Palette are set where the export's differ from those of the window's scene.
	Edge, Palette string
}

// frame returns the box that the scene's camera fills: the crop, or else all of the picture.
func (p *Tiling) frame() canvas.Rect {
	const sheetMargin = 20
	c, room := p.Crop, p.area
	if c.Span != 0 {
		room = room.Inset(sheetMargin, sheetMargin)
	}
	if c.Width == 0 || room.Empty() {
		return p.area
	}
	scale := min(room.W/c.Width, room.H/c.Height)
	return canvas.Around(room.Center(), scale*c.Width, scale*c.Height)
}

// frameCamera returns the camera with which a picture fills the frame.
func (p *Tiling) frameCamera(picture *plane.Picture) plane.Camera {
	camera := picture.Camera(p.frame())
	camera.Span = cmp.Or(p.Crop.Span, camera.Span)
	return camera
}

// uncropped returns the scene for the pane to draw. It has the export's edge and palette, and is zoomed out so that the
// exported part exactly fills [Tiling.frame].
func (p *Tiling) uncropped(s scene.Scene) scene.Scene {
	if p.Crop == (Crop{}) || s == (scene.Scene{}) {
		return s
	}
	s = s.WithEdge(cmp.Or(p.Crop.Edge, s.Edge))
	s.Palette = cmp.Or(p.Crop.Palette, s.Palette)
	picture, ok := p.picture(s)
	if !ok {
		return s
	}
	camera := p.frameCamera(picture)
	camera.Span = max(scene.MinSpan, min(scene.MaxSpan, camera.Span*p.area.W/p.frame().W))
	return camera.Store(s)
}

// dimOutsideCrop dims what the export leaves out.
func (p *Tiling) dimOutsideCrop() {
	if p.Crop.Width == 0 {
		return
	}
	area, crop := p.area, p.frame()
	paint := func(c canvas.Canvas) {
		rest, dim := area, canvas.Color{R: 16, G: 20, B: 30, A: 130}
		canvas.Fill(c, rest.CutTop(crop.Y-area.Y), dim)
		canvas.Fill(c, rest.CutBottom(crop.Y-area.Y), dim)
		canvas.Fill(c, rest.CutLeft(crop.X-area.X), dim)
		canvas.Fill(c, rest.CutRight(crop.X-area.X), dim)
		white := canvas.Color{R: 255, G: 255, B: 255, A: 255}
		c.Path(crop.Inset(1, 1).Corners(), canvas.Style{Stroke: white, Width: 2, Closed: true})
	}
	widget.Add(p.ui, widget.Layer{ID: "crop", Box: area, Paint: paint}, crop)
}

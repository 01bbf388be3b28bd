package pane

import (
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/ui/internal/widget"
)

// A tiling that has layers of its own may be drawn by the GPU, keeps to a budget while it
// moves far out, and fades with no new pixels. The window has room for one such at a time.

// addTiles adds the layers of a frame's picture.
func addTiles(u *widget.UI, box canvas.Rect, picture *plane.Picture, f figure.Frame) {
	tiles := tilesLayer(TilingID, box, picture, f.Scene)
	if picture.Tiling.Locatable() {
		tiles.Field = picture
	}
	type look struct {
		figure.Frame
		plane.Lit
		glow float64
	}
	subject := look{f, picture.Lit, picture.Glow}
	subject.Scene.Center = [2]float64{}
	tiles.Subject = widget.KeyOf(u, subject)
	widget.Add(u, tiles, look{f, picture.Lit, picture.Glow})
	if picture.Annotated() {
		annotate := func(c canvas.Canvas) { picture.Annotate(c, box) }
		widget.Add(u, widget.Layer{ID: "annotations", Box: box, Paint: annotate}, f)
	}
}

// addFading lays the picture that fades out in a sight, if there is one, over the tiling.
func addFading(u *widget.UI, box canvas.Rect, pictures *plane.Cache, sight travel.Sight, glow float64) {
	if sight.Opacity == 0 {
		return
	}
	picture, err := pictures.Picture(sight.Over, 0)
	if err != nil {
		return
	}
	picture.Glow = glow
	layer := tilesLayer("fading", box, picture, sight.Over)
	layer.Faded = 1 - sight.Opacity
	type look struct {
		scene.Scene
		glow float64
	}
	widget.Add(u, layer, look{sight.Over, glow})
}

func tilesLayer(id string, box canvas.Rect, picture *plane.Picture, s scene.Scene) widget.Layer {
	_, background := s.Colors()
	paint := func(c canvas.Canvas) {
		canvas.Fill(c, box, background)
		picture.Draw(c, box)
	}
	return widget.Layer{ID: id, Box: box, Opaque: true, Background: background, Paint: paint}
}

// stageJourney gives the tiling of a journey its own layers, if that fills the window and is
// not enlarged. It returns the part of the box that is left to the figure.
func (p *Panel) stageJourney(box canvas.Rect, f figure.Frame) canvas.Rect {
	painter := &p.session.Painter
	if p.session.Scene().View != scene.Journey || f.Scene.Detail != (scene.Detail{}) {
		return box
	}
	stage, sight, glow := painter.Journey(box, f)
	picture, err := painter.Planes.Picture(sight.Scene, 0)
	if err != nil || stage.Empty() {
		return box
	}
	picture.Glow = glow
	addTiles(p.ui, stage, picture, figure.Frame{Scene: sight.Scene})
	addFading(p.ui, stage, &painter.Planes, sight, glow)
	box.CutTop(stage.H)
	return box
}

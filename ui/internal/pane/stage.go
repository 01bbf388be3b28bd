package pane

import (
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// A tiling that has layers of its own may be drawn by the GPU, keeps to a budget while it
// moves far out, and fades with no new pixels. The window has room for one such at a time.

// tilesKey is all that decides the picture of a tiling.
type tilesKey struct {
	scene scene.Scene
	ease  float64
	lit   plane.Lit
}

// addTiles adds the layers of a picture.
func addTiles(u *widget.UI, box canvas.Rect, picture *plane.Picture, key tilesKey) {
	tiles := tilesLayer(TilingID, box, picture, key.scene)
	if picture.Tiling.Locatable() {
		tiles.Field = picture
	}
	look := key
	look.lit = picture.Lit
	subject := look
	subject.scene.Center = [2]float64{}
	tiles.Subject = widget.KeyOf(u, subject)
	widget.Add(u, tiles, look)
	if picture.Annotated() {
		annotate := func(c canvas.Canvas) { picture.Annotate(c, box) }
		widget.Add(u, widget.Layer{ID: "annotations", Box: box, Paint: annotate}, key)
	}
}

// addFading lays the picture that fades out in a sight, if there is one, over the tiling.
func addFading(u *widget.UI, box canvas.Rect, pictures *plane.Cache, sight travel.Sight) {
	if sight.Opacity == 0 {
		return
	}
	if picture, err := pictures.Picture(sight.Over, 0); err == nil {
		layer := tilesLayer("fading", box, picture, sight.Over)
		layer.Faded = 1 - sight.Opacity
		widget.Add(u, layer, sight.Over)
	}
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
	stage, sight, _ := painter.Journey(box, f)
	picture, err := painter.Planes.Picture(sight.Scene, 0)
	if err != nil || stage.Empty() {
		return box
	}
	sight.Over = session.TilingKey(sight.Over)
	addTiles(p.ui, stage, picture, tilesKey{scene: session.TilingKey(sight.Scene)})
	addFading(p.ui, stage, &painter.Planes, sight)
	box.CutTop(stage.H)
	return box
}

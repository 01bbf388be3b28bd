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

// A tiling gets layers of its own for three reasons: the GPU can draw it, the CPU can shade it coarsely while it moves
// far out, and it can fade without being painted again. The window can hold one such tiling at a time.

// tilesKey is all that decides the picture of a tiling.
type tilesKey struct {
	scene scene.Scene
	ease  float64
	lit   plane.Lit
	// bulge can change when a morph comes to rest: see [plane.Cache.InMotion].
	bulge float64
}

// addTiles adds the layer of a tiling's tiles.
func addTiles(u *widget.UI, box canvas.Rect, picture *plane.Picture, key tilesKey) {
	tiles := tilesLayer(TilingID, box, picture, key.scene)
	if picture.Tiling.Locatable() {
		tiles.Field = picture
	}
	look := key
	look.lit, look.bulge = picture.Lit, picture.Edges().Bulge()
	subject := look
	subject.scene.Center = [2]float64{}
	tiles.Subject = widget.KeyOf(u, subject)
	widget.Add(u, tiles, look)
}

// addAnnotations adds the layer of a tiling's outlines and labels, if it has any. Call it after adding any lines that
// would otherwise be drawn across them.
func addAnnotations(u *widget.UI, box canvas.Rect, picture *plane.Picture, key tilesKey) {
	if picture.Annotated() {
		annotate := func(c canvas.Canvas) { picture.Annotate(c, box) }
		widget.Add(u, widget.Layer{ID: "annotations", Box: box, Paint: annotate}, key)
	}
}

// addFading lays the picture that is fading out, if there is one, over the tiling.
func addFading(u *widget.UI, box canvas.Rect, s *session.Session, shown travel.Sight) {
	if shown.Opacity == 0 {
		return
	}
	if picture, err := s.Picture(shown.Over); err == nil {
		layer := tilesLayer("fading", box, picture, shown.Over)
		layer.Faded = 1 - shown.Opacity
		widget.Add(u, layer, shown.Over)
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

// placeJourneyTiling gives the tiling of a journey its own layers, if the journey fills the window and is not
// enlarged. It returns the part of the box that is left to the figure.
func (p *Panel) placeJourneyTiling(box canvas.Rect, f figure.Frame) canvas.Rect {
	if p.session.Scene().View != scene.Journey || f.Scene.Detail != (scene.Detail{}) {
		return box
	}
	stage, shown, _ := p.session.Painter.Journey(box, f)
	picture, err := p.session.Picture(shown.Scene)
	if err != nil || stage.Empty() {
		return box
	}
	shown.Over = session.TilingKey(shown.Over)
	key := tilesKey{scene: session.TilingKey(shown.Scene)}
	addTiles(p.ui, stage, picture, key)
	addAnnotations(p.ui, stage, picture, key)
	addFading(p.ui, stage, p.session, shown)
	box.CutTop(stage.H)
	return box
}

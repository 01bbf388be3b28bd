package app

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func (a *App) openGallery() {
	const columns = 6
	presets := scene.Presets()
	a.openDialog("Gallery", 1040, 660, func(box canvas.Rect) {
		grid := widget.GridLayout{Rect: box, Columns: columns, Rows: len(presets)/columns + 1, Gap: 2}
		for i, p := range presets {
			from := a.scene
			from.View = scene.Tiling
			// Built-in presets always load; a test sees to that.
			s, _ := from.WithPreset(p.Name)
			s = withNeededPalette(s, a.scene)
			if a.ui.Tile("preset "+p.Name, grid.Cell(i), p.Title, "krinkle --preset "+p.Name, thumbnail(s)) {
				a.pick(s)
			}
		}
		theme := a.ui.Theme
		if a.ui.Tile("random", grid.Cell(len(presets)), "Random pick", "Any fraction, variant and palette", func(c canvas.Canvas, box canvas.Rect) {
			canvas.Fill(c, box, theme.Panel)
			canvas.Label(c, box.Center(), 0.5, "?", canvas.Font{Face: canvas.Bold, Size: box.H / 2, Color: theme.Left})
		}) {
			a.pick(withNeededPalette(a.randomScene(), a.scene))
		}
	})
}

// withNeededPalette keeps a palette that the user chose from need, not from taste.
func withNeededPalette(next, old scene.Scene) scene.Scene {
	if old.Palette == "colorblind" || old.Palette == "grey" {
		next.Palette = old.Palette
	}
	return next
}

// thumbnail draws a figure small, or the middle of a tiling.
func thumbnail(s scene.Scene) func(canvas.Canvas, canvas.Rect) {
	return func(c canvas.Canvas, box canvas.Rect) {
		f := figure.Frame{Scene: s}
		if picture, err := new(plane.Cache).Picture(s, 0); err == nil && s.View == scene.Tiling {
			f.Scene.Span = 0.6 * picture.Camera(box).Span
		}
		f.Scene.Bare = true
		factor := box.W / 420
		new(figure.Painter).Draw(&canvas.Scaled{Canvas: c, Factor: factor}, box.Scale(1/factor), s.View, f)
	}
}

// pick shows a scene of the gallery in the panes that are open.
func (a *App) pick(s scene.Scene) {
	if s.View != scene.Tiling && s.View != scene.Tree {
		s.Panel = s.View
	}
	if a.scene.View == scene.Overview {
		s.View = scene.Overview
	}
	s.Bare, a.dialog = a.scene.Bare, nil
	a.choose(s, "")
}

func (a *App) randomScene() scene.Scene {
	s, r := scene.Default(), a.random
	for s.M = -1; s.Fraction().Check() != nil; s.M = 1 + r.IntN(s.K-1) {
		s.K = 3 + r.IntN(20)
	}
	s.T, s.Offset, s.Theme, s.Panel = 2+r.IntN(3), r.IntN(3) == 0, a.scene.Theme, a.scene.Panel
	s.Variant = engine.Variants()[max(0, r.IntN(8)-4)]
	s.Color, s.Palette = scene.Colorings()[r.IntN(2)], palette.Names()[r.IntN(4)]
	return s
}

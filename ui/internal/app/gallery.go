package app

import (
	"math/rand/v2"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// gallery is the dialog of presets.
type gallery struct {
	ui      *widget.UI
	session *session.Session
	random  *rand.Rand
}

func (g *gallery) open() {
	g.ui.Open(&widget.Dialog{Title: "Gallery", Width: 1120, Height: 700, Place: g.place})
}

func (g *gallery) place(box canvas.Rect) {
	columns := 7
	if box.W < phoneWidth {
		columns = 4
	}
	presets := scene.Presets()
	grid := widget.GridLayout{Rect: box, Columns: columns, Rows: len(presets)/columns + 1, Gap: 2}
	from := g.session.Scene()
	from.View = scene.Tiling
	for i, p := range presets {
		s, _ := from.WithPreset(p.Name) // built-in presets always load; a test sees to that
		s = g.session.Keeping(s)
		if g.ui.Tile("preset "+p.Name, grid.Cell(i), p.Title, "Show this example, named "+p.Name, pane.Thumbnail(s)) {
			g.pick(s)
		}
	}
	theme := g.ui.Theme
	question := func(c canvas.Canvas, box canvas.Rect) {
		canvas.Fill(c, box, theme.Panel)
		canvas.Label(c, box.Center(), 0.5, "?", canvas.Font{Face: canvas.Bold, Size: box.H / 2, Color: theme.Left})
	}
	if g.ui.Tile("random", grid.Cell(len(presets)), "Random pick", "Any fraction, variant and palette", question) {
		g.pick(g.session.Keeping(g.randomScene()))
	}
}

// pick shows a scene of the gallery in the panes that are open.
func (g *gallery) pick(next scene.Scene) {
	now := g.session.Scene()
	if slices.Contains(scene.Panels(), next.View) {
		next.Panel = next.View
	}
	if now.View == scene.Overview {
		next.View = scene.Overview
	}
	next.Bare = now.Bare
	g.ui.CloseDialog()
	g.session.Choose(next, "")
}

func (g *gallery) randomScene() scene.Scene {
	s, r := scene.Default(), g.random
	for s.M = -1; s.Fraction().Check() != nil; {
		s.K = 3 + r.IntN(20)
		s.M = 1 + r.IntN(s.K-1)
	}
	s.T = 2 + r.IntN(3)
	s.Offset = r.IntN(3) == 0
	s.Panel = g.session.Scene().Panel
	s.Variant = engine.Variants()[max(0, r.IntN(8)-4)]
	s.Color = scene.Colorings()[r.IntN(2)]
	s.Palette = palette.Names()[r.IntN(4)]
	return s
}

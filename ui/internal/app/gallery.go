package app

import (
	"math/rand/v2"
	"slices"

	"krinkle/render/canvas"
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
	columns := 8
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
		if g.ui.Tile("preset "+p.Name, grid.Cell(i+1), p.Title, "Show this example, named "+p.Name, pane.Thumbnail(s)) {
			g.pick(s)
		}
	}
	theme := g.ui.Theme
	question := func(c canvas.Canvas, box canvas.Rect) {
		canvas.Fill(c, box, theme.Panel)
		canvas.Label(c, box.Center(), 0.5, "?", canvas.Font{Face: canvas.Bold, Size: box.H / 2, Color: theme.Left})
	}
	if g.ui.Tile("random", grid.Cell(0), "Surprise me", "A new tile, in new colours. Undo comes back", question) {
		next := surprise(g.random)
		next.Panel = from.Panel
		g.pick(g.session.Keeping(next))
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
	g.session.Replace(next)
	g.session.Replay()
}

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
	// tab is the index of the group that shows.
	tab int
}

// galleryGroups are the tabs, each named as its presets' group is.
var galleryGroups = []widget.Choice{
	{Label: "Art", Tooltip: "Posters, drawn edges and puzzles"},
	{Label: "Spirals", Tooltip: "Parents, their children, and the Fibonacci fractions"},
	{Label: "Other tilings", Tooltip: "Imura's examples, and tilings round a hub"},
	{Label: "The paper", Tooltip: "The paper's figures, and variants of the tile"},
}

func (g *gallery) open() {
	g.ui.Open(&widget.Dialog{Title: "Gallery", Width: 900, Height: 680, Place: g.place})
}

func (g *gallery) place(box canvas.Rect) {
	tabs := box.CutTop(36).Inset(4, 3)
	if i := g.ui.RadioGroup("group", tabs.CutLeft(min(440, tabs.W)), galleryGroups, g.tab); i >= 0 {
		g.tab = i
	}
	elsewhere := func(p scene.Preset) bool { return p.Group != galleryGroups[g.tab].Label }
	presets := slices.DeleteFunc(slices.Clone(scene.Presets()), elsewhere)
	first := 0 // the cell of the first preset
	if g.tab == 0 {
		first = 1
	}
	grid := widget.GridLayout{Rect: box, Columns: (first + len(presets) + 2) / 3, Rows: 3, Gap: 2}
	if box.H > box.W {
		grid.Columns, grid.Rows = grid.Rows, grid.Columns
	}
	if first > 0 {
		g.placeSurprise(grid.Cell(0))
	}
	from := g.session.Scene()
	from.View = scene.Tiling
	for i, p := range presets {
		s, _ := from.WithPreset(p.Name) // built-in presets always load; a test sees to that
		s = g.session.Keeping(s)
		if g.ui.Tile("preset "+p.Name, grid.Cell(first+i), p.Title, "Show this example, named "+p.Name, pane.Thumbnail(s)) {
			g.pick(s)
		}
	}
}

const surpriseTooltip = "A new tile, in new colours. Undo comes back"

func (g *gallery) placeSurprise(box canvas.Rect) {
	theme := g.ui.Theme
	question := func(c canvas.Canvas, box canvas.Rect) {
		canvas.Fill(c, box, theme.Panel)
		canvas.Label(c, box.Center(), 0.5, "?", canvas.Font{Face: canvas.Bold, Size: box.H / 2, Color: theme.Left})
	}
	if g.ui.Tile("random", box, "Surprise me", surpriseTooltip, question) {
		g.surprise()
	}
}

// surprise shows a random scene.
func (g *gallery) surprise() {
	next := randomScene(g.random)
	next.Panel = g.session.Scene().Panel
	g.pick(g.session.Keeping(next))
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

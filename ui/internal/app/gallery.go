package app

import (
	"math/rand/v2"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// gallery is the dialog of presets.
type gallery struct {
	ui      *widget.UI
	session *session.Session
	random  *rand.Rand
	// tab is the index of the group that shows.
	tab int
}

// galleryGroups are the gallery's tabs. A tab's label is the Group of its presets.
var galleryGroups = []widget.Choice{
	{Label: "Art", Tooltip: "Posters, drawn edges and puzzles"},
	{Label: "Spirals", Tooltip: "Parents, their children, and the Fibonacci fractions"},
	{Label: "Other tilings", Tooltip: "Miki Imura's examples, and tilings round a central polygon"},
	{Label: "The paper", Tooltip: "Figures from the research paper, and variants of the tile"},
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
	from.View, from.Panel = scene.Tiling, session.PanelOf(from)
	for i, p := range presets {
		load := func() scene.Scene { // Loading a preset is too slow to do in every pass.
			s, _ := from.WithPreset(p.Name) // built-in presets always load; a test sees to that
			return session.KeepTheme(from, s)
		}
		thumbnail := func(c canvas.Canvas, box canvas.Rect) { pane.DrawThumbnail(c, box, load()) }
		if g.ui.Tile("preset "+p.Name, grid.Cell(first+i), p.Title, "Show this example (preset “"+p.Name+"”)", thumbnail) {
			g.pick(load(), files.PresetSettings(p))
		}
	}
}

const surpriseTooltip = "Choose a random tile and random colours. Undo brings your picture back"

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

func (g *gallery) surprise() {
	next := randomScene(g.random)
	next.Panel = session.PanelOf(g.session.Scene())
	g.pick(session.KeepTheme(g.session.Scene(), next), g.session.Document().Export)
}

// pick shows a scene of the gallery in the panes that are open.
func (g *gallery) pick(next scene.Scene, settings scene.Settings) {
	now := g.session.Scene()
	next.Panel = session.PanelOf(next)
	if now.View == scene.Overview {
		next.View = scene.Overview
	}
	next.Bare = now.Bare
	g.ui.CloseDialog()
	g.session.Restore(work.Example(scene.Document{Scene: next, Export: settings}))
	g.session.Replay()
}

// colorSchemes pairs an outline colour with a palette, which is a name or a list of colours. Each palette runs from
// dark to light, so it looks good both in order and as a gradient.
var colorSchemes = [][2]string{
	{"#14213d", "lagoon"},
	{"#2b1233", "sunset"},
	{"#12291f", "moss"},
	{"#33160f", "clay"},
	{"#1b1b2f", "#28356b,#7b6bb7,#e6a4c4,#fdeee0"},
	{"#16282e", "#1d5763,#e0b04e,#f5ead0,#c9532f"},
	{"#231f20", "#39424e,#8a9ba8,#f0ece2,#d1495b"},
	{"#10243a", "#0f5e9c,#58b4d1,#f4f1e6,#f2b134"},
}

// randomScene returns a random scene that is valid, and whose tiles are few and large enough to admire.
func randomScene(r *rand.Rand) scene.Scene {
	for {
		if s := candidateScene(r); s.Validate() == nil && attractive(s) {
			return s
		}
	}
}

// attractive reports whether a scene uses all its colours, and has few enough arms to be seen to wind.
func attractive(s scene.Scene) bool {
	const minArms, maxArms = 4, 14
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil || picture.UnusedColors() != "" {
		return false
	}
	return s.Color == scene.ByDistance || picture.Lit.Count >= minArms && picture.Lit.Count <= maxArms
}

func candidateScene(r *rand.Rand) scene.Scene {
	s := scene.Default()
	between := func(least, most float64) float64 { return float64(int(100*(least+(most-least)*r.Float64()))) / 100 }
	curved := r.IntN(5) < 3
	s.K = 5 + r.IntN(9)
	if curved {
		s.K = 3 + r.IntN(5)
	}
	s.M = 1 + r.IntN(s.K-1)
	s.T = 2 + r.IntN(3)
	if r.IntN(2) == 0 {
		s.Flex = between(0.25, 0.6)
	}
	s.Span = float64(9 * s.K)
	if curved {
		s = s.WithPoints(scene.PointsOf([]engine.Point{
			{X: between(0.2, 0.4), Y: between(0.08, 0.24)},
			{X: between(0.6, 0.8), Y: between(-0.22, 0.22)},
		}))
		s.Span = float64(10 + 5*s.K)
	}
	scheme := colorSchemes[r.IntN(len(colorSchemes))]
	s.OutlineColor, s.Palette = scheme[0], scheme[1]
	s.Color = []scene.Coloring{scene.ArmsCCW, scene.ArmsCW, scene.ArmsCCW, scene.ArmsCW, scene.ByDistance}[r.IntN(5)]
	if s.Color == scene.ByDistance || r.IntN(2) == 0 {
		s.Deal = scene.DealGradient
	}
	s.Vary = between(0.1, 0.45)
	return s
}

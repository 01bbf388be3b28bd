package pane

import (
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// question is a heading of the picker, with the views that answer it.
type question struct {
	text  string
	views []scene.View
}

var questions = []question{
	{"How do two tiles make a third?", []scene.View{scene.Splice, scene.Generation, scene.Twist}},
	{"Could other tiles make it?", []scene.View{scene.Cut, scene.Pair}},
	{"What is one tile made of?", []scene.View{scene.Tile, scene.Variants, scene.Separation, scene.Search}},
	{"How do tiles fill the plane?", []scene.View{
		scene.Arms, scene.Composition, scene.Parents, scene.Construction, scene.Closure,
	}},
	{"What happens further down the tree?", []scene.View{scene.Journey, scene.Sunflower}},
}

// paperViews are the views that assume a knowledge of the paper.
var paperViews = []scene.View{
	scene.Twist, scene.Tile, scene.Variants, scene.Separation, scene.Search, scene.Closure, scene.Construction,
}

// offered returns the picker's questions. Without Maths it leaves out the paperViews, except one that is open.
func (p *Panel) offered() (all []question) {
	hidden := func(v scene.View) bool {
		isOpen := v == session.PanelOf(p.session.Scene())
		return !p.session.Preferences.Notation && !isOpen && slices.Contains(paperViews, v)
	}
	for _, q := range questions {
		if q.views = slices.DeleteFunc(slices.Clone(q.views), hidden); len(q.views) > 0 {
			all = append(all, q)
		}
	}
	return all
}

// placePicker shows each view on the paper's example, under its question.
func (p *Panel) placePicker(box canvas.Rect) {
	questions, columns := p.offered(), 0
	for _, q := range questions {
		columns = max(columns, len(q.views))
	}
	u := p.ui
	for row, q := range questions {
		line := box.Cell(row, 1, len(questions))
		u.Label(q.text, line.CutTop(22).Inset(4, 0), 0, widget.TextSize, "{b:"+q.text+"}")
		for column, view := range q.views {
			example := session.KeepTheme(p.session.Scene(), scene.Default())
			example.View = view
			thumbnail := func(c canvas.Canvas, box canvas.Rect) { DrawThumbnail(c, box, example) }
			title, hint := figure.Describe(view)
			if u.Tile("view "+string(view), line.Cell(column, columns, 1), title, hint, thumbnail) {
				u.CloseDialog()
				p.Open(view)
			}
		}
	}
}

// DrawThumbnail draws a scene's figure small, or the middle of its tiling.
func DrawThumbnail(c canvas.Canvas, box canvas.Rect, s scene.Scene) {
	f := figure.Frame{Scene: s, Plain: true}
	if picture, err := new(plane.Cache).Picture(s, 0); err == nil && s.View == scene.Tiling {
		f.Scene.Span = 0.6 * picture.Camera(box).Span
	}
	f.Scene.Bare = true
	factor := box.W / 420
	new(figure.Painter).Draw(&canvas.Scaled{Canvas: c, Factor: factor}, box.Scale(1/factor), s.View, f)
}

package app

import (
	"krinkle/render/canvas"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/widget"
)

// style is the panel of colours, and of the tile's shape.
type style struct {
	lines
	open bool
	// shaping is set while the second tab shows.
	shaping bool
	colors  colorTab
	shape   shapeTab
	// surprise shows a random scene.
	surprise func()
}

func (p *style) place(box canvas.Rect) {
	if p.begin("style", "Style", box, 18) {
		p.open = false
	}
	chosen := 0
	if p.shaping {
		chosen = 1
	}
	tabs := []widget.Choice{
		{Label: "Colours", Tooltip: "Which tile has which colour"},
		{Label: "Shape", Tooltip: "Draw the edge, and flex the tile"},
	}
	line := widget.RowLayout{Rect: p.line(), Gap: 12}
	surpriseBox := line.Last(96)
	if i := p.ui.RadioGroup("style tab", line.Rect, tabs, chosen); i >= 0 {
		p.shaping = i == 1
	}
	if p.ui.Button("surprise", surpriseBox, widget.Face{Text: "Surprise me"}, surpriseTooltip) {
		p.surprise()
	}
	if p.shaping {
		p.shape.place()
	} else {
		p.colors.place()
	}
}

// styling returns what the tiling's pane is to do for the panel.
func (p *style) styling() pane.Styling {
	switch {
	case !p.open:
		return pane.Styling{}
	case p.shaping:
		return pane.Styling{Open: true, Editor: p.shape.editor}
	}
	return pane.Styling{Open: true, Pick: p.colors.pickClass}
}

package app

import (
	"math"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// side says which panel is open at the side of the window.
type side int

const (
	noSide side = iota
	settingsSide
	styleSide
)

// sidePanel is the place that Style and the settings share. It lays out their labelled rows from the top down.
type sidePanel struct {
	ui      *widget.UI
	session *session.Session
	open    side
	// rest is the area for the rows still to be placed in this pass, and height the height of a row.
	rest   canvas.Rect
	height float64
}

// toggle opens a panel in place of the other, or closes it if it is open.
func (p *sidePanel) toggle(which side) {
	if p.open == which {
		which = noSide
	}
	p.open = which
}

// begin places the frame and the title of a panel of count rows.
func (p *sidePanel) begin(id, title string, box canvas.Rect, count float64) {
	p.height = math.Floor(min(32, (box.H-16)/count))
	box.H = p.height*count + 16
	p.ui.Container(id+" panel", box)
	p.rest = box.Inset(12, 8)
	head := p.row()
	if p.ui.IconButton("close "+id, head.CutRight(widget.ButtonSize), widget.Close, "Close (Esc)") {
		p.open = noSide
	}
	p.ui.Label(id, head, 0, 14, "{b:"+title+"}")
}

// besideTiling reports whether the tiling's pane shows, to be clicked or drawn on.
func (p *sidePanel) besideTiling() bool {
	_, shows := p.ui.Find(pane.TilingID)
	return shows
}

func (p *sidePanel) row() canvas.Rect { return p.rest.CutTop(p.height).Inset(0, 2) }

func (p *sidePanel) labelledRow(label string) canvas.Rect {
	row := p.row()
	p.ui.Label("setting "+label, row.CutLeft(92), 0, widget.TextSize, "{m:"+label+"}")
	return row
}

// field is an option of the scene that is edited as text. Emptying it calls unset.
type field struct {
	option, label, placeholder, tooltip string
	unset                               func(*scene.Scene)
}

func (p *sidePanel) field(f field, box canvas.Rect) {
	id := "option " + f.option
	value := rounded(p.session.Scene()).Value(f.option)
	p.ui.Field(id, box, value, f.placeholder, f.tooltip, func(text string) bool {
		if strings.TrimSpace(text) == "" {
			return p.session.Change(id, f.unset)
		}
		return p.session.SetOption(id, f.option, text)
	})
}

// radio places a row of radio buttons. It returns the value that the user has just chosen, if any.
func (p *sidePanel) radio(option string, box canvas.Rect, values []string, chosen, tooltip string) (string, bool) {
	var choices []widget.Choice
	for _, v := range values {
		choices = append(choices, widget.Choice{Label: v, Tooltip: tooltip + v})
	}
	i := p.ui.RadioGroup("option "+option, box, choices, slices.Index(values, chosen))
	return values[max(i, 0)], i >= 0
}

// placeStyle places the panel of colours, and of the tile's shape.
func (a *App) placeStyle(box canvas.Rect) {
	a.side.begin("style", "Style", box, 18)
	tabs := []widget.Choice{
		colorTabIndex: {Label: "Colours", Tooltip: "Choose the colours of the tiles"},
		shapeTabIndex: {Label: "Shape", Tooltip: "Curve the tile's edges, or bend the whole tile"},
	}
	row := widget.RowLayout{Rect: a.side.row(), Gap: 12}
	surpriseBox := row.Last(96)
	if i := a.ui.RadioGroup("style tab", row.Rect, tabs, a.styleTab); i >= 0 {
		a.styleTab = i
	}
	if a.ui.Button("surprise", surpriseBox, widget.Face{Text: "Surprise me"}, surpriseTooltip) {
		a.gallery.surprise()
	}
	if a.styleTab == shapeTabIndex {
		a.shape.place()
	} else {
		a.colors.place()
	}
}

// The tabs of Style.
const colorTabIndex, shapeTabIndex = 0, 1

// styling returns what the tiling's pane is to do for Style.
func (a *App) styling() pane.Styling {
	switch {
	case a.side.open != styleSide:
		return pane.Styling{}
	case a.styleTab == shapeTabIndex:
		return pane.Styling{Open: true, Editor: a.shape.editor}
	}
	return pane.Styling{Open: true, Pick: a.colors.pickClass}
}

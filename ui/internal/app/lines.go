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

// lines sets the labelled lines of a side panel, from the top down.
type lines struct {
	ui      *widget.UI
	session *session.Session
	// rest is the room for the lines still to be placed in this pass, each so high.
	rest   canvas.Rect
	height float64
}

// begin places a panel of so many lines, and reports whether it is to be closed.
func (p *lines) begin(id, title string, box canvas.Rect, count float64) (closed bool) {
	p.height = math.Floor(min(32, (box.H-16)/count))
	box.H = p.height*count + 16
	p.ui.Container(id+" panel", box)
	p.rest = box.Inset(12, 8)
	head := p.line()
	closed = p.ui.IconButton("close "+id, head.CutRight(widget.ButtonSize), widget.Close, "Close (Esc)")
	p.ui.Label(id, head, 0, 14, "{b:"+title+"}")
	return closed
}

// besideTiling reports whether the tiling's pane shows, to be clicked or drawn on.
func (p *lines) besideTiling() bool {
	_, shows := p.ui.Find(pane.TilingID)
	return shows
}

func (p *lines) line() canvas.Rect { return p.rest.CutTop(p.height).Inset(0, 2) }

func (p *lines) labelled(label string) canvas.Rect {
	line := p.line()
	p.ui.Label("setting "+label, line.CutLeft(92), 0, widget.TextSize, "{m:"+label+"}")
	return line
}

// field is an option of the scene that is edited as text. Emptying it calls unset.
type field struct {
	option, label, placeholder, tooltip string
	unset                               func(*scene.Scene)
}

func (p *lines) field(f field, box canvas.Rect) {
	id := "option " + f.option
	value := rounded(p.session.Scene()).Value(f.option)
	p.ui.Field(id, box, value, f.placeholder, f.tooltip, func(text string) bool {
		if strings.TrimSpace(text) == "" {
			return p.session.Change(id, f.unset)
		}
		return p.session.Enter(id, f.option, text)
	})
}

// radio returns the value that the user has just chosen, if any.
func (p *lines) radio(option, label string, values []string, chosen, tooltip string) (string, bool) {
	var choices []widget.Choice
	for _, v := range values {
		choices = append(choices, widget.Choice{Label: v, Tooltip: tooltip + v})
	}
	i := p.ui.RadioGroup("option "+option, p.labelled(label), choices, slices.Index(values, chosen))
	return values[max(i, 0)], i >= 0
}

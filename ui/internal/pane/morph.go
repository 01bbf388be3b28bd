package pane

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// morphStep is how far a key moves the morph.
const morphStep = 0.125

// morphControls places the slider from the left parent's tiling to the right parent's.
func (p *Tiling) morphControls(box canvas.Rect) {
	u, s := p.ui, p.session
	now := s.Shown()
	u.Fill("morph bar", box, u.Theme.Panel)
	row := widget.RowLayout{Rect: box.Inset(8, 5), Gap: 4}
	u.Label("morph", row.Next(46), 0, widget.TextSize, "{m:Morph}")
	byParent := now.Color == scene.ByParent
	if (s.Preferences.Notation || byParent) && u.Checkbox("parent colours", row.Last(116), "parents' colours", byParent,
		"Blue where the tiles come from the left parent, and orange from the right") {
		next := scene.ByParent
		if byParent {
			next = scene.ArmsCCW
		}
		s.SetColor(next)
	}
	if why := whyNoMorph(now); why != nil {
		u.Label("no morph", row.Rect, 0, 12, "{m:"+typeset.Plain(session.Capitalize(session.ErrorText(why)))+"}")
		return
	}
	left, right, _ := now.Fraction().Parents()
	p.morphEnd("morph left", row.Next, -1, "{l:"+left.String()+"}")
	row.CutRight(8)
	p.morphEnd("morph right", row.Last, 1, "{r:"+right.String()+"}")
	p.morphSlider(row.Rect, now)
}

// whyNoMorph returns the reason why a scene cannot morph. It returns nil for a scene that is morphed already, so
// that its slider can be brought back.
func whyNoMorph(s scene.Scene) error {
	if s.Morph != 0 {
		return nil
	}
	s.Morph = 0.5
	return session.FirstRemedy(s.Conflict())
}

// morphEnd places the button that goes to a parent's tiling, and back. Without Maths it is only a label.
func (p *Tiling) morphEnd(id string, take func(width float64) canvas.Rect, end float64, name string) {
	face := widget.Face{Text: name, Flat: true, On: p.session.Scene().Morph == end}
	box := take(math.Ceil(p.ui.Text().Width(name)) + 14)
	if !p.session.Preferences.Notation {
		p.ui.Label(id, box, 0.5, widget.TextSize, name)
		return
	}
	if !p.ui.Button(id, box, face, "Show this parent's tiling") {
		return
	}
	if face.On {
		end = 0
	}
	p.session.SetMorph(end)
}

func (p *Tiling) morphSlider(box canvas.Rect, now scene.Scene) {
	const tooltip = "Drag to turn this tiling into its left or right parent's (keys < and >). This is not in the paper"
	value := now.Morph
	if p.dragged != nil {
		value = *p.dragged
	}
	values := widget.Range{Least: -1, Most: 1, Step: morphStep, Signed: true}
	value, set := p.ui.Slider("morph", box, values, value, tooltip)
	switch {
	case set && !plane.Smooth(now):
		p.dragged = &value
	case set || p.dragged != nil:
		p.dragged = nil
		p.session.SetMorph(math.Round(value*1000) / 1000)
	}
}

// StepMorph moves the morph by a number of key presses, or says why it cannot.
func (p *Tiling) StepMorph(steps float64) {
	now := p.session.Scene()
	if why := whyNoMorph(now); why != nil {
		p.session.Complain("", why)
		return
	}
	p.session.SetMorph(max(-1, min(1, morphStep*(math.Round(now.Morph/morphStep)+steps))))
}

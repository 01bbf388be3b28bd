package app

import (
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/typeset"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
)

// savedPalettes sets the field that names the palette, and the list of those that have been named.
func (p *colorTab) savedPalettes(box canvas.Rect) {
	const id = "palette name"
	u, s, now := p.ui, p.session, p.session.Scene()
	present := preferences.Palette{Colors: hexes(colorsIn(now, now.Palette)), Deal: now.Deal, Paint: now.Paint}
	saved := p.preferences.Palettes
	chosen := slices.IndexFunc(saved, present.Alike)
	if chosen >= 0 {
		present.Name = saved[chosen].Name
	}
	forget := widget.Face{Icon: widget.Minus, Flat: true, Disabled: chosen < 0}
	if u.Button("forget palette", box.CutRight(24), forget, "Forget this palette's name") {
		p.preferences.Palettes = slices.Delete(slices.Clone(saved), chosen, chosen+1)
	}
	var choices []widget.Choice
	for _, own := range saved {
		choices = append(choices, widget.Choice{Label: typeset.Plain(own.Name)})
	}
	list := widget.Face{Icon: widget.Chevron, Flat: true, Disabled: choices == nil}
	if choices == nil {
		u.Button("my palettes", box.CutRight(24), list, "Your named palettes")
	} else if i := u.Menu("my palettes", box.CutRight(24), list, choices, chosen, "Your named palettes"); i >= 0 {
		s.Propose(saved[i].Dress(now), "")
	}
	u.Field(
		id,
		box,
		present.Name,
		"a name, and Enter",
		"Name these colours, to find them again in the list",
		func(name string) bool {
			present.Name = name
			if err := p.preferences.Keep(present); err != nil {
				s.Complain(id, err)
				return false
			}
			s.Tell("Kept. It is in the list beside its name")
			return true
		},
	)
}

package app

import (
	"fmt"
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// A class is a set of tiles to which the colouring gives one colour, such as an arm. A click on a tile
// picks its class for Style.

// classColors returns the colour that the palette gives each class.
func (p *colorTab) classColors() []canvas.Color {
	now := p.session.Scene()
	now.Paint, now.Spiral = "", false
	picture, err := p.session.Picture(now)
	if err != nil {
		return nil
	}
	return picture.Coloring.Colors
}

// pickClass points the colour picker at a class's own colour if it has one, or else at the palette's colour that is
// nearest to the one shown.
func (p *colorTab) pickClass(class int) {
	now, dealt := p.session.Scene(), p.classColors()
	if class >= len(dealt) {
		return
	}
	p.class, p.classOf, p.picked = class, now.Color, pickedClass
	if _, own := now.Paint.Colors()[class]; own {
		return
	}
	colors, shown, nearest := colorsIn(now, now.Palette), dealt[class], math.Inf(1)
	for i, c := range colors {
		gap := func(a, b uint8) float64 { return float64(a) - float64(b) }
		d := math.Hypot(gap(c.R, shown.R), math.Hypot(gap(c.G, shown.G), gap(c.B, shown.B)))
		if d < nearest {
			p.picked, nearest = i, d
		}
	}
	if now.Deal == scene.DealOrder {
		p.picked = class % len(colors)
	}
}

// colorsToEdit returns the list of colours that an edit starts from. An edit switches the automatic arrangement to "in
// order". So if a class was clicked, the list is the repeating pattern now on screen, and no other colour moves.
func (p *colorTab) colorsToEdit() []canvas.Color {
	const maxPeriod = 32
	now := p.session.Scene()
	colors := colorsIn(now, now.Palette)
	if p.classOf == "" || now.Deal != "" {
		return colors
	}
	dealt := p.classColors()
	for period := min(maxPeriod, len(dealt)); period > 0; period-- {
		if slices.Equal(dealt[period:], dealt[:len(dealt)-period]) {
			colors = slices.Clone(dealt[:period])
		}
	}
	p.picked = p.class % len(colors)
	return colors
}

func (p *colorTab) paint(color canvas.Color) bool {
	own := p.session.Scene().Paint.Colors()
	own[p.class] = color
	return p.session.Change("", func(next *scene.Scene) { next.Paint = scene.PaintOf(own) })
}

// classRow names the class that was clicked, and offers it a colour of its own.
func (p *colorTab) classRow(box canvas.Rect) {
	u, now := p.ui, p.session.Scene()
	noun := "group"
	if now.Color == scene.ArmsCCW || now.Color == scene.ArmsCW {
		noun = "arm"
	}
	if p.classOf == "" && !p.besideTiling() {
		return
	}
	if p.classOf == "" {
		u.Label("class", box, 0, 12, "{m:Click the picture to pick the colour there.}")
		return
	}
	u.Label("class", box.CutLeft(92), 0, widget.TextSize, fmt.Sprintf("{m:Picked %s %d}", noun, p.class+1))
	own := now.Paint.Colors()
	_, painted := own[p.class]
	tooltip := "Change only this " + noun + ". When off, every " + noun + " of this colour changes"
	if !u.Checkbox("own colour", box, "change this "+noun+" alone", painted, tooltip) {
		return
	}
	if painted {
		delete(own, p.class)
		p.session.Change("", func(next *scene.Scene) { next.Paint = scene.PaintOf(own) })
		p.pickClass(p.class)
	} else if p.paint(canvas.Mix(p.classColors()[p.class], canvas.Color{R: 0xd0, G: 0x20, B: 0x60, A: 255}, 0.6)) {
		p.picked = pickedClass
	}
}

package widget

import (
	"fmt"
	"math"

	"github.com/lucasb-eyer/go-colorful"

	"krinkle/render/canvas"
)

// Swatch is a button that shows some colours side by side. It reports whether it was activated.
func (u *UI) Swatch(id string, box canvas.Rect, colors []canvas.Color, chosen bool, tooltip string) bool {
	r, inner := u.Interact(id, box, tooltip), box.Inset(3, 3)
	ring := canvas.Style{}
	switch {
	case chosen:
		ring = canvas.Pen(u.Theme.Ink, 1.5)
	case r.Hovered:
		ring = canvas.Pen(u.Theme.Muted, 1)
	}
	rule := u.Theme.Rule
	Add(u, Layer{ID: id, Box: box, Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(1, 1), 4, ring)
		canvas.Fill(c, inner, rule)
		for i, color := range colors {
			canvas.Fill(c, inner.Inset(1, 1).Cell(i, len(colors), 1), color)
		}
	}}, fmt.Sprint(ring, colors))
	u.FocusRing(r, box)
	return u.activated(r)
}

// ColorPicker is a square of saturation and value, over a bar of hues. It keeps the
// hue, which a grey would lose. The zero value is ready.
type ColorPicker struct {
	hue, saturation, value float64 // each from 0 to 1
	color                  canvas.Color
}

func fromHSV(hue, saturation, value float64) canvas.Color {
	r, g, b := colorful.Hsv(math.Mod(360*hue, 360), saturation, value).Clamped().RGB255()
	return canvas.Color{R: r, G: g, B: b, A: 255}
}

// Place shows an opaque colour, and returns the colour after this pass, and whether the user set it.
func (p *ColorPicker) Place(u *UI, id string, box canvas.Rect, color canvas.Color) (canvas.Color, bool) {
	if color != p.color {
		converted, _ := colorful.MakeColor(color)
		hue, saturation, value := converted.Hsv()
		*p = ColorPicker{hue: hue / 360, saturation: saturation, value: value, color: color}
	}
	bar := box.CutBottom(18)
	box.CutBottom(4)
	hue := p.hue
	shades := func(at canvas.Point) canvas.Color { return fromHSV(hue, at.X, 1-at.Y) }
	hues := func(at canvas.Point) canvas.Color { return fromHSV(at.X, 0.85, 0.95) }
	inSquare, inBar := canvas.Point{X: p.saturation, Y: 1 - p.value}, canvas.Point{X: p.hue, Y: 0.5}
	inSquare, shadeSet := u.colorField(id+" shade", box, inSquare, "Drag to choose a shade", shades)
	inBar, hueSet := u.colorField(id+" hue", bar, inBar, "Drag to choose a hue", hues)
	if shadeSet || hueSet {
		p.hue, p.saturation, p.value = inBar.X, inSquare.X, 1-inSquare.Y
		p.color = fromHSV(p.hue, p.saturation, p.value)
	}
	return p.color, shadeSet || hueSet
}

// colorField is a box of colours, with a ring at a place given in fractions of the box's sides.
// It returns the ring's new place, and whether the user set it.
func (u *UI) colorField(
	id string, box canvas.Rect, at canvas.Point, tooltip string, color func(canvas.Point) canvas.Color,
) (canvas.Point, bool) {
	const cell, keyStep = 3, 0.04
	r := u.Interact(id, box, tooltip)
	u.SetCursor(r, Crosshair)
	dx, dy := u.Arrows(r)
	ring := box.At(at.X, at.Y)
	at = at.Add(canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(keyStep))
	if r.Held {
		at = canvas.Point{X: (u.Event.Pointer.X - box.X) / max(box.W, 1), Y: (u.Event.Pointer.Y - box.Y) / max(box.H, 1)}
	}
	at = canvas.Point{X: max(0, min(1, at.X)), Y: max(0, min(1, at.Y))}
	columns, rows := int(box.W/cell)+1, int(box.H/cell)+1
	Add(u, Layer{ID: id, Box: box, Paint: func(c canvas.Canvas) {
		unit := canvas.Rect{W: 1, H: 1}
		for i := range columns * rows {
			canvas.Fill(c, box.Cell(i, columns, rows), color(unit.Cell(i, columns, rows).Center()))
		}
	}}, color(canvas.Point{X: 1}))
	Add(u, Layer{ID: id + " ring", Box: canvas.Around(ring, 16, 16), Paint: func(c canvas.Canvas) {
		canvas.Circle(c, ring, 5, canvas.Pen(canvas.Color{A: 150}, 3.5))
		canvas.Circle(c, ring, 5, canvas.Pen(canvas.Color{R: 255, G: 255, B: 255, A: 255}, 1.8))
	}}, true)
	u.FocusRing(r, box)
	return at, r.Held || dx != 0 || dy != 0
}

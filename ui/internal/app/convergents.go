package app

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// convergents is the bar of fractions that approach a typed number. It stays while the selection is among them.
type convergents struct {
	ui        *widget.UI
	session   *session.Session
	number    scene.Real
	fractions []engine.Fraction
}

// close closes the bar, and reports whether it was open.
func (c *convergents) close() bool {
	open := c.fractions != nil
	c.fractions = nil
	return open
}

// enter takes the text of the fraction's field: a fraction, or else a number.
func (c *convergents) enter(text string) bool {
	s := c.session
	next, err := s.Scene().SelectText(text)
	if err == nil {
		c.close()
		selected := s.SelectScene(next)
		if doubt := scene.FractionDoubt(text); selected && doubt != "" {
			s.Notify(doubt)
		}
		return selected
	}
	if errors.Is(err, scene.ErrNotFraction) {
		var number scene.Real
		if number, err = scene.ParseReal(text); err == nil {
			return c.open(number)
		}
	}
	s.Complain(session.FractionField, err)
	return false
}

// open opens the bar for a number. It selects the last convergent whose tile has few enough edges to tell apart.
func (c *convergents) open(number scene.Real) bool {
	const firstK = 30
	c.number, c.fractions = number, number.Convergents()
	start := c.fractions[min(1, len(c.fractions)-1)]
	for _, f := range c.fractions {
		if f.K <= firstK && !f.IsSeed() {
			start = f
		}
	}
	return c.session.SelectScene(c.session.Scene().Select(start))
}

// journey fills the window with the journey down to the last convergent that has a valid scene.
func (c *convergents) journey() {
	s := c.session
	for _, f := range slices.Backward(c.fractions) {
		next := s.WithSpiral(s.Scene().Select(f)).ResetCamera()
		next.View, next.From = scene.Journey, engine.Fraction{}
		if next.Validate() == nil {
			s.Backward = false
			s.SelectScene(next)
			return
		}
	}
}

// place cuts the bar from the top of the body, and returns the rest.
func (c *convergents) place(body canvas.Rect) canvas.Rect {
	u, s := c.ui, c.session
	chosen := slices.Index(c.fractions, s.Scene().Fraction())
	if chosen < 0 {
		c.close()
		return body
	}
	box := body.CutTop(42)
	u.Fill("convergents rule", box.CutBottom(1), u.Theme.Rule)
	u.Fill("convergents", box, u.Theme.Panel)
	row := widget.RowLayout{Rect: box.Inset(10, 3), Gap: 2}
	if u.IconButton("close convergents", row.Last(widget.ButtonSize), widget.Close, "Close (Esc)") {
		defer c.close()
	}
	if u.Button("journey", row.Last(74), widget.Face{Text: "Journey"}, "Play a film through all these fractions") {
		c.journey()
	}
	title := "Fractions nearest to {b:" + typeset.Plain(c.number.Name) + "}"
	u.Label("convergents", row.Next(min(u.Text().Width(title)+8, row.W/4)), 0, widget.TextSize, title)
	if row.W > 44*float64(len(c.fractions))+130 {
		u.Label("convergents keys", row.Last(130), 1, 12, "{m:Step with ← and →}")
	}
	width := math.Floor(min(44, row.W/float64(len(c.fractions))-row.Gap))
	next := chosen
	for i, f := range c.fractions {
		miss := math.Abs(float64(f.M)/float64(f.K) - c.number.Value)
		tooltip := fmt.Sprintf("%v differs from your number by %.2g", f, miss)
		face := widget.Face{Text: "$" + f.String() + "$", Flat: true, On: i == chosen}
		if u.Button("convergent "+f.String(), row.Next(width), face, tooltip) {
			next = i
		}
	}
	if u.TakeFree(widget.Left) {
		next = max(0, chosen-1)
	} else if u.TakeFree(widget.Right) {
		next = min(len(c.fractions)-1, chosen+1)
	}
	if next != chosen {
		s.Select(c.fractions[next])
	}
	return body
}

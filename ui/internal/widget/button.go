package widget

import "krinkle/render/canvas"

// ButtonSize is the side of a button that shows an icon.
const ButtonSize = 28

// Face is what a button shows.
type Face struct {
	Text string
	Icon Icon
	// Flat has no border at rest, On shows as chosen, and Primary stands out.
	Flat, On, Primary, Disabled bool
}

// faceStyle returns the style of a control's background.
func faceStyle(t Theme, f Face, hovered bool) canvas.Style {
	s := canvas.Style{Fill: t.Paper, Stroke: t.Rule, Width: 1}
	switch {
	case f.Primary:
		s.Fill, s.Stroke = t.Left, t.Left
	case f.On:
		s.Fill = canvas.Mix(t.Paper, t.Left, 0.13)
		s.Stroke = canvas.Mix(t.Paper, t.Left, 0.4)
	case f.Flat && !hovered:
		return canvas.Style{}
	}
	if hovered && !f.Disabled {
		s.Fill = canvas.Mix(s.Fill, t.Ink, 0.07)
	}
	if f.Flat {
		s.Width = 0
	}
	return s
}

func (u *UI) paintFace(id string, box canvas.Rect, f Face, hovered bool) {
	text, style := u.Text(), faceStyle(u.Theme, f, hovered)
	switch {
	case f.Disabled:
		text.Theme.Ink = canvas.Fade(u.Theme.Muted, 0.45)
	case f.Primary:
		text.Theme.Ink = u.Theme.Paper
	case f.On:
		text.Theme.Ink = u.Theme.Left
	}
	Add(u, Layer{ID: id, Box: box.Inset(-1, -1), Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(0.5, 0.5), min(radius, box.H/4.5), style)
		inner := box.Inset(3, 0)
		if f.Text != "" && f.Icon != NoIcon {
			inner.CutLeft(6)
			f.Icon.draw(c, inner.CutRight(20).Center(), text.Theme.Ink)
			text.Fit(c, inner, 0, f.Text)
			return
		}
		f.Icon.draw(c, box.Center(), text.Theme.Ink)
		text.Fit(c, inner, 0.5, f.Text)
	}}, struct {
		Face
		canvas.Style
	}{f, style})
}

// Button places a button, and reports whether it was activated.
func (u *UI) Button(id string, box canvas.Rect, f Face, tooltip string) bool {
	r := u.Interact(id, box, tooltip)
	if f.Disabled {
		u.SetCursor(r, Arrow)
	}
	u.paintFace(id, box, f, r.Hovered)
	u.FocusRing(r, box)
	return u.activated(r) && !f.Disabled
}

// Entry is a flat button whose text stands at its left, as in a list.
func (u *UI) Entry(id string, box canvas.Rect, markup, tooltip string) bool {
	activated := u.Button(id, box, Face{Flat: true}, tooltip)
	u.Label(id, box.Inset(6, 0), 0, TextSize, markup)
	return activated
}

// IconButton is a flat button that shows an icon.
func (u *UI) IconButton(id string, box canvas.Rect, icon Icon, tooltip string) bool {
	return u.Button(id, box, Face{Icon: icon, Flat: true}, tooltip)
}

// Tile is a button that is a picture with a caption. The picture must depend only on id.
func (u *UI) Tile(id string, box canvas.Rect, caption, tooltip string, picture func(canvas.Canvas, canvas.Rect)) bool {
	r, inner := u.Interact(id, box, tooltip), box.Inset(4, 4)
	u.paintFace(id, box, Face{Flat: true, On: r.Hovered}, false)
	u.Label(id, inner.CutBottom(18), 0.5, 11.5, caption)
	rule := u.Theme.Rule
	Add(u, Layer{ID: id + " picture", Box: inner, Paint: func(c canvas.Canvas) {
		canvas.Fill(c, inner, rule)
		picture(c, inner.Inset(1, 1))
	}}, true)
	u.FocusRing(r, box)
	return u.activated(r)
}

// Checkbox places a checkbox, and reports whether it was toggled.
func (u *UI) Checkbox(id string, box canvas.Rect, label string, checked bool, tooltip string) bool {
	r, rest := u.Interact(id, box, tooltip), box
	f := Face{Primary: checked}
	if checked {
		f.Icon = Tick
	}
	u.paintFace(id, canvas.Around(rest.CutLeft(22).At(0.45, 0.5), 17, 17), f, r.Hovered)
	u.Label(id, rest.Inset(2, 0), 0, TextSize, label)
	u.FocusRing(r, box)
	return u.activated(r)
}

// Choice is one entry of a radio group or a list.
type Choice struct{ Label, Tooltip string }

// RadioGroup shows choices side by side, and returns the index of the choice activated, or −1.
// The id of a choice is the group's id, a space, and its label.
func (u *UI) RadioGroup(id string, box canvas.Rect, choices []Choice, chosen int) (activated int) {
	activated = -1
	text, spare := u.Text(), box.W
	for _, c := range choices {
		spare -= text.Width(c.Label)
	}
	for i, c := range choices {
		cell := box.CutLeft(float64(int(text.Width(c.Label) + spare/float64(len(choices)))))
		if u.Button(id+" "+c.Label, cell, Face{Text: c.Label, Flat: true, On: i == chosen}, c.Tooltip) {
			activated = i
		}
	}
	return activated
}

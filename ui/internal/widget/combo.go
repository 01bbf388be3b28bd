package widget

import (
	"slices"
	"strconv"

	"krinkle/render/canvas"
)

// ComboBox is a button that opens a list. It returns the index of the choice made, or −1.
func (u *UI) ComboBox(id string, box canvas.Rect, f Face, choices []Choice, chosen int, tooltip string) (made int) {
	f.Icon = Chevron
	return u.Menu(id, box, f, choices, chosen, tooltip)
}

// Menu is a ComboBox without the chevron.
func (u *UI) Menu(id string, box canvas.Rect, f Face, choices []Choice, chosen int, tooltip string) (made int) {
	made = -1
	if u.openList == id {
		u.above(listDepth, func() { made = u.list(id, box, choices, chosen) })
	}
	if u.Button(id, box, f, tooltip) {
		u.openList, u.listCursor = id, max(chosen, 0)
	}
	return made
}

// Command is one entry of a menu. Keys names its shortcut, if it has one.
type Command struct {
	Label, Keys string
	Do          func()
}

// Commands is a button that opens a menu, and runs the command that is chosen.
func (u *UI) Commands(id string, box canvas.Rect, f Face, tooltip string, commands []Command) {
	if i := u.Menu(id, box, f, u.choicesOf(commands), -1, tooltip); i >= 0 {
		commands[i].Do()
	}
}

func (u *UI) choicesOf(commands []Command) (choices []Choice) {
	for _, c := range commands {
		choices = append(choices, Choice{Label: c.Label, Tooltip: u.Keys(c.Keys)})
	}
	return choices
}

// list shows the choices of an open combo box, which has the keyboard.
func (u *UI) list(id string, anchor canvas.Rect, choices []Choice, chosen int) (made int) {
	made = -1
	closed := u.backdrop("list veil") || u.Take(Stroke{Key: Escape})
	_, dy := u.Arrows(Response{Focused: true})
	u.listCursor = (u.listCursor + dy + len(choices)) % len(choices)
	if u.activated(Response{Focused: true}) {
		made = u.listCursor
	}
	u.Event.Stroke = Stroke{}

	const pad = 5
	text := u.Text()
	labelWidth := anchor.W - 2*pad - 20
	hintWidth := 0.0
	for _, c := range choices {
		labelWidth = max(labelWidth, text.Width(c.Label))
		hintWidth = max(hintWidth, text.Sized(11.5).Width(c.Tooltip)+16)
	}
	rowHeight := float64(int(min(26, (u.Window.H-20)/float64(len(choices)))))
	width := float64(int(min(labelWidth+hintWidth+20+2*pad, u.Window.W-8)))
	box := canvas.Rect{W: width, H: rowHeight*float64(len(choices)) + 2*pad}
	box.X = max(4, min(anchor.X, u.Window.W-box.W-4))
	box.Y = max(0, min(anchor.Y+anchor.H+4, u.Window.H-box.H-4))
	u.Container("list", box)
	for i, c := range choices {
		item := id + " " + c.Label
		if slices.ContainsFunc(choices[:i], func(earlier Choice) bool { return earlier.Label == c.Label }) {
			item += " " + strconv.Itoa(i) // Ids must differ even if labels repeat, as for files of one name in two folders.
		}
		cell := box.Inset(pad, pad).Cell(i, 1, len(choices))
		r := u.Interact(item, cell, c.Label)
		if r.Clicked {
			made = i
		}
		u.paintFace(item, cell, Face{Flat: true, On: i == chosen}, r.Hovered || i == u.listCursor)
		cell = cell.Inset(10, 0)
		u.Label(item, cell.CutLeft(labelWidth+1), 0, TextSize, c.Label)
		u.Label(item+" hint", cell, 1, 11.5, "{m:"+c.Tooltip+"}")
	}
	if closed || made >= 0 {
		u.openList = ""
	}
	return made
}

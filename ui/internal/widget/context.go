package widget

import "krinkle/render/canvas"

// contextMenu is the menu that a right click has opened.
type contextMenu struct {
	at       canvas.Point
	commands []Command
	// placed is set in a pass that shows the menu. A text input keeps the focus meanwhile, as the menu acts on it.
	placed bool
}

// ContextMenu is the id of the menu of a right click. The id of an entry is that, a space, and its label.
const ContextMenu = "menu"

// RightClicked returns the id of the region that has had a right click with no drag in this pass, if any.
func (u *UI) RightClicked() string {
	if u.rightButton && u.Event.Release && !u.dragging && u.held == u.hovered {
		return u.held
	}
	return ""
}

// OpenMenu shows some commands at the pointer, from the next pass on.
func (u *UI) OpenMenu(commands []Command) {
	u.menu = contextMenu{at: u.Event.Pointer, commands: commands}
	u.openList, u.listCursor = ContextMenu, 0
	u.regions = append(u.regions, Region{ID: ContextMenu})
}

// PlaceMenu places the menu of a right click while that is open. Call it before all else in a pass.
func (u *UI) PlaceMenu() {
	if u.menu.placed = u.openList == ContextMenu; !u.menu.placed {
		return
	}
	u.regions = append(u.regions, Region{ID: ContextMenu})
	chosen, anchor := -1, canvas.Rect{X: u.menu.at.X + 2, Y: u.menu.at.Y}
	u.above(listDepth+1, func() { chosen = u.list(ContextMenu, anchor, u.choicesOf(u.menu.commands), -1) })
	if chosen >= 0 {
		u.menu.commands[chosen].Do()
	}
}

// textCommands returns the menu of a text input. Each command does what its keys do.
func (u *UI) textCommands() []Command {
	press := func(key Key) func() { return func() { u.Event.Stroke = Stroke{Key: key, Ctrl: true} } }
	return []Command{
		{Label: "Cut", Keys: "Ctrl+X", Do: press('x')},
		{Label: "Copy", Keys: "Ctrl+C", Do: press('c')},
		{Label: "Paste", Keys: "Ctrl+V", Do: press('v')},
		{Label: "Select all", Keys: "Ctrl+A", Do: press('a')},
	}
}

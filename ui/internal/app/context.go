package app

import (
	"slices"

	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// viewOfPane returns the view that the pane with an id shows.
func (a *App) viewOfPane(id string) scene.View {
	switch id {
	case pane.TreeID:
		return scene.Tree
	case pane.TilingID:
		return scene.Tiling
	}
	return session.PanelOf(a.Scene())
}

// copyPicture copies the picture of the pane with an id.
func (a *App) copyPicture(id string) { a.clipboard.CopyPicture(a.viewOfPane(id), a.ui.Seen(id)) }

// copyMainPicture copies the tiling, or else the one pane that shows.
func (a *App) copyMainPicture() {
	ids := []string{pane.TilingID, pane.PanelID, pane.TreeID}
	if i := slices.IndexFunc(ids, func(id string) bool { return !a.ui.Seen(id).Empty() }); i >= 0 {
		a.copyPicture(ids[i])
	}
}

// openMenu answers a right click on a pane with the pane's own commands, and then those for any picture.
func (a *App) openMenu() {
	var own []widget.Command
	id := a.ui.RightClicked()
	copying := widget.Command{Label: "Copy picture", Do: func() { a.copyPicture(id) }}
	switch id {
	case pane.TreeID:
		own = a.tree.Commands()
	case pane.PanelID:
		own = a.panel.Commands()
	case pane.TilingID:
		own, copying.Keys = a.tiling.Commands(), "Ctrl+C"
	default:
		return
	}
	commands := append(own, copying)
	if a.ui.Dialog() != nil {
		a.ui.OpenMenu(commands)
		return
	}
	if id == pane.TilingID && !a.session.Presenting && a.side.open != styleSide {
		style := func() { a.side.toggle(styleSide) }
		commands = append(commands, widget.Command{Label: "Colours and edges…", Keys: "y", Do: style})
	}
	export := func() { a.exporter.ShowDialogFor(a.viewOfPane(id)) }
	a.ui.OpenMenu(append(commands, widget.Command{Label: "Export…", Do: export}))
}

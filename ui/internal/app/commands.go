package app

import (
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// The commands here involve more than one part of the window.

// nextInCycle returns the item that follows another in a list, or the first item after the last.
func nextInCycle[T comparable](ring []T, item T) T {
	return ring[(slices.Index(ring, item)+1)%len(ring)]
}

// zoom zooms the pane that has the focus, or else the pane under the pointer, or else the tiling.
func (a *App) zoom(steps float64) {
	zooms := map[string]func(float64){pane.TreeID: a.tree.Zoom, pane.PanelID: a.panel.Zoom, pane.TilingID: a.tiling.Zoom}
	chosen, focus := "", a.ui.Focused()
	for _, id := range []string{pane.TilingID, pane.TreeID, pane.PanelID} {
		box, shown := a.Find(id)
		if shown && (chosen == "" || focus == id || focus == "" && box.Contains(a.last.Pointer)) {
			chosen = id
		}
	}
	if chosen != "" {
		zooms[chosen](steps)
	}
}

// inTiling returns an action that does nothing unless the tiling's pane shows.
func (a *App) inTiling(do func()) func() {
	return func() {
		if _, shown := a.Find(pane.TilingID); shown {
			do()
		}
	}
}

func (a *App) cycleView() {
	views := []scene.View{scene.Tiling, scene.Tree, session.PanelOf(a.Scene())}
	if !a.session.Presenting {
		views = append(views, scene.Overview)
	}
	a.session.SetView(nextInCycle(views, a.session.View()))
}

// escape closes or leaves the innermost thing that is open.
func (a *App) escape() {
	s := a.session
	switch {
	case s.DismissAlert():
	case a.convergents.close():
	case a.side.open != noSide:
		a.side.open = noSide
	case a.tour.Running():
		a.tour.Leave()
	case s.Presenting:
		a.togglePresent()
	case a.fullScreen:
		a.fullScreen = false
	case a.ui.Focused() != "":
		a.ui.Focus("")
	case s.Scene().View != scene.Overview:
		s.SetView(scene.Overview)
	default:
		a.tiling.Unpin()
	}
}

func (a *App) togglePresent() {
	s := a.session
	s.Presenting = !s.Presenting
	if !s.Presenting {
		s.SetView(a.beforePresenting)
		return
	}
	a.beforePresenting = s.Scene().View
	a.side.open = noSide
	s.Notice = session.Notice{Text: "Press v for the next pane, ? for the keys, or Esc to leave", Seconds: 3}
}

// StopPresenting goes back to the controls, if they are hidden.
func (a *App) StopPresenting() {
	if a.session.Presenting {
		a.togglePresent()
		a.settled = false
	}
}

// placeExitButton places the only control of a presentation, for users who have no keyboard.
func (a *App) placeExitButton(body canvas.Rect) {
	const size = widget.ButtonSize + 4
	box := canvas.Rect{X: body.X + body.W - size - 6, Y: body.Y + 2, W: size, H: size}
	a.ui.Container("way out", box)
	if a.ui.IconButton("stop presenting", box.Inset(2, 2), widget.Close, "Stop presenting (Esc)") {
		a.StopPresenting()
	}
}

func (a *App) startTour() {
	a.StopPresenting()
	a.ui.CloseDialog()
	a.side.open = noSide
	a.tour.Start()
}

func (a *App) screenshot() { a.wantsScreenshot = true }

// placeFileMenu places the File menu's button, and its list while that is open.
func (a *App) placeFileMenu(box canvas.Rect) {
	copies := "Copy command"
	if a.platform.Downloads() {
		copies = "Copy link"
	}
	face := widget.Face{Text: "File", Flat: true}
	a.ui.Commands("file", box, face, "Open, save, or go back to recent work", []widget.Command{
		{Label: "Open…", Keys: "Ctrl+O", Do: a.opener.ShowDialog},
		{Label: "Recent work…", Do: a.opener.ShowRecent},
		{Label: "Save", Keys: "Ctrl+S", Do: a.saver.Save},
		{Label: "Save as…", Keys: "Ctrl+Shift+S", Do: a.saver.SaveAs},
		{Label: "Save screenshot", Keys: "s", Do: a.screenshot},
		{Label: "Copy picture", Keys: "Ctrl+C", Do: a.copyMainPicture},
		{Label: copies, Keys: "c", Do: a.copyAddress},
	})
}

// copyAddress copies what reopens the picture: a link in a browser, and else a command line.
func (a *App) copyAddress() {
	link := a.platform.Link(a.session.Document().Scene)
	if link == "" {
		a.showCommand()
		return
	}
	a.clipboard.Copy(link, func(err error) {
		a.session.Notify("Copied the link to this picture")
		a.clipboard.Complain(err)
	})
}

// commandLines returns the commands that reopen the scene s and that export it. start is the scene that the window
// opens on without flags, which has the preferred theme and palette.
func commandLines(s, start scene.Scene) (open, export string) {
	words := strings.Join(s.Arguments(), " ")
	open = "krinkle " + strings.Replace(words, " --view overview", "", 1)
	if s.View == scene.Tiling {
		open += " --view tiling"
	}
	if s.Spiral {
		open = strings.Replace(open, " --spiral", "", 1)
	} else {
		open += " --spiral=false"
	}
	for _, name := range []string{"theme", "palette", "deal"} {
		value := s.Value(name)
		if value == scene.Default().Value(name) && value != start.Value(name) {
			open += " --" + name + " " + value
		}
	}
	return open, "krinkle export " + words + " -o " + s.FileName() + ".png"
}

func (a *App) showCommand() {
	open, export := commandLines(a.session.Document().Scene, a.session.Preferences.Apply(scene.Window()))
	a.platform.Print(open)
	a.platform.Print(export)
	text := "{m:To open this window again}\n" + typeset.Plain(open) +
		"\n\n{m:To save its picture as a file}\n" + typeset.Plain(export) + "\n\n"
	where := "{m:Both are printed in the terminal.}"
	if a.platform.Downloads() {
		where = "{m:These commands are for the desktop program. In a browser, the page's address reopens this picture.}"
	}
	status := where
	a.clipboard.Copy(open, func(err error) {
		status = where + " {m:The first command is now on the clipboard.}"
		if err != nil {
			status = where + " {a:Nothing was copied, because " + typeset.Plain(err.Error()) + ".}"
		}
	})
	a.ui.Open(&widget.Dialog{
		Title:  "Command line",
		Width:  660,
		Height: a.ui.Text().Height(text+status, min(624, a.last.Window.W-56)) + 104,
		Place:  func(box canvas.Rect) { a.ui.Paragraph("command", box, widget.TextSize, text+status) },
	})
}

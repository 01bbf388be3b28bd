package app

import (
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

const (
	// Under narrowWidth the window shows one pane at a time, and under phoneWidth dialogs have one column.
	narrowWidth   = 880
	phoneWidth    = 600
	settingsWidth = 308
	// dockWidth is the least window in which the settings stand beside the panes. In
	// a narrower one they lie over the left panes, so that the tiling stays in sight.
	dockWidth = 1180
)

// pass places every part of the window, and so lets one of them take the event.
func (a *App) pass(e widget.Event, seconds float64) {
	u, s := a.ui, a.session
	u.Theme, _ = scene.Scene{Theme: s.Scene().Theme}.Colors()
	if e.Press {
		s.Post(session.Notice{})
	}
	u.Begin(a.last.Window, e, seconds)
	if u.Take(widget.Stroke{Key: 'v', Ctrl: true}) {
		a.clipboard.Paste()
	}
	if u.Dialog() != nil {
		u.PlaceDialog()
		u.Event.Pasted = ""
		if u.Event.Stroke.Key != '?' {
			u.Event.Stroke = widget.Stroke{}
		}
	}
	body := a.last.Window
	if !s.Present {
		body = a.toolbar(body)
	}
	body = a.convergents.place(body)
	a.placeBody(body)
	if s.Present {
		a.placeWayOut(body)
	}
	a.exporter.PlaceProgress(body)
	a.placeNotice(body)
	typing := u.Focused() == session.FractionField
	if s.Present && typing {
		a.presentedField(body)
	}
	a.shortcuts()
	if u.Event.Pasted != "" {
		a.paste(u.Event.Pasted)
	}
	if u.Copied != "" {
		a.clipboard.Copy(u.Copied, a.clipboard.Complain)
	}
	if s.Present && !typing {
		a.presentedField(body) // so that the focus just given has its field
	}
	a.layers = u.End()
	s.EndPass(u.Busy())
	a.memory.Theme, a.memory.Palette = s.Preferred.Theme, s.Preferred.Palette
}

func (a *App) placeBody(body canvas.Rect) {
	if !a.settings.open && !a.style.open {
		a.placePanes(body)
		return
	}
	side := canvas.Rect{X: body.X, Y: body.Y, W: min(settingsWidth, body.W), H: body.H}
	if body.W >= dockWidth {
		side = body.CutRight(settingsWidth)
		a.ui.Fill("dock", side, a.ui.Theme.Panel)
	}
	a.placePanes(body)
	if a.style.open {
		a.style.place(side.Inset(8, 8))
	} else {
		a.settings.place(side.Inset(8, 8))
	}
}

func (a *App) placePanes(body canvas.Rect) {
	view := a.Scene().View
	overview := view == scene.Overview
	if overview && a.last.Window.W >= narrowWidth {
		a.placeOverview(body)
		return
	}
	if overview {
		view = a.paneTabs(body.CutBottom(40))
	}
	body = a.tour.Band(body)
	switch view {
	case scene.Tree:
		a.tree.Place(body)
	case scene.Tiling:
		a.tiling.Place(body, !a.tour.ShowsArm())
		if overview {
			a.placeOffers(body)
		}
	default:
		a.panel.Place(body)
	}
}

// paneTabs lets a narrow window choose among the overview's panes, and returns the one chosen.
func (a *App) paneTabs(box canvas.Rect) scene.View {
	a.ui.Fill("pane rule", box.CutTop(1), a.ui.Theme.Rule)
	a.ui.Fill("pane tabs", box, a.ui.Theme.Panel)
	views := []scene.View{scene.Tree, a.Scene().Panel, scene.Tiling}
	if i := a.ui.RadioGroup("pane", box.Inset(8, 4), pane.ViewChoices(views), 2-a.narrowPane); i >= 0 {
		a.narrowPane = 2 - i
	}
	return views[2-a.narrowPane]
}

func (a *App) placeOffers(tiling canvas.Rect) {
	if a.tour.Offer(tiling) {
		a.startTour()
	}
	a.offerLast(tiling)
}

func (a *App) placeOverview(body canvas.Rect) {
	u := a.ui
	tree, panel, tiling := figure.Panes(body)
	tiling = a.tour.Band(tiling)
	u.Fill("upright rule", canvas.Rect{X: tree.X + tree.W, Y: body.Y, W: 1, H: body.H}, u.Theme.Rule)
	u.Fill("level rule", canvas.Rect{X: body.X, Y: tree.Y + tree.H, W: tree.W, H: 1}, u.Theme.Rule)
	a.tree.Place(tree)
	a.panel.Place(panel)
	a.tiling.Place(tiling, !a.tour.ShowsArm())
	a.placeOffers(tiling)
}

func (a *App) placeNotice(body canvas.Rect) {
	notice := a.session.Notice()
	if notice.Seconds <= 0 {
		return
	}
	anchor, ok := a.Find(notice.Beside)
	if !ok {
		anchor = canvas.Rect{X: body.X, Y: body.Y + 4, W: body.W}
	}
	border, markup := a.ui.Theme.Good, typeset.Plain(notice.Text)
	if notice.Alert {
		border, markup = a.ui.Theme.Alert, "{a:"+markup+"}"
	}
	a.ui.Bubble("notice", anchor, border, markup)
}

package app

import (
	"math"
	"slices"

	"krinkle/engine"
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
	// dockWidth is the least window in which the settings stand beside all three panes. In
	// a narrower one they stand beside the tiling alone, as Style always does.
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
	a.tour.Point(a.findNode)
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
	a.memory.Deal = s.Preferred.Deal
}

func (a *App) placeBody(body canvas.Rect) {
	if beside := a.exporter.Dock(body); !beside.Empty() {
		a.ui.Fill("under export", body, a.ui.Theme.Panel)
		a.tiling.Styling = pane.Styling{}
		var hint canvas.Rect
		a.tiling.Place(beside, false, func(room *canvas.Rect) { hint = *room })
		a.exporter.PlaceCrop(hint)
		return
	}
	if !a.settings.open && !a.style.open {
		a.placePanes(body)
		return
	}
	side := a.cutSide(&body)
	switch view := a.Scene().View; {
	case view != scene.Overview && view != scene.Tiling, a.settings.open && a.last.Window.W >= dockWidth:
		a.placePanes(body)
	default:
		a.placeTiling(a.tour.Band(body))
	}
	a.ui.Fill("dock", side, a.ui.Theme.Panel)
	if a.style.open {
		a.style.place(side.Inset(8, 8))
	} else {
		a.settings.place(side.Inset(8, 8))
	}
}

// cutSide takes the box of Style or of the settings from the body: at its right, or on a phone at its foot.
func (a *App) cutSide(body *canvas.Rect) canvas.Rect {
	const mostShare, fullHeight = 0.64, 608
	if body.W >= phoneWidth || body.W > body.H {
		return body.CutRight(settingsWidth)
	}
	return body.CutBottom(math.Round(min(fullHeight, mostShare*body.H)))
}

// sideBySide reports whether all three panes show.
func (a *App) sideBySide() bool {
	return a.Scene().View == scene.Overview && a.last.Window.W >= narrowWidth
}

func (a *App) placePanes(body canvas.Rect) {
	view := a.Scene().View
	if a.sideBySide() {
		a.placeOverview(body)
		return
	}
	if view == scene.Overview {
		view = a.paneTabs(body.CutBottom(40))
	}
	body = a.tour.Band(body)
	switch view {
	case scene.Tree:
		a.tree.Place(body)
	case scene.Tiling:
		a.placeTiling(body)
	default:
		a.panel.Place(body)
	}
}

// paneTabs lets a narrow window choose among the overview's panes, and returns the one chosen.
func (a *App) paneTabs(box canvas.Rect) scene.View {
	a.ui.Fill("pane rule", box.CutTop(1), a.ui.Theme.Rule)
	a.ui.Fill("pane tabs", box, a.ui.Theme.Panel)
	ids := []string{pane.TreeID, pane.PanelID, pane.TilingID}
	views := []scene.View{scene.Tree, a.Scene().Panel, scene.Tiling}
	if i := a.ui.RadioGroup("pane", box.Inset(8, 4), pane.ViewChoices(views), slices.Index(ids, a.narrowPane)); i >= 0 {
		a.narrowPane = ids[i]
	}
	return views[slices.Index(ids, a.narrowPane)]
}

// findNode returns the place of a fraction in the tree, or in a narrow window that of the tree's tab.
func (a *App) findNode(f engine.Fraction) canvas.Rect {
	if _, shown := a.Find(pane.TreeID); !shown {
		tab, _ := a.Find("pane Tree")
		return tab
	}
	node, _ := a.FindTarget(figure.Target{Kind: figure.Node, Fraction: f})
	return node
}

func (a *App) placeTiling(box canvas.Rect) {
	pointing := !a.style.open // a lit arm would hide the colours being chosen
	a.tiling.Styling = a.style.styling()
	a.tiling.Place(box, pointing, a.placeOffers)
}

// placeOffers takes what room it needs from the tiling's bar.
func (a *App) placeOffers(room *canvas.Rect) {
	if a.Scene().View != scene.Overview {
		return
	}
	if a.tour.Offer(room) {
		a.startTour()
	}
	a.offerLast(room)
}

func (a *App) placeOverview(body canvas.Rect) {
	tree, panel, tiling := a.panes(body)
	tiling = a.tour.Band(tiling)
	a.tree.Place(tree)
	a.panel.Place(panel)
	a.placeTiling(tiling)
	a.placeDividers(body, tree)
}

func (a *App) placeNotice(body canvas.Rect) {
	notice := a.session.Notice()
	if notice.Seconds <= 0 {
		return
	}
	anchor, ok := a.Find(notice.Beside)
	if !ok {
		anchor = canvas.Rect{X: body.X, Y: body.Y + 4, W: min(body.W, 520)} // clear of the tiling
	}
	border, markup := a.ui.Theme.Good, typeset.Plain(notice.Text)
	if notice.Alert {
		border, markup = a.ui.Theme.Alert, "{a:"+markup+"}"
	}
	a.ui.Bubble("notice", anchor, border, markup)
}

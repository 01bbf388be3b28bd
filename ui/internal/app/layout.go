package app

import (
	"cmp"
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/tour"
	"krinkle/ui/internal/widget"
)

const (
	// Under narrowWidth the window shows one pane at a time, and under phoneWidth dialogs have one column.
	narrowWidth   = 880
	phoneWidth    = 600
	settingsWidth = 308
	// dockWidth is the narrowest window in which the settings stand beside all three panes. In
	// a narrower window they stand beside the tiling alone, as Style always does.
	dockWidth = 1180
)

// pass places every part of the window, and so lets one of them take the event.
func (a *App) pass(e widget.Event, seconds float64) {
	u, s := a.ui, a.session
	u.Theme, _ = scene.Scene{Theme: s.Theme()}.Colors()
	if e.Press {
		s.Notice = session.Notice{}
	}
	u.Begin(a.last.Window, e, seconds)
	s.SetDragging(u.Dragging())
	u.PlaceMenu()
	if u.Take(widget.Stroke{Key: 'v', Ctrl: true}) {
		a.clipboard.Paste()
	}
	a.pastePicture()
	a.press(a.windowBindings)
	a.exporter.Follow()
	if u.Dialog() != nil {
		u.PlaceDialog()
		u.Event.Pasted = ""
		// The export form edits the document, so saving and undoing go on working under it.
		if u.Event.Stroke.Key != '?' && (!u.Event.Stroke.Ctrl || !a.exporter.Editing()) {
			u.Event.Stroke = widget.Stroke{}
		}
	}
	body := a.last.Window
	if !s.Presenting {
		body = a.toolbar(body)
	}
	body = a.convergents.place(body)
	a.placeBody(body)
	a.tour.Highlight(a.findThing)
	if s.Presenting {
		a.placeExitButton(body)
	}
	a.exporter.PlaceProgress(body)
	a.placeNotice(body)
	typing := u.Focused() == session.FractionField
	if s.Presenting && typing {
		a.presentedField(body)
	}
	a.openMenu()
	a.press(a.bindings)
	if u.Event.Pasted != "" {
		a.paste(u.Event.Pasted)
	}
	if u.Copied != "" {
		a.clipboard.Copy(u.Copied, a.clipboard.Complain)
	}
	if s.Presenting && !typing {
		// A key may have just given the field the focus, which is lost unless the field is placed in this pass.
		a.presentedField(body)
	}
	a.layers = u.End()
	s.EndPass(a.activity())
}

func (a *App) activity() session.Activity {
	switch _, typing := a.ui.Typing(); {
	case a.ui.Busy():
		return session.Gesturing
	case typing && a.exporter.Editing():
		return session.Typing
	}
	return session.Idle
}

func (a *App) placeBody(body canvas.Rect) {
	a.tiling.Crop, a.session.Cropping = pane.Crop{}, false
	if beside := a.exporter.Dock(body); !beside.Empty() {
		a.ui.Fill("under export", body, a.ui.Theme.Panel)
		a.tiling.Styling = pane.Styling{}
		a.tiling.Crop = a.exporter.Crop()
		a.session.Cropping = a.tiling.Crop.Width != 0
		a.tiling.Place(beside, false, func(area canvas.Rect) { a.exporter.PlaceCropHint(area, a.tiling.Crop) })
		return
	}
	if a.side.open == noSide {
		a.placePanes(body)
		return
	}
	box := a.cutSide(&body)
	switch view := a.session.View(); {
	case view != scene.Overview && view != scene.Tiling, a.side.open == settingsSide && a.last.Window.W >= dockWidth:
		a.placePanes(body)
	default:
		a.placeTiling(a.tour.PlaceBanner(body))
	}
	a.ui.Fill("dock", box, a.ui.Theme.Panel)
	if a.side.open == styleSide {
		a.placeStyle(box.Inset(8, 8))
	} else {
		a.placeSettings(box.Inset(8, 8))
	}
}

// cutSide takes the box of Style or of the settings from the body: at its right, or on a phone at its foot.
func (a *App) cutSide(body *canvas.Rect) canvas.Rect {
	const maxFraction, fullHeight = 0.64, 608
	if body.W >= phoneWidth || body.W > body.H {
		return body.CutRight(settingsWidth)
	}
	return body.CutBottom(math.Round(min(fullHeight, maxFraction*body.H)))
}

func (a *App) placePanes(body canvas.Rect) {
	view := a.session.View()
	if view == scene.Overview && a.last.Window.W >= narrowWidth {
		a.placeOverview(body)
		return
	}
	if view == scene.Overview {
		view = a.paneTabs(body.CutBottom(40))
	}
	body = a.tour.PlaceBanner(body)
	switch view {
	case scene.Tree:
		a.tree.Place(body)
	case scene.Tiling:
		a.placeTiling(body)
	default:
		a.panel.Place(body)
	}
}

// paneTabs lets a narrow window choose among the overview's panes, and returns the view of the chosen pane.
func (a *App) paneTabs(box canvas.Rect) scene.View {
	a.ui.Fill("pane rule", box.CutTop(1), a.ui.Theme.Rule)
	a.ui.Fill("pane tabs", box, a.ui.Theme.Panel)
	ids := []string{pane.TreeID, pane.PanelID, pane.TilingID}
	views := []scene.View{scene.Tree, session.PanelOf(a.Scene()), scene.Tiling}
	if i := a.ui.RadioGroup("pane", box.Inset(8, 4), pane.ViewChoices(views), slices.Index(ids, a.narrowPane)); i >= 0 {
		a.narrowPane = ids[i]
	}
	return views[slices.Index(ids, a.narrowPane)]
}

// findThing returns the box of what the tour speaks of, or the box of the tree's tab if a narrow window hides the tree.
func (a *App) findThing(thing tour.Thing) canvas.Rect {
	_, showsTree := a.Find(pane.TreeID)
	_, showsLegend := a.Find("legend")
	id := thing.ID
	switch {
	case !showsTree && (thing.Kind == figure.Node || id == pane.TreeID):
		id = "pane Tree"
	case thing.Kind == figure.Node || thing.Kind == figure.Parent && showsLegend:
		box, _ := a.FindTarget(thing.Target)
		return box
	}
	box, _ := a.Find(id)
	return box
}

func (a *App) placeTiling(box canvas.Rect) {
	pointing := a.side.open != styleSide // a lit arm would hide the colours being chosen
	a.tiling.Styling = a.styling()
	a.tiling.Place(box, pointing, a.placeOffers)
}

// placeOffers places the invitations to recent work and to the tour, in the free area of the tiling's top bar.
func (a *App) placeOffers(area canvas.Rect) {
	if a.session.Presenting || a.tour.Running() {
		return
	}
	a.offerRecent(&area)
	if a.Scene().View == scene.Overview && a.tour.Offer(&area) {
		a.startTour()
	}
}

func (a *App) placeNotice(body canvas.Rect) {
	notice := a.session.Notice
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

// Until the dividers are moved, the left panes take leftFraction of the width, and the tree takes treeFraction of the
// height.
const leftFraction, treeFraction = 0.5, 0.47

// The smallest sizes of the panes, in points. Where two panes do not both fit, the first keeps its size.
const (
	minLeft, minTiling = 420, 380
	minTree, minPanel  = 170, 250
)

// divide returns the size of the first of two panes: the wanted size, as far as the minimum sizes allow.
func divide(wanted, whole, minFirst, minSecond float64) float64 {
	return math.Round(min(whole, max(minFirst, min(wanted, whole-minSecond))))
}

// placeOverview places all three panes, divided as preferred, with one point between them.
func (a *App) placeOverview(body canvas.Rect) {
	fractions, tiling := a.session.Preferences.Dividers, body
	panel := tiling.CutLeft(divide(cmp.Or(fractions[0], leftFraction)*body.W, body.W, minLeft, minTiling))
	tiling.CutLeft(1)
	tree := panel.CutTop(divide(cmp.Or(fractions[1], treeFraction)*body.H, body.H, minTree, minPanel))
	panel.CutTop(1)
	tiling = a.tour.PlaceBanner(tiling)
	a.tree.Place(tree)
	a.panel.Place(panel)
	a.placeTiling(tiling)
	a.placeDividers(body, tree)
}

// placeDividers lets the user move the lines beside and below the tree.
func (a *App) placeDividers(body, tree canvas.Rect) {
	fractions := &a.session.Preferences.Dividers
	vertical := canvas.Rect{X: tree.X + tree.W, Y: body.Y, W: 1, H: body.H}
	if by := a.ui.Divider("divider across", vertical, "Drag to change the panes' widths").X; by != 0 && !body.Empty() {
		fractions[0] = divide(tree.W+by, body.W, minLeft, minTiling) / body.W
	}
	horizontal := canvas.Rect{X: body.X, Y: tree.Y + tree.H, W: tree.W, H: 1}
	if by := a.ui.Divider("divider down", horizontal, "Drag to change the panes' heights").Y; by != 0 && !body.Empty() {
		fractions[1] = divide(tree.H+by, body.H, minTree, minPanel) / body.H
	}
}

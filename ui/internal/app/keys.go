package app

import (
	"cmp"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// binding is one line of the help, and what its keys do. If actions is empty, the panes or controls handle the input
// themselves. If keys is empty, the help leaves the line out.
type binding struct {
	keys, help string
	actions    []action
}

type action struct {
	stroke widget.Stroke
	do     func()
}

func bind(keys, help string, actions ...action) binding { return binding{keys, help, actions} }

func on(key widget.Key, do func()) action { return action{widget.Stroke{Key: key}, do} }

func ctrl(key widget.Key, do func()) action { return action{widget.Stroke{Key: key, Ctrl: true}, do} }

func ctrlShift(key widget.Key, do func()) action {
	return action{widget.Stroke{Key: key, Ctrl: true, Shift: true}, do}
}

func (a *App) bindings() []binding {
	s, now := a.session, a.Scene()
	left, right := now.Fraction().Children()
	zoomIn := func() { a.zoom(1) }
	return []binding{
		bind("← →", "go to the left or right child",
			on(widget.Left, func() { s.Select(left) }), on(widget.Right, func() { s.Select(right) })),
		bind("↑", "go up the tree", on(widget.Up, func() { s.Select(now.Fraction().Up()) })),
		bind("1 to 9", "start typing a fraction or a number", a.fractionStarts()...),
		bind("[ ]", "change the repeats, $t$", on('[', func() { setT(s, now.T-1) }), on(']', func() { setT(s, now.T+1) })),
		bind("o", "offset on or off", on('o', func() { toggleOffset(s) })),
		bind("space", "play or pause", on(' ', s.TogglePlay)),
		bind("< >", "morph towards a parent",
			on('<', func() { a.tiling.StepMorph(-1) }), on('>', func() { a.tiling.StepMorph(1) })),
		bind("a", "colour the other set of arms", on('a', a.tiling.CycleArms)),
		bind("+ −", "zoom", on('-', func() { a.zoom(-1) }), on('+', zoomIn), on('=', zoomIn)),
		bind("r R", "rotate",
			on('R', a.inTiling(func() { a.tiling.Turn(-1) })), on('r', a.inTiling(func() { a.tiling.Turn(1) }))),
		bind("f", "zoom to one whole tile", on('f', a.inTiling(a.tiling.ShowTile))),
		bind("w", "zoom to the spiral", on('w', a.inTiling(a.tiling.ShowSpiral))),
		bind("l", "number the arms", on('l', a.tiling.ToggleNumbers)),
		bind("0", "reset the view", on('0', a.tiling.ResetCamera)),
		bind("v", "enlarge each pane in turn", on('v', a.cycleView)),
		bind("n", "next tab", on('n', func() { a.panel.Open(nextInCycle(scene.Panels(), session.PanelOf(now))) })),
		bind("Ctrl+Z", "undo", ctrl('z', s.Undo)),
		bind("Ctrl+Y", "redo", ctrl('y', s.Redo), ctrlShift('z', s.Redo)),
		bind("s", "save a screenshot", on('s', a.screenshot)),
		bind("e", "export", on('e', a.exporter.ShowDialog)),
		bind("Ctrl+S", "save; with Shift, save as", ctrl('s', a.saver.Save), ctrlShift('s', a.saver.SaveAs)),
		bind("Ctrl+O", "open a scene or an export", ctrl('o', a.opener.ShowDialog)),
		bind("c", "copy the link or the command line", on('c', a.copyAddress)),
		bind("Ctrl+C", "copy the picture", ctrl('c', a.copyMainPicture)),
		bind("Ctrl+V", "paste a picture, fraction or command"),
		bind("g", "gallery", on('g', a.gallery.open)),
		bind("y", "style: edges and colours", on('y', func() { a.side.toggle(styleSide) })),
		bind("x", "Maths: notation and more controls", on('x', a.toggleNotation)),
		bind(",", "advanced settings", on(',', func() { a.side.toggle(settingsSide) })),
		bind("d", "dark or light theme", on('d', func() { s.SetTheme(nextInCycle(scene.Themes(), s.Theme())) })),
		bind("m", "motion off or on", on('m', s.ToggleMotion)),
		bind("p", "present, full screen", on('p', a.togglePresent)),
		bind("t", "take the tour", on('t', a.startTour)),
		bind("? F1", "this list", on('?', a.toggleHelp)),
		bind("Esc", "close, go back, or clear a highlight", on(widget.Escape, a.escape)),
		bind("Tab", "next control; Enter presses it"),
		bind("drag", "pan; with Shift, rotate"),
		bind("wheel", "zoom; a double click zooms in"),
		bind("right click", "open a menu"),
	}
}

// windowBindings returns the keys that work whatever has the focus. A browser keeps them for itself.
func (a *App) windowBindings() []binding {
	larger, smaller := func() { a.stepZoom(1) }, func() { a.stepZoom(-1) }
	usual := func() { a.stepZoom(0) }
	return []binding{
		bind("Ctrl + − 0", "resize text and controls", ctrl('+', larger), ctrl('=', larger), ctrlShift('+', larger),
			ctrlShift('=', larger), ctrl('-', smaller), ctrl('0', usual), ctrlShift('0', usual)),
		bind("F11", "full screen", on(widget.F11, a.toggleFullScreen)),
		bind("Ctrl+Q", "quit", ctrl('q', a.exporter.AskToClose), ctrl('w', a.exporter.AskToClose)),
		bind("", "", on(widget.F1, a.toggleHelp)),
	}
}

// fractionStarts returns the keys that start typing a fraction. The key 0 resets the camera instead, so "/" types "0/"
// and "." types "0.".
func (a *App) fractionStarts() (actions []action) {
	for _, key := range "123456789(/." {
		text := strings.NewReplacer("/", "0/", ".", "0.").Replace(string(key))
		actions = append(actions, on(widget.Key(key), func() { a.ui.Type(session.FractionField, text) }))
	}
	return actions
}

// press handles the pass's key stroke, if no control has taken it and it is among some bindings.
func (a *App) press(bindings func() []binding) {
	stroke := a.ui.Event.Stroke
	if stroke == (widget.Stroke{}) {
		return
	}
	stroke.Key = cmp.Or(a.ui.Event.Shortcut, stroke.Key)
	for _, b := range bindings() {
		for _, action := range b.actions {
			if action.stroke == stroke {
				a.ui.Event.Stroke = widget.Stroke{}
				action.do()
			}
		}
	}
}

func (a *App) toggleHelp() {
	if a.ui.Dialog() != nil {
		a.ui.CloseDialog()
		return
	}
	height := 580.0
	if a.last.Window.W < phoneWidth {
		height = 800
	}
	a.ui.Open(&widget.Dialog{Title: "Keys", Width: 680, Height: height, Place: a.placeHelp})
}

func (a *App) placeHelp(box canvas.Rect) {
	u, all := a.ui, a.bindings()
	if !a.platform.Downloads() {
		all = append(all, a.windowBindings()...)
	}
	all = slices.DeleteFunc(all, func(b binding) bool { return b.keys == "" })
	footer := box.CutBottom(30)
	box.CutBottom(8)
	rows := (len(all) + 1) / 2
	for i, b := range all {
		cell := box.Cell(i%rows*2+i/rows, 2, rows)
		if a.last.Window.W < phoneWidth {
			cell = box.Cell(i, 1, len(all))
		}
		u.Label("key "+b.keys, cell.CutLeft(76), 0, widget.TextSize, "{b:"+u.Keys(b.keys)+"}")
		u.Label("help "+b.keys, cell, 0, widget.TextSize, b.help)
	}
	tour := widget.Face{Text: "Two-minute tour", Primary: true}
	if u.Button("help tour", footer.CutRight(130), tour, "Learn how one tile makes the spiral arms") {
		a.startTour()
	}
	u.Label("credit", footer, 0, 12, "{m:Tilings by Miki Imura; their Farey structure by Mikihiro Fujiwara.}")
}

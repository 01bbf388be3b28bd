package app

import (
	"cmp"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// binding is one line of the help, and what its keys do. A line with no actions
// describes something that the panes or controls do themselves.
type binding struct {
	keys, help string
	actions    []action
}

type action struct {
	stroke widget.Stroke
	do     func()
}

func line(keys, help string, actions ...action) binding {
	return binding{keys: keys, help: help, actions: actions}
}

func on(key widget.Key, do func()) action { return action{widget.Stroke{Key: key}, do} }

func ctrl(key widget.Key, do func()) action { return action{widget.Stroke{Key: key, Ctrl: true}, do} }

func (a *App) bindings() []binding {
	s, now := a.session, a.Scene()
	left, right := now.Fraction().Children()
	zoomIn := func() { a.zoom(1) }
	redo := action{widget.Stroke{Key: 'z', Ctrl: true, Shift: true}, s.Redo}
	return []binding{
		line("← →", "left and right child",
			on(widget.Left, func() { s.Select(left) }), on(widget.Right, func() { s.Select(right) })),
		line("↑", "back up the tree", on(widget.Up, func() { s.Select(now.Fraction().Up()) })),
		line("1 to 9", "start typing a fraction or a number", a.fractionStarts()...),
		line("[ ]", "change $t$", on('[', func() { setT(s, now.T-1) }), on(']', func() { setT(s, now.T+1) })),
		line("o", "offset on or off", on('o', func() { toggleOffset(s) })),
		line("space", "play or pause", on(' ', s.TogglePlay)),
		line("< >", "morph towards a parent",
			on('<', func() { a.tiling.StepMorph(-1) }), on('>', func() { a.tiling.StepMorph(1) })),
		line("a", "cycle the arms", on('a', a.tiling.CycleArms)),
		line("+ −", "zoom", on('-', func() { a.zoom(-1) }), on('+', zoomIn), on('=', zoomIn)),
		line("r R", "rotate",
			on('R', a.inTiling(func() { a.tiling.Turn(-1) })), on('r', a.inTiling(func() { a.tiling.Turn(1) }))),
		line("f", "fly to one whole tile", on('f', a.inTiling(a.tiling.ShowTile))),
		line("w", "fly to where the arms wind", on('w', a.inTiling(a.tiling.ShowSpiral))),
		line("l", "number the arms", on('l', a.tiling.ToggleNumbers)),
		line("0", "reset the camera", on('0', a.tiling.ResetCamera)),
		line("v", "fill the window with each pane", on('v', a.cycleView)),
		line("n", "next tab", on('n', func() { a.panel.Open(after(scene.Panels(), now.Panel)) })),
		line("Ctrl+Z", "undo", ctrl('z', s.Undo)),
		line("Ctrl+Y", "redo", ctrl('y', s.Redo), redo),
		line("s", "save a screenshot", on('s', a.screenshot)),
		line("e", "export, or save the scene", on('e', a.exporter.Ask)),
		line("Ctrl+O", "open a scene or an export", ctrl('o', a.opener.Ask)),
		line("c", "copy the command line", on('c', a.showCommand)),
		line("Ctrl+V", "paste a fraction, command or scene"),
		line("g", "gallery", on('g', a.gallery.open)),
		line("y", "style: edges and colours", on('y', a.toggleStyle)),
		line("x", "the paper's notation and controls", on('x', a.toggleNotation)),
		line(",", "advanced settings", on(',', a.toggleSettings)),
		line("d", "dark or light theme", on('d', func() { s.SetTheme(after(scene.Themes(), now.Theme)) })),
		line("m", "motion off or on", on('m', a.toggleMotion)),
		line("p", "present, full screen", on('p', a.togglePresent)),
		line("t", "take the tour", on('t', a.startTour)),
		line("?", "this list", on('?', a.toggleHelp)),
		line("Esc", "close, go back, or unpin", on(widget.Escape, a.escape)),
		line("Tab", "next control; Enter presses it"),
		line("drag", "pan; with Shift, rotate"),
		line("wheel", "zoom about the pointer"),
	}
}

// fractionStarts returns the keys that begin a fraction. A 0 resets the camera,
// so the slash or point after it stands for both.
func (a *App) fractionStarts() (actions []action) {
	for _, key := range "123456789(/." {
		text := strings.NewReplacer("/", "0/", ".", "0.").Replace(string(key))
		actions = append(actions, on(widget.Key(key), func() { a.ui.Type(session.FractionField, text) }))
	}
	return actions
}

// shortcuts handles the key stroke that no control has taken.
func (a *App) shortcuts() {
	stroke := a.ui.Event.Stroke
	if stroke == (widget.Stroke{}) {
		return
	}
	stroke.Key = cmp.Or(a.ui.Event.Shortcut, stroke.Key)
	for _, b := range a.bindings() {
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
	height := 520.0
	if a.last.Window.W < phoneWidth {
		height = 800
	}
	a.ui.Open(&widget.Dialog{Title: "Keys", Width: 640, Height: height, Place: a.placeHelp})
}

func (a *App) placeHelp(box canvas.Rect) {
	u, all := a.ui, a.bindings()
	footer := box.CutBottom(30)
	box.CutBottom(8)
	rows := (len(all) + 1) / 2
	for i, b := range all {
		cell := box.Cell(i%rows*2+i/rows, 2, rows)
		if a.last.Window.W < phoneWidth {
			cell = box.Cell(i, 1, len(all))
		}
		u.Label("key "+b.keys, cell.CutLeft(64), 0, widget.TextSize, "{b:"+b.keys+"}")
		u.Label("help "+b.keys, cell, 0, widget.TextSize, b.help)
	}
	tour := widget.Face{Text: "Take the tour", Primary: true}
	if u.Button("help tour", footer.CutRight(120), tour, "From one tile to the spiral arms") {
		a.startTour()
	}
	u.Label("credit", footer, 0, 12, "{m:Tilings by Miki Imura; their Farey structure by Mikihiro Fujiwara.}")
}

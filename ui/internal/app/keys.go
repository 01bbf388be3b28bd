package app

import (
	"cmp"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// binding is one line of the help, and what its keys do. A line with no strokes
// describes something that the panes or controls do themselves.
type binding struct {
	keys, help string
	strokes    []widget.Stroke
	// do receives the index of the stroke.
	do func(i int)
}

func strokes(keys ...widget.Key) (all []widget.Stroke) {
	for _, k := range keys {
		all = append(all, widget.Stroke{Key: k})
	}
	return all
}

func (a *App) bindings() []binding {
	just := func(do func()) func(int) { return func(int) { do() } }
	ctrl := func(k widget.Key, shift bool) widget.Stroke { return widget.Stroke{Key: k, Ctrl: true, Shift: shift} }
	return []binding{
		{"← →", "left and right child", strokes(widget.Left, widget.Right), a.descend},
		{"↑", "back up the tree", strokes(widget.Up), just(func() { a.selectNode(a.scene.Fraction().Up()) })},
		{"1 to 9", "start typing a fraction", strokes([]widget.Key(fractionStarts)...), a.typeFraction},
		{"[ ]", "change $t$", strokes('[', ']'), func(i int) { a.setT(a.scene.T + 2*i - 1) }},
		{"o", "offset on or off", strokes('o'), just(a.toggleOffset)},
		{"space", "play or pause", strokes(' '), just(func() { a.togglePlay(false) })},
		{"a", "cycle the arms", strokes('a'), just(a.cycleArms)},
		{"+ −", "zoom", strokes('-', '+', '='), func(i int) { a.nudge(min(1, float64(2*i-1)), 0) }},
		{"r R", "rotate", strokes('R', 'r'), func(i int) { a.nudge(0, float64(2*i-1)) }},
		{"0", "reset the camera", strokes('0'), just(a.resetCamera)},
		{"v", "fill the window with each pane", strokes('v'), just(a.cycleView)},
		{"n", "next tab", strokes('n'), just(func() { a.openPanel(after(scene.Panels(), a.scene.Panel)) })},
		{"Ctrl+Z", "undo", []widget.Stroke{ctrl('z', false)}, just(a.undo)},
		{"Ctrl+Y", "redo", []widget.Stroke{ctrl('y', false), ctrl('z', true)}, just(a.redo)},
		{"s", "save a screenshot", strokes('s'), just(a.screenshot)},
		{"e", "export, or save the scene", strokes('e'), just(a.openExport)},
		{"Ctrl+O", "open a scene or an export", []widget.Stroke{ctrl('o', false)}, just(a.askToOpen)},
		{"c", "show the command line", strokes('c'), just(a.openCommand)},
		{"g", "gallery", strokes('g'), just(a.openGallery)},
		{",", "advanced settings", strokes(','), just(a.toggleSettings)},
		{"d", "dark or light theme", strokes('d'), just(a.toggleTheme)},
		{"m", "motion off or on", strokes('m'), just(a.toggleMotion)},
		{"p", "present, full screen", strokes('p'), just(a.togglePresent)},
		{"t", "take the tour", strokes('t'), just(a.startTour)},
		{"?", "this list", strokes('?'), just(a.toggleHelp)},
		{"Esc", "close, go back, or unpin", strokes(widget.Escape), just(a.escape)},
		{"Tab", "next control; Enter presses it", nil, nil},
		{"drag", "pan; with Shift, rotate", nil, nil},
		{"wheel", "zoom about the pointer", nil, nil},
	}
}

// shortcuts handles the key stroke that no control has taken.
func (a *App) shortcuts() {
	stroke := a.ui.Event.Stroke
	if stroke == (widget.Stroke{}) {
		return
	}
	stroke.Key = cmp.Or(a.ui.Event.Shortcut, stroke.Key)
	for _, b := range a.bindings() {
		if i := slices.Index(b.strokes, stroke); i >= 0 {
			a.ui.Event.Stroke = widget.Stroke{}
			b.do(i)
		}
	}
}

func after[T comparable](ring []T, item T) T { return ring[(slices.Index(ring, item)+1)%len(ring)] }

func (a *App) descend(side int) {
	left, right := a.scene.Fraction().Children()
	a.selectNode([]engine.Fraction{left, right}[side])
}

// fractionStarts is the keys that begin a fraction. The 0 of 0/1 resets the
// camera, so its slash stands for both.
const fractionStarts = "123456789(/"

func (a *App) typeFraction(start int) {
	a.ui.Type(fractionField, strings.Replace(fractionStarts[start:start+1], "/", "0/", 1))
}

func (a *App) cycleView() {
	views := []scene.View{scene.Tiling, scene.Tree, a.scene.Panel}
	if !a.Present {
		views = append(views, scene.Overview)
	}
	a.fill(after(views, a.scene.View))
}

// escape undoes the nearest thing that is open.
func (a *App) escape() {
	switch next := a.scene; {
	case a.notice.alert:
		a.notice = notice{}
	case a.settings:
		a.settings = false
	case a.tour.running:
		a.leaveTour()
	case a.Present:
		a.togglePresent()
	case a.ui.Focused() != "":
		a.ui.Focus("")
	case next.View != scene.Overview:
		a.fill(scene.Overview)
	default:
		next.Pin = [2]float64{}
		a.show(next, "")
	}
}

func (a *App) toggleHelp() {
	if a.dialog != nil {
		a.dialog, a.closing = nil, false
		return
	}
	a.openDialog("Keys", 640, 480, func(box canvas.Rect) {
		u, all := &a.ui, a.bindings()
		footer := box.CutBottom(30)
		box.CutBottom(8)
		rows := (len(all) + 1) / 2
		for i, b := range all {
			cell := box.Cell(i%rows*2+i/rows, 2, rows)
			u.Label("key "+b.keys, cell.CutLeft(64), 0, widget.TextSize, "{b:"+b.keys+"}")
			u.Label("help "+b.keys, cell, 0, widget.TextSize, b.help)
		}
		if u.Button("help tour", footer.CutRight(120), widget.Face{Text: "Take the tour", Primary: true}, "One minute, from one edge to the arms") {
			a.startTour()
		}
		u.Label("credit", footer, 0, 12, "{m:Tilings by Miki Imura; their Farey structure by Mikihiro Fujiwara.}")
	})
}

package app

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

const (
	zoomPerNotch = 1.2
	zoomPerStep  = 1.5 // of a key or a button
	turnPerStep  = 15  // degrees
	panPerStep   = 60  // points
)

// tilingFrame returns the frame of the tiling. While a parent is pointed at
// anywhere, its arms show in its own full colour.
func (a *App) tilingFrame() figure.Frame {
	f := a.frame()
	left, right, ok := f.Scene.Fraction().Parents()
	if ok && f.Hover.Fraction == left {
		f.Scene.Color, f.Scene.Palette = scene.ArmsCCW, "#285ac8,#f3f7fe,#86abef"
	} else if ok && f.Hover.Fraction == right {
		f.Scene.Color, f.Scene.Palette = scene.ArmsCW, "#dc781e,#fff8ee,#f6bd7f"
	}
	if f.Scene.Color != a.scene.Color || f.Scene.Palette != a.scene.Palette {
		f.Scene.Pin = [2]float64{}
	}
	s := &f.Scene
	f.Hover, s.Progress, s.Tree, s.Panel, s.CutAt = figure.Target{}, 1, scene.TreeCamera{}, "", 0
	return f
}

func (a *App) tilingPane(box canvas.Rect) {
	u := &a.ui
	r := u.Interact("tiling", box, "The tiling: arrow keys pan, + and − zoom, Enter pins the arm in the middle")
	a.steer(box, r)
	f := a.tilingFrame()
	_, background := f.Scene.Colors()
	layer := widget.Layer{ID: "tiling", Box: box, Opaque: true, Background: background}
	picture, err := a.painter.Planes.Picture(f.Scene, f.Ease)
	if err != nil || box.Empty() {
		layer.Paint = func(c canvas.Canvas) { new(figure.Painter).Draw(c, box, scene.Tiling, f) }
		widget.Add(u, layer, f)
		a.tilingButtons(box)
		return
	}
	// The tile under the pointer is named, and else the pinned one.
	at, named := engine.Point{X: f.Scene.Pin[0], Y: f.Scene.Pin[1]}, f.Scene.Pin != [2]float64{}
	hovering := r.Hovered && !r.Dragging && a.history.wait <= 0 && !a.tour.showsArm()
	if hovering {
		at, named = picture.Camera(box).ToPlane(box, u.Event.Pointer), true
	}
	tile, found := picture.TileAt(at)
	if found && hovering {
		picture.Lit.Arms[1] = picture.Arm(tile)
	}
	if picture.Tiling.Locatable() {
		layer.Field = picture
	}
	layer.Paint = func(c canvas.Canvas) {
		canvas.Fill(c, box, background)
		picture.Draw(c, box)
	}
	widget.Add(u, layer, struct {
		figure.Frame
		plane.Lit
	}{f, picture.Lit})
	if picture.Annotated() {
		widget.Add(u, widget.Layer{ID: "annotations", Box: box, Paint: func(c canvas.Canvas) { picture.Annotate(c, box) }}, f)
	}
	if picture.LacksLabels(box) {
		hint := canvas.Around(box.At(0.5, 0).Add(canvas.Point{Y: 64}), 210, 26)
		u.Card("label hint", hint, u.Theme.Rule)
		u.Label("label hint", hint, 0.5, 12.5, "{m:Zoom in to see the tiles' labels}")
	}
	u.FocusRing(r, box.Inset(4, 4))
	a.tilingButtons(box)
	legend := a.legendPane(box)
	if found && named {
		a.nameTile(legend, picture, tile)
	}
}

// steer handles the pointer and keys in the tiling.
func (a *App) steer(box canvas.Rect, r widget.Response) {
	u, middle := &a.ui, box.Center()
	e := u.Event
	if r.Pressed {
		a.turning = e.Secondary
	}
	switch dx, dy := u.Arrows(r); {
	case r.Dragging && e.Pointer == r.From:
	case r.Dragging && a.turning:
		from, to := r.From.Sub(middle), e.Pointer.Sub(middle)
		a.moveCamera(box, middle, middle, 1, -math.Atan2(from.Cross(to), from.Dot(to))*180/math.Pi)
	case r.Dragging:
		a.moveCamera(box, r.From, e.Pointer, 1, 0)
	case r.Hovered && e.Wheel != 0:
		a.moveCamera(box, e.Pointer, e.Pointer, math.Pow(zoomPerNotch, a.wheel()), 0)
	case dx != 0 || dy != 0:
		a.moveCamera(box, middle.Add(canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(panPerStep)), middle, 1, 0)
	case r.Clicked && !a.turning:
		a.pin(box, e.Pointer)
	case r.Focused && u.Take(widget.Stroke{Key: widget.Enter}):
		a.pin(box, middle.Add(canvas.Point{X: 1, Y: -1}))
	}
}

func (a *App) moveCamera(box canvas.Rect, from, to canvas.Point, magnify, turn float64) {
	if picture, err := a.painter.Planes.Picture(a.scene, a.frame().Ease); err == nil && !box.Empty() {
		a.show(picture.Camera(box).Move(box, from, to, magnify, turn).Store(a.scene), "")
	}
}

// pin lights the arm at a point for good, or lets go of it if it is pinned.
func (a *App) pin(box canvas.Rect, p canvas.Point) {
	picture, err := a.painter.Planes.Picture(a.scene, 0)
	if err != nil || box.Empty() {
		return
	}
	next, at := a.scene, picture.Camera(box).ToPlane(box, p)
	tile, found := picture.TileAt(at)
	if next.Pin = [2]float64{}; found && picture.Arm(tile) != picture.Lit.Arms[0] {
		next.Pin = [2]float64{at.X, at.Y}
	}
	a.show(next, "")
}

// nudge zooms and turns the tiling about its middle. A zoom goes to the tree
// instead while that has the pointer or the focus.
func (a *App) nudge(zoom, turn float64) {
	tree, shown := a.Find("tree")
	focus := a.ui.Focused()
	if shown && zoom != 0 && (focus == "tree" || focus == "" && tree.Contains(a.last.Pointer) || a.scene.View == scene.Tree) {
		a.moveTree(0, 0, zoom/2)
	} else if box, ok := a.Find("tiling"); ok {
		a.moveCamera(box, box.Center(), box.Center(), math.Pow(zoomPerStep, zoom), turn*turnPerStep)
	}
}

func (a *App) resetCamera() { a.show(a.scene.ResetCamera(), "") }

func (a *App) tilingButtons(box canvas.Rect) {
	if a.Present {
		title := "{b:" + a.scene.Title() + "}"
		plate := canvas.Rect{X: box.X + 20, Y: box.Y + 20, W: a.ui.Text().Sized(30).Width(title) + 40, H: 58}
		a.ui.Card("heading", plate, a.ui.Theme.Rule)
		a.ui.Label("heading", plate, 0.5, 30, title)
		return
	}
	buttons := []struct {
		id      string
		icon    widget.Icon
		tooltip string
		do      func()
	}{
		{"zoom in", widget.Plus, "Zoom in (+, or the wheel)", func() { a.nudge(1, 0) }},
		{"zoom out", widget.Minus, "Zoom out (−, or the wheel)", func() { a.nudge(-1, 0) }},
		{"turn left", widget.TurnLeft, "Turn counter-clockwise (r, or drag with Shift)", func() { a.nudge(0, 1) }},
		{"turn right", widget.TurnRight, "Turn clockwise (R, or drag with Shift)", func() { a.nudge(0, -1) }},
		{"reset", widget.Target, "Reset the camera (0)", a.resetCamera},
	}
	column := canvas.Rect{X: box.X + box.W - buttonSize - 14, Y: box.Y + 10, W: buttonSize + 4, H: buttonSize*float64(len(buttons)+1) + 4}
	a.ui.Container("camera", column)
	column = column.Inset(2, 2)
	a.expander("tiling", column.CutTop(buttonSize), scene.Tiling)
	for _, b := range buttons {
		if a.ui.Button(b.id, column.CutTop(buttonSize), widget.Face{Icon: b.icon, Flat: true}, b.tooltip) {
			b.do()
		}
	}
}

func (a *App) legendPane(tiling canvas.Rect) canvas.Rect {
	f := still(only(a.frame(), figure.Parent))
	box := a.painter.LegendBox(tiling, f)
	f.Ease = 0
	r := a.ui.Interact("legend", box, "Each parent gives one family of arms. Click to colour by it (a)")
	target := a.point(&a.legend, r)
	if left, _, _ := a.scene.Fraction().Parents(); r.Clicked && target.Kind == figure.Parent {
		a.colorBy(map[bool]scene.Coloring{true: scene.ArmsCCW, false: scene.ArmsCW}[target.Fraction == left])
	} else if r.Focused && a.ui.Take(widget.Stroke{Key: widget.Enter}) {
		a.cycleArms()
	}
	a.legend.place(&a.ui, widget.Layer{ID: "legend", Box: box}, f, func(c canvas.Canvas) []figure.Hit { return a.painter.Legend(c, box, f) })
	a.ui.FocusRing(r, box)
	return box
}

func (a *App) colorBy(c scene.Coloring) {
	next := a.scene
	next.Color = c
	a.show(next, "")
}

func (a *App) cycleArms() {
	if a.scene.Color == scene.ArmsCCW {
		a.colorBy(scene.ArmsCW)
	} else {
		a.colorBy(scene.ArmsCCW)
	}
}

func (a *App) nameTile(legend canvas.Rect, picture *plane.Picture, tile engine.Tile) {
	name := fmt.Sprintf("wedge %d, row %d, column %d", tile.Wedge, tile.Row, tile.Column)
	if a.scene.Variant != engine.Original {
		name += fmt.Sprintf(", part %d", tile.Part)
	}
	if picture.Arm(tile) >= 0 {
		name += fmt.Sprintf("    {l:↺ arm %d}    {r:↻ arm %d}", tile.ArmCCW, tile.ArmCW)
	}
	size := 12.5
	if a.Present {
		size = 22
	}
	pane, _ := a.Find("tiling")
	box := canvas.Around(legend.At(0.5, 0).Add(canvas.Point{Y: -6 - size}), min(a.ui.Text().Sized(size).Width(name)+24, pane.W-12), 2*size)
	a.ui.Card("tile name", box, a.ui.Theme.Rule)
	a.ui.Label("tile name", box.Inset(8, 0), 0.5, size, name)
}

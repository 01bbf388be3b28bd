package app

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

// paints reports whether a layer draws any line in a colour.
func (u *user) paints(id string, color canvas.Color) bool {
	pens := new(penList)
	u.layer(id).Paint(pens)
	return slices.Contains(pens.colors, color)
}

type penList struct {
	canvas.Recording
	colors []canvas.Color
}

func (p *penList) Path(_ []canvas.Point, s canvas.Style) { p.colors = append(p.colors, s.Stroke) }

func TestADragOfAPointStopsWhereItWouldCross(t *testing.T) {
	u := start(t, "3/8 variant=m edge=arc")
	u.click("style", "style tab Shape")
	before := u.Scene()
	u.pointer = u.box("edge pad point 1").Center()
	u.step(widget.Event{Press: true})
	u.lead(u.pointer.Add(canvas.Point{X: -10, Y: 6}), 3)
	if s := u.Scene(); !s.Drawn() || len(s.EdgePoints.List()) != 3 || u.paints("edge pad curve", u.ui.Theme.Alert) {
		t.Fatalf("a small drag gives %s through %s", s.Title(), s.EdgePoints)
	}
	u.lead(u.box("edge pad").At(0.02, 0.02), 20)
	if !u.paints("edge pad curve", u.ui.Theme.Alert) || u.Scene().Validate() != nil {
		t.Errorf("far out, nothing is red, or %s is not valid", u.Scene().EdgePoints)
	}
	u.step(widget.Event{Release: true})
	u.step()
	if u.paints("edge pad curve", u.ui.Theme.Alert) {
		t.Error("the red stays")
	}
	u.ctrl('z')
	if u.Scene() != before {
		t.Errorf("undo leaves %s through %s", u.Scene().Title(), u.Scene().EdgePoints)
	}
}

func TestPointsAreAddedAndRemovedOnThePadAndOnATile(t *testing.T) {
	u := start(t, "3/8")
	u.click("style", "style tab Shape")
	count := func() int { return len(u.Scene().EdgePoints.List()) }
	u.pointer = u.box("edge pad").At(0.35, 0.4)
	u.tap()
	u.click("corner")
	if count() != 2 {
		t.Fatalf("a corner is %s", u.Scene().EdgePoints)
	}
	u.click("on a tile")
	u.settle()
	from := u.box("tile edge add 1").Center()
	u.drag(from, from.Add(canvas.Point{X: 8, Y: 12}))
	if count() != 3 || !u.picture().Shaped() {
		t.Fatalf("a point added on a tile gives %s", u.Scene().EdgePoints)
	}
	// The handle lies on the outline that is drawn.
	p, box := u.picture(), u.box("tiling")
	at := p.Camera(box).ToPlane(box, u.box("tile edge point 1").Center())
	tile, _ := p.TileAt(at)
	if !slices.ContainsFunc(p.Outline(tile), func(v canvas.Point) bool { return v.Sub(at).Len() < 1e-6 }) {
		t.Errorf("no outline passes through the handle at %v", at)
	}
	u.pointer = u.box("tile edge point 0").Center()
	u.step(widget.Event{Press: true, Secondary: true}, widget.Event{Release: true})
	u.click("edge pad point 0", "remove point")
	if count() != 0 {
		t.Errorf("%s is left", u.Scene().EdgePoints)
	}
}

func TestTheDotOfAStraightEdgeCanBeDragged(t *testing.T) {
	u := start(t, "3/8")
	u.click("style", "style tab Shape")
	from := u.box("edge pad add 0").Center()
	u.drag(from, from.Add(canvas.Point{Y: -30}))
	if s := u.Scene(); s.DrawnHeight() < 0.1 {
		t.Errorf("it gives %s", s.EdgePoints)
	}
}

func TestEveryShapeCanBeRedrawn(t *testing.T) {
	for _, edge := range scene.Edges()[1:4] {
		u := start(t, "2/5 variant=p edge="+edge)
		height := u.Scene().DrawnHeight()
		u.click("style", "style tab Shape", "option edge drawn")
		if s := u.Scene(); !s.Drawn() || s.DrawnHeight() < 0.7*max(height, -height) {
			t.Errorf("%s of height %g becomes %s", edge, height, s.EdgePoints)
		}
	}
}

func TestACurveAndAFlexGiveWayToANewTile(t *testing.T) {
	u := start(t, "3/8 flex=0.3 edge-points=0.45,0.1;0.3,0.35;0.7,0.35;0.55,0.1")
	points := u.Scene().EdgePoints
	u.keys("]]]]]]]")
	if s := u.Scene(); s.T != 10 || s.EdgePoints != points || s.DrawnHeight() >= 0.35 {
		t.Errorf("%s has the height %g", s.Title(), s.DrawnHeight())
	}
	u.keys("[[[[[[[")
	if s := u.Scene(); s.DrawnHeight() != 0.35 {
		t.Errorf("with room again, the height is %g", s.DrawnHeight())
	}
	u.keys("2/5", widget.Enter)
	u.wantTitle("2/5, t = 3, drawn")
	u.wantText("t to 2, 4 or 6")

	u = start(t, "2/5 t=2 flex=0.3")
	track := u.box("t slider")
	u.pointer = track.At(0, 0.5)
	u.step(widget.Event{Press: true})
	for u.Scene().T < 4 {
		u.pointer.X++
		u.step()
	}
	u.wantTitle("2/5, t = 4, flex 0.3") // although t = 3 has none
}

// armColors returns the colour of each, as drawn.
func (u *user) armColors() []canvas.Color { return slices.Clone(u.picture().Coloring.Colors) }

func TestAClickedArmGivesItsColourToThePicker(t *testing.T) {
	u := start(t, "3/8 color=arms-cw")
	u.click("style")
	box := u.box("tiling")
	u.pointer = box.At(0.7, 0.3)
	tile, _ := u.picture().TileAt(u.picture().Camera(box).ToPlane(box, u.pointer))
	before := u.armColors()
	u.tap()
	shades, black := u.box("picker shade"), canvas.Color{A: 255}
	u.drag(shades.Center(), shades.At(0.5, 1.2))
	for arm, color := range u.armColors() {
		if want := before[arm] == before[tile.ArmCW]; (color == black) != want || !want && color != before[arm] {
			t.Errorf("arm %d turns from %v to %v", arm, before[arm], color)
		}
	}
	if s := u.Scene(); s.Deal != scene.DealOrder || s.Pin != [2]float64{} {
		t.Errorf("the deal is %q, and the pin %v", s.Deal, s.Pin)
	}
	before = u.armColors()
	u.click("own colour")
	u.drag(shades.Center(), shades.At(-0.1, -0.1))
	before[tile.ArmCW] = canvas.Color{R: 255, G: 255, B: 255, A: 255}
	if !slices.Equal(u.armColors(), before) {
		t.Errorf("with %s the arms are %v", u.Scene().Paint, u.armColors())
	}
}

func TestANamedPaletteIsRemembered(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.click("style", "option palette")
	u.keys("red,gold,navy", widget.Enter)
	u.click("tiling", "own colour", "palette name")
	painted := u.Scene().Paint
	u.keys("{b:Flag} $", widget.Enter)
	u.click("palette wood")
	u.restart(config)
	u.click("style", "my palettes")
	u.wantText("{b:Flag} $")
	u.click("my palettes " + typeset.Plain("{b:Flag} $"))
	if s := u.Scene(); !strings.HasPrefix(s.Palette, "#ff0000,#ffd700") || s.Deal != scene.DealOrder ||
		s.Paint != painted || painted == "" {
		t.Errorf("it gives %s, dealt %q, with %q", s.Palette, s.Deal, s.Paint)
	}
	u.click("forget palette")
	u.restart(config)
	if len(u.session.Preferences.Palettes) != 0 || u.Scene().Deal != scene.DealOrder {
		t.Errorf("%v is left, and the deal is %q", u.session.Preferences.Palettes, u.Scene().Deal)
	}
}

func TestASurpriseIsNewAndCanBeUndone(t *testing.T) {
	u := start(t, "3/8")
	before := u.Scene()
	u.click("gallery", "random")
	u.ctrl('z')
	if u.Scene() != before {
		t.Errorf("undo leaves %s", u.Scene().Title())
	}
	r, seen := rand.New(rand.NewPCG(1, 2)), map[scene.Scene]bool{}
	for range 50 {
		s := randomScene(r)
		if _, err := new(plane.Cache).Picture(s, 0); err != nil || s.Validate() != nil || seen[s] {
			t.Errorf("%s is not new, or has no picture: %v", s.Title(), err)
		}
		seen[s] = true
	}
}

func TestAPointThatLooksChosenCanBeChangedAfterUndo(t *testing.T) {
	u := start(t, "3/8 edge=jigsaw")
	u.click("style", "style tab Shape")
	from := u.box("edge pad point 3").Center()
	u.drag(from, from.Add(canvas.Point{Y: 6}))
	points := len(u.Scene().EdgePoints.List())
	u.ctrl('z')
	u.click("remove point")
	if left := len(u.Scene().EdgePoints.List()); left != points-1 {
		t.Errorf("of %d points, %d are left", points, left)
	}
}

func TestNoTooltipShowsDuringADrag(t *testing.T) {
	u := start(t, "3/8 edge=jigsaw")
	u.click("style", "style tab Shape")
	shows := func() bool {
		u.rest()
		return slices.ContainsFunc(u.layers, func(l widget.Layer) bool { return l.ID == "tooltip" })
	}
	u.pointer = u.box("edge pad point 3").Center()
	if !shows() {
		t.Fatal("a point has no tooltip")
	}
	u.step(widget.Event{Press: true})
	u.lead(u.box("edge pad").At(0.9, 0.9), 5)
	if shows() {
		t.Error("a tooltip lies over the buttons")
	}
	u.wantText("The red curve would cross")
}

package app

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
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
	u.dragTo(u.pointer.Add(canvas.Point{X: -10, Y: 6}), 3)
	if s := u.Scene(); !s.Drawn() || len(s.EdgePoints.List()) != 3 || u.paints("edge pad curve", u.ui.Theme.Alert) {
		t.Fatalf("a small drag gives %s through %s", s.Title(), s.EdgePoints)
	}
	u.dragTo(u.box("edge pad").At(0.02, 0.02), 20)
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
	for _, edge := range scene.Edges() {
		if edge == "straight" || edge == "drawn" {
			continue
		}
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
	u.wantText("notice", "t to 2, 4 or 6")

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

func TestAFlexOffersTheChangeThatItNeeds(t *testing.T) {
	for words, want := range map[string]string{"3/7": "3/7, t = 2", "3/8 offset=true": "3/8, t = 3"} {
		u := start(t, words)
		u.click("style", "style tab Shape", "allow flex")
		u.wantTitle(want)
		u.box("flex")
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
	u.dragTo(u.box("edge pad").At(0.9, 0.9), 5)
	if shows() {
		t.Error("a tooltip lies over the buttons")
	}
	u.wantText("crossing", "The red curve would cross")
}

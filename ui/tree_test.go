package ui_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
)

// shown asks the window for a screenshot, and returns the explorer on the scene in it.
func (d *desktop) shown() *app.App {
	d.t.Helper()
	d.do("key s")
	var names []string
	d.await("a screenshot", func() bool {
		names, _ = filepath.Glob(filepath.Join(d.folder, "krinkle-*.png"))
		return len(names) > 0
	})
	data, err := os.ReadFile(names[0])
	if err != nil || os.Remove(names[0]) != nil {
		d.t.Fatal(err)
	}
	s, err := scene.Read(strings.NewReader(string(data)))
	if err != nil {
		d.t.Fatal(err)
	}
	return d.modelOf(s)
}

// awaitNode returns where a node is, once the window's tree has come to rest on its scene.
func (d *desktop) awaitNode(f engine.Fraction) canvas.Rect {
	d.t.Helper()
	model := d.shown()
	box, ok := model.FindTarget(figure.Target{Kind: figure.Node, Fraction: f})
	if !ok {
		d.t.Fatalf("%v does not show in %+v", f, model.Scene())
	}
	d.move(canvas.Point{X: 1, Y: 1})
	tree, _ := model.Find("tree")
	tree.CutTop(60) // where the screenshot is announced
	d.awaitPicture("the tree at rest", model, tree)
	return box
}

func TestClicksReachADeepFractionAndReturn(t *testing.T) {
	t.Parallel()
	d := launch(t, 1)
	for i, f := range []engine.Fraction{{M: 5, K: 13}, {M: 8, K: 21}, {M: 13, K: 34}, {M: 8, K: 21}, {M: 3, K: 8},
		{M: 2, K: 5}, {M: 1, K: 2}} {
		d.move(d.awaitNode(f).Center())
		if i == 1 {
			d.do("key m") // The first click has shown that motion ends where the model rests. More would only cost frames.
		}
		d.do("click 1")
		d.awaitTitle(fmt.Sprint(f, ","))
	}
}

func TestANodeStaysUnderThePointerThroughTenNotches(t *testing.T) {
	t.Parallel()
	d := launch(t, 1)
	f := engine.Fraction{M: 4, K: 7}
	before := d.awaitNode(f)
	d.move(before.Center())
	around := canvas.Around(before.Center(), 200, 200)
	for range 10 { // each in a frame of its own, however slow the machine is
		last := d.screen(around)
		d.do("click 4")
		d.await("the tree zoom", func() bool { return !alike(d.screen(around), last) })
	}
	if after := d.awaitNode(f); after.Center().Sub(before.Center()).Len() > 2 || after.H < 1.4*before.H {
		t.Errorf("the node went from %v to %v", before, after)
	}
}

func TestTheSelectionIsDraggedDownTheLinksAndBack(t *testing.T) {
	const steps = 6
	t.Parallel()
	d := launch(t, 1)
	path := []engine.Fraction{{M: 1, K: 2}, {M: 1, K: 3}, {M: 2, K: 5}, {M: 3, K: 8}, {M: 5, K: 13}}
	d.do("type 1/2")
	d.do("key Return")
	d.awaitTitle("1/2,")
	places, model := []canvas.Point{d.awaitNode(path[0]).Center()}, d.shown()
	for _, f := range path[1:] {
		box, _ := model.FindTarget(figure.Target{Kind: figure.Node, Fraction: f})
		places = append(places, box.Center())
	}
	d.move(places[0])
	d.do("mousedown 1")
	d.shown() // so that the window has seen the press before the pointer leaves
	at := 0
	for _, next := range []int{1, 2, 3, 4, 3, 2, 1, 0} {
		for step := 1; step <= steps; step++ {
			d.move(places[at].Lerp(places[next], float64(step)/steps))
			if step == steps/2 {
				d.awaitTitle(fmt.Sprint(path[max(at, next)], ", t = 3, morph"))
			}
		}
		d.awaitTitle(fmt.Sprint(path[next], ", t = 3 –"))
		at = next
	}
	d.do("mouseup 1")
	if s := d.shown().Scene(); s.Fraction() != path[0] || s.Morph != 0 {
		t.Errorf("it ends in %s", s.Title())
	}
}

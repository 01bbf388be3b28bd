package figure_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
)

// legible returns the groups of nodes and stubs whose text is all in a box, and large enough.
func (c *recorder) legible(box canvas.Rect) (groups []string) {
	for group, texts := range c.texts {
		unread := func(r canvas.Rect) bool { return r.H < 7 || !box.Contains(r.At(0, 0)) || !box.Contains(r.At(1, 1)) }
		if (strings.HasPrefix(group, "node-") || strings.HasPrefix(group, "stub-")) && !slices.ContainsFunc(texts, unread) {
			groups = append(groups, group)
		}
	}
	return groups
}

var pane = canvas.Rect{W: 550, H: 368}

func someFractions(count int) []engine.Fraction {
	all := []engine.Fraction{{M: 0, K: 1}, {M: 1, K: 2}, {M: 3, K: 5}, {M: 377, K: 987}, {M: 1, K: 500}, {M: 499, K: 999}}
	random := rand.New(rand.NewPCG(11, 1))
	for len(all) < count {
		k := 2 + random.IntN(1<<(2+random.IntN(10)))
		if f := (engine.Fraction{M: random.IntN(k), K: k}); f.Check() == nil {
			all = append(all, f)
		}
	}
	return all
}

func TestTheSelectionShowsItsChildrenAndParents(t *testing.T) {
	for _, box := range []canvas.Rect{pane, {W: 420, H: 186}, {W: 1100, H: 760}} {
		for _, f := range someFractions(80) {
			c := record(t, f.String()+" view=tree", box, figure.Target{})
			legible := c.legible(box)
			shown := func(kind string, g engine.Fraction) bool {
				return slices.Contains(legible, fmt.Sprintf("%s-%d-%d", kind, g.M, g.K))
			}
			first, second := f.Children()
			left, right, hasParents := f.Parents()
			if !shown("node", f) || !shown("node", first) || !shown("node", second) {
				t.Errorf("%v in %v: it or a child is missing from %v", f, box, legible)
			}
			for _, parent := range []engine.Fraction{left, right} {
				if hasParents && !shown("node", parent) && !shown("stub", parent) {
					t.Errorf("%v in %v: the parent %v is missing", f, box, parent)
				}
			}
			if box == pane && len(legible) < 17 {
				t.Errorf("%v: %d legible nodes", f, len(legible))
			}
		}
	}
}

func TestALargerPaneShowsMoreNodes(t *testing.T) {
	for _, f := range []string{"3/8", "8/21"} {
		small := len(record(t, f+" view=tree", pane, figure.Target{}).legible(pane))
		for _, box := range []canvas.Rect{{W: 1100, H: 760}, {W: 1280, H: 752}} {
			if large := len(record(t, f+" view=tree", box, figure.Target{}).legible(box)); large < small+8 {
				t.Errorf("%s: %d nodes in %v, and %d in the usual pane", f, large, box, small)
			}
		}
	}
}

func TestNoLinkOrLabelCrossesALabel(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 2))
	for i, f := range someFractions(120) {
		words := f.String() + " view=tree"
		if node := f.Up().Up(); i%2 == 1 && !node.IsSeed() {
			words += fmt.Sprintf(" tree=%v:%.2f:%.2f:%.2f", node, random.Float64()-0.5, random.Float64(),
				0.6*random.Float64()-0.3)
		}
		c := record(t, words, pane, figure.Target{})
		for _, group := range c.legible(pane) {
			for _, text := range c.texts[group] {
				for _, link := range c.paths["links"] {
					if !canvas.Bounds(link).Inset(-1, -1).Pixels(1).Overlaps(text.Inset(-1, -1).Pixels(1)) {
						continue
					}
					for step := range 200 {
						if text.Contains(link[0].Lerp(link[1], float64(step)/199)) {
							t.Fatalf("%s: a link crosses %s", words, group)
						}
					}
				}
				for other, texts := range c.texts {
					covers := func(r canvas.Rect) bool { return r.Pixels(8).Overlaps(text.Pixels(8)) }
					if other != group && other != "tree-view" && slices.ContainsFunc(texts, covers) {
						t.Fatalf("%s: %s overlaps %s", words, group, other)
					}
				}
			}
		}
	}
}

func TestARingIsExplained(t *testing.T) {
	for words, want := range map[string]bool{"377/987": true, "12/13": true, "3/8": false} {
		said := record(t, words+" view=tree", pane, figure.Target{}).said["map"]
		if strings.Contains(said, "Ring") != want {
			t.Errorf("%s: the map says %q", words, said)
		}
	}
}

func TestOldCamerasOpenOnTheSameNodes(t *testing.T) {
	for _, camera := range []string{"1/2:0:0", "1/3:0.125:0.5", "21/55:-0.2:0.1", "1/497:-0.1:0.25", "2/5:0.3:0.9"} {
		words := "3/8 view=tree tree=" + camera
		now := record(t, words, pane, figure.Target{})
		old := record(t, words+" classic=true", pane, figure.Target{}).legible(pane.Inset(24, 0))
		// A node on the very edge shows its tile, and no half of a label.
		shows := func(group string) bool { return now.texts[group] != nil || now.paths[group] != nil }
		missing := slices.DeleteFunc(slices.Clone(old), shows)
		if len(old) < 5 || len(missing) > 0 {
			t.Errorf("%s: of %v, these are missing: %v", camera, old, missing)
		}
	}
}

func TestTheBreadcrumbLeadsBackUp(t *testing.T) {
	for f, want := range map[string]string{
		"1/500": "1/500 = [0; 500] 1/2 L⁴⁹⁸ ",
		"3/8":   "3/8 = [0; 2, 1, 2] 1/2 L R L ",
		"7/9":   "7/9 = [0; 1, 3, 2] 1/2 R³ L ",
	} {
		if got := record(t, f+" view=tree", pane, figure.Target{}).said["tree-view"]; got != want {
			t.Errorf("%s: %q, want %q", f, got, want)
		}
	}
	var ends []string
	for _, h := range record(t, "7/9 view=tree", pane, figure.Target{}).hits {
		if h.Box.Y+h.Box.H < 28 && h.Kind == figure.Node {
			ends = append(ends, h.Fraction.String())
		}
	}
	if got := strings.Join(ends, " "); got != "1/2 4/5 7/9" {
		t.Errorf("the crumbs lead to %s", got)
	}
}

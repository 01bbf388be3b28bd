package figure_test

import (
	"fmt"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
)

func TestPointingAtANodesLabelPicksItInABoxOfAnySize(t *testing.T) {
	for _, box := range []canvas.Rect{pane, {X: 30, Y: 20, W: 1280, H: 800}} {
		c := record(t, "3/8 view=tree", box, figure.Target{})
		for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 1, K: 3}, {M: 5, K: 13}} {
			label := c.texts[fmt.Sprintf("node-%d-%d", f.M, f.K)][0]
			if got := figure.Pick(c.hits, label.Center(), false); got != (figure.Target{Kind: figure.Node, Fraction: f}) {
				t.Errorf("in %v, the label of %v picks %+v", box, f, got)
			}
		}
	}
}

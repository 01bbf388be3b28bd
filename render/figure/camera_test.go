package figure_test

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

func TestALongTileShowsItsEdgesMagnified(t *testing.T) {
	theme := palette.Light()
	for _, view := range []string{"splice", "tile", "cut", "variants", "separation"} {
		edges := record(t, "377/987 view="+view, panel, figure.Target{}).strokes("magnifier", theme.Left, theme.Right)
		if len(edges) < 8 || edges[0].Len() < 8 {
			t.Errorf("%s: the magnifier shows %d edges", view, len(edges))
		}
	}
}

func TestEveryPanelPansAndZooms(t *testing.T) {
	for _, view := range scene.Panels() {
		words := "3/8 n=25 view=" + string(view)
		if figure.TraitsOf(view).NeedsTiling && view != scene.Construction {
			words = "3/8 rows=2 wedges=true view=" + string(view)
		}
		if view == scene.Arms {
			words = "3/8 progress=0.3 view=arms"
		}
		moved := record(t, words+" detail=0.1,-0.05,1", panel, figure.Target{})
		further := record(t, words+" detail=0.2,-0.05,1", panel, figure.Target{})
		shifted := 0
		for group, paths := range moved.paths {
			for _, path := range paths {
				follows := func(p []canvas.Point) bool {
					return p[0].Sub(path[0]).Sub(canvas.Point{X: -0.2 * panel.W}).Len() < 1e-6
				}
				if slices.ContainsFunc(further.paths[group], follows) {
					shifted++
				}
			}
		}
		if shifted < 2 || len(moved.open) != 0 {
			t.Errorf("%s: %d paths follow the camera", view, shifted)
		}
	}
}

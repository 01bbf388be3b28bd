package tour

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/scene"
)

// stop teaches one thing, and has the user do it.
type stop struct {
	fraction engine.Fraction
	color    scene.Coloring // if not the counter-clockwise arms
	panel    scene.View     // if not the splice
	// Whether the wedges are outlined, and the arms numbered.
	outlined, numbered bool

	title, text, task string
	// goal is the fraction that the task is to choose. Where there is none, done says whether a scene shows it done.
	goal engine.Fraction
	done func(scene.Scene) bool
}

func (s stop) chooses() bool { return s.done == nil }

func (s stop) isDone(now scene.Scene) bool {
	if s.chooses() {
		return now.Fraction() == s.goal
	}
	return s.done(now)
}

// stops returns the stops as they read at a value of t, which the user may change.
func stops(t int) []stop {
	fifth, twoFifths, example := engine.Fraction{M: 1, K: 5}, engine.Fraction{M: 2, K: 5}, engine.Fraction{M: 3, K: 8}
	return []stop{{
		fraction: engine.Fraction{M: 1, K: 3},
		title:    "One tile",
		text:     "This whole picture is one tile, copied without end. A fraction, here 1/3, says which tile.",
		task:     "Drag the picture, or zoom it with the wheel.",
		done:     func(s scene.Scene) bool { return s.Span != 0 },
	}, {
		fraction: engine.Fraction{M: 1, K: 3},
		title:    "The bottom number",
		text: "The bottom number, $k$, counts the blue and orange edges of the grey tile in the Splice pane. " +
			"No two point the same way: the fan there has a rib for each.",
		task: "Choose 1/5 in the tree. The tile grows, and then the picture.",
		goal: fifth,
	}, {
		fraction: fifth,
		title:    "The top number",
		text: "The top number, $m$, sets the edges' order. Follow the numbers on the fan: in 1/5 they go " +
			"from rib to rib, so the tile curls. In 2/5 they take every second rib, so it zigzags.",
		task: "Choose 2/5, and compare.",
		goal: twoFifths,
	}, {
		fraction: twoFifths,
		outlined: true,
		title:    "The slider t",
		text: fmt.Sprintf("The ribs are spaced so that $t$ fans would go once round, and the picture repeats $t$ times. "+
			"Each repeat of 2/5 has 5 slices, called wedges: %d in all, outlined in black.", 5*t),
		task: "Drag the slider $t$, at the top.",
		done: func(s scene.Scene) bool { return s.T != scene.Default().T },
	}, {
		fraction: twoFifths,
		title:    "A splice",
		text: "Each fraction has two parents. Add the tops and the bottoms of 1/3 and 2/5, and you get 3/8. " +
			"Their tiles do the same: the edges turn a little and join. That is a splice.",
		task: "Choose 3/8, and watch its 3 + 5 edges join.",
		goal: example,
	}, {
		fraction: example,
		color:    scene.ByParent,
		panel:    scene.Composition,
		outlined: true,
		title:    "Whole tilings splice too",
		text: fmt.Sprintf("{l:%d wedges} come from the tiling of {l:1/3}, and {r:%d} from that of {r:2/5}. "+
			"Each is $t$ times that parent's bottom number. (Derived here.)", 3*t, 5*t),
		task: "Drag the Morph slider, until only one colour is left.",
		done: func(s scene.Scene) bool { return s.Morph != 0 },
	}, {
		fraction: example,
		outlined: true,
		numbered: true,
		title:    fmt.Sprintf("%d arms one way", 3*t),
		text: fmt.Sprintf("Rows of tiles link up from wedge to wedge, as arms. At the centre, a new arm starts "+
			"in each of the wedges that were blue just now. There are %d × 3 of those, and so {l:%d arms}.", t, 3*t),
		task: "Click an arm to light it, and follow it out.",
		done: func(s scene.Scene) bool { return s.Pin != [2]float64{} },
	}, {
		fraction: example,
		numbered: true,
		title:    fmt.Sprintf("%d arms the other way", 5*t),
		text: fmt.Sprintf("The same tiles also form arms that wind the other way, one for each wedge from {r:2/5}: "+
			"%d × 5 is {r:%d arms}. So the two counts tell you the parents.", t, 5*t),
		task: fmt.Sprintf("Click “%d arms”, under the picture.", 5*t),
		done: func(s scene.Scene) bool { return s.Color == scene.ArmsCW },
	}}
}

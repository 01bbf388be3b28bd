package tour

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
)

// stop is one step of the tour. It teaches one thing, and has the user do it.
type stop struct {
	// scene is a fraction and the options that differ from the window's defaults, as [scene.Scene.WithWords] reads them.
	scene string

	title, text, task string
	// pane is the id of the pane that the text speaks of, and control is the id of a control that the task needs.
	pane, control string
	// goal is the fraction that the task is to choose. A stop with no goal has done, which reports whether its task is
	// done.
	goal engine.Fraction
	done func(*session.Session) bool
}

func (s stop) chooses() bool { return s.done == nil }

func (s stop) isDone(now *session.Session) bool {
	if s.chooses() {
		return now.Scene().Fraction() == s.goal
	}
	return s.done(now)
}

// stops returns the stops as they read at a value of t, which the user may change.
func stops(t int) []stop {
	thirdRib := figure.Target{Kind: figure.Edge, Index: 3}
	return []stop{{
		scene: "1/3",
		pane:  pane.TilingID,
		title: "One tile",
		text:  "The picture in the green frame is one tile, copied without end. A fraction, here 1/3, says which tile.",
		task:  "Drag the picture, or zoom it with the wheel.",
		done:  func(s *session.Session) bool { return s.Scene().Span != 0 },
	}, {
		scene: "1/3",
		pane:  pane.PanelID,
		title: "The bottom number",
		text: "The bottom number, $k$, counts the blue and orange edges of the grey tile, in the green frame. " +
			"No two point the same way: the fan beside them has a rib for each.",
		task: "Choose 1/5 in the tree. The tile grows, and then the picture.",
		goal: engine.Fraction{M: 1, K: 5},
	}, {
		scene: "1/5",
		pane:  pane.PanelID,
		title: "The top number",
		text: "The top number, $m$, sets the edges' order. Follow the numbers on the fan: in 1/5 they go " +
			"from rib to rib, so the tile curls. In 2/5 they take every second rib, so it zigzags.",
		task: "Choose 2/5, and compare.",
		goal: engine.Fraction{M: 2, K: 5},
	}, {
		scene:   "2/5 wedges=true",
		pane:    pane.TilingID,
		control: "t slider",
		title:   "Repeats and wedges",
		text: fmt.Sprintf("Round its centre, the picture repeats $t$ times. Each repeat of 2/5 has 5 slices, "+
			"called wedges: %d in all, outlined in black. A wedge begins at a tip, and widens row by row.", 5*t),
		task: "Drag the slider $t$, at the top.",
		done: func(s *session.Session) bool { return s.Scene().T != scene.Default().T },
	}, {
		scene: "2/5",
		pane:  pane.PanelID,
		title: "A splice",
		text: "Each fraction has two parents. Add the tops and the bottoms of 1/3 and 2/5, and you get 3/8. " +
			"Their tiles do the same: the edges turn a little and join. That is a splice.",
		task: "Choose 3/8, and watch its 3 + 5 edges join.",
		goal: engine.Fraction{M: 3, K: 8},
	}, {
		scene:   "3/8 color=parent panel=composition wedges=true",
		pane:    pane.TilingID,
		control: "morph",
		title:   "Whole tilings splice too",
		text: fmt.Sprintf("{l:%d wedges} come from the tiling of {l:1/3}, and {r:%d} from the tiling of {r:2/5}. "+
			"Each is $t$ times that parent's bottom number. (Derived here.)", 3*t, 5*t),
		task: "Drag the Morph slider, until only one colour is left.",
		done: func(s *session.Session) bool { return s.Scene().Morph != 0 },
	}, {
		scene: "3/8 wedges=true",
		pane:  pane.PanelID,
		title: "Where the wedges begin",
		text: "The black paths from the centre copy the tile's numbered edges. Each wedge is turned one rib further, " +
			"and its tip sits at that rib's edge. So read the fan, rib by rib: " +
			"the tips lie 0, 3, 6, 1, 4, 7, 2, 5 edges out.",
		task: "Point at rib 3. Its edge is the first from 2/5, after the 3 from 1/3.",
		done: func(s *session.Session) bool { return s.Frame(s.Scene(), figure.Edge).Hover == thirdRib },
	}, {
		scene:   "3/8 view=construction",
		control: "progress",
		title:   "Why an arm starts",
		text: "An arm is a chain of rows, one from each wedge. The chart sets the wedges side by side, and a line " +
			"follows each arm. Where a wedge reaches lower than the last, a new line must start.",
		task: "Watch the walk. Then drag its slider back, and stop where an arm starts.",
		done: func(s *session.Session) bool { return !s.Playing() && s.Scene().Progress < 1 },
	}, {
		scene:   "3/8 color=arms-cw view=construction",
		control: "walk back",
		title:   "The other way round",
		text: "Each row touches two rows of the next wedge, so there is a second set of chains. Those lead outward " +
			"if you walk back, and so wind the opposite way. Walking back, every step out is a step in.",
		task: "Press “Walk the other way”, and compare.",
		done: func(s *session.Session) bool { return s.Scene().Color == scene.ArmsCCW },
	}, {
		scene:   "3/8 labels=arm",
		pane:    pane.TilingID,
		control: "legend",
		title:   "The arms count the parents",
		text: fmt.Sprintf("The steps of 3 and 5 are the bottom numbers of the parents, {l:1/3} and {r:2/5}. "+
			"So the same tiles form %d × 3 = {l:%d arms} one way, and %d × 5 = {r:%d arms} the other.", t, 3*t, t, 5*t),
		task: fmt.Sprintf("Click “%d arms”, under the picture.", 5*t),
		done: func(s *session.Session) bool { return s.Scene().Color == scene.ArmsCW },
	}}
}

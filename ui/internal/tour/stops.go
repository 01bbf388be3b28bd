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

	// text and task are one paragraph. Each {g:…} in the text is a phrase that lights one of the things in names.
	title, text, task string
	names             []Thing
	// pane is the id of the pane that a narrow window shows, and target is what the task needs.
	pane   string
	target Thing
	// done reports whether the task is done. If it is nil, the task is to choose the target's fraction.
	done func(*session.Session) bool
	// answers, if set, are the choices for a prediction.
	answers []answer
}

// Thing is something in the window: a control or a pane by its id, or else a part of a figure.
type Thing struct {
	ID string
	figure.Target
}

// answer is a choice for a prediction, and what the user is told of it.
type answer struct {
	label, reply string
	right        bool
}

func node(m, k int) Thing {
	return Thing{Target: figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}}}
}

// armsOf is the legend's entry for a parent.
func armsOf(m, k int) Thing {
	return Thing{Target: figure.Target{Kind: figure.Parent, Fraction: engine.Fraction{M: m, K: k}}}
}

func (s stop) chooses() bool { return s.done == nil && s.answers == nil }

func (s stop) isDone(now *session.Session) bool {
	if s.chooses() {
		return now.Scene().Fraction() == s.target.Fraction && !now.Playing()
	}
	return s.done != nil && s.done(now)
}

// stops returns the stops as they read at a value of t, which the user may change.
func stops(t int) []stop {
	pair := func(first, second int) string { return fmt.Sprintf("%d and %d", first, second) }
	return []stop{{
		scene: "3/8 labels=arm",
		pane:  pane.TilingID,
		title: "Two sets of spiral arms",
		text: fmt.Sprintf("{g:This picture} is one tile, copied endlessly. The tiles form {g:%d arms} that wind one "+
			"way, and {g:%d arms} that wind the other. These numbers come from the fractions 1/3 and 2/5. In two "+
			"minutes you will know how.", 3*t, 5*t),
		names:  []Thing{{ID: pane.TilingID}, armsOf(1, 3), armsOf(2, 5)},
		task:   fmt.Sprintf("Click “%d arms”, under the picture.", 5*t),
		target: armsOf(2, 5),
		done:   func(s *session.Session) bool { return s.Scene().Color == scene.ArmsCW },
	}, {
		scene: "1/3",
		pane:  pane.PanelID,
		title: "Each fraction has a tile",
		text: "Every fraction in {g:the tree} has a tile. Its bottom number is how many {g:numbered edges} " +
			"run along one side of the tile: three for 1/3. The fan of lines shows which way each edge points.",
		names:  []Thing{{ID: pane.TreeID}, {ID: pane.PanelID}},
		task:   "Click 2/5 in the tree, and count its edges.",
		target: node(2, 5),
	}, {
		scene: "2/5",
		pane:  pane.PanelID,
		title: "Two parents make a child",
		text: "Add the top numbers of {g:1/3} and {g:2/5}, then the bottom numbers, to get their child, 3/8. " +
			"Their tiles add up too. The 3 edges of one and the 5 of the other turn a little, and join at the red ring.",
		names:  []Thing{node(1, 3), node(2, 5)},
		task:   "Click 3/8, and watch them join.",
		target: node(3, 8),
	}, {
		scene: "3/8 labels=arm",
		pane:  pane.TilingID,
		title: "The rule",
		text: fmt.Sprintf("The picture repeats %d times round its centre. Multiply that by each parent's bottom number. "+
			"The parent 1/3 gives {g:%d repeats × 3 = %d arms} one way, "+
			"and 2/5 gives {g:%d repeats × 5 = %d arms} the other.",
			t, t, 3*t, t, 5*t),
		names:  []Thing{armsOf(1, 3), armsOf(2, 5)},
		task:   "Drag the repeats slider.",
		target: Thing{ID: "t slider"},
		done:   func(s *session.Session) bool { return s.Scene().T != scene.Default().T },
	}, {
		// The film's own caption is this stop's paragraph.
		scene: "3/8 view=arms",
		title: "Why? A one-minute film",
		done:  func(s *session.Session) bool { return s.Scene().Progress > 0.95 },
	}, {
		scene: "5/13 view=tree",
		title: "Your prediction",
		text:  fmt.Sprintf("{g:5/13} is the child of {g:3/8} and {g:2/5}. Its picture repeats %d times.", t),
		names: []Thing{node(5, 13), node(3, 8), node(2, 5)},
		task:  "How many arms will wind each way?",
		answers: []answer{
			{label: pair(3*t, 2*t), reply: "Those come from the parents' top numbers. Use their bottom numbers."},
			{label: pair(8, 5), reply: "Those are the parents' bottom numbers. Now multiply by the repeats."},
			{label: pair(8*t, 5*t), right: true,
				reply: fmt.Sprintf("Right: %d × 8 = %d one way, and %d × 5 = %d the other. Here they are. "+
					"The same rule holds for any fraction that you click.", t, 8*t, t, 5*t)},
			{label: pair(5*t, 13*t), reply: "Those come from 5/13 itself. Use its parents' bottom numbers."},
		},
	}}
}

package tour

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/scene"
)

type stop struct {
	fraction    engine.Fraction
	color       scene.Coloring
	panel       scene.View // if not the splice
	arms        bool       // the stop is about the tiling, with one arm pinned
	title, text string
}

// stops returns the stops as they read at a value of t, which the user may change.
func stops(t int) []stop {
	example := engine.Fraction{M: 3, K: 8}
	return []stop{{
		fraction: engine.Fraction{M: 0, K: 1},
		color:    scene.ArmsCCW,
		title:    "One edge",
		text: "Every tile here belongs to a fraction, and grows from a single edge. " +
			"The fractions $0/1$ and $1/1$ are the seeds: one edge each, shown at the lower left.",
	}, {
		fraction: engine.Fraction{M: 1, K: 2},
		color:    scene.ArmsCCW,
		title:    "One splice",
		text: "Add the tops and the bottoms: {l:$0/1$} ⊕ {r:$1/1$} = $1/2$. Watch the tiles do the same. " +
			"Each edge turns like a rib of the fan, and the two join into the child's path.",
	}, {
		fraction: engine.Fraction{M: 2, K: 5},
		color:    scene.ArmsCCW,
		title:    "The tree",
		text: "Do it again and again, and every fraction appears once in the tree at the upper left. " +
			"Each has a {l:blue parent} on its left and an {r:orange parent} on its right. " +
			"Turn the wheel there to go deeper.",
	}, {
		fraction: example,
		color:    scene.ArmsCCW,
		title:    "Three and five",
		text: fmt.Sprintf("The path of $3/8$ has 8 edges: {l:3 from $1/3$} and {r:5 from $2/5$}. "+
			"Its copies fill the plane "+
			"in wedges, outlined here in black. The slider $t$ sets how many: $t × 8$, which is %d.", 8*t),
	}, {
		fraction: example,
		color:    scene.ByParent,
		panel:    scene.Composition,
		title:    "Whole tilings splice too",
		text: fmt.Sprintf("{l:%d wedges} come from the tiling of {l:$1/3$}, and {r:%d} from that of {r:$2/5$}. "+
			"Drag the Morph slider below to close either kind. This is derived here, and is not in the paper.", 3*t, 5*t),
	}, {
		fraction: example,
		color:    scene.ArmsCCW,
		arms:     true,
		title:    fmt.Sprintf("%d arms one way", 3*t),
		text: fmt.Sprintf("Follow the dark arm. From wedge to wedge it moves out by {l:3 edges}. "+
			"A whole turn takes it out "+
			"%d × 3 edges, the length of %d tiles. That leaves room for {l:%[2]d arms} side by side: $t × 3$.", 8*t, 3*t),
	}, {
		fraction: example,
		color:    scene.ArmsCW,
		arms:     true,
		title:    fmt.Sprintf("%d arms the other way", 5*t),
		text: fmt.Sprintf("Turning the other way, an arm moves out by {r:5 edges} a wedge: "+
			"%d × 5 edges a turn, or %d tiles. "+
			"So there are {r:%[2]d arms}: $t × 5$. The arms count the parents. Now click any fraction.", 8*t, 5*t),
	}}
}

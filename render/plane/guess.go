package plane

// guesser predicts a pixel's cone from those to its left and above, which saves
// most of the search where wedges are thin.
type guesser struct {
	above           []int32
	left, aboveLeft int32
}

// startStrip forgets all, so that a strip does not depend on the one before.
func (g *guesser) startStrip(width int) {
	g.above = append(g.above[:0], make([]int32, width)...)
}

func (g *guesser) startRow() { g.left, g.aboveLeft = g.above[0], g.above[0] }

// guess may be out of range, which a locator allows.
func (g *guesser) guess(x int) int { return int(g.left + g.above[x] - g.aboveLeft) }

func (g *guesser) note(x, cone int) {
	g.left = int32(cone)
	g.aboveLeft = g.above[x]
	g.above[x] = int32(cone)
}

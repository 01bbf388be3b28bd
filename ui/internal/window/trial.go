package window

import (
	"time"
)

// trial is the first drawing with the shaders. Ebitengine checks only their source,
// and a driver that rejects them, or crashes on them, ends the program. So the
// trial is marked while it lasts, and a launch that finds the mark keeps to the CPU.
type trial struct {
	underWay bool
	// wreck keeps the images of a failed trial from the garbage collector.
	wreck func()
}

// retrial is how long a failure is believed, since drivers get mended.
const retrial = 30 * 24 * time.Hour

func (t *trial) failedBefore() bool { return time.Since(marked()) < retrial }

func (t *trial) begin() {
	t.underWay = true
	mark()
}

func (t *trial) pass() {
	t.underWay = false
	unmark()
}

// ShadersFailed reports whether the game ended in the trial of its shaders.
func (g *Game) ShadersFailed() bool { return g.trial.underWay }

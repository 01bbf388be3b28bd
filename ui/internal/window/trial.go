package window

import (
	"os"
	"path/filepath"
	"time"
)

// trial is the first drawing with the shaders. Ebitengine checks only their source,
// and a driver that rejects them, or crashes on them, ends the program. So a file
// marks the trial while it lasts, and a launch that finds the file keeps to the CPU.
type trial struct {
	marker   string // empty if the user has no cache folder
	underWay bool
	// wreck keeps the images of a failed trial from the garbage collector.
	wreck func()
}

// retrial is how long a failure is believed, since drivers get mended.
const retrial = 30 * 24 * time.Hour

func newTrial() trial {
	folder, err := os.UserCacheDir()
	if err != nil {
		return trial{}
	}
	return trial{marker: filepath.Join(folder, "krinkle", "shaders-failed")}
}

func (t *trial) failedBefore() bool {
	info, err := os.Stat(t.marker)
	return err == nil && time.Since(info.ModTime()) < retrial
}

// begin goes on without a marker if it cannot write one.
func (t *trial) begin() {
	t.underWay = true
	if t.marker != "" && os.MkdirAll(filepath.Dir(t.marker), 0o700) == nil {
		_ = os.WriteFile(t.marker, []byte("While this file exists, Krinkle draws with the CPU.\n"), 0o600)
	}
}

func (t *trial) pass() {
	t.underWay = false
	_ = os.Remove(t.marker)
}

// ShadersFailed reports whether the game ended in the trial of its shaders.
func (g *Game) ShadersFailed() bool { return g.trial.underWay }

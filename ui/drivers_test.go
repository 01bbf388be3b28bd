package ui_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"krinkle/engine"
	"krinkle/render/figure"
)

// loggingProgram prints every command that Ebitengine gives its graphics driver.
var loggingProgram = sync.OnceValues(func() (string, error) {
	path := filepath.Join(buildFolder, "krinkle-logging")
	return path, runAtTop("go", "build", "-tags", "ebitenginedebug", "-ldflags", "-s -w", "-o", path, "./cmd/krinkle")
})

var (
	driverCommand = regexp.MustCompile(`(?m)^  [a-z]+-[a-z-]+: .*`)
	screenDraw    = regexp.MustCompile(`^  draw-triangles: dst: \d+ \(screen\)`)
)

// checkScreenDraws returns how many frames of a log draw to the screen. It fails if any other command comes between
// two such draws of one frame.
func checkScreenDraws(log string) (frames int, err error) {
	for frame := range strings.SplitSeq(log, "----\n") {
		drawn, between := false, ""
		for _, command := range driverCommand.FindAllString(frame, -1) {
			switch {
			case screenDraw.MatchString(command) && between != "":
				return frames, fmt.Errorf("this comes between two draws to the screen:%s", between)
			case screenDraw.MatchString(command):
				drawn = true
			case drawn:
				between = command
			}
		}
		if drawn {
			frames++
		}
	}
	return frames, nil
}

// Metal ends its render pass at an upload, a readback or a draw to another image, and clears the screen when the next
// pass on it begins. OpenGL does not, so the rule is checked in the log. With "gpu", the log has the renderers' race.
func TestNothingComesBetweenAFramesDrawsToTheScreen(t *testing.T) {
	t.Parallel()
	for _, renderer := range []string{"gpu", "cpu"} {
		t.Run(renderer, func(t *testing.T) {
			t.Parallel()
			d := newDesktop(t, 1)
			log, err := os.Create(filepath.Join(d.home, "log"))
			d.check(err)
			d.renderer, d.stdout = renderer, log
			stop := d.start(built(t, loggingProgram))
			opening := d.model("3/8")
			d.awaitPicture("the opening picture", opening, d.window)
			read := func() string {
				text, err := os.ReadFile(log.Name())
				d.check(err)
				return string(text)
			}
			d.await("the race", func() bool { return renderer == "cpu" || strings.Contains(read(), "read-pixels") })

			node, _ := opening.FindTarget(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: 2, K: 5}})
			d.move(node.Center())
			d.do("click 1")
			tiling, _ := opening.Find("tiling")
			d.awaitPicture("the end of the morph", d.model("2/5"), tiling)
			d.do("key d")
			d.awaitPicture("the dark theme", d.model("2/5 theme=dark palette=night"), tiling)
			stop()

			d.check(log.Close())
			frames, err := checkScreenDraws(read())
			d.check(err)
			if frames < 3 {
				t.Errorf("the log has only %d frames", frames)
			}
		})
	}
}

package window

import (
	"image"
	"os"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/gpu"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// chooseRenderer takes the GPU renderer unless the CPU draws the opening tiling
// clearly faster, as it does against software OpenGL. The two draw the same
// pictures. KRINKLE_RENDERER=gpu or cpu settles it without a race.
func (g *Game) chooseRenderer() {
	forced := os.Getenv("KRINKLE_RENDERER")
	if forced == "cpu" || forced != "gpu" && g.trial.failedBefore() {
		return
	}
	renderer, errShaders := gpu.New()
	picture, errPicture := new(plane.Cache).Picture(scene.Default(), 0)
	if errShaders != nil || errPicture != nil {
		return
	}
	const side = 400
	pixels := image.NewRGBA(image.Rect(0, 0, side, side))
	target := ebiten.NewImageWithOptions(pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true})
	onGPU := func() {
		renderer.Draw(target, picture, canvas.Color{})
		target.ReadPixels(pixels.Pix) // waits for the GPU
	}
	onCPU := func() {
		picture.Shade(pixels, pixels.Rect)
		target.WritePixels(pixels.Pix)
		target.ReadPixels(pixels.Pix)
	}

	g.trial.begin()
	clear(pixels.Pix)
	onGPU()
	// After a driver's error Ebitengine reads no pixels, and ends the game at the next
	// frame. It would crash if the images, which it never made, were freed before that.
	if pixels.RGBAAt(side/2, side/2).A == 0 {
		g.trial.wreck = onGPU
		return
	}
	defer target.Deallocate()
	g.trial.pass()
	if forced == "gpu" {
		g.compositor.gpu = renderer
		return
	}
	onCPU() // fills its caches, as the GPU has compiled its shaders
	if gpuWins(meanTime(time.Now, onGPU), meanTime(time.Now, onCPU)) {
		g.compositor.gpu = renderer
	}
}

// raceTime is three ticks of the coarsest clock, Windows's.
const raceTime = 47 * time.Millisecond

// meanTime repeats a drawing for long enough that any clock can time it.
func meanTime(now func() time.Time, draw func()) time.Duration {
	start := now()
	for count := time.Duration(1); ; count++ {
		draw()
		if spent := now().Sub(start); spent >= raceTime {
			return spent / count
		}
	}
}

// gpuWins gives a near tie to the GPU, whose cost grows less with the window, and
// which in the race also pays for being read back.
func gpuWins(onGPU, onCPU time.Duration) bool { return onGPU <= onCPU+onCPU/10 }

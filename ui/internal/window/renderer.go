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

// chooseRenderer returns the GPU renderer if it draws the opening tiling faster
// than the CPU does, which software OpenGL does not, and otherwise nil. The two
// draw the same pictures. KRINKLE_RENDERER=gpu or cpu settles it without a race.
func chooseRenderer() *gpu.Renderer {
	const side, tries = 400, 3 // the first try compiles shaders and fills caches
	forced := os.Getenv("KRINKLE_RENDERER")
	if forced == "cpu" {
		return nil
	}
	renderer, errShaders := gpu.New()
	picture, errPicture := new(plane.Cache).Picture(scene.Default(), 0)
	if errShaders != nil || errPicture != nil {
		return nil
	}
	pixels := image.NewRGBA(image.Rect(0, 0, side, side))
	target := ebiten.NewImageWithOptions(pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true})
	defer target.Deallocate()
	fastest := func(draw func()) time.Duration {
		best := time.Hour
		for range tries {
			start := time.Now()
			draw()
			target.ReadPixels(pixels.Pix) // waits for the GPU
			best = min(best, time.Since(start))
		}
		return best
	}
	onGPU := fastest(func() { renderer.Draw(target, picture, canvas.Color{}) })
	onCPU := fastest(func() {
		picture.Shade(pixels, pixels.Rect)
		target.WritePixels(pixels.Pix)
	})
	if onGPU < onCPU || forced == "gpu" {
		return renderer
	}
	return nil
}

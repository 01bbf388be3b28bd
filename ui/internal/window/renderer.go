package window

import (
	"cmp"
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
//
// Ebitengine checks only the source of shaders, and a driver that rejects them, or crashes on them, ends the program.
// So a crash marker is stored during their first drawing, and a launch that finds the marker keeps to the CPU.
func (g *Game) chooseRenderer() {
	const markerLifetime = 30 * 24 * time.Hour // drivers get mended
	forced := os.Getenv("KRINKLE_RENDERER")
	if forced == "cpu" || forced != "gpu" && time.Since(crashMarkerTime()) < markerLifetime {
		return
	}
	renderer, errShaders := gpu.New()
	picture, errPicture := new(plane.Cache).Picture(scene.Default(), 0)
	if errShaders != nil || errPicture != nil {
		return
	}
	pixels := image.NewRGBA(image.Rectangle{Max: g.compositor.paneSize()})
	target := ebiten.NewImageWithOptions(pixels.Rect, &ebiten.NewImageOptions{Unmanaged: true})
	onGPU := func() { renderer.Draw(target, picture, canvas.Color{}) }
	onCPU := func() {
		picture.Shade(pixels, pixels.Rect)
		target.WritePixels(pixels.Pix)
	}
	// Reading a pixel back waits for all that was drawn before.
	middle, seen := pixels.Rect.Max.Div(2), make([]uint8, 4)
	wait := func() {
		target.SubImage(image.Rectangle{Min: middle, Max: middle.Add(image.Pt(1, 1))}).(*ebiten.Image).ReadPixels(seen)
	}
	g.shadersOnTrial = true
	setCrashMarker()
	onGPU()
	wait()
	// After a driver's error, Ebitengine reads no pixels and ends the game at the next frame. Freeing the images before
	// then would crash it, because it never created them.
	if seen[3] == 0 {
		g.failedTrial = onGPU
		return
	}
	defer target.Deallocate()
	g.shadersOnTrial = false
	clearCrashMarker()
	onCPU() // This warms the CPU's caches, since the GPU has had a first drawing too.
	gpuTime, cpuTime := host.meanTime(time.Now, onGPU, wait), host.meanTime(time.Now, onCPU, wait)
	g.compositor.hasGPU = gpuWins(gpuTime, cpuTime) || gpuTime < hardwareTime
	if forced == "gpu" || gpuWins(gpuTime, cpuTime) {
		g.compositor.gpu = renderer
	}
}

// ShadersFailed reports whether the game ended during the first drawing with its shaders.
func (g *Game) ShadersFailed() bool { return g.shadersOnTrial }

// hardwareTime is less time than any software OpenGL takes to draw a pane.
const hardwareTime = 4 * time.Millisecond

// paneSize returns the size of the tiling in pixels, or of the window if no tiling shows. It is
// never too small for the GPU to draw the tiles.
func (c *compositor) paneSize() image.Point {
	const minSide = 400
	size := cmp.Or(c.cpu.size, c.size)
	return image.Pt(max(minSide, size.X), max(minSide, size.Y))
}

// meanTime returns the time of one drawing. It waits only once for a whole batch of drawings, since a real frame
// never waits, and doubles the batch until the clock can time it.
func (s system) meanTime(now func() time.Time, draw, wait func()) time.Duration {
	for count := 1; ; count *= 2 {
		start := now()
		for range count {
			draw()
		}
		wait()
		// A slow drawing can be timed alone. Fast drawings need a larger batch, or the wait would dominate the time.
		if spent := now().Sub(start); spent >= 3*s.clockTick && (count >= 8 || spent >= 9*s.clockTick) {
			return spent / time.Duration(count)
		}
	}
}

// gpuWins gives a near tie to the GPU, which leaves the CPU free.
func gpuWins(onGPU, onCPU time.Duration) bool { return onGPU <= onCPU+onCPU/10 }

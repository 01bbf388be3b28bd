// Package window joins the explorer to Ebitengine: it reads the input, and
// paints the layers that have changed.
package window

import (
	"context"
	"image"
	"math"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
)

// The window's size at the start and at the least, in points.
const (
	Width, Height       = 1280, 800
	minWidth, minHeight = 880, 500
)

// Game is the Ebitengine game. Update decides, and Draw only paints.
type Game struct {
	App *app.App
	// Read returns the input since its last call. It is the user's by default.
	Read func(window canvas.Rect, scale float64) app.Input

	ctx        context.Context
	compositor compositor
	offscreen  *ebiten.Image
	size       image.Point
	scale      float64
	changed    bool
	choosing   sync.Once
	title      string
	presenting bool
}

// New sets the window up. The game ends when ctx does.
func New(ctx context.Context, a *app.App) *Game {
	g := &Game{App: a, ctx: ctx, scale: 1, title: a.Title()}
	g.Read = (&reader{app: a}).read
	width, height := Width, Height
	if monitor := ebiten.Monitor(); monitor != nil {
		if w, h := monitor.Size(); w > 0 && (w < width || h < height) {
			width, height = max(minWidth, min(width, w*19/20)), max(minHeight, min(height, h*9/10))
		}
	}
	ebiten.SetWindowSize(width, height)
	ebiten.SetWindowSizeLimits(minWidth, minHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle(g.title)
	ebiten.SetWindowIcon([]image.Image{Icon(16), Icon(32), Icon(64)})
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return g
}

// LayoutF gives the screen one pixel for each of the display's.
func (g *Game) LayoutF(width, height float64) (float64, float64) {
	if monitor := ebiten.Monitor(); monitor != nil {
		g.scale = monitor.DeviceScaleFactor()
	}
	g.size = image.Pt(max(1, int(math.Round(width*g.scale))), max(1, int(math.Round(height*g.scale))))
	return float64(g.size.X), float64(g.size.Y)
}

// Layout is never called, since there is LayoutF.
func (g *Game) Layout(width, height int) (int, int) { return width, height }

// Update steps the explorer.
func (g *Game) Update() error {
	if g.ctx.Err() != nil {
		return ebiten.Termination
	}
	window := canvas.Rect{W: float64(g.size.X) / g.scale, H: float64(g.size.Y) / g.scale}
	if in := g.Read(window, g.scale); !g.App.Step(in) {
		return nil
	}
	g.changed = true
	if title := g.App.Title(); title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	if g.App.Present != g.presenting {
		g.presenting = g.App.Present
		ebiten.SetFullscreen(g.presenting)
	}
	return nil
}

// Draw paints what has changed. Ebitengine shows a frame only if its offscreen
// was touched, so one pixel of that is the signal, and at rest frames are skipped.
func (g *Game) Draw(offscreen *ebiten.Image) {
	if !g.changed && offscreen == g.offscreen {
		// The first idle frame delays neither the first picture nor the first drag.
		g.choosing.Do(func() { g.compositor.gpu = chooseRenderer() })
		return
	}
	g.changed, g.offscreen = false, offscreen
	g.compositor.update(g.App.Layers(), g.size, g.scale)
	offscreen.SubImage(image.Rect(0, 0, 1, 1)).(*ebiten.Image).Clear()
}

// DrawFinalScreen shows the layers, pixel for pixel.
func (g *Game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	g.compositor.draw(screen)
}

// Package window joins the explorer to Ebitengine: it reads the input, and
// paints the layers that have changed.
package window

import (
	"cmp"
	"context"
	"image"
	"math"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
)

// The window's size at the start and at the least, in points.
const (
	Width, Height       = 1280, 800
	minWidth, minHeight = 360, 480
)

// Game is the Ebitengine game. Update decides, and Draw only paints.
type Game struct {
	App *app.App
	// Read returns the input since its last call. It is the user's by default.
	Read func(window canvas.Rect, scale float64) app.Input
	// Restless keeps frames coming while nothing happens, as scripted input needs.
	Restless bool
	// Worked is the time that Update and Draw have taken: all but presenting frames.
	Worked time.Duration
	// Painted counts the frames that were drawn. Ebitengine holds any other to a sixtieth of a second.
	Painted int

	ctx        context.Context
	compositor compositor
	reader     reader
	desktop    desktop
	sleeper    sleeper
	trial      trial
	watching   sync.Once
	offscreen  *ebiten.Image
	size       image.Point
	scale      float64
	changed    bool
	began      time.Time // the work on this frame
	putOff     bool      // the last frame's painting waits for this frame
	choosing   sync.Once
	title      string
	presenting bool
	// filled is set once the window has been seen to fill the screen, while presenting.
	filled bool
	// fullScreen is whether it did in the last frame. After a change, it may need painting until repaintUntil.
	fullScreen   bool
	repaintUntil time.Time
}

// New sets the window up. The game ends when ctx does.
func New(ctx context.Context, a *app.App) *Game {
	g := &Game{App: a, ctx: ctx, scale: 1, title: a.Title()}
	g.reader = reader{app: a, desktop: &g.desktop}
	g.reader.listen()
	g.Read = g.reader.read
	context.AfterFunc(ctx, wake)
	size := image.Pt(Width, Height)
	if monitor := ebiten.Monitor(); monitor != nil {
		size = firstSize(image.Pt(a.PreferredSize()), image.Pt(monitor.Size()), framed())
	}
	ebiten.SetWindowSize(size.X, size.Y)
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetWindowSizeLimits(minWidth, minHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle(g.title)
	ebiten.SetWindowIcon([]image.Image{Icon(16), Icon(32), Icon(64)})
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return g
}

// firstSize returns the window's size on a screen: the one preferred, if any, as far as it fits.
// Where windows are framed, it leaves room for the frame, and for a menu bar and a dock or task bar.
func firstSize(preferred, screen image.Point, framed bool) image.Point {
	if screen.X <= 0 || screen.Y <= 0 {
		return image.Pt(Width, Height)
	}
	size := cmp.Or(preferred, image.Pt(Width, Height))
	if framed {
		screen = screen.Sub(image.Pt(64, 128))
	}
	return image.Pt(max(minWidth, min(size.X, screen.X)), max(minHeight, min(size.Y, screen.Y)))
}

// Rough reports whether the tiling on the screen has yet to be shaded in full.
func (g *Game) Rough() bool { return g.compositor.tiles.rough }

// X11Window returns the window's number on an X server, or 0. Any goroutine may call it.
func (g *Game) X11Window() uint32 { return g.desktop.number.Load() }

// Blurred returns how many frames so far were coarse though their tiles could be made out.
func (g *Game) Blurred() int { return g.compositor.tiles.blurred }

// LayoutF gives the screen one pixel for each of the display's.
func (g *Game) LayoutF(width, height float64) (float64, float64) {
	scale := monitorScale()
	g.size = image.Pt(max(1, int(math.Round(width*scale))), max(1, int(math.Round(height*scale))))
	g.scale = zoomedScale()
	return float64(g.size.X), float64(g.size.Y)
}

// monitorScale returns the pixels to a point, as Ebitengine has them.
func monitorScale() float64 {
	if monitor := ebiten.Monitor(); monitor != nil {
		return monitor.DeviceScaleFactor()
	}
	return 1
}

// Layout is never called, since there is LayoutF.
func (g *Game) Layout(width, height int) (int, int) { return width, height }

// Update steps the explorer.
func (g *Game) Update() error {
	if g.ctx.Err() != nil || g.App.Closed() {
		return ebiten.Termination
	}
	g.watching.Do(func() { go g.desktop.watch(g.ctx, wake) })
	window := canvas.Rect{W: float64(g.size.X) / g.scale, H: float64(g.size.Y) / g.scale}
	in := g.Read(window, g.scale)
	g.began = time.Now()
	defer g.countWork(g.began)
	stepped := g.App.Step(in)
	exposed := g.desktop.exposed.Swap(false) || g.began.Before(g.repaintUntil)
	g.changed = g.changed || stepped || exposed || g.compositor.tiles.due(time.Now())
	g.sleeper.note(g.changed || g.Rough() || g.App.Moving() || g.App.Closed() || g.Restless || g.reader.fingers.pending())
	if g.sleeper.asleep {
		g.reader.last = time.Time{} // the time asleep is no part of the next frame
	}
	if title := g.App.Title(); title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	if stepped {
		g.speak()
	}
	g.followPresenting()
	return nil
}

// followPresenting fills the screen while the explorer presents, where that can be done, and
// ends the presentation when the system or the browser takes the screen back.
func (g *Game) followPresenting() {
	full := ebiten.IsFullscreen()
	if full != g.fullScreen && host.fullScreenDropsPicture {
		g.repaintUntil = time.Now().Add(2 * time.Second) // longer than the system's animation
	}
	g.fullScreen = full
	if g.presenting && g.filled && !full {
		g.App.StopPresenting()
		wake()
	}
	g.filled = g.presenting && full
	if g.App.Presenting() != g.presenting {
		g.presenting = g.App.Presenting()
		fillScreen(g.presenting)
	}
}

func (g *Game) countWork(since time.Time) { g.Worked += time.Since(since) }

// Draw paints what has changed. Ebitengine shows a frame only if its offscreen
// was touched, so one pixel of that is the signal, and at rest frames are skipped.
func (g *Game) Draw(offscreen *ebiten.Image) {
	if !g.changed && offscreen == g.offscreen {
		// The first idle frame delays neither the first picture nor the first drag.
		g.choosing.Do(g.chooseRenderer)
		return
	}
	g.putOff = !g.putOff && offscreen == g.offscreen && time.Since(g.began) > longestUpdate
	if g.putOff {
		return
	}
	defer g.countWork(time.Now())
	g.changed, g.offscreen = false, offscreen
	g.Painted++
	g.compositor.dragging = g.App.Dragging()
	g.compositor.update(g.App.Layers(), g.size, g.scale, g.began)
	offscreen.SubImage(image.Rect(0, 0, 1, 1)).(*ebiten.Image).Clear()
}

// DrawFinalScreen shows the layers, pixel for pixel.
func (g *Game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	g.compositor.draw(screen)
}

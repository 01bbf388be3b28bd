// Package window joins the explorer to Ebitengine: it reads the input, and
// paints the layers that have changed.
package window

import (
	"context"
	"image"
	"math"
	"os"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/fallback"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
)

// Game is the Ebitengine game. Update decides, and Draw only paints.
type Game struct {
	App *app.App
	// Read returns the input since its last call. It is the user's by default.
	Read func(window canvas.Rect, scale float64) app.Input
	// KeepAwake keeps frames coming while nothing happens, as scripted input needs.
	KeepAwake bool
	// WorkTime is the time that Update and Draw have taken, which leaves out presenting frames.
	WorkTime time.Duration
	// PaintedFrames counts the frames that were drawn. Ebitengine makes any other frame last a sixtieth of a second.
	PaintedFrames int

	ctx                     context.Context
	compositor              compositor
	input                   inputReader
	sleeper                 sleeper
	watchOnce, rendererOnce sync.Once
	shadersOnTrial          bool   // the first drawing with the shaders has begun, and has not succeeded
	failedTrial             func() // refers to the images of rejected shaders, so that they are never freed

	offscreen     *ebiten.Image
	size          image.Point // in pixels
	scale         float64
	title         string
	frameStart    time.Time
	dirty         bool // the screen needs painting
	exposed       bool // the system has lost the window's picture
	paintDeferred bool // the last frame left its painting to this frame

	// fullscreenAsked is set if the explorer asked for full screen in the last frame, and fullscreen if the window had
	// it.
	fullscreenAsked, fullscreen bool
	// fullscreenGranted is set once the window has been seen to fill the screen as asked.
	fullscreenGranted bool
	repaintUntil      time.Time // see system.fullScreenDropsPicture
}

// New sets the window up. The game ends when ctx does.
func New(ctx context.Context, a *app.App) *Game {
	g := &Game{App: a, ctx: ctx, scale: 1, title: a.Title(), input: inputReader{app: a}}
	fallback.Use(platform.SystemGlyph)
	g.input.listen()
	g.Read = g.input.read
	context.AfterFunc(ctx, wake)
	size, smallest := firstSize(image.Pt(a.PreferredSize()), monitorSize(), hasWindowManager())
	ebiten.SetWindowSize(size.X, size.Y)
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetWindowSizeLimits(smallest.X, smallest.Y, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle(g.title)
	ebiten.SetWindowIcon([]image.Image{Icon(16), Icon(32), Icon(64)})
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return g
}

// Run runs the game until it ends. It must be called from the main goroutine, once.
func (g *Game) Run() error {
	if host.locale != "" && os.Getenv("LC_ALL")+os.Getenv("LC_CTYPE")+os.Getenv("LANG") == "" {
		_ = os.Setenv("LC_CTYPE", host.locale) // which fails only for a bad name
	}
	return ebiten.RunGameWithOptions(g, &runOptions)
}

// runOptions asks for sRGB, as every export has. On macOS the default is Display P3.
var runOptions = ebiten.RunGameOptions{
	ColorSpace: ebiten.ColorSpaceSRGB, X11ClassName: "Krinkle", X11InstanceName: "krinkle",
}

// Draft reports whether the tiling on the screen has yet to be shaded in full.
func (g *Game) Draft() bool { return g.compositor.cpu.draft }

// X11Window returns the window's number on an X server, or 0. Any goroutine may call it.
func (g *Game) X11Window() uint32 { return g.input.visibility.x11Window.Load() }

// CoarseFrames returns how many frames so far were coarse though their tiles could be made out.
func (g *Game) CoarseFrames() int { return g.compositor.cpu.coarseFrames }

// LayoutF gives the screen one pixel for each pixel of the display.
func (g *Game) LayoutF(width, height float64) (float64, float64) {
	scale := monitorScale()
	g.size = image.Pt(max(1, int(math.Round(width*scale))), max(1, int(math.Round(height*scale))))
	g.scale = zoomedScale(g.size, host.fittedScale(g.size, pixelRatio()), g.App.Zoom())
	return float64(g.size.X), float64(g.size.Y)
}

// Layout is never called, since there is LayoutF.
func (g *Game) Layout(width, height int) (int, int) { return width, height }

// Update steps the explorer.
func (g *Game) Update() error {
	if g.ctx.Err() != nil || g.App.Closed() {
		return ebiten.Termination
	}
	g.watchOnce.Do(func() { go g.input.visibility.watch(g.ctx) })
	window := canvas.Rect{W: float64(g.size.X) / g.scale, H: float64(g.size.Y) / g.scale}
	in := g.Read(window, g.scale)
	in.Size = systemSize()
	g.frameStart = time.Now()
	defer g.countWork(g.frameStart)
	stepped := g.App.Step(in)
	g.exposed = g.input.visibility.exposed.Swap(false) || g.exposed || g.frameStart.Before(g.repaintUntil)
	g.dirty = g.dirty || stepped || g.exposed || g.compositor.cpu.needsRefining(time.Now())
	g.sleeper.update(g.dirty || g.Draft() || g.App.Moving() || g.App.Closed() || g.KeepAwake || g.input.touch.pending())
	if g.sleeper.asleep {
		g.input.lastRead = time.Time{} // the time asleep is no part of the next frame
	}
	if title := g.App.Title(); title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	if stepped {
		updateScreenReader(g.App)
	}
	ebiten.SetCursorShape(cursorShapes[g.App.Cursor()])
	g.followFullScreen()
	return nil
}

var cursorShapes = [...]ebiten.CursorShapeType{
	widget.Arrow: ebiten.CursorShapeDefault, widget.Hand: ebiten.CursorShapePointer, widget.IBeam: ebiten.CursorShapeText,
	widget.ResizeAcross: ebiten.CursorShapeEWResize, widget.ResizeDown: ebiten.CursorShapeNSResize,
	widget.Move: ebiten.CursorShapeMove, widget.Crosshair: ebiten.CursorShapeCrosshair,
}

// followFullScreen fills the screen while the explorer asks for that, where it can be done, and
// tells the explorer when the system or the browser takes the screen back.
func (g *Game) followFullScreen() {
	// The answer has to wait for the main thread, so the question is asked only when it matters.
	full := (g.fullscreenAsked || host.fullScreenDropsPicture) && ebiten.IsFullscreen()
	if full != g.fullscreen && host.fullScreenDropsPicture {
		g.repaintUntil = time.Now().Add(2 * time.Second) // longer than the system's animation
	}
	g.fullscreen = full
	if g.fullscreenAsked && g.fullscreenGranted && !full {
		g.App.LeaveFullScreen()
		wake()
	}
	g.fullscreenGranted = g.fullscreenAsked && full
	if g.App.FillsScreen() != g.fullscreenAsked {
		g.fullscreenAsked = g.App.FillsScreen()
		setFullscreen(g.fullscreenAsked)
	}
}

func (g *Game) countWork(since time.Time) { g.WorkTime += time.Since(since) }

// Draw paints what has changed. At rest it leaves the offscreen image alone, and Ebitengine then skips the frame.
func (g *Game) Draw(offscreen *ebiten.Image) {
	if !g.dirty && offscreen == g.offscreen {
		// The renderer is chosen in the first idle frame, where that delays neither the first picture nor the first drag.
		g.rendererOnce.Do(g.chooseRenderer)
		return
	}
	g.paintDeferred = !g.paintDeferred && offscreen == g.offscreen && time.Since(g.frameStart) > host.longUpdate
	if g.paintDeferred {
		return
	}
	defer g.countWork(time.Now())
	if g.exposed || offscreen != g.offscreen {
		g.compositor.damage.add(offscreen.Bounds())
	}
	g.dirty, g.exposed, g.offscreen = false, false, offscreen
	g.compositor.dragging = g.App.Dragging()
	g.compositor.update(g.App.Layers(), g.size, g.scale, g.frameStart)
	if len(g.compositor.damage) > 0 {
		g.PaintedFrames++
	}
	g.compositor.draw(offscreen)
}

// DrawFinalScreen copies the offscreen image pixel for pixel. At a fractional scale the two may differ in size by a
// pixel, and Ebitengine would blur the picture to make it fit. This must stay the frame's only draw to the screen:
// Metal clears the screen again after anything that comes between two draws, such as the upload of a layer.
func (g *Game) DrawFinalScreen(screen ebiten.FinalScreen, offscreen *ebiten.Image, _ ebiten.GeoM) {
	screen.DrawImage(offscreen, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
}

// Morph drags the morph of 3/8 in the real game, on a desktop or in a browser, on one core.
// It prints the median milliseconds of our own work in a frame, and how many frames were coarse.
package main

import (
	"context"
	"fmt"
	"log"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/work"
)

// stubPlatform is a platform that remembers nothing. A drag asks no more of it.
type stubPlatform struct{ platform.Platform }

func (stubPlatform) Preferences() ([]byte, error)         { return nil, nil }
func (stubPlatform) RecentWork() ([]platform.Work, error) { return nil, nil }
func (stubPlatform) Downloads() bool                      { return false }
func (stubPlatform) Show(scene.Scene, string, bool)       {}

const (
	// A browser compiles busy code again, better, so the first frames do not count.
	warmUp, counted = 60, 120
	// pause lets the last frame reach the screen, so that presenting it takes no time from the next.
	pause = 50 * time.Millisecond
)

func main() {
	runtime.GOMAXPROCS(1)
	ctx, finish := context.WithCancel(context.Background())
	defer finish()
	game := window.New(ctx, app.New(work.Of(scene.Window()), app.Options{Platform: stubPlatform{}}))
	game.KeepAwake = true
	var times []float64
	game.Read = func(box canvas.Rect, scale float64) app.Input {
		times = append(times, 1000*game.WorkTime.Seconds())
		game.WorkTime = 0
		frame := len(times)
		if frame == warmUp+counted {
			fmt.Println("morph:", slices.Sorted(slices.Values(times[warmUp:]))[counted/2], game.CoarseFrames())
			finish()
		}
		time.Sleep(pause)
		slider, _ := game.App.Find("morph")
		pointer := slider.At(0.5-0.49*math.Cos(float64(frame)/19), 0.5)
		events := []widget.Event{{Press: frame == 3}}
		return app.Input{Window: box, Scale: scale, Seconds: 1.0 / 30, Pointer: pointer, Events: events}
	}
	if err := ebiten.RunGame(game); err != nil {
		log.Print(err)
	}
}

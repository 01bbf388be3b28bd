// Empty is the Ebitengine program that the benchmarks compare with. With the
// flag -frames it prints the milliseconds of so many frames; otherwise it shows a white window and then skips drawing.
package main

import (
	"flag"
	"fmt"
	"image/color"
	"log"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

var (
	timed   = flag.Int("frames", 0, "time this many frames")
	enlarge = flag.Int("enlarge", 1, "multiply the window's width and height by this")
)

type game struct {
	frames int
	last   time.Time
	times  []float64
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	if *timed == 0 {
		return nil
	}
	if g.frames > 10 {
		g.times = append(g.times, 1000*time.Since(g.last).Seconds())
	}
	g.last = time.Now()
	if len(g.times) < *timed {
		return nil
	}
	for _, milliseconds := range g.times {
		fmt.Println(milliseconds)
	}
	return ebiten.Termination
}

func (g *game) Draw(screen *ebiten.Image) {
	g.frames++
	if g.frames == 1 {
		screen.Fill(color.White)
	}
}

func main() {
	flag.Parse()
	ebiten.SetWindowSize(*enlarge*1280, *enlarge*800)
	ebiten.SetScreenClearedEveryFrame(*timed > 0)
	if *timed > 0 {
		ebiten.SetTPS(ebiten.SyncWithFPS)
		ebiten.SetVsyncEnabled(false)
	}
	if err := ebiten.RunGame(new(game)); err != nil {
		log.Fatal(err)
	}
}

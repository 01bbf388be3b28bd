// Empty is the Ebitengine program that the benchmarks compare with. With the
// arguments "frames N" it enlarges its window N times, and prints its median frame and its
// 95th percentile in milliseconds; otherwise it shows a white window and then skips drawing.
package main

import (
	"fmt"
	"image/color"
	"log"
	"os"
	"slices"
	"strconv"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct {
	timing bool
	frames int
	last   time.Time
	times  []float64
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	if !g.timing {
		return nil
	}
	if g.frames > 10 {
		g.times = append(g.times, 1000*time.Since(g.last).Seconds())
	}
	g.last = time.Now()
	if len(g.times) < 48 {
		return nil
	}
	slices.Sort(g.times)
	fmt.Println(g.times[len(g.times)/2], g.times[len(g.times)*95/100])
	return ebiten.Termination
}

func (g *game) Draw(screen *ebiten.Image) {
	g.frames++
	if g.frames == 1 {
		screen.Fill(color.White)
	}
}

func main() {
	g := &game{timing: slices.Contains(os.Args[1:], "frames")}
	enlarge := 1
	if n, err := strconv.Atoi(os.Args[len(os.Args)-1]); err == nil {
		enlarge = n
	}
	ebiten.SetWindowSize(1280*enlarge, 800*enlarge)
	ebiten.SetScreenClearedEveryFrame(g.timing)
	if g.timing {
		ebiten.SetTPS(ebiten.SyncWithFPS)
		ebiten.SetVsyncEnabled(false)
	}
	if err := ebiten.RunGame(g); err != nil {
		log.Fatal(err)
	}
}

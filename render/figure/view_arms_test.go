package figure

import (
	"math"
	"strings"
	"testing"
	"unicode"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
	"krinkle/render/scene"
)

func plainWalls(t *testing.T) (walls []wall) {
	t.Helper()
	for _, f := range []engine.Fraction{{M: 1, K: 2}, {M: 1, K: 3}, {M: 3, K: 8}, {M: 6, K: 7}, {M: 13, K: 34}} {
		for repeats := 2; repeats <= 4; repeats++ {
			tiling, err := engine.NewTiling(engine.Layout{Fraction: f, N: float64(repeats * f.K)})
			if err != nil {
				t.Fatal(err)
			}
			walls = append(walls, newWall(tiling))
		}
	}
	return walls
}

func TestTheWalkerKeepsToOneArmAndALapClimbsAsManyRowsAsThereAreArms(t *testing.T) {
	for _, w := range plainWalls(t) {
		ccw, cw := w.Arms()
		for side, arms := range []int{ccw, cw} {
			armOf := func(b brick) int {
				tile := w.Tile(b.wedge, b.row, 0)
				return []int{tile.ArmCCW, tile.ArmCW}[side]
			}
			start, finish := w.brickAt(side, 0), w.brickAt(side, w.Wedges())
			for step := range w.Wedges() {
				b := w.brickAt(side, step)
				rowArea := float64(b.row+1) * polygon.Area(w.AppendOutline(nil, w.Tile(0, 0, 0)))
				if armOf(b) != armOf(start) || math.Abs(polygon.Area(w.outline(b))-rowArea) > 1e-6 {
					t.Fatalf("%+v: step %d on side %d leaves the arm, or its outline is not its row's", w.Layout(), step, side)
				}
			}
			if finish.wedge != start.wedge || finish.row-start.row != arms {
				t.Errorf("%+v: a lap leads from %v to %v, and there are %d arms", w.Layout(), start, finish, arms)
			}
		}
	}
}

func TestTheCopyLandsOnATileOfTheNextWedge(t *testing.T) {
	for _, w := range plainWalls(t) {
		a := armsFilm{wall: w, moment: moment{chapter: fittingCopy, seconds: landingSeconds}}
		first, next := w.brickAt(leftSide, 0), w.brickAt(leftSide, 1)
		own := w.AppendOutline(nil, w.Tile(first.wedge, first.row, first.row))
		landed := a.movedCopy(own, w.side(first, 1)[:w.climb[leftSide]+1])
		for i, want := range w.AppendOutline(nil, w.Tile(next.wedge, next.row, 0)) {
			if landed[i].Sub(want).Len() > 1e-9 {
				t.Fatalf("%+v: corner %d lands at %v, and not at %v", w.Layout(), i, landed[i], want)
			}
		}
	}
}

func TestTheFilmsCameraNeverJumps(t *testing.T) {
	const frames = 4000
	for _, w := range plainWalls(t) {
		before := w.shotAt(momentAt(0))
		for i := 1; i <= frames; i++ {
			now := w.shotAt(momentAt(float64(i) / frames))
			if math.Abs(math.Log(now.reach/before.reach)) > 0.1 || now.center.Sub(before.center).Len() > 0.1*now.reach {
				t.Fatalf("%+v: at frame %d the camera goes from %v to %v", w.Layout(), i, before, now)
			}
			before = now
		}
	}
}

// wordCounter counts the words that are written on it, with any numbers that stand among them.
type wordCounter struct {
	canvas.Recording
	words   int
	onStage bool
}

func (c *wordCounter) Begin(g canvas.Group) { c.onStage = c.onStage || g.Name == "arms" }

func (c *wordCounter) Text(_ canvas.Point, text string, _ canvas.Font) {
	for word := range strings.FieldsSeq(text) {
		if strings.ContainsFunc(word, unicode.IsLetter) || !c.onStage && strings.ContainsFunc(word, unicode.IsDigit) {
			c.words++
		}
	}
}

func TestTheFilmShowsAtMost45Words(t *testing.T) {
	var painter Painter
	for _, words := range []string{"3/8", "1/2 t=2", "37/100 t=12"} {
		s, _ := scene.Default().WithWords(words)
		for i := range 101 {
			var c wordCounter
			s.Progress = float64(i) / 100
			painter.Draw(&c, canvas.Rect{W: 900, H: 500}, scene.Arms, Frame{Scene: s, Live: true})
			if c.words < 12 || c.words > 45 {
				t.Fatalf("%s at %g shows %d words", words, s.Progress, c.words)
			}
		}
	}
}

func TestOtherTilingsAreOfferedThePlainOne(t *testing.T) {
	for words, want := range map[string]string{
		"5/13 offset=true": "5/13, t = 3", "3/8 n=25": "3/8, t = 3", "2/5 t=4 variant=p flex=0.2": "2/5, t = 4",
		"3/8 periodic=true": "3/8, t = 3", "1/1": "3/8, t = 3", "377/987": "3/8, t = 3",
	} {
		s, _ := scene.Default().WithWords(words)
		plain, why := ArmsScene(s)
		if _, err := ArmsScene(plain); why == nil || err != nil || plain.Validate() != nil || plain.Title() != want {
			t.Errorf("%s is offered %s: %v, %v", words, plain.Title(), why, err)
		}
	}
}

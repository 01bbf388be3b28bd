package figure

import (
	"errors"
	"fmt"
	"strconv"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/scene"
)

// The arms view is a film in chapters. This file has their order, their lengths and their words.

// chapter is what one part of the film does. The chapters from flyingOut to counting play twice, once each way.
type chapter int

const (
	showingWedges chapter = iota
	showingTile
	turningCopy
	fittingCopy
	steppingBack
	flyingOut
	lapping
	counting
	summing
)

// The sides of the two parents, and so of the two families of arms.
const leftSide, rightSide = 0, 1

var armsScript = []struct {
	chapter chapter
	side    int
	seconds float64
}{
	{showingWedges, leftSide, 6}, {showingTile, leftSide, 7}, {turningCopy, leftSide, 6}, {fittingCopy, leftSide, 8},
	{flyingOut, leftSide, 1.5}, {lapping, leftSide, 7.5}, {counting, leftSide, 7},
	{steppingBack, rightSide, 7}, {flyingOut, rightSide, 1.5}, {lapping, rightSide, 5.5}, {counting, rightSide, 5},
	{summing, rightSide, 4},
}

// armsStart returns the progress at which an entry of the script begins. The entry after the last begins at 1.
func armsStart(entry int) float64 {
	before := 0.0
	for _, e := range armsScript[:entry] {
		before += e.seconds
	}
	return before / armsSeconds()
}

func armsSeconds() (total float64) {
	for _, e := range armsScript {
		total += e.seconds
	}
	return total
}

// moment is a place in the film.
type moment struct {
	entry   int
	chapter chapter
	side    int
	// part is how much of the chapter has played, from 0 to 1, and seconds is the same in time.
	part, seconds float64
}

// momentAt returns the moment at some progress. Where two chapters meet, it is the end of the first.
func momentAt(progress float64) moment {
	const rounding = 1e-9
	entry := 0
	for entry < len(armsScript)-1 && progress > armsStart(entry+1)+rounding {
		entry++
	}
	e := armsScript[entry]
	part := max(0, min(1, (progress-armsStart(entry))/(armsStart(entry+1)-armsStart(entry))))
	return moment{entry: entry, chapter: e.chapter, side: e.side, part: part, seconds: part * e.seconds}
}

// ArmsChapterEnd returns the progress at the end of the arms view's next chapter. If back is set, it returns the
// progress at the end of the previous chapter.
func ArmsChapterEnd(progress float64, back bool) float64 {
	m := momentAt(progress)
	entry, step := m.entry, 1
	if back {
		step = -1
	}
	// During a lap, a step forward first finishes the lap. No other chapter keeps changing until its end.
	if back || m.part > 0.999 || m.chapter != lapping {
		entry += step
	}
	entry = max(0, min(len(armsScript)-1, entry))
	if armsScript[entry].chapter == flyingOut { // Skip this chapter, which only leads into a lap.
		entry += step
	}
	return armsStart(entry + 1)
}

// ArmsWalked returns the progress of the arms view after its walker has been dragged counter-clockwise round the
// centre by a fraction of a turn. The walker stays on its lap.
func ArmsWalked(progress, turns float64) float64 {
	const justInside = 1e-6
	side, lap := momentAt(progress).side, 0
	for armsScript[lap].chapter != lapping || armsScript[lap].side != side {
		lap++
	}
	if side == rightSide {
		turns = -turns
	}
	start, end := armsStart(lap), armsStart(lap+1)
	return max(start+justInside, min(end, min(progress, end)+turns*(end-start)))
}

// maxArmsK is the longest tile whose edges can be told apart when all of it shows.
const maxArmsK = 200

// ArmsScene returns the nearest scene that the arms view can show. If that differs in more than style, the error says
// why the scene itself cannot be shown.
func ArmsScene(s scene.Scene) (plain scene.Scene, err error) {
	_, hasTemplate := s.Template()
	switch f := s.Fraction(); {
	case f.IsSeed():
		err = fmt.Errorf("%v has no parents, and so its tiling has no arms", f)
	case f.K > maxArmsK:
		err = fmt.Errorf("this film counts edges, and the %d edges of %v are too small to see", f.K, f)
	case s.Periodic:
		err = errors.New("the periodic arrangement has no arms")
	case s.Offset || s.Custom() || s.Sectors != 0:
		err = errors.New("this film is of the plain tiling, whose wedges all meet alike. Here some meet in another way")
	case s.Variant != engine.Original || s.Middle != "" || hasTemplate:
		err = errors.New("this film is of the original tile, and not of its variants")
	}
	if err == nil {
		return s, nil
	}
	if s.Fraction().IsSeed() || s.K > maxArmsK {
		s = s.Select(scene.Default().Fraction())
	}
	s = s.WithT(s.T, false).WithVariant(engine.Original)
	s.Periodic, s.Flex = false, 0
	return s, advice.New(err.Error(), advice.Say("choose the plain tiling of "+s.Fraction().String()))
}

// armsWords has the numbers that the film speaks of.
type armsWords struct {
	f       engine.Fraction
	repeats int
	parents [2]engine.Fraction
}

func armsWordsOf(s scene.Scene) armsWords {
	left, right, _ := s.Fraction().Parents()
	return armsWords{f: s.Fraction(), repeats: s.T, parents: [2]engine.Fraction{left, right}}
}

// ArmsCaption returns the marked-up sentences that the arms view shows at a scene's progress.
func ArmsCaption(s scene.Scene) string {
	if _, err := ArmsScene(s); err != nil {
		return err.Error()
	}
	m := momentAt(s.Progress)
	return armsWordsOf(s).caption(m.chapter, m.side)
}

// inColorOf returns text in bold, in the colour of a side.
func inColorOf(side int, text string) string { return fmt.Sprintf("{%c:{b:%s}}", "lr"[side], text) }

// counted returns a number with its noun, as in "1 edge" or "3 edges".
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func (w armsWords) caption(c chapter, side int) string {
	k, wedges, arms := w.f.K, w.repeats*w.f.K, w.repeats*w.parents[side].K
	climb := inColorOf(side, counted(w.parents[side].K, "edge"))
	switch c {
	case showingWedges:
		return fmt.Sprintf("Each repeat of %v has %d wedges, like slices of a pie, so %d repeats make %d wedges. "+
			"In a wedge the tiles lie in rows. One row is yellow.", w.f, k, w.repeats, wedges)
	case showingTile:
		from := func(side int) string {
			return inColorOf(side, fmt.Sprintf("%d from %v", w.parents[side].K, w.parents[side]))
		}
		return fmt.Sprintf("A row is one tile tall, and that is %d edges. They come from the two parents: %s, and then %s.",
			k, from(leftSide), from(rightSide))
	case turningCopy:
		return "The next wedge has the same tile, turned a little. An arrow marks its first edge, " +
			"which must lie on an edge that points the same way. Only the {r:{b:first orange edge}} does."
	case fittingCopy:
		return fmt.Sprintf("So the tile slides past the blue edges, and drops into place. "+
			"The rows are staggered like bricks: a step to the left takes you %s further out.", climb)
	case steppingBack:
		return fmt.Sprintf("Now step the other way, from the left row to the right. The next row outwards starts "+
			"where the orange edges end, so this step takes you %s further out.", climb)
	case flyingOut, lapping:
		return fmt.Sprintf("Keep stepping %s from wedge to wedge, %s further out each time. You are following one arm.",
			[]string{"left", "right"}[side], climb)
	case counting:
		between := fmt.Sprintf("The %d rows in between belong to %d other arms", arms-1, arms-1)
		if arms == 2 {
			between = "The row in between belongs to one other arm"
		}
		return fmt.Sprintf("One lap has climbed %d rows. %s, so with yours there are %s.",
			arms, between, inColorOf(side, counted(arms, "arm")))
	}
	return fmt.Sprintf("The %ds cancel, so each count of arms is the repeats times a parent's bottom number.", k)
}

// tally adds up some steps of a lap.
func (w armsWords) tally(side, steps int) (edges, rows string) {
	k, climbed := w.f.K, steps*w.parents[side].K
	edges = fmt.Sprintf("%s × %s = %s",
		counted(steps, "step"), inColorOf(side, strconv.Itoa(w.parents[side].K)), counted(climbed, "edge"))
	rows = fmt.Sprintf("÷ %d per row = {b:%s}", k, counted(climbed/k, "row"))
	if climbed%k != 0 {
		rows += " and " + counted(climbed%k, "edge")
	}
	return edges, rows
}

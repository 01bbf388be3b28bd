package figure

import (
	"fmt"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:    scene.Arms,
		title:   "Arms",
		hint:    "Why the parents decide the number of spiral arms",
		draw:    (*drawing).arms,
		seconds: func(scene.Scene) float64 { return armsSeconds() },
	})
}

// The fills of the wedges, and of the rows that the film speaks of. Tiles keep their colours in either theme.
const (
	wedgeFills     = "#e2e3e7,#fdfdfd"
	oddWedgeFill   = "#efeff2" // for the last wedge if their number is odd, so that it differs from the first
	uncountedFill  = "#f3f3f5"
	armsOutlineInk = "#9094a0"
)

var rowFill, tileFill = canvas.Color{R: 0xff, G: 0xe9, B: 0x78, A: 150}, canvas.Color{R: 0xff, G: 0xee, B: 0x9c, A: 255}

// armsFilm is one frame of the arms view, while it is drawn.
type armsFilm struct {
	*drawing
	wall
	moment
	words armsWords
	// ink has the colours that lie on the tiles.
	ink palette.Theme
	// place maps the plane to the stage, on which an edge is perEdge points long.
	place   func(engine.Point) canvas.Point
	perEdge float64
}

// arms draws the film on why the arms count the parents: a caption, and one picture of the real tiling.
func (d *drawing) arms(box canvas.Rect) {
	if _, err := ArmsScene(d.Scene); err != nil {
		d.explain(box, err)
		return
	}
	s := scene.Default()
	s.M, s.K, s.T = d.f.M, d.f.K, d.Scene.T
	s.OutlineColor = armsOutlineInk
	picture, err := d.Planes.Picture(s, 0)
	if err != nil {
		d.explain(box, err)
		return
	}
	a := armsFilm{drawing: d, wall: newWall(picture.Tiling), moment: momentAt(d.Scene.Progress)}
	a.words, a.ink = armsWordsOf(s), palette.Light()
	stage := a.writeWords(box)
	if stage.Empty() {
		return
	}
	d.labelBounds = stage
	d.beginViewport(stage)
	stage = d.camera.rect(stage)
	camera := a.wall.camera(a.shotAt(a.moment), stage)
	a.place, a.perEdge = camera.ToBox(stage), stage.W/camera.Span
	d.Begin(canvas.Group{Name: "arms", Clip: stage})
	defer d.End()
	a.drawTiling(stage, camera.Store(s))
	a.drawArm()
	a.drawBorder()
	a.drawCount()
}

// writeWords writes the caption and the sums beside the stage, or above it, and returns the stage.
func (a *armsFilm) writeWords(box canvas.Rect) (stage canvas.Rect) {
	if a.Scene.Bare {
		return box
	}
	const gap, sumLines = 12, 4.4
	text, beside := a.text.sized(13.5), box.W > 1.3*box.H
	column := box
	if beside {
		column = box.CutLeft(min(250, 0.42*box.W))
		box.CutLeft(gap)
	}
	height := func() (longest float64) {
		for _, e := range armsScript {
			longest = max(longest, text.Height(a.words.caption(e.chapter, e.side), column.W))
		}
		return longest + sumLines*text.Height("x", column.W)
	}
	room := column.H
	if !beside {
		room *= 0.42
	}
	for text.Size > minTextSize && height() > room {
		text = text.sized(text.Size - 1)
	}
	if beside {
		column = canvas.Around(column.Center(), column.W, min(column.H, height()))
	} else {
		column = box.CutTop(height())
	}
	caption := a.words.caption(a.chapter, a.moment.side)
	text.paragraph(column.CutTop(text.Height(caption, column.W)+0.4*text.Size), 0, caption)
	line := text.Height("x", column.W)
	switch a.chapter {
	case lapping, counting:
		edges, rows := a.words.tally(a.moment.side, int(a.steps()+1e-6))
		text.fit(column.CutTop(line), 0, edges)
		text.fit(column.CutTop(line), 0, rows)
		if a.Live && a.chapter == lapping {
			text.sized(text.Size-2).fit(column.CutTop(1.6*line), 0, "{m:You can drag the dot round.}")
		}
	case summing:
		a.writeSum(column.CutTop(2.2*line), text, leftSide)
		a.writeSum(column.CutTop(2.2*line), text, rightSide)
	}
	return box
}

// writeSum writes how many rows a lap climbs, with a word under each number, and strikes out the two that cancel.
func (a *armsFilm) writeSum(box canvas.Rect, text textWriter, side int) {
	k, climb := strconv.Itoa(a.k), a.climb[side]
	terms := []struct{ number, word string }{
		{strconv.Itoa(a.words.repeats), "repeats"}, {k, "steps"}, {inColorOf(side, strconv.Itoa(climb)), "edges"},
		{k, "per row"}, {inColorOf(side, strconv.Itoa(a.words.repeats*climb)), "arms"},
	}
	box.W = min(box.W, 20*text.Size)
	for i, term := range terms {
		cell := box.Cell(i, len(terms), 1)
		at := cell.At(0.5, 0.3)
		text.sized(text.Size+1).fixedLabel(at, term.number)
		text.sized(text.Size-3.5).fixedLabel(cell.At(0.5, 0.74), "{m:"+term.word+"}")
		if i > 0 {
			text.fixedLabel(cell.At(0, 0.3), []string{"×", "×", "÷", "="}[i-1])
		}
		if struck := canvas.Ease(a.seconds, 0.8, 1.8); i%2 == 1 && struck > 0 {
			slash := canvas.Point{X: text.Width(k)/2 + 3, Y: -0.5 * text.Size}
			canvas.Line(a, at.Sub(slash), at.Sub(slash).Lerp(at.Add(slash), struck), canvas.Pen(a.theme.Alert, 1.4))
		}
	}
}

// steps returns how many steps of its lap the walker has taken.
func (a *armsFilm) steps() float64 {
	switch {
	case a.chapter < lapping:
		return 0
	case a.chapter == lapping:
		return a.part * float64(a.Wedges())
	}
	return float64(a.Wedges())
}

// armCount returns the number of arms on the moment's side.
func (a *armsFilm) armCount() int { return a.words.repeats * a.climb[a.moment.side] }

// countedRows returns how many of the rows that a lap has climbed have been counted.
func (a *armsFilm) countedRows() int {
	const start, end = 0.1, 0.7
	if a.chapter != counting {
		return a.armCount()
	}
	return int(float64(a.armCount()) * max(0, min(1, (a.part-start)/(end-start))))
}

// maxSingly is the most arms that take their colours, and get their numbers, one by one.
const maxSingly = 40

// drawTiling draws the wedges in grey and white, or the arms in their colours as they are counted.
func (a *armsFilm) drawTiling(stage canvas.Rect, s scene.Scene) {
	wedges, arms := s, s
	wedges.Color, wedges.Palette, wedges.Deal = scene.ByWedge, wedgeFills, scene.DealOrder
	if a.Wedges()%2 == 1 {
		wedges.Paint = scene.Paint(fmt.Sprintf("%d:%s", a.Wedges()-1, oddWedgeFill))
	}
	arms.Color, arms.Spiral = armColorings[a.moment.side], true
	colored := 0.0
	switch a.chapter {
	case counting:
		colored, arms.Paint = canvas.Ease(a.seconds, 0, 0.6), a.uncountedArms()
	case summing:
		colored = 1
	case steppingBack:
		colored, arms.Color = 1-canvas.Ease(a.seconds, 0, 0.8), armColorings[leftSide]
	}
	if picture, err := a.Planes.Picture(wedges, 0); err == nil && colored < 1 {
		picture.Draw(a, stage)
	}
	if picture, err := a.Planes.Picture(arms, 0); err == nil && colored > 0 {
		picture.Faded = [2]float64{1 - colored, 1 - colored}
		picture.Draw(a, stage)
		canvas.Fill(a, stage, canvas.Fade(a.ink.Paper, 0.4*colored)) // so that the walker's arm stands out
	}
}

// uncountedArms returns the paint that keeps grey the arms that have yet to be counted.
func (a *armsFilm) uncountedArms() scene.Paint {
	grey, _ := palette.ParseColor(uncountedFill)
	start, colors := a.brickAt(a.moment.side, 0), map[int]canvas.Color{}
	for i := a.countedRows() + 1; i < a.armCount() && a.armCount() <= maxSingly; i++ {
		tile := a.Tile(start.wedge, start.row+i, 0)
		colors[[]int{tile.ArmCCW, tile.ArmCW}[a.moment.side]] = grey
	}
	return scene.PaintOf(colors)
}

func (a *armsFilm) colorOf(side int) canvas.Color {
	return []canvas.Color{a.ink.Left, a.ink.Right}[side]
}

func (a *armsFilm) onStage(path []engine.Point) []canvas.Point {
	placed := make([]canvas.Point, len(path))
	for i, p := range path {
		placed[i] = a.place(p)
	}
	return placed
}

// fillRow lays a colour over a row. From afar, its corners serve for its outline.
func (a *armsFilm) fillRow(b brick, style canvas.Style) {
	if a.perEdge > 1.5 {
		a.Path(a.onStage(a.outline(b)), style)
		return
	}
	_, tip := a.Tip(b.wedge)
	corner := func(side, rows int) engine.Point { return a.FrontVertex(b.wedge+side, tip+(b.row+rows)*a.k) }
	a.Path(a.onStage([]engine.Point{corner(0, 0), corner(0, 1), corner(1, 1), corner(1, 0)}), style)
}

// drawArm draws the rows that the walker has passed, a line through them, and the walker.
func (a *armsFilm) drawArm() {
	const maxPieces = 400
	if a.chapter < flyingOut {
		return
	}
	side, steps := a.moment.side, a.steps()
	color, stride := a.colorOf(side), 1+a.Wedges()/maxPieces
	if a.chapter == flyingOut {
		color = canvas.Fade(color, canvas.Ease(a.part, 0.3, 0.8))
	}
	var line []engine.Point
	for step := 0; float64(step) <= steps+0.5 && stride == 1; step++ {
		a.fillRow(a.brickAt(side, step), canvas.Style{Fill: canvas.Fade(color, 0.62)})
	}
	for step := 0.0; step < steps; step += float64(stride) / 4 {
		line = append(line, a.walker(side, step))
	}
	walker := a.walker(side, steps)
	a.Path(a.onStage(append(line, walker)), canvas.Pen(canvas.Mix(color, a.ink.Ink, 0.2), 2.2))
	canvas.Circle(a, a.place(a.walker(side, 0)), 3.5, canvas.Style{Fill: a.ink.Paper, Stroke: color, Width: 2})
	canvas.Circle(a, a.place(walker), 8, canvas.Style{Fill: color, Stroke: a.ink.Paper, Width: 2})
	if a.chapter >= lapping {
		a.hit(canvas.Around(a.place(walker), 36, 36), Target{Kind: Walker})
		a.hits = append(a.hits, Hit{canvas.Around(a.place(engine.Point{}), 0, 0), Target{Kind: Pivot}})
	}
}

// drawCount numbers the rows between the start of the lap and its finish. Where they are too close for that, it
// numbers only every second, fifth or tenth.
func (a *armsFilm) drawCount() {
	if a.chapter < counting {
		return
	}
	const minRadius, maxRadius = 5.5, 8.0
	start, total, spacing := a.brickAt(a.moment.side, 0), a.armCount(), a.rowLength()*a.perEdge
	radius := max(minRadius, min(maxRadius, spacing/2-0.3), 3*float64(len(strconv.Itoa(total))))
	every := 1
	for i := 0; float64(every)*spacing < 2*radius-1; i++ {
		every = []int{2, 5, 10}[i%3] * int(math.Pow10(i/3))
	}
	for i := 1; i <= a.countedRows(); i++ {
		at := a.place(a.middle(brick{wedge: start.wedge, row: start.row + i}))
		switch {
		case i == total:
			a.disc(at, max(radius, maxRadius), i, a.colorOf(a.moment.side))
		case i%every == 0 && total-i >= every:
			a.disc(at, radius, i, a.ink.Muted)
		}
	}
}

// disc draws a number in a disc on the tiles.
func (a *armsFilm) disc(at canvas.Point, radius float64, number int, color canvas.Color) {
	text := strconv.Itoa(number)
	font := canvas.Font{Face: canvas.Bold, Size: min(1.35, 2.5/float64(len(text))) * radius, Color: a.ink.Paper}
	font.Color.A = color.A
	canvas.Circle(a, at, radius, canvas.Style{Fill: color})
	a.fixedText(at, 0.5, text, font)
}

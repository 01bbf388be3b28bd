package puzzle

import (
	"cmp"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Spacing is the least room, in mm, between pieces that lie apart, and round them on their sheet.
const Spacing = 2

// Sheet is some pieces, within a rectangle from the origin to Size.
type Sheet struct {
	Size   engine.Point
	Pieces []Piece
}

// Apart lays pieces in rows, the commonest colour first. They are turned to lie flat, and never turned over.
// Given a size, each colour begins a new sheet; with none, all lie on one that just holds them.
// It is not ok if a piece is too large for the size.
func Apart(pieces []Piece, size engine.Point) (sheets []Sheet, ok bool) {
	stocks, lots, area, widest := []canvas.Color{}, map[canvas.Color][]laid{}, 0.0, 0.0
	for _, p := range pieces {
		l, fits := lay(p, size)
		if !fits {
			return nil, false
		}
		if lots[p.Stock] == nil {
			stocks = append(stocks, p.Stock)
		}
		lots[p.Stock] = append(lots[p.Stock], l)
		area, widest = area+(l.size.X+Spacing)*(l.size.Y+Spacing), max(widest, l.size.X)
	}
	slices.SortStableFunc(stocks, func(a, b canvas.Color) int { return len(lots[b]) - len(lots[a]) })
	s := shelver{size: size}
	endless := size == engine.Point{}
	if endless {
		s.size = engine.Point{X: max(1.2*math.Sqrt(area), widest) + 2*Spacing, Y: math.Inf(1)}
	}
	for i, stock := range stocks {
		if endless && i > 0 {
			s.newRow(2 * Spacing)
		} else {
			s.newSheet()
		}
		slices.SortStableFunc(
			lots[stock],
			func(a, b laid) int { return cmp.Compare(math.Round(b.size.Y), math.Round(a.size.Y)) },
		)
		for _, l := range lots[stock] {
			s.put(l)
		}
	}
	if endless {
		s.sheets[0].Size = s.used.Add(engine.Point{X: Spacing, Y: Spacing})
	}
	return s.sheets, true
}

// laid is a piece in the corner of a box of some size.
type laid struct {
	Piece
	size engine.Point
}

// lay turns a piece so that its box is smallest, and as flat as fits a sheet.
func lay(p Piece, sheet engine.Point) (best laid, fits bool) {
	const tries, samples = 72, 200
	var some []engine.Point
	for i := 0; i < len(p.Outline); i += 1 + len(p.Outline)/samples {
		some = append(some, p.Outline[i])
	}
	type choice struct {
		turn engine.Point
		cost float64
	}
	var choices []choice
	for i := range tries {
		turn := engine.Unit(math.Pi * float64(i) / tries)
		b := canvas.Bounds(turned(some, turn))
		choices = append(choices, choice{turn, (b.W + 2*Spacing) * (b.H + Spacing) * (1 + 0.01*b.H/b.W)})
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.cost, b.cost) })
	for _, c := range choices {
		best.Piece = p
		best.Outline = turned(p.Outline, c.turn)
		b := canvas.Bounds(best.Outline)
		best.size = engine.Point{X: b.W, Y: b.H}
		if sheet == (engine.Point{}) || b.W+2*Spacing <= sheet.X && b.H+2*Spacing <= sheet.Y {
			move(best.Outline, b.At(0, 0).Scale(-1))
			return best, true
		}
	}
	return best, false
}

func turned(outline []engine.Point, turn engine.Point) []engine.Point {
	moved := make([]engine.Point, len(outline))
	for i, p := range outline {
		moved[i] = p.Rotate(turn)
	}
	return moved
}

func move(outline []engine.Point, by engine.Point) {
	for i := range outline {
		outline[i] = outline[i].Add(by)
	}
}

// shelver fills sheets row by row.
type shelver struct {
	size   engine.Point
	sheets []Sheet
	// at is the corner for the next piece, and used the furthest that any on the sheet reaches.
	at, used engine.Point
}

func (s *shelver) newSheet() {
	s.sheets = append(s.sheets, Sheet{Size: s.size})
	s.at, s.used = engine.Point{X: Spacing, Y: Spacing}, engine.Point{}
}

func (s *shelver) newRow(gap float64) { s.at = engine.Point{X: Spacing, Y: s.used.Y + gap} }

func (s *shelver) put(l laid) {
	if s.at.X+l.size.X+Spacing > s.size.X {
		s.newRow(Spacing)
	}
	if s.at.Y+l.size.Y+Spacing > s.size.Y {
		s.newSheet()
	}
	move(l.Outline, s.at)
	last := &s.sheets[len(s.sheets)-1]
	last.Pieces = append(last.Pieces, l.Piece)
	s.used = engine.Point{X: max(s.used.X, s.at.X+l.size.X), Y: max(s.used.Y, s.at.Y+l.size.Y)}
	s.at.X += l.size.X + Spacing
}

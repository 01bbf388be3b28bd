package puzzle

import (
	"cmp"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// spacing is the least distance, in mm, between pieces that lie apart, and from them to the sides of their sheet.
const spacing = 2

// Sheet is a sheet of material, from the origin to Size, with the pieces that lie on it.
type Sheet struct {
	Size   engine.Point
	Pieces []Piece
}

// LayApart packs copies of some pieces in rows, the commonest colour first. They are rotated to lie flat, and never
// mirrored. Given a size, each colour begins a new sheet; with no size, all lie on one sheet that just holds them. It
// returns nil if a piece is too large for the size.
func LayApart(pieces []Piece, size engine.Point) []Sheet {
	var colors []canvas.Color
	byColor, area, widest := map[canvas.Color][]boxed{}, 0.0, 0.0
	for _, p := range pieces {
		l, fits := orient(p, size)
		if !fits {
			return nil
		}
		if byColor[p.ClassColor] == nil {
			colors = append(colors, p.ClassColor)
		}
		byColor[p.ClassColor] = append(byColor[p.ClassColor], l)
		area, widest = area+(l.size.X+spacing)*(l.size.Y+spacing), max(widest, l.size.X)
	}
	slices.SortStableFunc(colors, func(a, b canvas.Color) int { return len(byColor[b]) - len(byColor[a]) })
	s := shelfPacker{size: size}
	unbounded := size == engine.Point{}
	if unbounded {
		s.size = engine.Point{X: max(1.2*math.Sqrt(area), widest) + 2*spacing, Y: math.Inf(1)}
	}
	for i, color := range colors {
		if unbounded && i > 0 {
			s.newRow(2 * spacing)
		} else {
			s.newSheet()
		}
		tallestFirst := func(a, b boxed) int { return cmp.Compare(math.Round(b.size.Y), math.Round(a.size.Y)) }
		slices.SortStableFunc(byColor[color], tallestFirst)
		for _, l := range byColor[color] {
			s.put(l)
		}
	}
	if unbounded {
		s.sheets[0].Size = s.used.Add(engine.Point{X: spacing, Y: spacing})
	}
	return s.sheets
}

// boxed is a piece whose bounding box runs from the origin to size.
type boxed struct {
	Piece
	size engine.Point
}

// orient rotates a copy of a piece so that its bounding box is smallest, and as flat as fits a sheet.
func orient(p Piece, sheet engine.Point) (best boxed, fits bool) {
	const tries, samples = 72, 200
	var sampled []engine.Point
	for i := 0; i < len(p.Outline); i += 1 + len(p.Outline)/samples {
		sampled = append(sampled, p.Outline[i])
	}
	type choice struct {
		rotation engine.Point
		cost     float64
	}
	var choices []choice
	for i := range tries {
		rotation := engine.Unit(math.Pi * float64(i) / tries)
		b := canvas.Bounds(rotated(sampled, rotation))
		choices = append(choices, choice{rotation, (b.W + 2*spacing) * (b.H + spacing) * (1 + 0.01*b.H/b.W)})
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.cost, b.cost) })
	for _, c := range choices {
		best.Piece = p
		best.Outline = rotated(p.Outline, c.rotation)
		b := canvas.Bounds(best.Outline)
		best.size = engine.Point{X: b.W, Y: b.H}
		if sheet == (engine.Point{}) || b.W+2*spacing <= sheet.X && b.H+2*spacing <= sheet.Y {
			translate(best.Outline, b.At(0, 0).Scale(-1))
			return best, true
		}
	}
	return best, false
}

func rotated(outline []engine.Point, rotation engine.Point) []engine.Point {
	moved := make([]engine.Point, len(outline))
	for i, p := range outline {
		moved[i] = p.Rotate(rotation)
	}
	return moved
}

func translate(outline []engine.Point, by engine.Point) {
	for i := range outline {
		outline[i] = outline[i].Add(by)
	}
}

// shelfPacker fills sheets row by row.
type shelfPacker struct {
	size   engine.Point
	sheets []Sheet
	// at is the corner for the next piece, and used is the furthest that any piece on the sheet reaches.
	at, used engine.Point
}

func (s *shelfPacker) newSheet() {
	s.sheets = append(s.sheets, Sheet{Size: s.size})
	s.at, s.used = engine.Point{X: spacing, Y: spacing}, engine.Point{}
}

func (s *shelfPacker) newRow(gap float64) { s.at = engine.Point{X: spacing, Y: s.used.Y + gap} }

func (s *shelfPacker) put(l boxed) {
	if s.at.X+l.size.X+spacing > s.size.X {
		s.newRow(spacing)
	}
	if s.at.Y+l.size.Y+spacing > s.size.Y {
		s.newSheet()
	}
	translate(l.Outline, s.at)
	last := &s.sheets[len(s.sheets)-1]
	last.Pieces = append(last.Pieces, l.Piece)
	s.used = engine.Point{X: max(s.used.X, s.at.X+l.size.X), Y: max(s.used.Y, s.at.Y+l.size.Y)}
	s.at.X += l.size.X + spacing
}

package engine

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Letter is one token of a boundary word: the core run [C], or the decoration
// edge of direction c·k, for c ≥ 0.
type Letter int

// The letters that have names. Decorations after X are written D4, D5 and so on.
const (
	C Letter = iota - 1 // the run s₁ … s_{k−1}
	Z                   // direction 0, which is also the core's first edge
	K                   // direction k
	W                   // direction 2k
	X                   // direction 3k
)

// H is the edge that bisects Z and K, of direction k/2. It is not in the paper.
const H Letter = -2

const (
	letterNames = "CZKWX"
	maxLetters  = 32
	maxRuns     = 4 // keeps an outline under 100,000 edges
)

// String returns the letter as [ParseWord] reads it.
func (l Letter) String() string {
	if l == H {
		return "H"
	}
	if l >= C && l <= X {
		return string(letterNames[l-C])
	}
	return "D" + strconv.Itoa(int(l))
}

// Word is a boundary path, letter by letter.
type Word []Letter

// ParseWord reads a word such as "ZCK" or "z c D5", in either case. It holds at
// most 32 letters, of which at most 4 are C.
func ParseWord(text string) (Word, error) {
	var word Word
	runes, runs := []rune(text), 0
	for i := 0; i < len(runes); i++ {
		r := unicode.ToUpper(runes[i])
		switch named := strings.IndexRune(letterNames, r); {
		case unicode.IsSpace(r) || r == ',' || r == '·':
			continue
		case named >= 0:
			word = append(word, Letter(named)+C)
		case r == 'H':
			word = append(word, H)
		case r == 'D':
			start := i
			for i+1 < len(runes) && runes[i+1] >= '0' && runes[i+1] <= '9' {
				i++
			}
			c, err := strconv.Atoi(string(runes[start+1 : i+1]))
			if err != nil || c > 99 {
				return nil, fmt.Errorf("the D at position %d needs a number from 0 to 99, as in D4", start+1)
			}
			word = append(word, Letter(c))
		default:
			return nil, fmt.Errorf("%q at position %d is not a letter of a template: use Z, K, W, X, C, H, or D and a number",
				runes[i], i+1)
		}
		if word[len(word)-1] == C {
			runs++
		}
		if len(word) > maxLetters || runs > maxRuns {
			return nil, fmt.Errorf("the word is too long at position %d: use at most %d letters, and C at most %d times", i+1,
				maxLetters, maxRuns)
		}
	}
	if len(word) == 0 {
		return nil, errors.New("the word is empty: use letters from Z, K, W, X and C, such as ZCK")
	}
	return word, nil
}

// String returns the word as [ParseWord] reads it.
func (w Word) String() string {
	var b strings.Builder
	for _, l := range w {
		b.WriteString(l.String())
	}
	return b.String()
}

// Edge is one unit edge of a spelt-out word.
type Edge struct {
	Direction Direction
	// Core is j for core edge j, and −1 for a decoration. A Z just before a C
	// is core edge 0.
	Core int
	// Bisects is set for H, whose Direction is k/2 rounded down.
	Bisects bool
}

// Steps returns the edge's direction in the tile of f, which for H may be a half.
func (e Edge) Steps(f Fraction) float64 {
	if e.Bisects {
		return float64(f.K) / 2
	}
	return float64(e.Direction)
}

// Edges returns the unit edges that the word stands for in the tile of f.
func (w Word) Edges(f Fraction) []Edge {
	return slices.AppendSeq(make([]Edge, 0, w.maxEdges(f)), w.edgeSeq(f))
}

// maxEdges returns an upper bound on the word's number of edges, if it holds C at most once.
func (w Word) maxEdges(f Fraction) int {
	if slices.Contains(w, C) {
		return len(w) + max(f.K, 0)
	}
	return len(w)
}

func (w Word) edgeSeq(f Fraction) iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		more := true
		for i := 0; i < len(w) && more; i++ {
			switch l := w[i]; {
			case l == C:
				for j, s := 1, 0; j < f.K && more; j++ {
					s += f.M
					if s >= f.K {
						s -= f.K
					}
					more = yield(Edge{Direction: Direction(s), Core: j})
				}
			case l == Z && i+1 < len(w) && w[i+1] == C:
				more = yield(Edge{})
			case l == H:
				more = yield(Edge{Direction: Direction(f.K / 2), Core: -1, Bisects: true})
			default:
				more = yield(Edge{Direction: Direction(int(l) * f.K), Core: -1})
			}
		}
	}
}

// Path returns the vertices of the word for f with n directions, from the origin.
func (w Word) Path(f Fraction, n float64) []Point {
	return w.walk(f, func(e Edge) Point { return Unit(fullTurn * e.Steps(f) / n) })
}

// walk returns the vertices of the word for f, from the origin, given the vector of each edge.
func (w Word) walk(f Fraction, vector func(Edge) Point) []Point {
	path := make([]Point, 1, 1+w.maxEdges(f))
	var at Point
	for e := range w.edgeSeq(f) {
		at = at.Add(vector(e))
		path = append(path, at)
	}
	return path
}

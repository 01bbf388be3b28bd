package engine

import "slices"

// boundary is a closed outline as a cyclic word: the direction of each edge, counted
// exactly in half steps, so that 2n of them make a turn.
type boundary struct {
	directions []int
	turn       int // 2n
}

// boundaryOf follows a closed template counter-clockwise.
func boundaryOf(t Template, f Fraction, n int) boundary {
	b := boundary{turn: 2 * n}
	out, back := t.Lower, t.Upper
	if t.Part(f, float64(n)).Area() < 0 {
		out, back = back, out
	}
	for _, e := range out.Edges(f) {
		b.directions = append(b.directions, mod(int(2*e.Steps(f)), b.turn))
	}
	for _, e := range slices.Backward(back.Edges(f)) {
		b.directions = append(b.directions, b.opposite(int(2*e.Steps(f))))
	}
	return b
}

func (b boundary) opposite(d int) int { return mod(d+b.turn/2, b.turn) }

func (b boundary) at(i int) int { return b.directions[mod(i, len(b.directions))] }

// same reports whether two outlines are one shape, moved but not turned.
func (b boundary) same(other boundary) bool {
	n, twice := len(b.directions), slices.Repeat(b.directions, 2)
	for start := range n {
		if slices.Equal(twice[start:start+n], other.directions) {
			return true
		}
	}
	return false
}

// middles returns the middle words M that might have this outline as one of their parts. Apart from the core, such a
// part runs out along M and back along Z, or out along K and back along M. So the candidates are the runs of the
// outline's edges, read forward or backward, with perhaps one more letter at either end.
func (b boundary) middles(f Fraction) (all []Middle) {
	names := map[int]Middle{0: "Z", f.K: "H", 2 * f.K: "K"}
	spare := min(MaxMiddle, len(b.directions)/2-f.K+1) // edges on each side that are not the core's
	var runs []Middle
	for start := range b.directions {
		var forward, backward Middle
		for i := 0; i < spare && names[b.at(start+i)] != ""; i++ {
			forward += names[b.at(start+i)]
			runs = append(runs, forward)
		}
		for i := 0; i < spare && names[b.opposite(b.at(start-i))] != ""; i++ {
			backward += names[b.opposite(b.at(start-i))]
			runs = append(runs, backward)
		}
	}
	all = []Middle{"", "KZ", "ZK", "H"}
	for _, run := range runs {
		for _, m := range []Middle{run, "Z" + run, run + "Z", "Z" + run + "Z", "K" + run, run + "K", "K" + run + "K"} {
			// The word's length must match the outline's, give or take a dropped letter.
			if len(m) > 1 && len(m) >= spare-1 && len(m) <= spare+1 && !slices.Contains(all, m) {
				all = append(all, m)
			}
		}
	}
	return all
}

// middleOf returns a word that has the outline as one of its parts, and fills the wedges.
func (b boundary) middleOf(f Fraction) (Middle, bool) {
	n := b.turn / 2
	for _, m := range b.middles(f) {
		for _, p := range m.placements() {
			if b.same(boundaryOf(p.Template, f, n)) && m.Fills(f, float64(n)) {
				return m, true
			}
		}
	}
	return "", false
}

// factors returns the lengths of the outline's maximal admissible factors, keyed by their first edge. An admissible
// factor is a run of edges that appears again, reversed, halfway round the outline.
func (b boundary) factors() map[int][]int {
	n := len(b.directions)
	lengths := map[int][]int{}
	for middle := range 2 * n { // an even middle is on an edge, and an odd middle is on a vertex
		first, last := (middle+1)/2, middle/2
		length := 0
		for first <= last+1 && length < n/2 {
			low, high := first, last
			if length > 0 || first > last {
				low, high = first-1, last+1
			}
			if b.at(low) != b.opposite(b.at(high+n/2)) || b.at(high) != b.opposite(b.at(low+n/2)) {
				break
			}
			first, last = low, high
			length = last - first + 1
		}
		if length > 0 {
			lengths[mod(first, n)] = append(lengths[mod(first, n)], length)
		}
	}
	return lengths
}

// hexagon applies the criterion of Beauquier and Nivat: a shape tiles by translations
// alone just when its outline is X Y Z X̂ Ŷ Ẑ, where X̂ is X backward and Z may be
// empty. It returns the edges at which X, Y, Z and X̂ begin.
func (b boundary) hexagon() (corners [4]int, ok bool) {
	n := len(b.directions)
	lengths := b.factors()
	for start := 0; start < n && n%2 == 0; start++ {
		for _, x := range lengths[start] {
			for _, y := range lengths[(start+x)%n] {
				z := n/2 - x - y
				if z == 0 || slices.Contains(lengths[(start+x+y)%n], z) {
					return [4]int{start, start + x, start + x + y, start + n/2}, true
				}
			}
		}
	}
	return corners, false
}

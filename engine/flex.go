package engine

import (
	"errors"
	"fmt"
	"math"
	"strings"
)

// Edge vectors that change with period 2 leave the tiling one tile: even wedges hold it, and
// odd ones its mirror image. For even k the angles between directions alternate, and for odd k
// the lengths. This flex is derived here.

// flexed returns a direction's place, in steps, and its length.
func flexed(d, k int, flex float64) (steps, length float64) {
	odd := float64(d % 2)
	if k%2 == 0 {
		return float64(d) + odd*flex, 1
	}
	return float64(d), 1 + (1-2*odd)*flex
}

// CheckFlex returns nil if a layout's tile can be flexed, or else why not.
func (l Layout) CheckFlex() error {
	f := l.Fraction
	switch {
	case l.Lower != "":
		return errors.New("a template of your own does not flex: use a flex of 0, or a variant")
	case l.narrow():
		return fmt.Errorf("%v does not flex with n = %g: use a flex of 0, or n ≥ %d", f, l.N, 2*f.K)
	case l.Periodic:
		return nil
	case !l.closes():
		return errors.New("only a tiling that closes can flex: use a flex of 0, or another n")
	case l.closure().wedges%2 == 0:
		return nil
	case l.Sectors != 0:
		return errors.New("a flex needs an even number of wedges in each sector: use a flex of 0, or other sectors")
	}
	need, convention := "n", Plain
	if l.Offset {
		need, convention = "n/2", Offset
	}
	var allowed []string
	for t := 2; t <= 7 && len(allowed) < 3; t++ {
		l.N = convention(t).N(f)
		if l.closure().wedges%2 == 0 {
			allowed = append(allowed, fmt.Sprint(t))
		}
	}
	if allowed == nil {
		return fmt.Errorf("a flex needs n/2 even, and with offset no t gives %v that: use a flex of 0, or no offset", f)
	}
	return fmt.Errorf("a flex needs %s even: use t = %s and so on", need, strings.Join(allowed, ", "))
}

// LongestEdge returns a length that no edge exceeds. It is 1 unless the tile is flexed.
func (t *Tiling) LongestEdge() float64 {
	_, length := flexed(0, t.layout.Fraction.K, math.Abs(t.layout.Flex))
	return length
}

// WedgeParts returns the parts of one wedge of a valid layout that does not morph, turned so that its Z
// points along the x axis. Only a flex makes the wedges differ.
func (l Layout) WedgeParts(wedge int) []Part {
	parts := l.parts()
	if l.Flex == 0 {
		return parts
	}
	path := newMorph(l).paths(wedge)
	for i, p := range l.placements() {
		parts[i] = partOf(path, l.placements(), i)
		parts[i].Template = p.Template
	}
	return parts
}

package engine

import (
	"fmt"
	"math"
	"strconv"

	"krinkle/engine/advice"
)

// flexed returns the angle, in steps of 2π/n, and the length of direction d under a flex. For even k the angles
// between directions alternate, and for odd k the lengths. Edge vectors that change with period 2 still give a
// tiling by one tile: even wedges hold it, and odd wedges hold its mirror image. This is derived here.
func flexed(d, k int, flex float64) (steps, length float64) {
	odd := float64(d % 2)
	if k%2 == 0 {
		return float64(d) + odd*flex, 1
	}
	return float64(d), 1 + (1-2*odd)*flex
}

// CheckFlex returns nil if a layout's tile can be flexed, or else why not.
func (l Layout) CheckFlex() error {
	refuse := func(cause string, remedy advice.Remedy) error { return advice.New(cause, remedy, advice.Drop("flex")) }
	switch f := l.Fraction; {
	case l.Lower != "":
		return refuse("a template of your own does not flex", advice.Set("variant", string(Original)))
	case l.narrow():
		return refuse(fmt.Sprintf("%v does not flex with n = %g", f, l.N), advice.Set("t", l.flexibleT()...))
	case l.Periodic:
		return nil
	case !l.closes():
		return refuse("only a tiling that closes can flex", advice.Set("t", l.flexibleT()...))
	case l.closure().wedges%2 == 0:
		return nil
	case l.Sectors != 0:
		return refuse("a flex needs an even number of wedges in each sector", advice.Say("use other sectors"))
	case !l.Offset:
		return refuse("a flex needs an even number of wedges", advice.Set("t", l.flexibleT()...))
	}
	const uneven = "a flex needs an even number of wedges in each half"
	if allowed := l.flexibleT(); allowed != nil {
		return refuse(uneven, advice.Set("t", allowed...))
	}
	return refuse(uneven+", which no t gives here", advice.Drop("offset"))
}

// flexibleT returns the first few values of t at which a layout's fraction can be flexed.
func (l Layout) flexibleT() (allowed []string) {
	convention := Plain
	if l.Offset {
		convention = Offset
	}
	l.Sectors = 0
	for t := 2; t <= 7 && len(allowed) < 3; t++ {
		l.N = convention(t).N(l.Fraction)
		if l.closure().wedges%2 == 0 {
			allowed = append(allowed, strconv.Itoa(t))
		}
	}
	return allowed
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
	path := newDeformation(l).paths(wedge)
	for i, p := range l.placements() {
		parts[i] = partOf(path, l.placements(), i)
		parts[i].Template = p.Template
	}
	return parts
}

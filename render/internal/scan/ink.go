package scan

import "image/color"

// inkTable is indexed by the amount of ink. leaves is how much of the fill colour remains, in 256ths, and adds is the
// colour that the ink contributes.
type inkTable struct{ leaves, adds [256]wide }

func newInkTable(ink color.NRGBA) *inkTable {
	ink.A = 255
	all := new(inkTable)
	for amount := range wide(256) {
		weight := amount + amount>>7
		all.leaves[amount] = 256 - weight
		all.adds[amount] = PixelOf(ink).wide()*weight + half
	}
	return all
}

func (t *inkTable) over(fill wide, amount uint8) Pixel {
	return ((fill*t.leaves[amount] + t.adds[amount]) >> 8).pixel()
}

// shades holds one opaque fill colour under each amount of ink.
type shades [256]Pixel

// shadeTable holds the shades of the first few fill colours that a band meets. Most pictures have no more colours
// than that. It never replaces a colour, so a picture with many loses little time on it.
type shadeTable struct {
	// fills is a hash table of the colours, and places gives each colour's index in all.
	fills  [256]wide
	places [256]uint8
	all    [32]shades
	count  uint8
}

func (t *shadeTable) reset() {
	clear(t.fills[:])
	t.count = 0
}

// of returns the shades of an opaque colour, or nil if the table has no room for them.
func (t *shadeTable) of(fill wide, inks *inkTable) *shades {
	const scatter = 0x9e37_79b9_7f4a_7c15 // 2⁶⁴ divided by the golden ratio, as in Fibonacci hashing
	slot := uint8(fill * scatter >> 56)
	if t.fills[slot] == 0 && int(t.count) < len(t.all) {
		t.fills[slot], t.places[slot] = fill, t.count
		for amount := range t.all[t.count] {
			t.all[t.count][amount] = inks.over(fill, uint8(amount))
		}
		t.count++
	}
	if t.fills[slot] != fill {
		return nil
	}
	return &t.all[t.places[slot]]
}

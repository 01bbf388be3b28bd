package preferences

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"krinkle/render/scene"
)

// Palette is colours that the user has named. A scene holds the colours and not the name,
// so that it opens anywhere.
type Palette struct {
	Name   string      `json:"name"`
	Colors string      `json:"colors"`
	Deal   string      `json:"deal,omitzero"`
	Paint  scene.Paint `json:"paint,omitzero"`
}

const mostPalettes, longestName = 24, 40

func (p Palette) check() error {
	switch {
	case p.Name == "" || strings.ContainsFunc(p.Name, unicode.IsControl):
		return errors.New("a palette needs a name on one line: type one")
	case utf8.RuneCountInString(p.Name) > longestName:
		return fmt.Errorf("the palette's name is too long: use at most %d letters", longestName)
	}
	return p.Dress(scene.Default()).Validate()
}

// Dress returns a scene in the palette.
func (p Palette) Dress(s scene.Scene) scene.Scene {
	s.Palette, s.Deal, s.Paint = p.Colors, p.Deal, p.Paint
	return s
}

// Alike reports whether two palettes differ in no more than their names.
func (p Palette) Alike(other Palette) bool {
	other.Name = p.Name
	return p == other
}

// Keep adds a palette, in place of any with its name, or that is alike.
func (p *Preferences) Keep(own Palette) error {
	own.Name = strings.TrimSpace(own.Name)
	others := slices.DeleteFunc(slices.Clone(p.Palettes), func(other Palette) bool {
		return other.Name == own.Name || other.Alike(own)
	})
	var full error
	if len(others) >= mostPalettes {
		full = fmt.Errorf("there are %d palettes already: forget one first", mostPalettes)
	}
	if err := cmp.Or(own.check(), full); err != nil {
		return err
	}
	p.Palettes = append(others, own)
	return nil
}

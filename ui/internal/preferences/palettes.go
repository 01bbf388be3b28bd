package preferences

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"krinkle/render/scene"
)

// Palette is a list of colours that the user has saved under a name. A scene holds the colours and not the name, so
// that it opens anywhere.
type Palette struct {
	Name   string      `json:"name"`
	Colors string      `json:"colors"`
	Deal   string      `json:"deal,omitzero"`
	Paint  scene.Paint `json:"paint,omitzero"`
}

const maxPalettes, maxNameLength = 24, 40

func (p Palette) check() error {
	switch {
	case p.Name == "" || strings.ContainsFunc(p.Name, unicode.IsControl):
		return errors.New("a palette needs a name on one line: type one")
	case utf8.RuneCountInString(p.Name) > maxNameLength:
		return fmt.Errorf("the palette's name is too long: use at most %d letters", maxNameLength)
	}
	return p.Apply(scene.Default()).Validate()
}

// Apply returns a scene with the palette's colours.
func (p Palette) Apply(s scene.Scene) scene.Scene {
	s.Palette, s.Deal, s.Paint = p.Colors, p.Deal, p.Paint
	return s
}

// SameColors reports whether two palettes differ in no more than their names.
func (p Palette) SameColors(other Palette) bool {
	other.Name = p.Name
	return p == other
}

// AddPalette saves a palette, in place of any that has the same name or the same colours.
func (p *Preferences) AddPalette(palette Palette) error {
	palette.Name = strings.TrimSpace(palette.Name)
	others := slices.DeleteFunc(slices.Clone(p.Palettes), func(other Palette) bool {
		return other.Name == palette.Name || other.SameColors(palette)
	})
	if err := palette.check(); err != nil {
		return err
	}
	if len(others) >= maxPalettes {
		return fmt.Errorf("there are %d palettes already: forget one first", maxPalettes)
	}
	p.Palettes = append(others, palette)
	return nil
}

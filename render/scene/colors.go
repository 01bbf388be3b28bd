package scene

import (
	"errors"
	"slices"
	"strings"

	"krinkle/render/internal/colortext"
	"krinkle/render/palette"
)

// A scene keeps its colours in one plain spelling, which every release and every
// shell can read. Text that has none is left as it is, for Validate to explain.

func plainPalette(text string) string {
	name := strings.Replace(strings.ToLower(strings.Join(strings.Fields(fold(text)), "")), "gray", "grey", 1)
	if slices.Contains(palette.Names(), name) {
		return name
	}
	colors, err := colortext.List(fold(text))
	if err != nil {
		return text
	}
	return strings.Join(colors, ",")
}

func plainBackground(text string) string {
	hex, err := colortext.One(fold(text))
	switch {
	case errors.Is(err, colortext.ErrTransparent):
		return "none"
	case err != nil:
		return strings.TrimSpace(text)
	}
	return hex
}

// withKnownColors respells the colours of a file that are not valid as they stand.
func (s Scene) withKnownColors() Scene {
	if _, err := palette.Parse(s.Palette); err != nil {
		s.Palette = plainPalette(s.Palette)
	}
	if _, err := palette.ParseColor(s.OutlineColor); err != nil {
		s.OutlineColor = plainBackground(s.OutlineColor)
	}
	if _, err := palette.ParseColor(s.Background); err != nil {
		s.Background = plainBackground(s.Background)
	}
	return s
}

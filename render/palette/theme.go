// Package palette holds the colours: the themes of figures and the palettes of tiles.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package palette

import "krinkle/render/canvas"

// Theme is the colours of everything but the tiles of a tiling.
type Theme struct {
	Paper, Panel     canvas.Color // behind figures, and behind controls
	Ink, Muted, Rule canvas.Color
	Left, Right      canvas.Color // the two Farey parents
	Alert, Good      canvas.Color
}

func rgb(hex uint32) canvas.Color {
	return canvas.Color{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// Light returns the light theme, which has the paper's blue and orange.
func Light() Theme {
	return Theme{
		Paper: rgb(0xffffff), Panel: rgb(0xf6f5f2), Ink: rgb(0x1f2430), Muted: rgb(0x676d7a), Rule: rgb(0xdcdbd6),
		Left: rgb(0x285ac8), Right: rgb(0xdc781e), Alert: rgb(0xcc2f45), Good: rgb(0x23804f),
	}
}

// Dark returns the dark theme.
func Dark() Theme {
	return Theme{
		Paper: rgb(0x161920), Panel: rgb(0x20242d), Ink: rgb(0xe8e9ed), Muted: rgb(0x9ba2b0), Rule: rgb(0x393f4c),
		Left: rgb(0x74a0f5), Right: rgb(0xf09c4a), Alert: rgb(0xff7080), Good: rgb(0x62cc92),
	}
}

// TileInk returns the colour of outlines in a tiling.
func TileInk() canvas.Color { return rgb(0x1f2840) }

// Seam returns the colours that mark gaps and overlaps.
func Seam() (gap, overlap canvas.Color) { return rgb(0xffd21f), rgb(0xd6204b) }

// ParentTints returns the fills of the left and the right parent's tiles, under [TileInk].
func ParentTints() []canvas.Color {
	return []canvas.Color{rgb(0x7fa6ee), rgb(0xf8c488)}
}

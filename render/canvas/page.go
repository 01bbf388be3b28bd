package canvas

import "cmp"

// Page is a finished drawing, as a file format receives it.
type Page struct {
	W, H float64
	// Millimetres is set if the units are those, and clear if they are pixels.
	Millimetres bool
	// DPI is the pixels to an inch of a page that has a true size. If it is 0, there are 96.
	DPI float64
	// Bleed is how much of each side a printer will trim off.
	Bleed float64
	Title string
	// Scene is the text of the scene file to embed.
	Scene string
	// Draw draws the page. It is safe for concurrent use on canvases with pixels.
	Draw func(Canvas)
}

// Box returns the whole page.
func (p Page) Box() Rect { return Rect{W: p.W, H: p.H} }

// UnitMM returns the length of one unit in millimetres.
func (p Page) UnitMM() float64 {
	if p.Millimetres {
		return 1
	}
	return 25.4 / cmp.Or(p.DPI, 96)
}

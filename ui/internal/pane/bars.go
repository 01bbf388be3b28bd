package pane

import (
	"math"
	"strconv"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// bars holds the boxes round the tiling's picture. All text and controls go there, so that none covers the picture.
// Their sizes depend on the pane alone, so that the picture stays put.
type bars struct {
	// top holds a message and the camera's buttons, and foot the legend and the scale bar.
	top, foot canvas.Rect
	// readout is empty when Maths is off. morph is empty during a presentation.
	readout, morph canvas.Rect
}

// cutBars takes the bars from the pane, and returns the rest.
func (p *Tiling) cutBars(box canvas.Rect) (b bars, picture canvas.Rect) {
	const minForBars, minForReadout = 300, 320
	if box.H < minForBars && p.Styling.Open {
		return b, box // There is no room for bars, as when Style is open on a phone.
	}
	s, large := p.session, 1.0
	readout := s.Preferences.Notation && box.H >= minForReadout
	if s.Presenting {
		large = presentationScale(box)
	} else {
		b.morph = box.CutBottom(barHeight)
	}
	b.top = box.CutTop(math.Round(barHeight * large))
	if readout {
		b.readout = box.CutBottom(math.Round(40 * large))
	}
	b.foot = box.CutBottom(math.Round(46 * large))
	p.ui.Fill("tiling top", b.top, p.ui.Theme.Panel)
	p.ui.Fill("tiling foot", b.foot, p.ui.Theme.Panel)
	p.ui.Fill("tiling readout", b.readout, p.ui.Theme.Panel)
	return b, box
}

// presentationScale returns how much larger the bars are in a presentation.
func presentationScale(pane canvas.Rect) float64 {
	return max(1, min(1.8, pane.W/700, pane.H/400))
}

// topBar places the camera's buttons, or while presenting the scene's title. It returns the area that is left for a
// message.
func (p *Tiling) topBar(box canvas.Rect) canvas.Rect {
	if p.session.Presenting {
		title, size := "{b:"+p.session.Scene().Title()+"}", math.Round(box.H/2.2)
		box = box.Inset(16, 0)
		box.CutRight(40) // for the exit button
		p.ui.Label("heading", box.CutLeft(p.ui.Text().Sized(size).Width(title)+24), 0, size, title)
		return box
	}
	box = box.Inset(6, 4)
	p.cameraButtons(&box)
	return box
}

// cameraButtons cuts the camera's buttons from the right of a box.
func (p *Tiling) cameraButtons(box *canvas.Rect) {
	const size, minForTurning = widget.ButtonSize, 480
	u, s := p.ui, p.session
	count, turns := 6.0, box.W >= minForTurning && s.Preferences.Notation
	if s.Preferences.Notation {
		count++
	}
	if turns {
		count += 2
	}
	row := box.CutRight(count * size)
	button := func(id string, icon widget.Icon, tooltip string, do func()) {
		if u.IconButton(id, row.CutLeft(size), icon, tooltip) {
			do()
		}
	}
	if turns {
		button("turn left", widget.TurnLeft, "Turn counter-clockwise (r, or drag with Shift)", func() { p.Turn(1) })
		button("turn right", widget.TurnRight, "Turn clockwise (R, or drag with Shift)", func() { p.Turn(-1) })
	}
	button("zoom in", widget.Plus, "Zoom in (+, or the wheel)", func() { p.Zoom(1) })
	button("zoom out", widget.Minus, "Zoom out (−, or the wheel)", func() { p.Zoom(-1) })
	if s.Preferences.Notation {
		button("one tile", widget.OneTile, "Zoom to one whole tile (f)", p.ShowTile)
	}
	button("spiral", widget.Spiral, "Zoom to where the arms form a spiral (w)", p.ShowSpiral)
	numbers := widget.Face{Text: "123", Flat: true, On: s.Scene().Labels == "arm"}
	if u.Button("number arms", row.CutLeft(size), numbers, "Number the arms, to count them (l)") {
		p.ToggleNumbers()
	}
	button("reset", widget.Target, "Reset the view (0)", p.ResetCamera)
	expandButton(u, s, TilingID, row.CutLeft(size), scene.Tiling)
}

// scaleBar cuts the scale bar from the right of the foot bar.
func (p *Tiling) scaleBar(picture *plane.Picture, foot *canvas.Rect) {
	const size, pad = 11, 6
	u, longest := p.ui, 96.0
	if foot.W < 520 {
		longest = 56
	}
	perEdge := p.area.W / picture.Camera(p.area).Span
	length := roundLength(longest / perEdge)
	label := withCommas(length) + " edges"
	if length == 1 {
		label = "1 edge"
	}
	ink, box := u.Theme.Ink, canvas.Around(foot.CutRight(longest+2*pad).Center(), longest+pad, 32)
	bar := canvas.Around(box.At(0.5, 0.74), math.Round(length*perEdge), 5)
	u.Label("scale", canvas.Rect{X: box.X, Y: box.Y + 3, W: box.W, H: 16}, 0.5, size, label)
	paint := func(c canvas.Canvas) {
		c.Path([]canvas.Point{bar.At(0, 0), bar.At(0, 1), bar.At(1, 1), bar.At(1, 0)}, canvas.Pen(ink, 1.2))
	}
	widget.Add(u, widget.Layer{ID: "scale bar", Box: box, Paint: paint}, bar)
}

// roundLength returns the greatest of 1, 2 and 5 times a power of ten that is at most x.
func roundLength(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	for _, digit := range []float64{5, 2} {
		if digit*unit <= x {
			return digit * unit
		}
	}
	return unit
}

// withCommas writes a round length, as in "0.05" and "20,000".
func withCommas(x float64) string {
	text := strconv.FormatFloat(x, 'f', max(0, -int(math.Floor(math.Log10(x)+1e-9))), 64)
	for i := len(text) - 3; i > 0 && x >= 1; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

package pane

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// bars is the room round the tiling's picture. It holds all words and controls, so that none covers
// the picture. Its sizes depend on the pane alone, so that the picture stays put.
type bars struct {
	// top holds a message and the camera's buttons, and foot the legend and the scale bar.
	top, foot canvas.Rect
	// readout is empty without the notation, and morph in a presentation.
	readout, morph canvas.Rect
}

// cutBars takes the bars from the pane, and returns the rest.
func (p *Tiling) cutBars(box canvas.Rect) (b bars, picture canvas.Rect) {
	const leastForBars, leastForReadout = 300, 320
	if box.H < leastForBars && p.Styling.Open {
		return b, box // as over Style, on a phone
	}
	s, large := p.session, 1.0
	readout := s.Notation && box.H >= leastForReadout
	if s.Present {
		large = presentedSize(box)
	} else {
		b.morph = box.CutBottom(stripHeight)
	}
	b.top = box.CutTop(math.Round(stripHeight * large))
	if readout {
		b.readout = box.CutBottom(math.Round(40 * large))
	}
	b.foot = box.CutBottom(math.Round(46 * large))
	p.ui.Fill("tiling top", b.top, p.ui.Theme.Panel)
	p.ui.Fill("tiling foot", b.foot, p.ui.Theme.Panel)
	p.ui.Fill("tiling readout", b.readout, p.ui.Theme.Panel)
	return b, box
}

// presentedSize returns how much larger the bars are in a presentation.
func presentedSize(pane canvas.Rect) float64 {
	return max(1, min(1.8, pane.W/700, pane.H/400))
}

// topBar sets the camera's buttons, or while presenting the scene's title. It returns the room for a message.
func (p *Tiling) topBar(box canvas.Rect) canvas.Rect {
	if p.session.Present {
		title, size := "{b:"+p.session.Scene().Title()+"}", math.Round(box.H/2.2)
		box = box.Inset(16, 0)
		box.CutRight(40) // for the way out
		p.ui.Label("heading", box.CutLeft(p.ui.Text().Sized(size).Width(title)+24), 0, size, title)
		return box
	}
	box = box.Inset(6, 4)
	p.cameraButtons(&box)
	return box
}

// cameraButtons takes their room from the right of a box.
func (p *Tiling) cameraButtons(box *canvas.Rect) {
	const size, leastForTurning = widget.ButtonSize, 480
	u, s := p.ui, p.session
	count, turns := 6.0, box.W >= leastForTurning && s.Notation
	if s.Notation {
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
	if s.Notation {
		button("one tile", widget.OneTile, "Fly to one whole tile (f)", p.ShowTile)
	}
	button("spiral", widget.Spiral, "Fly to where the arms wind (w)", p.ShowSpiral)
	numbers := widget.Face{Text: "123", Flat: true, On: s.Scene().Labels == "arm"}
	if u.Button("number arms", row.CutLeft(size), numbers, "Number the arms, to count them (l)") {
		p.ToggleNumbers()
	}
	button("reset", widget.Target, "Reset the camera (0)", p.ResetCamera)
	expander(u, s, TilingID, row.CutLeft(size), scene.Tiling)
}

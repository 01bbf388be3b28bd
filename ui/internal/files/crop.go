package files

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/widget"
)

// minWidthToDock is the narrowest window in which the form stands beside the tiling.
const minWidthToDock = 1100

// Dock returns the part of the window's body that the tiling keeps beside the form. It is empty unless the form is
// open, and the window wide enough.
func (e *Exporter) Dock(body canvas.Rect) canvas.Rect {
	view := e.Session.Scene().View
	if !e.shows(e.formDialog) {
		return canvas.Rect{}
	}
	if body.W < minWidthToDock || view != scene.Overview && view != scene.Tiling {
		body = canvas.Rect{}
	}
	body.CutLeft(math.Round(body.W/2) + 1)
	e.formDialog.Beside, e.formDialog.Height = body, tallFormHeight
	if body.Empty() && e.UI.Window.W >= minWidthForSide+60 {
		e.formDialog.Height = wideFormHeight
	}
	return body
}

// Crop returns the part of the tiling that the form would export, or the zero value if it exports no such part.
func (e *Exporter) Crop() (crop pane.Crop) {
	now := e.Session.Document().Scene
	r := e.form.evaluate(now).request
	s := r.Scene
	if s.View != scene.Tiling || !r.Takes("rows") || s.Rows != now.Rows || s.Disc != now.Disc || s.Validate() != nil {
		return crop
	}
	if s.Edge != now.Edge {
		crop.Edge = s.Value("edge")
	}
	if s.Palette != now.Palette {
		crop.Palette = s.Palette
	}
	switch isPatch := s.Rows != 0 || s.Disc != 0; {
	case r.Sheet != [2]float64{} && e.preview.edgeMM > 0:
		crop.Width, crop.Height = r.Sheet[0], r.Sheet[1]
		crop.Span = max(scene.MinSpan, r.Sheet[0]/e.preview.edgeMM)
	// An export of pieces takes the whole patch, so it has no crop.
	case r.Sheet == [2]float64{} && (!isPatch || r.Takes("size")):
		crop.Width, crop.Height = s.Pixels()
	}
	return crop
}

// PlaceCropHint says how to move a crop.
func (e *Exporter) PlaceCropHint(box canvas.Rect, crop pane.Crop) {
	hint := "Drag and zoom to frame the export."
	if crop.Span != 0 {
		hint = "Drag to place the sheet."
	}
	if crop.Width != 0 {
		e.UI.Label("crop hint", box.Inset(6, 0), 0, widget.TextSize, "{m:"+hint+"}")
	}
}

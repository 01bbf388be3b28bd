package files

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/export"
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

// request returns the form as a request for a file with a full name. Beside the tiling, a picture that is taller
// than the pane takes the pane's height, and so less of its width.
func (e *Exporter) request(path string) (export.Request, error) {
	c, _ := e.form.command(e.Session, path)
	r, err := c.Request()
	crop, shown := e.cropOf(r)
	view := e.UI.Seen(pane.TilingID)
	if err != nil || !shown || r.Sheet != [2]float64{} || crop.W > 0.995*view.W {
		return r, err
	}
	picture, err := e.Session.Picture(r.Scene)
	if err != nil {
		return r, err
	}
	camera := picture.Camera(view)
	camera.Span = max(scene.MinSpan, camera.Span*crop.W/view.W)
	r.Scene = camera.Store(r.Scene)
	return r, nil
}

// cropOf returns the rectangle of the tiling's pane that a request exports. It reports false if there is no such
// rectangle.
func (e *Exporter) cropOf(r export.Request) (canvas.Rect, bool) {
	view, s, now := e.UI.Seen(pane.TilingID), r.Scene, e.Session.Scene()
	if !e.shows(e.formDialog) || e.formDialog.Beside.Empty() || view.Empty() || s.View != scene.Tiling ||
		!r.Takes("rows") || s.Validate() != nil {
		return view, false
	}
	picture, err := e.Session.Picture(s)
	width, height := s.Pixels()
	switch {
	case err != nil || s.Rows != now.Rows || s.Disc != now.Disc:
		return view, false
	case r.Sheet != [2]float64{}:
		// A puzzle's edges may be shaped in the file alone, and that would frame it otherwise.
		if shown, err := e.Session.Picture(now); err == nil {
			picture = shown
		}
		scale := view.W / picture.Camera(view).Span / e.preview.EdgeMM
		return canvas.Around(view.Center(), scale*r.Sheet[0], scale*r.Sheet[1]), e.preview.EdgeMM > 0
	case width == 0 || !picture.Whole() && (s.Span == 0 || r.EdgeMM != 0):
		return view, false // a patch frames itself
	}
	scale := min(view.W/width, view.H/height)
	return canvas.Around(view.Center(), scale*width, scale*height), true
}

// PlaceCrop dims what the export would leave out of the tiling's pane, and explains that in the box hint.
func (e *Exporter) PlaceCrop(hint canvas.Rect) {
	c, _ := e.form.command(e.Session, e.form.file())
	r, err := c.Request()
	crop, shown := e.cropOf(r)
	if err != nil || !shown {
		return
	}
	advice := "Drag and zoom to frame the export."
	if r.Scene.Edge != e.Session.Scene().Edge {
		advice = "Drag to place the sheet. The preview shows the knobs."
	}
	e.UI.Label("crop hint", hint.Inset(6, 0), 0, widget.TextSize, "{m:"+advice+"}")
	view := e.UI.Seen(pane.TilingID)
	paint := func(c canvas.Canvas) {
		rest, dim := view, canvas.Color{R: 16, G: 20, B: 30, A: 130}
		canvas.Fill(c, rest.CutTop(max(0, crop.Y-view.Y)), dim)
		canvas.Fill(c, rest.CutBottom(max(0, crop.Y-view.Y)), dim)
		canvas.Fill(c, rest.CutLeft(max(0, crop.X-view.X)), dim)
		canvas.Fill(c, rest.CutRight(max(0, crop.X-view.X)), dim)
		white := canvas.Color{R: 255, G: 255, B: 255, A: 255}
		c.Path(crop.Inset(1, 1).Corners(), canvas.Style{Stroke: white, Width: 2, Closed: true})
	}
	widget.Add(e.UI, widget.Layer{ID: "crop", Box: view, Paint: paint}, crop)
}

package export

import (
	"fmt"
	"io"
	"math"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// newPage returns a blank page of the scene's size.
func newPage(s scene.Scene) canvas.Page {
	page := canvas.Page{Title: s.Title(), Scene: s.File()}
	page.W, page.H = s.Pixels()
	if s.OnPaper() || s.DPI != 0 {
		page.DPI = s.Resolution()
	}
	return page
}

// page is newPage with its bleed, in whole pixels if the format has those.
func (r resolved) page(s scene.Scene) canvas.Page {
	page := newPage(s)
	page.Bleed = r.Bleed / page.UnitMM()
	if r.format.pixels {
		page.W, page.H, page.Bleed = math.Round(page.W), math.Round(page.H), math.Round(page.Bleed)
	}
	page.W, page.H = page.W+2*page.Bleed, page.H+2*page.Bleed
	return page
}

// trimmed returns what is left of a page once its bleed is cut off.
func trimmed(page canvas.Page) canvas.Rect { return page.Box().Inset(page.Bleed, page.Bleed) }

func (r resolved) checkBleed() error {
	switch {
	case r.Bleed == 0:
		return nil
	case !(r.Bleed > 0 && r.Bleed <= 100):
		return fmt.Errorf("a bleed of %g mm is out of range: use 0 to 100", r.Bleed)
	case !r.Scene.OnPaper():
		return advice.New("bleed needs a size on paper", advice.Set("size", "A3"), advice.Drop("bleed"))
	}
	return nil
}

// inPixels returns a page that is measured in mm as one of whole pixels, and any other as it is.
func inPixels(page canvas.Page, s scene.Scene) canvas.Page {
	if !page.Millimetres {
		return page
	}
	s.Paper = [2]float64{page.W, page.H}
	width, height := s.Pixels()
	draw, factor := page.Draw, width/page.W
	page.W, page.H = math.Round(width), math.Round(height)
	page.Millimetres, page.DPI = false, s.Resolution()
	page.Draw = func(c canvas.Canvas) { draw(&canvas.Scaled{Canvas: c, Factor: factor}) }
	return page
}

// trueSize reports whether the scene says how large a picture is to be printed.
func (r resolved) trueSize() bool { return r.Scene.OnPaper() || r.Scene.DPI != 0 }

// layoutFactor returns a page's pixels for each point of its figure. A figure is laid out as in
// a window of the same shape, so that a larger size only adds detail; but for TeX, so that its
// smallest text can be read.
func (r resolved) layoutFactor(page canvas.Page) float64 {
	if r.format.markup {
		return texfile.LayoutFactor(page, r.trueSize())
	}
	factor := min(trimmed(page).W/1280, trimmed(page).H/800)
	if r.Scene.View != scene.Overview {
		factor *= 1280.0 / 960
	}
	return factor
}

// record draws a scene's view, for the request's format. If it is marked, the format sets the text itself.
func (r resolved) record(painter *figure.Painter, s scene.Scene, marked bool) (canvas.Page, *canvas.Recording) {
	page, recording := r.page(s), new(canvas.Recording)
	factor := r.layoutFactor(page)
	scaled := &canvas.Scaled{Canvas: recording, Factor: factor}
	box := page.Box().Scale(1 / factor)
	if page.Bleed > 0 {
		box, s = bleed(scaled, painter, box, trimmed(page).Scale(1/factor), s)
	}
	painter.Draw(scaled, box, s.View, figure.Frame{Scene: s, Markup: marked})
	page.Draw = recording.Replay
	return page, recording
}

// bleed returns the box and the scene to draw, so that what lies within the trim is as it would be with no bleed.
// A tiling runs on to the page's edge. Of any other figure, only the background does.
func bleed(c canvas.Canvas, painter *figure.Painter, page, trim canvas.Rect, s scene.Scene) (canvas.Rect, scene.Scene) {
	picture, err := painter.Planes.Picture(s, 0)
	if s.View != scene.Tiling || err != nil {
		_, background := s.Colors()
		canvas.Fill(c, page, background)
		return trim, s
	}
	camera := picture.Camera(trim)
	camera.Span *= page.W / trim.W
	return page, camera.Store(s)
}

// needsTiling returns why a view that is all tiling cannot be drawn, if it cannot.
func needsTiling(painter *figure.Painter, s scene.Scene) error {
	if !figure.TraitsOf(s.View).NeedsTiling {
		return nil
	}
	_, err := painter.Planes.Picture(s, 0)
	return err
}

func (j *Job) planFigure(r resolved) error {
	s := r.Scene
	if err := needsTiling(&j.painter, s); err != nil {
		return err
	}
	blank := r.page(s)
	if r.trueSize() && !r.format.shrinks && r.format.exceeds(max(blank.W, blank.H)*blank.UnitMM()) {
		cause := fmt.Sprintf("the picture is past the %g mm that .%s can hold", r.format.maxMM, r.format.Name)
		return advice.New(cause, advice.Lower("size"), advice.Set("format", "pdf"))
	}
	page, recording := r.record(&j.painter, s, r.format.markup)
	j.Summary = r.figureSummary(page, recording.Vertices)
	j.warnOfMissingLabels(r, page)
	if r.format.markup && s.View == scene.Overview && !r.trueSize() {
		j.warn(advice.New("three panes are crowded at the size of TeX's text",
			advice.Say("export them one by one"), advice.Set("size", "280x175mm")))
	}
	j.write = func(t *task, _ int, w io.Writer) error { return r.format.writePage(t, w, r, page, recording.Vertices) }
	if r.format.pixels {
		j.cost = func() cost { return pixelCost(1, page, func() canvas.Page { return page }) }
		return nil
	}
	j.cost = func() cost { return cost{seconds: recording.Vertices * writeSeconds} }
	return r.checkVertices(recording.Vertices, maxVertices)
}

func (r resolved) figureSummary(page canvas.Page, vertices float64) string {
	summary := fmt.Sprintf("%.0f × %.0f pixels", page.W, page.H)
	width, height := page.W*page.UnitMM(), page.H*page.UnitMM()
	if r.Scene.OnPaper() {
		width, height = r.Scene.Paper[0]+2*r.Bleed, r.Scene.Paper[1]+2*r.Bleed
	}
	switch printed := fmt.Sprintf("%.4g × %.4g mm", width, height); {
	case r.trueSize() && r.format.pixels:
		summary += fmt.Sprintf(", which is %s at %g dpi", printed, page.DPI)
	case r.trueSize():
		summary = printed
	case r.format.markup && r.Scene.Bare:
		summary = fmt.Sprintf("at most %d mm on its longer side", texfile.WidthMM)
	case r.format.markup:
		summary = fmt.Sprintf("%d mm on its longer side", texfile.WidthMM)
	}
	if r.Bleed > 0 {
		summary += fmt.Sprintf(", with %g mm of bleed on each side", r.Bleed)
	}
	switch {
	case r.format.shrinks && r.format.exceeds(max(width, height)):
		summary += fmt.Sprintf(", scaled down to %s's largest page, %g mm long", r.format.Label, r.format.maxMM)
	case r.format.markup:
		if vertices > texfile.SafeVertices {
			summary += "; so many tiles may be past pdflatex's memory, where a PDF is not"
		}
	}
	return summary
}

func (j *Job) warnOfMissingLabels(r resolved, page canvas.Page) {
	s := r.Scene
	if figure.TraitsOf(s.View).Pieces != figure.EveryTile {
		return
	}
	picture, err := j.painter.Planes.Picture(s, 0)
	if err == nil && picture.LacksLabels(page.Box().Scale(1/r.layoutFactor(page))) {
		warning := advice.New("the tiles are too small to hold their labels", advice.Lower("span"))
		if s.Labels == "arm" {
			warning = advice.New("there are too many arms to number: the limit is 64")
		}
		j.warn(warning)
	}
}

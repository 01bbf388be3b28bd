package export

import (
	"cmp"
	"fmt"
	"io"
	"math"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/export/internal/writer"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// newPage returns a blank page of the scene's size.
func newPage(s scene.Scene) canvas.Page {
	page := canvas.Page{Title: s.Title()}
	page.W, page.H = s.Pixels()
	if s.OnPaper() || s.DPI != 0 {
		page.DPI = s.Resolution()
	}
	return page
}

// blankPage returns a blank page of the scene's size plus the bleed, in whole pixels for a format of pixels.
func (r resolved) blankPage() canvas.Page {
	page := newPage(r.Scene)
	page.Bleed = r.Bleed / page.UnitMM()
	if r.format.pixels {
		page.W, page.H, page.Bleed = math.Round(page.W), math.Round(page.H), math.Round(page.Bleed)
	}
	page.W, page.H = page.W+2*page.Bleed, page.H+2*page.Bleed
	return page
}

// trimBox returns what is left of a page once its bleed is cut off.
func trimBox(page canvas.Page) canvas.Rect { return page.Box().Inset(page.Bleed, page.Bleed) }

// inPixels converts a page that is measured in mm to whole pixels, at the scene's resolution. It returns any other
// page as it is.
func inPixels(page canvas.Page, s scene.Scene) canvas.Page {
	if !page.Millimetres {
		return page
	}
	s.Paper = [2]float64{page.W, page.H}
	width, height := s.Pixels()
	draw, factor := page.Draw, width/page.W
	page.W, page.H = math.Round(width), math.Round(height)
	page.Millimetres, page.DPI = false, s.Resolution()
	page.Bleed = math.Round(page.Bleed * factor)
	page.Draw = func(c canvas.Canvas) { draw(&canvas.Scaled{Canvas: c, Factor: factor}) }
	return page
}

// pixelsOf returns how many pixels a page has in a format of pixels.
func (r resolved) pixelsOf(page canvas.Page) float64 {
	page = inPixels(page, r.Scene)
	return page.W * page.H
}

// trueSize reports whether the scene says how large a picture is to be printed.
func (r resolved) trueSize() bool { return r.Scene.OnPaper() || r.Scene.DPI != 0 }

// layoutFactor returns how many of a page's pixels stand for one point of its figure. A figure is laid out as in a
// window of the same shape, so that a larger size only adds detail. For TeX, the factor is chosen instead so that the
// smallest text can be read.
func (r resolved) layoutFactor(page canvas.Page) float64 {
	if r.format.markup {
		return texfile.LayoutFactor(page, r.trueSize())
	}
	factor := min(trimBox(page).W/1280, trimBox(page).H/800)
	if r.Scene.View != scene.Overview {
		factor *= 1280.0 / 960
	}
	return factor
}

// record draws the scene's view. With markup, its text is left for the format to typeset.
func (r resolved) record(markup bool) (canvas.Page, *canvas.Recording) {
	page, recording, s := r.blankPage(), new(canvas.Recording), r.Scene
	factor := r.layoutFactor(page)
	scaled := &canvas.Scaled{Canvas: recording, Factor: factor}
	box := page.Box().Scale(1 / factor)
	if page.Bleed > 0 {
		box, s = r.bleed(scaled, box, trimBox(page).Scale(1/factor))
	}
	r.painter.Draw(scaled, box, s.View, figure.Frame{Scene: s, Markup: markup})
	page.Draw = recording.Replay
	return page, recording
}

// checkTiling refuses a view that is all tiling, if the tiling cannot be drawn.
func (r resolved) checkTiling() error {
	if !figure.TraitsOf(r.Scene.View).NeedsTiling {
		return nil
	}
	_, err := r.picture()
	return err
}

// writePage writes a drawing of about so many vertices in the request's format.
func (r resolved) writePage(t writer.Task, w io.Writer, page canvas.Page, vertices float64) error {
	if r.format.pixels {
		page = inPixels(page, r.Scene)
	}
	page.Scene = cmp.Or(page.Scene, r.document().File()) // a numbered frame has a scene of its own
	theme, background := r.Scene.Colors()
	return r.format.writePage(w, writer.Page{
		Task: t, Page: page, Vertices: vertices, Theme: theme, Opaque: background.A == 255,
		TrueSize: r.trueSize(), Crop: r.Scene.Bare && !page.Millimetres, Release: r.DXF,
	})
}

func (j *Job) planFigure(r resolved) error {
	if err := r.checkTiling(); err != nil {
		return err
	}
	blank := r.blankPage()
	if r.trueSize() && !r.format.shrinks && r.format.exceeds(max(blank.W, blank.H)*blank.UnitMM()) {
		cause := fmt.Sprintf("the picture is larger than the %g mm that .%s can hold", r.format.maxMM, r.format.Name)
		return advice.New(cause, advice.Lower("size"), advice.Set("format", "pdf"))
	}
	page, recording := r.record(r.format.markup)
	j.Summary = r.figureSummary(page, recording.Vertices)
	j.warnOfMissingLabels(r, page)
	j.warnOfBlankBleed(r)
	if r.format.markup && r.Scene.View == scene.Overview && !r.trueSize() {
		j.warn(advice.New("at this size, TeX's text is too large for three panes",
			advice.Say("export them one by one"), advice.Set("size", "280x175mm")))
	}
	j.write = func(t writer.Task, _ int, w io.Writer) error { return r.writePage(t, w, page, recording.Vertices) }
	if r.format.pixels {
		j.pixels = r.pixelsOf(page)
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
	case r.format.paged:
		summary = fmt.Sprintf("%s, which is %s at 96 to the inch", printed, summary)
	case r.format.markup && r.Scene.Bare:
		summary = fmt.Sprintf("at most %d mm on its longer side", texfile.WidthMM)
	case r.format.markup:
		summary = fmt.Sprintf("%d mm on its longer side", texfile.WidthMM)
	}
	summary += r.bleedSummary()
	switch {
	case r.format.shrinks && r.format.exceeds(max(width, height)):
		summary += fmt.Sprintf(", scaled down to %s's largest page, %g mm long", r.format.Label, r.format.maxMM)
	case r.format.markup && vertices > texfile.SafeVertices:
		summary += "; pdflatex may run out of memory with this many tiles, so a PDF is safer"
	}
	return summary
}

func (j *Job) warnOfMissingLabels(r resolved, page canvas.Page) {
	if figure.TraitsOf(r.Scene.View).Pieces != figure.EveryTile {
		return
	}
	picture, err := r.picture()
	if err == nil && picture.LacksLabels(page.Box().Scale(1/r.layoutFactor(page))) {
		warning := advice.New("the tiles are too small to hold their labels", advice.Lower("span"))
		if r.Scene.Labels == "arm" {
			warning = advice.New("there are too many arms to number: the limit is 64")
		}
		j.warn(warning)
	}
}

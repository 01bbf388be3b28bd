package export

import (
	"fmt"
	"io"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/pdffile"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// newPage returns a blank page of the scene's size.
func newPage(s scene.Scene) canvas.Page {
	return canvas.Page{W: float64(s.Size[0]), H: float64(s.Size[1]), Title: s.Title(), Scene: s.File()}
}

// layoutFactor returns a page's pixels for each point of its figure. A figure is
// laid out as in a window of the same shape, so that a larger size only adds detail.
func layoutFactor(page canvas.Page, view scene.View) float64 {
	factor := min(page.W/1280, page.H/800)
	if view != scene.Overview {
		factor *= 1280.0 / 960
	}
	return factor
}

// record draws the scene's view.
func record(painter *figure.Painter, s scene.Scene) (canvas.Page, *canvas.Recording) {
	page, recording := newPage(s), new(canvas.Recording)
	factor := layoutFactor(page, s.View)
	scaled := &canvas.Scaled{Canvas: recording, Factor: factor}
	painter.Draw(scaled, page.Box().Scale(1/factor), s.View, figure.Frame{Scene: s})
	page.Draw = recording.Replay
	return page, recording
}

// needsTiling returns why a view that is all tiling cannot be drawn, if it cannot.
func needsTiling(painter *figure.Painter, s scene.Scene) error {
	if !figure.TraitsOf(s.View).NeedsTiling {
		return nil
	}
	_, err := painter.Planes.Picture(s, 0)
	return err
}

func (j *Job) planFigure(r Request) error {
	s := r.Scene
	if err := needsTiling(&j.painter, s); err != nil {
		return err
	}
	page, recording := record(&j.painter, s)
	j.Summary = figureSummary(r.Format, page, recording.Vertices)
	j.warnOfMissingLabels(&j.painter, s, page)
	j.write = func(t *task, _ int, w io.Writer) error { return t.writePage(w, r, page, recording.Vertices) }
	if r.Format == "png" {
		j.cost = func() cost { return pixelCost(1, page, func() canvas.Page { return page }) }
		return nil
	}
	j.cost = func() cost { return cost{seconds: recording.Vertices * writeSeconds} }
	return r.checkVertices(recording.Vertices, maxVertices)
}

func figureSummary(format string, page canvas.Page, vertices float64) string {
	summary := fmt.Sprintf("%.0f × %.0f pixels", page.W, page.H)
	switch {
	case format == "pdf" && max(page.W, page.H)*page.UnitMM() > pdffile.MaxMM:
		summary += fmt.Sprintf(", scaled down to PDF's largest page, %d mm long", pdffile.MaxMM)
	case format == "tex":
		summary = fmt.Sprintf("%d mm on its longer side", texfile.WidthMM)
		if vertices > texfile.SafeVertices {
			summary += "; so many tiles may be past pdflatex's memory, where a PDF is not"
		}
	}
	return summary
}

func (j *Job) warnOfMissingLabels(painter *figure.Painter, s scene.Scene, page canvas.Page) {
	if figure.TraitsOf(s.View).Pieces != figure.EveryTile {
		return
	}
	picture, err := painter.Planes.Picture(s, 0)
	if err == nil && picture.LacksLabels(page.Box().Scale(1/layoutFactor(page, s.View))) {
		warning := "the tiles are too small to hold their labels: use a smaller --span"
		if s.Labels == "arm" {
			warning = "there are too many arms to number: the limit is 64"
		}
		j.Warnings = append(j.Warnings, warning)
	}
}

package export

import (
	"cmp"
	"context"
	"image"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

// previewVertices is the most vertices of pieces that a preview draws one by one.
const previewVertices = 400_000

// Preview is a small picture of what a request would write.
type Preview struct {
	Image *image.RGBA
	// Summary, Warnings and Problems are as a [Job] has them.
	Summary  string
	Warnings []string
	Problems []*advice.Problem
	// EdgeMM is the true length of an edge, if the request has one or chooses one.
	EdgeMM float64
}

// NewPreview returns the preview of a request, at most so many pixels wide and high,
// or why the request would be refused. It looks at no file.
func NewPreview(request Request, width, height int) (Preview, error) {
	job, err := plan(context.Background(), request, nil)
	if err != nil {
		return Preview{}, err
	}
	r := job.request
	s := r.Scene
	if !s.OnPaper() {
		s.Size = cmp.Or(s.Size, r.defaultSize())
	}
	if r.route == animation {
		s.Progress = 0.6
	}
	var page canvas.Page
	if job.preview == nil {
		page, _ = r.record(&job.painter, s, false)
	} else if page, err = job.preview(&task{Context: context.Background(), progress: func(float64) {}}); err != nil {
		return Preview{}, err
	}
	if figure.TraitsOf(s.View).Pieces == figure.EveryTile && r.route == stillFigure {
		job.Summary += job.tilesIn(s)
	}
	scale := min(float64(width)/page.W, float64(height)/page.H)
	draw := func(c canvas.Canvas) { page.Draw(visibleLines{Canvas: c, least: 0.6 / scale}) }
	picture := raster.Paint(max(1, int(page.W*scale)), max(1, int(page.H*scale)), scale, draw)
	return Preview{
		Image: picture, Summary: job.Summary, Warnings: job.Warnings, Problems: job.Problems, EdgeMM: r.EdgeMM,
	}, nil
}

// tilesIn says how many tiles a picture of the tiling shows.
func (j *Job) tilesIn(s scene.Scene) string {
	const countable = 1e6
	picture, err := j.painter.Planes.Picture(s, 0)
	if err != nil {
		return ""
	}
	box := newPage(s).Box()
	if picture.Count(box) > countable {
		return "; over a million tiles"
	}
	return "; " + count(countTiles(picture.Runs(box)), "tile")
}

// visibleLines widens hairlines, which would vanish in a small picture.
type visibleLines struct {
	canvas.Canvas
	least float64
}

func (v visibleLines) Path(points []canvas.Point, s canvas.Style) {
	if !s.Filled() && s.Stroked() {
		s.Width = max(s.Width, v.least)
	}
	v.Canvas.Path(points, s)
}

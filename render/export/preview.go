package export

import (
	"cmp"
	"context"
	"image"
	"path/filepath"
	"sync/atomic"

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
func NewPreview(r Request, width, height int) (Preview, error) {
	return new(Planner).Preview(context.Background(), r, width, height)
}

// Planner keeps the plan of its last preview, so that the export need not make it again.
// The zero value is ready, and is safe for concurrent use.
type Planner struct {
	last atomic.Pointer[planned]
}

type planned struct {
	of  Request
	job *Job
}

// unaimed returns a request without what has no part in its plan.
func unaimed(r Request) Request {
	r.Path, r.Force = filepath.Ext(r.Path), false
	return r
}

// Preview is [NewPreview], but gives up as soon as ctx ends.
func (p *Planner) Preview(ctx context.Context, r Request, width, height int) (Preview, error) {
	var preview Preview
	err := unlessCancelled(ctx, func() error {
		job, err := plan(ctx, r, nil)
		if err == nil {
			preview, err = job.drawPreview(ctx, width, height)
		}
		if err == nil && ctx.Err() == nil {
			p.last.Store(&planned{of: unaimed(r), job: job})
		}
		return err
	})
	if err != nil {
		return Preview{}, err
	}
	return preview, nil
}

// Prepare is [Prepare], but takes over the plan of the last preview if that was of the same request.
func (p *Planner) Prepare(ctx context.Context, r Request) (*Job, error) {
	last := p.last.Swap(nil)
	if last == nil || r.To != nil || last.of != unaimed(r) {
		return Prepare(ctx, r)
	}
	if err := last.job.aim(r); err != nil {
		return nil, err
	}
	return last.job, unlessCancelled(ctx, func() error {
		last.job.Estimate()
		return nil
	})
}

func (j *Job) drawPreview(ctx context.Context, width, height int) (_ Preview, err error) {
	tiles := ""
	r := j.request
	s := r.Scene
	if !s.OnPaper() {
		s.Size = cmp.Or(s.Size, r.defaultSize())
	}
	if r.route == animation {
		s.Progress = 0.6
	}
	var page canvas.Page
	if j.preview == nil {
		page, _ = r.record(&j.painter, s, false)
	} else if page, err = j.preview(&task{Context: ctx, progress: func(float64) {}}); err != nil {
		return Preview{}, err
	}
	if figure.TraitsOf(s.View).Pieces == figure.EveryTile && r.route == stillFigure {
		tiles = j.tilesIn(s)
	}
	scale := min(float64(width)/page.W, float64(height)/page.H)
	draw := func(c canvas.Canvas) { page.Draw(visibleLines{Canvas: c, least: 0.6 / scale}) }
	picture := raster.Paint(max(1, int(page.W*scale)), max(1, int(page.H*scale)), scale, draw)
	return Preview{
		Image: picture, Summary: j.Summary + tiles, Warnings: j.Warnings, Problems: j.Problems, EdgeMM: r.EdgeMM,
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

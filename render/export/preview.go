package export

import (
	"cmp"
	"context"
	"image"
	"path/filepath"
	"sync/atomic"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/export/internal/writer"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/raster"
	"krinkle/render/slow"
)

// maxPreviewVertices is the most vertices of pieces that a preview draws. With more, it shows the scene's picture.
const maxPreviewVertices = 400_000

// Preview is a small picture of what a request would write.
type Preview struct {
	Image *image.RGBA
	// Summary, Warnings and Problems are the same as in a [Job].
	Summary  string
	Warnings []string
	Problems []*advice.Problem
	// EdgeMM is the true length of an edge, if the request has one or chooses one.
	EdgeMM float64
	// NeckMM is the least width of any piece, or 0 if there are no pieces or it is not known.
	NeckMM float64
}

// NewPreview returns the preview of a request.
//
// Deprecated: Use [Planner.Preview], which can be cancelled.
func NewPreview(r Request, width, height int) (Preview, error) {
	return new(Planner).Preview(context.Background(), r, width, height)
}

// Planner keeps the plan of its last preview, so that the export need not make it again.
// The zero value is ready, and is safe for concurrent use.
type Planner struct {
	last atomic.Pointer[Job]
}

// planKey returns a request without the fields that have no part in its plan.
func planKey(r Request) Request {
	r.Path, r.Force = filepath.Ext(r.Path), false
	return r
}

// Preview returns the preview of a request, at most so many pixels wide and high, or why the request would be
// refused. It looks at no file, and gives up as soon as ctx ends.
func (p *Planner) Preview(ctx context.Context, r Request, width, height int) (Preview, error) {
	var preview Preview
	err := slow.UnlessCancelled(ctx, func() error {
		job, err := plan(ctx, r, nil)
		if err == nil {
			preview, err = job.drawPreview(ctx, width, height)
		}
		if err == nil && ctx.Err() == nil {
			job.key = planKey(r)
			p.last.Store(job)
		}
		return err
	})
	if err != nil {
		return Preview{}, err
	}
	return preview, nil
}

// Prepare is like the function [Prepare], but reuses the plan of the last preview if it was for the same request.
func (p *Planner) Prepare(ctx context.Context, r Request) (*Job, error) {
	last := p.last.Swap(nil)
	if last == nil || r.To != nil || last.key != planKey(r) {
		return Prepare(ctx, r)
	}
	if err := last.setPaths(r); err != nil {
		return nil, err
	}
	return last, slow.UnlessCancelled(ctx, func() error {
		last.Estimate()
		return nil
	})
}

func (j *Job) drawPreview(ctx context.Context, width, height int) (_ Preview, err error) {
	r := j.request
	if !r.Scene.OnPaper() {
		r.Scene.Size = cmp.Or(r.Scene.Size, r.defaultSize())
	}
	if r.route == animation {
		r.Scene.Progress = 0.6
	}
	var page canvas.Page
	if j.preview == nil {
		page, _ = r.record(false)
	} else if page, err = j.preview(writer.Task{Context: ctx, Progress: func(float64) {}}); err != nil {
		return Preview{}, err
	}
	scale := min(float64(width)/page.W, float64(height)/page.H)
	draw := func(c canvas.Canvas) { page.Draw(visibleLines{Canvas: c, minWidth: 0.6 / scale}) }
	picture := raster.Paint(max(1, int(page.W*scale)), max(1, int(page.H*scale)), scale, draw)
	return Preview{
		Image: picture, Summary: j.Summary + r.tilesInView(), Warnings: j.Warnings, Problems: j.Problems,
		EdgeMM: r.EdgeMM, NeckMM: j.neckMM,
	}, nil
}

// tilesInView returns the end of a preview's summary, which counts the tiles in a still picture of the tiling.
func (r resolved) tilesInView() string {
	const countable = 1e6
	if figure.TraitsOf(r.Scene.View).Pieces != figure.EveryTile || r.route != stillFigure {
		return ""
	}
	picture, err := r.picture()
	if err != nil {
		return ""
	}
	box := newPage(r.Scene).Box()
	if picture.Count(box) > countable {
		return "; over a million tiles"
	}
	return "; " + count(countTiles(picture.Runs(box)), "tile")
}

// visibleLines is a canvas that widens hairlines, which would vanish in a small picture.
type visibleLines struct {
	canvas.Canvas
	minWidth float64
}

func (v visibleLines) Path(points []canvas.Point, s canvas.Style) {
	if !s.Filled() && s.Stroked() {
		s.Width = max(s.Width, v.minWidth)
	}
	v.Canvas.Path(points, s)
}

// withNeckRinged returns a preview's page with a ring round the narrowest neck of some outlines, which is known to be
// about so wide. The function place maps the outlines' points to the page.
func withNeckRinged(
	page canvas.Page, outlines [][]engine.Point, width float64, place func(engine.Point) canvas.Point,
) canvas.Page {
	limit := 1.2 * width // with slack, since the width was measured on another polyline
	narrowest := measure.Neck{Width: limit}
	for _, outline := range outlines {
		if neck := measure.NeckUnder(outline, narrowest.Width); neck.Width < narrowest.Width {
			narrowest = neck
		}
	}
	if narrowest.Width == limit {
		return page
	}
	drawPieces, unit := page.Draw, max(page.W, page.H)/300
	page.Draw = func(c canvas.Canvas) {
		drawPieces(c)
		theme := palette.Light()
		canvas.Circle(c, place(narrowest.Middle), 9*unit, canvas.Pen(theme.Paper, 4*unit))
		canvas.Circle(c, place(narrowest.Middle), 9*unit, canvas.Pen(theme.Ink, 1.8*unit))
	}
	return page
}

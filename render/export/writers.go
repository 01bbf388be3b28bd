package export

import (
	"io"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/giffile"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/export/internal/video"
)

// This file joins each format's own package to a job.

func writePNG(t *task, w io.Writer, r resolved, page canvas.Page, _ float64) error {
	return pngfile.Write(w, inPixels(page, r.Scene), r.opaque(), t.progress)
}

// vector returns the writer of a format that draws paths, and needs nothing but the page.
func vector(write func(io.Writer, canvas.Page) error) pageWriter {
	return func(t *task, w io.Writer, _ resolved, page canvas.Page, vertices float64) error {
		return write(w, t.metered(page, vertices))
	}
}

func writeTeX(t *task, w io.Writer, r resolved, page canvas.Page, vertices float64) error {
	theme, _ := r.Scene.Colors()
	options := texfile.Options{Theme: theme, TrueSize: r.trueSize(), Crop: r.Scene.Bare && !page.Millimetres}
	return texfile.Write(w, t.metered(page, vertices), options)
}

func writeDXF(t *task, w io.Writer, r resolved, page canvas.Page, vertices float64) error {
	if r.DXF == 12 {
		return dxffile.Write12(w, t.metered(page, vertices))
	}
	var groups groupNames
	page.Draw(&groups)
	return dxffile.Write2000(w, t.metered(page, vertices), groups)
}

func writeGIF(t *task, w io.Writer, r resolved, frame func(int) canvas.Page) error {
	var delays []int
	for _, time := range r.frameTimes() {
		delays = append(delays, 100*time[0]/time[1])
	}
	return giffile.Write(t, w, delays, frame, t.progress)
}

func writeAPNG(t *task, w io.Writer, r resolved, frame func(int) canvas.Page) error {
	return pngfile.WriteAnimated(w, r.frameTimes(), frame, r.opaque(), t.progress)
}

func writeVideo(t *task, w io.Writer, r resolved, frame func(int) canvas.Page) error {
	film := video.Film{
		Context: t, Format: r.format.Name, Frames: r.Frames, FrameTime: r.frameTime(),
		Frame: frame, Progress: t.progress, Scratch: t.scratch,
	}
	return film.Write(w)
}

// metered returns a page that reports the progress of its drawing, of about so many vertices.
func (t *task) metered(page canvas.Page, vertices float64) canvas.Page {
	draw := page.Draw
	page.Draw = func(c canvas.Canvas) { draw(&meter{Canvas: c, task: t, total: vertices}) }
	return page
}

// meter reports progress by vertices, and draws nothing more once cancelled.
type meter struct {
	canvas.Canvas
	*task
	done, total float64
}

func (m *meter) Path(points []canvas.Point, s canvas.Style) {
	if m.Err() != nil {
		return
	}
	m.Canvas.Path(points, s)
	m.done += float64(len(points))
	m.progress(min(0.99, m.done/max(m.total, 1)))
}

func (m *meter) Field(box canvas.Rect, f canvas.Field) { f.Trace(m, box) }

// groupNames is a canvas that keeps only the names of groups.
type groupNames []string

func (g *groupNames) Begin(group canvas.Group)               { *g = append(*g, group.Name) }
func (g *groupNames) End()                                   {}
func (g *groupNames) Path([]canvas.Point, canvas.Style)      {}
func (g *groupNames) Text(canvas.Point, string, canvas.Font) {}
func (g *groupNames) Field(box canvas.Rect, f canvas.Field)  { f.Trace(g, box) }

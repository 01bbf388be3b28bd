package export

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/pdffile"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/solid"
	"krinkle/render/export/internal/svgfile"
	"krinkle/render/export/internal/texfile"
)

// Formats lists the extensions that can be written.
func Formats() []string {
	return []string{"png", "svg", "pdf", "tex", "dxf", "gif", "apng", "mp4", "webm", "stl", "3mf", "json", "krinkle"}
}

// IsFilm reports whether a format holds an animation in one file.
func IsFilm(format string) bool { return format == "gif" || format == "apng" || isVideo(format) }

func isSolid(format string) bool { return format == "stl" || format == "3mf" }

func isVideo(format string) bool { return format == "mp4" || format == "webm" }

// format returns the request's format, from its own field or else from its path.
func (r Request) format() (string, error) {
	clean := func(name string) string { return strings.ToLower(strings.TrimPrefix(name, ".")) }
	asked, extension := clean(r.Format), clean(filepath.Ext(r.Path))
	known := slices.Contains(Formats(), extension)
	switch {
	case asked == "" && known:
		return extension, nil
	case asked == "":
		return "", fmt.Errorf("%q does not end in a known format: use .%s", r.Path, strings.Join(Formats(), ", ."))
	case !slices.Contains(Formats(), asked):
		return "", fmt.Errorf("the format %.20q is unknown: use %s", r.Format, strings.Join(Formats(), ", "))
	case known && extension != asked:
		return "", fmt.Errorf("%q is no .%s file: leave out --format, or use another name", r.Path, asked)
	}
	return asked, nil
}

// maxMM returns the longest side of a page in a format, or 0 if it has no limit.
func maxMM(format string) float64 {
	switch format {
	case "pdf":
		return pdffile.MaxMM
	case "tex":
		return texfile.MaxMM
	case "stl", "3mf":
		return solid.MaxMM
	}
	return 0
}

// writePage writes a drawing of about so many vertices in the request's format.
func (t *task) writePage(w io.Writer, r Request, page canvas.Page, vertices float64) error {
	if r.Format == "png" {
		_, background := r.Scene.Colors()
		return pngfile.Write(w, inPixels(page, r.Scene), background.A == 255, t.progress)
	}
	draw := page.Draw
	page.Draw = func(c canvas.Canvas) { draw(&meter{Canvas: c, task: t, total: vertices}) }
	switch {
	case r.Format == "svg":
		return svgfile.Write(w, page)
	case r.Format == "pdf":
		return pdffile.Write(w, page)
	case r.Format == "tex":
		theme, _ := r.Scene.Colors()
		return texfile.Write(
			w,
			page,
			texfile.Options{Theme: theme, TrueSize: r.trueSize(), Crop: r.Scene.Bare && !page.Millimetres},
		)
	case r.DXF == 2000:
		var groups groupNames
		draw(&groups)
		return dxffile.Write2000(w, page, groups)
	}
	return dxffile.Write12(w, page)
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

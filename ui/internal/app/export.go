package app

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

const (
	pathField = "path"
	dialogBox = "modal" // messages stand under it, clear of its buttons
)

// exportForm is the export dialog, as typed.
type exportForm struct {
	view                           scene.View
	path, size, edge, frames, rows string
	chosen                         string // the format
	cut, transparent, dxf2000      bool
	shown                          bool // in this pass
	// replace is the request that waits for leave to overwrite.
	replace export.Request
}

// file returns the path, with the format last chosen if it has no extension.
func (f *exportForm) file() string {
	path := strings.TrimSpace(f.path)
	if filepath.Ext(path) == "" {
		path += "." + f.chosen
	}
	return path
}

func (f *exportForm) format() string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(f.file()), "."))
}

func (a *App) openExport() {
	f := &a.form
	format, folder := f.format(), filepath.Dir(f.path)
	if !slices.Contains(export.Formats(), format) {
		format = "png"
	}
	f.view, f.rows, f.transparent, f.replace = a.scene.View, a.scene.Value("rows"), a.scene.Background == "none", export.Request{}
	if f.view == scene.Overview {
		f.view = scene.Tiling
	}
	if spare := a.saveFolder(); folder == "." && spare != a.Folder {
		folder = spare
	}
	f.path = filepath.Join(folder, a.scene.FileName()+"."+format)
	a.setFormat(format)
	a.openDialog("Export", 560, 384, a.exportDialog)
}

// setFormat changes the extension, and the view and size to ones that suit it.
func (a *App) setFormat(format string) {
	f := &a.form
	f.path, f.chosen = strings.TrimSuffix(f.path, filepath.Ext(f.path))+"."+format, format
	switch {
	case format == "gif" && !f.view.Plays():
		if f.view = scene.Splice; a.scene.Panel.Plays() {
			f.view = a.scene.Panel
		}
	case format == "json", format == "dxf" && f.view != scene.Tile:
		f.view = scene.Tiling
	}
	f.size = a.paneSize(f.view, format == "gif")
}

// paneSize returns a size in the shape that the view has on screen, so that the
// export shows the same.
func (a *App) paneSize(view scene.View, animated bool) string {
	id := map[scene.View]string{scene.Tiling: "tiling", scene.Tree: "tree", a.scene.Panel: "panel"}[view]
	size := export.DefaultSize(animated)
	if box, ok := a.Find(id); ok && !animated && !box.Empty() {
		size = [2]int{int(2 * box.W), int(2 * box.H)}
	}
	return fmt.Sprintf("%dx%d", size[0], size[1])
}

func (a *App) exportDialog(box canvas.Rect) {
	u, f := &a.ui, &a.form
	f.shown = true
	line := func(label string) *widget.RowLayout {
		row := &widget.RowLayout{Rect: box.CutTop(38).Inset(0, 4), Gap: 12}
		u.Label("export "+label, row.Next(76), 0, widget.TextSize, "{m:"+label+"}")
		return row
	}
	field := func(id string, box canvas.Rect, value *string, placeholder, tooltip string) bool {
		edit := u.TextInput(id, box, *value, placeholder, tooltip)
		if edit.Changed {
			*value = edit.Text
		}
		return edit.Submitted && edit.Focused
	}
	views := scene.Views()
	title, _ := figure.Describe(f.view)
	if i := u.ComboBox("export view", line("View").Next(200), widget.Face{Text: title}, viewChoices(views), slices.Index(views, f.view), "What to draw"); i >= 0 {
		f.view, f.size = views[i], a.paneSize(views[i], f.format() == "gif")
	}
	formats := []widget.Choice{
		{Label: "PNG", Tooltip: "A picture that reopens as its scene"}, {Label: "SVG", Tooltip: "Polygons, grouped by colour"},
		{Label: "PDF", Tooltip: "A figure for print"}, {Label: "TikZ", Tooltip: "A figure for LaTeX"}, {Label: "DXF", Tooltip: "Outlines for a cutter"},
		{Label: "GIF", Tooltip: "A looping animation"}, {Label: "JSON", Tooltip: "Every tile's coordinates"}, {Label: "Scene", Tooltip: "A small .krinkle file that reopens this window"},
	}
	if i := u.RadioGroup("format", line("Format").Rect, formats, slices.Index(export.Formats(), f.format())); i >= 0 {
		a.setFormat(export.Formats()[i])
	}
	row := line("Size")
	enter := field("size", row.Next(130), &f.size, "1600x1000", "Width and height in pixels")
	if u.Checkbox("transparent", row.Next(180), "Transparent background", f.transparent, "Leave the background out") {
		f.transparent = !f.transparent
	}
	enter = field("rows", line("Rows").Next(130), &f.rows, "all in view", "A patch of so many rows of each wedge") || enter
	row = line("Edge in mm")
	enter = field("edge", row.Next(130), &f.edge, "not to scale", "Whole pieces at true size, with edges this long") || enter
	if u.Checkbox("cut paths", row.Next(240), "Cutting paths: each edge once", f.cut, "Red hairlines with no fills, for a laser cutter") {
		f.cut = !f.cut
	}
	if f.format() != "dxf" {
		enter = field("frames", line("Frames").Next(130), &f.frames, "automatic", "Frames of a GIF; with PNG, numbered files") || enter
	} else if u.Checkbox("dxf 2000", line("Release").Rect, "2000, for OpenSCAD and for units", f.dxf2000, "Release 12 suits most cutters") {
		f.dxf2000 = !f.dxf2000
	}
	enter = field(pathField, line("File").Rect, &f.path, "", "The file to write; its extension gives the format") || enter
	a.exportButtons(box.CutBottom(32), enter)
}

func (a *App) exportButtons(box canvas.Rect, enter bool) {
	u := &a.ui
	if a.jobs.cancel != nil {
		a.progressRow(box)
		return
	}
	request, err := a.request()
	face, ask := widget.Face{Text: "Export", Primary: true}, err == nil && request == a.form.replace
	enter = enter || u.Focused() == "" && u.Take(widget.Stroke{Key: widget.Enter})
	if u.Button("export now", box.CutRight(90), face, "Write the file (Enter)") || enter {
		if err != nil {
			a.complain(dialogBox, err)
		} else {
			a.startExport(request)
		}
	}
	if u.Button("open", box.CutLeft(124), widget.Face{Text: "Open a scene…"}, "Reopen a .krinkle file, a screenshot or an export (Ctrl+O)") {
		a.askToOpen()
	}
	if !ask {
		return
	}
	// Replace has a place of its own, so that a double click on Export cannot reach it.
	box.CutRight(10)
	if request.Force = true; u.Button("replace", box.CutRight(80), widget.Face{Text: "{a:Replace}"}, "Overwrite the file") {
		a.startExport(request)
	}
	u.Label("replace", box.Inset(10, 0), 1, widget.TextSize, "{a:That file exists.}")
}

func (a *App) askToOpen() {
	name, opening := "", true
	a.openDialog("Open a scene", 560, 132, func(box canvas.Rect) {
		u, row := &a.ui, widget.RowLayout{Rect: box.CutTop(32), Gap: 10}
		button := row.Last(80)
		if opening {
			opening = false
			u.Type(pathField, "")
		}
		edit := u.TextInput(pathField, row.Rect, name, "a .krinkle file, or a PNG, SVG or JSON from Krinkle", "The file to open")
		name = edit.Text
		u.Label("drop", box, 0, 12, "{m:Or drop the file on the window.}")
		if path := a.resolve(name); u.Button("open now", button, widget.Face{Text: "Open", Primary: true}, "Show the file's scene") || edit.Submitted && edit.Focused {
			a.Open(name, func() (io.ReadCloser, error) {
				file, err := os.Open(path)
				if errors.Is(err, fs.ErrNotExist) {
					return nil, errors.New("there is no such file: check its name")
				}
				return file, err
			})
		}
	})
}

func (a *App) resolve(path string) string {
	path = strings.TrimSpace(path)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	} else if filepath.IsAbs(path) {
		return path
	}
	path = filepath.Join(a.Folder, path)
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute // so that an error names the folder
	}
	return path
}

// request reads the form.
func (a *App) request() (r export.Request, err error) {
	f := &a.form
	r = export.Request{Scene: a.scene, Path: a.resolve(f.file()), Cut: f.cut}
	if f.format() == "krinkle" {
		return export.Request{Scene: a.scene, Path: r.Path}, nil
	}
	r.Scene.View = f.view
	if r.Scene.Progress = 1; f.view == a.scene.Panel && !a.motion.playing {
		r.Scene.Progress = a.scene.Progress
	}
	if f.transparent {
		r.Scene.Background = "none"
	} else if r.Scene.Background == "none" {
		r.Scene.Background = ""
	}
	if r.Scene, err = r.Scene.Apply(map[string]string{"size": f.size}); err != nil {
		return r, err
	}
	if f.rows != a.scene.Value("rows") {
		if r.Scene, err = r.Scene.Apply(map[string]string{"rows": orZero(f.rows)}); err != nil {
			return r, err
		}
	}
	if r.EdgeMM, err = scene.ParseMillimetres(orZero(f.edge)); err != nil {
		return r, fmt.Errorf("edge: %w", err)
	}
	if f.format() == "dxf" {
		if f.dxf2000 {
			r.DXF = 2000
		}
		return r, nil
	}
	if r.Frames, err = scene.ParseNumber[int](orZero(f.frames)); err != nil {
		return r, fmt.Errorf("frames: %w", err)
	}
	r.Reverse = a.motion.backward && (r.Frames != 0 || f.format() == "gif")
	return r, nil
}

func orZero(text string) string {
	if strings.TrimSpace(text) == "" {
		return "0"
	}
	return text
}

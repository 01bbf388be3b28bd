package files

import (
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/widget"
)

// ShowDialog opens the export dialog on the scene, with the format and folder last used.
func (e *Exporter) ShowDialog() {
	f, s := &e.form, e.Session.Scene()
	if f.values == nil {
		f.values, f.chosen = map[string]string{}, purposes[export.ForPicture].defaultFormat
	}
	format, purpose, folder := f.format().Name, f.purpose(), filepath.Dir(f.path)
	if f.suggest(s) {
		format, purpose = purposes[export.ForMaking].defaultFormat, export.ForMaking
	}
	if spare := e.folder(); folder == "." && spare != e.Platform.Resolve(".") {
		folder = spare
	}
	f.wanted = s.View
	if f.wanted == scene.Overview {
		f.wanted = scene.Tiling
	}
	f.panes = map[string]canvas.Rect{}
	for _, id := range []string{pane.TreeID, pane.PanelID, pane.TilingID} {
		f.panes[id] = e.UI.Seen(id)
	}
	for _, name := range sceneFields {
		if s.Value(name) != f.setOn.Value(name) {
			delete(f.values, name)
		}
	}
	f.setOn = s
	e.preview.stop()
	e.preview = preview{}
	f.replace, f.named = export.Request{}, false
	f.path = filepath.Join(folder, s.FileName()+"."+format)
	f.setFormat(format, purpose)
	e.formDialog = &widget.Dialog{Title: "Export", Width: 860, Height: tallFormHeight, Place: e.placeForm}
	e.UI.Open(e.formDialog)
}

// suggest fills in the lengths at which a preset is meant to be made, if the scene is that preset and no sheet has
// been typed. It reports whether it did.
func (f *form) suggest(s scene.Scene) bool {
	if f.values["sheet"] == f.suggested["sheet"] {
		maps.DeleteFunc(f.values, func(name, text string) bool { return text == f.suggested[name] && text != "" })
	}
	f.suggested = nil
	for _, p := range scene.Presets() {
		if p.EdgeMM == 0 || f.values["sheet"] != "" {
			continue
		}
		if made, _ := scene.Default().WithPreset(p.Name); made.Title() != s.Title() || made.Span != s.Span {
			continue
		}
		f.suggested = map[string]string{
			"edge-mm": fmt.Sprint(p.EdgeMM), "sheet": fmt.Sprintf("%gx%g", p.Sheet[0], p.Sheet[1]),
			"cut": "true", "trim": "true",
		}
		for name, text := range f.suggested {
			f.set(name, text)
		}
		f.product = nil
		return true
	}
	return false
}

func (e *Exporter) placeForm(box canvas.Rect) {
	u, f := e.UI, &e.form
	buttons := box.CutBottom(32)
	box.CutBottom(8)
	var side canvas.Rect
	if box.W >= minWidthForSide {
		side = box.CutRight(min(320, box.W-500))
		box.CutRight(18)
	}
	height := math.Floor(min(rowHeight, box.H/maxRows))
	c := formLayout{ui: u, form: f, scene: e.Session.Scene(), Rect: box, height: height}
	e.choosePurpose(c.CutTop(c.height).Inset(0, 4))
	if f.purpose() == export.ForMaking {
		e.chooseProduct(c.row("Make").Rect)
	}
	e.chooseFormat(c.row("Format"))
	_, active := f.command(e.Session, f.file())
	if active["view"] {
		e.chooseView(c.row("View").Next(200))
	}
	c.placeFields(active)
	fileRow := c.CutBottom(c.height) // which stays put, whatever the format
	if side.Empty() && box.H > maxRows*rowHeight {
		side = c.Rect // the preview takes what the fields leave
	}
	c.Rect = fileRow
	row := c.row("File")
	if !e.Platform.HasDialog() && u.Button("browse", row.Last(70), widget.Face{Text: "Folder…"}, "Choose the folder") {
		e.browse()
	}
	const extension = "The file to write; its extension gives the format"
	if path, changed := c.input(pathField, row.Rect, f.path, "", extension); changed {
		f.path, f.named = path, true
	}
	e.placePreview(side)
	e.placeButtons(buttons, c.entered)
}

func (e *Exporter) chooseView(box canvas.Rect) {
	views := slices.DeleteFunc(scene.Views(), func(v scene.View) bool { return !e.form.supports(v) })
	view := e.form.view(e.Session.Scene())
	title, _ := figure.Describe(view)
	chosen := slices.Index(views, view)
	i := e.UI.ComboBox("export view", box, widget.Face{Text: title}, pane.ViewChoices(views), chosen, "What to draw")
	if i >= 0 {
		e.form.wanted = views[i]
	}
}

// exportTo starts the export to a file from the system's dialog, which has asked for permission to replace it.
func (e *Exporter) exportTo(path string) {
	e.form.path, e.form.named = path, true
	request, err := e.request(e.form.file())
	if err != nil {
		e.Complain(err)
		return
	}
	// That permission does not reach a name with an extension added, or numbered files.
	request.Force = request.Path == path && !request.Apart && (request.Frames == 0 || e.form.purpose() == export.ForFilm)
	e.start(request)
}

// browse lets the user choose the form's folder, or a file's name, from a list.
func (e *Exporter) browse() {
	u, f := e.UI, &e.form
	var files folderList
	files.enter(e.Deps, filepath.Dir(e.Platform.Resolve(f.path)))
	if files.folder == "" {
		files.enter(e.Deps, e.Platform.Folder())
	}
	place := func(box canvas.Rect) {
		here := widget.Face{Text: "Use this folder", Primary: true}
		button := box.CutBottom(32)
		path := files.place(e.Deps, box)
		if u.Button("use folder", button.CutRight(130), here, "Export to this folder") {
			path = filepath.Join(files.folder, filepath.Base(f.path))
		}
		if path != "" {
			f.path = path
			u.Open(e.formDialog)
		}
	}
	u.Open(&widget.Dialog{Title: "Choose a folder", Width: 620, Height: 440, Place: place})
}

// placeButtons places the form's last row. Entered is set if Enter was pressed in a field.
func (e *Exporter) placeButtons(box canvas.Rect, entered bool) {
	u := e.UI
	if e.job != nil {
		e.progressRow(box)
		return
	}
	request, err := e.request(e.Platform.Resolve(e.form.file()))
	entered = entered || u.TakeFree(widget.Enter)
	face := widget.Face{Text: "Export", Primary: true}
	asks := e.Platform.HasDialog() && !e.Platform.Downloads() && !e.form.named
	if asks {
		face.Text = "Export…"
	}
	clicked := u.Button("export now", box.CutRight(90), face, "Write the file (Enter)")
	switch {
	case !clicked && !entered:
	case err != nil:
		e.Complain(err)
	case asks:
		e.choose(true, request.Path, e.exportTo, func() { e.form.named = true })
	default:
		e.start(request)
	}
	switch {
	case err != nil:
	case request == e.form.replace:
		// Replace has a place of its own, so that a double click on Export cannot reach it.
		box.CutRight(10)
		if u.Button("replace", box.CutRight(80), widget.Face{Text: "{a:Replace}"}, "Overwrite the file") {
			request.Force = true
			e.start(request)
		}
		u.Label("replace", box.Inset(10, 0), 1, widget.TextSize, "{a:That file exists.}")
	case !asks && !e.Platform.Downloads():
		folder := typeset.Plain(filepath.Base(filepath.Dir(request.Path)))
		u.Label("export folder", box, 0, 12, "{m:Into the folder “"+folder+"”}")
	}
}

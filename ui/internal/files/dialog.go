package files

import (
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

// ShowDialog opens the export dialog on the document's settings, with the folder last used.
func (e *Exporter) ShowDialog() {
	f, v := &e.form, e.Session.Version()
	e.Follow()
	f.yieldTo(v.Document.Scene)
	format, purpose, folder := f.format().Name, f.purpose(), filepath.Dir(f.path)
	if spare := e.folder(); folder == "." && spare != e.Platform.Resolve(".") {
		folder = spare
	}
	f.panes, f.backward = map[string]canvas.Rect{}, e.Session.Backward
	for _, id := range []string{pane.TreeID, pane.PanelID, pane.TilingID} {
		f.panes[id] = e.UI.Seen(id)
	}
	e.preview.stop()
	e.preview = preview{}
	f.replace, f.named = export.Request{}, false
	f.path = filepath.Join(folder, baseName(v)+"."+format)
	f.setFormat(format, purpose)
	e.formDialog = &widget.Dialog{Title: "Export", Width: 860, Height: tallFormHeight, Place: e.placeForm}
	e.UI.Open(e.formDialog)
}

// ShowDialogFor opens the export dialog on one view.
func (e *Exporter) ShowDialogFor(view scene.View) {
	e.ShowDialog()
	e.form.wanted = view
}

// Follow gives the form the document's settings, if they have changed by other means. Call it in every pass.
func (e *Exporter) Follow() { e.form.follow(e.Session.Document()) }

// Editing reports whether the form is open.
func (e *Exporter) Editing() bool { return e.shows(e.formDialog) }

// evaluate returns what the form asks for now.
func (e *Exporter) evaluate() *evaluation { return e.form.evaluate(e.Session.Document().Scene) }

// store copies the form's settings into the document. It does nothing if the file's name ends in .krinkle, since that
// saves the document as it is.
func (e *Exporter) store() {
	if e.form.format().Name == sceneFormat {
		return
	}
	e.form.stored = e.evaluate().settings
	e.Session.SetExport(e.form.stored)
}

func (e *Exporter) placeForm(box canvas.Rect) {
	u, f := e.UI, &e.form
	before := e.evaluate().settings
	buttons := box.CutBottom(32)
	box.CutBottom(8)
	var side canvas.Rect
	if box.W >= minWidthForSide {
		side = box.CutRight(min(320, box.W-500))
		box.CutRight(18)
	}
	height := math.Floor(min(rowHeight, box.H/maxRows))
	c := formLayout{ui: u, form: f, scene: e.Session.Document().Scene, Rect: box, height: height}
	e.choosePurpose(c.CutTop(c.height).Inset(0, 4))
	if f.purpose() == export.ForMaking {
		e.chooseProduct(c.row("Make").Rect)
	}
	e.chooseFormat(c.row("Format"))
	active := e.evaluate().active
	if active["view"] && (f.shows("view") || f.view(c.scene) != scene.Tiling) {
		e.chooseView(c.row("View").Next(200))
	}
	hasProduct := f.purpose() == export.ForMaking && f.product != nil
	if hasProduct && active["edge"] {
		c.placeKnobs()
	}
	c.placeFields(active)
	if hasProduct {
		face := widget.Face{Text: "More", Icon: widget.Chevron, Flat: true, On: f.more}
		if f.more {
			face.Text = "Less"
		}
		if u.Button("more fields", c.row("").Next(72), face, "Show or hide the other formats and settings") {
			f.more = !f.more
		}
	}
	fileRow := c.CutBottom(c.height) // The file's row is at the bottom, so it stays put when the format changes.
	if side.Empty() && box.H > maxRows*rowHeight {
		side = c.Rect // the preview takes what the fields leave
	}
	c.Rect = fileRow
	row := c.row("File")
	if !e.Platform.HasDialog() && u.Button("browse", row.Last(70), widget.Face{Text: "Folder…"}, "Choose the folder") {
		e.browse()
	}
	u.TakesAnyScript(pathField)
	const extension = "The file to write; its extension gives the format"
	if path, changed := c.input(pathField, row.Rect, f.path, "", extension); changed {
		f.path, f.named = path, true
	}
	e.placePreview(side)
	if e.evaluate().settings != before {
		e.store()
	}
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

// export starts the form's export. If asks is set, the system's dialog first asks for the file's name. The answer may
// come much later, so the export uses copies of the form and the document as they are now.
func (e *Exporter) export(r export.Request, asks bool) {
	e.form.fixSize(e.Session.Document().Scene)
	e.store()
	f, v := e.form.clone(), e.Session.Version()
	if !asks {
		e.start(r, v)
		return
	}
	chosen := func(path string) {
		f.path = path
		r, err := f.request(v.Document, f.file())
		if err != nil {
			e.Complain(err)
			return
		}
		if e.Editing() && e.form.stored == f.stored {
			e.form.path, e.form.named = path, true
		}
		// The dialog has only confirmed replacing the file that it named. That does not cover a name with an extension
		// added, or numbered files.
		r.Force = r.Path == path && !r.Apart && (r.Frames == 0 || f.purpose() == export.ForFilm)
		e.start(r, v)
	}
	e.choose(true, r.Path, chosen, func() { e.form.named = true })
}

// browse lets the user choose the form's folder, or a file's name, from a list.
func (e *Exporter) browse() {
	f := &e.form
	back := func(path string) {
		f.path = path
		e.UI.Open(e.formDialog)
	}
	start := e.Platform.Resolve(f.path)
	list := fileList{title: "Choose a folder", action: "Use this folder", name: filepath.Base(start), chosen: back}
	e.showFileList(list, filepath.Dir(start))
}

// placeButtons places the form's last row. Entered is set if Enter was pressed in a field.
func (e *Exporter) placeButtons(box canvas.Rect, entered bool) {
	u := e.UI
	if e.Exporting() {
		e.progressRow(box)
		return
	}
	request, err := e.form.request(e.Session.Document(), e.Platform.Resolve(e.form.file()))
	entered = entered || u.TakeFree(widget.Enter)
	face := widget.Face{Text: "Export", Primary: request != e.form.replace}
	asks := e.Platform.HasDialog() && !e.Platform.Downloads() && !e.form.named
	if asks {
		face.Text = "Export…"
	}
	clicked := u.Button("export now", box.CutRight(90), face, "Write the file (Enter)")
	switch {
	case !clicked && !entered:
	case err != nil:
		e.Complain(err)
	default:
		e.export(request, asks)
	}
	switch {
	case err != nil:
	case request == e.form.replace:
		// Replace has a place of its own, so that a double click on Export cannot reach it.
		box.CutRight(10)
		if u.Button("replace", box.CutRight(80), widget.Face{Text: "{a:Replace}"}, "Overwrite the file") {
			request.Force = true
			e.export(request, false)
		}
		u.Label("replace", box.Inset(10, 0), 1, widget.TextSize, "{a:That file exists.}")
	case !asks && !e.Platform.Downloads():
		folder := typeset.Plain(filepath.Base(filepath.Dir(request.Path)))
		u.Label("export folder", box, 0, 12, "{m:Into the folder “"+folder+"”}")
	}
}

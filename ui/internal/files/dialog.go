package files

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/widget"
)

// Ask opens the dialog on the scene, with the format and folder last used.
func (e *Exporter) Ask() {
	f, s := &e.form, e.Session.Scene()
	format, folder := f.format(), filepath.Dir(f.path)
	if !slices.Contains(export.Formats(), format) {
		format = "png"
	}
	if f.suggest(s) {
		format, f.wanted = "svg", forMaking
	}
	if spare := e.folder(); folder == "." && spare != e.Platform.Resolve(".") {
		folder = spare
	}
	f.asked = s.View
	if f.asked == scene.Overview {
		f.asked = scene.Tiling
	}
	f.panes = map[string]canvas.Rect{}
	for _, id := range []string{pane.TreeID, pane.PanelID, pane.TilingID} {
		f.panes[id] = e.UI.Seen(id)
	}
	f.dpi = s.Value("dpi")
	f.rows, f.disc = s.Value("rows"), s.Value("disc")
	e.preview = preview{making: e.preview.making}
	f.transparent = s.Background == "none"
	f.replace, f.named = export.Request{}, false
	f.path = filepath.Join(folder, s.FileName()+"."+format)
	e.setFormat(format)
	e.formDialog = &widget.Dialog{Title: "Export", Width: 860, Height: tallForm, Place: e.placeForm}
	e.UI.Open(e.formDialog)
}

// suggest fills in the lengths at which a preset is meant to be made, if the scene is
// that one and no sheet has been typed, and reports whether it did.
func (f *form) suggest(s scene.Scene) bool {
	if f.sheet != "" && f.sheet == f.suggested {
		f.edge, f.sheet = "", "" // they were for the last scene
		f.cut, f.trim = false, false
	}
	for _, p := range scene.Presets() {
		made, _ := scene.Default().WithPreset(p.Name)
		if p.EdgeMM != 0 && f.sheet == "" && made.Title() == s.Title() && made.Span == s.Span {
			f.edge, f.sheet = fmt.Sprint(p.EdgeMM), fmt.Sprintf("%gx%g", p.Sheet[0], p.Sheet[1])
			f.cut, f.trim, f.suggested = true, true, f.sheet
			return true
		}
	}
	return false
}

// setFormat changes the extension, and the view and size to ones that suit it.
func (e *Exporter) setFormat(format string) {
	f, panel := &e.form, e.Session.Scene().Panel
	f.path = strings.TrimSuffix(f.path, filepath.Ext(f.path)) + "." + format
	f.chosen, f.view = format, f.asked
	switch {
	case export.IsFilm(format) && !f.view.Plays() && panel.Plays():
		f.view = panel
	case export.IsFilm(format) && !f.view.Plays():
		f.view = scene.Splice
	case format == "json", f.purpose() == forMaking && figure.TraitsOf(f.view).Pieces == figure.NoPieces:
		f.view = scene.Tiling
	}
	f.size = e.paneSize()
}

// paneSize returns a size in the shape that the form's view has on screen, so that
// the export shows the same.
func (e *Exporter) paneSize() string {
	id := string(e.form.view) // the tree and the tiling are their panes' ids
	if e.form.view == e.Session.Scene().Panel {
		id = pane.PanelID
	} else if slices.Contains(scene.Panels(), e.form.view) {
		id = ""
	}
	animated := export.IsFilm(e.form.format())
	size := export.DefaultSize(animated)
	if own := e.Session.Scene().Value("size"); own != "" && !animated && e.form.view == scene.Tiling {
		return own
	}
	if box := e.form.panes[id]; !animated && !box.Empty() {
		size = [2]int{int(2 * box.W), int(2 * box.H)}
	}
	return fmt.Sprintf("%dx%d", size[0], size[1])
}

func (e *Exporter) placeForm(box canvas.Rect) {
	u, f := e.UI, &e.form
	buttons := box.CutBottom(32)
	box.CutBottom(8)
	var side canvas.Rect
	if box.W >= leastForSide {
		side = box.CutRight(min(320, box.W-500))
		box.CutRight(18)
	} else {
		side = box.CutBottom(max(0, box.H-mostLines*lineHeight))
	}
	c := column{ui: u, Rect: box, height: math.Floor(min(lineHeight, box.H/mostLines))}
	e.choosePurpose(c.CutTop(c.height).Inset(0, 4), c.line("Format"))
	if f.uses().view {
		e.chooseView(c.line("View").Next(200))
	}
	f.placeFields(&c)
	c.Rect = c.CutBottom(c.height) // the file stays put, whatever the format
	row, before := c.line("File"), f.path
	if !e.Platform.HasDialog() && u.Button("browse", row.Last(70), widget.Face{Text: "Folder…"}, "Choose the folder") {
		e.browse()
	}
	c.field(pathField, row.Rect, &f.path, "", "The file to write; its extension gives the format")
	f.named = f.named || f.path != before
	e.placePreview(side)
	e.placeButtons(buttons, c.entered)
}

func (e *Exporter) chooseView(box canvas.Rect) {
	views := scene.Views()
	title, _ := figure.Describe(e.form.view)
	chosen := slices.Index(views, e.form.view)
	i := e.UI.ComboBox("export view", box, widget.Face{Text: title}, pane.ViewChoices(views), chosen, "What to draw")
	if i >= 0 {
		e.form.asked, e.form.view = views[i], views[i]
		e.form.size = e.paneSize()
	}
}

// exportTo starts the export to a file from the system's dialog, which has asked leave to replace it.
func (e *Exporter) exportTo(path string) {
	e.form.path, e.form.named = path, true
	request, err := e.request(e.form.file())
	if err != nil {
		e.complain(err)
		return
	}
	// That leave does not reach a name with an extension added, or numbered files.
	request.Force = request.Path == path && !request.Apart && (request.Frames == 0 || export.IsFilm(e.form.format()))
	e.start(request)
}

// browse lets the user choose the form's folder, or a file's name, from a list.
func (e *Exporter) browse() {
	u, f := e.UI, &e.form
	var files listing
	files.enter(e.Desk, filepath.Dir(e.Platform.Resolve(f.path)))
	if files.folder == "" {
		files.enter(e.Desk, e.Platform.Folder())
	}
	place := func(box canvas.Rect) {
		here := widget.Face{Text: "Use this folder", Primary: true}
		button := box.CutBottom(32)
		path := files.place(e.Desk, box)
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
	case (clicked || entered) && err != nil:
		e.complain(err)
	case (clicked || entered) && asks:
		e.choose(true, request.Path, e.exportTo, func() { e.form.named = true })
	case clicked || entered:
		e.start(request)
	}
	if err == nil && request != e.form.replace && !asks && !e.Platform.Downloads() {
		u.Label(
			"export folder",
			box,
			0,
			12,
			"{m:Into the folder “"+typeset.Plain(filepath.Base(filepath.Dir(request.Path)))+"”}",
		)
	}
	if err != nil || request != e.form.replace {
		return
	}
	// Replace has a place of its own, so that a double click on Export cannot reach it.
	box.CutRight(10)
	if u.Button("replace", box.CutRight(80), widget.Face{Text: "{a:Replace}"}, "Overwrite the file") {
		request.Force = true
		e.start(request)
	}
	u.Label("replace", box.Inset(10, 0), 1, widget.TextSize, "{a:That file exists.}")
}

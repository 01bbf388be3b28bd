package files

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"path/filepath"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/typeset"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Saver writes the document to a .krinkle file.
type Saver struct {
	Deps
	// saving is set while a file is being written. again is set if the user has asked for another save meanwhile.
	saving, again bool
}

// permission says which file a save may write over.
type permission int

const (
	newFileOnly permission = iota
	// ifUnchanged allows the document's own file, unless something else has changed it.
	ifUnchanged
	anyFile
)

var errChanged = errors.New("the file has changed")

// Save writes the document to its file, or asks for a name if it has none that may be written.
func (s *Saver) Save() {
	switch v := s.Session.Version(); {
	case s.saving:
		s.again = true
	case v.File().Savable:
		s.write(v, v.File().Name, ifUnchanged)
	case s.Platform.Downloads():
		s.write(v, baseName(v)+"."+sceneFormat, anyFile)
	default:
		s.SaveAs()
	}
}

// SaveAs asks for a name, and writes the document to that file.
func (s *Saver) SaveAs() {
	v := s.Session.Version()
	name, folder := baseName(v)+"."+sceneFormat, s.folder()
	if filepath.IsAbs(v.File().Name) {
		folder = filepath.Dir(v.File().Name)
	}
	chosen := func(path string, may permission) {
		if !hasSceneExtension(path) {
			path, may = path+"."+sceneFormat, newFileOnly // The added extension keeps a save from overwriting an export.
		}
		s.write(v, path, may)
	}
	under := s.UI.Dialog() // the export form, or none
	typed := func(path string) {
		s.UI.Open(under)
		chosen(path, newFileOnly)
	}
	list := func() { s.showFileList(fileList{title: "Save as", action: "Save", name: name, chosen: typed}, folder) }
	switch {
	case s.Platform.Downloads():
		s.askName(name, typed)
	case s.Platform.HasDialog():
		s.choose(true, filepath.Join(folder, name), func(path string) { chosen(path, anyFile) }, list)
	default:
		list()
	}
}

// askName asks for the name of a download, which has no folder to choose.
func (s *Saver) askName(name string, chosen func(string)) {
	u := s.UI
	place := func(box canvas.Rect) {
		row := widget.RowLayout{Rect: box.CutTop(32), Gap: 10}
		button := row.Last(100)
		u.TakesAnyScript(pathField)
		edit := u.TextInput(pathField, row.Rect, name, "", "The name of the file to download")
		name = edit.Text
		clicked := u.Button("choose file", button, widget.Face{Text: "Download", Primary: true}, "Download (Enter)")
		if clicked || edit.Submitted && edit.Focused {
			chosen(s.Platform.Resolve(name))
		}
	}
	u.Open(&widget.Dialog{Title: "Save as", Width: 480, Height: 104, Place: place, Focus: pathField})
}

func (s *Saver) write(v work.Version, path string, may permission) {
	s.saving = true
	onDisk := v.File().OnDisk
	r := export.Request{Scene: v.Document.Scene, Settings: v.Document.Export, Path: path, Force: may != newFileOnly}
	save := func(ctx context.Context) (platform.Saved, error) {
		if may == ifUnchanged {
			d, _, err := read(func() (io.ReadCloser, error) { return s.Platform.Open(path) })
			if d != onDisk && !errors.Is(err, fs.ErrNotExist) {
				return platform.Saved{}, errChanged
			}
		}
		job, err := export.Prepare(ctx, r)
		if err != nil {
			return platform.Saved{}, err
		}
		return s.Platform.Save(ctx, job)
	}
	s.Worker.Start(func() func() {
		saved, err := save(context.Background())
		return func() { s.finish(v, path, saved, err) }
	})
}

func (s *Saver) finish(v work.Version, path string, saved platform.Saved, err error) {
	again := s.again
	s.saving, s.again = false, false
	name := "“" + typeset.Plain(filepath.Base(path)) + "”"
	switch {
	case errors.Is(err, errChanged):
		s.askToReplace(v, path, "The file has changed",
			"Another window or program has changed "+name+" since you opened it. Replace it with your version?")
	case errors.Is(err, export.ErrExists):
		s.askToReplace(v, path, "That file exists", "There is already a file named "+name+". Replace it?")
	case err != nil:
		s.Complain(err)
	default:
		s.Session.Saved(v, path, !s.Platform.Downloads())
		s.report(saved, nil)
		if again {
			s.Save()
		}
	}
}

func (s *Saver) askToReplace(v work.Version, path, title, question string) {
	u := s.UI
	place := func(box canvas.Rect) {
		row := widget.RowLayout{Rect: box.CutBottom(32), Gap: 8}
		u.Paragraph("question", box, widget.TextSize, question)
		switch {
		case u.Button("save as", row.Last(100), widget.Face{Text: "Save as…", Primary: true}, "Save under another name"):
			u.CloseDialog()
			s.SaveAs()
		case u.Button("replace", row.Last(90), widget.Face{Text: "{a:Replace}"}, "Write over that file"):
			u.CloseDialog()
			s.write(v, path, anyFile)
		case u.Button("keep", row.Last(80), widget.Face{Text: "Cancel"}, "Save nothing (Esc)"):
			u.CloseDialog()
		}
	}
	u.Open(&widget.Dialog{Title: title, Width: 480, Height: 170, Place: place})
}

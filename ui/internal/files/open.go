package files

import (
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

const pathField = "path"

// Opener opens the scenes that files hold.
type Opener struct {
	Deps
	// Opened is called after each file that opens.
	Opened func()
}

// ShowDialog asks for a file to open: by the system's dialog, or else by a dialog that lists the folder.
func (o *Opener) ShowDialog() {
	if !o.Platform.HasDialog() {
		o.showOwnDialog()
		return
	}
	o.choose(false, filepath.Join(o.folder(), "scene.krinkle"), o.openPath, o.showOwnDialog)
}

func (o *Opener) openPath(path string) {
	o.Open(path, func() (io.ReadCloser, error) { return o.Platform.Open(path) })
}

func (o *Opener) showOwnDialog() {
	u := o.UI
	name, opening := "", true
	var files folderList
	files.enter(o.Deps, o.folder())
	place := func(box canvas.Rect) {
		row := widget.RowLayout{Rect: box.CutTop(32), Gap: 10}
		button := row.Last(80)
		if opening {
			opening = false
			u.Type(pathField, "")
		}
		const kinds = "a .krinkle file, or a PNG, SVG or JSON from Krinkle"
		edit := u.TextInput(pathField, row.Rect, name, kinds, "The file to open")
		name = edit.Text
		clicked := u.Button("open now", button, widget.Face{Text: "Open", Primary: true}, "Show the file's scene")
		if clicked || edit.Submitted && edit.Focused {
			path := strings.TrimSpace(name)
			if !filepath.IsAbs(path) && !strings.HasPrefix(path, "~/") {
				path = filepath.Join(files.folder, path)
			}
			o.openPath(o.Platform.Resolve(path))
		}
		footer := box.CutBottom(30)
		if path := files.place(o.Deps, box.Inset(0, 6)); path != "" {
			o.openPath(path)
		}
		recentBox, face := footer.CutRight(96), widget.Face{Text: "Recent"}
		if choices := o.recent(); choices != nil {
			if i := u.ComboBox("recent", recentBox, face, choices, -1, "Reopen a recent file"); i >= 0 {
				o.openPath(o.Session.Preferences.Recent[i])
			}
		}
		u.Label("drop", footer, 0, 12, "{m:Or drop the file on the window.}")
	}
	u.Open(&widget.Dialog{Title: "Open a scene", Width: 620, Height: 440, Place: place})
}

// recent returns the recent files as the entries of a list.
func (o *Opener) recent() (choices []widget.Choice) {
	for _, path := range o.Session.Preferences.Recent {
		name, folder := truncateLeft(filepath.Base(path), 36), truncateLeft(filepath.Dir(path), 24)
		choices = append(choices, widget.Choice{Label: typeset.Plain(name), Tooltip: typeset.Plain(folder)})
	}
	return choices
}

// PlaceButton places the button that asks for a file. If there are recent files, it first lists them.
func (o *Opener) PlaceButton(box canvas.Rect) {
	const tooltip = "Reopen a scene, a screenshot or an export (Ctrl+O)"
	face := widget.Face{Text: "Open", Flat: true}
	choices := append([]widget.Choice{{Label: "A file…", Tooltip: "Ctrl+O"}}, o.recent()...)
	chosen := -1
	if len(choices) > 1 {
		chosen = o.UI.Menu("open", box, face, choices, -1, tooltip)
	} else if o.UI.Button("open", box, face, tooltip) {
		chosen = 0
	}
	if chosen == 0 {
		o.ShowDialog()
	} else if chosen > 0 {
		o.openPath(o.Session.Preferences.Recent[chosen-1])
	}
}

// Open shows the scene of a file, or says why it cannot.
func (o *Opener) Open(name string, open func() (io.ReadCloser, error)) {
	o.Worker.start(func() func() {
		s, err := read(open)
		if err != nil {
			return func() { o.Complain(fmt.Errorf("%s: %w", name, err)) }
		}
		return func() {
			o.Session.Replace(s)
			o.UI.CloseDialog()
			o.Session.Notify("Opened " + name)
			o.Session.Preferences.NoteFile(name, true)
			o.Opened()
		}
	})
}

func read(open func() (io.ReadCloser, error)) (scene.Scene, error) {
	file, err := open()
	if err != nil {
		return scene.Scene{}, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return scene.Read(file)
}

// folderList shows the contents of a folder, where the system has no file dialog.
type folderList struct {
	folder string
	// names holds ".." and the folders, each with a slash at its end, and then the files that reopen.
	names []string
	first int // the index of the first name on the page
}

func (l *folderList) enter(d Deps, folder string) {
	entries, err := d.Platform.List(folder)
	if err != nil {
		d.Complain(err)
		return
	}
	folders, files := []string{"../"}, []string(nil)
	for _, e := range entries {
		switch name := e.Name(); {
		case strings.HasPrefix(name, "."):
		case e.IsDir() || e.Type() == fs.ModeSymlink && !reopens(name):
			folders = append(folders, name+"/")
		case reopens(name):
			files = append(files, name)
		}
	}
	*l = folderList{folder: folder, names: append(folders, files...)}
}

// place shows a page of the folder, and returns the full name of a file that was clicked.
func (l *folderList) place(d Deps, box canvas.Rect) (clicked string) {
	const entryHeight = 26
	u := d.UI
	head := widget.RowLayout{Rect: box.CutTop(entryHeight + 4), Gap: 2}
	columns := max(1, int(box.W/250))
	rows := max(1, int(box.H/entryHeight))
	page := columns * rows
	later := widget.Face{Text: "→", Flat: true, Disabled: l.first+page >= len(l.names)}
	earlier := widget.Face{Text: "←", Flat: true, Disabled: l.first == 0}
	wheel := 0.0
	if box.Contains(u.Event.Pointer) {
		wheel = u.Event.Wheel
	}
	if u.Button("later files", head.Last(widget.ButtonSize), later, "The next page") || wheel < 0 && !later.Disabled {
		l.first += page
	}
	if u.Button("earlier files", head.Last(widget.ButtonSize), earlier, "The page before") || wheel > 0 {
		l.first = max(0, l.first-page)
	}
	u.Label("folder", head.Rect, 0, 12, "{m:"+typeset.Plain(truncateLeft(l.folder, 70))+"}")
	for i, name := range l.names[l.first:min(len(l.names), l.first+page)] {
		isFolder, markup := strings.HasSuffix(name, "/"), typeset.Plain(truncateLeft(name, 40))
		if isFolder {
			markup = "{b:" + markup + "}"
		}
		cell := box.Cell(i%rows*columns+i/rows, columns, rows)
		if !u.Entry("file "+name, cell, markup, "Choose this") {
			continue
		}
		if isFolder {
			l.enter(d, filepath.Join(l.folder, name))
			return ""
		}
		clicked = filepath.Join(l.folder, name)
	}
	return clicked
}

// truncateLeft shortens a text to its last characters, after an ellipsis.
func truncateLeft(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return "…" + string(runes[len(runes)-length:])
	}
	return text
}

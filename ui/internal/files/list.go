package files

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

const pathField = "path"

// fileList is the dialog that lists a folder, where the system has no file dialog.
type fileList struct {
	Deps
	title, action string
	// name is the text of the field. If it starts empty, the dialog is for opening a file, and a click on a file chooses
	// that file at once.
	name string
	// chosen is given the full name of the file.
	chosen func(path string)

	folder string
	// names holds ".." and the folders, each with a slash at its end, and then the files that reopen.
	names  []string
	scroll widget.Scroll
	// marked is the name that the arrow keys have gone to, if any.
	marked string
}

// showFileList opens a file list on a folder, or on the platform's default if that cannot be read.
func (d Deps) showFileList(l fileList, folder string) {
	l.Deps = d
	if _, err := d.Platform.List(folder); err != nil {
		folder = d.Platform.Folder()
	}
	l.enter(folder)
	opens := l.name == ""
	place := func(box canvas.Rect) { l.place(box, opens) }
	d.UI.Open(&widget.Dialog{Title: l.title, Width: 620, Height: 440, Place: place, Focus: pathField})
}

func (l *fileList) enter(folder string) {
	entries, err := l.Platform.List(folder)
	if err != nil {
		l.Complain(err)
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
	l.folder, l.names = folder, append(folders, files...)
	l.scroll, l.marked = widget.Scroll{}, ""
}

// moveMark moves the mark by the up and down keys. The first press goes to the first name that begins with the text
// that was typed.
func (l *fileList) moveMark() {
	at := slices.Index(l.names, l.marked)
	begins := func(name string) bool { return strings.HasPrefix(strings.ToLower(name), strings.ToLower(l.name)) }
	switch {
	case l.UI.Take(widget.Stroke{Key: widget.Up}):
		at--
	case !l.UI.Take(widget.Stroke{Key: widget.Down}):
		return
	case at < 0:
		at = slices.IndexFunc(l.names, begins)
	default:
		at++
	}
	at = max(0, min(len(l.names)-1, at))
	l.marked = l.names[at]
	l.scroll.Reveal(at)
}

func (l *fileList) place(box canvas.Rect, opens bool) {
	u := l.UI
	row := widget.RowLayout{Rect: box.CutTop(32), Gap: 10}
	button := row.Last(u.Text().Width(l.action) + 44)
	var picked string
	if _, typing := u.Typing(); typing && len(l.names) > 0 {
		l.moveMark()
		if l.marked != "" && u.Take(widget.Stroke{Key: widget.Enter}) {
			picked = l.marked
		}
	}
	u.TakesAnyScript(pathField)
	edit := u.TextInput(pathField, row.Rect, l.name, "Type a name, or click one below", "The file's name or path")
	l.name = edit.Text
	if edit.Changed {
		l.marked = ""
	}
	clicked := u.Button("choose file", button, widget.Face{Text: l.action, Primary: true}, l.action+" (Enter)")
	if (clicked || edit.Submitted && edit.Focused) && strings.TrimSpace(l.name) != "" {
		l.submit(strings.TrimSpace(l.name))
	}
	if opens {
		const hint = "{m:Exported PNG, SVG and PDF files open too. You can also drop a file on the window.}"
		u.Label("drop", box.CutBottom(24), 0, 12, hint)
	}
	u.Label("folder", box.CutTop(32).Inset(6, 0), 0, 12, "{m:In "+typeset.Plain(truncateLeft(l.folder, 70))+"}")

	const entryHeight = 26
	l.scroll.Rows(u, "files", box, len(l.names), entryHeight, func(i int, cell canvas.Rect) {
		markup := typeset.Plain(truncateLeft(l.names[i], 70))
		if strings.HasSuffix(l.names[i], "/") {
			markup = "{b:" + markup + "}"
		}
		if l.names[i] == l.marked {
			u.Fill("marked file", cell, canvas.Fade(u.Theme.Left, 0.15))
		}
		if u.Entry("file "+l.names[i], cell, markup, "") {
			picked = l.names[i]
		}
	})
	switch {
	case picked == "":
	case opens || strings.HasSuffix(picked, "/"):
		l.submit(picked)
	case picked == l.marked:
		l.submit(picked)
	default:
		l.name = picked
	}
}

// submit enters a folder, or chooses a file, by a name that may be relative to the folder that shows.
func (l *fileList) submit(name string) {
	path := name
	if !filepath.IsAbs(path) && !strings.HasPrefix(path, "~/") {
		path = filepath.Join(l.folder, path)
	}
	path = l.Platform.Resolve(path)
	if _, err := l.Platform.List(path); err == nil || strings.HasSuffix(name, "/") {
		l.enter(path)
		return
	}
	l.chosen(path)
}

// truncateLeft shortens a text to its last characters, after an ellipsis.
func truncateLeft(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return "…" + string(runes[len(runes)-length:])
	}
	return text
}

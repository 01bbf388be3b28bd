package files

import (
	"io/fs"
	"path/filepath"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

// listing is a folder as the window shows it, where the system has no file dialog.
type listing struct {
	folder string
	// names holds ".." and the folders, each with a slash at its end, and then the files that reopen.
	names []string
	first int // in sight
}

func (l *listing) enter(d Desk, folder string) {
	entries, err := d.Platform.List(folder)
	if err != nil {
		d.complain(err)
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
	*l = listing{folder: folder, names: append(folders, files...)}
}

// place shows a page of the folder, and returns the full name of a file that was clicked.
func (l *listing) place(d Desk, box canvas.Rect) (clicked string) {
	const rowHeight = 26
	u := d.UI
	head := widget.RowLayout{Rect: box.CutTop(rowHeight + 4), Gap: 2}
	columns := max(1, int(box.W/250))
	rows := max(1, int(box.H/rowHeight))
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
	u.Label("folder", head.Rect, 0, 12, "{m:"+typeset.Plain(tail(l.folder, 70))+"}")
	for i, name := range l.names[l.first:min(len(l.names), l.first+page)] {
		isFolder, markup := strings.HasSuffix(name, "/"), typeset.Plain(tail(name, 40))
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

// tail returns the last characters of a text.
func tail(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return "…" + string(runes[len(runes)-most:])
	}
	return text
}

package files

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

const pathField = "path"

// Opener shows the scenes of files.
type Opener struct {
	Desk
	// Opened is called after each file that opens.
	Opened func()
}

// Ask asks for a file: by the system's dialog, or else by one that lists the folder.
func (o *Opener) Ask() {
	if !o.Platform.HasDialog() {
		o.askHere()
		return
	}
	o.choose(false, filepath.Join(o.folder(), "scene.krinkle"), o.openPath, o.askHere)
}

func (o *Opener) openPath(path string) {
	o.Open(path, func() (io.ReadCloser, error) { return o.Platform.Open(path) })
}

func (o *Opener) askHere() {
	u := o.UI
	name, opening := "", true
	var files listing
	files.enter(o.Desk, o.folder())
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
			o.openPath(o.resolveIn(files.folder, name))
		}
		footer := box.CutBottom(30)
		if path := files.place(o.Desk, box.Inset(0, 6)); path != "" {
			o.openPath(path)
		}
		o.placeRecent(footer.CutRight(96))
		u.Label("drop", footer, 0, 12, "{m:Or drop the file on the window.}")
	}
	u.Open(&widget.Dialog{Title: "Open a scene", Width: 620, Height: 440, Place: place})
}

// resolveIn returns the full name of a file that was typed while a folder was shown.
func (d Desk) resolveIn(folder, typed string) string {
	if typed = strings.TrimSpace(typed); !filepath.IsAbs(typed) && !strings.HasPrefix(typed, "~/") {
		typed = filepath.Join(folder, typed)
	}
	return d.Platform.Resolve(typed)
}

// recent returns the recent files as the entries of a list.
func (o *Opener) recent() (choices []widget.Choice) {
	for _, path := range o.Preferences.Recent {
		name, folder := tail(filepath.Base(path), 36), tail(filepath.Dir(path), 24)
		choices = append(choices, widget.Choice{Label: typeset.Plain(name), Tooltip: typeset.Plain(folder)})
	}
	return choices
}

// placeRecent sets the list of recent files, if there are any.
func (o *Opener) placeRecent(box canvas.Rect) {
	choices := o.recent()
	if choices == nil {
		return
	}
	if i := o.UI.ComboBox("recent", box, widget.Face{Text: "Recent"}, choices, -1, "Reopen a recent file"); i >= 0 {
		o.openPath(o.Preferences.Recent[i])
	}
}

// PlaceButton sets the button that asks for a file. If there are recent ones, it first lists them.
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
		o.Ask()
	} else if chosen > 0 {
		o.openPath(o.Preferences.Recent[chosen-1])
	}
}

// Open shows the scene of a file, or says why it cannot.
func (o *Opener) Open(name string, open func() (io.ReadCloser, error)) {
	o.Worker.start(func() func() {
		s, err := read(open)
		if err != nil {
			return func() { o.complain(fmt.Errorf("%s: %w", name, err)) }
		}
		return func() {
			o.Session.Replace(s)
			o.UI.CloseDialog()
			o.Session.Tell("Opened " + name)
			o.Preferences.Used(name, true)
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

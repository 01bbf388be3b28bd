package files

import (
	"fmt"
	"io"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

const pathField = "path"

// Opener shows the scenes of files.
type Opener struct {
	Desk
	// Opened is called after each file that opens.
	Opened func()
}

// Ask opens a dialog that asks for a file's name.
func (o *Opener) Ask() {
	u := o.UI
	name, opening := "", true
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
		u.Label("drop", box, 0, 12, "{m:Or drop the file on the window.}")
		clicked := u.Button("open now", button, widget.Face{Text: "Open", Primary: true}, "Show the file's scene")
		if clicked || edit.Submitted && edit.Focused {
			path := o.Platform.Resolve(name)
			o.Open(name, func() (io.ReadCloser, error) { return o.Platform.Open(path) })
		}
	}
	u.Open(&widget.Dialog{Title: "Open a scene", Width: 560, Height: 132, Place: place})
}

// Open shows the scene of a file, or says why it cannot.
func (o *Opener) Open(name string, open func() (io.ReadCloser, error)) {
	o.Worker.start(func() func() {
		s, err := read(open)
		if err != nil {
			return func() { o.complain(fmt.Errorf("%s: %w", name, err)) }
		}
		return func() {
			o.Session.Jump(s)
			o.UI.CloseDialog()
			o.Session.Tell("Opened " + name)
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

package files

import (
	"context"
	"fmt"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
)

// Clipboard copies and pastes in the background.
type Clipboard struct {
	Deps
	pasted []widget.Event
}

// Copy puts text on the clipboard, and then calls done with any error.
func (c *Clipboard) Copy(text string, done func(error)) {
	c.Worker.Start(func() func() {
		err := c.Platform.Copy(platform.Clip{Text: text})
		return func() { done(err) }
	})
}

// CopyPicture puts the view that a pane shows on the clipboard, as a PNG that carries its scene.
func (c *Clipboard) CopyPicture(view scene.View, pane canvas.Rect) {
	shown := c.Session.Scene()
	link := c.Platform.Link(shown)
	shown.View = view
	c.Worker.Start(func() func() {
		file, err := pngOf(shown, pane)
		if err == nil {
			err = c.Platform.Copy(platform.Clip{Text: link, PNG: file})
		}
		if err != nil {
			return func() { c.Complain(fmt.Errorf("cannot copy the picture: %w", err)) }
		}
		return func() { c.Session.Notify("Copied the picture") }
	})
}

// pngOf returns the file of a scene's picture, in the shape of a pane.
func pngOf(s scene.Scene, pane canvas.Rect) (string, error) {
	var file strings.Builder
	request := export.Request{Scene: s, Format: "png", To: &file}
	command := export.Command{Start: request, Flags: map[string]string{"size": sizeOfPane(pane)}}
	job, err := command.Prepare(context.Background())
	if err == nil {
		err = job.Run(context.Background(), func(float64) {})
	}
	return file.String(), err
}

// Paste asks for what is on the clipboard, which arrives among [Clipboard.Events].
func (c *Clipboard) Paste() {
	c.Worker.Start(func() func() {
		clip, err := c.Platform.Paste()
		return func() {
			c.Complain(err)
			if clip != (platform.Clip{}) {
				c.pasted = append(c.pasted, widget.Event{Pasted: clip.Text, PastedPNG: clip.PNG})
			}
		}
	})
}

// Events returns the pastes that have arrived since the last call.
func (c *Clipboard) Events() (events []widget.Event) {
	events, c.pasted = c.pasted, nil
	return events
}

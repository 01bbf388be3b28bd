package files

import "krinkle/ui/internal/widget"

// Clipboard copies and pastes, beside the window.
type Clipboard struct {
	Desk
	pasted []widget.Event
}

// Copy puts text on the clipboard, and then calls done with any error.
func (c *Clipboard) Copy(text string, done func(error)) {
	c.Worker.start(func() func() {
		err := c.Platform.Copy(text)
		return func() { done(err) }
	})
}

// Complain shows an error, if there is one.
func (c *Clipboard) Complain(err error) {
	if err != nil {
		c.complain(err)
	}
}

// Paste asks for the clipboard's text, which arrives among [Clipboard.Events].
func (c *Clipboard) Paste() {
	c.Worker.start(func() func() {
		text, err := c.Platform.Paste()
		return func() {
			c.Complain(err)
			if text != "" {
				c.pasted = append(c.pasted, widget.Event{Pasted: text})
			}
		}
	})
}

// Events returns those that have arrived since the last call.
func (c *Clipboard) Events() (events []widget.Event) {
	events, c.pasted = c.pasted, nil
	return events
}

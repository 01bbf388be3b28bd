//go:build !js

package platform

import (
	"errors"
	"fmt"
	"time"

	"github.com/atotto/clipboard"
)

// clipboardWait is how long the program that holds the clipboard may take to answer.
const clipboardWait = 3 * time.Second

func (d *Desktop) Copy(text string) error {
	_, err := withClipboard(func() (string, error) { return "", clipboard.WriteAll(text) })
	return err
}

func (d *Desktop) Paste() (string, error) { return withClipboard(clipboard.ReadAll) }

// withClipboard makes one use of the clipboard. On Linux that runs a tool, which gets
// the text as its input, and never as an argument.
func withClipboard(use func() (string, error)) (string, error) {
	if clipboard.Unsupported {
		return "", errors.New("there is no clipboard tool: install xclip, xsel or wl-clipboard")
	}
	type answer struct {
		text string
		err  error
	}
	answers := make(chan answer, 1)
	go func() {
		text, err := use()
		answers <- answer{text, err}
	}()
	select {
	case a := <-answers:
		if a.err != nil {
			return "", fmt.Errorf("the clipboard holds no text, or cannot be reached (%w)", a.err)
		}
		return a.text, nil
	case <-time.After(clipboardWait):
		return "", errors.New("the clipboard does not answer: try again")
	}
}

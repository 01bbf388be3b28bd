//go:build !js

package platform

import (
	"context"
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

// withClipboard reads or writes the clipboard, with a time limit. On Linux that runs a tool, which gets
// the text as its input, and never as an argument.
func withClipboard(use func() (string, error)) (string, error) {
	if clipboard.Unsupported {
		return "", errors.New("there is no clipboard tool: install xclip, xsel or wl-clipboard")
	}
	ctx, cancel := context.WithTimeout(context.Background(), clipboardWait)
	defer cancel()
	text, err := callUntil(ctx, use)
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return "", errors.New("the clipboard does not answer: try again")
	case err != nil:
		return "", fmt.Errorf("the clipboard holds no text, or cannot be reached (%w)", err)
	}
	return text, nil
}

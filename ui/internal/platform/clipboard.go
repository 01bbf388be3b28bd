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

// Copy puts the picture on the clipboard if there is one, or else the text. On Linux it runs a tool, and passes the
// data on standard input, never as an argument.
func (*Desktop) Copy(c Clip) error {
	_, err := withClipboard(func(ctx context.Context) (string, error) {
		if c.PNG != "" {
			return "", copyPNG(ctx, c.PNG)
		}
		return "", clipboard.WriteAll(c.Text)
	})
	return err
}

func (*Desktop) Paste() (Clip, error) {
	picture, err := withClipboard(pastePNG)
	if errors.Is(err, errNoAnswer) {
		return Clip{}, err
	}
	text, err := withClipboard(func(context.Context) (string, error) { return clipboard.ReadAll() })
	c := NewClip(text, picture)
	if c.PNG != "" {
		return c, nil
	}
	if err == nil && text != "" && c.Text == "" {
		err = errors.New("the clipboard holds neither text nor a PNG picture")
	}
	return c, err
}

var errNoAnswer = errors.New("the clipboard is not responding: try again")

// withClipboard reads or writes the clipboard, with a time limit.
func withClipboard(use func(context.Context) (string, error)) (string, error) {
	if clipboard.Unsupported {
		return "", errors.New("there is no clipboard tool: install xclip or wl-clipboard")
	}
	ctx, cancel := context.WithTimeout(context.Background(), clipboardWait)
	defer cancel()
	content, err := callUntil(ctx, func() (string, error) { return use(ctx) })
	switch {
	case err != nil && ctx.Err() != nil:
		return "", errNoAnswer
	case err != nil:
		return "", fmt.Errorf("the clipboard is empty, or cannot be reached (%w)", err)
	}
	return content, nil
}

package platform

import (
	"context"
	"os"
	"path/filepath"
)

// These scripts pass a picture through a file. That preserves every byte of the PNG, including the scene in it.
const (
	copyScript  = `set the clipboard to (read (POSIX file (item 1 of argv)) as «class PNGf»)`
	pasteScript = `set png to the clipboard as «class PNGf»
set target to open for access (POSIX file (item 1 of argv)) with write permission
write png to target
close access target`
)

// throughFile runs a script on a temporary file with some content, and returns the content afterwards.
func throughFile(ctx context.Context, script, content string) (string, error) {
	folder, err := os.MkdirTemp("", "krinkle-")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	path := filepath.Join(folder, "picture.png")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		return "", err
	}
	if _, err := runScript(ctx, script, path); err != nil {
		return "", err
	}
	after, err := os.ReadFile(path)
	return string(after), err
}

func copyPNG(ctx context.Context, file string) error {
	_, err := throughFile(ctx, copyScript, file)
	return err
}

func pastePNG(ctx context.Context) (string, error) { return throughFile(ctx, pasteScript, "") }

//go:build !js && !darwin && !windows

package platform

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"strings"
)

// pictureTool returns the command that copies or pastes a PNG: Wayland's if it can be used, and else X's.
func pictureTool(ctx context.Context, wayland, direction string) (*exec.Cmd, error) {
	if _, err := exec.LookPath(wayland); err == nil && os.Getenv("WAYLAND_DISPLAY") != "" {
		return exec.CommandContext(ctx, wayland, "--type", "image/png"), nil
	}
	if _, err := exec.LookPath("xclip"); err != nil {
		return nil, errors.New("the clipboard needs xclip or wl-clipboard for pictures: install one of them")
	}
	return exec.CommandContext(ctx, "xclip", direction, "-selection", "clipboard", "-target", "image/png"), nil
}

func copyPNG(ctx context.Context, file string) error {
	tool, err := pictureTool(ctx, "wl-copy", "-in")
	if err != nil {
		return err
	}
	tool.Stdin = strings.NewReader(file)
	return tool.Run()
}

func pastePNG(ctx context.Context) (string, error) {
	tool, err := pictureTool(ctx, "wl-paste", "-out")
	if err != nil {
		return "", err
	}
	file, err := tool.Output()
	return string(file), err
}

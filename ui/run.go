//go:build !js

package ui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/adrg/xdg"

	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/window"
)

// Options is how the window starts, besides its scene.
type Options struct {
	NoMotion, Present bool
	// Out receives text that the user may want to copy.
	Out io.Writer
	// Complaint, if set, is an error to show as the window opens.
	Complaint error
}

const withoutWindow = "write a picture with `krinkle export -o tiling.png` instead"

// ErrShaders is wrapped by the error of a window that the graphics driver ended just
// after it opened. A new process with KRINKLE_RENDERER=cpu does not use the shaders.
var ErrShaders = errors.New("the graphics driver rejected the shaders")

func configFolder() string { return filepath.Join(xdg.ConfigHome, "krinkle") }

// Start returns the scene on which the window opens, in the user's theme and palette.
func Start() scene.Scene { return startScene(&platform.Desktop{Config: configFolder()}) }

// Alert shows an error by the system's own means, for a user who has no terminal.
func Alert(err error) error { return platform.Alert(err.Error()) }

// Run shows a valid scene until the window is closed or ctx ends. It must be
// called from the main goroutine, once.
func Run(ctx context.Context, s scene.Scene, o Options) error {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display to open a window on: " + withoutWindow)
	}
	spare := []string{xdg.UserDirs.Pictures, xdg.Home}
	desktop := &platform.Desktop{Spare: spare, Terminal: o.Out, Config: configFolder()}
	go desktop.FindDialog(ctx)
	a := app.New(s, app.Options{Platform: desktop, Still: o.NoMotion, Present: o.Present, Seed: rand.Uint64()})
	defer a.Close()
	if o.Complaint != nil {
		a.Complain(o.Complaint)
	}
	game := window.New(ctx, a)
	desktop.Window = game.X11Window
	err := game.Run()
	if err == nil {
		return nil
	}
	cause, _, _ := strings.Cut(err.Error(), "\n")
	if game.ShadersFailed() {
		return fmt.Errorf("%w (%.200s)", ErrShaders, cause)
	}
	return fmt.Errorf("cannot open a window on this display (%s): %s", cause, withoutWindow)
}

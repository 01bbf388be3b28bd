//go:build !js

package ui

import (
	"cmp"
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
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/window"
	"krinkle/ui/internal/work"
)

// Options is how the window starts, besides its scene.
type Options struct {
	NoMotion, Present bool
	// KeepTheme shows the scene's own theme. Otherwise the window follows the system's, until the user chooses one.
	KeepTheme bool
	// KeepDeal arranges the colours as the scene says. Otherwise the arrangement becomes automatic if colours in order
	// would give two neighbouring arms one colour.
	KeepDeal bool
	// Out receives text that the user may want to copy.
	Out io.Writer
	// Complaint, if set, is an error to show as the window opens.
	Complaint error
	// File is the file that the scene came from, if any, and Preset is the name of the preset that it came from.
	File   File
	Preset string
}

// File is a file that has been read with [scene.ReadDocument]. Standard input has a format, but no name.
type File struct {
	Name, Format string
	Document     scene.Document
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

// firstVersion returns the document that the window opens on, and an error if some of its settings are left out.
func (o Options) firstVersion(s scene.Scene) (work.Version, error) {
	if o.File.Format == "" {
		preset, _ := scene.PresetNamed(o.Preset)
		return work.Example(scene.Document{Scene: s, Export: files.PresetSettings(preset)}), nil
	}
	path, err := filepath.Abs(o.File.Name)
	if err != nil || o.File.Name == "" {
		path = o.File.Name
	}
	return files.FromFile(o.File.Document, path, o.File.Format, s)
}

// Run shows a valid scene until the window is closed or ctx ends. It must be
// called from the main goroutine, once.
func Run(ctx context.Context, s scene.Scene, o Options) error {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display to open a window on: " + withoutWindow)
	}
	spare := []string{xdg.UserDirs.Pictures, xdg.Home}
	desktop := &platform.Desktop{Spare: spare, Terminal: o.Out, Config: configFolder()}
	go desktop.FindDialog(ctx)
	first, errSettings := o.firstVersion(s)
	options := app.Options{Platform: desktop, Still: o.NoMotion, Present: o.Present, Seed: rand.Uint64()}
	options.Mac, options.PreferredDeal = runtime.GOOS == "darwin", !o.KeepDeal
	if !o.KeepTheme {
		options.PrefersDark = platform.PrefersDark
	}
	a := app.New(first, options)
	defer a.Close()
	if err := cmp.Or(o.Complaint, errSettings); err != nil {
		a.Complain(err)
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

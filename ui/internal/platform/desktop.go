//go:build !js

package platform

import (
	"krinkle/render/slow"

	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"krinkle/render/export"
	"krinkle/render/scene"
)

// Desktop is Linux, macOS or Windows.
type Desktop struct {
	// Working is the working folder, or empty for the process's own.
	Working string
	// Spare folders are tried in turn if Working cannot be written.
	Spare []string
	// Terminal receives what is printed.
	Terminal io.Writer
	// Config is the folder of the preferences and of recent work, or empty to keep none.
	Config string
	// Window, if set, returns the window's number on an X server, or 0.
	Window func() uint32

	dialogFound atomic.Bool
	planner     export.Planner
}

// Folder returns the first folder that can be written, or else the working folder.
func (d *Desktop) Folder() string {
	for _, folder := range append([]string{d.Resolve(".")}, d.Spare...) {
		probe, err := os.CreateTemp(cmp.Or(folder, "."), ".krinkle-*.tmp")
		if err == nil {
			_ = probe.Close()
			_ = os.Remove(probe.Name())
			return folder
		}
	}
	return d.Resolve(".")
}

// Resolve returns an absolute path, so that messages name the folder.
func (d *Desktop) Resolve(typed string) string {
	path := strings.TrimSpace(typed)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(d.Working, path)
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

func (d *Desktop) Open(name string) (io.ReadCloser, error) {
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, missingFile{}
	}
	return file, err
}

// missingFile is [fs.ErrNotExist] in words for the user.
type missingFile struct{}

func (missingFile) Error() string { return "there is no such file, so check its name" }
func (missingFile) Unwrap() error { return fs.ErrNotExist }

func (d *Desktop) Preview(ctx context.Context, r export.Request, side int) (export.Preview, error) {
	return d.planner.Preview(ctx, r, side, side)
}

func (d *Desktop) Export(ctx context.Context, r export.Request, progress func(Progress)) (Saved, error) {
	job, err := d.planner.Prepare(ctx, r)
	if err == nil {
		err = job.Run(ctx, reporter(job, progress))
	}
	if err != nil {
		return Saved{}, err
	}
	return savedBy(job), nil
}

func (d *Desktop) Save(ctx context.Context, job *export.Job) (Saved, error) {
	return savedBy(job), job.Run(ctx, func(float64) {})
}

// Print ignores a failure, since the window shows the line too.
func (d *Desktop) Print(line string) {
	if d.Terminal != nil {
		_, _ = fmt.Fprintln(d.Terminal, line)
	}
}

// List returns a folder's entries as a file manager orders them: case and accents do not count, and 9 comes before 10.
func (*Desktop) List(folder string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(folder)
	order := collate.New(language.Und, collate.Loose, collate.Numeric)
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return order.CompareString(a.Name(), b.Name()) })
	return entries, err
}

func (*Desktop) Downloads() bool { return false }

func (*Desktop) Link(scene.Scene) string { return "" }

func (*Desktop) Show(scene.Scene, string, bool) {}

// FindDialog looks for the system's file dialog, which may take a moment. Until then HasDialog is false.
func (d *Desktop) FindDialog(ctx context.Context) { d.dialogFound.Store(hasDialog(ctx)) }

func (d *Desktop) HasDialog() bool { return d.dialogFound.Load() }

// dialogRequest says what a file dialog is for.
type dialogRequest struct {
	save  bool
	start string
	// parent is the X window that the dialog stays above, or 0.
	parent uint32
}

func (r dialogRequest) title() string {
	switch {
	case !r.save:
		return "Open"
	case filepath.Ext(r.start) == ".krinkle":
		return "Save"
	}
	return "Export"
}

// filter returns the name and the extensions of the files to show.
func (r dialogRequest) filter() (name string, extensions []string) {
	if !r.save {
		sceneless := func(name string) bool { return !export.FormatNamed(name).Reopens }
		return "Krinkle scenes and exports", slices.DeleteFunc(export.Formats(), sceneless)
	}
	extension := strings.TrimPrefix(filepath.Ext(r.start), ".")
	return strings.ToUpper(extension) + " files", []string{extension}
}

func (d *Desktop) Choose(ctx context.Context, save bool, start string) (string, error) {
	r := dialogRequest{save: save, start: start}
	if d.Window != nil {
		r.parent = d.Window()
	}
	return choose(ctx, r)
}

// callUntil is [slow.UnlessCancelled] for a call that returns a text.
func callUntil(ctx context.Context, call func() (string, error)) (string, error) {
	var text string
	err := slow.UnlessCancelled(ctx, func() (err error) {
		text, err = call()
		return err
	})
	if err != nil {
		return "", err // The call may still be running, so its text cannot be read.
	}
	return text, nil
}

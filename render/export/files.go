package export

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/writer"
	"krinkle/render/safefile"
	"krinkle/render/scene"
)

// ErrExists is wrapped by the error for a file that would be overwritten.
var ErrExists = error(advice.New("exists", advice.Say("use another name"), advice.Set("force")))

// setPaths gives a planned job the files of a request, and checks that they can be written.
func (j *Job) setPaths(r Request) error {
	j.Paths, j.request.Force = []string{r.Path}, r.Force
	if j.numbered > 0 {
		j.Paths = nil
		for i := range j.numbered {
			j.Paths = append(j.Paths, numberedPath(r.Path, i))
		}
	}
	if j.request.hasMap() {
		j.Paths = append(j.Paths, withSuffix(r.Path, "-map"))
	}
	if r.To != nil {
		return nil
	}
	if j.numbered > 0 || j.request.makesPieces() {
		j.warnOfStaleFiles(r.Path)
	}
	return j.checkPaths()
}

// fileCount returns how many files the job writes.
func (j *Job) fileCount() int {
	if j.request.hasMap() {
		return max(1, j.numbered) + 1
	}
	return max(1, j.numbered)
}

func numberedPath(path string, index int) string {
	return withSuffix(path, fmt.Sprintf("-%04d", index+1))
}

// withSuffix returns a path with a suffix before its extension.
func withSuffix(path, suffix string) string {
	extension := filepath.Ext(path)
	return strings.TrimSuffix(path, extension) + suffix + extension
}

// warnOfStaleFiles names the files of an earlier run that could be taken for part of this one: later frames, which
// a video encoder would take along, and sheets or a map that no longer match.
func (j *Job) warnOfStaleFiles(path string) {
	exists := func(name string) bool {
		_, err := os.Lstat(name)
		return err == nil
	}
	if old := withSuffix(path, "-map"); j.request.makesPieces() && !j.request.hasMap() && exists(old) {
		cause := fmt.Sprintf("%s is the map of an earlier run, and may not match these pieces", filepath.Base(old))
		j.warn(advice.New(cause, advice.Say("remove it")))
	}
	var stale []string
	if j.request.Apart && j.numbered > 0 && exists(path) {
		stale = append(stale, filepath.Base(path))
	}
	for i := j.numbered; i < maxFrames && (j.numbered > 0 || j.request.Apart); i++ {
		if name := numberedPath(path, i); exists(name) {
			stale = append(stale, filepath.Base(name))
		}
	}
	if len(stale) == 0 {
		return
	}
	names := strings.Join(stale, ", ")
	if len(stale) > 8 {
		names = stale[0] + " to " + stale[len(stale)-1]
	}
	noun := "sheet"
	if j.request.route == animation {
		noun = "frame"
	}
	j.warn(advice.New("an earlier run left " + count(len(stale), noun) + " more, not part of this one: " + names))
}

func (j *Job) checkPaths() error {
	for _, path := range j.Paths {
		if _, err := os.Lstat(path); err == nil && !j.request.Force && !isSpecial(path) {
			return fmt.Errorf("%q %w", path, ErrExists)
		}
		file, err := safefile.Target(path)
		if err != nil {
			return err
		}
		folder, err := os.Stat(filepath.Dir(file))
		if errors.Is(err, fs.ErrNotExist) || err == nil && !folder.IsDir() {
			return fmt.Errorf("the folder %q does not exist: make it, or use another", filepath.Dir(file))
		}
		if isSpecial(path) {
			return fmt.Errorf("%q is not a plain file: use another name", path)
		}
	}
	return nil
}

// isSpecial reports whether a path is a folder, a device or anything else but a regular file.
func isSpecial(path string) bool {
	old, err := os.Stat(path)
	return err == nil && !old.Mode().IsRegular()
}

func (j *Job) writeFiles(t writer.Task) error {
	batch := safefile.Batch{Replace: j.request.Force}
	defer batch.Discard()
	for i, path := range j.Paths {
		err := batch.Add(path, func(w io.Writer) error { return j.writeFile(t, i, w) })
		if err := cmp.Or(t.Err(), err); err != nil {
			return err
		}
	}
	err := batch.Commit()
	if taken, ok := errors.AsType[*fs.PathError](err); ok && errors.Is(taken, fs.ErrExist) {
		return fmt.Errorf("%q %w", taken.Path, ErrExists)
	}
	return err
}

// freeName returns the first of name.ext, name-2.ext, name-3.ext and so on that no file has.
func freeName(path string) string {
	free := path
	for i := 2; ; i++ {
		if _, err := os.Lstat(free); err != nil {
			return free
		}
		free = withSuffix(path, fmt.Sprintf("-%d", i))
	}
}

// Screenshot is [ScreenshotOf] for a scene with no export settings.
func Screenshot(s scene.Scene, folder string, width, height int, draw func(canvas.Canvas)) *Job {
	return ScreenshotOf(scene.Document{Scene: s}, folder, width, height, draw)
}

// ScreenshotOf returns the job that saves a drawing of the window, measured in
// pixels, as a PNG that carries its document. It never overwrites.
func ScreenshotOf(d scene.Document, folder string, width, height int, draw func(canvas.Canvas)) *Job {
	page := canvas.Page{W: float64(width), H: float64(height), Scene: d.File(), Draw: draw}
	return &Job{
		Paths:   []string{freeName(filepath.Join(folder, d.Scene.FileName()+".png"))},
		Summary: fmt.Sprintf("%d × %d pixels", width, height),
		write: func(t writer.Task, _ int, w io.Writer) error {
			return pngfile.Write(w, writer.Page{Task: t, Page: page, Opaque: true})
		},
	}
}

package export

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/scene"
)

// ErrExists is wrapped by the error for a file that would be overwritten.
var ErrExists = errors.New("exists: use another name, or --force to replace it")

func (j *Job) checkPaths() error {
	for _, path := range j.Paths {
		if folder, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) || err == nil && !folder.IsDir() {
			return fmt.Errorf("the folder %q does not exist: make it, or use another", filepath.Dir(path))
		}
		if old, err := os.Stat(path); err == nil && !old.Mode().IsRegular() {
			return fmt.Errorf("%q is not a plain file: use another name", path)
		}
		if _, err := os.Lstat(path); err == nil && !j.force {
			return fmt.Errorf("%q %w", path, ErrExists)
		}
	}
	return nil
}

// Run writes every file under a temporary name, and renames them once all are
// whole. If it fails or is cancelled before that, old files stay as they were.
// It calls progress with the fraction done, from one goroutine.
func (j *Job) Run(ctx context.Context, progress func(float64)) error {
	var temporary []string
	defer func() {
		for _, name := range temporary {
			_ = os.Remove(name) // gone already, if all went well
		}
	}()
	for i, path := range j.Paths {
		name := filepath.Join(filepath.Dir(target(path)), ".krinkle-"+rand.Text()[:10]+".tmp")
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return cannotWrite(path, err)
		}
		temporary = append(temporary, name)
		t := &task{ctx, func(done float64) { progress((float64(i) + done) / float64(len(j.Paths))) }}
		if err = j.write(t, i, cancellable{ctx, file}); err == nil {
			err = file.Sync()
		}
		if closing := file.Close(); ctx.Err() != nil {
			return ctx.Err()
		} else if err = errors.Join(err, closing); err != nil {
			return cannotWrite(path, err)
		}
	}
	for i, path := range j.Paths {
		if err := j.publish(temporary[i], path); err != nil {
			return err
		}
	}
	progress(1)
	return nil
}

// target follows a symbolic link, so that replacing a file keeps the link.
func target(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (j *Job) publish(temporary, path string) error {
	if !j.force {
		// A link fails if the name was taken meanwhile, where a rename would not.
		if os.Link(temporary, path) == nil {
			return nil
		} else if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%q %w", path, ErrExists)
		}
	}
	if old, err := os.Stat(path); err == nil {
		_ = os.Chmod(temporary, old.Mode().Perm()) // not every file system has modes
	}
	if err := os.Rename(temporary, target(path)); err != nil {
		return cannotWrite(path, err)
	}
	return nil
}

// cannotWrite names the file that was asked for, and not the temporary one.
func cannotWrite(path string, err error) error {
	var onPath *fs.PathError
	var onLink *os.LinkError
	if errors.As(err, &onPath) {
		err = onPath.Err
	} else if errors.As(err, &onLink) {
		err = onLink.Err
	}
	return fmt.Errorf("cannot write %q: %w", path, err)
}

type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}

// freeName returns the path if nothing has it, and else the first free one of
// name-2.ext, name-3.ext and so on.
func freeName(path string) string {
	extension, free := filepath.Ext(path), path
	for i := 2; ; i++ {
		if _, err := os.Lstat(free); err != nil {
			return free
		}
		free = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), i, extension)
	}
}

// Screenshot returns the job that saves a drawing of the window, measured in
// pixels, as a PNG that carries its scene. It never overwrites.
func Screenshot(s scene.Scene, folder string, width, height int, draw func(canvas.Canvas)) *Job {
	page := canvas.Page{W: float64(width), H: float64(height), Scene: s.File(), Draw: draw}
	return &Job{
		Paths:   []string{freeName(filepath.Join(folder, s.FileName()+".png"))},
		Summary: fmt.Sprintf("%d × %d pixels", width, height),
		write:   func(t *task, _ int, w io.Writer) error { return pngfile.Write(w, page, true, t.progress) },
	}
}

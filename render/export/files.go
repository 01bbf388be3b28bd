package export

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/writer"
	"krinkle/render/scene"
)

// ErrExists is wrapped by the error for a file that would be overwritten.
var ErrExists = error(advice.New("exists", advice.Say("use another name"), advice.Set("force")))

// setPaths gives a planned job the files of a request, and checks that they can be written.
func (j *Job) setPaths(r Request) error {
	j.Paths, j.request.Force = []string{r.Path}, r.Force
	if j.numbered > 0 {
		j.numberFiles(r.Path)
	}
	if j.request.hasMap() {
		j.Paths = append(j.Paths, withSuffix(r.Path, "-map"))
	}
	if r.To != nil {
		return nil
	}
	return j.checkPaths()
}

// withSuffix returns a path with a suffix before its extension.
func withSuffix(path, suffix string) string {
	extension := filepath.Ext(path)
	return strings.TrimSuffix(path, extension) + suffix + extension
}

// numberFiles sets the job's paths, and warns of later frames or sheets from another run,
// which a video encoder would take along.
func (j *Job) numberFiles(path string) {
	var stale []string
	j.Paths = nil
	for i := range maxFrames {
		name := withSuffix(path, fmt.Sprintf("-%04d", i+1))
		if i < j.numbered {
			j.Paths = append(j.Paths, name)
		} else if _, err := os.Lstat(name); err == nil {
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
		file, err := followLinks(path)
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
	var temporary []string
	defer func() {
		for _, name := range temporary {
			_ = os.Remove(name) // gone already, if all went well
		}
	}()
	for i, path := range j.Paths {
		file, err := createBeside(path)
		if err != nil {
			return cannotWrite(path, err)
		}
		temporary = append(temporary, file.Name())
		err = j.writeFile(t, i, file)
		if err == nil {
			err = unlessUnsupported(file.Sync())
		}
		err = errors.Join(err, file.Close())
		if t.Err() != nil {
			return t.Err()
		}
		if err != nil {
			return cannotWrite(path, err)
		}
	}
	for i, path := range j.Paths {
		if err := j.publish(temporary[i], path); err != nil {
			return err
		}
	}
	return nil
}

// createBeside creates a temporary file in the folder of a path. If it is to
// replace a file, which may be private, it is private until it does.
func createBeside(path string) (*os.File, error) {
	file, err := followLinks(path)
	if err != nil {
		return nil, err
	}
	mode := fs.FileMode(0o666)
	if _, err := os.Stat(file); err == nil {
		mode = 0o600
	}
	name := filepath.Join(filepath.Dir(file), ".krinkle-"+rand.Text()[:10]+".tmp")
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
}

// unlessUnsupported drops the error of a file system that has no fsync.
func unlessUnsupported(err error) error {
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// followLinks returns the file that a path leads to, even if it does not exist yet, so that writing keeps the links.
func followLinks(path string) (string, error) {
	const maxLinks = 40
	file := path
	for range maxLinks {
		// The folder is resolved before it is cleaned, since ".." follows links too.
		folder, name := filepath.Split(file)
		if resolved, err := filepath.EvalSymlinks(cmp.Or(folder, ".")); err == nil {
			file = filepath.Join(resolved, name)
		}
		next, notLink := os.Readlink(file)
		if notLink != nil {
			return file, nil //nolint:nilerr // the file is no link, or does not exist yet
		}
		if !filepath.IsAbs(next) {
			next = filepath.Dir(file) + string(filepath.Separator) + next
		}
		file = next
	}
	return "", fmt.Errorf("%q is a link that leads back to itself: remove it, or use another name", path)
}

// publish gives a finished temporary file its real name.
func (j *Job) publish(temporary, path string) error {
	if !j.request.Force {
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
	file, err := followLinks(path)
	if err != nil {
		return err
	}
	if err := os.Rename(temporary, file); err != nil {
		return cannotWrite(path, err)
	}
	return nil
}

// cannotWrite returns an error that names the path that was asked for, and not the temporary file.
func cannotWrite(path string, err error) error {
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	} else if onLink, ok := errors.AsType[*os.LinkError](err); ok {
		err = onLink.Err
	}
	return fmt.Errorf("cannot write %q: %w", path, err)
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

// Screenshot returns the job that saves a drawing of the window, measured in
// pixels, as a PNG that carries its scene. It never overwrites.
func Screenshot(s scene.Scene, folder string, width, height int, draw func(canvas.Canvas)) *Job {
	page := canvas.Page{W: float64(width), H: float64(height), Scene: s.File(), Draw: draw}
	return &Job{
		Paths:   []string{freeName(filepath.Join(folder, s.FileName()+".png"))},
		Summary: fmt.Sprintf("%d × %d pixels", width, height),
		write: func(t writer.Task, _ int, w io.Writer) error {
			return pngfile.Write(w, writer.Page{Task: t, Page: page, Opaque: true})
		},
	}
}

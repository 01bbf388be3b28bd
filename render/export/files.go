package export

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/scene"
)

// ErrExists is wrapped by the error for a file that would be overwritten.
var ErrExists = error(advice.New("exists", advice.Say("use another name"), advice.Set("force")))

// aim gives a planned job the files of a request, and checks that they can be written.
func (j *Job) aim(r Request) error {
	j.Paths, j.force = []string{r.Path}, r.Force
	if j.numbered != "" {
		j.numberFiles(r.Path)
	}
	if extension := filepath.Ext(r.Path); j.mapped {
		j.Paths = append(j.Paths, strings.TrimSuffix(r.Path, extension)+"-map"+extension)
	}
	return j.checkPaths()
}

// numberFiles sets the job's paths, and warns of later frames or sheets from another run,
// which a video encoder would take along.
func (j *Job) numberFiles(path string) {
	extension := filepath.Ext(path)
	var stale []string
	j.Paths = nil
	for i := range maxFrames {
		name := fmt.Sprintf("%s-%04d%s", strings.TrimSuffix(path, extension), i+1, extension)
		if i < j.files {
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
	warning := fmt.Sprintf("an earlier run left %s more, not part of this one: %s", count(len(stale), j.numbered), names)
	j.warn(advice.New(warning))
}

func (j *Job) checkPaths() error {
	if j.to != nil {
		return nil
	}
	for _, path := range j.Paths {
		if _, err := os.Lstat(path); err == nil && !j.force && !isSpecial(path) {
			return fmt.Errorf("%q %w", path, ErrExists)
		}
		file, err := target(path)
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

func isSpecial(path string) bool {
	old, err := os.Stat(path)
	return err == nil && !old.Mode().IsRegular()
}

// progressSteps is how many times at most a job reports its progress.
const progressSteps = 10_000

// Run writes every file under a temporary name, and renames them once all are
// whole. If it fails or is cancelled before that, old files stay as they were.
// It calls progress with the fraction done, one call at a time. When ctx ends it returns at once.
func (j *Job) Run(ctx context.Context, progress func(float64)) error {
	if j.to != nil {
		return j.Stream(ctx, func(int) io.Writer { return j.to }, progress)
	}
	err := j.writeFiles(j.newTask(ctx, progress))
	if err == nil {
		progress(1)
	}
	return err
}

// Stream is Run, but writes each of the job's files in turn to what open returns for its number.
func (j *Job) Stream(ctx context.Context, open func(file int) io.Writer, progress func(float64)) error {
	t := j.newTask(ctx, progress)
	for i := range j.Paths {
		if err := cmp.Or(j.writeFile(t, i, open(i)), ctx.Err()); err != nil {
			return err
		}
	}
	progress(1)
	return nil
}

func (j *Job) newTask(ctx context.Context, progress func(float64)) *task {
	reported, start := 0.0, time.Now()
	return &task{Context: ctx, progress: func(done float64) {
		if done >= reported+1.0/progressSteps {
			reported = done
			j.pace.note(time.Since(start), done)
			progress(done)
		}
	}}
}

func (j *Job) writeFiles(t *task) error {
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
	file, err := target(path)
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

// target follows symbolic links, also to a file that does not exist yet, so that
// writing keeps the link.
func target(path string) (string, error) {
	const maxLinks = 40
	file := path
	for range maxLinks {
		// The folder is resolved before it is cleaned, since ".." follows links too.
		folder, name := filepath.Split(file)
		if resolved, err := filepath.EvalSymlinks(cmp.Or(folder, ".")); err == nil {
			file = filepath.Join(resolved, name)
		}
		next, isLink := readLink(file)
		if !isLink {
			return file, nil
		}
		if !filepath.IsAbs(next) {
			next = filepath.Dir(file) + string(filepath.Separator) + next
		}
		file = next
	}
	return "", fmt.Errorf("%q is a link that leads back to itself: remove it, or use another name", path)
}

func readLink(path string) (string, bool) {
	next, err := os.Readlink(path)
	return next, err == nil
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
	file, err := target(path)
	if err != nil {
		return err
	}
	if err := os.Rename(temporary, file); err != nil {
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

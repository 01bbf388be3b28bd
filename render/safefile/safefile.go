// Package safefile writes files so that a failure, or a program that is killed, leaves the old files as they were.
// It writes through symbolic links, and keeps the permissions of a file that it replaces.
//
// It is exported for Krinkle's own use, and is not meant for other programs, though its released names keep working.
package safefile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"
)

// Batch is some files that are written together: all of them, or none.
type Batch struct {
	// Replace allows files that exist to be replaced. Without it, such a file gives an [fs.PathError] for [fs.ErrExist].
	Replace bool
	// Private makes new files readable by their owner alone.
	Private bool

	staged []staged
}

// staged is a file that has been written under a temporary name.
type staged struct {
	// path is the name that was asked for, and target is where its links lead.
	path, target, temporary string
	// backup, if set, is a second name for the file that is replaced, until the whole batch is in place.
	backup string
}

// Add writes a file under a temporary name in its folder. Call [Batch.Discard] afterwards, whatever happens.
func (b *Batch) Add(path string, write func(io.Writer) error) error {
	target, err := Target(path)
	if err != nil {
		return err
	}
	mode := fs.FileMode(0o666)
	if _, err := os.Stat(target); err == nil || b.Private {
		mode = 0o600 // The old file may be private, so the new one stays private until it takes the old permissions.
	}
	file, err := os.OpenFile(temporaryBeside(target), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return cannotWrite(path, err)
	}
	b.staged = append(b.staged, staged{path: path, target: target, temporary: file.Name()})
	err = write(file)
	if err == nil {
		err = unlessUnsupported(file.Sync())
	}
	return cannotWrite(path, cmp.Or(err, file.Close()))
}

// Commit gives each file its real name. If one fails, it puts the earlier files back as they were.
func (b *Batch) Commit() error {
	for i := range b.staged {
		if err := b.publish(&b.staged[i], i < len(b.staged)-1); err != nil {
			for _, done := range slices.Backward(b.staged[:i]) {
				err = errors.Join(err, done.takeBack())
			}
			b.staged = b.staged[i:] // so that a backup that could not be put back is not discarded
			return err
		}
	}
	return nil
}

// Discard removes what is left of the temporary files.
func (b *Batch) Discard() {
	for _, s := range b.staged {
		_ = os.Remove(s.temporary) // It is gone already if it was renamed.
		_ = os.Remove(s.backup)
	}
}

// publish gives one file its real name. If later files may yet fail, it keeps a backup of the file that it replaces.
func (b *Batch) publish(s *staged, withBackup bool) error {
	if !b.Replace {
		// A link fails if the name was taken meanwhile, where a rename would not.
		if os.Link(s.temporary, s.path) == nil {
			return nil
		}
		if _, err := os.Lstat(s.path); err == nil {
			return &fs.PathError{Op: "write", Path: s.path, Err: fs.ErrExist}
		}
	}
	old, err := os.Stat(s.target)
	replaces := err == nil && old.Mode().IsRegular()
	if replaces {
		_ = os.Chmod(s.temporary, old.Mode().Perm()) // Not every file system has modes.
	}
	if replaces && withBackup {
		s.backup = temporaryBeside(s.target)
		if err := keepCopy(s.target, s.backup); err != nil {
			return cannotWrite(s.path, err)
		}
	}
	return cannotWrite(s.path, os.Rename(s.temporary, s.target))
}

// keepCopy gives a file a second name, or copies it on a file system that has no hard links.
func keepCopy(file, backup string) error {
	if os.Link(file, backup) == nil {
		return nil
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	return os.WriteFile(backup, data, 0o600)
}

// takeBack undoes the publishing of a file.
func (s staged) takeBack() error {
	_ = os.Remove(s.temporary) // It is still there if it was linked.
	if s.backup != "" {
		return os.Rename(s.backup, s.target)
	}
	return os.Remove(s.target)
}

func temporaryBeside(file string) string {
	return filepath.Join(filepath.Dir(file), ".krinkle-"+rand.Text()[:10]+".tmp")
}

// unlessUnsupported drops the error of a file system that has no fsync.
func unlessUnsupported(err error) error {
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// Target returns the file that a path leads to through symbolic links, even if that file does not exist yet.
func Target(path string) (string, error) {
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

// cannotWrite makes an error name the path that was asked for, and not the temporary file. It returns nil for nil.
func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	} else if onLink, ok := errors.AsType[*os.LinkError](err); ok {
		err = onLink.Err
	}
	return fmt.Errorf("cannot write %q: %w", path, err)
}

//go:build !js

package platform

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"krinkle/render/safefile"
)

func (d *Desktop) preferencesFile() string { return filepath.Join(d.Config, "preferences.json") }

// readSmall returns the text of a regular file, or nothing if there is no such file.
func readSmall(path string) ([]byte, error) {
	const maxBytes = 1 << 20 // far more than preferences or a scene take
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not a file", path)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not a regular file", path)
	case info.Size() > maxBytes:
		return nil, fmt.Errorf("%s is larger than 1 MiB", path)
	}
	return os.ReadFile(path)
}

// writePrivate writes a whole file or nothing, for its owner alone, and makes its folder if need be.
func writePrivate(path string, text []byte) error {
	target, err := safefile.Target(path)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(target), 0o700); err != nil {
		return err
	}
	batch := safefile.Batch{Replace: true, Private: true}
	defer batch.Discard()
	err = batch.Add(path, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
	if err != nil {
		return err
	}
	return batch.Commit()
}

func (d *Desktop) Preferences() ([]byte, error) {
	if d.Config == "" {
		return nil, nil
	}
	return readSmall(d.preferencesFile())
}

func (d *Desktop) UpdatePreferences(update func([]byte) ([]byte, error)) error {
	if d.Config == "" {
		return nil
	}
	unlock, err := d.lockPreferences()
	if err != nil {
		return err
	}
	defer unlock()
	text, err := d.Preferences()
	if err == nil {
		text, err = update(text)
	}
	if err != nil {
		return err
	}
	return writePrivate(d.preferencesFile(), text)
}

// lockPreferences takes the lock that stops other windows from writing the preferences. If the file system has no
// locks, it succeeds without one.
func (d *Desktop) lockPreferences() (unlock func(), err error) {
	const patience, retryDelay = 2 * time.Second, 5 * time.Millisecond
	if err := os.MkdirAll(d.Config, 0o700); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	lock := flock.New(filepath.Join(d.Config, "preferences.lock"))
	if _, err := lock.TryLockContext(ctx, retryDelay); errors.Is(err, context.DeadlineExceeded) {
		return nil, errors.New("another Krinkle window has locked the preferences")
	}
	return func() { _ = lock.Close() }, nil
}

func (d *Desktop) SetPreferencesAside() (string, error) {
	file, err := safefile.Target(d.preferencesFile())
	if err != nil {
		return "", err
	}
	for i := 1; ; i++ {
		aside := filepath.Join(filepath.Dir(file), fmt.Sprintf("preferences-damaged-%d.json", i))
		if _, err := os.Lstat(aside); err != nil {
			return aside, os.Rename(file, aside)
		}
	}
}

// Each entry of recent work is a file of its own, so that windows never write the same file.

const workExtension = ".json"

func (d *Desktop) workFolder() string { return filepath.Join(d.Config, "recent") }

func (d *Desktop) workFile(id string) string { return filepath.Join(d.workFolder(), id+workExtension) }

// listWork returns every entry of recent work, without its text.
func (d *Desktop) listWork() (all []Work, err error) {
	files, err := os.ReadDir(d.workFolder())
	if d.Config == "" || errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, file := range files {
		id, isWork := strings.CutSuffix(file.Name(), workExtension)
		if info, err := file.Info(); err == nil && isWork && info.Mode().IsRegular() {
			all = append(all, Work{ID: id, Time: info.ModTime()})
		}
	}
	return all, err
}

func (d *Desktop) RecentWork() ([]Work, error) {
	all, err := d.listWork()
	kept, _ := latestFirst(all)
	for i, entry := range kept {
		text, errRead := readSmall(d.workFile(entry.ID))
		kept[i].Text, err = string(text), errors.Join(err, errRead)
	}
	return kept, err
}

func (d *Desktop) KeepWork(id string, text []byte) error {
	if d.Config == "" {
		return nil
	}
	if err := writePrivate(d.workFile(id), text); err != nil {
		return err
	}
	// The file system's own clock may be too coarse to order the entries.
	_ = os.Chtimes(d.workFile(id), time.Time{}, time.Now())
	all, _ := d.listWork()
	_, forgotten := latestFirst(all)
	for _, entry := range forgotten {
		if entry.ID != id { // The new entry can seem to be the oldest, if the others have dates in the future.
			_ = os.Remove(d.workFile(entry.ID)) // Another window may have been quicker.
		}
	}
	return nil
}

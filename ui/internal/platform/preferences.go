//go:build !js

package platform

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// maxPreferencesBytes is far more than any real preferences take.
const maxPreferencesBytes = 1 << 20

// preferencesFile returns the file's path. It follows symbolic links, even dangling links, so that writing keeps them.
func (d *Desktop) preferencesFile() string {
	const maxLinks = 40
	file := filepath.Join(d.Config, "preferences.json")
	for range maxLinks {
		next, err := os.Readlink(file)
		if err != nil {
			break
		}
		if folder, err := filepath.EvalSymlinks(filepath.Dir(file)); err == nil && !filepath.IsAbs(next) {
			next = filepath.Join(folder, next)
		}
		file = next
	}
	return file
}

func (d *Desktop) Preferences() ([]byte, error) {
	info, err := os.Stat(d.preferencesFile())
	switch {
	case d.Config == "" || errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular() || info.Size() > maxPreferencesBytes:
		return nil, errors.New("it is no small, plain file")
	}
	return os.ReadFile(d.preferencesFile())
}

// KeepPreferences writes the whole file or nothing, for its owner alone.
func (d *Desktop) KeepPreferences(text []byte) error {
	if d.Config == "" {
		return nil
	}
	folder := filepath.Dir(d.preferencesFile())
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	file, err := os.CreateTemp(folder, ".preferences-*.tmp")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // gone already, if all went well
	_, err = file.Write(text)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), d.preferencesFile())
}

func (d *Desktop) SetPreferencesAside() (string, error) {
	for i := 1; ; i++ {
		aside := filepath.Join(filepath.Dir(d.preferencesFile()), fmt.Sprintf("preferences-damaged-%d.json", i))
		if _, err := os.Lstat(aside); err != nil {
			return aside, os.Rename(d.preferencesFile(), aside)
		}
	}
}

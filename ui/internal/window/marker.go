//go:build !js

package window

import (
	"os"
	"path/filepath"
	"time"
)

// The mark of a trial is a file in the user's cache folder. If there is no such folder,
// or the file cannot be written, the trial goes on without one.

func markerFile() string {
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "krinkle", "shaders-failed")
}

// marked returns when the mark was set, or the zero time.
func marked() time.Time {
	if info, err := os.Stat(markerFile()); err == nil {
		return info.ModTime()
	}
	return time.Time{}
}

func mark() {
	if file := markerFile(); file != "" && os.MkdirAll(filepath.Dir(file), 0o700) == nil {
		_ = os.WriteFile(file, []byte("While this file exists, Krinkle draws with the CPU.\n"), 0o600)
	}
}

func unmark() { _ = os.Remove(markerFile()) }

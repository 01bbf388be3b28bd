package export_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"krinkle/render/export"
)

// failingWriter takes so many bytes, and then fails as a full disk does.
type failingWriter struct{ left int }

func (w *failingWriter) Write(p []byte) (int, error) {
	taken := min(len(p), w.left)
	if w.left -= taken; taken < len(p) {
		return taken, syscall.ENOSPC
	}
	return taken, nil
}

func TestEveryWriterReportsAFailureAtAnyByte(t *testing.T) {
	for _, name := range export.Formats() {
		words := "3/8 rows=9 size=160x100"
		if export.IsFilm(name) {
			words += " view=splice"
		}
		r := request(t, words, "a."+name)
		if export.IsFilm(name) {
			r.Frames = 3
		}
		size := len(read(t, write(t, r).Paths[0]))
		for _, taken := range []int{0, 9, size / 3, size / 2, size - 20, size - 1} {
			r.To = &failingWriter{left: taken}
			job, err := export.Plan(r)
			if err != nil {
				t.Fatal(err)
			}
			if err := job.Run(t.Context(), func(float64) {}); !errors.Is(err, syscall.ENOSPC) {
				t.Errorf("%s, failing after %d of %d bytes: %v", name, taken, size, err)
			}
		}
	}
}

// The stand-in runs the real ffmpeg, and then spoils its film and ends with status 0, as ffmpeg does on a full disk.
func TestAnUnfinishedVideoReplacesNothing(t *testing.T) {
	real, err := exec.LookPath("ffmpeg")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	t.Setenv("PATH", folder+string(os.PathListSeparator)+os.Getenv("PATH"))
	for harm, script := range map[string]string{
		"half":          `$real "$@"; truncate -s $(($(wc -c <"$film") / 2)) "$film"`,
		"the last byte": `$real "$@"; truncate -s -1 "$film"`,
		"all":           `$real "$@"; : >"$film"`,
		"two frames":    `head -c $((4 * 160 * 100 * 4)) | $real "$@"; cat >/dev/null`,
	} {
		script = fmt.Sprintf("#!/bin/sh\nreal=%s\nfor last; do :; done\nfilm=${last#file:}\n"+
			"[ \"$film\" != \"$last\" ] || exec $real \"$@\"\n%s\n", real, script)
		if err := os.WriteFile(filepath.Join(folder, "ffmpeg"), []byte(script), 0o700); err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"a.mp4", "a.webm"} {
			r := request(t, "3/8 view=splice size=160x100", name)
			r.Frames, r.Force = 6, true
			job, err := export.Plan(r)
			if err := errors.Join(err, os.WriteFile(r.Path, []byte("good"), 0o600)); err != nil {
				t.Fatal(err)
			}
			err = job.Run(t.Context(), func(float64) {})
			if err == nil || !strings.Contains(err.Error(), "unfinished") || string(read(t, r.Path)) != "good" {
				t.Errorf("%s without %s: %v", name, harm, err)
			}
		}
	}
}

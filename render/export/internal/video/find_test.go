package video

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// standIn puts a script in ffmpeg's place, alone on the PATH.
func standIn(t *testing.T, script string) (folder string) {
	folder = t.TempDir()
	t.Setenv("PATH", folder)
	if err := os.WriteFile(filepath.Join(folder, "ffmpeg"), []byte("#!/bin/sh\n"+script), 0o700); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestAMacLooksWhereItsPackageManagersInstall(t *testing.T) {
	folder := standIn(t, "")
	t.Setenv("PATH", "")
	if _, err := find(usualFolders("linux")); !errors.Is(err, ErrMissing) {
		t.Errorf("with no PATH: %v", err)
	}
	if path, err := find([]string{t.TempDir(), folder}); err != nil || filepath.Dir(path) != folder {
		t.Errorf("found %q: %v", path, err)
	}
	mac := usualFolders("darwin")
	if !slices.Contains(mac, "/opt/homebrew/bin") || !slices.Contains(mac, "/opt/local/bin") {
		t.Errorf("a Mac looks in %v", mac)
	}
}

func TestWithoutX264AnotherEncoderGetsItsOwnOptions(t *testing.T) {
	const list = `case "$*" in *-encoders*) echo " V....D libopenh264 H.264"; echo " V....D h264_mf H.264";; `
	standIn(t, list+`*libopenh264*) exit 1;; esac`)
	if encoder, err := chooseEncoder("mp4"); err != nil || encoder[1] != "h264_mf" || slices.Contains(encoder, "-crf") {
		t.Errorf("it chooses %v: %v", encoder, err)
	}
	standIn(t, list+`*) exit 1;; esac`)
	if err := Check("mp4"); err == nil || !strings.Contains(err.Error(), "write a .webm") {
		t.Errorf("with none that works: %v", err)
	}
}

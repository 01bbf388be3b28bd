package export_test

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func TestNothingIsLost(t *testing.T) {
	for _, name := range []string{"a.png", "a.svg", "a.pdf", "a.json", "a.dxf", "a.tex", "a.gif"} {
		r := request(t, "3/8 span=300", name)
		if name == "a.gif" {
			r.Scene.View, r.Frames = scene.Splice, 2
		}
		late, err := export.Prepare(t.Context(), r)
		err = errors.Join(err, os.WriteFile(r.Path, []byte("old"), 0o600))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := export.Prepare(t.Context(), r); !errors.Is(err, export.ErrExists) {
			t.Errorf("%s exists, but: %v", name, err)
		}
		if err := late.Run(t.Context(), func(float64) {}); !errors.Is(err, export.ErrExists) {
			t.Errorf("%s appeared meanwhile, but: %v", name, err)
		}
		r.Force = true
		job, err := export.Prepare(t.Context(), r)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		if err := job.Run(ctx, func(float64) { cancel() }); !errors.Is(err, context.Canceled) {
			t.Errorf("%s was cancelled, but: %v", name, err)
		}
		cancel()
		if entries, _ := os.ReadDir(filepath.Dir(r.Path)); len(entries) != 1 || string(read(t, r.Path)) != "old" {
			t.Errorf("%s: the folder holds %v", name, entries)
		}
	}
}

func TestFramesOfAnEarlierRunAreNamed(t *testing.T) {
	r := request(t, "3/8 view=splice size=32x20", "f.png")
	r.Frames = 6
	if warnings := write(t, r).Warnings; warnings != nil {
		t.Error(warnings)
	}
	r.Frames, r.Force = 3, true
	warnings := write(t, r).Warnings
	if len(warnings) != 1 || !strings.HasSuffix(warnings[0], ": f-0004.png, f-0005.png, f-0006.png") {
		t.Error(warnings)
	}
}

func TestAPrivateFileStaysPrivateWhileItIsReplaced(t *testing.T) {
	r := request(t, "3/8", "a.json")
	r.Force = true
	if err := os.WriteFile(r.Path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	job, err := export.Prepare(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]os.FileMode{}
	err = job.Run(t.Context(), func(float64) {
		entries, _ := os.ReadDir(filepath.Dir(r.Path))
		for _, e := range entries {
			info, _ := e.Info()
			seen[filepath.Ext(e.Name())] |= info.Mode()
		}
	})
	if err != nil || seen[".tmp"] != 0o600 || seen[".json"] != 0o600 {
		t.Errorf("modes %v: %v", seen, err)
	}
}

func TestForceFollowsLinks(t *testing.T) {
	r := request(t, "3/8 rows=1", "link.json")
	r.Force = true
	folder := filepath.Dir(r.Path)
	for name, to := range map[string]string{"link.json": "next", "next": "new.json", "loop.json": "loop.json",
		"lost.json": "gone/a.json"} {
		if err := os.Symlink(to, filepath.Join(folder, name)); err != nil {
			t.Fatal(err)
		}
	}
	write(t, r)
	if to, _ := os.Readlink(r.Path); to != "next" || !json.Valid(read(t, filepath.Join(folder, "new.json"))) {
		t.Error("the dangling link was not followed")
	}
	for name, want := range map[string]string{"loop.json": "leads back to itself", "lost.json": `gone" does not exist`} {
		r.Path = filepath.Join(folder, name)
		if _, err := export.Prepare(t.Context(), r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

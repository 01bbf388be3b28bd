//go:build unix

package platform

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"

	"krinkle/render/canvas"
)

func (d *Desktop) keep(text string) error {
	return d.UpdatePreferences(func([]byte) ([]byte, error) { return []byte(text), nil })
}

func TestWindowsThatWriteAtOnceLoseNothing(t *testing.T) {
	const windows, writes = 4, 10
	config := t.TempDir()
	var all sync.WaitGroup
	for range windows {
		all.Go(func() {
			d := Desktop{Config: config}
			for range writes {
				// A window may give up waiting for the lock, and then says so.
				for d.UpdatePreferences(func(text []byte) ([]byte, error) { return append(text, 'x'), nil }) != nil {
					runtime.Gosched()
				}
			}
		})
	}
	all.Wait()
	if text, err := (&Desktop{Config: config}).Preferences(); len(text) != windows*writes {
		t.Errorf("%d of %d changes are kept: %v", len(text), windows*writes, err)
	}
}

func TestOnlyTheLatestWorkIsKept(t *testing.T) {
	d := Desktop{Config: t.TempDir()}
	for i := range MaxWork + 5 {
		if err := errors.Join(d.KeepWork(fmt.Sprint(i), nil), d.KeepWork("busy", fmt.Append(nil, i))); err != nil {
			t.Fatal(err)
		}
	}
	kept, err := d.RecentWork()
	files, _ := os.ReadDir(d.workFolder())
	if err != nil || len(files) != MaxWork || kept[0].Text != "24" || kept[1].ID != "24" || kept[MaxWork-1].ID != "6" {
		t.Errorf("%d files hold %v: %v", len(files), kept, err)
	}
}

func TestPreferencesAreWrittenThroughADanglingLink(t *testing.T) {
	d := Desktop{Config: t.TempDir()}
	link := filepath.Join(d.Config, "preferences.json")
	if err := errors.Join(os.Symlink("dotfiles/krinkle.json", link), d.keep("{}")); err != nil {
		t.Fatal(err)
	}
	text, errRead := os.ReadFile(filepath.Join(d.Config, "dotfiles", "krinkle.json"))
	_, errLink := os.Readlink(link)
	if string(text) != "{}" || errLink != nil {
		t.Errorf("the link's target holds %q: %v, %v", text, errRead, errLink)
	}
}

func TestDamagedPreferencesNeverReplaceEarlierDamagedPreferences(t *testing.T) {
	d := Desktop{Config: t.TempDir()}
	aside := map[string]string{}
	for _, text := range []string{"first", "second"} {
		errKeep := d.keep(text)
		path, err := d.SetPreferencesAside()
		if err := errors.Join(errKeep, err); err != nil {
			t.Fatal(err)
		}
		aside[text] = path
	}
	for want, path := range aside {
		if got, err := os.ReadFile(path); string(got) != want {
			t.Errorf("%s holds %q, want %q: %v", path, got, want, err)
		}
	}
	if text, err := d.Preferences(); text != nil || err != nil {
		t.Errorf("the preferences are still %q: %v", text, err)
	}
}

func TestACallThatHangsIsNotWaitedFor(t *testing.T) {
	if text, err := callUntil(t.Context(), func() (string, error) { return "done", nil }); text != "done" || err != nil {
		t.Errorf("a quick call gave %q: %v", text, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	_, err := callUntil(ctx, func() (string, error) {
		cancel()
		<-t.Context().Done()
		return "late", nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled call gave %v", err)
	}
}

func TestAFolderIsListedAsAFileManagerWould(t *testing.T) {
	folder, want := t.TempDir(), []string{"Ánh", "b9", "B10", "c"}
	for _, name := range want {
		if err := os.Mkdir(filepath.Join(folder, name), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	entries, err := new(Desktop).List(folder)
	if err != nil || !slices.EqualFunc(entries, want, func(e fs.DirEntry, name string) bool { return e.Name() == name }) {
		t.Errorf("the list is %v: %v", entries, err)
	}
}

func TestTheSystemsFontsHaveWhatOursLack(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	for _, r := range "螺ピ사ủ" {
		glyph, ok := SystemGlyph(r)
		bounds := glyph.Outline.Bounds()
		if top := -bounds.Min.Y.Round(); !ok || glyph.Advance < 0.4 || top < canvas.Em/2 || top > canvas.Em {
			t.Errorf("%c is found: %v, with the bounds %v and the advance %g", r, ok, bounds, glyph.Advance)
		}
	}
}

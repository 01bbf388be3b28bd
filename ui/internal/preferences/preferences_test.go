package preferences_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"krinkle/ui/internal/preferences"
)

func TestVersion1OpensWhole(t *testing.T) {
	text, err := os.ReadFile("testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	for range 2 { // as it was saved, and as it is saved again
		p, err := preferences.Parse(text)
		last, _ := p.LastScene()
		got := fmt.Sprint(p.Window, p.Theme, " ", p.Palette, p.NoMotion, p.TourSeen, p.Folder, p.Recent, last.Title(), err)
		if got != "[1000 700]dark embertrue true/figures[/figures/a.svg /figures/b.krinkle]5/13, t = 4<nil>" {
			t.Error(got)
		}
		text = p.Text()
	}
}

func TestAByteOrderMarkIsNoDamage(t *testing.T) {
	for _, e := range []encoding.Encoding{unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)} {
		text, _ := e.NewEncoder().Bytes([]byte(`{"version": 1, "folder": "/Größe"}`))
		if p, err := preferences.Parse(text); p.Folder != "/Größe" || err != nil {
			t.Errorf("%v gave %q: %v", e, p.Folder, err)
		}
	}
}

func TestDamageGivesTheDefaults(t *testing.T) {
	for _, text := range []string{"{", "null", "[]", `{"version": 1, "theme": "red"}`, `{"version": 1, "window": 3}`,
		"\x00"} {
		if p, err := preferences.Parse([]byte(text)); err == nil || string(p.Text()) != "{\n  \"version\": 1\n}\n" {
			t.Errorf("%q gave %s: %v", text, p.Text(), err)
		}
	}
	if _, err := preferences.Parse([]byte(`{"version": 2, "theme": 5}`)); !errors.Is(err, preferences.ErrNewer) {
		t.Error(err)
	}
}

func TestRecentFilesAreFewAndTheLatestComesFirst(t *testing.T) {
	var p preferences.Preferences
	folder := filepath.Join(os.TempDir(), "krinkle") // only its name is used
	for _, name := range "abcdefghie" {
		p.NoteFile(filepath.Join(folder, string(name)), true)
	}
	p.NoteFile(filepath.Join(folder, "solid"), false)
	p.NoteFile("dropped", true)
	got := ""
	for _, path := range p.Recent {
		got += filepath.Base(path)
	}
	if got != "eihgfdcb" || p.Folder != folder {
		t.Errorf("the recent files are %s, and the folder is %s", got, p.Folder)
	}
}

func TestASavedPaletteReplacesAnyWithItsNameOrItsColours(t *testing.T) {
	var p preferences.Preferences
	for _, c := range []struct {
		name, colors string
		ok           bool
	}{
		{"a", "red,blue", true}, {"b", "red,gold", true}, {" a ", "tan,navy", true}, {"c", "red,gold", true},
		{"", "red,tan", false}, {strings.Repeat("d", 41), "red,tan", false}, {"e", "no colour", false},
	} {
		if err := p.AddPalette(preferences.Palette{Name: c.name, Colors: c.colors}); (err == nil) != c.ok {
			t.Errorf("%+v: %v", c, err)
		}
	}
	if got := fmt.Sprint(p.Palettes); got != "[{a tan,navy  } {c red,gold  }]" {
		t.Errorf("the palettes are %s", got)
	}
}

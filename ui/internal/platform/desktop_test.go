//go:build unix

package platform

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestPreferencesAreWrittenThroughADanglingLink(t *testing.T) {
	d := Desktop{Config: t.TempDir()}
	link := filepath.Join(d.Config, "preferences.json")
	if err := errors.Join(os.Symlink("dotfiles/krinkle.json", link), d.KeepPreferences([]byte("{}"))); err != nil {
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
		errKeep := d.KeepPreferences([]byte(text))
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

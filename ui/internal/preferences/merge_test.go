package preferences

import (
	"bytes"
	"testing"
)

func TestAWindowWritesOnlyWhatItHasChanged(t *testing.T) {
	red, blue := Palette{Name: "red", Colors: "#f00,#a00"}, Palette{Name: "blue", Colors: "#00f,#00a"}
	green := Palette{Name: "green", Colors: "#0f0,#0a0"}
	base := Preferences{Version: Version, Theme: "dark", NoMotion: true, Palettes: []Palette{red}, Recent: []string{"a"}}
	theirs := base
	theirs.Theme, theirs.Palettes, theirs.Recent = "light", []Palette{red, blue}, []string{"b", "a"}
	mine := base
	mine.NoMotion, mine.TourSeen, mine.Palettes, mine.Recent = false, true, []Palette{green}, []string{"c", "a"}

	current := bytes.Replace(theirs.Text(), []byte("{"), []byte(`{"from_a_later_release": 1,`), 1)
	text, got, err := Merge(base, mine, current)
	want := Preferences{Version: Version, Theme: "light", TourSeen: true, Palettes: []Palette{blue, green}}
	want.Recent = []string{"c", "b", "a"}
	if err != nil || !bytes.Equal(got.Text(), want.Text()) || !bytes.Contains(text, []byte("from_a_later_release")) {
		t.Errorf("the file becomes %s: %v", text, err)
	}
}

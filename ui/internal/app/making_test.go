package app

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestEachProductShowsOnlyItsOwnFieldsAndFormats(t *testing.T) {
	all := strings.Split("format svg,format dxf,format png,format stl,sheet,pieces,edge-mm,gap,kerf,thickness,rows", ",")
	u := newcomer(t)
	u.click("export", "purpose Cut or 3D print")
	for _, c := range []struct{ click, want string }{
		{"product 3D-printed tiles", "format stl,sheet,pieces,gap,thickness"},
		{"product Inlay", "format svg,format dxf,sheet,pieces,kerf"},
		{"product Laser puzzle", "format svg,format dxf,sheet,pieces"},
		{"more fields", "format svg,format dxf,format png,format stl,sheet,pieces,edge-mm,gap,rows"},
	} {
		u.click(c.click)
		shown := slices.DeleteFunc(slices.Clone(all), func(id string) bool { _, ok := u.Find(id); return !ok })
		if got := strings.Join(shown, ","); got != c.want {
			t.Errorf("after %s the form shows %s, want %s", c.click, got, c.want)
		}
	}
}

func TestAPuzzleWithCurvedEdgesSaysThatItHasNoKnobs(t *testing.T) {
	u := start(t, "1/3 edge=arc")
	u.click("export", "purpose Cut or 3D print")
	u.wantText("no knobs", "No knobs")
	u.click("knobs")
	if s := u.sceneIn(u.exportAs("a.svg")[0]); s.Edge != "jigsaw" || u.Scene().Edge != "arc" {
		t.Errorf("the file's edges are %q, and the window's %q", s.Edge, u.Scene().Edge)
	}
}

func TestAButtonMendsAWeakNeck(t *testing.T) {
	u := newcomer(t)
	u.click("export", "purpose Cut or 3D print", "pieces")
	u.desktop.previews.Store(true)
	u.keys("60")
	u.awaitPreview()
	u.wantText("weak neck", "may snap")
	u.click("strengthen")
	u.awaitPreview()
	said := regexp.MustCompile(`([\d.]+) mm[^,.]* at its narrowest`).FindStringSubmatch(u.textOf("preview"))
	if said == nil {
		t.Fatalf("the preview says %q", u.textOf("preview"))
	}
	_, warns := u.Find("weak neck")
	if neck, _ := strconv.ParseFloat(said[1], 64); neck < 2 || neck > 2.5 || warns {
		t.Errorf("the neck is %g mm, and the warning shows: %v", neck, warns)
	}
}

func TestAnInlayBeginsWithThreeColours(t *testing.T) {
	u := newcomer(t)
	u.click("export", "purpose Cut or 3D print", "product Inlay")
	if made := u.exportAs("a.svg"); len(made) > 5 {
		t.Errorf("the inlay takes %d files, with its map", len(made))
	}
}

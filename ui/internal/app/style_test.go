package app

import (
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestTheStylePanelShapesAndColours(t *testing.T) {
	u := start(t, "3/8 offset=true")
	u.click("style", "style tab Shape", "option edge jigsaw")
	u.wantText("Two pieces differ")
	track := u.box("edge height")
	u.drag(track.Center(), track.At(1.1, 0.5))
	if _, most := u.Scene().EdgeRange(); u.Scene().Edge != "jigsaw" || float64(u.Scene().EdgeHeight) != most {
		t.Errorf("the slider's end is %v, and not %g", u.Scene().EdgeHeight, most)
	}
	u.click("option edge-height")
	u.keys("0.9", widget.Enter)
	u.wantText("past the range")
	u.keys("", widget.Escape, widget.Escape)

	u.click("variant m") // whose parts have no room for that height
	if u.Scene().Variant != engine.VariantM || u.Scene().EdgeHeight != scene.AutoHeight {
		t.Errorf("a thinner tile gave %s at %v", u.Scene().Title(), u.Scene().EdgeHeight)
	}

	if u.side.open != styleSide {
		u.click("style")
	}
	u.click("style tab Colours", "palette wood", "chip 1")
	shades := u.box("picker shade")
	u.drag(shades.Center(), shades.At(0.5, 1.2))
	if got := u.Scene().Palette; !strings.HasPrefix(got, "#f1dfbd,#000000,#96613a,") {
		t.Errorf("the palette is %s", got)
	}
	if wood := colorsIn(u.Scene(), "wood"); hex(wood[1]) == "#000000" {
		t.Error("picking a colour changed the named palette")
	}
	u.click("chip outline-color")
	u.drag(shades.Center(), shades.At(-0.1, -0.1))
	if u.Scene().OutlineColor != "#ffffff" {
		t.Errorf("the outline is %s", u.Scene().OutlineColor)
	}
}

func TestTheExportDialogPreviewsAndShowsOnlyWhatCounts(t *testing.T) {
	u := start(t, "2/5 rows=2")
	u.keys("e")
	const picture, figure, film, making, data = "Picture or poster", "Paper figure", "Film", "Cut or 3D print", "Data"
	all := []string{"size", "rows", "edge-mm", "sheet", "dxf 2000", "frames"}
	for _, c := range []struct{ purpose, format, want string }{
		{picture, "png", "size rows"}, {picture, "svg", "size rows"}, {figure, "tex", "size rows"},
		{film, "gif", "size frames"},
		{making, "svg", "rows edge-mm sheet"}, {making, "dxf", "rows edge-mm sheet dxf 2000"},
		{making, "stl", "rows edge-mm sheet"}, {data, "json", "rows"}, {data, "krinkle", ""},
	} {
		u.click("purpose "+c.purpose, "format "+c.format)
		shown := slices.DeleteFunc(slices.Clone(all), func(id string) bool { _, ok := u.Find(id); return !ok })
		if got := strings.Join(shown, " "); got != c.want {
			t.Errorf("%s shows %q, want %q", c.format, got, c.want)
		}
		for range 2 {
			u.Wait()
			u.step()
		}
		if c.format == "dxf" {
			u.wantText("45 pieces")
		}
	}
}

func TestStyleOffersTheTilingOnlyWhereItsPaneShows(t *testing.T) {
	for view, shows := range map[string]bool{"overview": true, "tiling": true, "journey": false, "tree": false} {
		u := start(t, "3/8 view="+view)
		u.keys("y")
		if strings.Contains(u.text(), "Clickthepicture") != shows {
			t.Errorf("beside the %s, Style says: %s", view, u.text())
		}
		u.click("style tab Shape")
		button, _ := u.ui.Find("on a tile")
		if strings.Contains(button.Tooltip, "Fly") != shows {
			t.Errorf("beside the %s, the button says %q", view, button.Tooltip)
		}
	}
}

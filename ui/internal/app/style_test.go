package app

import (
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/typeset"
	"krinkle/ui/internal/widget"
)

func TestTheStylePanelShapesAndColours(t *testing.T) {
	u := start(t, "3/8 offset=true")
	u.click("style", "style tab Shape", "option edge jigsaw")
	u.wantText("edge note", "Two tiles at the centre")
	track := u.box("edge height")
	u.drag(track.Center(), track.At(1.1, 0.5))
	if _, most := u.Scene().EdgeRange(); u.Scene().Edge != "jigsaw" || float64(u.Scene().EdgeHeight) != most {
		t.Errorf("the slider's end is %v, and not %g", u.Scene().EdgeHeight, most)
	}
	u.click("option edge-height")
	u.keys("0.9", widget.Enter)
	u.wantText("notice", "past the range")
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

func TestStyleOffersTheTilingOnlyWhereItsPaneShows(t *testing.T) {
	for view, shows := range map[string]bool{"overview": true, "tiling": true, "journey": false, "tree": false} {
		u := start(t, "3/8 view="+view)
		u.keys("y")
		if u.says("class", "Click the picture") != shows {
			t.Errorf("beside the %s, Style says: %s", view, u.textOf("class"))
		}
		u.click("style tab Shape")
		button, _ := u.ui.Find("on a tile")
		if strings.Contains(button.Tooltip, "Zoom in") != shows {
			t.Errorf("beside the %s, the button says %q", view, button.Tooltip)
		}
	}
}

func TestTheDarkThemeHasItsPalette(t *testing.T) {
	u := start(t, "3/8")
	for _, want := range []string{"night", "paper"} {
		u.keys("d")
		if u.Scene().Palette != want {
			t.Errorf("the palette is %s, want %s", u.Scene().Palette, want)
		}
	}
}

// armColors returns the colour of each arm, as drawn.
func (u *user) armColors() []canvas.Color { return slices.Clone(u.picture().Coloring.Colors) }

func TestAClickedArmGivesItsColourToThePicker(t *testing.T) {
	u := start(t, "3/8 color=arms-cw")
	u.click("style")
	box := u.box("tiling")
	u.pointer = box.At(0.7, 0.3)
	tile, _ := u.picture().TileAt(u.picture().Camera(box).ToPlane(box, u.pointer))
	before := u.armColors()
	u.tap()
	shades, black := u.box("picker shade"), canvas.Color{A: 255}
	u.drag(shades.Center(), shades.At(0.5, 1.2))
	for arm, color := range u.armColors() {
		if want := before[arm] == before[tile.ArmCW]; (color == black) != want || !want && color != before[arm] {
			t.Errorf("arm %d turns from %v to %v", arm, before[arm], color)
		}
	}
	if s := u.Scene(); s.Deal != scene.DealOrder || s.Pin != [2]float64{} {
		t.Errorf("the deal is %q, and the pin %v", s.Deal, s.Pin)
	}
	before = u.armColors()
	u.click("own colour")
	u.drag(shades.Center(), shades.At(-0.1, -0.1))
	before[tile.ArmCW] = canvas.Color{R: 255, G: 255, B: 255, A: 255}
	if !slices.Equal(u.armColors(), before) {
		t.Errorf("with %s the arms are %v", u.Scene().Paint, u.armColors())
	}
}

func TestANamedPaletteIsRemembered(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.click("style", "option palette")
	u.keys("red,gold,navy", widget.Enter)
	u.click("tiling", "own colour", "palette name")
	painted := u.Scene().Paint
	u.keys("{b:Flag} $", widget.Enter)
	u.click("palette wood")
	u.restart(config)
	u.click("style", "my palettes")
	entry := "my palettes " + typeset.Plain("{b:Flag} $")
	u.wantText(entry, "{b:Flag} $")
	u.click(entry)
	if s := u.Scene(); !strings.HasPrefix(s.Palette, "#ff0000,#ffd700") || s.Deal != scene.DealOrder ||
		s.Paint != painted || painted == "" {
		t.Errorf("it gives %s, dealt %q, with %q", s.Palette, s.Deal, s.Paint)
	}
	u.click("forget palette")
	u.restart(config)
	if len(u.session.Preferences.Palettes) != 0 || u.Scene().Deal != scene.DealOrder {
		t.Errorf("%v is left, and the deal is %q", u.session.Preferences.Palettes, u.Scene().Deal)
	}
}

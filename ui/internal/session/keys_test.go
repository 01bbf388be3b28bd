package session

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

// otherValues gives each option of a scene a value that is not the default.
const otherValues = `t=4 offset=true convention=4,0 n=25 sectors=3 variant=p middle=HH morph=0.7 blend=true flex=0.3
	periodic=true lower=ZCK upper=KCZ view=overview panel=splice progress=0.4 cut-at=2 pair=3/4 from=2/5 tree=1/3:0:0.5
	detail=0.1,0,1 classic=true color=row palette=wood deal=order paint=0:red vary=0.5 theme=dark outline=0.2
	outline-color=red edge=arc edge-points=0.5,0.2 edge-height=0.1 background=ivory spiral=true wedges=true labels=arm
	bare=true rows=2 disc=20 center=3,4 span=30 rotate=20 pin=2,3 size=50x50 dpi=100`

// A field that a key leaves out would be ignored by the window, and not by an export.
func TestAPaneDrawnFromItsKeyIsThePaneOfItsScene(t *testing.T) {
	var painter figure.Painter
	draw := func(view scene.View, s scene.Scene) []uint8 {
		return raster.Paint(84, 60, 0.2, func(c canvas.Canvas) {
			painter.Draw(c, canvas.Rect{W: 420, H: 300}, view, figure.Frame{Scene: s})
		}).Pix
	}
	words := strings.Fields(otherValues)
	if len(words) != len(scene.Options()) {
		t.Fatalf("%d values for %d options", len(words), len(scene.Options()))
	}
	// The options that set n, the tile or the patch undo one another, so they go in several scenes.
	for _, without := range []string{
		"convention n sectors middle periodic offset", "convention n sectors variant periodic flex rows disc classic bare",
		"n sectors morph middle variant edge-points", "convention morph flex middle periodic sectors bare",
	} {
		kept := slices.DeleteFunc(slices.Clone(words), func(word string) bool {
			name, _, _ := strings.Cut(word, "=")
			return slices.Contains(strings.Fields(without), name)
		})
		s := sceneOf(t, "3/8 "+strings.Join(kept, " "))
		keys := map[scene.View]scene.Scene{scene.Tiling: TilingKey(s), scene.Tree: TreeKey(s)}
		for _, view := range scene.Panels() {
			s.Panel = view
			keys[view] = PanelKey(s)
		}
		for view, key := range keys {
			s.View = view
			if !bytes.Equal(draw(view, key), draw(view, s)) {
				t.Errorf("without %s, the key of the %s lacks a field", without, view)
			}
		}
	}
}

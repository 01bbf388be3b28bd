package figure

import (
	"testing"

	"krinkle/render/scene"
)

func TestTheViewsAreThoseThatScenesName(t *testing.T) {
	for _, name := range scene.Views() {
		v := views[name]
		if v.draw == nil || v.title == "" || v.hint == "" || name.Plays() != (v.seconds != nil) {
			t.Errorf("%s is registered as %+v", name, v)
		}
	}
	if len(views) != len(scene.Views()) {
		t.Errorf("%d views are registered, and scenes know %d", len(views), len(scene.Views()))
	}
}

package app

import (
	"math"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func isDivider(r widget.Region) bool { return strings.HasPrefix(r.ID, "divider") }

func TestEveryControlFitsHasATooltipAndTakesFocus(t *testing.T) {
	t.Parallel()
	for _, window := range []canvas.Rect{{W: 880, H: 500}, {W: 998, H: 600}, {W: 1280, H: 800}} {
		for _, key := range []string{"e", "g", "?", "c", "t", ","} {
			u := start(t, "3/8")
			u.window = window
			u.keys(key)
			u.wantUsableControls("after " + key)
		}
		for _, view := range scene.Panels() {
			u := start(t, "3/8 panel="+string(view))
			u.window = window
			u.step()
			u.wantUsableControls("with the " + string(view))
		}
	}
}

// wantUsableControls tabs through the controls, or an open dialog's, and checks their sizes, tooltips and focus.
func (u *user) wantUsableControls(when string) {
	u.t.Helper()
	controls := slices.Clone(u.ui.Regions())
	dialog := slices.IndexFunc(controls, func(r widget.Region) bool { return r.ID == widget.DialogBox })
	controls = slices.DeleteFunc(controls[dialog+1:], func(r widget.Region) bool { return !r.Focusable })
	for i, r := range controls {
		u.keys("", widget.Tab)
		ringed := slices.ContainsFunc(u.layers, func(l widget.Layer) bool { return l.ID == "focus" })
		fits := (r.Box.W >= 16 || isDivider(r)) && u.window.Contains(r.Box.At(0.99, 0.99))
		if u.ui.Focused() != r.ID || r.Tooltip == "" || !ringed || !fits {
			u.t.Errorf("%s in %v: %+v; the focus is on %q, ring %v", when, u.window, r, u.ui.Focused(), ringed)
		}
		for _, other := range controls[:i] {
			if other.Box.H < 100 && other.Box.Pixels(1).Overlaps(r.Box.Pixels(1)) && !isDivider(r) {
				u.t.Errorf("%s in %v: %q overlaps %q", when, u.window, r.ID, other.ID)
			}
		}
	}
}

func TestDividersFollowADragWithinLimitsAndAreRemembered(t *testing.T) {
	u := newcomer(t)
	if panel := u.box("panel"); panel.W*panel.H < u.window.W*u.window.H/5 {
		t.Errorf("the splice has only %v", panel)
	}
	u.drag(u.box("divider across").Center(), canvas.Point{X: 800, Y: 300})
	u.drag(u.box("divider down").Center(), canvas.Point{X: 100, Y: -500})
	u.restart(u.desktop.Config)
	if tree := u.box("tree"); math.Abs(tree.W-800) > 1 || tree.H != minTree {
		t.Errorf("the tree is %v", tree)
	}
	for _, fraction := range []float64{-3, 1e300} { // as in a file edited by hand
		u.session.Preferences.Dividers = [2]float64{fraction, fraction}
		u.keys("x")
		if u.box("tree").W < minLeft || u.box("tiling").W < minTiling-1 || u.box("panel").H < 150 {
			t.Errorf("a share of %g leaves %v and %v", fraction, u.box("panel"), u.box("tiling"))
		}
	}
}

func TestANarrowWindowShowsOnePaneAndEveryControl(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 390, H: 844}, {W: 360, H: 640}, {W: 844, H: 390}} {
		u := start(t, "3/8")
		u.window = window
		u.step()
		for tab, id := range map[string]string{"Tree": "tree", "Splice": "panel", "Tiling": "tiling"} {
			u.click("pane " + tab)
			if u.box(id).W != window.W {
				t.Errorf("in %v the %s is %v", window, id, u.box(id))
			}
			for _, r := range u.ui.Regions() {
				if r.Focusable && (r.Box.W < 16 || !window.Contains(r.Box.At(0.99, 0.99))) {
					t.Errorf("in %v, %s is cut off at %v", window, r.ID, r.Box)
				}
			}
		}
	}
}

func TestOnAPhoneStyleLeavesTheCentreInView(t *testing.T) {
	u := start(t, "3/8")
	u.window = canvas.Rect{W: 390, H: 844}
	u.step()
	u.keys("y")
	u.rest()
	tiling, controls := u.box("tiling"), u.box("style tab Colours")
	if tiling.H < 250 || tiling.W < 380 || tiling.Y+tiling.H > controls.Y {
		t.Errorf("the tiling is at %v, and the controls begin at %v", tiling, controls)
	}
}

// wantUniqueIDs fails if two controls share an id, as both would then answer one click.
func (u *user) wantUniqueIDs() {
	u.t.Helper()
	seen := map[string]bool{}
	for _, r := range u.ui.Regions() {
		if seen[r.ID] {
			u.t.Fatalf("two controls are named %q", r.ID)
		}
		seen[r.ID] = true
	}
}

func TestNoControlOfTheExportDialogSharesItsNameWithOneBehindIt(t *testing.T) {
	for _, view := range scene.Panels() {
		u := start(t, "3/8 panel="+string(view))
		u.window = canvas.Rect{W: 1000, H: 800} // too narrow to dock, so all three panes stay
		u.step()
		u.click("export")
		for _, purpose := range []string{"Picture or poster", "Paper figure", "Film", "Cut or 3D print", "Data"} {
			u.click("purpose " + purpose)
			u.wantUniqueIDs()
		}
	}
}

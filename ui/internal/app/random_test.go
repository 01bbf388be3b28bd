package app

import (
	"bytes"
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func (u *user) snapshot(scale float64) *image.RGBA {
	size := u.window.Pixels(scale).Size()
	return raster.Paint(size.X, size.Y, scale, u.Paint)
}

// act does one random click, drag, turn of the wheel, key, entry or resize.
func (u *user) act(r *rand.Rand) {
	anywhere := func() canvas.Point { return u.window.Inset(-20, -20).At(r.Float64(), r.Float64()) }
	u.pointer = anywhere()
	if regions := u.ui.Regions(); len(regions) > 0 && r.IntN(4) > 0 {
		u.pointer = regions[r.IntN(len(regions))].Box.At(r.Float64(), r.Float64())
	}
	switch kind := r.IntN(100); {
	case kind < 35:
		u.tap()
	case kind < 47:
		u.step(widget.Event{Press: true, Secondary: r.IntN(4) == 0})
		u.pointer = anywhere()
		u.step(widget.Event{Release: true})
	case kind < 57:
		for range 1 + r.IntN(2)*r.IntN(20) {
			u.step(widget.Event{Wheel: float64(kind-52) * 3 * r.Float64()})
		}
	case kind < 75:
		all := u.bindings()
		actions := all[r.IntN(len(all))].actions
		if len(actions) > 0 && (actions[0].stroke.Key != 's' || r.IntN(20) == 0) {
			u.step(widget.Event{Stroke: actions[r.IntN(len(actions))].stroke})
		}
	case kind < 90:
		u.keys("", widget.Key(-1-r.IntN(11)))
	case kind < 97:
		entries := []string{"1/2", "2/4", "1/1", "0,1", "13/34", "1/200", "3,8,9", "3,8,25", "⅜", "2", "7", "100", "1e9",
			"0.1", "-3", "9e8,1", "3,-2", "CZK", "WCCD2", "#123", "none", "1mm", "", "世界$"}
		if u.ui.Focused() == "" && !u.Presenting() {
			u.click(session.FractionField)
		}
		u.keys(entries[r.IntN(len(entries))], widget.Enter)
	default:
		sizes := []canvas.Rect{{W: 1280, H: 800}, {W: 900, H: 600}, {W: 880, H: 500}, {W: 1280}, {W: 1, H: 1},
			{W: 1 + 2000*r.Float64(), H: 1 + 1200*r.Float64()}}
		u.window = sizes[r.IntN(len(sizes))]
		u.step()
	}
}

func TestRandomInputNeverBreaksIt(t *testing.T) {
	t.Parallel()
	const rounds, actions = 28, 750
	var seen sync.Map // of views
	t.Cleanup(func() {
		for _, view := range scene.Views() {
			if _, met := seen.Load(view); !met && view != scene.Overview { // which shows another view
				t.Errorf("the %s was never met", view)
			}
		}
	})
	for round := range rounds {
		t.Run(fmt.Sprint(round), func(t *testing.T) {
			t.Parallel()
			u := start(t, "3/8 view="+string(scene.Views()[round%len(scene.Views())]))
			u.desktop.previews.Store(true)
			r := rand.New(rand.NewPCG(uint64(round), 7))
			for i := range actions {
				u.act(r)
				if u.exporter.Exporting() {
					u.Close() // random sizes could make an export of gigabytes
				}
				if err := u.Scene().Validate(); err != nil {
					t.Fatalf("action %d: %v", i, err)
				}
				if text := u.session.Notice.Text; strings.Contains(text, " --") {
					t.Fatalf("action %d names a flag: %s", i, text)
				}
				u.wantUniqueIDs()
				seen.Store(u.Scene().Shown(), true)
				if i%10 == 0 {
					u.snapshot(0.2)
				}
			}
			u.wantResetToLookFresh()
		})
	}
}

// wantResetToLookFresh checks that Escape and 0 lead to the picture of a window just opened on the same scene.
func (u *user) wantResetToLookFresh() {
	fresh := start(u.t, "3/8")
	u.window, u.pointer = fresh.window, canvas.Point{}
	u.Wait()
	for range 8 {
		u.keys("", widget.Escape)
	}
	u.keys("0")
	u.rest()
	u.Wait() // Recent work is stored in the background.
	if u.Scene() != u.Scene().ResetCamera() || u.Scene().View != scene.Overview || u.Moving() {
		u.t.Fatalf("reset gave %+v; moving: %t", u.Scene(), u.Moving())
	}
	fresh.session.Show(u.Scene())
	fresh.session.Preferences = u.session.Preferences
	for _, window := range []*user{u, fresh} {
		window.tour.Decline()
		window.settled = false
		window.rest()
	}
	got, want := u.snapshot(0.25), fresh.snapshot(0.25)
	for _, id := range []string{"tree", "panel", "tiling"} {
		area := u.box(id).Pixels(0.25).Inset(1)
		for y := area.Min.Y; y < area.Max.Y; y++ {
			from, to := got.PixOffset(area.Min.X, y), got.PixOffset(area.Max.X, y)
			if !bytes.Equal(got.Pix[from:to], want.Pix[from:to]) {
				u.t.Fatalf("after reset the %s differs from a fresh window's, on %+v", id, u.Scene())
			}
		}
	}
}

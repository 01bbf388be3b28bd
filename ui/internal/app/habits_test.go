package app

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

func (u *user) rightClick(at canvas.Point) {
	u.pointer = at
	u.step(widget.Event{Press: true, RightButton: true, Secondary: true}, widget.Event{Release: true})
}

func (u *user) span() float64 { return u.picture().Camera(u.box("tiling")).Span }

func TestThePointerShowsWhatItCanDo(t *testing.T) {
	u := newcomer(t)
	for id, want := range map[string]widget.Cursor{
		session.FractionField: widget.IBeam, "file": widget.Hand, "legend": widget.Hand, "t slider": widget.ResizeAcross,
		"divider across": widget.ResizeAcross, "divider down": widget.ResizeDown, "tiling": widget.Move,
	} {
		u.pointer = u.box(id).At(0.5, 0.4)
		if u.step(); u.Cursor() != want {
			t.Errorf("over %q the pointer is %v, want %v", id, u.Cursor(), want)
		}
	}
	if u.over(node(2, 5)); u.Cursor() != widget.Hand {
		t.Errorf("over a node the pointer is %v", u.Cursor())
	}
}

func TestACopiedPictureOpensWhenItIsPasted(t *testing.T) {
	u := start(t, "2/5 t=4 palette=navy,gold,teal rotate=30")
	u.window = canvas.Rect{W: 400, H: 500}
	u.step()
	u.ctrl('c')
	copied := u.Scene()
	u.keys("7/9", widget.Enter)
	u.click(session.FractionField) // which must not take the picture for text
	u.ctrl('v')
	u.Wait()
	if s := u.Scene(); s.Title() != copied.Title() || s.Palette != copied.Palette || s.Rotate != 30 {
		t.Errorf("the paste gave %+v (%s)", s, u.session.Notice.Text)
	}

	// Another program's picture has no scene. Any text that comes with it is then used.
	bare := (*u.desktop.picture.Load())[:33] + "\x00\x00\x00\x00IEND\xaeB`\x82"
	u.keys("", widget.Escape)
	u.step(widget.Event{PastedPNG: bare, Pasted: "5/13"})
	u.wantTitle("5/13, t = 4")
	u.step(widget.Event{PastedPNG: bare})
	u.Wait()
	if said := u.session.Notice.Text; !strings.Contains(said, "no Krinkle scene") || strings.Contains(said, "IHDR") {
		t.Errorf("a picture with no scene gives %q", said)
	}
}

func TestARightClickOpensAMenuForWhatIsThere(t *testing.T) {
	u := newcomer(t)
	u.rightClick(u.place(node(2, 5)).Center())
	u.wantTitle("3/8, t = 3")
	u.click("menu Show 2/5")
	u.wantTitle("2/5, t = 3")
	u.rest()

	u.rightClick(u.box("tiling").At(0.3, 0.3))
	u.click("menu Highlight this arm")
	if u.Scene().Pin == [2]float64{} {
		t.Error("the menu pinned no arm")
	}
	u.rightClick(u.box("tiling").At(0.3, 0.3))
	u.keys("", widget.Escape)
	if _, open := u.Find("menu Copy picture"); open || u.Scene().Pin == [2]float64{} {
		t.Error("Escape must close the menu, and do no more")
	}

	u.step(widget.Event{Press: true, RightButton: true, Secondary: true})
	u.dragTo(u.box("tiling").At(0.8, 0.3), 3)
	u.step(widget.Event{Release: true})
	if _, open := u.Find("menu Copy picture"); open || u.Scene().Rotate == 0 {
		t.Error("a drag with the right button must turn the picture, and open no menu")
	}

	u.rightClick(u.box(session.FractionField).Center())
	u.do("menu Cut")
	if text, typing := u.Typing(); text != "" || !typing || *u.desktop.held.Load() != "2/5" {
		t.Errorf("after Cut the field has %q, and the focus: %v", text, typing)
	}
	u.rightClick(u.box(session.FractionField).Center())
	u.do("menu Paste")
	if text, _ := u.Typing(); text != "2/5" {
		t.Errorf("after Paste the field has %q", text)
	}
}

func TestADoubleClickZoomsInAndPinsNothing(t *testing.T) {
	u := newcomer(t)
	box, before := u.box("tiling"), u.span()
	u.pointer = box.At(0.7, 0.3)
	pointed := u.picture().Camera(box).ToPlane(box, u.pointer)
	u.tap()
	u.tap()
	u.rest()
	if u.span() != before/2 || u.picture().Camera(box).ToPlane(box, u.pointer).Sub(pointed).Len() > 1e-9 {
		t.Errorf("the span goes from %g to %g, or the point has moved", before, u.span())
	}
	u.over(node(2, 5))
	u.tap()
	u.tap()
	u.rest()
	if m, _ := u.session.Tree(); u.Scene().Pin != [2]float64{} || m.Camera.Level() < 0.9 || u.Scene().K != 5 {
		t.Errorf("the double clicks leave %+v", u.Scene())
	}
}

func TestTheWindowsOwnKeysWorkUnderADialog(t *testing.T) {
	u := newcomer(t)
	u.ui.Mac = true
	u.keys("", widget.F1)
	if text := u.windowText(); !strings.Contains(text, "Cmd+Z") || strings.Contains(text, "Ctrl") {
		t.Errorf("on a Mac the help says %s", text)
	}
	if u.keys("", widget.F11); !u.FillsScreen() || u.Presenting() {
		t.Error("F11 must fill the screen, and keep the controls")
	}
	for range 9 {
		u.ctrl('=')
	}
	u.restart(u.desktop.Config)
	if u.Zoom() != 2 {
		t.Errorf("the next window's zoom is %g", u.Zoom())
	}
	for _, step := range []struct {
		keys string
		want float64
	}{{"-", 1.75}, {"0", 1}, {"---", 0.75}} {
		for _, key := range step.keys {
			u.ctrl(widget.Key(key))
		}
		if u.Zoom() != step.want {
			t.Errorf("after Ctrl and %s the zoom is %g, want %g", step.keys, u.Zoom(), step.want)
		}
	}
	u.keys("e")
	if u.ctrl('w'); !u.Closed() {
		t.Error("Ctrl+W does not close the window")
	}
}

func TestTheWindowFollowsTheSystemsThemeUntilOneIsChosen(t *testing.T) {
	u := newcomer(t)
	light := u.picture().Coloring.Colors
	u.Close()
	u.App = New(work.Of(scene.Window()), Options{Platform: u.desktop, PrefersDark: func() bool { return true }})
	u.Wait()
	u.step()
	if u.ui.Theme != palette.Dark() || u.Scene() != scene.Window() || !slices.Equal(u.picture().Coloring.Colors, light) {
		t.Error("the window must be dark, with the scene and its picture as they were")
	}
	if u.keys("d"); u.ui.Theme != palette.Light() || u.session.Preferences.Theme != "light" {
		t.Error("d must choose the light theme")
	}
}

func TestAnEditOfStyleLeavesTheCameraAlone(t *testing.T) {
	for _, fraction := range []string{"3/8", "21/55"} {
		u := start(t, fraction+" spiral=true")
		before := u.span()
		u.keys("y")
		u.styleTab = 1
		u.step()
		for _, id := range []string{"option edge arc", "option edge wave", "option edge straight"} {
			u.click(id)
			if u.rest(); u.span() != before {
				t.Errorf("on %s, %s changes the span from %g to %g", fraction, id, before, u.span())
			}
		}
	}
}

func TestAPointedArmKeepsItsHue(t *testing.T) {
	u := start(t, "3/8 palette=navy,gold,ivory color=arms-cw")
	for _, across := range []float64{0.2, 0.3, 0.4} {
		u.pointer = u.box("tiling").At(across, 0.3)
		u.step()
		if lit := u.picture().Lit; lit.Arms[1] < 0 || lit.Color.R != lit.Color.B || lit.Color.A > 128 {
			t.Errorf("the arm is lit with %+v", lit)
		}
	}
}

func TestColoursInOrderNeverMergeTwoArmsUnasked(t *testing.T) {
	u := newcomer(t)
	merged := func() bool {
		u.settled = false // as the session is changed with no event
		u.rest()
		colors := u.picture().Coloring.Colors
		return colors[0] == colors[len(colors)-1]
	}
	u.keys("]") // 12 arms
	u.session.SetOption("", "palette", "navy,gold,teal,pink")
	u.session.SetOption("", "deal", "order")
	if u.keys("["); merged() {
		t.Error("two of 9 arms merge after a change of t")
	}
	if u.keys("]"); u.Scene().Deal != scene.DealOrder {
		t.Error("the order does not come back where it fits")
	}
	u.session.Preferences.Palette, u.session.Preferences.Deal = u.Scene().Palette, scene.DealOrder
	if u.restart(u.desktop.Config); merged() {
		t.Error("two of 9 arms merge at the next launch")
	}
	if u.session.SetOption("", "deal", "order"); !merged() {
		t.Fatalf("the order that was asked for is not kept in %+v", u.Scene())
	}
	u.wantText("merged arms", "Two arms of one colour touch")
	if u.click("part arms"); merged() {
		t.Error("the button does not part the arms")
	}
}

func TestALargerWindowNeverShowsLessOfTheTree(t *testing.T) {
	for _, path := range []string{"", "L", "LRL", "RRRR", "LRLRLRL"} {
		for _, view := range []scene.View{scene.Overview, scene.Tree} {
			u := newcomer(t)
			u.session.SetView(view)
			u.window = canvas.Rect{W: 900, H: 600}
			for _, side := range path {
				u.keys("", map[rune]widget.Key{'L': widget.Left, 'R': widget.Right}[side])
			}
			before := 0
			for _, size := range [][2]float64{{900, 600}, {1280, 720}, {1280, 800}, {1440, 850}, {1920, 1050}, {2560, 1400}} {
				u.window = canvas.Rect{W: size[0], H: size[1]}
				u.settle()
				others := func(h figure.Hit) bool { return h.Kind != figure.Node }
				nodes := len(slices.DeleteFunc(slices.Clone(u.tree.Hits), others))
				// A few nodes at the sides come and go with the margins.
				if nodes < before*9/10 {
					t.Errorf("after %q, the %s shows %d nodes at %v, and %d in a smaller window", path, view, nodes, size, before)
				}
				before = nodes
			}
		}
	}
}

func TestTheArrowKeysPickFromTheFileList(t *testing.T) {
	u := start(t, "3/8")
	for name, m := range map[string]string{"a": "1", "mine": "2", "more": "3"} {
		text := `{"version": 1, "scene": {"k": 7, "m": ` + m + "}}"
		if err := os.WriteFile(filepath.Join(u.desktop.Working, name+".krinkle"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	u.ctrl('o')
	u.Wait()
	u.step()
	u.keys("M", widget.Down, widget.Down, widget.Enter)
	u.Wait()
	if u.step(); u.Scene().M != 3 || u.Scene().K != 7 {
		t.Errorf("the keys opened %s (%s)", u.Scene().Title(), u.session.Notice.Text)
	}
}

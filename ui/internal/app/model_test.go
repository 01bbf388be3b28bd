package app

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/maphash"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/files"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// modelledWindow is a window, beside a simple model of its history.
type modelledWindow struct {
	*user
	past, future []scene.Document
	// made is set while the document has a style, a shape or settings of the user's own.
	made bool
	// painted holds each layer as it was when its key was first seen.
	painted map[string]paintedLayer
}

// world is two windows that share a folder, and all that must be found there.
type world struct {
	t              *testing.T
	random         *rand.Rand
	config, folder string
	windows        [2]*modelledWindow
	palettes       []string
	saved          map[string]scene.Document
	// left holds the documents that the user made and then left, oldest first.
	left []scene.Document
}

func TestNoSequenceOfActionsLosesWork(t *testing.T) {
	t.Parallel()
	for seed := range uint64(8) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			w := &world{t: t, random: rand.New(rand.NewPCG(seed, 35)), config: t.TempDir(), folder: t.TempDir()}
			w.saved = map[string]scene.Document{}
			w.launch(0)
			w.launch(1)
			actions := []func(int){
				w.look, w.look, w.look, w.edit, w.edit, w.make, w.make, w.make, w.undo, w.undo, w.redo, w.redo,
				w.pickFromGallery, w.save, w.open, w.savePalette, w.kill, w.failToWrite,
			}
			for range 90 {
				which := w.random.IntN(2)
				actions[w.random.IntN(len(actions))](which)
				w.windows[which].wantFreshLayers()
				w.windows[which].Wait()
				w.wantAllKept()
			}
		})
	}
}

func (w *world) launch(which int) {
	desktop := &testDesktop{Desktop: platform.Desktop{Working: w.folder, Config: w.config}}
	text, _ := desktop.Preferences()
	preferred, _ := preferences.Parse(text)
	a := New(work.Of(preferred.Apply(scene.Window())), Options{Platform: desktop})
	u := &user{App: a, desktop: desktop, t: w.t, window: canvas.Rect{W: 1280, H: 800}}
	w.t.Cleanup(a.Wait)
	u.step()
	w.windows[which] = &modelledWindow{user: u, painted: map[string]paintedLayer{}}
}

// kill replaces a window without closing it.
func (w *world) kill(which int) {
	w.leave(w.windows[which])
	w.launch(which)
}

func (w *world) leave(u *modelledWindow) {
	if u.made {
		w.left = append(w.left, u.session.Document())
	}
	u.made = false
}

func (w *world) oneOf(actions ...func()) { actions[w.random.IntN(len(actions))]() }

func (w *world) look(which int) {
	u := w.windows[which]
	before, title := u.session.Document(), u.Title()
	u.pointer = u.window.At(w.random.Float64(), 0.2+0.1*w.random.Float64())
	w.oneOf(
		func() { u.step(widget.Event{Wheel: 1}) },
		func() { u.keys("r+") },
		func() { u.keys("vvvv") },
		func() { u.keys("n ") },
		func() { u.keys("pvp") },
		func() { u.keys("0") },
	)
	u.settle()
	after := u.session.Document()
	after.Scene = work.WithLook(after.Scene, before.Scene)
	if after != before || u.Title() != title || u.session.CanRedo() != (len(u.future) > 0) {
		w.t.Fatalf("a look has led from %s to %s, titled %s", before.File(), after.File(), u.Title())
	}
}

// record does an edit, and enters it in the model if it has changed anything.
func (u *modelledWindow) record(do func()) (changed bool) {
	before := u.session.Document()
	do()
	u.step()
	if u.session.Document() == before {
		return false
	}
	u.past, u.future = append(u.past, before), nil
	return true
}

func (w *world) edit(which int) {
	u := w.windows[which]
	keys := []string{"2/5\r", "3/8\r", "1/3\r", "4/7\r", "]", "[", ">", "<", "a", "d", "l"}[w.random.IntN(11)]
	before := u.session.Document()
	text, enters := strings.CutSuffix(keys, "\r")
	if enters && before.Scene.Fraction().String() == text {
		return
	}
	u.record(func() {
		u.keys(text)
		if enters {
			u.keys("", widget.Enter)
		}
	})
	u.keys("", widget.Escape)
}

// make edits the style, the shape or the export settings.
func (w *world) make(which int) {
	u := w.windows[which]
	set := func(option, text string) func() { return func() { u.session.SetOption("", option, text) } }
	curve := func() {
		u.session.Change("", func(next *scene.Scene) {
			*next = next.WithPoints(scene.Points(fmt.Sprintf("0.3,0.0%d 0.7,-0.05", 4+w.random.IntN(6))))
			next.EdgeHeight = -0.04
		})
	}
	bleed := func() {
		u.keys("e")
		u.click("bleed")
		u.keys(fmt.Sprint(10 + w.random.IntN(80)))
		u.click("close")
	}
	colors := set("palette", fmt.Sprintf("#%06x,#ffffff,#808080", w.random.IntN(1<<24)))
	if u.record(func() { w.oneOf(colors, set("edge", "wave"), curve, bleed) }) {
		u.made = true
	}
}

func (w *world) undo(which int) {
	u := w.windows[which]
	w.travel(u, 'z', &u.past, &u.future)
}

func (w *world) redo(which int) {
	u := w.windows[which]
	w.travel(u, 'y', &u.future, &u.past)
}

func (w *world) travel(u *modelledWindow, key widget.Key, from, to *[]scene.Document) {
	want := u.session.Document()
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, want)
		want, *from = (*from)[last], (*from)[:last]
		// The document's entry in recent work follows it, so the model no longer knows what was left there.
		u.made, w.left = false, nil
	}
	if u.ctrl(key); u.session.Document() != want {
		w.t.Fatalf("Ctrl+%c gives %s, want %s", key, u.session.Document().File(), want.File())
	}
}

// restore enters in the model a step that puts another document in place, even an equal one.
func (w *world) restore(u *modelledWindow, do func()) {
	w.leave(u)
	u.past, u.future = append(u.past, u.session.Document()), nil
	do()
}

func (w *world) pickFromGallery(which int) {
	u := w.windows[which]
	w.restore(u, func() { u.click("gallery", "preset petals") })
}

func (w *world) save(which int) {
	u, path := w.windows[which], filepath.Join(w.folder, fmt.Sprintf("%d.krinkle", len(w.saved)))
	u.desktop.chosen = path
	u.do("file", "file Save as…")
	u.desktop.chosen = ""
	w.saved[path] = u.session.Document()
	if !strings.HasSuffix(u.Title(), filepath.Base(path)+" – Krinkle") {
		w.t.Fatalf("after saving, the title is %s", u.Title())
	}
}

func (w *world) open(which int) {
	if len(w.saved) == 0 {
		return
	}
	u, path := w.windows[which], filepath.Join(w.folder, fmt.Sprintf("%d.krinkle", w.random.IntN(len(w.saved))))
	w.restore(u, func() {
		u.desktop.chosen = path
		u.ctrl('o')
		u.desktop.chosen = ""
	})
	if u.session.Document() != w.saved[path] {
		w.t.Fatalf("%s opens as %s, want %s", path, u.session.Document().File(), w.saved[path].File())
	}
}

// namePalette gives the window new colours, and saves them under a new name.
func (w *world) namePalette(u *modelledWindow) (name string) {
	name = fmt.Sprintf("%06x", w.random.IntN(1<<24))
	u.made = u.record(func() { u.session.SetOption("", "palette", "#"+name+",#ffffff,#000000") })
	u.keys("y")
	u.click("palette name")
	u.keys(name, widget.Enter)
	u.keys("y")
	return name
}

func (w *world) savePalette(which int) {
	w.palettes = append(w.palettes, w.namePalette(w.windows[which]))
}

// failToWrite fills the disk under a new window, which must say so.
func (w *world) failToWrite(which int) {
	w.kill(which)
	u := w.windows[which]
	u.desktop.diskFull.Store(true)
	for _, told := range []bool{true, false} {
		u.session.SetOption("", "vary", fmt.Sprint(w.random.Float64()))
		u.step()
		u.Wait()
		if u.step(); u.says("notice", "cannot be kept in Recent work") != told {
			w.t.Fatalf("the notice is %q, and should tell of the failure: %t", u.textOf("notice"), told)
		}
	}
	w.namePalette(u)
	u.wantText("notice", "these colours cannot be stored")
	u.Wait()
	w.launch(which)
}

func (w *world) wantAllKept() {
	w.t.Helper()
	desktop := &platform.Desktop{Config: w.config}
	text, _ := desktop.Preferences()
	preferred, err := preferences.Parse(text)
	for _, name := range w.palettes {
		if !slices.ContainsFunc(preferred.Palettes, func(p preferences.Palette) bool { return p.Name == name }) {
			w.t.Fatalf("the palette %s is lost from %s: %v", name, text, err)
		}
	}
	for path, want := range w.saved {
		if data, err := os.ReadFile(path); !bytes.Equal(data, []byte(want.File())) {
			w.t.Fatalf("%s holds %s: %v", path, data, err)
		}
	}
	wanted := slices.Clone(w.left[max(0, len(w.left)-3):]) // which are surely among the latest 20
	for _, u := range w.windows {
		if u.made {
			wanted = append(wanted, u.session.Document())
		}
	}
	recent, err := files.RecentWork(desktop, platform.MaxWork)
	for _, want := range wanted {
		if !slices.ContainsFunc(recent, func(r files.Recent) bool { return r.Document == want }) {
			w.t.Fatalf("recent work lacks %s: %v", want.File(), err)
		}
	}
}

// paintedLayer is a layer's box and key, and a hash of what it painted.
type paintedLayer struct {
	box          canvas.Rect
	key, picture uint64
}

// wantFreshLayers checks that each layer that the window would keep is as it would be painted now.
func (u *modelledWindow) wantFreshLayers() {
	u.step()
	now := map[string]paintedLayer{}
	for _, l := range u.layers {
		var c hashingCanvas
		c.SetSeed(hashSeed)
		l.Paint(&c)
		now[l.ID] = paintedLayer{box: l.Box, key: l.Key, picture: c.Sum64()}
		if old := u.painted[l.ID]; old.box == l.Box && old.key == l.Key && old != now[l.ID] {
			u.t.Fatalf("the layer %q has changed, and its key has not", l.ID)
		}
	}
	u.painted = now
}

var hashSeed = maphash.MakeSeed()

// hashingCanvas hashes what is drawn on it.
type hashingCanvas struct{ maphash.Hash }

func (c *hashingCanvas) Begin(canvas.Group) {}
func (c *hashingCanvas) End()               {}

func (c *hashingCanvas) Path(points []canvas.Point, s canvas.Style) {
	_ = binary.Write(c, binary.LittleEndian, points)
	maphash.WriteComparable(&c.Hash, s)
}

func (c *hashingCanvas) Text(at canvas.Point, text string, f canvas.Font) {
	_, _ = fmt.Fprint(c, at, text, f)
}

func (c *hashingCanvas) Field(_ canvas.Rect, f canvas.Field) {
	sample := image.NewRGBA(image.Rect(280, 280, 320, 320))
	f.Shade(sample, image.Rect(0, 0, 600, 600))
	_, _ = c.Write(sample.Pix)
}

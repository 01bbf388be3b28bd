package widget_test

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/ui/internal/widget"
)

// form is one of each control, in a column, and what they have reported.
type form struct {
	widget.UI
	layers       []widget.Layer
	pointer      canvas.Point
	clicks       int
	value        float64
	text, chosen string
}

func row(i int) canvas.Rect { return canvas.Rect{X: 10, Y: 10 + 40*float64(i), W: 116, H: 30} }

func newForm() *form {
	f := &form{text: "old"}
	f.Theme = palette.Light()
	f.pass(widget.Event{}, 0)
	return f
}

func (f *form) pass(e widget.Event, seconds float64) {
	e.Pointer = f.pointer
	f.Begin(canvas.Rect{W: 400, H: 400}, e, seconds)
	f.PlaceDialog()
	if f.Button("button", row(0), widget.Face{Text: "Go"}, "Goes") {
		f.clicks++
	}
	f.value, _ = f.Slider("slider", row(1), widget.Range{Most: 10, Step: 1, Whole: true}, f.value, "Slides")
	f.Field("field", row(2), f.text, "", "Holds text", func(text string) bool {
		f.text = text
		return true
	})
	choices := []widget.Choice{{Label: "a"}, {Label: "b"}, {Label: "c"}}
	if i := f.ComboBox("list", row(3), widget.Face{}, choices, 0, "Lists"); i >= 0 {
		f.chosen = choices[i].Label
	}
	f.layers = f.End()
}

func (f *form) do(events ...widget.Event) {
	for _, e := range events {
		f.pass(e, 0)
		f.pass(widget.Event{}, 0)
	}
}

func (f *form) click(at canvas.Point) {
	f.pointer = at
	f.do(widget.Event{Press: true}, widget.Event{Release: true})
}

func (f *form) keys(keys ...widget.Key) {
	for _, key := range keys {
		f.do(widget.Event{Stroke: widget.Stroke{Key: key}})
	}
}

func (f *form) shows(id string) bool {
	return slices.ContainsFunc(f.layers, func(l widget.Layer) bool { return l.ID == id })
}

func TestAClickMustBeginAndEndOnItsButton(t *testing.T) {
	f := newForm()
	on, off := row(0).Center(), canvas.Point{X: 300, Y: 300}
	for _, path := range [][2]canvas.Point{{on, off}, {off, on}, {on, on}} {
		f.pointer = path[0]
		f.do(widget.Event{Press: true})
		f.pointer = path[1]
		f.do(widget.Event{Release: true})
	}
	if f.clicks != 1 {
		t.Errorf("%d clicks", f.clicks)
	}
}

func TestTheKeyboardReachesEveryControl(t *testing.T) {
	f := newForm()
	f.keys(widget.Tab, widget.Enter, ' ')
	f.keys(widget.Tab, widget.Right, widget.Right, widget.Up, widget.Left)
	f.keys(widget.Tab, 'n', 'e', 'w')
	f.keys(widget.Tab, widget.Enter, widget.Up, widget.Enter)
	if f.clicks != 2 || f.value != 2 || f.text != "new" || f.chosen != "c" {
		t.Errorf("%d clicks, the value %g, the text %q and the choice %q", f.clicks, f.value, f.text, f.chosen)
	}
	f.keys(widget.Tab)
	if f.Focused() != "button" {
		t.Errorf("Tab went round to %q", f.Focused())
	}
}

func TestOnlyADraggedSliderThatKeepsItsValueHasStayed(t *testing.T) {
	f := newForm()
	f.pointer = row(1).Center()
	f.pass(widget.Event{}, 0)
	if f.Stayed() {
		t.Error("a slider that is only pointed at has stayed")
	}
	f.do(widget.Event{Press: true})
	for _, move := range []struct {
		x      float64
		stayed bool
	}{{49, false}, {50, true}, {900, false}, {950, true}} {
		f.pointer.X = move.x
		if f.pass(widget.Event{}, 0); f.Stayed() != move.stayed {
			t.Errorf("at x = %g the value is %g, and Stayed gives %v", move.x, f.value, f.Stayed())
		}
	}
}

func TestASliderFollowsThePointerToItsEnds(t *testing.T) {
	f := newForm()
	f.pointer = row(1).Center()
	f.do(widget.Event{Press: true})
	for x, want := range map[float64]float64{68: 5, 49: 3, -500: 0, 900: 10} {
		f.pointer.X = x
		f.do(widget.Event{})
		if f.value != want {
			t.Errorf("at x = %g the value is %g, want %g", x, f.value, want)
		}
	}
}

func TestADragLastsFromLeavingThePressUntilTheRelease(t *testing.T) {
	f := newForm()
	f.pointer = row(1).Center()
	f.do(widget.Event{Press: true})
	got := []bool{f.Dragging()}
	f.pointer.X += 30
	for _, e := range []widget.Event{{}, {}, {Release: true}} { // moved, paused, let go
		f.do(e)
		got = append(got, f.Dragging())
	}
	if want := []bool{false, true, true, false}; !slices.Equal(got, want) {
		t.Errorf("dragging is %v, want %v", got, want)
	}
}

func TestEditing(t *testing.T) {
	for want, keys := range map[string][]widget.Key{
		"x":     {'x', widget.Enter},
		"old世":  {widget.Right, '世', widget.Enter},
		"xld":   {widget.Home, widget.Delete, 'x', widget.Enter},
		"od":    {widget.End, widget.Left, widget.Backspace, widget.Enter},
		"":      {widget.Backspace, widget.Backspace, widget.Enter},
		"old":   {'x', widget.Escape},
		"saved": {'s', 'a', 'v', 'e', 'd', widget.Tab},
	} {
		f := newForm()
		f.click(row(2).Center())
		f.keys(keys...)
		if f.text != want {
			t.Errorf("%v gives %q, want %q", keys, f.text, want)
		}
	}
}

func TestUndoTakesBackARunOfTypingAndAnEditEndsRedo(t *testing.T) {
	undo, redo := widget.Stroke{Key: 'z', Ctrl: true}, widget.Stroke{Key: 'y', Ctrl: true}
	for want, strokes := range map[string][]widget.Stroke{
		"old":  {{Key: 'a'}, {Key: 'b'}, undo},
		"ab":   {{Key: 'a'}, {Key: 'b'}, undo, redo},
		"oldc": {{Key: 'a'}, {Key: 'b'}, undo, {Key: 'c'}, redo},
	} {
		f := newForm()
		f.click(row(2).Center())
		for _, s := range strokes {
			f.do(widget.Event{Stroke: s})
		}
		if got, _ := f.Typing(); got != want {
			t.Errorf("%v gives %q, want %q", strokes, got, want)
		}
	}
}

func TestAListOrADialogKeepsThePointerFromWhatIsUnderIt(t *testing.T) {
	f := newForm()
	f.click(row(3).Center())
	f.click(row(0).Center())
	f.Open(&widget.Dialog{Title: "Hello", Width: 100, Height: 100, Place: func(canvas.Rect) {}})
	f.do(widget.Event{})
	f.click(row(0).Center())
	if f.clicks != 0 || f.shows("list a") || f.Dialog() != nil {
		t.Errorf("%d clicks got through, or a click outside did not close them", f.clicks)
	}
}

func TestATooltipWaitsAndGoes(t *testing.T) {
	f := newForm()
	f.pointer = row(0).Center()
	for i, want := range []bool{false, false, true} {
		f.pass(widget.Event{}, 0.4)
		if f.shows("tooltip") != want || f.Waiting() == want {
			t.Errorf("pass %d: the tooltip shows: %v", i, !want)
		}
	}
	f.click(f.pointer)
	if f.shows("tooltip") {
		t.Error("the tooltip outlasts a click")
	}
}

func TestOnlyALayerThatLooksDifferentGetsANewKey(t *testing.T) {
	f := newForm()
	before := f.layers
	f.pointer = row(0).Center()
	f.do(widget.Event{})
	for i, l := range f.layers {
		if changed := l.Key != before[i].Key; changed != (l.ID == "button") {
			t.Errorf("%q: changed is %v", l.ID, changed)
		}
	}
}

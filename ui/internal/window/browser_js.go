package window

import (
	"cmp"
	"math"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
)

// keyName returns no name, as only some browsers know the layout. Keys are known by the characters that they type.
func keyName(ebiten.Key) string { return "" }

// page is the object that assets/web/krinkle.js exports.
var page = js.Global().Get("krinkle")

// pixelRatio returns the number of pixels to a point. Unlike monitorScale, it follows the page's zoom.
func pixelRatio() float64 { return page.Call("pixelRatio").Float() }

func setFullscreen(on bool) { page.Call("setFullscreen", on) }

// updateScreenReader describes the window to a screen reader, except during a drag.
func updateScreenReader(a *app.App) {
	if a.Dragging() {
		return
	}
	words := a.Spoken()
	page.Call("announce", "scene", words.Scene)
	page.Call("announce", "control", words.Control)
	page.Call("announce", "story", words.Story)
	page.Call("announce", "notice", words.Notice)
}

// listen subscribes to the page's events that Ebitengine does not pass on: a tap between two frames, a pinch on a
// trackpad, the mouse over an iframe that lacks the focus, a paste, Back and Forward, and a Tab that leaves the canvas.
func (r *inputReader) listen() {
	page.Call("setUpCanvas", monitorScale())
	page.Call("onHover", platform.Callback(func(over js.Value) {
		r.visibility.underPointer.Store(over.Bool())
		r.visibility.known.Store(true)
		wake()
	}))
	page.Call("onTab", js.FuncOf(func(_ js.Value, args []js.Value) any {
		wake()
		return r.app.Leave(args[0].Bool())
	}))
	page.Call("onTouch", platform.Callback(func(touches js.Value) {
		points := make([]canvas.Point, touches.Length())
		for i := range points {
			points[i] = canvas.Point{X: touches.Index(i).Get("clientX").Float(), Y: touches.Index(i).Get("clientY").Float()}
		}
		r.touch.queue = append(r.touch.queue, points)
		wake()
	}))
	page.Call("onWheel", platform.Callback(func(wheel js.Value) {
		points := wheel.Get("points").Float()
		if wheel.Get("pinch").Bool() {
			r.wheel.pinched += points
		} else {
			r.wheel.scrolled.Wheel += points / pointsPerNotch
			r.wheel.scrolled.Smooth = wheel.Get("smooth").Bool()
		}
		wake()
	}))
	page.Call("onPaste", platform.Callback(func(pasted js.Value) {
		clip := platform.ClipOf(pasted)
		r.pending = append(r.pending, widget.Event{Pasted: clip.Text, PastedPNG: clip.PNG})
		wake()
	}))
	page.Call("onAddress", platform.Callback(func(link js.Value) {
		r.app.OpenLink(cmp.Or(link.String(), scene.Window().Link()))
		wake()
	}))
}

// inputMethod passes the keys on unchanged. Ebitengine's input method is not used in a browser, because it would take
// the focus from the canvas, and paste events would then be missed.
type inputMethod struct{}

func (inputMethod) read(_ *app.App, _ float64, keys []widget.Event) (_ []widget.Event, composition string) {
	return keys, ""
}

// wheel sums the page's wheel events between two frames.
type wheel struct {
	scrolled widget.Event
	pinched  float64
}

// events returns what the page's wheel has done since the last frame. Browsers report a trackpad's pinch as a wheel
// event too, whose distance is 100 times the logarithm of the pinch's scale.
func (w *wheel) events(scale float64) (events []widget.Event) {
	if w.scrolled.Wheel != 0 {
		events = append(events, w.scrolled)
	}
	if w.pinched != 0 {
		events = append(events, pinchEvent(widget.Pinch{From: cursor(scale), Factor: math.Exp(w.pinched / 100)}))
	}
	*w = wheel{}
	return events
}

// promptForText shows the browser's own prompt when the user taps a text input, because a canvas cannot bring up the
// on-screen keyboard.
func (r *inputReader) promptForText() {
	text, typing := r.app.Typing()
	if !r.touch.tapped || !typing {
		return
	}
	key := func(s widget.Stroke) widget.Event { return widget.Event{Stroke: s} }
	answer := js.Global().Call("prompt", r.app.Prompt(), text)
	r.pending = []widget.Event{key(widget.Stroke{Key: widget.Escape})}
	if !answer.IsNull() {
		// A click outside every control submits the input. Enter would do that too, but could also start an export.
		r.pending = []widget.Event{
			key(widget.Stroke{Key: 'a', Ctrl: true}), key(widget.Stroke{Key: widget.Delete}),
			{Pasted: answer.String()}, {Press: true}, {Release: true},
		}
	}
}

// markerKey is the key of the crash marker (see chooseRenderer) in the browser's storage. Its value is a time.
const markerKey = "krinkle-shaders-failed"

// crashMarkerTime returns when the crash marker was set, or the zero time.
func crashMarkerTime() time.Time {
	when, _ := time.Parse(time.RFC3339, page.Call("getItem", markerKey).String())
	return when
}

func setCrashMarker() { page.Call("setItem", markerKey, time.Now().Format(time.RFC3339)) }

func clearCrashMarker() { page.Call("setItem", markerKey, "") }

// cursor returns the place of the mouse in points. Ebitengine multiplies that by the scale which it read at the start,
// whatever the page's zoom has since become.
func cursor(float64) canvas.Point {
	x, y := ebiten.CursorPositionF()
	return canvas.Point{X: x, Y: y}.Scale(1 / monitorScale())
}

// systemSize returns zeros, since a page cannot choose its size.
func systemSize() [2]int { return [2]int{} }

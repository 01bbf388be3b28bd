package window

import (
	"cmp"
	"math"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
)

// keyName asks nothing, as only some browsers would answer. Keys go by what they type.
func keyName(ebiten.Key) string { return "" }

func page() js.Value { return js.Global().Get("krinkle") }

// zoomedScale returns the pixels to a point. It follows the page's zoom, as Ebitengine's does not.
func zoomedScale() float64 { return page().Call("pixelRatio").Float() }

func fillScreen(on bool) { page().Call("present", on) }

// speak gives the page the window in words, once no gesture is under way.
func (g *Game) speak() {
	if g.App.Dragging() {
		return
	}
	now := g.App.Spoken()
	page().Call("say", "scene", now.Scene)
	page().Call("say", "control", now.Control)
	page().Call("say", "notice", now.Notice)
}

// listen takes from the page what Ebitengine does not pass on: a tap that falls between two
// frames, a pinch on a trackpad, the mouse over a frame that lacks the focus, Back and Forward, and a Tab that leaves.
func (r *reader) listen() {
	page := page()
	page.Call("adopt", monitorScale())
	page.Call("onHover", platform.Callback(func(over js.Value) {
		r.desktop.under.Store(over.Bool())
		r.desktop.watched.Store(true)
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
		r.fingers.queue = append(r.fingers.queue, points)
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
	page.Call("onAddress", platform.Callback(func(link js.Value) {
		r.app.OpenLink(cmp.Or(link.String(), scene.Window().Link()))
		wake()
	}))
}

// wheel gathers the page's wheel between two frames.
type wheel struct {
	scrolled widget.Event
	pinched  float64
}

// events returns what the page's wheel has done since the last frame. A trackpad's
// pinch comes as a wheel too, of 100 times the logarithm of its scale.
func (w *wheel) events() (events []widget.Event) {
	if w.scrolled.Wheel != 0 {
		events = append(events, w.scrolled)
	}
	if w.pinched != 0 {
		events = append(events, pinchEvent(widget.Pinch{From: cursor(), Factor: math.Exp(w.pinched / 100)}))
	}
	w.scrolled, w.pinched = widget.Event{}, 0
	return events
}

// offerKeyboard asks in the browser's own prompt for the text of an input that was
// tapped, as a canvas brings up no keyboard.
func (r *reader) offerKeyboard() {
	text, typing := r.app.Typing()
	if !r.fingers.tapped || !typing {
		return
	}
	key := func(s widget.Stroke) widget.Event { return widget.Event{Stroke: s} }
	answer := js.Global().Call("prompt", r.app.Prompt(), text)
	r.later = []widget.Event{key(widget.Stroke{Key: widget.Escape})}
	if !answer.IsNull() {
		// A press on nothing submits the input, where Enter would also start an export.
		r.later = []widget.Event{
			key(widget.Stroke{Key: 'a', Ctrl: true}), key(widget.Stroke{Key: widget.Delete}),
			{Pasted: answer.String()}, {Press: true}, {Release: true},
		}
	}
}

// longestUpdate is the time after which a frame leaves its painting to the next, so that the page has a turn between.
// A browser takes so long over code that runs for the first time, as when a dialog first opens.
const longestUpdate = 50 * time.Millisecond

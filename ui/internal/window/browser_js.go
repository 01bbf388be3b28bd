package window

import (
	"cmp"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
)

// wheelUnit is what Ebitengine reports for one notch: browsers count in pixels.
const wheelUnit = 120

// patience stretches the time that painting a frame may take, as a page has one slower thread.
const patience = 3

// commandsType is set where a key pressed with Ctrl also types its character.
const commandsType = true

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
// frames, the mouse over a frame that lacks the focus, Back and Forward, and a Tab that leaves.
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
	page.Call("onAddress", platform.Callback(func(link js.Value) {
		r.app.OpenLink(cmp.Or(link.String(), scene.Window().Link()))
		wake()
	}))
}

// offerKeyboard asks in the browser's own prompt for the text of an input that was
// tapped, as a canvas brings up no keyboard.
func (r *reader) offerKeyboard() {
	text, typing := r.app.Typing()
	if !r.fingers.tapped || !typing {
		return
	}
	key := func(s widget.Stroke) widget.Event { return widget.Event{Stroke: s} }
	answer := js.Global().Call("prompt", "", text)
	r.later = []widget.Event{key(widget.Stroke{Key: widget.Escape})}
	if !answer.IsNull() {
		// A press on nothing submits the input, where Enter would also start an export.
		r.later = []widget.Event{
			key(widget.Stroke{Key: 'a', Ctrl: true}), key(widget.Stroke{Key: widget.Delete}),
			{Pasted: answer.String()}, {Press: true}, {Release: true},
		}
	}
}

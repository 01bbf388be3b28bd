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

// listen takes the page's touches, since Ebitengine loses a tap that falls between two
// frames, and its Back and Forward.
func (r *reader) listen() {
	page := js.Global().Get("krinkle")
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

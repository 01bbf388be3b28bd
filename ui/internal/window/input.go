package window

import (
	"io"
	"io/fs"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// A held key repeats after repeatDelay, every repeatEvery.
const (
	repeatDelay = 400 * time.Millisecond
	repeatEvery = 60 * time.Millisecond
)

// reader turns Ebitengine's state into events in a sensible order.
type reader struct {
	app      *app.App
	last     time.Time
	keys     []ebiten.Key
	chars    []rune
	held     ebiten.Key
	repeatAt time.Time
}

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyArrowLeft: widget.Left, ebiten.KeyArrowRight: widget.Right, ebiten.KeyArrowUp: widget.Up, ebiten.KeyArrowDown: widget.Down,
	ebiten.KeyEnter: widget.Enter, ebiten.KeyNumpadEnter: widget.Enter, ebiten.KeyEscape: widget.Escape, ebiten.KeyTab: widget.Tab,
	ebiten.KeyBackspace: widget.Backspace, ebiten.KeyDelete: widget.Delete, ebiten.KeyHome: widget.Home, ebiten.KeyEnd: widget.End,
}

// down reports whether a modifier was down at any time since the last frame.
func down(keys ...ebiten.Key) bool {
	for _, k := range keys {
		if ebiten.IsKeyPressed(k) || inpututil.IsKeyJustReleased(k) {
			return true
		}
	}
	return false
}

func shifted() bool { return down(ebiten.KeyShiftLeft, ebiten.KeyShiftRight) }

func (r *reader) read(window canvas.Rect, scale float64) app.Input {
	now := time.Now()
	in := app.Input{Window: window, Scale: scale, Pointer: canvas.Point{X: -1, Y: -1}}
	if !r.last.IsZero() {
		in.Seconds = now.Sub(r.last).Seconds()
	}
	r.last = now
	if x, y := ebiten.CursorPositionF(); !math.IsNaN(x + y) {
		in.Pointer = canvas.Point{X: x / scale, Y: y / scale}
	}
	for _, button := range []ebiten.MouseButton{ebiten.MouseButtonLeft, ebiten.MouseButtonRight} {
		pressed, released := inpututil.IsMouseButtonJustPressed(button), inpututil.IsMouseButtonJustReleased(button)
		if pressed {
			in.Events = append(in.Events, widget.Event{Press: true, Secondary: button == ebiten.MouseButtonRight || shifted()})
		}
		if released { // possibly in the same frame as the press
			in.Events = append(in.Events, widget.Event{Release: true})
		}
	}
	if _, wheel := ebiten.Wheel(); wheel != 0 {
		in.Events = append(in.Events, widget.Event{Wheel: wheel})
	}
	for _, s := range r.strokes(now) {
		in.Events = append(in.Events, widget.Event{Stroke: s})
	}
	if dropped := ebiten.DroppedFiles(); dropped != nil {
		if entries, err := fs.ReadDir(dropped, "."); err == nil && len(entries) > 0 {
			name := entries[0].Name()
			r.app.Open(name, func() (io.ReadCloser, error) { return dropped.Open(name) })
		}
	}
	return in
}

// strokes takes characters as typed, so that shortcuts follow the keyboard's
// layout. Within a frame the order is lost: keys that erase or select are put
// before the characters, and the others after.
func (r *reader) strokes(now time.Time) (strokes []widget.Stroke) {
	r.keys, r.chars = inpututil.AppendJustPressedKeys(r.keys[:0]), ebiten.AppendInputChars(r.chars[:0])
	if len(r.keys) > 0 {
		r.held, r.repeatAt = r.keys[0], now.Add(repeatDelay)
	} else if key := namedKeys[r.held]; key != 0 && key != widget.Enter && key != widget.Escape && ebiten.IsKeyPressed(r.held) && now.After(r.repeatAt) {
		r.keys, r.repeatAt = append(r.keys, r.held), now.Add(repeatEvery)
	}
	var after []widget.Stroke
	for _, key := range r.keys {
		switch named := namedKeys[key]; {
		case named == widget.Backspace || named == widget.Delete:
			strokes = append(strokes, widget.Stroke{Key: named})
		case named != 0:
			after = append(after, widget.Stroke{Key: named, Shift: named == widget.Tab && shifted()})
		case down(ebiten.KeyControlLeft, ebiten.KeyControlRight, ebiten.KeyMetaLeft, ebiten.KeyMetaRight):
			if name := ebiten.KeyName(key); len(name) == 1 {
				strokes = append(strokes, widget.Stroke{Key: widget.Key(name[0]), Ctrl: true, Shift: shifted()})
			}
		}
	}
	for _, char := range r.chars {
		strokes = append(strokes, widget.Stroke{Key: widget.Key(char)})
	}
	return append(strokes, after...)
}

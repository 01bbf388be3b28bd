//go:build !js

package window

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/ui/internal/widget"
)

func keyName(key ebiten.Key) string { return ebiten.KeyName(key) }

// listen does nothing: a desktop turns touches into the mouse's events itself.
func (*reader) listen() {}

func (*reader) offerKeyboard() {}

// zoomedScale returns the pixels to a point.
func zoomedScale() float64 { return monitorScale() }

func fillScreen(on bool) { ebiten.SetFullscreen(on) }

// speak does nothing: Ebitengine has no way to a desktop's screen reader.
func (*Game) speak() {}

// wheel reads the mouse's wheel.
type wheel struct{}

// events returns the frame's turn of the wheel, if it has one.
func (wheel) events() []widget.Event {
	if _, units := ebiten.Wheel(); units != 0 {
		return []widget.Event{host.wheelEvent(units)}
	}
	return nil
}

// longestUpdate is never reached, as a desktop's window shares its thread with no page.
const longestUpdate = time.Hour

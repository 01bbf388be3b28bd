//go:build !js

package window

import (
	"os"
	"path/filepath"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

func keyName(key ebiten.Key) string { return ebiten.KeyName(key) }

// listen does nothing: a desktop turns touches into the mouse's events itself.
func (*inputReader) listen() {}

func (*inputReader) promptForText() {}

// pixelRatio returns the number of pixels to a point.
func pixelRatio() float64 { return monitorScale() }

func setFullscreen(on bool) { ebiten.SetFullscreen(on) }

// updateScreenReader does nothing: Ebitengine cannot reach a desktop's screen reader.
func updateScreenReader(*app.App) {}

// wheel reads the mouse's wheel.
type wheel struct{}

// events returns the frame's turn of the wheel, if it has turned.
func (wheel) events(float64) []widget.Event {
	if _, units := ebiten.Wheel(); units != 0 {
		return []widget.Event{host.wheelEvent(units)}
	}
	return nil
}

// markerFile returns the path of the crash marker (see chooseRenderer), or "" if the user has no cache folder.
func markerFile() string {
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "krinkle", "shaders-failed")
}

// crashMarkerTime returns when the crash marker was set, or the zero time.
func crashMarkerTime() time.Time {
	if info, err := os.Stat(markerFile()); err == nil {
		return info.ModTime()
	}
	return time.Time{}
}

// setCrashMarker ignores a failure: the shaders are then tried without a marker.
func setCrashMarker() {
	if file := markerFile(); file != "" && os.MkdirAll(filepath.Dir(file), 0o700) == nil {
		_ = os.WriteFile(file, []byte("While this file exists, Krinkle draws with the CPU.\n"), 0o600)
	}
}

func clearCrashMarker() { _ = os.Remove(markerFile()) }

// cursor returns the place of the mouse in points, at a scale of so many pixels to a point.
func cursor(scale float64) canvas.Point {
	x, y := ebiten.CursorPositionF()
	return canvas.Point{X: x, Y: y}.Scale(1 / scale)
}

// systemSize returns the window's size in Ebitengine's points, or zeros while it fills the screen.
func systemSize() (size [2]int) {
	if !ebiten.IsFullscreen() {
		size[0], size[1] = ebiten.WindowSize()
	}
	return size
}

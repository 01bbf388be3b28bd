//go:build !js

package window

import "github.com/hajimehoshi/ebiten/v2"

// wheelUnit is what Ebitengine reports for one notch.
const wheelUnit = 1

// patience stretches the time that painting a frame may take.
const patience = 1

// commandsType is set where a key pressed with Ctrl also types its character.
const commandsType = false

func keyName(key ebiten.Key) string { return ebiten.KeyName(key) }

// listen does nothing: a desktop turns touches into the mouse's events itself.
func (*reader) listen() {}

func (*reader) offerKeyboard() {}

// zoomedScale returns the pixels to a point.
func zoomedScale() float64 { return monitorScale() }

func fillScreen(on bool) { ebiten.SetFullscreen(on) }

// speak does nothing: Ebitengine has no way to a desktop's screen reader.
func (*Game) speak() {}

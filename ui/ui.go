// Package ui opens the explorer's window, on a desktop or in a browser. It is exported
// for Krinkle's own commands, and is not meant for other programs.
package ui

import (
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/preferences"
)

// startScene returns the window's default scene, in the user's preferred theme and palette.
// Preferences that cannot be read give the defaults here, and the explorer reports them.
func startScene(p platform.Platform) scene.Scene {
	text, _ := p.Preferences()
	preferred, _ := preferences.Parse(text)
	return preferred.Apply(scene.Window())
}

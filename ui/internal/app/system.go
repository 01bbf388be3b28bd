package app

import (
	"cmp"
	"fmt"
	"slices"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

// This file has what the explorer asks of its window, besides a picture.

// Cursor returns the shape that the pointer should have.
func (a *App) Cursor() widget.Cursor { return a.ui.Cursor() }

// Caret returns the box of the caret, and whether an input method may write there.
func (a *App) Caret() (canvas.Rect, bool) { return a.ui.Caret() }

// FillsScreen reports whether the window should fill the screen.
func (a *App) FillsScreen() bool { return a.session.Presenting || a.fullScreen }

// LeaveFullScreen goes back to a window with all its controls.
func (a *App) LeaveFullScreen() {
	a.StopPresenting()
	a.fullScreen = false
}

func (a *App) toggleFullScreen() {
	if a.FillsScreen() {
		a.LeaveFullScreen()
	} else {
		a.fullScreen = true
	}
}

// zoomSteps holds the sizes of the interface, in percent.
var zoomSteps = []int{75, 90, 100, 110, 125, 150, 175, 200}

const usualZoom = 100

func (a *App) zoomPercent() int {
	return max(zoomSteps[0], min(slices.Max(zoomSteps), cmp.Or(a.session.Preferences.Zoom, usualZoom)))
}

// Zoom returns the factor by which the user has asked to enlarge the whole interface.
func (a *App) Zoom() float64 { return float64(a.zoomPercent()) / usualZoom }

// stepZoom makes the interface one step larger or smaller, or with 0 its usual size.
func (a *App) stepZoom(step int) {
	at, _ := slices.BinarySearch(zoomSteps, a.zoomPercent())
	a.session.Preferences.Zoom = 0
	if step != 0 {
		a.session.Preferences.Zoom = zoomSteps[max(0, min(len(zoomSteps)-1, at+step))]
	}
	a.session.Notify(a.ui.Keys(fmt.Sprintf("Text and controls are at %d %%. Ctrl+0 resets them", a.zoomPercent())))
}

// followSystemTheme asks for the system's theme in the background, unless the user has chosen one.
func (a *App) followSystemTheme() {
	if a.prefersDark == nil || a.session.Preferences.Theme != "" {
		return
	}
	a.worker.Start(func() func() {
		dark := a.prefersDark()
		return func() { a.session.SystemIsDark = dark }
	})
}

//go:build !linux

package window

import "context"

// hasWindowManager reports whether windows get a frame, and share the screen with panels.
func hasWindowManager() bool { return true }

// watch does nothing: these systems keep a covered window's picture themselves.
func (*visibility) watch(context.Context) {}

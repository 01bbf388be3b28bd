//go:build !linux

package window

import "context"

// framed reports whether windows get a frame, and share the screen with panels.
func framed() bool { return true }

// watch does nothing: these systems keep a covered window's picture themselves.
func (*desktop) watch(context.Context, func()) {}

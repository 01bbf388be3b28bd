package window

import "sync/atomic"

// desktop is what the window system knows of the window and Ebitengine does not
// pass on. Ebitengine reports the pointer's place even through other windows.
type desktop struct {
	// watched is set once the system reports on the window; until then, and on systems
	// that never do, the other fields say nothing.
	watched atomic.Bool
	// under is set while the window is the topmost one under the pointer.
	under atomic.Bool
	// exposed is set when some of the window's picture has been lost.
	exposed atomic.Bool
	// number is the window's on an X server.
	number atomic.Uint32
}

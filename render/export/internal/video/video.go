// Package video writes pages as MP4 or WebM, through the user's own ffmpeg. Frames go
// down a pipe one at a time. ffmpeg writes to a file of its own, since it goes back to
// put the index first.
package video

import "errors"

// MaxPixels and MaxSide bound a frame by what phones play (H.264 level 5.1), which also
// keeps ffmpeg's memory within the limit of an export.
const (
	MaxPixels = 3840 * 2160
	MaxSide   = 4096
)

// ErrMissing says that there is no ffmpeg.
var ErrMissing = errors.New("MP4 and WebM need ffmpeg, and there is none on the PATH: " +
	"install it, or write an .apng or a .gif")

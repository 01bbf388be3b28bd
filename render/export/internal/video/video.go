// Package video writes pages as MP4 or WebM, through the user's own ffmpeg. Frames go
// down a pipe one at a time. ffmpeg writes to a file of its own, since it goes back to
// put the index first.
package video

import (
	"context"
	"errors"

	"krinkle/render/canvas"
)

// MaxPixels and MaxSide bound a frame by what phones play (H.264 level 5.1), which also
// keeps ffmpeg's memory within an export's.
const (
	MaxPixels = 3840 * 2160
	MaxSide   = 4096
)

// ErrMissing says that there is no ffmpeg.
var ErrMissing = errors.New("MP4 and WebM need ffmpeg, and there is none on the PATH: " +
	"install it, or write an .apng or a .gif")

// Film is what to write.
type Film struct {
	context.Context
	// Format is mp4 or webm.
	Format string
	Frames int
	// FrameTime is the seconds that a frame lasts, as a numerator and a denominator.
	FrameTime [2]int
	// Frame returns an opaque page, measured in pixels, with even sides.
	Frame    func(i int) canvas.Page
	Progress func(float64)
	// Scratch is a folder that the caller removes.
	Scratch string
}

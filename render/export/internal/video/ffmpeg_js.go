package video

import (
	"errors"
	"io"

	"krinkle/render/export/internal/writer"
)

// Check says that a browser has no ffmpeg.
func Check(string) error {
	return errors.New("a browser cannot write MP4 or WebM: write an APNG or a GIF, or use the desktop program")
}

// Write fails as Check does.
func Write(_ io.Writer, f writer.Film) error { return Check(f.Format) }

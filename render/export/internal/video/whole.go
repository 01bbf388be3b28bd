//go:build !js

package video

import (
	"bytes"
	"encoding/binary"
	"io"
	"math/bits"
	"os"
)

// ffmpeg may end with status 0 though the disk filled under it. So a film counts only if its container
// is as long as it says, and all of its frames can be read.

// whole reports whether a film is all there.
func (f Film) whole(film *os.File) bool {
	info, err := film.Stat()
	if err != nil || !containers[f.Format].complete(film, info.Size()) {
		return false
	}
	// This lists the frames, a line each, and does not decode them.
	packets, err := command(f, "-loglevel", "error", "-i", "file:"+film.Name(), "-c", "copy", "-f", "framecrc",
		"-").Output()
	return err == nil && bytes.Count(packets, []byte("\n0,")) == f.Frames
}

// completeMP4 reports whether the boxes of a file fill it exactly, with the index before the frames.
func completeMP4(file io.ReaderAt, size int64) bool {
	indexed, at := false, int64(0)
	for header := make([]byte, 16); at < size; {
		if read, _ := file.ReadAt(header, at); read < 8 {
			return false
		}
		length, kind := int64(binary.BigEndian.Uint32(header)), string(header[4:8])
		if length == 1 {
			length = int64(binary.BigEndian.Uint64(header[8:]))
		}
		if length < 8 || kind == "mdat" && !indexed {
			return false
		}
		indexed = indexed || kind == "moov"
		at += length
	}
	return indexed && at == size
}

// completeWebM reports whether the header and the segment of a file fill it exactly.
func completeWebM(file io.ReaderAt, size int64) bool {
	at := int64(0)
	for range 2 {
		// An element has an id of four bytes, and then its length. That has as many more bytes as leading zeros.
		var header [12]byte
		if _, err := file.ReadAt(header[:], at); err != nil || header[4] == 0 {
			return false
		}
		width := 1 + bits.LeadingZeros8(header[4])
		length := binary.BigEndian.Uint64(header[4:]) << width >> (64 - 7*width)
		at += int64(4+width) + int64(length)
	}
	return at == size
}

//go:build !js

package video

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"math/bits"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
	"krinkle/render/raster"
)

// container is how one format is encoded and checked.
type container struct {
	codec string
	// encoders lists the encoders that may write the format, the best first, each with its own settings. Few threads
	// and little look-ahead bound the memory.
	encoders []string
	muxing   string
	// fallback is the format to offer if no encoder works.
	fallback string
	complete func(file io.ReaderAt, size int64) bool
}

var containers = map[string]container{
	"mp4": {
		codec: "H.264", muxing: "-movflags +faststart", fallback: "webm", complete: completeMP4,
		encoders: []string{
			"libx264 -preset veryfast -crf 19 -rc-lookahead 5 -bf 1 -threads 2",
			"libopenh264 -b:v 16M", "h264_videotoolbox -b:v 16M", "h264_mf -b:v 16M",
		},
	},
	"webm": {
		codec: "VP9", fallback: "mp4", complete: completeWebM,
		encoders: []string{
			"libvpx-vp9 -b:v 0 -crf 24 -deadline realtime -cpu-used 6 -lag-in-frames 0 -row-mt 1 -threads 4",
		},
	},
}

// colors holds the arguments that convert sRGB to the BT.709 YUV that players assume, and tag the file accordingly. The
// tags are given both as a filter and as options, since ffmpeg 7.1 and later heed only the filter.
const colors = "-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p," +
	"setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv " +
	"-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv"

func arguments(f writer.Film, page canvas.Page, encoder []string, out string) []string {
	input := fmt.Sprintf("-loglevel error -f rawvideo -pix_fmt rgba -video_size %.0fx%.0f -framerate %d/%d -i pipe:0",
		page.W, page.H, f.Delays[0].Den, f.Delays[0].Num)
	output := fmt.Sprintf("%s %s -fflags +bitexact -f %s", colors, containers[f.Format].muxing, f.Format)
	return slices.Concat(strings.Fields(input), encoder, strings.Fields(output), []string{"file:" + out})
}

// prefixWriter keeps the start of what is written to it.
type prefixWriter struct{ strings.Builder }

func (o *prefixWriter) Write(p []byte) (int, error) {
	const kept = 300
	o.Builder.Write(p[:max(0, min(len(p), kept-o.Len()))])
	return len(p), nil
}

// Write writes a film in the format mp4 or webm. Its frames must be opaque and have even sides. All last as long as
// the first.
func Write(w io.Writer, f writer.Film) error {
	encoder, err := chooseEncoder(f.Format)
	if err != nil {
		return err
	}
	first, out := f.Frame(0), filepath.Join(f.TempDir, "film")
	var stderr prefixWriter
	cmd := command(f, arguments(f, first, encoder, out)...)
	cmd.Stderr, cmd.WaitDelay = &stderr, time.Second
	pipe, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return fmt.Errorf("ffmpeg does not start: %s", err.Error())
	}
	errSending := cmp.Or(send(f, pipe, first), pipe.Close())
	if err := cmp.Or(cmd.Wait(), errSending); err != nil {
		line, _, _ := strings.Cut(strings.TrimSpace(stderr.String()), "\n")
		return fmt.Errorf("ffmpeg failed (%s): mend it, or write an .apng", cmp.Or(line, err.Error()))
	}
	film, err := os.Open(out)
	if err != nil {
		return fmt.Errorf("ffmpeg wrote no film (%s): mend it, or write an .apng", err.Error())
	}
	defer func() { _ = film.Close() }() // it was only read
	if !isComplete(f, film) {
		return fmt.Errorf("ffmpeg left the film unfinished: make room in %s, the folder of temporary files",
			filepath.Dir(f.TempDir))
	}
	_, err = io.Copy(w, film)
	return err
}

// send paints the frames, of which page is the first, and writes their pixels to a pipe.
func send(f writer.Film, pipe io.Writer, page canvas.Page) error {
	pixels := image.NewRGBA(image.Rect(0, 0, int(page.W), int(page.H)))
	var c raster.Canvas
	for i := range f.Delays {
		if i > 0 {
			page = f.Frame(i)
		}
		c.Reset(pixels, 1)
		page.Draw(&c)
		if _, err := pipe.Write(pixels.Pix); err != nil {
			return err
		}
		f.Progress(float64(i+1) / float64(len(f.Delays)+1))
	}
	return nil
}

// isComplete reports whether a film's file is as long as its container says, and has all the frames. ffmpeg may end
// with status 0 though the disk filled under it.
func isComplete(f writer.Film, film *os.File) bool {
	info, err := film.Stat()
	if err != nil || !containers[f.Format].complete(film, info.Size()) {
		return false
	}
	// This lists the frames, a line each, and does not decode them.
	list := command(f, "-loglevel", "error", "-i", "file:"+film.Name(), "-c", "copy", "-f", "framecrc", "-")
	packets, err := list.Output()
	return err == nil && bytes.Count(packets, []byte("\n0,")) == len(f.Delays)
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
		// An element has an id of four bytes, and then its length. The number of leading zeros in the first byte of the
		// length is the number of further bytes that the length takes.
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

// Package pngfile writes a page as PNG. It paints and compresses bands of rows
// on all cores, so its memory does not grow with the picture's height.
package pngfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"
	"math"
	"runtime"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"

	"github.com/klauspost/compress/flate"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

const (
	bandRows = 64
	// level is the compression level. Even level 1 takes longer than painting, and level 2 saves only 3 % of the size.
	level = 1
	// maxWorking is how many bytes all workers' bands may hold together.
	maxWorking = 192 << 20
	// workingBytes is the most that painting a band holds for each of its pixels.
	workingBytes = 24
)

// What a picture declares of its colours and its size.
const (
	perceptual = 0
	sRGBGamma  = 45455
	metres     = 1
)

func uint32s(values ...int) (data []byte) {
	for _, v := range values {
		data = binary.BigEndian.AppendUint32(data, uint32(v))
	}
	return data
}

// ascii escapes the characters of a JSON text that are not ASCII, since a tEXt chunk is Latin-1.
func ascii(json string) string {
	var b strings.Builder
	for _, unit := range utf16.Encode([]rune(json)) {
		if unit < unicode.MaxASCII {
			b.WriteByte(byte(unit))
		} else {
			fmt.Fprintf(&b, `\u%04x`, unit)
		}
	}
	return b.String()
}

// band is some rows, filtered and deflated so that bands can be joined.
type band struct {
	data     []byte
	checksum uint32
	length   int
}

type worker struct {
	canvas   raster.Canvas
	pixels   []uint8
	row      []uint8
	deflater *flate.Writer
}

func newWorker(width, channels int) *worker {
	return &worker{pixels: make([]uint8, 4*width*bandRows), row: make([]uint8, 1+channels*width)}
}

func workers(width int) int {
	return max(1, min(runtime.GOMAXPROCS(0), maxWorking/(workingBytes*width*bandRows)))
}

// Sample estimates the time and the bytes that Write would take, from a few bands.
func Sample(page canvas.Page) (time.Duration, float64) {
	const samples, channels = 3, 3
	width, height := int(page.W), int(page.H)
	w := newWorker(width, channels)
	start := time.Now()
	rows, size := 0, 0
	for i := range samples {
		top := height * (2*i + 1) / (2 * samples)
		area := image.Rect(0, top, width, min(top+bandRows, height))
		rows += area.Dy()
		size += len(w.paint(page, area, channels).data)
	}
	scale := page.H / float64(rows)
	return time.Duration(float64(time.Since(start)) * scale / float64(workers(width))), float64(size) * scale
}

// file is a PNG under way. After an error it writes nothing more.
type file struct {
	w        io.Writer
	err      error
	channels int
	workers  []*worker
}

func (f *file) chunk(kind string, data []byte) {
	if f.err == nil {
		body := append(append(uint32s(len(data)), kind...), data...)
		_, f.err = f.w.Write(binary.BigEndian.AppendUint32(body, crc32.ChecksumIEEE(body[4:])))
	}
}

// begin writes all that comes before the pixels of a page.
func begin(w io.Writer, page canvas.Page, opaque bool) *file {
	f, colorType := &file{w: w, channels: 4}, byte(6)
	if opaque {
		f.channels, colorType = 3, 2
	}
	for range workers(int(page.W)) {
		f.workers = append(f.workers, newWorker(int(page.W), f.channels))
	}
	_, f.err = io.WriteString(w, scene.PNGSignature)
	f.chunk("IHDR", append(uint32s(int(page.W), int(page.H)), 8, colorType, 0, 0, 0))
	f.chunk("sRGB", []byte{perceptual})
	f.chunk("gAMA", uint32s(sRGBGamma))
	pixelsPerMetre := int(math.Round(1000 / page.UnitMM()))
	f.chunk("pHYs", append(uint32s(pixelsPerMetre, pixelsPerMetre), metres))
	f.chunk("tEXt", []byte(scene.PNGKeyword+"\x00"+ascii(page.Scene)))
	return f
}

// Write writes a page, with an alpha channel unless it is opaque.
func Write(w io.Writer, page writer.Page) error {
	f := begin(w, page.Page, page.Opaque)
	f.pixels(page.Page, func(data []byte) { f.chunk("IDAT", data) }, page.Progress)
	f.chunk("IEND", nil)
	return f.err
}

// pixels passes a page's compressed rows to put, band by band.
func (f *file) pixels(page canvas.Page, put func([]byte), progress func(float64)) {
	width, height := int(page.W), int(page.H)
	put([]byte{0x78, 0x01})

	// Bands are started in order, as workers come free, and written in order.
	idle := make(chan *worker, len(f.workers))
	results := make(chan chan band, len(f.workers))
	stop := make(chan struct{})
	defer close(stop)
	for _, w := range f.workers {
		idle <- w
	}
	go func() {
		defer close(results)
		for top := 0; top < height; top += bandRows {
			next, result := <-idle, make(chan band, 1)
			go func() {
				result <- next.paint(page, image.Rect(0, top, width, min(top+bandRows, height)), f.channels)
				idle <- next
			}()
			select {
			case results <- result:
			case <-stop:
				return
			}
		}
	}()
	checksum, done := uint32(1), 0
	for result := range results {
		b := <-result
		put(b.data)
		if f.err != nil {
			return
		}
		checksum = joinChecksums(checksum, b.checksum, b.length)
		done += bandRows
		progress(min(1, float64(done)/float64(height)))
	}
	lastBlock := []byte{1, 0, 0, 0xff, 0xff}
	put(binary.BigEndian.AppendUint32(lastBlock, checksum))
}

// paint paints and compresses some rows. It cannot fail: it writes to memory only, at a valid level.
func (w *worker) paint(page canvas.Page, rows image.Rectangle, channels int) band {
	img := &image.RGBA{Pix: w.pixels[:4*rows.Dx()*rows.Dy()], Stride: 4 * rows.Dx(), Rect: rows}
	clear(img.Pix)
	w.canvas.Reset(img, 1)
	page.Draw(&w.canvas)

	var out bytes.Buffer
	if w.deflater == nil {
		w.deflater, _ = flate.NewWriter(&out, level)
	}
	w.deflater.Reset(&out)
	sum := adler32.New()
	for y := range rows.Dy() {
		filter(w.row, img.Pix[y*img.Stride:(y+1)*img.Stride], channels)
		_, _ = sum.Write(w.row)
		_, _ = w.deflater.Write(w.row)
	}
	_ = w.deflater.Flush()
	return band{data: out.Bytes(), checksum: sum.Sum32(), length: len(w.row) * rows.Dy()}
}

// filter writes one row with straight alpha and PNG's filter "none", which
// suits flat colours with repeating edges best.
func filter(row, pixels []uint8, channels int) {
	row[0], row = 0, row[1:]
	// Copy two opaque pixels at a time. Each write of eight bytes has two spare, which the next write overwrites.
	for ; channels == 3 && len(pixels) >= 8 && len(row) >= 8; pixels, row = pixels[8:], row[6:] {
		two := binary.LittleEndian.Uint64(pixels)
		binary.LittleEndian.PutUint64(row, two&0xffffff|two>>32<<24)
	}
	for ; len(pixels) >= 4 && len(row) >= 3; pixels, row = pixels[4:], row[channels:] {
		row[0] = pixels[0]
		row[1] = pixels[1]
		row[2] = pixels[2]
		if channels == 3 {
			continue
		}
		row[3] = pixels[3]
		if row[3] != 255 && row[3] != 0 {
			for i, a := 0, uint32(row[3]); i < 3; i++ {
				row[i] = uint8(min(255, (uint32(row[i])*255+a/2)/a))
			}
		}
	}
}

// joinChecksums returns the Adler-32 of two runs of bytes from the checksum of each run.
func joinChecksums(first, second uint32, secondLength int) uint32 {
	const modulus = 65521
	sum := uint64(first&0xffff) + modulus - 1
	added := uint64(secondLength % modulus)
	low := (sum + uint64(second&0xffff)) % modulus
	high := (uint64(first>>16) + uint64(second>>16) + added*sum) % modulus
	return uint32(high<<16 | low)
}

// WriteAnimated writes a looping APNG, which embeds the scene of its first frame.
func WriteAnimated(w io.Writer, film writer.Film) error {
	const forEver, keep, replace = 0, 0, 0
	page, delays := film.Frame(0), film.Delays
	f := begin(w, page, film.Opaque)
	f.chunk("acTL", uint32s(len(delays), forEver))
	sequence := 0
	numbered := func(kind string, data []byte) {
		f.chunk(kind, append(uint32s(sequence), data...))
		sequence++
	}
	for i := 0; i < len(delays) && f.err == nil; i++ {
		put := func(data []byte) { f.chunk("IDAT", data) }
		if i > 0 {
			page = film.Frame(i)
			put = func(data []byte) { numbered("fdAT", data) }
		}
		control := uint32s(int(page.W), int(page.H), 0, 0)
		control = binary.BigEndian.AppendUint16(control, uint16(delays[i].Num))
		control = binary.BigEndian.AppendUint16(control, uint16(delays[i].Den))
		numbered("fcTL", append(control, keep, replace))
		f.pixels(page, put, func(done float64) { film.Progress((float64(i) + done) / float64(len(delays))) })
	}
	f.chunk("IEND", nil)
	return f.err
}

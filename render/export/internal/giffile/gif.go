// Package giffile writes pages as a looping GIF with one palette and no dither,
// so that flat colours stay flat and do not flicker. It paints and compresses a
// band of rows at a time, where image/gif would hold every frame.
package giffile

import (
	"bufio"
	"compress/lzw"
	"context"
	"encoding/binary"
	"image"
	"image/color"
	"io"

	"krinkle/render/canvas"
	"krinkle/render/raster"
)

// Samples is how many frames the palette is chosen from, before any is written.
const Samples = 7

// bandPixels trades memory against how often a frame's drawing is replayed.
const bandPixels = 1 << 23

type file struct {
	*bufio.Writer
	ctx     context.Context
	painted func(frames float64)
	canvas  raster.Canvas
	pixels  []uint8
	palette color.Palette
	indices map[color.RGBA]uint8
}

// Write writes one page, measured in pixels, for each delay in centiseconds.
// Pixels that are less than half covered become transparent.
func Write(
	ctx context.Context, w io.Writer, delays []int, frame func(i int) canvas.Page, progress func(float64),
) error {
	done := 0.0
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), ctx: ctx, indices: map[color.RGBA]uint8{}}
	f.painted = func(frames float64) {
		done += frames
		progress(done / float64(Samples+len(delays)))
	}
	counts := map[color.RGBA]int{}
	for s := range Samples {
		page := frame(s * (len(delays) - 1) / (Samples - 1))
		err := f.eachBand(page, func(band *image.RGBA) error {
			eachRun(band, func(c color.RGBA, from, to int) { counts[c] += to - from })
			return nil
		})
		if err != nil {
			return err
		}
	}
	f.palette = choose(counts)
	for i, delay := range delays {
		page := frame(i)
		if i == 0 {
			f.header(page)
		}
		if err := f.frame(page, delay); err != nil {
			return err
		}
	}
	f.put(';')
	return f.Flush()
}

// put leaves errors to Flush, which reports the first.
func (f *file) put(data ...byte) { _, _ = f.Write(data) }

func (f *file) putNumbers(numbers ...int) {
	for _, n := range numbers {
		f.put(binary.LittleEndian.AppendUint16(nil, uint16(n))...)
	}
}

func (f *file) eachBand(page canvas.Page, visit func(*image.RGBA) error) error {
	width, height := int(page.W), int(page.H)
	rows := min(height, bandPixels/width)
	if f.pixels == nil {
		f.pixels = make([]uint8, 4*width*rows)
	}
	for top := 0; top < height; top += rows {
		if err := f.ctx.Err(); err != nil {
			return err
		}
		area := image.Rect(0, top, width, min(top+rows, height))
		band := &image.RGBA{Pix: f.pixels[:4*width*area.Dy()], Stride: 4 * width, Rect: area}
		clear(band.Pix)
		f.canvas.Reset(band, 1)
		page.Draw(&f.canvas)
		if err := visit(band); err != nil {
			return err
		}
		f.painted(float64(area.Dy()) / page.H)
	}
	return nil
}

func (f *file) header(page canvas.Page) {
	const tableOf256 = 0xf7
	f.put([]byte("GIF89a")...)
	f.putNumbers(int(page.W), int(page.H))
	f.put(tableOf256, 0, 0)
	for i := range 256 {
		c := f.palette[min(i, len(f.palette)-1)].(color.RGBA)
		f.put(c.R, c.G, c.B)
	}
	f.put([]byte("!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00")...) // loop for ever
}

func (f *file) frame(page canvas.Page, delay int) error {
	const (
		clearAfterwards = 2 << 2
		hasTransparency = 1
		indexBits       = 8
	)
	flags, transparent := byte(clearAfterwards), byte(0)
	for i, c := range f.palette {
		if c == (color.RGBA{}) {
			flags, transparent = flags|hasTransparency, byte(i)
		}
	}
	f.put('!', 0xf9, 4, flags)
	f.putNumbers(delay)
	f.put(transparent, 0, ',')
	f.putNumbers(0, 0, int(page.W), int(page.H))
	f.put(0, indexBits)

	blocks := bufio.NewWriterSize(blockWriter{f.Writer}, maxBlock)
	compressor := lzw.NewWriter(blocks, lzw.LSB, indexBits)
	err := f.eachBand(page, func(band *image.RGBA) error {
		_, err := compressor.Write(f.indexed(band))
		return err
	})
	// Errors of these two stay in the file's buffer.
	_ = compressor.Close()
	_ = blocks.Flush()
	f.put(0)
	return err
}

// indexed turns a band into indices of the palette, in the band's own memory:
// the index of a pixel is written only once the pixel has been read.
func (f *file) indexed(band *image.RGBA) []uint8 {
	eachRun(band, func(c color.RGBA, from, to int) {
		index, ok := f.indices[c]
		if !ok {
			index = uint8(f.palette.Index(c))
			f.indices[c] = index
		}
		for p := from; p < to; p++ {
			band.Pix[p] = index
		}
	})
	return band.Pix[:len(band.Pix)/4]
}

const maxBlock = 255

// blockWriter writes data as GIF's blocks, each led by its length.
type blockWriter struct{ out *bufio.Writer }

func (b blockWriter) Write(data []byte) (written int, err error) {
	for written < len(data) && err == nil {
		block := data[written:min(written+maxBlock, len(data))]
		_ = b.out.WriteByte(byte(len(block))) // the next write reports an error
		_, err = b.out.Write(block)
		written += len(block)
	}
	return written, err
}

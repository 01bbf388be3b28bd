// Package giffile writes pages as a looping GIF with one palette and no dither,
// so that flat colours stay flat and do not flicker. It paints and compresses a
// band of rows at a time, where image/gif would hold every frame.
package giffile

import (
	"bufio"
	"cmp"
	"compress/lzw"
	"encoding/binary"
	"image"
	"image/color"
	"io"
	"maps"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
	"krinkle/render/raster"
)

// samples is how many frames the palette is chosen from, before any frame is written.
const samples = 7

// bandPixels trades memory against how often a frame's drawing is replayed.
const bandPixels = 1 << 23

type file struct {
	*bufio.Writer
	film    writer.Film
	painted float64 // how many frames, counting the samples
	canvas  raster.Canvas
	pixels  []uint8
	palette color.Palette
	indices map[color.RGBA]uint8
}

// Write writes a film whose delays are whole centiseconds. Pixels that are less than half covered become transparent.
func Write(w io.Writer, film writer.Film) error {
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), film: film, indices: map[color.RGBA]uint8{}}
	counts := map[color.RGBA]int{}
	for s := range samples {
		page := film.Frame(s * (len(film.Delays) - 1) / (samples - 1))
		err := f.eachBand(page, func(band *image.RGBA) error {
			eachRun(band, func(c color.RGBA, from, to int) { counts[c] += to - from })
			return nil
		})
		if err != nil {
			return err
		}
	}
	f.palette = choosePalette(counts)
	for i, delay := range film.Delays {
		page := film.Frame(i)
		if i == 0 {
			f.header(page)
		}
		if err := f.frame(page, 100*delay.Num/delay.Den); err != nil {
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

// eachBand paints a page one band of rows at a time, from the top, and visits each band.
func (f *file) eachBand(page canvas.Page, visit func(*image.RGBA) error) error {
	width, height := int(page.W), int(page.H)
	rows := min(height, bandPixels/width)
	if f.pixels == nil {
		f.pixels = make([]uint8, 4*width*rows)
	}
	for top := 0; top < height; top += rows {
		if err := f.film.Err(); err != nil {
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
		f.painted += float64(area.Dy()) / page.H
		f.film.Progress(f.painted / float64(samples+len(f.film.Delays)))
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
	// An error in closing or flushing stays in the file's buffer.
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

// eachRun visits runs of equal pixels, as opaque or wholly transparent colours.
func eachRun(img *image.RGBA, visit func(c color.RGBA, from, to int)) {
	at := func(p int) [4]uint8 { return [4]uint8(img.Pix[4*p:]) }
	for to := 0; to < len(img.Pix)/4; {
		from := to
		for to < len(img.Pix)/4 && at(to) == at(from) {
			to++
		}
		var c color.RGBA
		if p := at(from); p[3] >= 128 {
			straight := func(v uint8) uint8 { return uint8(min(255, int(v)*255/int(p[3]))) }
			c = color.RGBA{R: straight(p[0]), G: straight(p[1]), B: straight(p[2]), A: 255}
		}
		visit(c, from, to)
	}
}

// choosePalette starts with the commonest colour, and then keeps adding the colour with the greatest error. A colour's
// error is its count times its squared distance from the nearest colour in the palette.
func choosePalette(counts map[color.RGBA]int) color.Palette {
	key := func(c color.RGBA) int { return int(c.R)<<24 | int(c.G)<<16 | int(c.B)<<8 | int(c.A) }
	colors := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], key(a)-key(b))
	})
	loss, weights := make([]int, len(colors)), make([]int, len(colors))
	for i, c := range colors {
		loss[i], weights[i] = 1<<62, counts[c]
	}
	var palette color.Palette
	for next := 0; len(palette) < 256 && loss[next] > 0; {
		taken := colors[next]
		palette = append(palette, taken)
		for i, c := range colors {
			r := int(c.R) - int(taken.R)
			g := int(c.G) - int(taken.G)
			b := int(c.B) - int(taken.B)
			a := int(c.A) - int(taken.A)
			loss[i] = min(loss[i], (r*r+g*g+b*b+16*a*a)*weights[i])
		}
		next = slices.Index(loss, slices.Max(loss))
	}
	return palette
}

package pngfile

import (
	"encoding/binary"
	"io"

	"krinkle/render/canvas"
)

// WriteAnimated writes a looping APNG, with one page for each delay: a numerator and a denominator
// of seconds. The file carries the scene of the first.
func WriteAnimated(
	w io.Writer, delays [][2]int, frame func(i int) canvas.Page, opaque bool, progress func(float64),
) error {
	const forEver, keep, replace = 0, 0, 0
	page := frame(0)
	f := begin(w, page, opaque)
	f.chunk("acTL", numbers(len(delays), forEver))
	sequence := 0
	numbered := func(kind string, data []byte) {
		f.chunk(kind, append(numbers(sequence), data...))
		sequence++
	}
	for i := 0; i < len(delays) && f.err == nil; i++ {
		put := func(data []byte) { f.chunk("IDAT", data) }
		if i > 0 {
			page = frame(i)
			put = func(data []byte) { numbered("fdAT", data) }
		}
		control := numbers(int(page.W), int(page.H), 0, 0)
		control = binary.BigEndian.AppendUint16(control, uint16(delays[i][0]))
		control = binary.BigEndian.AppendUint16(control, uint16(delays[i][1]))
		numbered("fcTL", append(control, keep, replace))
		f.pixels(page, put, func(done float64) { progress((float64(i) + done) / float64(len(delays))) })
	}
	f.chunk("IEND", nil)
	return f.err
}

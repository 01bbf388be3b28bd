package export

import (
	"bytes"
	"context"
	"fmt"
	"hash/crc32"
	"io"
	"sync"

	"krinkle/render/export/internal/solid"
	"krinkle/render/export/internal/writer"
	"krinkle/render/raster"
)

// trial is an export that is planned only to be compared with another. It goes through the real writer, so there is
// no second model of what a format holds.
type trial struct {
	*Job
	// thumbnail and files are made when they are first needed. Each is nil if it cannot be made cheaply.
	thumbnail, files func() []byte
}

// newTrial returns the trial of a request, or nil if the request is refused.
func newTrial(ctx context.Context, r resolved) *trial {
	r.format = r.format.anonymous()
	job, err := r.plan(ctx, nil)
	if err != nil {
		return nil
	}
	return &trial{
		Job:       job,
		thumbnail: sync.OnceValue(func() []byte { return job.thumbnail(ctx) }),
		files:     sync.OnceValue(func() []byte { return job.contents(ctx) }),
	}
}

// same reports whether two trials are known to write the same files. It compares their thumbnails first, since most
// differences already show there.
func (t *trial) same(other *trial) bool {
	if t == nil || other == nil || !bytes.Equal(t.thumbnail(), other.thumbnail()) {
		return false
	}
	return t.files() != nil && bytes.Equal(t.files(), other.files())
}

// thumbnail returns the pixels of a small preview of a still figure or an animation. It returns nil for other exports,
// whose files may not hold all that the preview shows.
func (j *Job) thumbnail(ctx context.Context) []byte {
	const side = 64
	if route := j.request.route; route != stillFigure && route != animation {
		return nil
	}
	preview, err := j.drawPreview(ctx, side, side)
	if err != nil {
		return nil
	}
	return preview.Image.Pix
}

// quick reports whether a job is so small that it may be written a few times more, in order to compare it.
func (j *Job) quick() bool {
	const mostPixels, mostSeconds = 7e7, 0.1
	if !j.request.format.pixels {
		return j.cost == nil || j.cost().seconds <= mostSeconds
	}
	return j.pixels <= mostPixels
}

// contents returns all that a quick job writes.
func (j *Job) contents(ctx context.Context) []byte {
	if !j.quick() {
		return nil
	}
	var all bytes.Buffer
	for file := range j.fileCount() {
		if j.write(writer.Task{Context: ctx, Progress: func(float64) {}}, file, &all) != nil {
			return nil
		}
	}
	return all.Bytes()
}

// anonymous returns a copy of the format that leaves out the embedded scene and the title, since any flag would change
// those. For a film it writes only a checksum of each frame, since encoding is slow.
func (f *Format) anonymous() *Format {
	a := *f
	a.withoutScene = true
	switch {
	case f.writePage != nil:
		a.writePage = func(w io.Writer, page writer.Page) error {
			page.Scene, page.Title = "", ""
			return f.writePage(w, page)
		}
	case f.solid():
		a.writeSolid = func(w io.Writer, m solid.Model) error {
			m.Title = ""
			return f.writeSolid(w, m)
		}
	case f.film():
		a.writeFilm = func(w io.Writer, film writer.Film) (err error) {
			for i := 0; i < len(film.Delays) && err == nil && film.Err() == nil; i++ {
				page := film.Frame(i)
				pixels := raster.Paint(int(page.W), int(page.H), 1, page.Draw)
				if !f.Reopens {
					page.DPI = 0 // Only an APNG records it.
				}
				_, err = fmt.Fprintln(w, film.Delays[i], film.Opaque, page.UnitMM(), pixels.Rect,
					crc32.ChecksumIEEE(pixels.Pix))
			}
			return err
		}
	}
	return &a
}

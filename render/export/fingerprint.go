package export

import (
	"encoding/binary"
	"fmt"
	"hash"
	"hash/fnv"
	"io"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// comparer compares one request with others, by their fingerprints.
type comparer struct {
	resolved
	// known caches the request's own fingerprint of each sampled frame.
	known []uint64
}

// looksLike reports whether another request would show the same.
func (f *comparer) looksLike(other resolved) bool {
	const sampledFrames = 6
	const longMorph = 100 // past this k, a second morph would take seconds and hundreds of megabytes
	s := f.Scene
	if f.format.sceneOnly || f.route != other.route || f.Frames != other.Frames ||
		s.Morph != 0 && s.K > longMorph && s.Layout(0) != other.Scene.Layout(0) {
		return false
	}
	samples := max(1, min(sampledFrames, f.Frames))
	for i := range samples {
		frame := (2*i + 1) * f.Frames / (2 * samples)
		if i == len(f.known) {
			f.known = append(f.known, f.fingerprint(frame))
		}
		if other.fingerprint(frame) != f.known[i] {
			return false
		}
	}
	return true
}

// fingerprint returns a hash of what an export would show, leaving out the scene and the title that it embeds. It
// takes far less time than the file, as a tiling adds only a sample of its tiles.
func (r resolved) fingerprint(frame int) uint64 {
	d := &digest{format: r.format, hash: fnv.New64a()}
	switch r.route {
	case data:
		if picture, err := r.picture(); err == nil {
			d.runs(picture.Runs(newPage(r.Scene).Box()))
			d.sample(picture, false, true)
		}
	case streamedPieces, heldPieces:
		d.pieces(r)
	case animation:
		r.Scene.Progress = r.progressAt(frame)
		fallthrough
	default:
		page, _ := r.record(r.format.markup)
		d.page = page.Box()
		page.Draw(d)
		d.add(page.W, page.H)
		if !r.format.film() || r.format.Reopens {
			d.add(page.DPI)
		}
	}
	if r.format.markup && r.EdgeMM == 0 && !d.covered {
		d.text(fmt.Sprint(r.Scene.Bare)) // a bare figure has its margin cropped
	}
	return d.hash.Sum64()
}

// digest is a canvas that hashes what is drawn on it.
type digest struct {
	format *Format
	hash   hash.Hash64
	page   canvas.Rect
	// covered is set once a tiling has covered the page.
	covered bool
}

func (d *digest) text(text string) { _, _ = io.WriteString(d.hash, text) } // a hash never fails

func (d *digest) add(numbers ...float64) {
	var bytes [8]byte
	for _, x := range numbers {
		binary.LittleEndian.PutUint64(bytes[:], math.Float64bits(x))
		_, _ = d.hash.Write(bytes[:])
	}
}

func (d *digest) color(c canvas.Color) { d.add(float64(c.R), float64(c.G), float64(c.B), float64(c.A)) }

func (d *digest) Begin(canvas.Group) {}
func (d *digest) End()               {}

func (d *digest) Text(at canvas.Point, text string, f canvas.Font) { d.text(fmt.Sprint(at, text, f)) }

func (d *digest) Path(points []canvas.Point, s canvas.Style) {
	for _, p := range points {
		d.add(p.X, p.Y)
	}
	d.color(s.Fill)
	if s.Stroked() {
		d.color(s.Stroke)
		d.add(s.Width, s.Dash)
	}
}

func (d *digest) Field(box canvas.Rect, f canvas.Field) {
	p, ok := f.(*plane.Picture)
	if !ok {
		f.Trace(d, box)
		return
	}
	covers := p.Whole() && p.Tiling.Closed() && p.Tiling.Hub() == nil
	d.covered = covers && box.Pixels(1) == d.page.Pixels(1)
	if d.covered && d.format.pixels {
		d.hash.Reset() // no background shows
	}
	d.text(fmt.Sprint(box, p.Camera(box), p.Count(box), p.Grown, p.Faded, p.Lit.Arms))
	if p.OutlineWidth() > 0 {
		d.add(p.OutlineWidth())
		d.color(p.Sampling(canvas.Rect{W: 1e12, H: 1e12}).Ink)
	}
	d.sample(p, true, !d.format.pixels)
}

// sample hashes the first rows of a tiling's wedges: their shapes, and perhaps their colours and their classes.
func (d *digest) sample(p *plane.Picture, colors, classes bool) {
	const maxCones, rows = 64, 4
	cones := len(p.Tiling.Cones())
	d.add(float64(cones))
	for cone := 0; cone < cones; cone += 1 + cones/maxCones {
		if cone < 4 || p.TileVertices() < 1000 {
			d.Path(p.Outline(p.Tiling.Tile(cone, 1, 0)), canvas.Style{})
		}
		for i := range rows * rows {
			fill, class := p.Fill(p.Tiling.Tile(cone, i/rows, min(i%rows, i/rows)))
			if colors {
				d.color(fill)
			}
			if classes {
				d.text(class)
			}
		}
	}
	for _, c := range p.Coloring.Colors {
		if colors {
			d.color(c)
		}
	}
}

func (d *digest) runs(runs iter.Seq[engine.Run]) {
	for run := range runs {
		d.add(float64(run.Cone), float64(run.Row), float64(run.First), float64(run.Last))
	}
}

func (d *digest) pieces(r resolved) {
	p, err := r.pieces()
	if err != nil {
		return
	}
	colored := r.showsColors()
	grouped := !r.format.ungrouped && !r.format.pixels && !r.Cut
	if p.picture != nil {
		d.runs(p.runs)
		d.sample(p.picture, colored, grouped || r.Apart)
		if r.Apart {
			d.sharedColors(p.picture.Coloring.Colors)
		}
	} else {
		for piece := range p.tiles {
			d.Path(p.curve.Chain(nil, piece.corners, piece.ways), canvas.Style{})
			if colored {
				d.color(piece.fill)
			}
		}
	}
	if p.picture != nil || !r.Apart { // laid apart, each piece is turned flat
		d.add(r.Scene.Rotate)
	}
	if r.hasSheet() && (r.Trim || !r.Apart) {
		d.add(p.center.X, p.center.Y)
	}
	if r.route == streamedPieces {
		page := r.streamedPage(p)
		d.add(page.W, page.H, page.UnitMM())
	}
	if r.format.pixels {
		d.add(inPixels(canvas.Page{Millimetres: true}, r.Scene).DPI)
	}
	switch _, background := r.Scene.Colors(); {
	case r.format.solid() && r.Tray && colored:
		d.color(r.Scene.Ink())
	case r.format.solid():
	case r.hasBackground():
		d.color(background)
	}
	if colored && !r.format.solid() {
		d.Path(nil, p.pen)
	}
	if (r.Cut || r.Tray) && !r.format.colorless && !r.format.solid() {
		d.add(max(0, float64(r.Scene.Outline)))
	}
}

// sharedColors hashes which classes share a colour, and so a sheet when the pieces are laid apart.
func (d *digest) sharedColors(colors []canvas.Color) {
	for _, c := range colors[:min(len(colors), 1000)] {
		d.add(float64(slices.Index(colors, c)))
	}
}

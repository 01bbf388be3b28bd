package export

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/scene"
)

func (r resolved) checkBleed() error {
	switch {
	case r.Bleed == 0:
		return nil
	case !(r.Bleed > 0 && r.Bleed <= 100):
		return fmt.Errorf("a bleed of %g mm is out of range: use 0 to 100", r.Bleed)
	case !r.Scene.OnPaper() && !r.Trim:
		return advice.New("bleed needs a size on paper", advice.Set("size", "A3"), advice.Drop("bleed"))
	}
	return nil
}

// bleed returns the box and the scene to draw, chosen so that the bleed does not change what lies within the trim. A
// tiling extends to the edge of the page. For any other figure only the background does, and bleed paints it.
func (r resolved) bleed(c canvas.Canvas, page, trim canvas.Rect) (canvas.Rect, scene.Scene) {
	picture, err := r.picture()
	if r.Scene.View != scene.Tiling || err != nil {
		_, background := r.Scene.Colors()
		canvas.Fill(c, page, background)
		return trim, r.Scene
	}
	camera := picture.Camera(trim)
	camera.Span *= page.W / trim.W
	return page, camera.Store(r.Scene)
}

// bleedSummary returns the end of a summary that tells of the bleed, if there is any.
func (r resolved) bleedSummary() string {
	if r.Bleed == 0 {
		return ""
	}
	return fmt.Sprintf(", with %g mm of bleed on each side", r.Bleed)
}

// warnOfBlankBleed warns if nothing but the background runs on into the bleed.
func (j *Job) warnOfBlankBleed(r resolved) {
	s := r.Scene
	fittedPatch := (s.Rows != 0 || s.Disc != 0) && s.Span == 0 && s.Center == [2]float64{}
	if r.Bleed > 0 && (s.View != scene.Tiling || fittedPatch || r.Tray || r.Gap != 0) {
		j.warn(advice.New("the bleed adds only background, since the picture does not reach the paper's edge"))
	}
}

// withBleed returns a copy of a sheet, with a margin for the bleed.
func (r resolved) withBleed(s puzzle.Sheet) puzzle.Sheet {
	margin := engine.Point{X: r.Bleed, Y: r.Bleed}
	return puzzle.Sheet{Size: s.Size.Add(margin.Scale(2)), Pieces: puzzle.Translated(s.Pieces, margin)}
}

// drawBleed extends the colour of each piece at the border straight out to the edge of the page. Drawing more of the
// tiling there would give wrong colours, since a scrap at the border takes the colour of the piece that it joins.
func (h held) drawBleed(c canvas.Canvas, page piecePage, s puzzle.Sheet) {
	const near, seamMM = 1e-6, 0.4
	outward := func(at, length float64) float64 {
		switch {
		case math.Abs(at-h.Bleed) < near:
			return 0
		case math.Abs(length-h.Bleed-at) < near:
			return length
		}
		return at
	}
	out := func(p engine.Point) engine.Point {
		return engine.Point{X: outward(p.X, s.Size.X), Y: outward(p.Y, s.Size.Y)}
	}
	c.Begin(canvas.Group{Name: "bleed"})
	defer c.End()
	for _, p := range s.Pieces {
		for i, a := range p.Outline {
			b := p.Outline[(i+1)%len(p.Outline)]
			if middle := a.Add(b).Scale(0.5); out(middle) != middle {
				strip := transform([]engine.Point{a, b, out(b), out(a)}, page.flip)
				// The stroke hides the seams between strips.
				c.Path(strip, canvas.Style{Fill: p.Fill, Stroke: p.Fill, Width: seamMM})
			}
		}
	}
}

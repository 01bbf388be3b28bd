package export

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/scene"
)

// report is the facts about some pieces that a job's summary gives. Its lengths are in mm.
type report struct {
	// kinds needs only the name and the count of each kind.
	kinds []kind
	// bounds is the size of the pieces when they are put together.
	bounds canvas.Rect
	// narrowest is the least width of any piece, or 0 if it is not known.
	narrowest float64
	// outlines is the sum of the pieces' perimeters.
	outlines float64
	// colorCount and sheetCount are given only for pieces that lie apart.
	colorCount, sheetCount int
}

// cutToBorder names the kind of all trimmed pieces, though their shapes differ.
const cutToBorder = "cut to the border"

// summary words a report. The length of the cutting paths is cutMM, or 0 if they are not planned yet.
func (r resolved) summary(facts report, cutMM float64) string {
	total := 0
	for _, k := range facts.kinds {
		total += k.count
	}
	text := count(total, "piece")
	if r.EdgeMM == 0 {
		return text
	}
	text += fmt.Sprintf(", %.1f × %.1f mm overall, with edges of %g mm", facts.bounds.W, facts.bounds.H, r.EdgeMM)
	if facts.narrowest > 0 {
		text += fmt.Sprintf("; a piece is %s mm wide at its narrowest", twoFigures(facts.narrowest))
	}
	text += "; " + describeKinds(facts.kinds)
	if r.Apart {
		text += fmt.Sprintf("; %s on %s", count(facts.colorCount, "colour"), count(facts.sheetCount, "sheet"))
	}
	// A colour print of pieces that touch has outlines that pass twice along most cuts.
	isPrint := r.showsColors() && r.piecesTouch() && r.Scene.View != scene.Tile
	switch {
	case r.format.solid():
		return text + fmt.Sprintf("; %g mm thick", r.Thickness)
	case r.sharesCuts() && cutMM == 0:
		return text
	case isPrint && r.Trim:
		// Two pieces share every edge that is not on the border.
		cutMM = facts.outlines/2 + r.usableArea().W + r.usableArea().H
	case isPrint:
		return text + fmt.Sprintf("; %.0f mm of outlines", facts.outlines)
	case cutMM == 0:
		cutMM = facts.outlines
	}
	if r.Tray {
		cutMM += 2 * (r.Sheet[0] + r.Sheet[1])
	}
	return text + fmt.Sprintf("; %.0f mm of cuts", cutMM)
}

// twoFigures writes a positive length to at least two figures, and one decimal place.
func twoFigures(x float64) string {
	return fmt.Sprintf("%.*f", max(1, 1-int(math.Floor(math.Log10(x)))), x)
}

func describeKinds(kinds []kind) string {
	const maxListed = 8
	var each []string
	for _, k := range kinds[:min(maxListed, len(kinds))] {
		each = append(each, fmt.Sprint(k.count, " ", k.name))
	}
	if len(kinds) > maxListed {
		each = append(each, "…")
	}
	switch {
	case slices.ContainsFunc(kinds, func(k kind) bool { return k.name == cutToBorder }):
		return strings.Join(each, ", ")
	case len(kinds) == 1:
		return "all of one kind"
	}
	return count(len(kinds), "kind") + ": " + strings.Join(each, ", ")
}

// noteNeck keeps the least width of any piece, in mm, and warns if that is known and is too thin to cut.
func (j *Job) noteNeck(narrowest float64) {
	j.neckMM = narrowest
	const laserMM = 0.1 // about the width of a laser's cut
	if narrowest > 0 && narrowest < laserMM {
		cause := fmt.Sprintf("a piece is only %s mm wide, which is too thin to cut, "+
			"and its outline may cross itself when its coordinates are rounded", twoFigures(narrowest))
		j.warn(advice.New(cause, advice.Say("use longer edges"), advice.Say("use a thicker tile")))
	}
}

// warnOfOverlaps counts the pieces that overlap, with their curves, in a tiling that does not close.
func (j *Job) warnOfOverlaps(p pieces) {
	if p.picture == nil || p.picture.Tiling.Closed() {
		return
	}
	suspect := nearSeam(p.picture.Tiling)
	outlines := func(yield func([]engine.Point) bool) {
		for t := range p.tiles {
			if slices.ContainsFunc(t.corners, suspect) && !yield(p.curve.Polyline(nil, t.corners, t.ways)) {
				return
			}
		}
	}
	cause, remedy := fmt.Sprintf("n = %g does not close", p.picture.Tiling.Layout().N), advice.Say("use an n that closes")
	switch overlapping, counted := measure.Overlapping(outlines, suspect); {
	case !counted:
		j.warn(advice.New(cause+", so pieces along its seam may overlap, and would be spoiled", remedy))
	case overlapping > 0:
		j.warn(advice.New(fmt.Sprintf("%d of the pieces overlap and would be spoiled, as %s", overlapping, cause), remedy))
	}
}

// nearSeam returns a test for points near the seam: the strip that holds the first front and the last. Only there can
// a tile that does not fold overlap another.
func nearSeam(t *engine.Tiling) func(engine.Point) bool {
	if !t.Locatable() {
		return func(engine.Point) bool { return true }
	}
	k := t.Layout().Fraction.K
	axis := t.FrontVertex(0, k)
	axis = axis.Scale(1 / axis.Len())
	low, high := 0.0, 0.0
	for e := range k {
		first := axis.Cross(t.FrontVertex(0, e))
		last := axis.Cross(t.FrontVertex(t.Wedges(), e))
		low, high = min(low, first, last), max(high, first, last)
	}
	return func(p engine.Point) bool {
		aside := axis.Cross(p)
		return axis.Dot(p) > -2 && aside > low-2 && aside < high+2
	}
}

package export

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/export/internal/cutting"
	"krinkle/render/export/internal/measure"
)

// report describes some pieces on their page, for a maker. If they are to be cut with
// each edge once, that takes the plan, which may not be made yet.
func (p pieces) report(r resolved, s sheet, plan *cutting.Plan) string {
	text := count(p.count, "piece")
	if !s.Millimetres {
		return text
	}
	text += ", " + s.overall()
	if p.narrowest > 0 {
		text += fmt.Sprintf("; a piece is %s mm wide at its narrowest", twoFigures(p.narrowest*s.scale))
	}
	text += "; " + p.byKind()
	if r.Cut && plan == nil {
		return text
	}
	if r.isPrint() {
		return text + fmt.Sprintf("; %.0f mm of outlines", p.cutLength(nil)*s.scale)
	}
	length := p.cutLength(plan)*s.scale + r.trayCuts()
	return text + fmt.Sprintf("; %.0f mm of cuts", length)
}

func (s sheet) overall() string {
	return fmt.Sprintf("%.1f × %.1f mm overall, with edges of %g mm", s.bounds.W*s.scale, s.bounds.H*s.scale, s.scale)
}

// twoFigures writes a positive length to at least two figures, and one decimal place.
func twoFigures(x float64) string {
	return fmt.Sprintf("%.*f", max(1, 1-int(math.Floor(math.Log10(x)))), x)
}

func (p pieces) byKind() string {
	if len(p.kinds) == 1 {
		return "all of one kind"
	}
	return count(len(p.kinds), "kind") + ": " + p.eachKind()
}

func (p pieces) eachKind() string {
	const most = 8
	var each []string
	for _, k := range p.kinds[:min(most, len(p.kinds))] {
		each = append(each, fmt.Sprint(k.count, " ", k.name))
	}
	if len(p.kinds) > most {
		each = append(each, "…")
	}
	return strings.Join(each, ", ")
}

// leastNeckMM is about the width of a laser's cut.
const leastNeckMM = 0.1

// measure finds the narrowest width, unless a piece crosses itself, and warns if no piece can be so thin.
func (p *pieces) measure(edgeMM float64) {
	width := math.Inf(1)
	for _, k := range p.kinds {
		corners := k.outline()
		if !(engine.Part{Lower: corners, Upper: []engine.Point{corners[0], corners[len(corners)-1]}}).Simple() {
			return
		}
		width = min(width, measure.Narrowest(p.curve.Polyline(nil, corners, k.ways)))
	}
	p.narrowest = width
	if width*edgeMM < leastNeckMM {
		p.warnings = append(p.warnings, tooThin(width*edgeMM))
	}
}

func tooThin(mm float64) *advice.Problem {
	cause := fmt.Sprintf("a piece is only %s mm wide, which is too thin to cut, "+
		"and its outline may cross itself once it is rounded", twoFigures(mm))
	return advice.New(cause, advice.Say("use longer edges"), advice.Say("use a thicker tile"))
}

// cutLength returns that of a plan, or else of every outline, in edge lengths.
func (p pieces) cutLength(plan *cutting.Plan) (length float64) {
	if plan != nil {
		for chain := range plan.Chains() {
			length += lengthOf(chain)
		}
		return length * p.curve.Length()
	}
	for _, k := range p.kinds {
		corners := k.outline()
		length += float64(k.count) * lengthOf(append(slices.Clip(corners), corners[0]))
	}
	return length * p.curve.Length()
}

func lengthOf(path []engine.Point) (length float64) {
	for i, p := range path[1:] {
		length += p.Sub(path[i]).Len()
	}
	return length
}

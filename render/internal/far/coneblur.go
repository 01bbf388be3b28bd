package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// coneBlur blurs a colouring that gives each cone one colour, where a [Ramp] cannot: the cones
// differ in width, or their classes do not follow one another round a ring.
type coneBlur struct {
	cones []coneColor
	mean  rgb
}

// coneColor is the colour of a cone, and the angle at which the cone opens.
type coneColor struct {
	color rgb
	angle float64
}

func newConeBlur(f *shader) coneBlur {
	s, total := coneBlur{cones: make([]coneColor, len(f.cones))}, 0.0
	for i := range f.cones {
		cone := &f.cones[i]
		s.cones[i] = coneColor{color: toRGB(f.Colors[int(f.base(cone))%len(f.Colors)]), angle: angleOf(cone.Cell)}
		total += s.cones[i].angle
	}
	for _, c := range s.cones {
		s.mean = s.mean.plus(c.color, c.angle/total)
	}
	return s
}

// angleOf returns the angle at which the sides of a cone open.
func angleOf(cell *engine.Cell) float64 {
	return math.Atan2(cell.Row.Y+cell.Height, cell.Row.X) - math.Atan2(cell.Row.Y, cell.Row.X)
}

// maxBlurCones is how many cones on each side are mixed one by one. A wider blur gives the mean of all cones.
const maxBlurCones = 8

// at returns the colour at a fraction of the way across a cone, for a pixel that spans an angle about the centre.
func (s *coneBlur) at(cone int, across, pixel float64) rgb {
	count := len(s.cones)
	width := tentWidth * pixel
	blurred := canvas.Ease(width*float64(count)/(2*math.Pi), maxBlurCones/2, maxBlurCones)
	if blurred == 1 {
		return s.mean
	}
	own := s.cones[cone]
	across = max(0, min(1, across))
	color := own.color
	for side, gap := range [2]float64{across * own.angle, (1 - across) * own.angle} {
		before := own.color
		for step := 1; gap < width && step < count; step++ {
			next := s.cones[(cone+count+(2*side-1)*step)%count]
			color = color.plus(next.color.plus(before, -1), TentBelow(-gap/width))
			before = next.color
			gap += next.angle
		}
	}
	return color.plus(s.mean.plus(color, -1), blurred)
}

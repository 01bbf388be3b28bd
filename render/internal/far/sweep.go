package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// sweep is the colours of the cones round the centre, each with the angle that it takes.
// It blurs a colouring that is the same all over a cone, where a [Ramp] cannot: the
// cones differ in width, or their classes do not follow one another round a ring.
type sweep struct {
	cones []swept
	mean  rgb
}

type swept struct {
	color rgb
	angle float64
}

func newSweep(f *shader) sweep {
	cones := f.cones
	s := sweep{cones: make([]swept, len(cones))}
	total := 0.0
	for i := range cones {
		s.cones[i].color = toRGB(f.Colors[int(f.base(&cones[i]))%len(f.Colors)])
		s.cones[i].angle = angleOf(cones[i].Cell)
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

// mostSwept is how many cones to each side are mixed. Beyond that, all are.
const mostSwept = 8

// at returns the colour at a fraction of the way across a cone, under a pixel that
// takes some angle.
func (s *sweep) at(cone int, across, pixel float64) rgb {
	count := len(s.cones)
	width := tentWidth * pixel
	blurred := canvas.Ease(width*float64(count)/(2*math.Pi), mostSwept/2, mostSwept)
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

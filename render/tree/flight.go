package tree

import "math"

// Flight is an animation from one camera to another, up through a common ancestor and down again.
type Flight struct {
	from, to Camera
	// top is the highest level reached, and pan is the sideways distance at that level, in widths of the tree.
	top, pan float64
}

// Fly plans a flight.
func Fly(from, to Camera) Flight {
	a, b := from.Node, to.Node
	for a != b {
		if a.K > b.K {
			a = a.Up()
		} else {
			b = b.Up()
		}
	}
	top := min(float64(a.Depth())-1e-6, from.Level(), to.Level())
	start, end := from.raisedTo(top), to.raisedTo(top)
	return Flight{from: from, to: to, top: top, pan: (end.Shift - start.Shift) * math.Exp2(start.Zoom)}
}

// Seconds returns how long the flight should take.
func (f Flight) Seconds() float64 {
	return min(1.6, 0.35+0.25*math.Log2(1+f.from.Level()+f.to.Level()-2*f.top))
}

// At returns the camera at a progress from 0 to 1. It slows down near both
// ends, so that a flight of thousands of levels still shows where it lands.
func (f Flight) At(progress float64) Camera {
	if progress >= 1 {
		return f.to
	}
	up, down := f.from.Level()-f.top, f.to.Level()-f.top
	smooth := progress * progress * (3 - 2*progress)
	steep := 1 + math.Log10(1+up+down)/2
	s := math.Pow(smooth, steep) / (math.Pow(smooth, steep) + math.Pow(1-smooth, steep))
	c := f.to.raisedTo(f.to.Level()-(1-s)*(up+down)).moved((s-1)*f.pan, 0, 0)
	if travelled := s * (up + down); travelled < up {
		c = f.from.raisedTo(f.from.Level()-travelled).moved(s*f.pan, 0, 0)
	}
	c.Lift = f.from.Lift + smooth*(f.to.Lift-f.from.Lift)
	return c
}

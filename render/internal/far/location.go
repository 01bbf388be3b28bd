package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// location is where a pixel lies in the tiling.
type location struct {
	at   engine.Point
	cone int
	// row and column are real numbers. along is the row too, but measured as if its edges were equally long.
	row, column, along float64
	// columns is the number of columns in the row, and across is how many of them lie clockwise of the pixel.
	// fraction is across/columns.
	across, columns, fraction float64
	density                   float64 // wedges under the pixel
	// smooth is the weight of the smooth spiral against the staircase, and phase is the spiral's phase.
	smooth, phase float64
}

// staircaseDensity is the most wedges under a pixel at which only the staircase is drawn.
// From twice as many on, only the spiral is drawn.
const staircaseDensity = 0.25

// find sets p to the location of a point, from a guess at its cone. It returns false if no tile is there.
func (f *shader) find(p *location, at engine.Point, guess int) bool {
	p.at = at
	if len(f.cones) > 1 {
		p.density = f.unitDensity / (at.Len() + 1e-9)
		p.smooth = canvas.Ease(p.density/staircaseDensity, 1, 2)
	}
	if !f.lookUp(p, guess) && !f.search(p, guess) {
		return false
	}
	f.setPhase(p)
	return true
}

// setPhase sets the spiral's phase at a location, if the spiral shows there.
func (f *shader) setPhase(p *location) {
	if p.smooth == 0 || f.Classes.PerRow == 0 {
		return
	}
	cone := &f.cones[p.cone]
	p.phase = f.base(cone) + f.spiral(p, f.drift)
	if f.drift == 0 {
		// Rows begin wherever the wedge's apex happens to lie on its front.
		k := f.classTiling.Layout().Fraction.K
		p.phase += float64(f.classCone(cone).Wedge%f.classTiling.FanSize()*f.cut%k)/float64(k) - 0.5
	}
}

// guessCone guesses the cone that lies a number of pixels to the right of a location.
func (f *shader) guessCone(p *location, pixels float64) int {
	return int(float64(p.cone) + p.fraction + pixels*p.at.Cross(f.Grid.Right)*p.density*p.density*f.turning)
}

// search finds a location with the engine's locator, and leaves the locator there.
func (f *shader) search(p *location, guess int) bool {
	s := &f.locator.Spot
	s.Cone = guess
	if !f.locator.Find(p.at) {
		return false
	}
	cone := &f.cones[s.Cone]
	p.cone, p.row = s.Cone, float64(s.Row)+s.Local.X*f.rowsPerUnit(cone)
	p.column = s.Across
	if len(f.cones) == 1 {
		return true
	}
	p.across, p.columns = s.Across, float64(s.Row+1)
	if cone.X.Cross(cone.Y) < 0 {
		p.across = p.columns - p.across
	}
	p.fraction = p.across / p.columns
	if p.smooth > 0 {
		p.along = float64(s.Row) + f.locator.Along()
	}
	return true
}

// profile is a lookup table of the path that a cone's rows follow, at even steps along one row.
type profile []struct {
	// height is in columns above the straight line, and along is the fractional part of [location.along].
	height, along float32
	// tip is set where the tiles of the row before reach in.
	tip bool
}

// newProfile returns the profile of a cell that has stations, fine enough for pixels of a width.
func newProfile(cell *engine.Cell, pixel float64, parts int) profile {
	const stepsPerPixel = 16 // A pixel counts as at least one edge wide, since an edge is straight.
	p := make(profile, int(cell.Row.X/max(pixel, 1)*stepsPerPixel)+1)
	stations, j := cell.Stations, 0
	lead := float64(parts - 1) // a variant's stations begin with an upright edge
	for i := range p {
		x := (float64(i) + 0.5) / float64(len(p)) * cell.Row.X
		for j < len(stations)-3 && stations[j+1].X <= x {
			j++
		}
		a, b := stations[j], stations[j+1]
		s := (x - a.X) / (b.X - a.X)
		p[i].height = float32((a.Low + s*(b.Low-a.Low) - x*cell.Row.Y/cell.Row.X) / cell.Height)
		p[i].tip = j == 0
		p[i].along = float32((float64(j) + s - lead) / (float64(len(stations)-2) - lead))
	}
	return p
}

// lookUp finds most locations in the profiles, if there are any, several times as fast as a search.
func (f *shader) lookUp(p *location, guess int) bool {
	const tries = 3
	for try := 0; try < tries && f.profiles != nil; try++ {
		guess = f.wrapped(guess)
		if uint(guess) >= uint(len(f.cones)) {
			return false
		}
		cone := &f.cones[guess]
		local, profile := cone.Local(p.at), f.profiles[cone.Part]
		row := local.X * f.perRow
		if !(row >= 0) {
			return false
		}
		whole := float64(int(row))
		step := profile[int((row-whole)*float64(len(profile)))]
		p.column = (local.Y-row*cone.Cell.Row.Y)/cone.Cell.Height - float64(step.height)
		across := p.column
		if cone.X.Cross(cone.Y) < 0 {
			across = whole + 1 - across
		}
		if step.tip && across > whole-1 {
			return false
		}
		fraction := across / (whole + 1)
		// Past row 0, neighbouring fronts are almost parallel. So where only the spiral shows, a cone that the point
		// just misses is good enough.
		if slack := f.slack * float64(min(int(p.smooth), int(row))); fraction >= -slack && fraction < 1+slack {
			p.cone, p.row, p.along = guess, row, whole+float64(step.along)
			p.across, p.columns, p.fraction = across, whole+1, fraction
			return true
		}
		guess += int(math.Floor(fraction))
	}
	return false
}

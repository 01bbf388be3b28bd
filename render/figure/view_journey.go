package figure

import (
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

func init() {
	register(view{
		name:     scene.Journey,
		title:    "Journey",
		hint:     "Another fraction's spiral turns into this one",
		draw:     (*drawing).journey,
		seconds:  func(s scene.Scene) float64 { return max(1, min(longestJourney, journeyOf(s).Seconds())) },
		unscaled: true,
		Traits:   Traits{NeedsTiling: true, Colored: true, Framed: true},
	})
}

const longestJourney = 30 // seconds

// journeyOf returns the timeline from the scene's origin to the scene.
func journeyOf(s scene.Scene) travel.Way {
	s.Progress = 1
	from := s.Select(s.Origin())
	from.Morph, from.Blend = 0, false
	if from.Fraction().IsSeed() {
		from = from.WithVariant(engine.Original)
	}
	return travel.Between(from, s)
}

// Journey returns the part of its box in which the journey view draws the tiling, and the frame that it shows there.
// That lets a window draw the tiling with its own renderers. The last result is unused, and always 0.
func (p *Painter) Journey(box canvas.Rect, f Frame) (area canvas.Rect, frame travel.Sight, _ float64) {
	if !f.Scene.Bare {
		box.CutBottom(math.Round(min(46*f.Magnification(box), box.H/3)))
	}
	return box, journeyOf(f.Scene).At(f.Scene.Progress), 0
}

// journey draws the tiling as it morphs along the tree's links, above a bar of the nodes that it passes.
func (d *drawing) journey(box canvas.Rect) {
	area, frame, _ := d.Journey(box, d.Frame)
	d.camera = newCamera(area, d.Scene.Detail)
	d.beginViewport(area)
	d.journeyFrame(d.camera.rect(area), frame)
	d.endViewport()
	factor := d.Magnification(box)
	if bar := box.CutBottom(box.H - area.H); !bar.Empty() {
		d.scaled(bar, factor, func(bar canvas.Rect) { d.stops(bar.Inset(12, 0), journeyOf(d.Scene).Stops, frame) })
	}
}

func (d *drawing) journeyFrame(box canvas.Rect, s travel.Sight) {
	p, err := d.Planes.Picture(s.Scene, 0)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.picture(box, p)
	if s.Opacity == 0 {
		return
	}
	if over, err := d.Planes.Picture(s.Over, 0); err == nil {
		over.Faded = [2]float64{1 - s.Opacity, 1 - s.Opacity}
		over.Draw(d, box)
	}
}

// stops draws a journey's nodes on a line, with a dot at the frame's position. Both ends are named,
// and as many nodes between them as fit.
func (d *drawing) stops(box canvas.Rect, stops []engine.Fraction, s travel.Sight) {
	const maxGap, margin, labelGap = 90, 16, 5
	if box.W > 560 {
		d.text.sized(12).fit(box.CutRight(190), 1, d.armsShown(s))
	}
	position, last := float64(s.Stop)+s.Along, len(stops)-1
	gap := min(maxGap, (box.W-2*margin)/float64(max(last, 1)))
	at := func(index float64) canvas.Point { return canvas.Point{X: box.X + margin + index*gap, Y: box.Y + 9} }
	canvas.Line(d, at(0), at(float64(last)), canvas.Pen(d.theme.Rule, 2))
	canvas.Line(d, at(0), at(position), canvas.Pen(d.theme.Ink, 2))
	text := d.text.sized(13)
	reach := func(i int) float64 { return (text.Width(stacked(stops[i])) + labelGap) / 2 }
	apart := func(i, j int) bool { return float64(j-i)*gap >= reach(i)+reach(j) }
	named := last // the nearest named stop on the right
	for i, f := range slices.Backward(stops) {
		if i != 0 && i != last && (!apart(i, named) || !apart(0, i)) {
			continue
		}
		named = i
		p := at(float64(i))
		d.dot(p, 2.5, d.theme.Muted)
		text.Theme.Ink = canvas.Mix(d.theme.Muted, d.theme.Ink, max(0, 1-math.Abs(position-float64(i))))
		text.fixedLabel(canvas.Point{X: p.X, Y: (p.Y + 4 + box.Y + box.H) / 2}, stacked(f))
	}
	d.dot(at(position), 4.5, d.theme.Ink)
}

// armsShown states how many arms a frame shows in colour. It is empty if the colours do not follow arms.
func (d *drawing) armsShown(s travel.Sight) string {
	shown := s.Scene
	if s.Opacity > 0.5 {
		shown = s.Over
	}
	shown = plane.Nearest(shown)
	p, err := d.Planes.Picture(shown, 0)
	if err != nil {
		return ""
	}
	ccw, cw := p.Tiling.Arms()
	side := slices.Index(armColorings, shown.Color)
	if ccw == 0 || side < 0 {
		return ""
	}
	count := armCount(side, []int{ccw, cw}[side])
	if inherited, near, known := d.inherited(shown.Fraction(), p.Tiling); known && inherited == shown.Color {
		count += fmt.Sprintf("{m:, inherited from %v}", near)
	}
	return count
}

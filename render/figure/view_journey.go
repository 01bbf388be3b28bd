package figure

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

func init() {
	register(view{
		name:     scene.Journey,
		title:    "Journey",
		hint:     "One spiral, from another fraction to this one",
		draw:     (*drawing).journey,
		seconds:  func(s scene.Scene) float64 { return max(1, min(longestJourney, journeyOf(s).Seconds())) },
		lifeSize: true,
		Traits:   Traits{NeedsTiling: true, Colored: true, Framed: true},
	})
}

const longestJourney = 30 // seconds

func journeyOf(s scene.Scene) travel.Way {
	s.Progress = 1
	from := s.Select(s.Origin())
	from.Morph = 0
	if from.Fraction().IsSeed() {
		from = from.WithVariant(engine.Original)
	}
	return travel.Between(from, s)
}

// Journey returns where in its box the journey view draws the tiling, what it shows there,
// and how far arriving tiles glow. That lets a window draw the tiling by its own means.
func (p *Painter) Journey(box canvas.Rect, f Frame) (stage canvas.Rect, sight travel.Sight, glow float64) {
	stage = box
	if !f.Scene.Bare {
		stage.CutBottom(math.Round(min(46*f.Magnification(box), box.H/3)))
	}
	sight = journeyOf(f.Scene).At(f.Scene.Progress).Framed(&p.Planes, stage)
	return stage, sight, 1 - canvas.Ease(f.Scene.Progress, 0.97, 1)
}

// journey draws the tiling on its way along the tree's links, over the nodes that it passes.
func (d *drawing) journey(box canvas.Rect) {
	stage, sight, glow := d.Journey(box, d.Frame)
	d.camera = newCamera(stage, d.Scene.Detail)
	d.stage(stage)
	d.sight(d.camera.rect(stage), sight, glow)
	d.endStage()
	if d.Scene.Bare {
		return
	}
	factor, stops := d.Magnification(box), journeyOf(d.Scene).Stops
	if bar := box.CutBottom(box.H - stage.H); !bar.Empty() {
		d.magnified(bar, factor, func(bar canvas.Rect) { d.stops(bar.Inset(12, 0), stops, sight) })
	}
}

func (d *drawing) sight(box canvas.Rect, s travel.Sight, glow float64) {
	p, err := d.Planes.Picture(s.Scene, 0)
	if err != nil {
		d.explain(box, err)
		return
	}
	p.Glow = glow
	d.picture(box, p)
	if s.Opacity == 0 {
		return
	}
	if over, err := d.Planes.Picture(s.Over, 0); err == nil {
		over.Glow = p.Glow
		over.Faded = [2]float64{1 - s.Opacity, 1 - s.Opacity}
		over.Draw(d, box)
	}
}

// placeAmong returns how far along some stops a sight is, as a real index.
func placeAmong(stops []engine.Fraction, s travel.Sight) float64 {
	if s.Stop+1 >= len(stops) {
		return float64(s.Stop)
	}
	along := func(shown scene.Scene) float64 {
		share := 0.0
		if shown.Morph != 0 && (shown.MorphParent() == stops[s.Stop] || shown.MorphParent() == stops[s.Stop+1]) {
			share = math.Abs(shown.Morph)
		}
		if shown.Fraction() == stops[s.Stop] {
			return share
		}
		return 1 - share
	}
	share := along(s.Scene)
	if s.Opacity > 0 {
		share += s.Opacity * (along(s.Over) - share)
	}
	return float64(s.Stop) + share
}

// stops draws a journey's nodes on a line, with a dot where it is. A line that is too long slides along.
func (d *drawing) stops(box canvas.Rect, stops []engine.Fraction, s travel.Sight) {
	const leastGap, mostGap, margin = 46, 90, 16
	if box.W > 560 {
		d.text.sized(12).fit(box.CutRight(190), 1, d.armsShown(s))
	}
	place, last := placeAmong(stops, s), float64(len(stops)-1)
	gap := max(leastGap, min(mostGap, (box.W-2*margin)/max(last, 1)))
	hidden := max(0, last*gap-(box.W-2*margin))
	start := box.X + margin - max(0, min(hidden, place*gap-box.W/2))
	at := func(index float64) canvas.Point { return canvas.Point{X: start + index*gap, Y: box.Y + 9} }
	within := func(p canvas.Point) canvas.Point {
		return canvas.Point{X: max(box.X, min(box.X+box.W, p.X)), Y: p.Y}
	}
	canvas.Line(d, within(at(0)), within(at(last)), canvas.Pen(d.theme.Rule, 2))
	canvas.Line(d, within(at(0)), within(at(place)), canvas.Pen(d.theme.Ink, 2))
	for i, f := range stops {
		p := at(float64(i))
		if !box.Inset(margin-1, 0).Contains(p) {
			continue
		}
		d.dot(p, 2.5, d.theme.Muted)
		text := d.text.sized(13)
		text.Theme.Ink = canvas.Mix(d.theme.Muted, d.theme.Ink, max(0, 1-math.Abs(place-float64(i))))
		text.name(canvas.Point{X: p.X, Y: (p.Y + 4 + box.Y + box.H) / 2}, stacked(f))
	}
	d.dot(at(place), 4.5, d.theme.Ink)
}

// armsShown counts the arms whose colours a sight has, if it has any.
func (d *drawing) armsShown(s travel.Sight) string {
	shown := s.Scene
	if s.Opacity > 0.5 {
		shown = s.Over
	}
	p, err := d.Planes.Picture(shown, 0)
	if err != nil {
		return ""
	}
	ccw, cw := p.Tiling.Arms()
	counts := map[scene.Coloring]string{
		scene.ArmsCCW: fmt.Sprintf("{l:↺ {b:%d arms}}", ccw),
		scene.ArmsCW:  fmt.Sprintf("{r:↻ {b:%d arms}}", cw),
	}
	if ccw == 0 || counts[shown.Color] == "" {
		return ""
	}
	family, near, ok := travel.Inherited(shown.Fraction())
	if ok && family == shown.Color && inherits(p.Tiling) {
		return counts[shown.Color] + fmt.Sprintf("{m:, inherited from %v}", near)
	}
	return counts[shown.Color]
}

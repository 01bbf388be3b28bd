package pane

import (
	"cmp"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// passage leads the tiling from one selection to the next. A child opens out of its
// parent's tiling, and closes into it on the way up; all else is a cross-fade:
//
//	0      fadedIn                          morphed   settling      1
//	├─────────┼────────────────────────────────┼─────────┼──────────┤
//	 the old    the morph, in the parents'                 the new
//	 fades out  colours                                    fades in
type passage struct {
	// goal is the scene that it leads to. Another tiling or colouring ends it.
	goal scene.Scene
	// before is what the pane showed when it began, and shown what it showed last.
	before, shown scene.Scene
	// child is the scene that morphs, from one value to another. They are equal for a cross-fade.
	child    scene.Scene
	from, to float64
	// waiting is set while the splice plays first, and the pane stays as it was.
	waiting       bool
	gone, seconds float64 // gone runs from 0 to 1
}

const (
	fadedIn  = 0.07
	morphed  = 0.76
	settling = 0.8
)

// How long a passage takes by its own clock.
const (
	morphSeconds = 2.2
	fadeSeconds  = 0.35
)

func (p *passage) underWay() bool { return p.seconds > 0 && p.gone < 1 }

func (p *passage) advance(s *session.Session, seconds float64, mayWait bool) {
	if p.underWay() && !p.waiting {
		p.gone += seconds / p.seconds
	}
	p.update(s, mayWait)
}

// unplayed returns a scene without what may change while the tiling waits.
func unplayed(s scene.Scene) scene.Scene {
	s.Progress, s.Tree, s.Detail = 1, scene.TreeCamera{}, scene.Detail{}
	return s
}

// update begins a passage if the selection has changed, and ends one that is overtaken.
func (p *passage) update(s *session.Session, mayWait bool) {
	now := s.Scene()
	switch {
	case s.Still():
		p.gone = 1
	case now.Fraction() != p.goal.Fraction():
		p.begin(s)
	case now.Layout(0) != p.goal.Layout(0) || now.Color != p.goal.Color:
		p.gone = 1
	case unplayed(now) != unplayed(p.goal):
		p.waiting = false
	}
	p.waiting = p.waiting && mayWait && p.underWay() && s.Announcing()
	p.goal = now
}

func (p *passage) begin(s *session.Session) {
	old, now := p.goal, s.Scene()
	resting := !p.underWay() || p.waiting // half a morph is no picture to wait on
	*p = passage{before: p.shown, shown: p.shown, child: now}
	if !s.Smooth() || p.before == (scene.Scene{}) {
		return
	}
	p.seconds, p.waiting = morphSeconds, resting
	back := now.Select(old.Fraction())
	back.Morph = old.Morph
	switch up := sideOf(now.Fraction(), old.Fraction()); {
	case up != 0 && back.Layout(0) == old.Layout(0) && morphsSmoothly(back):
		p.child, p.from, p.to = back, old.Morph, up
	case now.Morph == 0 && morphsSmoothly(now):
		p.from = cmp.Or(sideOf(old.Fraction(), now.Fraction()), sideOf(now.Fraction().Up(), now.Fraction()), -1)
	}
	if p.from == p.to {
		p.seconds = fadeSeconds
	}
}

// morph returns the value that the passage has reached.
func (p *passage) morph() float64 {
	return p.from + (p.to-p.from)*canvas.Ease(p.gone, fadedIn/2, morphed)
}

// slider returns where the selection's slider stands meanwhile.
func (p *passage) slider() float64 {
	if p.child.Fraction() != p.goal.Fraction() || p.from == p.to {
		return p.goal.Morph
	}
	return p.morph()
}

// sideOf returns −1 if a fraction is the left parent of a child, 1 if the right, and else 0.
func sideOf(parent, child engine.Fraction) float64 {
	switch left, right, ok := child.Parents(); {
	case ok && parent == left:
		return -1
	case ok && parent == right:
		return 1
	}
	return 0
}

func morphsSmoothly(s scene.Scene) bool {
	return plane.Smooth(s) && s.Layout(0).CheckMorph() == nil
}

// fading is a picture that lies over the tiling, and how far it has faded out.
type fading struct {
	scene scene.Scene
	faded float64
}

// pass changes a frame to what the passage shows, and returns what lies over it.
func (p *Tiling) pass(f *figure.Frame) fading {
	way := &p.passage
	way.update(p.session, p.BesideSplice)
	over := fading{faded: 1}
	switch {
	case !way.underWay():
	case way.waiting:
		f.Scene, f.Ease = way.before, 0
	case way.from == way.to:
		over = fading{scene: way.before, faded: canvas.Ease(way.gone, 0, 1)}
	case way.gone < settling:
		over = fading{scene: way.before, faded: canvas.Ease(way.gone, 0, fadedIn)}
		f.Scene = p.morphedAt(f.Scene, way.morph())
	default:
		over = fading{scene: p.morphedAt(f.Scene, way.to), faded: canvas.Ease(way.gone, settling, 0.98)}
	}
	way.shown = f.Scene
	return over
}

// morphedAt returns a scene with the passage's child in its place, at a value of the morph
// and in the parents' colours. It keeps its framing. Where that has no tiling, it stays as it is.
func (p *Tiling) morphedAt(s scene.Scene, morph float64) scene.Scene {
	child := s.Select(p.passage.child.Fraction())
	child.Morph = morph
	child.Pin = [2]float64{}
	picture, ok := p.picture(child)
	if !ok {
		return s
	}
	child = picture.Camera(p.area).Store(child)
	child.Color = scene.ByParent
	return child
}

func (p *Tiling) addFading(over fading) {
	if over.faded >= 1 {
		return
	}
	picture, ok := p.picture(over.scene)
	if !ok {
		return
	}
	box := p.area
	_, background := over.scene.Colors()
	paint := func(c canvas.Canvas) {
		canvas.Fill(c, box, background)
		picture.Draw(c, box)
	}
	widget.Add(p.ui, widget.Layer{ID: "fading", Box: box, Opaque: true, Faded: over.faded, Paint: paint}, over.scene)
}

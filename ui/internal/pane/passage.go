package pane

import (
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/ui/internal/session"
)

// passage leads the tiling from one selection to the next, along the links between them.
type passage struct {
	// goal is the scene that it leads to. Another tiling or colouring ends it.
	goal scene.Scene
	// before is what the pane showed when it began, and shown what it showed last.
	before, shown scene.Scene
	// way leads from before to wayTo, which is the goal under the camera of the moment.
	way   travel.Way
	wayTo scene.Scene
	// waiting is set while the splice plays first, and the pane stays as it was.
	waiting       bool
	gone, seconds float64 // gone runs from 0 to 1
	// glow rises to 1 while the tiling travels, and settles when it rests.
	glow float64
}

const (
	// The seconds of a plain cross-fade, and of a jump over several levels at most.
	fadeSeconds, jumpSeconds = 0.35, 4
	// jumpPace is how much faster than a single link a jump goes.
	jumpPace    = 2.5
	glowSeconds = 0.3
)

func (p *passage) underWay() bool { return p.seconds > 0 && p.gone < 1 }

func (p *passage) glowing() bool { return p.glow > 0 && p.shown.Morph != 0 }

// jumping reports whether it is passing through several levels.
func (p *passage) jumping() bool { return p.underWay() && p.way.Morphs() && len(p.way.Stops) > 2 }

func (p *passage) advance(s *session.Session, seconds float64, mayWait bool) {
	travels := p.underWay() && !p.waiting
	if travels {
		p.gone += seconds / p.seconds
	}
	if _, carried := s.Carried(); travels || carried {
		p.glow = min(1, p.glow+seconds/glowSeconds)
	} else {
		p.glow = max(0, p.glow-seconds/glowSeconds)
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
	switch _, carried := s.Carried(); {
	case s.Still() || carried:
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
	resting := !p.underWay() || p.waiting // half a morph is no picture to wait on
	*p = passage{before: p.shown, shown: p.shown, glow: p.glow}
	if !s.Smooth() || p.before == (scene.Scene{}) {
		return
	}
	p.way = travel.Between(p.before, s.Scene())
	switch {
	case !p.way.Morphs():
		p.seconds, p.waiting = fadeSeconds, resting
	case len(p.way.Stops) > 2:
		p.seconds = min(jumpSeconds, p.way.Seconds()/jumpPace)
	default:
		p.seconds, p.waiting = max(1.5, p.way.Seconds()), resting
	}
}

// sight returns what the passage shows on its way to a scene.
func (p *passage) sight(to scene.Scene) travel.Sight {
	switch {
	case p.waiting:
		return travel.Sight{Scene: p.before}
	case !p.way.Morphs():
		return travel.Sight{Scene: to, Over: p.before, Opacity: 1 - canvas.Ease(p.gone, 0, 1)}
	case to != p.wayTo:
		p.way, p.wayTo = travel.Between(p.before, to), to
	}
	return p.way.At(p.gone)
}

// slider returns where the selection's slider stands meanwhile.
func (p *passage) slider() float64 {
	switch side := travel.Side(p.shown.Fraction(), p.goal.Fraction()); {
	case p.shown.Fraction() == p.goal.Fraction():
		return p.shown.Morph
	case p.way.Morphs():
		return side
	}
	return p.goal.Morph
}

// Jumping reports whether the tiling is passing through several levels of the tree.
func (p *Tiling) Jumping() bool { return p.passage.jumping() }

// Skip ends a jump through several levels.
func (p *Tiling) Skip() {
	if p.Jumping() {
		p.passage.gone = 1
	}
}

// travelling reports whether the tiling is between two selections.
func (p *Tiling) travelling() bool {
	_, carried := p.session.Carried()
	return carried || p.passage.underWay()
}

// pass returns the frame of the tiling, and the sight that it belongs to.
func (p *Tiling) pass() (figure.Frame, travel.Sight) {
	p.passage.update(p.session, p.BesideSplice)
	f := p.tilingFrame()
	sight := travel.Sight{Scene: f.Scene}
	if carry, carried := p.session.Carried(); carried {
		sight = travel.Link(forTiling(carry.From), forTiling(carry.To)).At(carry.Share)
	} else if p.passage.underWay() {
		sight = p.passage.sight(f.Scene)
	}
	p.passage.shown = sight.Scene
	if p.passage.waiting {
		f.Ease = 0
	}
	sight = sight.Framed(&p.session.Painter.Planes, p.area)
	f.Scene = sight.Scene
	return f, sight
}

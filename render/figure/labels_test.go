package figure_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// layoutChecker records where the text and the rest of a figure fall.
type layoutChecker struct {
	clips []canvas.Rect // the whole box first
	texts []setText
	ink   []canvas.Point
	// bold is the longest extent of any bold line outside a magnifier, which could hide a collapse.
	bold   float64
	groups []string
	faults []string
}

type setText struct {
	text string
	box  canvas.Rect
}

func (p *layoutChecker) Begin(g canvas.Group) {
	if g.Clip.Empty() {
		g.Clip = p.clips[len(p.clips)-1]
	}
	p.clips, p.groups = append(p.clips, g.Clip), append(p.groups, g.Name)
}

func (p *layoutChecker) End() {
	p.clips, p.groups = p.clips[:len(p.clips)-1], p.groups[:len(p.groups)-1]
}

func (p *layoutChecker) Field(box canvas.Rect, _ canvas.Field) {
	p.ink = append(p.ink, box.Corners()...)
}

// Path leaves out backgrounds, dots and dashed rings, which would fill any box.
func (p *layoutChecker) Path(points []canvas.Point, s canvas.Style) {
	b := canvas.Bounds(points)
	if s.Stroked() && (s.Dash == 0 && b.W+b.H > 12 || b.W+b.H > 60) {
		p.ink = append(p.ink, b.Corners()...)
	}
	if s.Width >= 1 && s.Dash == 0 && !slices.Contains(p.groups, "magnifier") {
		p.bold = max(p.bold, b.W, b.H)
	}
}

func (p *layoutChecker) Text(at canvas.Point, text string, f canvas.Font) {
	if strings.TrimSpace(text) == "" || f.Color.A == 0 {
		return
	}
	box := canvas.Rect{X: at.X, Y: at.Y - 0.7*f.Size, W: f.Width(text), H: 0.7 * f.Size}.Inset(0.2, 0.2)
	if clip := p.clips[len(p.clips)-1]; !clip.Contains(box.At(0, 0)) || !clip.Contains(box.At(1, 1)) {
		p.faults = append(p.faults, fmt.Sprintf("%q leaves its box", text))
	}
	isIndex := len(text) == 1 || strings.TrimFunc(text, unicode.IsDigit) == ""
	if f.Size < 9 && !isIndex {
		p.faults = append(p.faults, fmt.Sprintf("%q has %g points", text, f.Size))
	}
	for _, other := range p.texts {
		b := other.box
		if box.X < b.X+b.W && b.X < box.X+box.W && box.Y < b.Y+b.H && b.Y < box.Y+box.H {
			p.faults = append(p.faults, fmt.Sprintf("%q meets %q", text, other.text))
		}
	}
	p.texts = append(p.texts, setText{text, box})
}

// essentials lists what a view must say at its end, however crowded it is, and how often.
var essentials = map[scene.View]map[string]int{
	scene.Splice:       {"mod": 2, "cut": 1},
	scene.Cut:          {"lands": 3},
	scene.Tile:         {"directions": 1, "area": 1},
	scene.Pair:         {"they splice": 1},
	scene.Variants:     {"variant": 4, "original": 1},
	scene.Separation:   {"variant": 3, "original": 1},
	scene.Closure:      {"closes": 1, "overlap": 1},
	scene.Construction: {"wedge": 1},
	scene.Parents:      {"wedges": 3},
	scene.Composition:  {"wedges": 3},
	scene.Generation:   {"factorises": 1},
	scene.Twist:        {"turn": 1, "edge": 1},
}

// layoutFaults draws a scene, and lists what is wrong with the layout.
func layoutFaults(painter *figure.Painter, s scene.Scene, box canvas.Rect, plain bool) []string {
	p := &layoutChecker{clips: []canvas.Rect{box}}
	painter.Draw(p, box, s.View, figure.Frame{Scene: s, Live: true, Plain: plain})
	// A long tile may be slender, so it need fill only one way.
	if b := canvas.Bounds(p.ink); b.W < 0.35*box.W && b.H < 0.4*box.H || min(b.W/box.W, b.H/box.H) < 0.08 {
		p.faults = append(p.faults, fmt.Sprintf("the figure is only %.0f × %.0f", b.W, b.H))
	}
	ofTiles := []scene.View{scene.Splice, scene.Cut, scene.Tile, scene.Pair, scene.Variants, scene.Separation}
	if slices.Contains(ofTiles, s.View) && p.bold < 0.08*min(box.W, box.H) {
		p.faults = append(p.faults, fmt.Sprintf("its tiles are only %.0f points long", p.bold))
	}
	var said strings.Builder
	for _, t := range p.texts {
		said.WriteString(t.text + " ")
	}
	for words, count := range essentials[s.View] {
		if s.Progress == 1 && !plain && strings.Count(said.String(), words) < count {
			p.faults = append(p.faults, fmt.Sprintf("%q is left out", words))
		}
	}
	return p.faults
}

func TestTextIsClearAndFiguresFillTheirBoxes(t *testing.T) {
	// The panel on a phone, in the least window, at 900 × 600 and 1280 × 800, and alone up to 2560 × 1600.
	boxes := []canvas.Rect{{W: 360, H: 480}, {W: 420, H: 178}, {W: 432, H: 230}, {W: 614, H: 340}, {W: 1280, H: 680},
		{W: 2560, H: 1480}}
	var painter figure.Painter // shared, as in the window, so that each tiling is built once
	for i, words := range []string{"1/2", "3/8", "5/13 variant=p", "13/34 offset=true", "1/60 t=2", "377/987 t=12"} {
		for _, view := range scene.Views() {
			s := sceneOf(t, words+" view="+string(view))
			s.Theme = scene.Themes()[i%2]
			if view == scene.Arms {
				s, _ = figure.ArmsScene(s)
			}
			progresses := []float64{1}
			if figure.Plays(s) {
				progresses = []float64{0, 0.15, 0.3, 0.45, 0.6, 0.7, 0.85, 1}
			}
			for _, s.Progress = range progresses {
				checkLayouts(t, &painter, s, boxes)
			}
		}
	}
}

func checkLayouts(t *testing.T, painter *figure.Painter, s scene.Scene, boxes []canvas.Rect) {
	for _, box := range boxes {
		if s.View == scene.Overview && box.W < 880 {
			continue // the window then shows one pane at a time
		}
		faults := layoutFaults(painter, s, box, false)
		if s.View == scene.Splice || s.View == scene.Tree {
			faults = append(faults, layoutFaults(painter, s, box, true)...)
		}
		if faults != nil {
			t.Errorf("%s of %s at %g in %g × %g: %s", s.View, s.Title(), s.Progress, box.W, box.H, faults[0])
		}
	}
}

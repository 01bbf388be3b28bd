package figure_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/palette"
)

var panel = canvas.Rect{W: 550, H: 311}

// strokes returns the segments of a group that are drawn boldly in some colours.
func (c *recorder) strokes(group string, colors ...canvas.Color) (steps []canvas.Point) {
	for i, path := range c.paths[group] {
		style := c.styles[group][i]
		for j := 1; j < len(path) && style.Width > 1 && slices.Contains(colors, style.Stroke); j++ {
			steps = append(steps, path[j].Sub(path[j-1]))
		}
	}
	return steps
}

func TestSplicedEdgesKeepOneLengthOnScreen(t *testing.T) {
	theme := palette.Light()
	for step := range 42 {
		words := fmt.Sprintf("5/13 offset=true view=splice classic=%v progress=%g", step%2 == 0, float64(step/2)/20)
		edges := record(t, words, panel, figure.Target{}).strokes("tiles", theme.Left, theme.Right)
		if len(edges) < 13 {
			t.Fatalf("%s: %d edges", words, len(edges))
		}
		for _, e := range edges {
			if math.Abs(e.Len()-edges[0].Len()) > 1e-9 {
				t.Fatalf("%s: edges of %g and %g points", words, e.Len(), edges[0].Len())
			}
		}
	}
}

func TestRibsGoFromTheParentsAnglesToTheChilds(t *testing.T) {
	theme := palette.Light()
	for _, c := range []struct {
		progress float64
		color    canvas.Color
		want     string
	}{
		{0, theme.Left, "[0 40 80]"}, // 1/3 has 9 directions, and 2/5 has 15
		{0, theme.Right, "[0 24 48 72 96]"},
		{1, theme.Left, "[0 45 90]"},
		{1, theme.Right, "[15 30 60 75 105]"},
	} {
		var angles []int
		for _, rib := range record(t, fmt.Sprint("3/8 view=splice progress=", c.progress), panel,
			figure.Target{}).strokes("dial", c.color) {
			angles = append(angles, int(math.Round(math.Atan2(-rib.Y, rib.X)*180/math.Pi)))
		}
		slices.Sort(angles)
		if fmt.Sprint(angles) != c.want {
			t.Errorf("at %g the ribs stand at %v, want %s", c.progress, angles, c.want)
		}
	}
}

func TestTheTurningEdgeAndAPointedOneShowTheirAngleTwice(t *testing.T) {
	for words, hover := range map[string]figure.Target{"progress=0.37": {}, "progress=1": {Kind: figure.Edge, Index: 4}} {
		c := record(t, "3/8 view=splice "+words, panel, hover)
		if !strings.Contains(c.said["dial"], "+12°") || !strings.Contains(c.said["tiles"], "+12°") {
			t.Errorf("%s: %v", words, c.said)
		}
	}
}

func TestNoEdgesNumberIsWrittenOverAnAngle(t *testing.T) {
	for edge := 1; edge < 13; edge++ {
		c := record(t, "5/13 view=splice progress=0.37", panel, figure.Target{Kind: figure.Edge, Index: edge})
		before, _, found := strings.Cut(c.said["tiles"], "°")
		if !found || !slices.Contains(strings.Fields(before), "12") {
			t.Errorf("edge %d: its angle does not follow the last number in %q", edge, c.said["tiles"])
		}
	}
}

func TestTheSplicedEdgesNumbersStandClear(t *testing.T) {
	for k := 2; k <= 13; k++ {
		for m := 1; m < k; m++ {
			if (engine.Fraction{M: m, K: k}).Check() != nil {
				continue
			}
			c := record(t, fmt.Sprintf("%d/%d view=splice", m, k), panel, figure.Target{})
			texts, words := c.texts["tiles"], strings.Fields(c.said["tiles"])
			for i := range k {
				if words[i] != strconv.Itoa(i) {
					t.Fatalf("%d/%d: the number of edge %d is left out of %q", m, k, i, words)
				}
				for j := i + 1; j < len(texts); j++ {
					if texts[i].Inset(0, -2).Pixels(8).Overlaps(texts[j].Pixels(8)) {
						t.Errorf("%d/%d: the number of edge %d touches text %d of %q", m, k, i, j, words)
					}
				}
			}
		}
	}
}

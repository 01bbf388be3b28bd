package app

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// placeSettings places the panel of advanced settings.
func (a *App) placeSettings(box canvas.Rect) {
	p, s, now := &a.side, a.session, a.Scene()
	p.begin("settings", "Advanced settings", box, 14)
	for _, f := range settingsFields(now) {
		p.field(f, p.labelledRow(f.label))
	}
	const tooltip = "Labels to show, where there is room: "
	if labels, ok := p.radio("labels", p.labelledRow("Labels"), scene.Labels(), now.Labels, tooltip); ok {
		s.Change("", func(next *scene.Scene) { next.Labels = labels })
	}
	a.settingsSwitches(widget.GridLayout{Rect: p.rest.Inset(0, 2), Columns: 2, Rows: 4, Gap: 4})
}

func settingsFields(now scene.Scene) []field {
	sectors := "none for this n"
	if counts := now.Fraction().Sectors(now.Directions()); counts != nil {
		sectors = fmt.Sprint("such as ", counts[0])
	}
	return []field{{
		option: "rows", label: "Rows", placeholder: "endless",
		tooltip: "Show only this many rows of each wedge (a slice of the tiling)",
		unset:   func(s *scene.Scene) { s.Rows = 0 },
	}, {
		option: "disc", label: "Disc", placeholder: "endless",
		tooltip: "Show only the whole tiles within this many edge lengths of the centre",
		unset:   func(s *scene.Scene) { s.Disc = 0 },
	}, {
		option: "n", label: "Directions $n$", placeholder: strconv.Itoa(now.Directions()),
		tooltip: "How many directions an edge can point in. Some numbers leave gaps or overlaps",
		unset:   func(s *scene.Scene) { *s = s.WithConvention(s.Convention[0], s.Convention[1]) },
	}, {
		option: "convention", label: "$α$, $β$", placeholder: fmt.Sprintf("%d,%d", now.Family().Alpha, now.Family().Beta),
		tooltip: "Type two whole numbers, to set the number of directions to $n = αk + βm$",
		unset:   func(s *scene.Scene) { *s = s.WithConvention(0, 0) },
	}, {
		option: "sectors", label: "Sectors", placeholder: sectors,
		tooltip: "Arrange the tiling as this many equal slices round a central polygon. Only some $n$ allow this",
		unset:   func(s *scene.Scene) { s.Sectors = 0 },
	}, {
		option: "center", label: "Centre", placeholder: "0,0",
		tooltip: "The point x,y at the middle of the view, in edge lengths (up to a billion from the origin)",
		unset:   func(s *scene.Scene) { s.Center = [2]float64{} },
	}, {
		option: "span", label: "Span", placeholder: "automatic",
		tooltip: "The width of the view in edge lengths, from 0.1 to a billion",
		unset:   func(s *scene.Scene) { s.Span = 0 },
	}, {
		option: "rotate", label: "Rotation",
		tooltip: "Degrees counter-clockwise",
		unset:   func(s *scene.Scene) { s.Rotate = 0 },
	}}
}

// rounded returns a scene with its camera rounded to less than a pixel's worth, for the fields to show.
func rounded(s scene.Scene) scene.Scene {
	round := func(x float64, places int) float64 {
		r, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', max(places, 0), 64), 64)
		return r + 0 // Adding 0 turns −0 into 0.
	}
	places := 4 - int(math.Floor(math.Log10(cmp.Or(s.Span, 100))+0.5))
	s.Center = [2]float64{round(s.Center[0], places), round(s.Center[1], places)}
	s.Span = round(s.Span, places)
	s.Rotate = round(s.Rotate, 2)
	return s
}

func (a *App) settingsSwitches(grid widget.GridLayout) {
	u, s := a.ui, a.session
	next := s.Scene()
	toggle := func(cell int, option string, on *bool, label, tooltip string) {
		if u.Checkbox("option "+option, grid.Cell(cell), label, *on, tooltip) {
			*on = !*on
			s.Propose(next, "option "+option)
		}
	}
	toggle(0, "wedges", &next.Wedges, "Wedge outlines", "Draw the borders between the tiling's wedges")
	toggle(1, "periodic", &next.Periodic, "Periodic", "Arrange the same tile periodically")
	toggle(2, "bare", &next.Bare, "No captions", "Leave captions and tables out of figures")
	const atOnce = "Show results at once; animations play only when asked"
	if u.Checkbox("still", grid.Cell(3), "No motion", s.MotionOff(), atOnce) {
		s.ToggleMotion()
	}
	const spiral = "Zoom so that the spiral shows. Arms that are too thin to see are grouped into bands"
	if u.Checkbox("option spiral", grid.Cell(4), "Show spirals", next.Spiral, spiral) {
		s.SetSpiral(!next.Spiral)
	}
	toggle(5, "classic", &next.Classic, "Classic figures", "Draw the tree and the splice as the paper does")
	const reproduces = "Copy the command that reproduces this picture (c)"
	if u.Button("command", grid.Cell(6), widget.Face{Text: "Command line"}, reproduces) {
		a.showCommand()
	}
	if u.Button("present", grid.Cell(7), widget.Face{Text: "Present"}, "One pane, full screen, large labels (p)") {
		a.togglePresent()
	}
}

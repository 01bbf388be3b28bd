package export

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/internal/edges"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// tilePieces gives one of each part of the prototile.
func tilePieces(s scene.Scene) (pieces, error) {
	s.Morph = 0
	parts := s.Tile(0)
	if slices.ContainsFunc(parts, func(p engine.Part) bool { return !p.Simple() }) {
		return pieces{}, errors.New("this outline is not closed and simple, so it is no piece: " +
			"use another template, t or n")
	}
	colors, err := palette.Parse(s.Palette)
	if err != nil {
		return pieces{}, err
	}
	p := pieces{count: len(parts), curve: edges.Of(s.Edge, s.EdgePoints.List()).Curve(s.DrawnHeight())}
	bulge := p.curve.Bulge * (1 + math.Abs(s.Flex))
	var rim [][]engine.Point
	for i, corners := range figure.SideBySide(parts) {
		for v := range corners {
			corners[v].X += float64(2*i) * bulge // clear of the other's curves
		}
		outline := func() []engine.Point { return corners }
		k := newKind(fmt.Sprintf("of part %d", i), outline, edges.WaysIn(s.Layout(0), parts[i]))
		if perWedge := len(parts) / 2; s.Flex != 0 && !s.Periodic {
			k.name = flexedName(i/perWedge, i%perWedge, perWedge > 1)
		}
		k.count = 1
		p.kinds = append(p.kinds, k)
		p.corners += len(corners)
		rim = append(rim, p.curve.Polyline(nil, corners, k.ways))
	}
	p.rim = slices.Values(rim)
	fill := func(part int) canvas.Color { return colors.Other[part%len(colors.Other)] }
	p.tiles = func(yield func(tile) bool) {
		for i, k := range p.kinds {
			piece := tile{corners: slices.Clone(k.outline()), ways: k.ways, kind: i, group: fmt.Sprintf("part-%d", i)}
			piece.fill, piece.stock = fill(i), fill(i)
			if !yield(piece) {
				return
			}
		}
	}
	width := float64(s.Outline)
	if s.Outline == scene.Auto {
		width = 0.03
	}
	p.pen = canvas.Pen(s.Ink(), width)
	p.draw = func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
		for i, k := range p.kinds {
			c.Begin(canvas.Group{Name: fmt.Sprintf("part-%d", i)})
			style := canvas.Style{Fill: fill(i), Stroke: s.Ink(), Width: width * scale, Cubic: !p.curve.Straight()}
			c.Path(placed(p.curve.Chain(nil, k.outline(), k.ways), place), style)
			c.End()
		}
	}
	if picture, err := new(plane.Cache).Picture(s, 0); err == nil && picture.Uneven() {
		p.warnings = append(p.warnings, advice.New(unevenWarning+", and are only in the view of the tiling"))
	}
	return p, nil
}

// placed moves a path onto a canvas, in place.
func placed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	for i, p := range path {
		path[i] = place(p)
	}
	return path
}

package export

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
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

// pieces is the whole tiles that are to be cut or printed, measured in edge lengths. It holds none of them in memory.
type pieces struct {
	count   int
	corners int // of all the pieces together
	kinds   []kind
	curve   edges.Curve
	// tiles yields each piece. It reuses the slice of corners.
	tiles iter.Seq[tile]
	// outermost yields enough outlines, with their curves, to find the bounds of all the pieces.
	outermost iter.Seq[[]engine.Point]
	// pen is the style of the outlines.
	pen canvas.Style
	// draw draws the pieces in their colours. The function place maps their points to the canvas, at some scale.
	draw func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64)
	// picture is the tiling, and runs lists the tiles that were taken from it. Both are nil for the prototile.
	picture *plane.Picture
	runs    iter.Seq[engine.Run]
	// center is the point of the tiling that lies in the middle of the sheet.
	center   engine.Point
	warnings []*advice.Problem
}

// tile is one whole piece, in its place in the tiling.
type tile struct {
	corners []engine.Point
	ways    []edges.Way
	// kind is an index into pieces.kinds.
	kind int
	// fill, classColor and group are as in a puzzle.Piece. The tiling sets them only for pieces that are held.
	fill, classColor canvas.Color
	group            string
}

var errNoPiece = advice.New("no whole piece fits", advice.Say("use a larger sheet or patch"), advice.Lower("edge-mm"))

func (p pieces) vertices() int { return p.corners * p.curve.Points() }

// pieces returns the whole tiles that the request asks for.
func (r resolved) pieces() (pieces, error) {
	switch {
	case figure.TraitsOf(r.Scene.View).Pieces == figure.EachPart:
		return prototilePieces(r.Scene)
	case r.route == heldPieces:
		return r.tilingPieces(maxHeldVertices)
	case r.Cut:
		return r.tilingPieces(maxCutVertices)
	}
	return r.tilingPieces(maxVertices)
}

func (j *Job) planPieces(r resolved) error {
	p, err := r.pieces()
	if err != nil {
		return err
	}
	j.warn(p.warnings...)
	j.warnOfOverlaps(p)
	if r.route == heldPieces {
		return j.planHeld(r, p)
	}
	return j.planStreamed(r, p)
}

// trayMM is the least width of a tray's frame.
const trayMM = 3

// usableArea returns the part of the sheet that the pieces may fill, in mm: all of it but a tray's frame.
func (r resolved) usableArea() canvas.Rect {
	box := canvas.Rect{W: r.Sheet[0], H: r.Sheet[1]}
	if r.Tray {
		return box.Inset(trayMM, trayMM)
	}
	return box
}

// wholeVertices estimates the vertices of the whole patch, or else of the tiles in view.
func wholeVertices(picture *plane.Picture, box canvas.Rect) float64 {
	return picture.Count(box) * float64(picture.TileVertices())
}

func countTiles(runs iter.Seq[engine.Run]) (total int) {
	for run := range runs {
		total += run.Last - run.First + 1
	}
	return total
}

const unevenWarning = "the two pieces at the centre differ from the rest, as their shared edge must fit both ways"

// tilingPieces takes pieces from the tiling, and refuses more vertices than a limit.
func (r resolved) tilingPieces(limit float64) (pieces, error) {
	picture, err := r.picture()
	if err != nil {
		return pieces{}, err
	}
	box := newPage(r.Scene).Box()
	t, runs := picture.Edges(), picture.Runs(box)
	p := pieces{curve: t.Curve, center: picture.Camera(box).Center}
	if !r.hasSheet() {
		err = r.checkVertices(wholeVertices(picture, box), limit)
	} else {
		runs, err = r.fitSheet(picture, p.center, limit)
	}
	if err := cmp.Or(err, r.checkHeld(picture)); err != nil {
		return pieces{}, err
	}
	p.picture, p.runs = picture, runs
	kindOf := p.classify(t, runs)
	if p.count == 0 {
		return pieces{}, errNoPiece
	}
	p.outermost = func(yield func([]engine.Point) bool) {
		for tile := range t.Tiles(endsOf(runs)) {
			if !yield(t.Polyline(tile)) {
				return
			}
		}
	}
	p.pen = canvas.Pen(r.Scene.Ink(), picture.OutlineWidth())
	p.tiles = func(yield func(tile) bool) {
		var corners []engine.Point
		for each := range t.Tiles(runs) {
			corners = t.AppendOutline(corners[:0], each)
			piece := tile{corners: corners, ways: t.Ways(each), kind: kindOf(each)}
			if r.route == heldPieces {
				piece.fill, piece.group = picture.Fill(each)
				piece.classColor = picture.Coloring.Colors[picture.Class(each)]
			}
			if !yield(piece) {
				return
			}
		}
	}
	if r.Trim && t.Hub() != nil {
		p.addHub(t)
	}
	p.draw = func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
		picture.Polygons(c, runs, place, scale)
	}
	return p, nil
}

// checkHeld refuses a tiling whose pieces cannot be trimmed, shrunk or made solid.
func (r resolved) checkHeld(picture *plane.Picture) error {
	switch {
	case r.route == heldPieces && !picture.Tiling.Locatable():
		return errors.New("with this n the tile crosses itself, so it is no piece: use a larger n")
	case r.Trim && !picture.Tiling.Closed():
		return advice.New("a tiling that does not close cannot fill the sheet",
			advice.Say("use an n that closes"), advice.Drop("trim"))
	case r.Trim && r.Scene.Rows != 0:
		return advice.New("a patch cannot fill the sheet", advice.Drop("rows"), advice.Drop("trim"))
	case r.Trim && r.Scene.Disc != 0:
		return advice.New("a patch cannot fill the sheet", advice.Drop("disc"), advice.Drop("trim"))
	}
	return nil
}

// addHub makes the hub one more piece, so that it leaves no hole.
func (p *pieces) addHub(t *edges.Tiling) {
	paper := palette.Light().Paper
	hub := tile{ways: t.HubWays(), kind: len(p.kinds), fill: paper, classColor: paper, group: "hub"}
	p.kinds = append(p.kinds, kind{name: "at the hub", count: 1})
	others := p.tiles
	p.tiles = func(yield func(tile) bool) {
		hub.corners = slices.Clone(t.Hub())
		if yield(hub) {
			others(yield)
		}
	}
}

// fitSheet returns the whole tiles that fit the sheet when it is centred on a point of the tiling. For trimming, it
// returns all the tiles that reach into the sheet.
func (r resolved) fitSheet(picture *plane.Picture, center engine.Point, limit float64) (iter.Seq[engine.Run], error) {
	if !picture.Tiling.Locatable() {
		return nil, errors.New("with this n the tiles fold over, and fill no sheet: use a larger n")
	}
	box := r.usableArea()
	camera := plane.Camera{Center: center, Span: box.W / r.EdgeMM, Rotate: r.Scene.Rotate}
	if box.Empty() || camera.Span < scene.MinSpan {
		return func(func(engine.Run) bool) {}, nil
	}
	seen, err := r.painter.Planes.Picture(camera.Store(r.Scene), 0)
	if err != nil {
		return nil, err
	}
	if r.Trim {
		return seen.Runs(box), r.checkVertices(seen.Vertices(box), limit)
	}
	return picture.Within(box, camera), r.checkVertices(seen.Vertices(box), limit)
}

// endsOf yields the first and the last tile of each run.
func endsOf(runs iter.Seq[engine.Run]) iter.Seq[engine.Run] {
	return func(yield func(engine.Run) bool) {
		for run := range runs {
			first, last := run, run
			first.Last = run.First
			last.First = run.Last
			if !yield(first) || !yield(last) {
				return
			}
		}
	}
}

// prototilePieces returns one piece for each part of the prototile, side by side.
func prototilePieces(s scene.Scene) (pieces, error) {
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
	var outlines [][]engine.Point
	for i, corners := range figure.SideBySide(parts) {
		for v := range corners {
			corners[v].X += float64(2*i) * bulge // clear of the neighbour's curves
		}
		outline := func() []engine.Point { return corners }
		k := newKind(fmt.Sprintf("of part %d", i), outline, edges.WaysIn(s.Layout(0), parts[i]))
		if perWedge := len(parts) / 2; s.Flex != 0 && !s.Periodic {
			k.name = flexedName(i/perWedge, i%perWedge, perWedge > 1)
		}
		k.count = 1
		p.kinds = append(p.kinds, k)
		p.corners += len(corners)
		outlines = append(outlines, p.curve.Polyline(nil, corners, k.ways))
	}
	p.outermost = slices.Values(outlines)
	p.tiles = func(yield func(tile) bool) {
		for i, k := range p.kinds {
			piece := tile{corners: slices.Clone(k.outline()), ways: k.ways, kind: i, group: fmt.Sprintf("part-%d", i)}
			piece.fill = colors.Other[i%len(colors.Other)]
			piece.classColor = piece.fill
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
		for t := range p.tiles {
			c.Begin(canvas.Group{Name: t.group})
			style := canvas.Style{Fill: t.fill, Stroke: s.Ink(), Width: width * scale, Cubic: !p.curve.Straight()}
			c.Path(transform(p.curve.Chain(nil, t.corners, t.ways), place), style)
			c.End()
		}
	}
	if picture, err := new(plane.Cache).Picture(s, 0); err == nil && picture.Uneven() {
		p.warnings = append(p.warnings, advice.New(unevenWarning+", and are only in the view of the tiling"))
	}
	return p, nil
}

// transform maps each point of a path, in place, and returns the path.
func transform(path []engine.Point, f func(engine.Point) engine.Point) []engine.Point {
	for i, p := range path {
		path[i] = f(p)
	}
	return path
}

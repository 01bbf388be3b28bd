package export

import (
	"errors"
	"fmt"
	"iter"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/internal/edges"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// pieces is whole tiles to be made, with nothing else around them.
type pieces struct {
	count   int
	corners int // of them all
	kinds   []kind
	curve   edges.Curve
	// rim yields enough outlines to bound them all, with their curves.
	rim iter.Seq[[]engine.Point]
	// all yields the corners of each, in a slice that it reuses, and its ways.
	all  iter.Seq2[[]engine.Point, []edges.Way]
	draw func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64)
	// center is that of the sheet, if they were fitted to one.
	center engine.Point
	// narrowest is the least width of any, in edge lengths, or 0 if that is not known.
	narrowest float64
	// warnings says what may not be expected of them.
	warnings []string
}

func (p pieces) vertices() int { return p.corners * p.curve.Points() }

func piecesOf(r Request, planes *plane.Cache) (pieces, error) {
	switch kind := figure.TraitsOf(r.Scene.View).Pieces; {
	case kind == figure.EachPart && r.Sheet != [2]float64{}:
		return pieces{}, errors.New("a sheet is filled with the tiling: use --view tiling")
	case kind == figure.EachPart:
		return tilePieces(r.Scene)
	case kind == figure.NoPieces:
		return pieces{}, fmt.Errorf("the %s view has no pieces to make: use --view tiling or --view tile", r.Scene.View)
	case r.Cut:
		return tilingPieces(r, planes, maxCutVertices)
	}
	return tilingPieces(r, planes, maxVertices)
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

func tilingPieces(r Request, planes *plane.Cache, limit float64) (pieces, error) {
	picture, err := planes.Picture(r.Scene, 0)
	if err != nil {
		return pieces{}, err
	}
	box := newPage(r.Scene).Box()
	t, runs := picture.Edges(), picture.Runs(box)
	p := pieces{curve: t.Curve, center: picture.Camera(box).Center}
	if r.Sheet == [2]float64{} {
		err = r.checkVertices(wholeVertices(picture, box), limit)
	} else {
		runs, err = r.fitSheet(planes, picture, p.center, limit)
	}
	if err != nil {
		return pieces{}, err
	}
	p.sort(t, runs)
	if p.count == 0 {
		return pieces{}, errors.New("no whole piece fits: use a larger sheet or patch, or a smaller --edge-mm")
	}
	p.rim = func(yield func([]engine.Point) bool) {
		for tile := range t.Tiles(endsOf(runs)) {
			if !yield(t.Polyline(tile)) {
				return
			}
		}
	}
	p.all = func(yield func([]engine.Point, []edges.Way) bool) {
		var corners []engine.Point
		for tile := range t.Tiles(runs) {
			corners = t.AppendOutline(corners[:0], tile)
			if !yield(corners, t.Ways(tile)) {
				return
			}
		}
	}
	p.draw = func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
		picture.Polygons(c, runs, place, scale)
	}
	if !t.Closed() {
		p.warnings = append(p.warnings, p.seamWarning(t.Tiling)...)
	}
	return p, nil
}

// fitSheet returns the whole tiles that fit the request's sheet about a point.
func (r Request) fitSheet(
	planes *plane.Cache, picture *plane.Picture, center engine.Point, limit float64,
) (iter.Seq[engine.Run], error) {
	if !picture.Tiling.Locatable() {
		return nil, errors.New("with this n the tiles fold over, and fill no sheet: use a larger n")
	}
	box := canvas.Rect{W: r.Sheet[0], H: r.Sheet[1]}
	if r.Tray {
		box = box.Inset(trayMM, trayMM)
	}
	camera := plane.Camera{Center: center, Span: box.W / r.EdgeMM, Rotate: r.Scene.Rotate}
	if box.Empty() || camera.Span < scene.MinSpan {
		return func(func(engine.Run) bool) {}, nil
	}
	seen, err := planes.Picture(camera.Store(r.Scene), 0)
	if err != nil {
		return nil, err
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

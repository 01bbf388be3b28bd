package export

import (
	"errors"
	"iter"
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

// pieces is whole tiles to be made, with nothing else around them.
type pieces struct {
	count   int
	corners int // of them all
	kinds   []kind
	curve   edges.Curve
	// rim yields enough outlines to bound them all, with their curves.
	rim iter.Seq[[]engine.Point]
	// tiles yields each, with its corners in a slice that it reuses.
	tiles iter.Seq[tile]
	// pen draws their outlines, with its width in edge lengths.
	pen  canvas.Style
	draw func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64)
	// picture and runs are the tiling and the tiles of it that they are. They are nil for the prototile.
	picture *plane.Picture
	runs    iter.Seq[engine.Run]
	// center is that of the sheet, if they were fitted to one.
	center engine.Point
	// narrowest is the least width of any, in edge lengths, or 0 if that is not known.
	narrowest float64
	// warnings says what may not be expected of them.
	warnings []*advice.Problem
}

var errNoPiece = advice.New("no whole piece fits", advice.Say("use a larger sheet or patch"), advice.Lower("edge-mm"))

func (p pieces) vertices() int { return p.corners * p.curve.Points() }

func piecesOf(r resolved, planes *plane.Cache) (pieces, error) {
	switch {
	case figure.TraitsOf(r.Scene.View).Pieces == figure.EachPart:
		return tilePieces(r.Scene)
	case r.route == heldPieces:
		return tilingPieces(r, planes, maxLooseVertices)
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

func tilingPieces(r resolved, planes *plane.Cache, limit float64) (pieces, error) {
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
	if err := r.checkLoose(picture); err != nil {
		return pieces{}, err
	}
	p.picture, p.runs = picture, runs
	kindOf := p.sort(t, runs)
	if p.count == 0 {
		return pieces{}, errNoPiece
	}
	p.rim = func(yield func([]engine.Point) bool) {
		for tile := range t.Tiles(endsOf(runs)) {
			if !yield(t.Polyline(tile)) {
				return
			}
		}
	}
	p.pen = canvas.Pen(r.Scene.Ink(), picture.OutlineWidth())
	p.tiles = func(yield func(tile) bool) {
		var corners []engine.Point
		for one := range t.Tiles(runs) {
			corners = t.AppendOutline(corners[:0], one)
			piece := tile{corners: corners, ways: t.Ways(one), kind: kindOf(one)}
			if r.route == heldPieces {
				piece.fill, piece.group = picture.Fill(one)
				piece.stock = picture.Coloring.Colors[picture.Class(one)]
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

// checkLoose refuses a tiling whose pieces cannot be trimmed, shrunk or made solid.
func (r resolved) checkLoose(picture *plane.Picture) error {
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
	hub := tile{kind: len(p.kinds), fill: palette.Light().Paper, stock: palette.Light().Paper, group: "hub"}
	hub.ways = t.HubWays()
	p.kinds = append(p.kinds, kind{name: "at the hub", count: 1})
	others := p.tiles
	p.tiles = func(yield func(tile) bool) {
		if hub.corners = slices.Clone(t.Hub()); yield(hub) {
			others(yield)
		}
	}
}

// fitSheet returns the whole tiles that fit the request's sheet about a point, or to trim, all that reach into it.
func (r resolved) fitSheet(
	planes *plane.Cache, picture *plane.Picture, center engine.Point, limit float64,
) (iter.Seq[engine.Run], error) {
	if !picture.Tiling.Locatable() {
		return nil, errors.New("with this n the tiles fold over, and fill no sheet: use a larger n")
	}
	box := r.room()
	camera := plane.Camera{Center: center, Span: box.W / r.EdgeMM, Rotate: r.Scene.Rotate}
	if box.Empty() || camera.Span < scene.MinSpan {
		return func(func(engine.Run) bool) {}, nil
	}
	seen, err := planes.Picture(camera.Store(r.Scene), 0)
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

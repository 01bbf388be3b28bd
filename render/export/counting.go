package export

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"krinkle/render/plane"
)

// edgeFor returns the length of edge, to four figures, at which the sheet holds about as many pieces as are asked for.
func (r Request) edgeFor(planes *plane.Cache) (float64, error) {
	const tries, close, enough = 48, 0.02, 0.1
	picture, err := planes.Picture(r.Scene, 0)
	if err != nil {
		return 0, err
	}
	area, cones := 0.0, picture.Tiling.Cones()
	for _, cone := range cones {
		area += cone.Cell.Row.X * cone.Cell.Height / float64(len(cones))
	}
	wanted, room := float64(r.Pieces), r.room()
	edge := math.Sqrt(room.W * room.H / (wanted * area))
	bestEdge, best := 0.0, math.Inf(1)
	for try := range tries {
		r.EdgeMM, _ = strconv.ParseFloat(fmt.Sprintf("%.4g", edge), 64)
		if err := r.checkEdge(); err != nil {
			return 0, fmt.Errorf("%s do not suit this sheet, as %w", count(r.Pieces, "piece"), err)
		}
		found, err := r.countPieces(planes)
		if err != nil {
			return 0, err
		}
		if math.Abs(found-wanted) < math.Abs(best-wanted) {
			bestEdge, best = r.EdgeMM, found
		}
		if miss := math.Abs(best/wanted - 1); miss <= close || miss <= enough/2 && try >= tries/6 {
			break
		}
		// The count goes with the square of the edge, but in jumps, and not always one way. So later steps are
		// shorter, and of uneven length.
		damping := (0.6 + 0.4*math.Cos(2.4*float64(try))) / (1 + float64(try)/8)
		edge *= math.Pow(max(found, wanted/2)/wanted, damping/2)
	}
	if math.Abs(best-wanted) > enough*wanted {
		return 0, fmt.Errorf(
			"no length of edge gives about %s here: use %.0f, which is the nearest found, or another sheet",
			count(r.Pieces, "piece"),
			best,
		)
	}
	return bestEdge, nil
}

func (r Request) countPieces(planes *plane.Cache) (float64, error) {
	p, err := piecesOf(r, planes)
	switch {
	case errors.Is(err, errNoPiece):
		return 0, nil
	case err != nil || !r.Trim:
		return float64(p.count), err
	}
	all, _, err := r.loosen(p)
	return float64(len(all)), err
}

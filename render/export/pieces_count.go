package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"krinkle/engine/advice"
	"krinkle/render/slow"
)

// chooseEdge sets the length of edge, to four figures, at which the sheet holds about as many pieces as are asked
// for. If it has had to trim the pieces to count them, it keeps them in r.trimmed. If the first count shows that the
// search will be long, it passes an estimate to announce, unless that is nil.
func (r *resolved) chooseEdge(ctx context.Context, announce func(estimate string)) error {
	const tries, usualTries = 48, 6
	const close, enough = 0.02, 0.1 // relative errors of the count
	const muchWork = 400_000        // once so many vertices have been trimmed, a larger error will do
	start := time.Now()
	picture, err := r.picture()
	if err != nil {
		return err
	}
	area, cones := 0.0, picture.Tiling.Cones()
	for _, cone := range cones {
		area += cone.Cell.Row.X * cone.Cell.Height / float64(len(cones))
	}
	wanted, usable := float64(r.Pieces), r.usableArea()
	edge := math.Sqrt(usable.W * usable.H / (wanted * area))
	trial, best, work := *r, math.Inf(1), 0
	for try := range tries {
		trial.EdgeMM, _ = strconv.ParseFloat(fmt.Sprintf("%.4g", edge), 64)
		if err := trial.checkEdge(); err != nil {
			return fmt.Errorf("this sheet cannot be cut into %s, because %w", count(r.Pieces, "piece"), err)
		}
		found, trimmed, err := trial.countPieces()
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if math.Abs(found-wanted) < math.Abs(best-wanted) {
			r.EdgeMM, r.trimmed, best = trial.EdgeMM, trimmed, found
		}
		estimate := slow.Estimate(usualTries * time.Since(start).Seconds())
		if try == 0 && estimate != "" && announce != nil {
			announce(estimate)
		}
		for _, piece := range trimmed.pieces {
			work += len(piece.Outline)
		}
		miss := math.Abs(best/wanted - 1)
		if miss <= close || miss <= enough/2 && (try >= tries/6 || work > muchWork) || miss <= enough && work > 4*muchWork {
			break
		}
		// The count is inversely proportional to the square of the edge, but it changes in jumps, and not always
		// monotonically. So later steps are shorter, and of uneven length.
		damping := (0.6 + 0.4*math.Cos(2.4*float64(try))) / (1 + float64(try)/8)
		edge *= math.Pow(max(found, wanted/2)/wanted, damping/2)
	}
	if math.Abs(best-wanted) > enough*wanted {
		cause := fmt.Sprintf("no size of piece fills this sheet with about %s", count(r.Pieces, "piece"))
		remedies := []advice.Remedy{advice.Set("pieces", fmt.Sprint(best)), advice.Say("use another sheet")}
		if best == 0 {
			remedies = remedies[1:]
		}
		return advice.New(cause, remedies...)
	}
	return nil
}

// countPieces returns how many pieces the sheet holds, and the pieces themselves if they had to be trimmed.
func (r resolved) countPieces() (float64, polylines, error) {
	p, err := r.pieces()
	switch {
	case errors.Is(err, errNoPiece):
		return 0, polylines{}, nil
	case err != nil || !r.Trim:
		return float64(p.count), polylines{}, err
	}
	trimmed, err := r.flatten(p)
	return float64(len(trimmed.pieces)), trimmed, err
}

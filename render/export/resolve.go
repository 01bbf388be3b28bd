package export

import (
	"cmp"
	"fmt"
	"math"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
)

// route is the pipeline that makes an export.
type route int

const (
	data           route = iota // no drawing: the format's planData does it all
	stillFigure                 // one picture of a view
	animation                   // a film, or numbered frames
	streamedPieces              // whole tiles, drawn one by one as the tiling yields them
	heldPieces                  // pieces that are trimmed, offset, laid apart or made solid, and so held in memory
)

// resolved is a request that has been checked, with every default filled in and its route chosen.
type resolved struct {
	Request
	format *Format
	route  route
	// painter draws all of the export, so that a costly tiling is built once.
	painter *figure.Painter
	// trimmed holds the trimmed pieces, if choosing the length of their edges has made them already.
	trimmed polylines
	// adjustments warns of what had to be changed to suit the format.
	adjustments []*advice.Problem
}

const (
	defaultEdgeMM      = 10 // in a format that always has a true size
	defaultThicknessMM = 4
)

func routeOf(r Request, f *Format) route {
	switch {
	case f.film() || r.Frames != 0:
		return animation
	case f.planData != nil:
		return data
	case r.Trim || r.Apart || r.Gap != 0 || r.Kerf != 0 || r.Numbers || f.solid():
		return heldPieces
	case r.EdgeMM != 0 || r.Pieces != 0 || r.Cut || r.hasSheet() || r.Tray || f.piecesOnly:
		return streamedPieces
	}
	return stillFigure
}

func (r Request) hasSheet() bool { return r.Sheet != [2]float64{} }

func (r resolved) makesPieces() bool { return r.route == streamedPieces || r.route == heldPieces }

// showsColors reports whether tiles are filled with their colours.
func (r resolved) showsColors() bool { return !r.Cut && !r.format.colorless }

// picture returns the scene's tiling, ready to draw.
func (r resolved) picture() (*plane.Picture, error) { return r.painter.Planes.Picture(r.Scene, 0) }

// resolve checks a request, and fills in its defaults. It draws nothing, and so leaves two lengths for later: the
// edge that gives a count of pieces, and an outline that is given in mm.
func resolve(request Request, painter *figure.Painter) (r resolved, err error) {
	r = resolved{Request: request, painter: painter}
	if r.format, err = request.findFormat(); err != nil {
		return r, err
	}
	if err := r.Scene.Validate(); err != nil {
		return r, err
	}
	r.route = routeOf(request, r.format)
	if !r.format.sceneOnly {
		r.Settings = request.ownSettings(r.format)
	}
	for _, o := range options {
		if o.write(request) != "" && o.refusal(r) != nil {
			return r, o.refusal(r)
		}
	}
	if r.Scene.Size == [2]int{} && !r.Scene.OnPaper() && !r.format.sceneOnly {
		r.Scene.Size = r.defaultSize()
	}
	if err := cmp.Or(r.checkBleed(), r.checkRate()); err != nil {
		return r, err
	}
	if r.format.pixels && r.Scene.OnPaper() && r.EdgeMM == 0 && r.Pieces == 0 {
		if err := checkPixels(r.blankPage()); err != nil {
			return r, err
		}
	}
	switch {
	case r.route == animation:
		r.resolveAnimation()
		return r, r.checkAnimation()
	case r.makesPieces():
		r.resolvePieces()
		return r, cmp.Or(r.refusePieces(), r.checkPieces())
	}
	return r, nil
}

// DefaultSize returns the size in pixels of an export whose scene gives none.
func DefaultSize(animated bool) [2]int {
	if animated {
		return [2]int{800, 500}
	}
	return [2]int{1600, 1000}
}

func (r resolved) defaultSize() [2]int {
	if r.format.video {
		return [2]int{1280, 800}
	}
	return DefaultSize(r.route == animation)
}

func (r *resolved) resolvePieces() {
	r.Apart = r.Apart || r.Kerf != 0
	if r.format.piecesOnly && r.Pieces == 0 {
		r.EdgeMM = cmp.Or(r.EdgeMM, defaultEdgeMM)
	}
	if r.format.solid() {
		r.Thickness = cmp.Or(r.Thickness, defaultThicknessMM)
	}
	if r.format.releases != nil {
		r.DXF = cmp.Or(r.DXF, r.format.releases[0])
	}
}

// automaticDelay returns the usual delay, or up to twice that for a film that would pass its format's limit.
func (r resolved) automaticDelay() int {
	if r.format.maxPixels == 0 || r.Frames != 0 {
		return defaultDelay
	}
	width, height := r.Scene.Pixels()
	needed := int(math.Ceil(100 * r.playingSeconds() * width * height / r.format.maxPixels))
	return max(defaultDelay, min(2*defaultDelay, needed))
}

func (r resolved) playingSeconds() float64 {
	if r.Loop {
		return 2 * figure.Seconds(r.Scene)
	}
	return figure.Seconds(r.Scene)
}

// resolveAnimation sets the timing, and a size in whole pixels that the format can hold.
func (r *resolved) resolveAnimation() {
	if r.format.video {
		r.Delay = cmp.Or(r.Delay, videoDelay)
	}
	r.Delay = cmp.Or(r.Delay, r.automaticDelay())
	if r.FPS != 0 && r.format.wholeCentiseconds {
		r.Delay = max(minDelay, int(math.Round(100/r.FPS)))
		if held := 100 / float64(r.Delay); held != r.FPS {
			cause := fmt.Sprintf("a %s cannot hold %.5g frames a second, so it has %.4g", r.format.Label, r.FPS, held)
			r.adjustments = append(r.adjustments, advice.New(cause, advice.Set("format", "mp4", "apng")))
		}
		r.FPS = 0
	}
	delay := r.frameDelay()
	frames := int(math.Round(r.playingSeconds() * float64(delay.Den) / float64(delay.Num)))
	r.Frames = cmp.Or(r.Frames, max(2, min(maxFrames, frames)))

	s := &r.Scene
	if page := r.blankPage(); s.OnPaper() {
		s.Size, s.DPI = [2]int{int(page.W), int(page.H)}, page.DPI
		s.Paper = [2]float64{}
	}
	if even := [2]int{s.Size[0] + s.Size[0]%2, s.Size[1] + s.Size[1]%2}; even != s.Size && r.format.video {
		s.Size = even
		cause := fmt.Sprintf("a video needs even sides, so it is %d × %d", even[0], even[1])
		r.adjustments = append(r.adjustments, advice.New(cause))
	}
	if s.Background == "none" && r.format.video {
		s.Background = ""
		r.adjustments = append(r.adjustments,
			advice.New("a video cannot be transparent, so it has the theme's background", advice.Set("format", "apng")))
	}
}

// resolveOutline gives the scene the outline that the request has in mm, converted to edge lengths.
func (r *resolved) resolveOutline() (err error) {
	edgeMM := r.EdgeMM
	switch {
	case edgeMM != 0:
	case !r.trueSize():
		return advice.New(fmt.Sprintf("an outline of %g mm needs a true size", r.OutlineMM),
			advice.Set("size", "A4"), advice.Set("edge-mm", "12"), advice.Say("give the width in edge lengths"))
	case r.makesPieces():
		p, err := r.pieces()
		if err != nil {
			return err
		}
		page := r.streamedPage(p)
		edgeMM = page.scale * page.UnitMM()
	default:
		page, _ := r.record(false)
		var first firstTiling
		page.Draw(&first)
		if first.picture == nil {
			return nil // the view has no tiles to outline
		}
		edgeMM = first.box.W / first.picture.Camera(first.box).Span * page.UnitMM()
	}
	r.Scene, err = r.Scene.WithOutline(r.OutlineMM, edgeMM)
	return err
}

// firstTiling is a canvas that keeps only the first tiling that is drawn on it.
type firstTiling struct {
	canvas.Recording
	picture *plane.Picture
	box     canvas.Rect
}

func (c *firstTiling) Field(box canvas.Rect, f canvas.Field) {
	if picture, ok := f.(*plane.Picture); ok && c.picture == nil {
		c.picture, c.box = picture, box
	}
}

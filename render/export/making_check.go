package export

import (
	"cmp"
	"errors"
	"fmt"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

const (
	defaultThicknessMM = 4
	maxPieces          = 20_000
)

func (r Request) withMakingDefaults() Request {
	r.Apart = r.Apart || r.Kerf != 0
	if (r.Format == "dxf" || isSolid(r.Format)) && r.Pieces == 0 {
		r.EdgeMM = cmp.Or(r.EdgeMM, defaultEdgeMM)
	}
	if isSolid(r.Format) {
		r.Thickness = cmp.Or(r.Thickness, defaultThicknessMM)
	}
	return r
}

// checkMaking refuses lengths that are out of range, that lack another, or that do not go together.
func (r Request) checkMaking() error { return cmp.Or(r.checkEdge(), r.checkSheet(), r.checkFit()) }

func (r Request) checkEdge() error {
	if r.EdgeMM != 0 && !(r.EdgeMM >= 0.01 && r.EdgeMM <= 10_000) {
		return fmt.Errorf("an edge of %g mm is out of range: use 0.01 to 10000", r.EdgeMM)
	}
	return nil
}

func (r Request) checkSheet() error {
	shorter, longer := min(r.Sheet[0], r.Sheet[1]), max(r.Sheet[0], r.Sheet[1])
	switch none := r.Sheet == [2]float64{}; {
	case none && r.Tray:
		return errors.New("a tray is the rectangle of a sheet: add one, as in --sheet 300x200")
	case none && (r.Trim || r.Pieces != 0):
		return errors.New("trimming, and a count of pieces, need a sheet to fill: add one, as in --sheet 300x200")
	case none:
		return nil
	case !(shorter >= 1 && longer <= maxSheetMM):
		return fmt.Errorf("a sheet of %g × %g mm is out of range: use 1 to %d mm a side", r.Sheet[0], r.Sheet[1],
			maxSheetMM)
	case r.room().Empty():
		return fmt.Errorf("a tray takes %d mm from each side, and so all of the sheet: use a larger --sheet", trayMM)
	case r.Pieces < 0 || r.Pieces > maxPieces:
		return fmt.Errorf("%d pieces is out of range: use 1 to %d", r.Pieces, maxPieces)
	case r.Pieces != 0 && r.EdgeMM != 0:
		return errors.New("a count of pieces chooses the edges' length: leave out one of the two")
	case r.Pieces == 0 && r.EdgeMM == 0:
		return errors.New("a sheet needs the size of the pieces: add one, as in --edge-mm 10, or a count of --pieces")
	}
	return r.checkPage(r.Sheet[0], r.Sheet[1])
}

func (r Request) checkFit() error {
	inRange := func(mm float64) bool { return mm == 0 || mm >= 0.01 && mm <= 1000 }
	switch {
	case !inRange(r.Gap) || !inRange(r.Kerf) || !inRange(r.Thickness):
		return errors.New("a gap, a kerf or a thickness is out of range: use 0.01 to 1000 mm")
	case r.Thickness != 0 && !isSolid(r.Format):
		return errors.New("only a solid has a thickness: write .stl or .3mf, or leave it out")
	case isSolid(r.Format) && (r.Cut || r.Kerf != 0):
		return errors.New("cutting paths and a kerf are for a cutter, and not for a solid: leave them out, or write .svg")
	case r.Apart && r.Tray:
		return errors.New("pieces that lie apart have no tray round them: write the tray in a file of its own, " +
			"without --apart or --kerf")
	case r.wantsLoose() && r.EdgeMM == 0 && r.Pieces == 0:
		return errors.New("a gap, a kerf and laying apart need the size of the pieces: add one, as in --edge-mm 10")
	}
	return nil
}

// checkPage refuses one of pieces, in mm, that the format cannot hold.
func (r Request) checkPage(width, height float64) error {
	if r.Format == "png" {
		return checkPixels(inPixels(canvas.Page{W: width, H: height, Millimetres: true}, r.Scene))
	}
	what, flag := "sheet", "--sheet"
	if r.Sheet == [2]float64{} {
		what, flag = "page", "--edge-mm"
	}
	if most := maxMM(r.Format); most > 0 && max(width, height) > most {
		return fmt.Errorf("a %s of %.6g × %.6g mm is past the %g mm that .%s can hold: use a smaller %s, or .svg or .dxf",
			what, width, height, most, r.Format, flag)
	}
	return nil
}

func checkPixels(page canvas.Page) error {
	if min(page.W, page.H) < 1 || max(page.W, page.H) > scene.MaxSide {
		return fmt.Errorf("at %g dpi the picture is %.0f × %.0f pixels, which is out of range: "+
			"use a --dpi that gives 1 to 32,768 a side, or a PDF", page.DPI, page.W, page.H)
	}
	return nil
}

package export

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

const (
	maxPieces  = 20_000
	maxSheetMM = 100_000
)

// checkPieces refuses options of pieces that are out of range, that need another option, or that conflict.
func (r resolved) checkPieces() error {
	if r.DXF != 0 && !slices.Contains(r.format.releases, r.DXF) {
		return fmt.Errorf("DXF release %d is not supported: use 12 or 2000", r.DXF)
	}
	return cmp.Or(r.checkEdge(), r.checkSheet(), r.checkOffsets())
}

func (r resolved) checkEdge() error {
	if r.EdgeMM != 0 && !(r.EdgeMM >= 0.01 && r.EdgeMM <= 10_000) {
		return fmt.Errorf("an edge of %g mm is out of range: use 0.01 to 10000", r.EdgeMM)
	}
	return nil
}

func (r resolved) checkSheet() error {
	shorter, longer := min(r.Sheet[0], r.Sheet[1]), max(r.Sheet[0], r.Sheet[1])
	switch {
	case !r.hasSheet() && r.Tray:
		return advice.New("a tray needs the size of the sheet", advice.Set("sheet", "300x200"))
	case !r.hasSheet() && (r.Trim || r.Pieces != 0):
		return advice.New("trimming and a piece count both need a sheet to fill", advice.Set("sheet", "300x200"))
	case !r.hasSheet():
		return nil
	case !(shorter >= 1 && longer <= maxSheetMM):
		return fmt.Errorf("a sheet of %g × %g mm is out of range: use 1 to %d mm a side", r.Sheet[0], r.Sheet[1],
			maxSheetMM)
	case r.usableArea().Empty():
		return advice.New(fmt.Sprintf("a tray takes %d mm from each side, which leaves no room on this sheet", trayMM),
			advice.Raise("sheet"))
	case r.Pieces < 0 || r.Pieces > maxPieces:
		return fmt.Errorf("%d pieces is out of range: use 1 to %d", r.Pieces, maxPieces)
	case r.Pieces != 0 && r.EdgeMM != 0:
		return advice.New("the number of pieces and the edge length cannot both be set",
			advice.Drop("edge-mm"), advice.Drop("pieces"))
	case r.Pieces == 0 && r.EdgeMM == 0:
		return advice.New("filling a sheet needs the size or the number of the pieces",
			advice.Set("edge-mm", "10"), advice.Set("pieces", "100"))
	}
	return r.checkPage(r.Sheet[0], r.Sheet[1])
}

func (r resolved) checkOffsets() error {
	inRange := func(mm float64) bool { return mm == 0 || mm >= 0.01 && mm <= 1000 }
	switch {
	case !inRange(r.Gap) || !inRange(r.Kerf) || !inRange(r.Thickness):
		return errors.New("a gap, a kerf or a thickness is out of range: use 0.01 to 1000 mm")
	case r.Apart && r.Tray:
		return advice.New("there can be no tray when the pieces are laid apart",
			advice.Drop("tray"), advice.Say("write the tray in a file of its own, with the pieces in place"))
	case r.route == heldPieces && r.EdgeMM == 0 && r.Pieces == 0:
		return advice.New("the size of the pieces is needed to add a gap, a kerf or numbers, or to lay them apart",
			advice.Set("edge-mm", "10"))
	}
	return nil
}

// checkPage refuses a page of pieces, so many mm wide and high, that the format cannot hold.
func (r resolved) checkPage(width, height float64) error {
	if r.format.pixels {
		return checkPixels(inPixels(canvas.Page{W: width, H: height, Millimetres: true}, r.Scene))
	}
	what, option := "sheet", "sheet"
	if !r.hasSheet() {
		what, option = "page", "edge-mm"
	}
	if r.format.exceeds(max(width, height)) {
		cause := fmt.Sprintf("a %s of %.6g × %.6g mm is larger than the %g mm that .%s can hold",
			what, width, height, r.format.maxMM, r.format.Name)
		return advice.New(cause, advice.Lower(option), advice.Set("format", "svg", "dxf"))
	}
	return nil
}

func checkPixels(page canvas.Page) error {
	cause := fmt.Sprintf("at %g dpi the picture is %.0f × %.0f pixels, and a side must be 1 to 32,768",
		page.DPI, page.W, page.H)
	switch {
	case min(page.W, page.H) < 1:
		return advice.New(cause, advice.Raise("dpi"), advice.Set("format", "pdf"))
	case max(page.W, page.H) > scene.MaxSide:
		return advice.New(cause, advice.Lower("dpi"), advice.Set("format", "pdf"))
	}
	return nil
}

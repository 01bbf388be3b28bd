package export

import (
	"cmp"
	"fmt"
	"slices"

	"krinkle/engine/advice"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// A refusal says why a format and a view cannot take an option. The dialog shows only the options that have none.

// onlyIn returns the refusal of an option that only some formats take.
func onlyIn(takes func(*Format) bool, cause, option string) func(resolved) error {
	return func(r resolved) error {
		if takes(r.format) {
			return nil
		}
		return advice.New(cause, advice.Set("format", formatsThat(takes)...), advice.Drop(option))
	}
}

// holdsPieces reports whether a format can hold pieces at true size.
func holdsPieces(f *Format) bool { return slices.Contains(f.Purposes, ForMaking) }

func (r resolved) refusePieces() error {
	switch {
	case !holdsPieces(r.format):
		return advice.New("this format cannot hold pieces at true size", advice.Set("format", "svg", "dxf", "stl"))
	case r.Frames != 0:
		return advice.New("pieces to cut or print cannot be animated", advice.Drop("frames"))
	case figure.TraitsOf(r.Scene.View).Pieces == figure.NoPieces:
		cause := fmt.Sprintf("the %s view has no pieces to make", r.Scene.View)
		return advice.New(cause, advice.Set("view", string(scene.Tiling), string(scene.Tile)))
	}
	return nil
}

func (r resolved) refuseSheet() error {
	if figure.TraitsOf(r.Scene.View).Pieces == figure.EachPart {
		return cmp.Or[error](r.refusePieces(), advice.New("only the tiling view can fill a sheet",
			advice.Set("view", "tiling")))
	}
	return r.refusePieces()
}

func (r resolved) refuseCutting() error {
	if r.format.solid() {
		return advice.New("cutting paths and a kerf are for a cutter, and not for a 3D print",
			advice.Say("leave them out"), advice.Set("format", "svg"))
	}
	return r.refusePieces()
}

func (r resolved) refuseNumbers() error {
	if r.format.solid() {
		return advice.New("numbers cannot be added to a 3D print", advice.Drop("numbers"),
			advice.Set("format", "svg"))
	}
	return r.refusePieces()
}

func (r resolved) refuseBleed() error {
	isPuzzlePicture := r.Trim && !r.Cut && !r.Apart && r.Kerf == 0 && !r.format.piecesOnly
	if r.route != stillFigure && !isPuzzlePicture || r.format.markup {
		const cause = "bleed is for a still picture, or the picture of a trimmed puzzle, in PDF, PNG or SVG"
		return advice.New(cause, advice.Drop("bleed"))
	}
	return nil
}

func (r resolved) refuseFrames() error {
	var playing []string
	for _, view := range scene.Views() {
		if view.Plays() {
			playing = append(playing, string(view))
		}
	}
	switch {
	case !r.format.pixels:
		cause := fmt.Sprintf("a .%s file cannot hold frames", r.format.Name)
		return advice.New(cause, advice.Set("format", formatsThat(func(f *Format) bool { return f.pixels })...))
	case !r.Scene.Shown().Plays():
		return advice.New(fmt.Sprintf("the %s view is not animated", r.Scene.Shown()), advice.Set("view", playing...))
	}
	return nil
}

// refuseStill refuses an option of animations in any other export.
func (r resolved) refuseStill() error {
	if r.route == animation {
		return nil
	}
	return advice.New("the speed and the direction of play are for animations",
		advice.Set("format", formatsThat((*Format).film)...), advice.Set("frames", "20"))
}

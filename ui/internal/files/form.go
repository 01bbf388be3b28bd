package files

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
)

// form is the export dialog, as typed.
type form struct {
	// asked is the view that the user wants, and view is that, or one that the format needs.
	asked, view                       scene.View
	path, size, frames                string
	rows, disc                        string
	edge, sheet                       string
	chosen                            string // the format
	cut, tray, transparent, dxf2000   bool
	dpi, pieces, gap, kerf, thickness string
	trim, apart                       bool
	// panes holds the box of each, as the form was opened.
	panes map[string]canvas.Rect
	loop  bool
	// wanted is the purpose last chosen.
	wanted purpose
	// suggested is the sheet that a preset has filled in.
	suggested string
	// named is set once the user has typed the file's name, and need not be asked for it.
	named bool
	// replace is the request that waits for leave to overwrite.
	replace export.Request
}

// file returns the path, with the format last chosen if it has no extension.
func (f *form) file() string {
	path := strings.TrimSpace(f.path)
	if filepath.Ext(path) == "" {
		path += "." + f.chosen
	}
	return path
}

func (f *form) format() string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(f.file()), "."))
}

// uses is which of the form's fields count, for its format and view.
type uses struct{ view, size, transparent, patch, making, sheet, frames, release, dpi, solid bool }

func (f *form) uses() uses {
	format, traits := f.format(), figure.TraitsOf(f.view)
	drawing := slices.Contains([]string{"svg", "pdf", "tex"}, format)
	u := uses{
		view:    format != "krinkle" && format != "json",
		patch:   format != "krinkle" && (traits.ListsTiles || traits.NeedsTiling),
		making:  f.purpose() == forMaking && traits.Pieces != figure.NoPieces,
		frames:  export.IsFilm(format) || format == "png" && f.view.Plays(),
		release: format == "dxf",
	}
	u.sheet = u.making && traits.Pieces == figure.EveryTile
	u.solid = format == "stl" || format == "3mf"
	trueSize := u.making && strings.TrimSpace(f.edge+f.pieces) != ""
	u.size = export.IsFilm(format) || (drawing || format == "png") && !trueSize
	u.dpi = format == "png" || drawing && u.size
	u.transparent = u.size && (!export.IsFilm(format) || format == "apng")
	return u
}

// request reads the form, for a file with a full name.
func (f *form) request(s *session.Session, path string) (r export.Request, err error) {
	r = export.Request{Scene: s.Scene(), Path: path}
	if f.format() == "krinkle" {
		return r, nil
	}
	u := f.uses()
	if u.release && f.dxf2000 {
		r.DXF = 2000
	}
	if r.Scene, err = f.picture(s); err != nil {
		return r, err
	}
	if u.frames {
		if r.Frames, err = scene.ParseNumber[int](orZero(f.frames)); err != nil {
			return r, fmt.Errorf("frames: %w", err)
		}
		plays := r.Frames != 0 || export.IsFilm(f.format())
		r.Reverse, r.Loop = s.Backward() && plays, f.loop && plays
	}
	if u.making {
		err = f.readMaking(&r, u)
	}
	return r, err
}

func (f *form) readMaking(r *export.Request, u uses) error {
	var errs []error
	length := func(name, text string, to *float64) {
		var err error
		if *to, err = scene.ParseMillimetres(orZero(text)); err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", name, err))
		}
	}
	r.Cut, r.Apart = f.cut && !u.solid, f.apart
	length("edge", f.edge, &r.EdgeMM)
	length("gap", f.gap, &r.Gap)
	if u.solid {
		length("thickness", f.thickness, &r.Thickness)
	} else if f.apart {
		length("kerf", f.kerf, &r.Kerf)
	}
	if !u.sheet {
		return cmp.Or(errs...)
	}
	var err error
	if r.Pieces, err = scene.ParseNumber[int](orZero(f.pieces)); err != nil {
		return fmt.Errorf("pieces: %w", err)
	}
	r.Trim = f.trim
	if strings.TrimSpace(f.sheet) != "" {
		r.Tray = f.tray
		if r.Sheet, err = scene.ParseSheet(f.sheet); err != nil {
			return fmt.Errorf("sheet: %w", err)
		}
	}
	return cmp.Or(errs...)
}

// picture returns the session's scene as the form has changed it.
func (f *form) picture(s *session.Session) (scene.Scene, error) {
	next, u := s.Scene(), f.uses()
	next.View = f.view
	if f.view != next.Panel || s.Playing() {
		next.Progress = 1
	}
	if f.transparent && u.transparent {
		next.Background = "none"
	} else if next.Background == "none" {
		next.Background = ""
	}
	typed := map[string]string{"size": f.size}
	next.DPI = 0
	if u.dpi && strings.TrimSpace(f.dpi) != "" {
		typed["dpi"] = f.dpi
	}
	for option, text := range map[string]string{"rows": f.rows, "disc": f.disc} {
		if u.patch && text != next.Value(option) {
			typed[option] = orZero(text)
		}
	}
	return next.Apply(typed)
}

func orZero(text string) string { return cmp.Or(strings.TrimSpace(text), "0") }

package files

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
)

// form is the export dialog, as typed.
type form struct {
	view                           scene.View
	path, size, edge, frames, rows string
	chosen                         string // the format
	cut, transparent, dxf2000      bool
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

// request reads the form, for a file with a full name.
func (f *form) request(s *session.Session, path string) (r export.Request, err error) {
	r = export.Request{Scene: s.Scene(), Path: path}
	if f.format() == "krinkle" {
		return r, nil
	}
	r.Cut = f.cut
	r.Scene, err = f.picture(s)
	if err != nil {
		return r, err
	}
	r.EdgeMM, err = scene.ParseMillimetres(orZero(f.edge))
	if err != nil {
		return r, fmt.Errorf("edge: %w", err)
	}
	if f.format() == "dxf" {
		if f.dxf2000 {
			r.DXF = 2000
		}
		return r, nil
	}
	r.Frames, err = scene.ParseNumber[int](orZero(f.frames))
	if err != nil {
		return r, fmt.Errorf("frames: %w", err)
	}
	r.Reverse = s.Backward() && (r.Frames != 0 || f.format() == "gif")
	return r, nil
}

// picture returns the session's scene as the form has changed it.
func (f *form) picture(s *session.Session) (scene.Scene, error) {
	next := s.Scene()
	next.View = f.view
	if f.view != next.Panel || s.Playing() {
		next.Progress = 1
	}
	if f.transparent {
		next.Background = "none"
	} else if next.Background == "none" {
		next.Background = ""
	}
	typed := map[string]string{"size": f.size}
	if f.rows != next.Value("rows") {
		typed["rows"] = orZero(f.rows)
	}
	return next.Apply(typed)
}

func orZero(text string) string { return cmp.Or(strings.TrimSpace(text), "0") }

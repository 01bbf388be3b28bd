package export_test

import (
	"strings"
	"testing"

	"krinkle/render/export"
)

func TestRefusedBeforeItStarts(t *testing.T) {
	for _, c := range []struct {
		words, name, want string
		change            func(*export.Request)
	}{
		{"3/8", "a.jpg", "known format", nil}, {"3/8", "none/a.png", "folder", nil}, {"0/1 t=2", "a.png", "no tiling", nil},
		{"3/8 span=1e9", "a.svg", "vertices, past the limit", nil}, {"3/8 rows=1000000", "a.json",
			"vertices, past the limit", nil}, {"3/8 span=1e5 view=overview", "a.pdf", "vertices, past the limit", nil},
		{"3/8", "a.gif", "not animated", nil}, {"3/8 view=splice size=9000x9000", "a.gif", "million pixels", nil},
		{"3/8 view=tree", "a.dxf", "no pieces", nil},
		{"3/8 view=tile lower=CZK upper=KZC", "a.dxf", "no piece", nil},
		{"3/8 view=splice", "a.gif", "2 to 1000", func(r *export.Request) { r.Delay = 1 }},
		{"3/8", "a.pdf", "5080 mm", func(r *export.Request) { r.EdgeMM = 500 }},
		{"3/8", "a.json", "true size", func(r *export.Request) { r.EdgeMM = 5 }},
	} {
		r := request(t, c.words, c.name)
		if c.change != nil {
			c.change(&r)
		}
		if _, err := export.Prepare(t.Context(), r); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s to %s: %v, want %q", c.words, c.name, err, c.want)
		}
	}
}

func TestMakingSaysWhatDoesNotGoTogether(t *testing.T) {
	sheet := [2]float64{100, 100}
	for _, c := range []struct {
		words, name, want string
		export.Request
	}{
		{"3/8", "a.svg", "need a sheet", export.Request{Trim: true, EdgeMM: 5}},
		{"3/8", "a.svg", "leave out --edge-mm", export.Request{Sheet: sheet, Pieces: 9, EdgeMM: 5}},
		{"3/8 rows=2", "a.svg", "a patch cannot", export.Request{Sheet: sheet, Trim: true, EdgeMM: 5}},
		{"3/8 n=25", "a.svg", "does not close", export.Request{Sheet: sheet, Trim: true, EdgeMM: 5}},
		{"3/8 n=10", "a.stl", "crosses itself", export.Request{}},
		{"3/8", "a.svg", "size of the pieces", export.Request{Gap: 1}},
		{"3/8", "a.svg", "out of range", export.Request{Gap: -1, EdgeMM: 5}},
		{"3/8", "a.svg", "only a solid", export.Request{Thickness: 1, EdgeMM: 5}},
		{"3/8", "a.stl", "for a cutter", export.Request{Kerf: 0.2}},
		{"3/8", "a.svg", "no tray", export.Request{Sheet: sheet, Tray: true, Kerf: 0.2, EdgeMM: 5}},
		{"3/8 span=3000", "a.stl", "past the limit", export.Request{}},
		{"3/8 size=A0 dpi=1200", "a.png", "--dpi", export.Request{}},
	} {
		r := request(t, c.words, c.name)
		c.Scene, c.Path = r.Scene, r.Path
		if _, err := export.Prepare(t.Context(), c.Request); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s as %s: %v, want %q", c.words, c.name, err, c.want)
		}
	}
}

func TestARefusalBlamesTheFlagAtFault(t *testing.T) {
	for _, c := range []struct {
		words, name string
		sheet       [2]float64
		want        string
	}{
		{"3/8", "a.pdf", [2]float64{6000, 200}, "a sheet of 6000 × 200 mm is larger than the 5080 mm"},
		{"3/8", "a.tex", [2]float64{200, 3000}, "use a smaller --sheet"},
		{"3/8", "a.svg", [2]float64{1e5, 1e5}, "use a smaller --sheet, or a larger --edge-mm"},
		{"3/8 disc=9000", "a.dxf", [2]float64{}, "use a smaller --disc"},
	} {
		r := request(t, c.words, c.name)
		r.EdgeMM, r.Sheet = 12, c.sheet
		if _, err := export.Prepare(t.Context(), r); err == nil || !strings.Contains(err.Error(), c.want) ||
			strings.Contains(err.Error(), "PNG") {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

package dxffile

import (
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

func TestAPathLiesOnItsGroupsLayerWithYUp(t *testing.T) {
	page := writer.Page{Task: writer.Task{Context: t.Context(), Progress: func(float64) {}}}
	page.Page = canvas.Page{W: 30, H: 20, Millimetres: true, Draw: func(c canvas.Canvas) {
		c.Begin(canvas.Group{Name: "numbers"})
		c.Path([]canvas.Point{{X: 1.5, Y: 2}, {X: 7, Y: 20}}, canvas.Style{})
		c.End()
	}}
	for release, entity := range map[int]string{12: "POLYLINE", 2000: "LWPOLYLINE"} {
		var file strings.Builder
		page.Release = release
		if err := Write(&file, page); err != nil {
			t.Fatal(err)
		}
		// Code 8 gives the layer, 62 the colour (5 is blue), and 10 and 20 a point.
		_, polyline, _ := strings.Cut(strings.Join(strings.Fields(file.String()), " "), " 0 "+entity+" ")
		for _, want := range []string{"8 NUMBERS 62 5 ", " 10 1.5 20 18 ", " 10 7 20 0 "} {
			if !strings.Contains(polyline, want) {
				t.Errorf("release %d lacks %q in %s", release, want, polyline)
			}
		}
	}
}

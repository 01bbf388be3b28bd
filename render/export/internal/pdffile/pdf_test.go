package pdffile

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

// Readers mend a wrong table in silence, so only this test would notice.
func TestTheTableGivesWhereEachObjectBegins(t *testing.T) {
	page := writer.Page{Task: writer.Task{Context: t.Context(), Progress: func(float64) {}}}
	page.Page = canvas.Page{W: 90, H: 60, Draw: func(c canvas.Canvas) {
		c.Text(canvas.Point{Y: 30}, "3/8", canvas.Font{Size: 12, Color: canvas.Color{A: 255}})
	}}
	var out strings.Builder
	if err := Write(&out, page); err != nil {
		t.Fatal(err)
	}
	file := out.String()
	entries := regexp.MustCompile(`(\d{10}) 00000 n \n`).FindAllStringSubmatch(file, -1)
	for i, entry := range entries {
		if at, _ := strconv.Atoi(entry[1]); !strings.HasPrefix(file[at:], fmt.Sprintf("%d 0 obj\n", i+1)) {
			t.Errorf("object %d is not at %d", i+1, at)
		}
	}
	end := fmt.Sprintf("startxref\n%d\n%%%%EOF\n", strings.LastIndex(file, "\nxref\n")+1)
	if len(entries) != strings.Count(file, "\nendobj\n") || !strings.HasSuffix(file, end) {
		t.Errorf("the table has %d entries, and the file ends %q", len(entries), file[len(file)-30:])
	}
}

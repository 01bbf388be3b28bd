package video

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

func TestADamagedFilmIsNotComplete(t *testing.T) {
	for format := range containers {
		film := writer.Film{
			Task:   writer.Task{Context: t.Context(), Progress: func(float64) {}, TempDir: t.TempDir()},
			Format: format, Delays: slices.Repeat([]writer.Delay{{Num: 4, Den: 100}}, 6),
			Frame: func(int) canvas.Page { return canvas.Page{W: 64, H: 48, Draw: func(canvas.Canvas) {}} },
		}
		var whole bytes.Buffer
		if err := Write(&whole, film); err != nil {
			t.Fatal(err)
		}
		passes := func(size int) bool {
			file, err := os.CreateTemp(film.TempDir, "")
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = file.Close() }()
			if _, err := file.Write(whole.Bytes()[:size]); err != nil {
				t.Fatal(err)
			}
			return isComplete(film, file)
		}
		for _, size := range []int{0, whole.Len() / 2, whole.Len() - 1} {
			if passes(size) {
				t.Errorf("%s passes with %d of its %d bytes", format, size, whole.Len())
			}
		}
		film.Delays = append(film.Delays, film.Delays[:2]...)
		if passes(whole.Len()) {
			t.Errorf("%s passes with two frames missing", format)
		}
	}
}

package export_test

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func TestMain(m *testing.M) {
	// Thousands of small exports each allocate a compressor, and little stays alive.
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(512 << 20)
	m.Run()
}

func request(t *testing.T, words, name string) export.Request {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return export.Request{Scene: s, Path: filepath.Join(t.TempDir(), name)}
}

func write(t *testing.T, r export.Request) *export.Job {
	t.Helper()
	job, err := export.Prepare(t.Context(), r)
	if err == nil {
		err = job.Run(t.Context(), func(float64) {})
	}
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func file(t *testing.T, words, name string) string {
	t.Helper()
	return write(t, request(t, words, name)).Paths[0]
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode(t *testing.T, data []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// tool runs an independent reader, which `make test` installs.
func tool(t *testing.T, name string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil || strings.Contains(complaints.String(), "Error") {
		t.Fatalf("%s: %v: %s%.200s", name, err, &complaints, out)
	}
	return out
}

// unlike compares two pictures of any size as grids of 60 × 40 mean colours, and
// returns the greatest difference, of 255.
func unlike(a, b image.Image) (most float64) {
	gridA, gridB := meanColors(premultiplied(a)), meanColors(premultiplied(b))
	for i := range gridA {
		most = max(most, math.Abs(gridA[i]-gridB[i]))
	}
	return most
}

func meanColors(img *image.RGBA) []float64 {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	cellOf, sums := make([]int, 4*width), make([]int, 60*40*4)
	for i := range cellOf {
		cellOf[i] = i/4*60/width*4 + i%4
	}
	for y := range height {
		row := sums[y*40/height*60*4:]
		for i, v := range img.Pix[y*img.Stride:][:4*width] {
			row[cellOf[i]] += int(v)
		}
	}
	means := make([]float64, len(sums))
	for i, sum := range sums {
		means[i] = float64(sum) * 60 * 40 / float64(width*height)
	}
	return means
}

// renderPDF has pdftoppm draw one page. It asks for a PPM, since compressing a PNG takes longer than drawing.
func renderPDF(t *testing.T, path string, page, dpi int) *image.RGBA {
	t.Helper()
	data := tool(t, "pdftoppm", "-r", fmt.Sprint(dpi), "-f", fmt.Sprint(page), "-l", fmt.Sprint(page), path)
	var width, height int
	if _, err := fmt.Fscanf(bytes.NewReader(data), "P6\n%d %d\n", &width, &height); err != nil {
		t.Fatal(err)
	}
	img, rgb := image.NewRGBA(image.Rect(0, 0, width, height)), data[len(data)-3*width*height:]
	for i := range width * height {
		*(*[4]byte)(img.Pix[4*i:]) = [4]byte{rgb[3*i], rgb[3*i+1], rgb[3*i+2], 255}
	}
	return img
}

func meanDifference(a, b *image.RGBA) (mean float64) {
	for i := range a.Pix {
		d := float64(a.Pix[i]) - float64(b.Pix[i])
		mean += max(d, -d) / float64(len(a.Pix))
	}
	return mean
}

func premultiplied(img image.Image) *image.RGBA {
	if rgba, ok := img.(*image.RGBA); ok {
		return rgba
	}
	rgba := image.NewRGBA(img.Bounds())
	draw.Draw(rgba, rgba.Rect, img, image.Point{}, draw.Src)
	return rgba
}

func isFilm(format string) bool {
	return slices.Contains(export.FormatNamed(format).Purposes, export.ForFilm)
}

package export_test

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"krinkle/render/scene"
)

// typeset compiles some TikZ files in an article, each on a page that just holds it, and returns the PDF.
func typeset(t *testing.T, paths ...string) string {
	t.Helper()
	folder := t.TempDir()
	document := `\documentclass{article}\usepackage{tikz}\hoffset=-1in\voffset=-1in\begin{document}`
	for _, path := range paths {
		document += fmt.Sprintf(`\setbox0\hbox{\input{%s}}\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0`+"\n", path)
	}
	if err := os.WriteFile(filepath.Join(folder, "a.tex"), []byte(document+`\end{document}`), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex")
	cmd.Dir = folder
	if out, err := cmd.CombinedOutput(); err != nil || bytes.Contains(out, []byte("Overfull")) {
		t.Fatalf("pdflatex: %v: %s", err, out[max(0, len(out)-1500):])
	}
	return filepath.Join(folder, "a.pdf")
}

func TestEveryViewCompilesInTheDocumentsOwnFont(t *testing.T) {
	var paths []string
	for i, view := range scene.Views() {
		paths = append(paths, file(t, "2/5 rows=2 labels=arm progress=0.5 view="+string(view), fmt.Sprint(i, ".tex")))
	}
	// An explanation quotes the user's template.
	paths = append(paths, file(t, "3/8 lower=ZC upper=CK view=parents", "a.tex"), file(t, "0/1 view=cut", "b.tex"))
	for _, path := range paths {
		if bad := regexp.MustCompile(`resizebox|scalebox|sffamily|tiny|rgb,255|\?`).Find(read(t, path)); bad != nil {
			t.Errorf("%s has %s", path, bad)
		}
	}
	pdf := typeset(t, paths...)
	for line := range strings.Lines(string(tool(t, "pdffonts", pdf))) {
		if strings.Contains(line, "+") && !regexp.MustCompile(`\+CM(R|MI|SY|BX|MIB|BSY)\d`).MatchString(line) {
			t.Errorf("a font is not the article's: %s", line)
		}
	}
	if text := string(read(t, file(t, "3/8 view=tile", "a.tex"))); !strings.Contains(text, `s^{(1)}_{j}`) ||
		!strings.Contains(text, `\definecolor{krinkleLeft}`) {
		t.Error("the lemma has no true indices, or its colours no names")
	}
}

// inkOf returns the box round all of a picture that is not white.
func inkOf(img *image.RGBA) (ink image.Rectangle) {
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if img.RGBAAt(x, y).G < 250 {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

func TestThePapersFiguresAreBareAndHaveNoMargin(t *testing.T) {
	var paths []string
	for _, p := range scene.Presets() {
		if strings.HasPrefix(p.Name, "fig-") {
			paths = append(paths, file(t, p.Scene, p.Name+".tex"))
		}
	}
	pdf := typeset(t, paths...)
	for i, path := range paths {
		img := renderPDF(t, pdf, i+1, 72)
		if ink := inkOf(img); !img.Rect.Inset(5).In(ink) || bytes.Contains(read(t, path), []byte("mod")) {
			t.Errorf("%s has ink on %v of %v, or a formula", path, ink, img.Rect)
		}
	}
	if len(paths) != 6 {
		t.Errorf("there are %d figures", len(paths))
	}
}

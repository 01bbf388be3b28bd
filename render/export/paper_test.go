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

func TestAPosterHasItsTrueSizeAndReopensWithIt(t *testing.T) {
	for words, want := range map[string][4]string{
		"size=A6":                   {"1240x1748", "(300 dpi)", "297.638 x 419.528", `width="105mm" height="148mm"`},
		"size=a5-landscape dpi=100": {"827x583", "(100 dpi)", "595.276 x 419.528", `width="210mm" height="148mm"`},
		"size=2x3in":                {"600x900", "(300 dpi)", "144 x 216", `width="50.8mm" height="76.2mm"`},
		"size=600x300 dpi=150":      {"600x300", "(150 dpi)", "288 x 144", `width="101.6mm" height="50.8mm"`},
		"size=96x48":                {"96x48", "(96 dpi)", "72 x 36", `width="96" height="48"`},
	} {
		words = "3/8 span=20 " + words
		png, pdf, svg := file(t, words, "a.png"), file(t, words, "a.pdf"), file(t, words, "a.svg")
		checked := strings.ReplaceAll(string(tool(t, "pngcheck", "-v", png)), " x ", "x")
		for i, got := range []string{checked, checked, string(tool(t, "pdfinfo", pdf)), string(read(t, svg)[:300])} {
			if !strings.Contains(got, want[i]) {
				t.Errorf("%s: %q is not in %s", words, want[i], got)
			}
		}
		for _, path := range []string{png, pdf, svg} {
			if s, err := scene.Read(bytes.NewReader(read(t, path))); err != nil || s != request(t, words, "a").Scene {
				t.Errorf("%s reopens as %+v, %v", path, s, err)
			}
		}
		if _, err := scene.Read(bytes.NewReader(read(t, pdf)[:2000])); err == nil {
			t.Error("half a PDF opens")
		}
	}
}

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
		page := fmt.Sprint(i + 1)
		img := premultiplied(decode(t, tool(t, "pdftoppm", "-png", "-r", "72", "-f", page, "-l", page, pdf)))
		if ink := inkOf(img); !img.Rect.Inset(5).In(ink) || bytes.Contains(read(t, path), []byte("mod")) {
			t.Errorf("%s has ink on %v of %v, or a formula", path, ink, img.Rect)
		}
	}
	if len(paths) != 6 {
		t.Errorf("there are %d figures", len(paths))
	}
}

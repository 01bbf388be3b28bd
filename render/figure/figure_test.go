package figure_test

import (
	"fmt"
	"math"
	"runtime/debug"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(400) // the figures make gigabytes of short-lived points, and keep few
	m.Run()
}

// inspector checks all that is drawn, and keeps the text.
type inspector struct {
	canvas.Recording
	fail func(string)
	box  canvas.Rect // that text must stay in, unless it is empty
	text strings.Builder
}

func (c *inspector) Path(points []canvas.Point, _ canvas.Style) {
	if b := canvas.Bounds(points); math.IsNaN(b.W+b.H) || math.IsInf(b.W+b.H, 0) {
		c.fail("a path is not finite")
	}
}

type glyph struct {
	face canvas.Face
	r    rune
}

// knownGlyphs remembers the answers of hasGlyph, since loading an outline is slow.
var knownGlyphs = map[glyph]bool{}

func hasGlyph(face canvas.Face, r rune) bool {
	if !knownGlyphs[glyph{face, r}] {
		_, knownGlyphs[glyph{face, r}] = face.Outline(r)
	}
	return knownGlyphs[glyph{face, r}]
}

func (c *inspector) Text(at canvas.Point, text string, f canvas.Font) {
	c.text.WriteString(text)
	for _, r := range text {
		if !hasGlyph(f.Face, r) || strings.ContainsRune("${}_", r) {
			c.fail(fmt.Sprintf("%q lacks a glyph or shows markup", text))
		}
	}
	if !c.box.Empty() && (!c.box.Contains(at) || at.X+f.Width(text) > c.box.X+c.box.W || f.Size < 6.5) {
		c.fail(fmt.Sprintf("%q is clipped or tiny (%g points)", text, f.Size))
	}
}

func inspect(t *testing.T, p *figure.Painter, words string, box canvas.Rect, hover figure.Target) *inspector {
	t.Helper()
	s := sceneOf(t, words)
	c := &inspector{fail: func(what string) { t.Errorf("%s in %v: %s", words, box, what) }}
	if s.View != scene.Tree && s.View != scene.Overview && box.W > 100 {
		c.box = box
	}
	p.Draw(c, box, s.View, figure.Frame{Scene: s, Hover: hover})
	return c
}

func TestEveryViewOfEveryKindOfScene(t *testing.T) {
	var painter figure.Painter // shared, as in the window, so that each tiling is built once
	for _, words := range []string{
		"3/8", "0/1 t=2", "1/1 t=2 offset=true", "1/2 t=2 variant=p", "1/1 variant=m", "21/55 variant=q offset=true",
		"377/987 pair=1/500", "1/500 t=100 progress=0.3",
		"3/8 n=9", "3/8 n=25 wedges=true", "3/8 convention=3,-5 cut-at=5 pair=3/8", "2/5 lower=ZW upper=CCK progress=0.5",
		"2/5 lower=C upper=C periodic=true", "3/8 n=25 sectors=5 middle=HH progress=0.3", "1/4 t=2 morph=-1 progress=0.2",
		"3/8 middle=ZZKK", "2/5 variant=h offset=true morph=0.4 color=parent progress=0.6", "3/8 lower=ZZC upper=CZZ",
		"2/1001 morph=1 progress=0.3",
	} {
		for _, view := range scene.Views() {
			for _, box := range []canvas.Rect{{W: 420, H: 240}, {W: 1280, H: 700}, {W: 20, H: 9}} {
				inspect(t, &painter, words+" view="+string(view), box, figure.Target{})
			}
		}
	}
}

func TestFiguresStateTheirFacts(t *testing.T) {
	for words, want := range map[string][]string{
		"3/8 view=splice":                   {"001·00101", "3⁻¹mod8=3", "edge4twistsby130turn"},
		"3/8 view=overview":                 {"9arms=t×3from1/3", "15arms=t×5from2/5"},
		"3/7 t=2 offset=true view=overview": {"16arms", "6arms"},
		"3/8 view=generation":               {"00100101", "(2,1)"},
		"3/8 view=cut":                      {"Cut3lands", "landson13", "landson25"},
		"3/8 view=cut cut-at=4":             {"Cut4misses"},
		"3/8 view=pair pair=1/2":            {"1×8−3×2=2", "nosplice"},
		"3/8 view=pair pair=2/5":            {"=1:theysplice"},
		"3/8 view=tile": {"(036147258)", "(836147250)", "closed,simple,area11.3936",
			"000113226301424547612735"},
		"3/8 view=tile lower=CZK upper=KZC":     {"notsimple,signedarea0.8660"},
		"3/8 view=tile lower=CZ upper=KC":       {"notclosed"},
		"3/8 view=closure n=25":                 {"doesnotclose"},
		"0/1 t=2 view=closure":                  {"2givesnotile"},
		"3/8 view=closure lower=ZC upper=KC":    {"donotmeet"},
		"3/8 view=closure n=22":                 {"22doesnotclose", "sectors2", "212×2223", "245×25"},
		"3/8 view=closure n=25 sectors=5":       {"25closesroundahub"},
		"3/8 view=overview n=25 sectors=5":      {"10arms=5(1×3−1)", "15arms=5(1×5−2)"},
		"3/8 view=overview n=22 sectors=2":      {"8arms=2(1×3+1)", "14arms=2(1×5+2)"},
		"3/8 view=overview lower=ZZC upper=CZZ": {"tilesperiodically"},
		"3/8 view=composition":                  {"139wedges", "2515wedges", "derivedhere"},
		"3/8 view=search":                       {"H=h", "KZ=p", "ZKZK"},
		"3/8 view=tile middle=ZZKK":             {"notsimple"},
		"2/5 view=tile variant=h":               {"2.5)"},
		"3/8 view=closure n=26":                 {"26closes"},
		"3/8 view=twist convention=3,-2":        {"3k−2m=7+11=18"},
		"3/8 view=construction progress=0.5":    {"12of24wedges"},
		"0/1 t=2":                               {"notiling"},
		"3/8 view=tiling lower=CZK upper=KZC":   {"crossesortouchesitself"},
	} {
		hover := figure.Target{Kind: figure.Edge, Index: 4}
		c := inspect(t, new(figure.Painter), words, canvas.Rect{W: 1280, H: 800}, hover)
		text := strings.ReplaceAll(c.text.String(), " ", "")
		for _, fact := range want {
			if !strings.Contains(text, fact) {
				t.Errorf("%s does not say %q: %s", words, fact, text)
			}
		}
	}
}

package scene_test

import (
	"bytes"
	"encoding/binary"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"krinkle/engine"
	"krinkle/render/scene"
)

func TestFractionsAsPeopleWriteThem(t *testing.T) {
	for _, text := range []string{"3/8", "3 / 8", "3,8", "(3, 8)", "3⁄8", "⅜", "３／８", "（３，８）", "³⁄₈",
		" 3\u00a0/\u200b8\n", "(3,8,24)", "03/08"} {
		if s, err := scene.Default().WithT(3, false).Select(engine.Fraction{M: 1, K: 2}).SelectText(text); err != nil ||
			s != scene.Default() {
			t.Errorf("%q: %v, %v", text, s.Title(), err)
		}
	}
	for text, title := range map[string]string{
		"(3,7,22)": "3/7, t = 2, offset",
		"5,16,54":  "5/16, t = 2, offset",
		"7,17,34":  "7/17, t = 2",
		"(3,8,25)": "3/8, n = 25",
		"(1,2,6)":  "1/2, t = 3", // also 2(2·2 − 1), but plain comes first
	} {
		if s, err := scene.Default().WithT(5, true).SelectText(text); err != nil || s.Title() != title {
			t.Errorf("%q: %v, %v, want %s", text, s.Title(), err, title)
		}
	}
}

func TestBadInputNamesCauseAndMend(t *testing.T) {
	for words, want := range map[string]string{
		"2/4":                    "2/4 is not reduced: use 1/2",
		"5/3":                    "greater than 1",
		"1/0":                    "denominator 0",
		"three":                  "write m/k",
		"0.375":                  "write m/k",
		"1/1,000":                "write m/k",
		"1/99999999999999999999": "past the limit",
		"3,8,0":                  "too few",
		"3/8 t=1":                "use 2 to 100",
		"3/8 t=101":              "use 2 to 100",
		"3/8 t=2.5":              "whole number",
		"1/10000 t=11":           "100,000",
		"3/8 n=8":                "use n > 8",
		"3/8 n=0":                "out of range",
		"3/8 n=100001":           "100,000",
		"3/8 convention=2,-6":    "n = -2",
		"3/8 convention=4,-10":   "too few", "3/8 convention=20,-50": "gives 2/5 a direction count of 0",
		"3/8 lower=ZCK":           "both words",
		"3/8 lower=ZQK upper=KCZ": "'Q' at position 2",
		"3/8 lower=ZCX upper=XCZ": "only 3, Z to W",
		"3/8 variant=r":           "original, m, p, q",
		"3/8 color=red":           "arms-ccw",
		"3/8 palette=nope":        "paper, jewel",
		"3/8 palette=#12,#345678": "#rrggbb",
		"3/8 background=reddish":  "or none",
		"3/8 outline=-1":          "0 to 1",
		"3/8 span=0":              "0.1 to 1e9",
		"3/8 span=NaN":            "not a number",
		"3/8 span=2e9":            "0.1 to 1e9",
		"3/8 center=1e9,1e9":      "within 1e9",
		"3/8 center=4":            "two numbers",
		"3/8 size=40000x1":        "32,768",
		"3/8 rows=-1":             "out of range",
		"3/8 cut-at=8":            "0 to 7",
	} {
		if _, err := scene.Default().WithWords(words); err == nil || !strings.Contains(err.Error(), want) ||
			strings.Contains(err.Error(), "\n") {
			t.Errorf("%s: %v, want %q", words, err, want)
		}
	}
}

// everything sets each field of version 1 but the template, which has no tiling to export.
func everything() scene.Scene {
	return scene.Scene{
		M: 2, K: 5, T: 4, Offset: true, Convention: [2]int{5, -1}, N: 13, Variant: engine.VariantP, Periodic: true,
		View: scene.Overview, Panel: scene.Pair, Progress: 0.25, CutAt: 2, Pair: engine.Fraction{M: 3, K: 4},
		Tree:       scene.TreeCamera{Node: engine.Fraction{M: 1, K: 3}, Shift: 0.125, Zoom: 0.5},
		Color:      scene.ByRow,
		Palette:    "#264653,#e9c46a",
		Theme:      "dark",
		Outline:    0.1,
		Background: "#102030",
		Wedges:     true,
		Labels:     "tile",
		Bare:       true,
		Rows:       2,
		Center:     [2]float64{0.1, -1e-7},
		Span:       33.25,
		Rotate:     -12.5,
		Pin:        [2]float64{1, 2},
		Size:       [2]int{64, 40},
	}
}

// The files under testdata/v1 were written by the first release. Never change them.
func TestVersion1FilesOpenWhole(t *testing.T) {
	template := scene.Default()
	template.Lower, template.Upper, template.View = "CZK", "KZC", scene.Tile
	for name, want := range map[string]scene.Scene{
		"all.krinkle":      everything(),
		"all.png":          everything(),
		"all.svg":          everything(),
		"all.json":         everything(),
		"template.krinkle": template,
	} {
		data, err := os.ReadFile("testdata/v1/" + name)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := scene.Read(bytes.NewReader(data)); err != nil || got != want {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
		for _, length := range []int{5, 60, len(data) / 2, len(data) - 3} {
			if _, err := scene.Read(bytes.NewReader(data[:length])); err == nil ||
				!strings.Contains(err.Error(), "truncated") {
				t.Errorf("%s cut to %d bytes: %v", name, length, err)
			}
		}
	}
}

func TestScenesAsEditorsSaveThem(t *testing.T) {
	wide := func(text string, order binary.AppendByteOrder) (data []byte) {
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
	svg, err := os.ReadFile("testdata/v1/all.svg")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{everything().File(), string(svg)} {
		for name, data := range map[string][]byte{
			"4.0 for 4":       []byte(strings.Replace(text, `"t": 4,`, `"t": 4.0,`, 1)),
			"mark":            []byte("\ufeff" + text),
			"Windows":         []byte(strings.ReplaceAll(text, "\n", "\r\n")),
			"blank lines":     []byte("\n\n" + text + "\n\n"),
			"UTF-16LE":        wide("\ufeff"+text, binary.LittleEndian),
			"UTF-16BE":        wide("\ufeff"+text, binary.BigEndian),
			"UTF-16, no mark": wide(text, binary.LittleEndian),
		} {
			if got, err := scene.Read(bytes.NewReader(data)); err != nil || got != everything() {
				t.Errorf("%s: %+v, %v", name, got, err)
			}
		}
	}
}

func badFiles() map[string]string {
	const head = `{"version": 1, "scene": `
	return map[string]string{
		head + `{"colour": "row"}}`:           `"colour" is unknown: mend its spelling ("color"?)`,
		head + `{"tree": {"nod": 1}}}`:        `"nod" is unknown`,
		`{"version": 2, "scene": {"new": 1}}`: "newer",
		`{"scene": {}}`:                       "needs both",
		`{"version": 1, "scenes": {}}`:        `("scene"?)`,
		head + `{"t": "many"}}`:               `"t" cannot hold`,
		head + `{"center": [1]}}`:             "list of 2",
		head + `{"m": 2, "k": 4}}`:            "not reduced",
		head + `null}`:                        "not an object",
		"// mine\n" + head + `{}}`:            "not valid JSON", "```json\n" + head + "{}}\n```": "not valid JSON",
		`{"version": "1", "scene": {}}`: `holds "1": use the number 1`, `{"version": 0, "scene": {}}`: "holds 0",
		pngWith("zTXt", "\x00"+deflated(strings.Repeat(" ", 2<<20))): "1 MiB", pngWith("zTXt", "\x00junk"): "damaged",
		pngWith("iTXt", "\x01\x00"): "damaged",
		head + `{"m": 1}}`:          "both", head + `{"t": 3, "t": 4}}`: "twice",
		head + `{}} {}`:           "goes on",
		head + `{,}}`:             "not valid JSON",
		head + `{"outline": -1}}`: "not a width",
		"":                        "empty",
		"hello":                   "no Krinkle scene",
		`{"a": 1}`:                "no Krinkle scene",
		`<svg xmlns="http://www.w3.org/2000/svg"/>`:           "no Krinkle scene",
		scene.PNGSignature + "\x00\x00\x00\x00IEND\xaeB`\x82": "no Krinkle scene",
	}
}

func TestBadFilesSayWhatIsWrong(t *testing.T) {
	files := badFiles()
	files[`{"version": 1, "scene": {"palette": "`+strings.Repeat("x", 1<<20)+`"}}`] = "1 MiB"
	for text, want := range files {
		if _, err := scene.Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: %v, want %q", text, err, want)
		}
	}
}

func TestEveryPresetLoads(t *testing.T) {
	for _, p := range scene.Presets() {
		if _, err := scene.Default().WithPreset(p.Name); err != nil {
			t.Errorf("%s: %v", p.Name, err)
		}
	}
}

func FuzzParseFraction(f *testing.F) {
	for _, seed := range []string{"3/8", "⅜", "(3,8,24)", "1/0", "-1/-1", "(", "3,8,", "\xff/8", "2147483647/2147483647",
		"0,1,2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, _, err := scene.ParseFraction(text)
		if err != nil {
			if strings.Contains(err.Error(), "\n") {
				t.Fatalf("the error for %q has two lines", text)
			}
			return
		}
		if again, _, err := scene.ParseFraction(got.String()); err != nil || again != got {
			t.Fatalf("%q read as %v, then as %v, %v", text, got, again, err)
		}
	})
}

func FuzzRead(f *testing.F) {
	for text := range badFiles() {
		f.Add([]byte(text))
	}
	f.Add([]byte(everything().File()))
	f.Add([]byte(`<svg><scene xmlns="` + scene.SVGNamespace + `">` + everything().File() + `</scene></svg>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := scene.Read(bytes.NewReader(data))
		if err != nil {
			return
		}
		if again, err := scene.Read(strings.NewReader(s.File())); err != nil || again != s {
			t.Fatalf("%+v was saved and read as %+v, %v", s, again, err)
		}
	})
}

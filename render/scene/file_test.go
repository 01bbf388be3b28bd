package scene_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"hash/crc32"
	"maps"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"krinkle/engine"
	_ "krinkle/render/export" // which registers its flags
	"krinkle/render/scene"
)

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

func deflated(text string) string {
	var b bytes.Buffer
	w := zlib.NewWriter(&b)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return b.String()
}

// pngWith returns a PNG of one text chunk, with our keyword.
func pngWith(kind, body string) string {
	chunk := kind + scene.PNGKeyword + "\x00" + body
	data := binary.BigEndian.AppendUint32([]byte(scene.PNGSignature), uint32(len(chunk)-len(kind)))
	data = binary.BigEndian.AppendUint32(append(data, chunk...), crc32.ChecksumIEEE([]byte(chunk)))
	return string(data) + "\x00\x00\x00\x00IEND\xaeB`\x82"
}

func TestEveryKindOfTextChunkOpens(t *testing.T) {
	want := scene.Default()
	want.Lower, want.Upper = "C·Z·K", "KZC"
	utf8 := want.File()
	latin1 := strings.ReplaceAll(utf8, "·", "\xb7")
	for name, file := range map[string]string{
		"tEXt of the first release": pngWith("tEXt", utf8),
		"tEXt":                      pngWith("tEXt", latin1),
		"zTXt":                      pngWith("zTXt", "\x00"+deflated(latin1)),
		"iTXt":                      pngWith("iTXt", "\x00\x00en\x00Scene\x00"+utf8),
		"compressed iTXt":           pngWith("iTXt", "\x01\x00\x00\x00"+deflated(utf8)),
	} {
		if got, err := scene.Read(strings.NewReader(file)); err != nil || got != want {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}

func TestNewFieldsSurviveAFileAndTheCommandLine(t *testing.T) {
	for _, words := range []string{
		"3/8 edge=wave edge-height=0", "3/8 edge=jigsaw edge-height=-0.2 outline-color=teal disc=20.5 color=neighbors",
		"3/8 n=25 sectors=5 middle=hh", "3/8 morph=-0.25 variant=h",
	} {
		want, err := scene.Default().WithWords(words)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := scene.Read(strings.NewReader(want.File())); got != want || err != nil {
			t.Errorf("%s reopens as %+v: %v", words, got, err)
		}
		flags := strings.NewReplacer(" --", " ", " -n", " n", `"`, "").Replace(strings.Join(want.Arguments(), " "))
		flags = regexp.MustCompile(` (\S+) (\S+)`).ReplaceAllString(flags, " $1=$2")
		if got, err := scene.Default().WithWords(flags); got != want || err != nil {
			t.Errorf("%s gives %+v: %v", flags, got, err)
		}
	}
	if level, _ := scene.Default().WithWords("3/8 edge=arc edge-height=0"); level.DrawnHeight() != 0 {
		t.Errorf("a height of 0 is drawn as %g", level.DrawnHeight())
	}
}

func fields(text string) (scene.Scene, error) {
	return scene.Read(strings.NewReader(`{"version": 1, "scene": {` + text + `}}`))
}

func TestAFileMayHaveItsNamesInEitherCase(t *testing.T) {
	for _, o := range scene.Options() {
		for _, choice := range o.Choices {
			s, err := fields(`"` + o.Name + `": " ` + strings.ToUpper(choice) + `"`)
			if err != nil || o.Get(s) != choice {
				t.Errorf("%s %s is read as %q: %v", o.Name, choice, o.Get(s), err)
			}
		}
	}
}

func TestAFieldOfTheWrongKindGetsAdviceThatWorks(t *testing.T) {
	for text, want := range map[string]string{
		`"edge_height": "0.1"`: "write 0.1 without the quotes",
		`"outline": "0.1"`:     "write 0.1 without the quotes",
		`"t": "4"`:             "write 4 without the quotes",
		`"offset": "true"`:     "write true without the quotes",
		`"edge_height": "big"`: `use a number, or "auto"`,
		`"edge_mm": 12`:        `go in an object "export"`,
		`"sheet": [300, 200]`:  `go in an object "export"`,
	} {
		if _, err := fields(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if _, err := fields(`"edge_height": "auto", "outline": "auto"`); err != nil {
		t.Error(err)
	}
}

func TestAFileMayNameItsPaper(t *testing.T) {
	s, err := scene.Read(strings.NewReader(`{"version": 1, "scene": {"paper": "A4", "t": 4}}`))
	if err != nil || s.Paper != [2]float64{210, 297} || s.T != 4 {
		t.Errorf("%+v, %v", s, err)
	}
	_, err = scene.Read(strings.NewReader(`{"version": 1, "scene": {"paint": ["0:red"]}}`))
	if err == nil || !strings.Contains(err.Error(), "cannot hold a list") {
		t.Error(err)
	}
}

func TestExportSettingsAreReadBackAsTheyWereWritten(t *testing.T) {
	flags := map[string]string{"cut": "true", "bleed": "3.5", "sheet": "300x200", "background": "", "size": `8x10" <&>`}
	want := scene.Document{Scene: scene.Default(), Export: scene.SettingsOf(flags)}
	got, format, err := scene.ReadDocument(strings.NewReader(want.File()))
	if got != want || format != "krinkle" || err != nil || !maps.Equal(got.Export.Flags(), flags) {
		t.Errorf("%s is read as %s, %s: %v", want.File(), got.File(), format, err)
	}
	for _, object := range []string{`[]`, `{"sheet": [300, 200]}`, `{"cut": null}`, `{"gap": 1, "gap": 2}`} {
		text := `{"version": 1, "scene": {}, "export": ` + object + `}`
		_, _, err := scene.ReadDocument(strings.NewReader(text))
		if _, errScene := scene.Read(strings.NewReader(text)); err == nil || errScene != nil {
			t.Errorf("%s gives %v, and %v for its scene alone", object, err, errScene)
		}
	}
}

func TestAChangedDigitInAPictureIsNoticed(t *testing.T) {
	whole := pngWith("tEXt", `{"version": 1, "scene": {"m": 3, "k": 8}}`)
	_, errWhole := scene.Read(strings.NewReader(whole))
	_, err := scene.Read(strings.NewReader(strings.Replace(whole, `"k": 8`, `"k": 7`, 1)))
	if errWhole != nil || err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("the whole picture gives %v, and the changed one %v", errWhole, err)
	}
}

package scene_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"hash/crc32"
	"regexp"
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestValuesAsPeoplePasteThem(t *testing.T) {
	const three = "#264653,#2a9d8f,#e9c46a"
	for _, c := range []struct{ option, text, want string }{
		{"palette", "264653-2a9d8f-e9c46a", three},
		{"palette", "https://coolors.co/palette/264653-2a9d8f-e9c46a?ref=x", three},
		{"palette", "coolors.co/264653-2A9D8F-E9C46A", three},
		{"palette", "#264653 #2a9d8f  #e9c46a", three},
		{"palette", "264653 2a9d8f e9c46a", three},
		{"palette", "#264653ff, #2a9d8fFF, #e9c46aff,", three},
		{"palette", `["#264653", "#2a9d8f", "#e9c46a"]`, three},
		{"palette", "'#264653,#2a9d8f,#e9c46a'", three},
		{"palette", "rgb(38, 70, 83); #2a9d8f\n#e9c46a", three},
		{"palette", "f00 0f0", "#f00,#0f0"},
		{"palette", "Tomato, light blue,gray", "#ff6347,#add8e6,#808080"},
		{"palette", "Gray", "grey"},
		{"background", "transparent", "none"},
		{"background", "#00000000", "none"},
		{"background", "RebeccaPurple", "#663399"},
		{"rotate", "30°", "30"},
		{"rotate", "−30 º", "-30"},
		{"rotate", "1.5deg", "1.5"},
		{"progress", "40 %", "0.4"},
		{"size", "800 X 600 px", "800x600"},
	} {
		s, err := scene.Default().Apply(map[string]string{c.option: c.text})
		if err != nil || s.Validate() != nil || s.Value(c.option) != c.want {
			t.Errorf("%s %q reads as %q: %v, %v", c.option, c.text, s.Value(c.option), err, s.Validate())
		}
	}
	for text, want := range map[string]float64{"12": 12, "12mm": 12, "1.2 cm": 12, "0.5in": 12.7} {
		if got, err := scene.ParseMillimetres(text); err != nil || got != want {
			t.Errorf("%q reads as %g mm: %v", text, got, err)
		}
	}
}

func TestColoursThatCannotBeUsedSayWhy(t *testing.T) {
	for words, want := range map[string]string{
		"3/8 palette=#26465380":       "not opaque: use #264653",
		"3/8 palette=red,transparent": "only a background",
		"3/8 palette=,":               "no colours",
		"3/8 palette=rgb(300,0,0)":    "not a colour",
	} {
		if _, err := scene.Default().WithWords(words); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", words, err, want)
		}
	}
}

func TestArgumentsSuitEveryShell(t *testing.T) {
	const file = `{"version": 1, "scene": {"palette": "coolors.co/264653-e9c46a?$(x)'", "background": "Transparent",
		"lower": "C·Z K", "upper": "k,z,c"}}`
	s, err := scene.Read(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	want := `3/8 --lower CZK --upper KZC --palette "#264653,#e9c46a" --background none`
	if got := strings.Join(s.Arguments(), " "); got != want {
		t.Errorf("got %s", got)
	}
	for _, word := range everything().Arguments() {
		if !regexp.MustCompile(`^([\w./,:+-]+|"[#\w,]+")$`).MatchString(word) {
			t.Errorf("%s means something else to some shell", word)
		}
	}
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

func TestLinksAsPeopleReceiveThem(t *testing.T) {
	want, _ := scene.Window().WithWords("5/13 t=4 palette=#264653,#e9c46a")
	const end = "#5/13&t=4&palette=%23264653,%23e9c46a"
	for _, link := range []string{
		" <https://example.org/k/" + end + ">\n",
		"https://example.org/k/" + end + ".",
		"example.org/k/" + end,
		"localhost:8080/" + end,
		"file:///site/index.html" + end,
		"https://example.org/#5/13&amp;t=4&amp;palette=%23264653,%23e9c46a",
		"https://example.org/#5%2F13%26t%3D4%26palette%3D%2523264653%2C%2523e9c46a",
	} {
		if got, err := scene.FromLink(link); got != want || err != nil || !scene.IsLink(link) {
			t.Errorf("%q gives %s: %v", link, got.Link(), err)
		}
	}
	for _, text := range []string{"3/8", "figures/take#3/8.png", "<svg/>", "krinkle 3/8 #1/2"} {
		if scene.IsLink(text) {
			t.Errorf("%q is taken for a link", text)
		}
	}
}

func TestEveryPresetIsALink(t *testing.T) {
	for _, p := range scene.Presets() {
		want, _ := scene.Default().WithPreset(p.Name)
		link := "https://example.org/krinkle/" + want.Link()
		got, err := scene.FromLink(link)
		if got != want || err != nil || !scene.IsLink(link) || strings.Count(link, "#") != 1 {
			t.Errorf("%s gives %+v: %v", link, got, err)
		}
	}
	for link, want := range map[string]string{
		"https://example.org/": "no scene", "#2/4": "not reduced", "#3/8&hue=1": "no option", "#3/8&t=3&t=4": "twice",
		"#3/8&t=%zz": "damaged", "#3/8&t=1": "2 to 100", "#3/8" + strings.Repeat("&", 9000): "too long",
	} {
		if got, err := scene.FromLink(link); got != scene.Window() || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: %v, want %s", link, err, want)
		}
	}
}

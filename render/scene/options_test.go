package scene_test

import (
	"math"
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

func TestAnOutlineInMillimetres(t *testing.T) {
	s, err := scene.Default().Apply(map[string]string{"outline": "0.3mm", "edge-mm": "1.2cm"})
	if err != nil || math.Abs(float64(s.Outline)-0.025) > 1e-15 {
		t.Errorf("it is %v: %v", s.Outline, err)
	}
	for edge, want := range map[string]string{"": "needs a true size", "0.1": "use 0 to 0.1 mm"} {
		_, err := scene.Default().Apply(map[string]string{"outline": "0.3mm", "edge-mm": edge})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("with edges of %q: %v", edge, err)
		}
	}
}

package scene_test

import (
	"math"
	"net/url"
	"strings"
	"testing"

	_ "krinkle/render/export" // which registers its flags
	"krinkle/render/scene"
)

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
		`"edge_mm": 12`:        "export with --edge-mm",
		`"sheet": [300, 200]`:  "export with --sheet",
	} {
		if _, err := fields(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
	if _, err := fields(`"edge_height": "auto", "outline": "auto"`); err != nil {
		t.Error(err)
	}
}

func TestALinkOpensHoweverItIsWrapped(t *testing.T) {
	const link = "https://example.org/krinkle/#5/13&t=4&background=rgb(1,2,3)"
	scanned := "https://scan.example/v2/?id=7&url=" + url.QueryEscape(link) + "&data=05%7C01"
	want, err := scene.FromLink(link)
	if err != nil || want.T != 4 || want.Background != "#010203" {
		t.Fatalf("%+v: %v", want, err)
	}
	for _, text := range []string{
		"(" + link + ")", "(" + link + ").", "“" + link + "”", "‘" + link + "’,", `"` + link + `"`, "«" + link + "»",
		"`" + link + "`", "**" + link + "**", "[a spiral](" + link + ")", "[" + link + "](" + link + ` "title").`,
		"[x](<" + link + ">)", scanned, "<" + scanned + ">", "https://other.example/?u=" + url.QueryEscape(scanned),
	} {
		if got, err := scene.FromLink(text); got != want || err != nil || !scene.IsLink(text) {
			t.Errorf("%s: %v", text, err)
		}
	}
	for _, text := range []string{"(3,8,24)", "“3/8”", "[3/8]", "a.png"} {
		if scene.IsLink(text) {
			t.Errorf("%s is taken for a link", text)
		}
	}
}

func TestALinkThatIsCutOffSaysSo(t *testing.T) {
	for _, end := range []string{"&edge", "&edge=", "&ed", "&t=4&palette", "&wedges", "&t="} {
		_, err := scene.FromLink("https://example.org/#3/8" + end)
		if err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Errorf("%s: %v", end, err)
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

package scene_test

import (
	"net/url"
	"strings"
	"testing"

	"krinkle/render/scene"
)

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

package export_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func TestExportsRepeatAndReopenExactly(t *testing.T) {
	for _, format := range export.Formats() {
		words := "5/13 offset=true center=0.1,-7 rotate=33.3 span=21.7 size=300x200 view=overview"
		if !isFilm(format) && !export.FormatNamed(format).Shows(scene.Overview) {
			words += " view=tiling"
		}
		r := request(t, words, "a."+strings.ToUpper(format))
		if isFilm(format) {
			r.Frames = 3
		}
		first := read(t, write(t, r).Paths[0])
		r.Force = true
		if !bytes.Equal(first, read(t, write(t, r).Paths[0])) {
			t.Errorf("%s: the same scene gave other bytes", format)
		}
		carries := export.FormatNamed(format).Reopens
		if s, err := scene.Read(bytes.NewReader(first)); carries != (err == nil && s == r.Scene) {
			t.Errorf("%s reopens as %+v, %v", format, s, err)
		}
	}
}

func TestJSONAndSVGHoldEveryTile(t *testing.T) {
	var got struct {
		Version int
		Tiles   []struct {
			Wedge, Part, Row, Column int
			ArmCCW                   int `json:"arm_ccw"`
			Points                   [][2]float64
		}
	}
	if err := json.Unmarshal(read(t, file(t, "3/8 rows=3", "a.json")), &got); err != nil {
		t.Fatal(err)
	}
	if got.Version != 1 || len(got.Tiles) != 24*6 || len(got.Tiles[0].Points) != 18 ||
		got.Tiles[0].Points[2] != [2]float64{1.707106781, 0.707106781} {
		t.Fatalf("version %d, %d tiles, the first %v", got.Version, len(got.Tiles), got.Tiles[0])
	}
	perArm := map[int]int{}
	for _, tile := range got.Tiles {
		perArm[tile.ArmCCW]++
	}
	groups := regexp.MustCompile(`(?s)<g id="arm-ccw-(\d+)" fill="#.*?</g>`).FindAllStringSubmatch(string(read(t,
		file(t, "3/8 rows=3", "a.svg"))), -1)
	for arm, group := range groups {
		if group[1] != strconv.Itoa(arm) ||
			len(regexp.MustCompile(`<polygon points="[-0-9., ]+"/>`).FindAllString(group[0], -1)) != perArm[arm] {
			t.Errorf("group %d does not hold the %d plain polygons of its arm", arm, perArm[arm])
		}
	}
	if len(groups) != 9 {
		t.Errorf("%d groups, want 9", len(groups))
	}
}

func TestPagesFitWhereTheyGo(t *testing.T) {
	info := tool(t, "pdfinfo", file(t, "3/8 size=32768x20000", "a.pdf"))
	if !regexp.MustCompile(`Page size: +14400 x 8789\.\d+ pts`).Match(info) {
		t.Errorf("%s", info)
	}
	const line, indent = 345, 15 // of an article, in points
	var width float64
	_, box, _ := strings.Cut(string(read(t, file(t, "3/8 view=tile", "a.tex"))), `\useasboundingbox`)
	if _, err := fmt.Sscanf(box, "(0,0)--(%g,0)", &width); err != nil || width > line-indent || width < 0.9*line {
		t.Errorf("the TikZ picture is %g pt wide: %v", width, err)
	}
}

func TestPDFTextCanBeSearched(t *testing.T) {
	if text := tool(t, "pdftotext", file(t, "3/8 view=closure", "a.pdf"), "-"); !bytes.Contains(text,
		[]byte("Neighbouring wedges")) {
		t.Errorf("the text is %s", text)
	}
}

func TestPNGDeclaresItselfAndKeepsToLatin1(t *testing.T) {
	r := request(t, "3/8 view=tile size=64x40", "a.png")
	r.Scene.Lower, r.Scene.Upper = "C·Z·K", "K\u2003Z C"
	data := read(t, write(t, r).Paths[0])
	report := string(tool(t, "pngcheck", "-v", r.Path))
	if !strings.Contains(report, "sRGB") || !strings.Contains(report, "(96 dpi)") {
		t.Error(report)
	}
	if s, err := scene.Read(bytes.NewReader(data)); err != nil || s != r.Scene || bytes.Contains(data, []byte("C·Z")) {
		t.Errorf("it reopens as %+v, %v", s, err)
	}
}

func TestALineBreakInAWordStaysOutOfFiles(t *testing.T) {
	for name, want := range map[string]string{"a.tex": "%% Krinkle: 3/8, t = 3, template ZC CZ\n%%",
		"a.dxf": "template ZC CZ\n0\nSECTION"} {
		r := request(t, "3/8 view=tile", name)
		r.Scene.Lower, r.Scene.Upper = "Z\nC", "C\r\nZ"
		if data := read(t, write(t, r).Paths[0]); !bytes.Contains(data, []byte(want)) {
			t.Errorf("%s begins %.80q", name, data)
		}
	}
}

func TestAMorphListsOnlyWhatHasSize(t *testing.T) {
	var listed struct {
		Tiles []struct {
			Wedge, Class int
			Points       [][2]float64
		}
	}
	if err := json.Unmarshal(read(t, file(t, "3/8 morph=-1 rows=2 color=parent", "a.json")), &listed); err != nil {
		t.Fatal(err)
	}
	for _, tile := range listed.Tiles {
		// The tile of 1/3 is an octagon, and wedge d is a left one if 3d mod 8 < 3.
		if len(tile.Points) != 8 || tile.Class != 0 || 3*tile.Wedge%8 >= 3 {
			t.Errorf("%+v is no tile of 1/3", tile)
		}
	}
	if len(listed.Tiles) != 9*3 {
		t.Errorf("%d tiles", len(listed.Tiles))
	}
	if job := write(t, request(t, "1/4 t=2 morph=-1 size=90x90", "a.png")); len(job.Warnings) != 1 {
		t.Errorf("a flat end gave the warnings %q", job.Warnings)
	}
}

package export_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"krinkle/render/export"
)

// admesh checks an STL file, and returns a function that reads a line of the findings.
func admesh(t *testing.T, path string) func(line string) float64 {
	findings := tool(t, "admesh", path)
	return func(line string) float64 {
		match := regexp.MustCompile(line + `\s*:\s*([\d.]+)`).FindSubmatch(findings)
		if match == nil {
			t.Fatalf("admesh does not say %q", line)
		}
		x, _ := strconv.ParseFloat(string(match[1]), 64)
		return x
	}
}

func TestSolidsAreClosedAndHoldTheirVolume(t *testing.T) {
	const trayVolume = 150*100*(1.6+2.5) - 144*94*2.5
	for _, words := range []string{
		"1/3 edge=jigsaw", "3/8 variant=m rotate=10", "0/1 t=4", "3/8 n=25 sectors=5 edge=wave",
	} {
		set := func(r *export.Request) { r.EdgeMM, r.Trim, r.Tray, r.Gap = 11, true, true, 0.3 }
		solid := func(r *export.Request) { set(r); r.Thickness = 2.5 }
		flat := shapesIn(t, onSheet(t, words, "a.svg", set).Paths[0], "polygon")
		want, stl := 2.5*totalArea(flat)+trayVolume, admesh(t, onSheet(t, words, "a.stl", solid).Paths[0])
		for _, fault := range []string{"disconnected facets", "Degenerate facets", "Facets reversed", "Normals fixed"} {
			if n := stl(fault); n != 0 {
				t.Errorf("%s: %s: %g", words, fault, n)
			}
		}
		parts, volume := stl("Number of parts"), stl("Volume")
		if parts != float64(len(flat)+1) || math.Abs(volume/want-1) > 1e-3 {
			t.Errorf("%s: %g parts for %d pieces, with the volume %g for %g", words, parts, len(flat), volume, want)
		}
		check3MF(t, onSheet(t, words, "a.3mf", solid).Paths[0], flat, want)
	}
	job := write(t, request(t, "3/8 variant=p flex=0.3 view=tile", "a.stl"))
	if admesh(t, job.Paths[0])("Number of parts") != 4 {
		t.Errorf("one of each kind gives %s", job.Summary)
	}
}

type model3MF struct {
	Unit   string `xml:"unit,attr"`
	Colors []struct {
		Hex string `xml:"displaycolor,attr"`
	} `xml:"resources>basematerials>base"`
	Groups []struct {
		ID     int `xml:"id,attr"`
		Colors []struct {
			Hex string `xml:"color,attr"`
		} `xml:"color"`
	} `xml:"resources>colorgroup"`
	Objects []struct {
		Name   string `xml:"name,attr"`
		Group  int    `xml:"pid,attr"`
		Index  int    `xml:"pindex,attr"`
		Points []struct {
			X float64 `xml:"x,attr"`
			Y float64 `xml:"y,attr"`
			Z float64 `xml:"z,attr"`
		} `xml:"mesh>vertices>vertex"`
		Triangles []struct {
			A int `xml:"v1,attr"`
			B int `xml:"v2,attr"`
			C int `xml:"v3,attr"`
		} `xml:"mesh>triangles>triangle"`
	} `xml:"resources>object"`
	Items []struct{} `xml:"build>item"`
}

func check3MF(t *testing.T, path string, flat []svgPiece, want float64) {
	t.Helper()
	data := read(t, path)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var m model3MF
	if part, err := archive.Open("3D/3dmodel.model"); err != nil || xml.NewDecoder(part).Decode(&m) != nil {
		t.Fatalf("%s has no model: %v", path, err)
	}
	volume, names, colors := 0.0, map[string]bool{}, map[string]int{}
	// OrcaSlicer keeps one colour for each group.
	colorOf := map[int]string{}
	for i, group := range m.Groups {
		if len(group.Colors) != 1 || group.Colors[0].Hex != m.Colors[i].Hex {
			t.Fatalf("the group for the material %s is %v", m.Colors[i].Hex, group)
		}
		colorOf[group.ID] = group.Colors[0].Hex
	}
	for _, o := range m.Objects {
		names[o.Name] = true
		hex := colorOf[o.Group]
		if hex == "" || o.Index != 0 || !strings.HasSuffix(o.Name, hex) {
			t.Errorf("%q has colour %d of a group with %q", o.Name, o.Index, hex)
		}
		colors[strings.ToLower(hex)]++
		edges := map[[2]int]int{}
		for _, f := range o.Triangles {
			a, b, c := o.Points[f.A], o.Points[f.B], o.Points[f.C]
			volume += (a.X*(b.Y*c.Z-b.Z*c.Y) - a.Y*(b.X*c.Z-b.Z*c.X) + a.Z*(b.X*c.Y-b.Y*c.X)) / 6
			edges[[2]int{f.A, f.B}]++
			edges[[2]int{f.B, f.C}]++
			edges[[2]int{f.C, f.A}]++
		}
		for e, count := range edges {
			if count != 1 || edges[[2]int{e[1], e[0]}] != 1 {
				t.Fatalf("%s is open at %v", o.Name, e)
			}
		}
	}
	for _, p := range flat {
		if colors[p.fill]--; colors[p.fill] < 0 {
			t.Errorf("too few objects are %s", p.fill)
		}
	}
	if m.Unit != "millimeter" || len(names) != len(flat)+1 || len(m.Items) != len(names) ||
		math.Abs(volume/want-1) > 1e-4 {
		t.Errorf("%d names and %d items in %s, with the volume %g for %g", len(names), len(m.Items), m.Unit, volume, want)
	}
}

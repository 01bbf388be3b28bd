package main

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestNothingIsIgnoredInSilence(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export 3/8 --from 2/5 --paint 99:red --edge-height 0.1 -o quiet.krinkle")
	for line, want := range map[string]string{
		"export --size A4 --edge-mm 3 --rows 1 -o a.svg":                                   "--sheet A4",
		"export --labels tile --edge-mm 3 --rows 1 -o a.svg":                               "--labels changes nothing",
		"export --paint 0:red,99:red -o a.png":                                             "--paint names 99",
		"export --palette red,tan,navy,gold --deal order -o a.png":                         "two arms of one colour touch",
		"export --from 2/5 -o a.png":                                                       "use --view journey",
		"export -t 4 -n 25 -o a.png":                                                       "-t changes nothing",
		"export -t 4 -t 5 -o a.png":                                                        "given twice",
		"export --morph 0.5 --periodic -o a.krinkle":                                       "cannot be drawn",
		"export --color plain --palette white,red -o a.png":                                "1 of your 2 colours",
		"export --color plain --palette white -o a.png":                                    "",
		"export -t 3 --view tiling --size A6 --dpi 300 -o a.pdf":                           "",
		"export quiet.krinkle -o a.png":                                                    "",
		"export --preset puzzle -o a.svg":                                                  "",
		"export --view splice --size 2800x1000mm -o a.tex":                                 "",
		"export 381/1000 --rows 1 --morph 0 --size 40x40 -o a.png":                         "",
		"export --size 9x9 -o b.png -o a.png":                                              `"b.png" is dropped`,
		"info 1,618":                                                                       "write 1.618",
		"info 3,8":                                                                         "",
		"export --view splice --size 40x40 --frames 2 --fps 30000/1001 -o a.gif":           "hold 29.97 frames",
		"export --size 1.200x900mm --dpi 30 -o a.png":                                      "write 1200",
		"export --size 1.250x2in -o a.png":                                                 "",
		"export --size 210x297 -o a.pdf":                                                   "write 210x297mm",
		"export --size 210x297 -o a.png":                                                   "",
		"export --size A6 --view splice --bleed 3 -o a.pdf":                                "only background",
		"export --size A6 --rows 2 --bleed 3 -o a.pdf":                                     "only background",
		"export --size A6 --bleed 3 -o a.pdf":                                              "",
		"export --view splice --size 40x40 --frames 2 --fps 25fps -o a.gif":                "",
		"export --rows 1 --edge-mm 9 --numbers=no -o a.svg":                                "",
		"export --rows 1 --edge-mm 9 --palette night --cut --numbers --apart -o night.svg": "",
		"export --rows 1 --edge-mm 9 --palette night --cut -o a.svg":                       "--palette changes nothing",
		"info 3/8 --palette wood":                                                          "--palette changes nothing",
		"search 3/8 --length 1 --variant p":                                                "--variant changes nothing",
	} {
		if strings.HasPrefix(line, "export") {
			line += " --force"
		}
		if status, _, warned := krinkle(t, line); status != 0 || !strings.Contains(warned, want) || want == "" &&
			warned != "" {
			t.Errorf("%s: status %d, and %q; want %q", line, status, warned, want)
		}
	}
	succeed(t, "export a.krinkle --view splice --paint 0:red --paint 1:blue -o b.krinkle")
	if got := open(t, "b.krinkle").Paint; got != "0:#ff0000,1:#0000ff" {
		t.Errorf("two uses of --paint give %q", got)
	}
}

func TestAnOutlineInMillimetresWhereverTheSizeIsKnown(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, edgeMM := range map[string]float64{
		"--size A4 --span 21": 10, "--size 400x200 --dpi 254 --span 20": 2, "--rows 1 --edge-mm 8": 8,
		"--sheet 90x60 --trim --pieces 12": 0,
	} {
		report := succeed(t, "export 1/3 --outline 0.2mm --force -o a.svg "+flags)
		if _, chosen, ok := strings.Cut(report, "edges of "); ok && edgeMM == 0 {
			edgeMM, _ = strconv.ParseFloat(strings.Fields(chosen)[0], 64)
		}
		if got := float64(open(t, "a.svg").Outline) * edgeMM; math.Abs(got-0.2) > 1e-3 {
			t.Errorf("%s: the outline is %g mm wide", flags, got)
		}
	}
}

func TestFlagsThatNeedAnother(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, _, complaints := krinkle(t, "export 3/8 --edge-height 0.2 --size 9x9 -o a.png"); !strings.Contains(complaints,
		"--edge-height changes nothing") {
		t.Errorf("with straight edges it says %q", complaints)
	}
	out := succeed(t, "export 3/8 --rows 1 --edge-mm 12 --outline 0.2mm --cut --format svg -o -")
	if !strings.Contains(out, `stroke-width="0.2"`) {
		t.Errorf("the cuts are not 0.2 mm wide: %.900s", out)
	}
}

func TestAPDFInPixelsIsReportedAtItsTrueSize(t *testing.T) {
	t.Chdir(t.TempDir())
	if report := succeed(t, "export --size 210x297 -o a.pdf"); !strings.Contains(report, "55.56 × 78.58 mm") {
		t.Errorf("it says %q", report)
	}
}

func TestTheMapAndSheetsOfAnEarlierRunAreNamed(t *testing.T) {
	t.Chdir(t.TempDir())
	const pieces = "export 1/3 --rows 2 --edge-mm 9 --cut --apart --force -o a.svg "
	for _, step := range []struct{ flags, want string }{
		{"--numbers --sheet 300x200", ""},
		{"--numbers --sheet 300x200", ""},
		{"--sheet 300x200", "a-map.svg is the map of an earlier run"},
		{"--numbers", "not part of this one: a-0001.svg"},
	} {
		status, _, warned := krinkle(t, pieces+step.flags)
		if status != 0 || !strings.Contains(warned, step.want) || step.want == "" && warned != "" {
			t.Errorf("%s: status %d, and %q; want %q", step.flags, status, warned, step.want)
		}
	}
}

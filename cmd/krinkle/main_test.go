package main

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"krinkle/engine/verify"
	"krinkle/render/scene"
)

// TestMain lets a test run this binary as the program itself.
func TestMain(m *testing.M) {
	if os.Getenv("KRINKLE_TEST_AS_PROGRAM") != "" {
		main()
	}
	os.Exit(m.Run())
}

// shellWord matches one word of a command line, which may hold spaces within double quotes.
var shellWord = regexp.MustCompile(`(?:"[^"]*"|\S)+`)

func krinkle(t *testing.T, line string) (status int, stdout, stderr string) {
	t.Helper()
	return krinkleUntil(t.Context(), t, line)
}

// krinkleUntil runs a command line in this process, with no display, and interrupts it when ctx ends.
func krinkleUntil(ctx context.Context, t *testing.T, line string) (status int, stdout, stderr string) {
	t.Helper()
	t.Setenv("DISPLAY", "")
	words := []string{}
	for _, word := range shellWord.FindAllString(line, -1) {
		words = append(words, strings.ReplaceAll(word, `"`, ""))
	}
	var out, complaints bytes.Buffer
	return run(ctx, words, &out, &complaints), out.String(), complaints.String()
}

func succeed(t *testing.T, line string) string {
	t.Helper()
	status, out, complaints := krinkle(t, line)
	if status != 0 {
		t.Fatalf("krinkle %s: status %d: %s", line, status, complaints)
	}
	return out
}

func TestAFileComesBeforeALinkOfItsName(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export #2/7&t=4 -o #1.krinkle")
	if got := succeed(t, "export #1.krinkle --format krinkle -o -"); !strings.Contains(got, `"k": 7`) {
		t.Errorf("the file holds %s", got)
	}
}

func TestBadInputGetsOneLineAndStatus2(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"2/4":                                    "2/4 is not reduced: use 1/2",
		"info 5/3":                               "greater than 1",
		"info -1/3":                              "negative",
		"info 3/8 -t 1":                          "2 to 100",
		"info 3/8 -t many":                       "whole number",
		"info":                                   "no fraction",
		"banana":                                 "not a fraction",
		"exprot 3/8":                             `did you mean "export"`,
		"gone.krinkle":                           "does not exist",
		"1/2 1/3":                                "more than one",
		"splice 1/3 2/3":                         "determinant 2×3 − 1×3 is 3",
		"splice 1/3":                             "two fractions",
		"splice 1/3 2/5 -t 0":                    "2 to 100",
		"splice 1/9999 1/10000":                  "limit",
		"export 3/8":                             "-o",
		"export -o a.png --hue row":              "--help",
		"export -o a.png --colour red":           "arms-ccw",
		"export -o a.png --pin 0,0":              "0.5,0.5",
		"export -o a.png --preset nope":          "krinkle presets",
		"export -o a.svg --edge-mm 0":            "greater than 0",
		"export --size A4 landscape -o a.png":    `write --size "A4 landscape"`,
		"export 3/8 --palette red blue -o a.png": "needs quotes",
		"export --sheet A4 --pieces 1.000 -o a.svg":                       "ambiguous",
		"export 1/5000 --edge wave --sheet A4 --trim --pieces 1 -o a.svg": "million: choose a fraction",
		"export --outline 1mm -o a.png":                                   "--size A4",
		"export golden -o a.png":                                          "such as 55/89",
		"export -o -":                                                     "--format svg",
		"export -o a.png --format svg":                                    "no .svg file",
		"export -o - --format jpg":                                        "unknown",
		"export -o a.dxf --dxf 14":                                        "12 or 2000",
		"export -o a.svg --dxf 2000":                                      "write a .dxf",
		"export 3/8 a.png":                                                "needs -o",
		"export --view splice --frames 3 -o - --format png":               "many files",
		"verify --bound 3":                                                "40 to 200",
		"verify now":                                                      "no arguments",
		"info 0/1 --variant m":                                            "no variant",
		"info 3/8 -n 30 --sectors 3":                                      "use 6 or 10",
		"info 3/8 -n 23 --sectors 2":                                      "another n",
		"info 3/8 --morph 2":                                              "-1 to 1",
		"info 3/8 --middle ZCK":                                           "Z, K and H",
		"export 3/8 --middle ZZKK -o a.png":                               "cross themselves",
		"export 2/1001 --morph 1 -o a.png":                                "k ≤ 1,000",
		"export 3/8 -n 25 --morph 1 -o a.png":                             "plain or offset",
		"search 3/8 --length 13":                                          "0 to 12",
		"info 9,10,20 --edge jigsaw --edge-height 0.3":                    "-0.5 to 0.073",
		"info 3/8 --edge zigzag":                                          "straight, arc, wave, jigsaw",
		"info 3/8 --outline-color none":                                   "outline-color",
		"export 3/8 --disc 2 -o a.png":                                    "larger disc",
		"export 3/8 --sheet 300x200 -o a.svg":                             "--edge-mm",
		"export 3/8 --sheet 300 --edge-mm 5 -o a.svg":                     "300x200",
		"export 3/8 --sheet 20x20 --edge-mm 9 -o a.svg":                   "no whole piece",
		"export 3/8 --sheet 9000x9000 --edge-mm 0.1 -o a.svg":             "limit",
		"export 3/8 --tray --edge-mm 5 -o a.svg":                          "--sheet",
		"export 3/8 -offset -o a.png":                                     "write --offset",
		"export 3/8 -theme=dark -o a.png":                                 "write --theme",
		"info 3/8 -json":                                                  "write --json",
		"info 0,382":                                                      "such as",
		"info 2,618":                                                      "write 2.618",
		"export --view splice --fps nan -o a.mp4":                         "fps",
		"export --view splice --fps 30/0 -o a.mp4":                        "fps",
		"export --numbers=perhaps -o a.svg":                               "neither true nor false",
		"export --size 8.5x11 -o a.pdf":                                   `write "8.5x11in"`,
		"export --size A4 --bleed 1/8 -o a.pdf":                           `write "1/8in"`,
		"search 0/1":                                                      "seed",
		"export . -o a.png":                                               "directory",
	} {
		if status, out, complaint := krinkle(t, line); status != 2 || out != "" || strings.Count(complaint, "\n") != 1 ||
			!strings.Contains(complaint, want) {
			t.Errorf("krinkle %s: status %d, %q, want %q", line, status, complaint, want)
		}
	}
}

func TestNoDisplayNamesExport(t *testing.T) {
	if status, _, complaint := krinkle(t, ""); status != 1 || strings.Count(complaint, "\n") != 1 ||
		!strings.Contains(complaint, "krinkle export") {
		t.Errorf("status %d: %s", status, complaint)
	}
}

func open(t *testing.T, name string) scene.Scene {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	s, err := scene.Read(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestFlagsOverrideAFileAndReproduceAScene(t *testing.T) {
	want := open(t, "../../render/scene/testdata/v1/all.krinkle")
	t.Chdir(t.TempDir())
	want.N, want.Rotate = 0, math.Pi // an n and a convention never come from flags together
	succeed(t, "export "+strings.Join(want.Arguments(), " ")+" -o a.svg")
	if got := open(t, "a.svg"); got != want {
		t.Errorf("the arguments gave %+v, want %+v", got, want)
	}
	succeed(t, "export a.svg -t 7 --periodic=false --size 30X20 -o B.PNG")
	want.T, want.Convention, want.Periodic, want.Size = 7, [2]int{}, false, [2]int{30, 20}
	if got := open(t, "B.PNG"); got != want {
		t.Errorf("the flags gave %+v, want %+v", got, want)
	}
}

func TestAFailedClaimFailsVerify(t *testing.T) {
	cmd := new(cobra.Command)
	cmd.SetOut(io.Discard)
	err := report(cmd, slices.Values([]verify.Claim{{Name: "good", OK: true}, {Name: "bad", Failure: "3/8"}}), true)
	if _, ok := errors.AsType[failure](err); !ok || err.Error() != "bad fails at 3/8" {
		t.Errorf("got %v", err)
	}
}

func TestAFileWithAFractionAndTheHomeFolder(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Chdir(t.TempDir())
	succeed(t, "export 3/8 -t 5 --rotate 30° --output=~/s.krinkle")
	for _, arguments := range []string{"~/s.krinkle 2/5", "2/5 ~/s.krinkle", "~/s.krinkle 2 / 5"} {
		succeed(t, "export --force -o a.krinkle "+arguments)
		if s := open(t, "a.krinkle"); s.Title() != "2/5, t = 5" || s.Rotate != 30 {
			t.Errorf("%s gave %+v", arguments, s)
		}
	}
}

func TestStandardOutputHoldsTheFileAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "export 3/8 -n 23 --rows 2 --edge-mm 12mm --cut "
	succeed(t, line+"-o a.svg")
	want, _ := os.ReadFile("a.svg")
	status, out, remarks := krinkle(t, line+"-o - --format svg")
	if status != 0 || out != string(want) || !strings.Contains(remarks, "warning: 6 of the pieces overlap") {
		t.Errorf("status %d, %d bytes, %s", status, len(out), remarks)
	}
}

func TestTheReportNamesTheFilesThatWereWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, want := range map[string]string{
		"--size 9x9 -o a.png":                                        "Wrote a.png:",
		"--view splice --size 40x40 --frames 3 -o b.png":             "Wrote b-0001.png to b-0003.png:",
		"--rows 1 --edge-mm 5 --sheet A4 --apart --numbers -o c.svg": ".svg and c-map.svg:",
	} {
		if got := succeed(t, "export 1/3 "+flags); !strings.Contains(got, want) {
			t.Errorf("%s: %q, want %q", flags, got, want)
		}
	}
}

func TestSavedSettingsMakeTheSameFileAgain(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export 1/3 --edge jigsaw --sheet 120x80 --trim --pieces 12 --cut -o puzzle.svg")
	succeed(t, "export puzzle.svg --saved-settings -o puzzle.krinkle")
	want, _ := os.ReadFile("puzzle.svg")
	for _, file := range []string{"puzzle.svg", "puzzle.krinkle"} {
		if got := succeed(t, "export "+file+" --saved-settings -o -"); got != string(want) {
			t.Errorf("%s gives another file: %.600s", file, got)
		}
	}
	report := succeed(t, "export puzzle.svg --saved-settings --edge-mm 9 -o a.dxf")
	if !strings.Contains(report, "of 9 mm") {
		t.Errorf("a flag does not override the count of pieces: %s", report)
	}
	if report := succeed(t, "export puzzle.svg -o plain.svg"); strings.Contains(report, "piece") {
		t.Errorf("the settings are used unasked: %s", report)
	}
	for settings, want := range map[string]string{
		`"output": "b.png"`: "not a setting", `"force": true`: "not a setting", `"gap": "wide"`: "not a number",
		`"bleed": 900, "size": "A4"`: "out of range",
	} {
		text := `{"version": 1, "scene": {}, "export": {` + settings + `}}`
		if err := os.WriteFile("bad.krinkle", []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		status, _, said := krinkle(t, "export bad.krinkle --saved-settings -o a.pdf")
		if status != 2 || !strings.Contains(said, want) {
			t.Errorf("%s: status %d, %s", settings, status, said)
		}
	}
}

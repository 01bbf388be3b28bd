package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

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

func krinkle(t *testing.T, line string) (status int, stdout, stderr string) {
	t.Helper()
	t.Setenv("DISPLAY", "")
	words := append([]string{}, strings.Fields(line)...)
	for i, word := range words {
		words[i] = strings.Trim(word, `"`)
	}
	var out, complaints bytes.Buffer
	return run(t.Context(), words, &out, &complaints), out.String(), complaints.String()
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

func TestJSONKeepsItsShape(t *testing.T) {
	for line, want := range map[string]string{
		"info 3 / 8 --json": `{"m":3,"k":8,"t":3,"n":24,"offset":false,"parents":[{"m":1,"k":3},{"m":2,"k":5}],` +
			`"cut":3,"arms":{"ccw":9,"cw":15},"carry_word":"00100101","tiles_plane":true,` +
			`"parts":[{"lower_word":[0,3,6,1,4,7,2,5,8],"upper_word":[8,3,6,1,4,7,2,5,0],` +
			`"outline":[[0,0],[1,0],[1.70710678119,0.70710678119],`,
		"info (3,7,22) --json": `"t":2,"n":22,"offset":true,"parents":[{"m":2,"k":5},{"m":1,"k":2}],` +
			`"cut":5,"arms":{"ccw":16,"cw":6}`,
		"info 0/1 -t 2 --json": `"parents":[],"cut":null,"arms":null,` +
			`"carry_word":"0","tiles_plane":false`,
		"info 3/8 -n 25 --json":                   `"arms":null,"carry_word":"00100101","tiles_plane":false`,
		"info 3/8 --lower CZK --upper KZC --json": `"area":0.86602540378,"closed":true,"simple":false}`,
		"info 3/8 --lower ZCK --upper KCZ --json": `"tiles_plane":true`,
		"info 3/8 --lower ZC --upper KC --json":   `"tiles_plane":null`,
		"info 3/8 --lower ZC --upper CZ --json":   `"tiles_plane":true`,
		"info 3/8 --lower WZC --upper CZW --json": `"middle":"H"`,
		"info 3/8 --lower ZZC --upper CZZ --json": `"periodic":true`,
		"info 3/8 -n 22 --json":                   `"closing_sectors":[2]`,
		"info 3/8 -n 22 --sectors 2 --json":       `"arms":{"ccw":8,"cw":14},"carry_word":"00100101","tiles_plane":true`,
		"info 2/5 --variant h --json":             `"lower_word":[0,2,4,1,3,2.5]`,
		"info 3/8 --morph -1 --json":              `"parent":{"m":1,"k":3},"left_wedges":[0,3,6,8,11,14,16,19,22]`,
		"search 3/8 --length 1 --json":            `"tried":2,"words":[{"middle":"","variant":"m","parts":[["ZC","CZ"],`,
		"splice 2/5 1/3 --json": `"mediant":{"m":3,"k":8},"n":24,"cut":3,"edges":[` +
			`{"source":"left","parent_edge":0,"parent_direction":0,"direction":0,"twist":{"num":0,"den":1}},` +
			`{"source":"left","parent_edge":1,"parent_direction":1,"direction":3,"twist":{"num":1,"den":72}}`,
		"splice 2/5 1/2 -t 2 --offset --json": `{"source":"terminal","parent_edge":5,"parent_direction":5,` +
			`"direction":7,"twist":{"num":1,"den":176}}]}`,
		"info --preset imura-5-16-54 -t 3 --json": `"t":3,"n":86,"offset":true`,
	} {
		if out := succeed(t, line); !strings.Contains(out, want) || !json.Valid([]byte(out)) {
			t.Errorf("krinkle %s:\n%s\nwant %s", line, out, want)
		}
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

// A limit on the size of files stands in for a full disk.
func TestFullDiskAndCtrlCKeepTheOldFile(t *testing.T) {
	for script, want := range map[string]string{
		`ulimit -f 8; exec "$0" export --force -o a.png`: "cannot write",
		`(until ls .krinkle-* >/dev/null 2>&1; do sleep 0.02; done; ` +
			`kill -INT $$) & exec "$0" export --force --size 32768x32768 -o a.png`: "interrupted",
	} {
		cmd := exec.Command("sh", "-c", "echo old >a.png; "+script, os.Args[0])
		cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), "KRINKLE_TEST_AS_PROGRAM=1")
		out, _ := cmd.CombinedOutput()
		entries, _ := os.ReadDir(cmd.Dir)
		old, _ := os.ReadFile(filepath.Join(cmd.Dir, "a.png"))
		if cmd.ProcessState.ExitCode() != 1 || !strings.Contains(string(out), want) || len(entries) != 1 ||
			string(old) != "old\n" {
			t.Errorf("%s: status %d, %s, and the folder holds %v", script, cmd.ProcessState.ExitCode(), out, entries)
		}
	}
}

func docs(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob("../../docs/*.md")
	pages := map[string]string{}
	for _, name := range append(names, "../../README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		pages[filepath.Base(name)] = string(text)
	}
	return pages
}

// A command that opens the window has passed if all it lacks is the display.
func TestCommandsInDocsAndHelpRun(t *testing.T) {
	pages, root, count := docs(t), newRoot(), 0
	for _, cmd := range append(root.Commands(), root) {
		pages[cmd.Name()+" --help"] = strings.ReplaceAll(cmd.Example, "  krinkle", "krinkle")
	}
	for name, text := range pages {
		t.Chdir(t.TempDir())
		for _, match := range regexp.MustCompile(`(?m)^krinkle\b([^[\n]*?)(?: +[#>].*)?$`).FindAllStringSubmatch(text, -1) {
			count++
			if status, _, complaint := krinkle(t, match[1]); status != 0 && !strings.Contains(complaint, "no display") {
				t.Errorf("%s: %s: %s", name, match[0], complaint)
			}
		}
	}
	if count < 30 {
		t.Errorf("only %d commands were found", count)
	}
}

func TestDocsNameEveryFlagViewAndField(t *testing.T) {
	pages, root := docs(t), newRoot()
	for _, cmd := range append(root.Commands(), root) {
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			if !strings.Contains(pages["command-line.md"], "--"+f.Name) &&
				(f.Shorthand == "" || !strings.Contains(pages["command-line.md"], "`-"+f.Shorthand)) {
				t.Errorf("--%s is not documented", f.Name)
			}
		})
	}
	for _, view := range scene.Views() {
		if !strings.Contains(pages["guide.md"], "`"+string(view)+"`") {
			t.Errorf("the view %s is not documented", view)
		}
	}
	for field := range reflect.TypeFor[scene.Scene]().Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("json"), ","); !strings.Contains(pages["formats.md"], "`"+key+"`") {
			t.Errorf("the field %s is not documented", key)
		}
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

func TestAnIgnoredHangupStaysIgnored(t *testing.T) {
	const hangUp = `(until ls .krinkle-* >/dev/null 2>&1 || [ -e a.png ]; do sleep 0.01; done; kill -HUP $$) & `
	for trap, want := range map[string]string{`trap "" HUP; `: "Wrote a.png", "": "interrupted"} {
		cmd := exec.Command("env", "--default-signal=HUP", "sh", "-c",
			trap+hangUp+`exec "$0" export --size 12000x12000 -o a.png`, os.Args[0])
		cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), "KRINKLE_TEST_AS_PROGRAM=1")
		if out, _ := cmd.CombinedOutput(); !strings.Contains(string(out), want) {
			t.Errorf("after %q: %s", trap, out)
		}
	}
}

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
		t.Fatal(err)
	}
}

func TestAnotherProgramUsesTheEngineAsTheDocsSay(t *testing.T) {
	blocks := regexp.MustCompile("(?s)## Using the engine.*?```go\n(.*?)```.*?```sh\n(.*?)```").
		FindStringSubmatch(docs(t)["architecture.md"])
	checkout, err := filepath.Abs("../..")
	if blocks == nil || err != nil {
		t.Fatalf("the docs have no such example: %v", err)
	}
	folder := t.TempDir()
	put(t, filepath.Join(folder, "main.go"), blocks[1])
	cmd := exec.Command("sh", "-e", "-c", strings.ReplaceAll(blocks[2], "../krinkle", `"$CHECKOUT"`))
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "CHECKOUT="+checkout)
	if out, err := cmd.CombinedOutput(); err != nil || !strings.HasSuffix(string(out), "1/3 2/5\n") {
		t.Errorf("%v: %s", err, out)
	}
}

func TestTheMacBundleHasNumbersForVersionsAndIsSealed(t *testing.T) {
	for version, short := range map[string]string{"v1.2.3-4-gabc1234": `1\.2\.3`, "eb4dd78": `0\.0\.\d+`} {
		folder, tools := t.TempDir(), t.TempDir()
		put(t, filepath.Join(folder, "krinkle"), "a program")
		put(t, filepath.Join(tools, "codesign"), "#!/bin/sh\ntest -f \"$4/Contents/Info.plist\" && echo \"sealed $2 $3\"\n")
		cmd := exec.Command(".ci/bundle", folder, version)
		cmd.Dir, cmd.Env = "../..", append(os.Environ(), "PATH="+tools+string(filepath.ListSeparator)+os.Getenv("PATH"))
		out, err := cmd.CombinedOutput()
		list, _ := os.ReadFile(filepath.Join(folder, "Krinkle.app/Contents/Info.plist"))
		versions := regexp.MustCompile(`Version</key><string>\d+</string>\s*<key>CFBundleShortVersionString</key><string>` +
			short + `</string>`)
		if err != nil || string(out) != "sealed --sign -\n" || !versions.Match(list) {
			t.Errorf("%s: %v: %s%s", version, err, out, list)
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

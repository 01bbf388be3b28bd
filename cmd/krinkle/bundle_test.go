package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
		t.Fatal(err)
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
		if text, _ := os.ReadFile(filepath.Join(folder, "Krinkle.app/Contents/Resources/licenses.txt")); string(text) !=
			licenses {
			t.Error("the bundle lacks the licences")
		}
	}
}

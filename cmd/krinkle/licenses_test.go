package main

import (
	"flag"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var rewrite = flag.Bool("rewrite-licenses", false, "write licenses.txt again, from the modules that are linked")

// goCommand runs Go's own tool for a system, such as linux/amd64.
func goCommand(t *testing.T, system string, args ...string) string {
	t.Helper()
	goos, goarch, _ := strings.Cut(system, "/")
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(out))
}

var noticeName = regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice)(\.(md|txt))?$`)

// addNotices adds the notices that cover a package: those in its folder, and in each folder up to its module's.
// It reports whether there were any.
func addNotices(files map[string]string, importPath, folder, moduleFolder string) (found bool) {
	for ; strings.HasPrefix(folder, moduleFolder); folder, importPath = filepath.Dir(folder), path.Dir(importPath) {
		entries, _ := os.ReadDir(folder) // A folder that cannot be read has no notices, which the caller reports.
		for _, entry := range entries {
			if noticeName.MatchString(entry.Name()) {
				files[importPath+": "+entry.Name()], found = filepath.Join(folder, entry.Name()), true
			}
		}
		if path.Base(importPath) == "gofont" {
			files["The Go fonts"] = filepath.Join(folder, "ttfs", "README")
		}
	}
	return found
}

// noticeFiles returns the file of every notice in any build of Krinkle, by its heading.
func noticeFiles(t *testing.T) map[string]string {
	const format = "{{if and .Module (not .Module.Main)}}{{.ImportPath}}\t{{.Dir}}\t{{.Module.Dir}}{{end}}"
	files := map[string]string{
		"Go, its standard library, and wasm_exec.js": filepath.Join(goCommand(t, "/", "env", "GOROOT"), "LICENSE"),
	}
	for system := range strings.FieldsSeq(
		"linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64 js/wasm") {
		program := "."
		if system == "js/wasm" {
			program = "../krinkle-web"
		}
		for line := range strings.SplitSeq(goCommand(t, system, "list", "-deps", "-f", format, program), "\n") {
			if field := strings.Split(line, "\t"); !addNotices(files, field[0], field[1], field[2]) {
				t.Errorf("%s has no licence", field[0])
			}
		}
	}
	return files
}

// collectLicenses returns the text of licenses.txt. A notice that several modules share stands once.
func collectLicenses(t *testing.T) string {
	files := noticeFiles(t)
	var texts []string
	headings := map[string]string{}
	for _, heading := range slices.Sorted(maps.Keys(files)) {
		data, err := os.ReadFile(files[heading])
		if err != nil {
			t.Fatal(err)
		}
		text := strings.Trim(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n")
		if headings[text] == "" {
			texts = append(texts, text)
		}
		headings[text] += heading + "\n"
	}
	all := "Krinkle contains the work of others, under the licences below. Not every build contains all of it.\n"
	rule := strings.Repeat("=", 80) + "\n"
	for _, text := range texts {
		all += "\n" + rule + headings[text] + rule + "\n" + text + "\n"
	}
	return all
}

func TestLicensesCoverAllThatIsLinked(t *testing.T) {
	want := collectLicenses(t)
	if *rewrite {
		if err := os.WriteFile("licenses.txt", []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if succeed(t, "licenses") != want {
		t.Error("licenses.txt does not match the modules that are linked: run `make licenses`")
	}
	for _, words := range []string{"Apache License", "Bigelow & Holmes", "The Go Authors", "GLFW", "sqweek/dialog"} {
		if !strings.Contains(want, words) {
			t.Errorf("the licences do not mention %s", words)
		}
	}
}

package main

import (
	"context"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"krinkle/render/scene"
)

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

// untilItWrites returns a context that ends as soon as the working folder gains a file.
func untilItWrites(t *testing.T) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(t.Context())
	before, _ := os.ReadDir(".")
	go func() {
		for ; ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
			if now, _ := os.ReadDir("."); len(now) > len(before) {
				cancel()
			}
		}
	}()
	return ctx, cancel
}

// A command that opens the window has passed if all it lacks is the display. An animation runs as it is written
// until it is accepted and begins its file, and then to the end with few frames.
func TestCommandsInDocsAndHelpRun(t *testing.T) {
	command := regexp.MustCompile(`(?m)^krinkle\b([^[\n]*?)(?: +[#>].*)?$`)
	animation := regexp.MustCompile(`-o \S+\.(gif|apng|mp4|webm)\b`)
	pages, root, count, verified := docs(t), newRoot(), 0, map[string]bool{}
	for _, cmd := range append(root.Commands(), root) {
		pages[cmd.Name()+" --help"] = strings.ReplaceAll(cmd.Example, "  krinkle", "krinkle")
	}
	for name, text := range pages {
		t.Chdir(t.TempDir())
		for _, match := range command.FindAllStringSubmatch(text, -1) {
			count++
			line := match[1]
			if verified[line] {
				continue
			}
			verified[line] = strings.HasPrefix(line, " verify") // which reads no file, so once is enough
			if animation.MatchString(line) {
				ctx, cancel := untilItWrites(t)
				status, _, complaint := krinkleUntil(ctx, t, line)
				cancel()
				if status != 0 && !strings.Contains(complaint, "interrupted") {
					t.Errorf("%s: %s: %s", name, match[0], complaint)
				}
				line += " --frames 4 --force"
			}
			if status, _, complaint := krinkle(t, line); status != 0 && !strings.Contains(complaint, "no display") {
				t.Errorf("%s: krinkle%s: %s", name, line, complaint)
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
		if !strings.Contains(pages["window.md"], "`"+string(view)+"`") {
			t.Errorf("the view %s is not documented", view)
		}
	}
	for field := range reflect.TypeFor[scene.Scene]().Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("json"), ","); !strings.Contains(pages["formats.md"], "`"+key+"`") {
			t.Errorf("the field %s is not documented", key)
		}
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

func TestHelpHasHeadingsAndFitsItsWidth(t *testing.T) {
	help := succeed(t, "export --help")
	for _, o := range scene.Options() {
		_, under, _ := strings.Cut(help, "\n"+o.Group+":\n")
		if under, _, _ = strings.Cut(under, "\n\n"); !strings.Contains(under, "--"+o.Name+" ") {
			t.Errorf("--%s is not under %q", o.Name, o.Group)
		}
	}
	_, flags, _ := strings.Cut(help, "\nFlags:\n")
	for line := range strings.Lines(flags) {
		if len([]rune(line)) > helpWidth+1 {
			t.Errorf("this line is too long: %s", line)
		}
	}
}

func TestEverySourceFileThatTheDocsNameExists(t *testing.T) {
	var files []string
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		files = append(files, filepath.ToSlash(path))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for page, text := range docs(t) {
		for _, match := range regexp.MustCompile("`([a-z/_]+\\.go)`").FindAllStringSubmatch(text, -1) {
			if !slices.ContainsFunc(files, func(file string) bool { return strings.HasSuffix(file, "/"+match[1]) }) {
				t.Errorf("%s names %s, which does not exist", page, match[1])
			}
		}
	}
}

// Every version of a picture stays in each clone for ever.
func TestNoPictureInTheDocsIsLarge(t *testing.T) {
	entries, err := os.ReadDir("../../docs")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if info, err := entry.Info(); err != nil || info.Size() >= 2e6 {
			t.Errorf("%s is over 2 MB, or cannot be read: %v", entry.Name(), err)
		}
	}
}

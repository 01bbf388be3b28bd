package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// inShell runs a script of bash in a new folder, which is also the temporary folder. The program is "$0".
// It returns what the script printed, and the names that the folder then holds.
func inShell(t *testing.T, folder, script string) (out, names string) {
	t.Helper()
	// A test that runs in the background inherits ignored signals. The timeout only ends a test that hangs.
	cmd := exec.Command("env", "--default-signal", "timeout", "--foreground", "-s", "KILL", "120",
		"setsid", "bash", "-c", script, os.Args[0])
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "KRINKLE_TEST_AS_PROGRAM=1", "TMPDIR="+folder)
	printed, _ := cmd.CombinedOutput() // The scripts print the statuses that matter.
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		names += entry.Name() + " "
	}
	return string(printed), names
}

// whenWriting begins a command that runs in the background, once an export has begun its file.
const whenWriting = `(until ls .krinkle-* >/dev/null 2>&1 || [ -e done.png ]; do sleep 0.01; done; `

// A limit on the size of files stands in for a full disk.
func TestFullDiskAndCtrlCKeepTheOldFile(t *testing.T) {
	for script, want := range map[string]string{
		`ulimit -f 8; "$0" export --force -o a.png; echo status $?`:                          "file too large\nstatus 1",
		whenWriting + `kill -INT $$) & exec "$0" export --force --size 32768x32768 -o a.png`: "interrupted",
	} {
		folder := t.TempDir()
		out, names := inShell(t, folder, "echo old >a.png; "+script)
		old, _ := os.ReadFile(filepath.Join(folder, "a.png"))
		if !strings.Contains(out, want) || names != "a.png " || string(old) != "old\n" {
			t.Errorf("%s: it says %q, and the folder holds %s", script, out, names)
		}
	}
}

func TestAnIgnoredHangupStaysIgnored(t *testing.T) {
	for start, want := range map[string]string{
		`trap "" HUP; size=12000x12000; `: "Wrote done.png", "size=32768x32768; ": "interrupted",
	} {
		script := start + whenWriting + `kill -HUP $$) & exec "$0" export --size $size -o done.png`
		if out, _ := inShell(t, t.TempDir(), script); !strings.Contains(out, want) {
			t.Errorf("after %q: %s", start, out)
		}
	}
}

// A terminal sends Ctrl-C to the whole group of processes, as kill does here.
func TestCtrlCEndsAShellsLoop(t *testing.T) {
	const loop = `for size in 32768x32768 9x9; do "$0" export --size $size -o $size.png; done`
	out, names := inShell(t, t.TempDir(), whenWriting+"kill -INT 0) & "+loop)
	if !strings.Contains(out, "interrupted") || names != "" {
		t.Errorf("it says %q, and the folder holds %s", out, names)
	}
}

func TestAPipeThatClosesOrStallsLeavesNoFilm(t *testing.T) {
	const film = `"$0" export --view journey --frames 30 --size 640x400 --format webm -o - `
	for script, want := range map[string]string{
		film + `| head -c4 >/dev/null; echo status ${PIPESTATUS[0]}`: "status 141",
		`mkfifo pipe; ` + film + `>pipe & exec 3<pipe; rm pipe; head -c4 <&3 >/dev/null; ` +
			`kill $!; wait $!; echo status $?`: "status 143",
	} {
		if out, names := inShell(t, t.TempDir(), script); !strings.Contains(out, want) || names != "" {
			t.Errorf("%s: it says %q, and the folder holds %s", script, out, names)
		}
	}
}

func TestAFileIsReadFromAPipe(t *testing.T) {
	for script, want := range map[string]string{
		`"$0" export 2/7 --size 30x20 --format png -o - | "$0" export - --format krinkle -o -`: `"k": 7`,
		`"$0" export 2/7 --rows 1 --edge-mm 9 --cut --format svg -o - | ` +
			`"$0" export - --saved-settings -o a.svg`: "mm of cuts",
		`echo hello | "$0" info -; echo status $?`: "status 2",
	} {
		if out, _ := inShell(t, t.TempDir(), script); !strings.Contains(out, want) {
			t.Errorf("%s: it says %q", script, out)
		}
	}
}

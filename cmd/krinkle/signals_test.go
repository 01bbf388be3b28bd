package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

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

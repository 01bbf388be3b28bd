package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestPackagesAreInstalledOnlyWithLeave(t *testing.T) {
	tools := t.TempDir()
	for name, script := range map[string]string{
		"id": "echo $USER_ID", "dpkg-query": "exit 1", "apt-get": `echo "ran apt-get $1"`, "sudo": `exec "$@"`,
	} {
		put(t, filepath.Join(tools, name), "#!/bin/sh\n"+script+"\n")
	}
	// The program script gives its command a terminal.
	const atTerminal = " | script -qec '.ci/install run' /dev/null"
	for line, want := range map[string]bool{
		"echo y" + atTerminal: true, "echo n" + atTerminal: false, "echo" + atTerminal: false,
		"echo y | .ci/install run": false, "CI=true .ci/install run": true, "USER_ID=0 .ci/install run": true,
	} {
		cmd := exec.Command("sh", "-c", line)
		cmd.Dir, cmd.Env = "../..", append(os.Environ(), "CI=", "USER_ID=1000", "PATH="+tools+":"+os.Getenv("PATH"))
		out, err := cmd.CombinedOutput()
		if text := string(out); err != nil || strings.Contains(text, "ran apt-get install") != want ||
			!strings.Contains(text, "libgl1") {
			t.Errorf("%s: %v: %s", line, err, out)
		}
	}
}

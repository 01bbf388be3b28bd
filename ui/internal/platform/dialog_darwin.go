package platform

import (
	"cmp"
	"context"
	"errors"
	"os/exec"
	"path/filepath"
	"strings"
)

// The scripts are fixed. Users' text reaches them only as arguments.
const (
	openScript = `POSIX path of (choose file with prompt "Open" default location (POSIX file (item 1 of argv)))`
	saveScript = `POSIX path of (choose file name default location (POSIX file (item 1 of argv)) ` +
		`default name (item 2 of argv))`
	alertScript = `display alert "Krinkle cannot start" message (item 1 of argv) as critical`
)

func runScript(ctx context.Context, script string, texts ...string) (string, error) {
	args := append([]string{"-e", "on run argv", "-e", script, "-e", "end run", "--"}, texts...)
	out, err := exec.CommandContext(ctx, "/usr/bin/osascript", args...).Output()
	const userCancelled = "(-128)"
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && strings.Contains(string(exit.Stderr), userCancelled) {
		return "", context.Canceled
	}
	return strings.TrimSuffix(string(out), "\n"), cmp.Or(ctx.Err(), err)
}

func hasDialog(context.Context) bool { return true }

func choose(ctx context.Context, r dialogRequest) (string, error) {
	if r.save {
		return runScript(ctx, saveScript, filepath.Dir(r.start), filepath.Base(r.start))
	}
	return runScript(ctx, openScript, filepath.Dir(r.start))
}

// Alert tells a user who has no terminal of an error.
func Alert(message string) error {
	_, err := runScript(context.Background(), alertScript, message)
	return err
}

package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/engine/verify"
	"krinkle/render/scene"
	"krinkle/render/slow"
)

// verifyResult is the JSON of `krinkle verify`.
type verifyResult struct {
	Claims []verify.Claim `json:"claims"`
}

func newVerify() *cobra.Command {
	cmd := &cobra.Command{
		Use: "verify", Short: "Recompute the paper's claims from geometry", Args: noArguments,
		Example: "  krinkle verify\n  krinkle verify --bound 44 --json",
	}
	given := addOptions(cmd, jsonOption, scene.Option{Name: "bound", Argument: "K",
		Help: "check denominators up to K, from 40 (the default) to 200; whole tilings go to K/4, " +
			"and the rigidity scan to K/8 with n ≤ K"})
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		bound, err := given.intBetween("bound", verify.PaperBound, verify.MaxBound, verify.PaperBound)
		if err != nil {
			return err
		}
		// The checks make much garbage and keep little, so collecting less often saves a third of the time.
		defer debug.SetGCPercent(debug.SetGCPercent(1000))
		// The checks hold nothing that needs cleaning up, so Ctrl-C need not wait for them.
		err = slow.UnlessCancelled(cmd.Context(), func() error {
			return report(cmd, verify.Claims(bound), given.on("json"))
		})
		if errors.Is(err, context.Canceled) {
			return failed(errors.New("interrupted"))
		}
		return err
	}
	return cmd
}

// report prints each claim as it is decided, and fails if any claim does.
func report(cmd *cobra.Command, claims iter.Seq[verify.Claim], asJSON bool) (err error) {
	row := func(name, cases, positive, result, statement string) {
		if !asJSON && err == nil {
			err = write(cmd, fmt.Sprintf("%-23s %8s %8s  %-6s  %s\n", name, cases, positive, result, statement))
		}
	}
	row("claim", "cases", "positive", "result", "statement")
	var all verifyResult
	var failures []string
	for c := range claims {
		result := "ok"
		all.Claims = append(all.Claims, c)
		if !c.OK {
			result = "FAILED"
			failures = append(failures, c.Name+" fails at "+c.Failure)
		}
		row(c.Name, fmt.Sprint(c.Cases), fmt.Sprint(c.Positive), result, c.Statement)
	}
	if asJSON {
		err = writeJSON(cmd, all)
	}
	if len(failures) > 0 {
		return failed(errors.New(strings.Join(failures, "; ")))
	}
	return err
}

package main

import (
	"errors"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/engine/verify"
	"krinkle/render/scene"
)

// verdict is the JSON of `krinkle verify`.
type verdict struct {
	Claims []verify.Claim `json:"claims"`
}

func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("%s takes no arguments: leave out %q", cmd.Name(), args[0])
	}
	return nil
}

func newVerify() *cobra.Command {
	cmd := &cobra.Command{
		Use: "verify", Short: "Recompute the paper's claims from geometry", Args: noArguments,
		Example: "  krinkle verify\n  krinkle verify --bound 44 --json",
	}
	asJSON := cmd.Flags().Bool("json", false, "print JSON")
	typed := &textFlag{text: strconv.Itoa(verify.PaperBound), argument: "K"}
	cmd.Flags().Var(typed, "bound",
		"the largest denominator, 40 to 200; tilings go to K/4, the rigidity scan to K/8 with n ≤ K")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		bound, err := scene.ParseNumber[int](typed.text)
		if err != nil {
			return fmt.Errorf("bound: %w", err)
		} else if bound < verify.PaperBound || bound > verify.MaxBound {
			return fmt.Errorf("bound = %d is out of range: use %d to %d", bound, verify.PaperBound, verify.MaxBound)
		}
		// The checks hold nothing that needs cleaning up, so Ctrl-C need not wait for them.
		done := make(chan error, 1)
		go func() { done <- report(cmd, verify.Claims(bound), *asJSON) }()
		select {
		case err := <-done:
			return err
		case <-cmd.Context().Done():
			return failed(errors.New("interrupted"))
		}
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
	var all verdict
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

package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/render/scene"
)

func newPresets() *cobra.Command {
	return &cobra.Command{
		Use: "presets", Short: "List the named scenes", Args: noArguments,
		Example: "  krinkle presets\n  krinkle export --preset fig-splice -o splice.pdf",
		RunE: func(cmd *cobra.Command, _ []string) error {
			var b strings.Builder
			for _, p := range scene.Presets() {
				fmt.Fprintf(&b, "%-16s %s\n", p.Name, p.Title)
			}
			return write(cmd, b.String())
		},
	}
}

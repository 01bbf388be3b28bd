package main

import (
	_ "embed"

	"github.com/spf13/cobra"
)

// licenses holds the notices of all that is built into Krinkle, on any system. `make licenses` writes the file.
//
//go:embed licenses.txt
var licenses string

func newLicenses() *cobra.Command {
	return &cobra.Command{
		Use: "licenses", Aliases: []string{"licences"}, Args: noArguments,
		Short: "Print the licences of the libraries and fonts in this program",
		RunE:  func(cmd *cobra.Command, _ []string) error { return write(cmd, licenses) },
	}
}

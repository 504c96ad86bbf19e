package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
)

// addDump adds the flag that shows the IR in place of writing Go.
func (f *translationFlags) addDump(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.opts.Until, "dump", "", "print the intermediate form after `PASS`, and write no Go; the first is lower")
	cmd.MarkFlagsMutuallyExclusive("dump", "output")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if passes := f.opts.Passes(); cmd.Flags().Changed("dump") && !slices.Contains(passes, f.opts.Until) {
			return usageError(cmd, "--dump %q is no pass of this form, which has %s", f.opts.Until, strings.Join(passes, ", "))
		}
		return nil
	}
}

func printDump(unit *compile.Unit) error { return printOutput([]byte(ir.Dump(unit.IR()))) }

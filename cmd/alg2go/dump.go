package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/tools/leftovers"
)

// addDump adds the flags that show the IR, or what is slow in it, in place of writing Go.
func (f *translationFlags) addDump(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.opts.Until, "dump", "", "print the intermediate form after `PASS`, and write no Go; the first is lower")
	cmd.Flags().BoolVar(&f.leftovers, "leftovers", false, "list what is slow and stays in the loops of the tuned form, and write no Go")
	cmd.MarkFlagsMutuallyExclusive("leftovers", "dump", "output")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if f.leftovers {
			f.opts.Tune, f.opts.LineDirectives, f.opts.Until = true, false, leftovers.After
		}
		if passes := f.opts.Passes(); cmd.Flags().Changed("dump") && !slices.Contains(passes, f.opts.Until) {
			return usageError(cmd, "--dump %q is no pass of this form, which has %s", f.opts.Until, strings.Join(passes, ", "))
		}
		return nil
	}
}

func (f *translationFlags) printDump(unit *compile.Unit) error {
	if !f.leftovers {
		return printOutput([]byte(ir.Dump(unit.IR())))
	}
	var text []byte
	for _, l := range leftovers.Find(unit.IR()) {
		text = fmt.Appendln(text, l)
	}
	return printOutput(text)
}

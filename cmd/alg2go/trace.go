package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/tools/tracing"
	"github.com/alg2go/alg2go/rt/trace"
)

// exitUnfinished is the status of a fault, which trace also gives a program that it has stopped.
const exitUnfinished exitStatus = 3

func init() { commands = append(commands, traceCommand) }

func traceCommand() *cobra.Command {
	var flags captureFlags
	var settings trace.Settings
	cmd := &cobra.Command{
		Use:   "trace [flags] FILE",
		Short: "Show each call, use of a thunk and store as a program runs",
		Long: `Trace runs a program and prints each call, each use of a thunk with the location that it
gave, each store and each copy back. At the end it says how often each actual was evaluated.
What the run writes to files is kept apart from yours.`,
		Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			if settings.Limit < 0 {
				return fmt.Errorf("--limit %d is not a number of events; 0 means all", settings.Limit)
			}
			job, err := flags.job(args[0])
			if err != nil {
				return err
			}
			var t *tracing.Trace
			if err := interruptible(func(ctx context.Context) (err error) {
				t, err = tracing.Run(ctx, job, settings)
				return err
			}); err != nil {
				return err
			}
			printDiagnostics(t.Diagnostics)
			if err := flags.print(t, t.Text); err != nil || t.Status == capture.Finished {
				return err
			}
			for line := range strings.SplitSeq(t.Message, "\n") {
				fmt.Fprintln(os.Stderr, source.Printable(line))
			}
			explainEmptyInput(job, t.Outcome)
			return exitUnfinished
		},
	}
	flags.add(cmd)
	flags.addPassing(cmd)
	cmd.Flags().StringVar(&settings.Procedure, "procedure", "", "show only what happens during calls of the procedure `NAME`")
	cmd.Flags().Int64Var(&settings.Limit, "limit", 1000, "show the first `N` events; 0 means all")
	return cmd
}

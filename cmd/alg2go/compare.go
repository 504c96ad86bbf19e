package main

import (
	"context"
	"errors"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/tools/compare"
)

// maxModesAtOnce bounds the memory: under the wrong mode a recursion often has no end, and fills its stack.
const maxModesAtOnce = 3

func init() { commands = append(commands, compareCommand) }

func compareCommand() *cobra.Command {
	var flags captureFlags
	cmd := &cobra.Command{
		Use:   "compare [flags] FILE",
		Short: "Run a program under each passing mode and show where they part",
		Long: `Compare runs a program under each --pass mode and both array models, with the same input,
and prints a table of the modes that agree. The runs get copies of the channels' files.`,
		Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			job, err := flags.job(args[0])
			if err != nil {
				return err
			}
			if job.Options.Strict {
				return errors.New("--strict cannot be used with compare, since the passing modes are extensions")
			}
			job.Options.Tune = true
			var c *compare.Comparison
			if err := interruptible(func(ctx context.Context) (err error) {
				c, err = compare.Run(ctx, job, min(runtime.GOMAXPROCS(0), maxModesAtOnce))
				return err
			}); err != nil {
				return err
			}
			defer explainEmptyInput(job, c.Groups[0].Outcome)
			return flags.print(c, c.Table)
		},
	}
	flags.add(cmd)
	flags.addVariants(cmd)
	choiceFlag(cmd, &flags.opts.Arrays, "arrays", "try only this array `MODEL`", "direct", "indirect")
	return cmd
}

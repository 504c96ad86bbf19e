package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/tools/compare"
)

// maxModesAtOnce bounds the memory: under the wrong mode a recursion often has no end, and fills its stack.
const maxModesAtOnce = 3

func init() { commands = append(commands, compareCommand) }

type comparing struct {
	captureFlags
	modes, show []string
	format      string
	override    bool
}

func compareCommand() *cobra.Command {
	var c comparing
	cmd := &cobra.Command{
		Use:   "compare [flags] FILE",
		Short: "Run a program under each passing mode and show where they part",
		Long: `Compare runs a program under each passing mode, with the same input, and prints a table of
the modes that agree. It adds a row wherever the array model, the scope rule or the manner of
copying back changes the result, unless a flag fixes that. Of a program that prints nothing it
shows the final values. Your files are read, but never written.`,
		Args: oneFile,
		RunE: c.compare,
	}
	c.add(cmd)
	c.addVariants(cmd)
	choiceFlag(cmd, &c.opts.Arrays, "arrays", "try only this array `MODEL`", "direct", "indirect")
	choiceFlag(cmd, &c.format, "format", "print the table as `FORMAT`", "text", "markdown", "latex")
	cmd.Flags().StringSliceVar(&c.modes, "modes", nil, "compare only these `MODES`, such as value,ref,name")
	cmd.Flags().StringSliceVar(&c.show, "show", nil, "show the final values of the variables and arrays with these `NAMES`, such as i,a")
	cmd.Flags().BoolVar(&c.override, "override", false, "vary the formals that state a mode too")
	cmd.MarkFlagsMutuallyExclusive("format", "json")
	return cmd
}

func (c *comparing) compare(_ *cobra.Command, args []string) error {
	render := compare.Formats[cmp.Or(c.format, "text")]
	if render == nil {
		return fmt.Errorf("unknown --format %q: choose from text, markdown, latex", c.format)
	}
	modes, err := compare.ParseModes(c.modes)
	if err != nil {
		return err
	}
	job, err := c.job(args[0])
	if err != nil {
		return err
	}
	if job.Options.Strict {
		return errors.New("--strict cannot be used with compare, since the passing modes are extensions")
	}
	job.Options.Tune, job.Options.Override = true, c.override
	job.Options.Watch.Names = append(job.Options.Watch.Names, c.show...)
	var result *compare.Comparison
	if err := interruptible(func(ctx context.Context) (err error) {
		result, err = compare.Run(ctx, job, min(runtime.GOMAXPROCS(0), maxModesAtOnce), modes...)
		return err
	}); err != nil {
		return err
	}
	printDiagnostics(result.Diagnostics)
	defer explainEmptyInput(job, result.Groups[0].Outcome)
	return c.print(result, func() string { return render(result) })
}

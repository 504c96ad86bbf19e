package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

func init() { commands = append(commands, checkCommand) }

type checking struct {
	translationFlags
	verbose, json bool
	allowed       []string
}

func checkCommand() *cobra.Command {
	var c checking
	cmd := &cobra.Command{
		Use:   "check [flags] FILE",
		Short: "Report a program's errors and warnings",
		Long: `Check reports errors and warnings, and writes nothing. It alone also warns of the classic
traps in passing parameters. Warnings do not change the exit status.`,
		Args: oneFile,
		RunE: func(_ *cobra.Command, args []string) error { return c.check(args[0]) },
	}
	c.addReading(cmd)
	c.addPassing(cmd)
	c.addRunning(cmd)
	cmd.Flags().BoolVarP(&c.verbose, "verbose", "v", false, "say which encoding and dialect were detected, and why")
	cmd.Flags().BoolVar(&c.json, "json", false, "print the diagnostics as JSON on the standard output")
	c.addAllow(cmd)
	return cmd
}

func (c *checking) addAllow(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&c.allowed, "allow", nil, "silence the warning `NAME` (repeatable): "+strings.Join(code.Silenceable(), ", "))
	_ = cmd.RegisterFlagCompletionFunc("allow", cobra.FixedCompletions(code.Silenceable(), cobra.ShellCompDirectiveNoFileComp))
}

func (c *checking) checkAllowed() error {
	for _, name := range c.allowed {
		if !slices.Contains(code.Silenceable(), name) {
			return fmt.Errorf("unknown --allow %q: choose from %s", name, strings.Join(code.Silenceable(), ", "))
		}
	}
	return nil
}

func (c *checking) check(path string) error {
	if err := c.checkAllowed(); err != nil {
		return err
	}
	diags, err := c.diagnose(path)
	if err != nil {
		return err
	}
	diags = slices.DeleteFunc(diags, func(d *source.Diagnostic) bool { return slices.Contains(c.allowed, d.Warning) })
	if c.json {
		err = printJSON(diags.Reports())
	} else {
		printDiagnostics(diags)
	}
	if err == nil && diags.Errors() > 0 {
		return exitRejected
	}
	return err
}

func (c *checking) diagnose(path string) (source.Diagnostics, error) {
	in, opts, err := c.load(path)
	if err != nil {
		return nil, err
	}
	if c.verbose {
		c.printDetection(in.Name, compile.Detection(in, opts))
	}
	unit, err := compile.Program(in, opts)
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		return rejection.Diagnostics, nil
	} else if err != nil {
		return nil, err
	}
	return unit.Traps()
}

// printDetection keeps out of the JSON's way.
func (c *checking) printDetection(file string, lines []string) {
	to := os.Stdout
	if c.json {
		to = os.Stderr
	}
	for _, line := range lines {
		_, _ = fmt.Fprintln(to, source.Printable(file+": "+line))
	}
}

func printJSON(value any) error {
	text, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	return printOutput(append(text, '\n'))
}

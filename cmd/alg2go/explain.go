package main

import (
	"regexp"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/tools/explain"
)

func init() { commands = append(commands, explainCommand) }

type explaining struct {
	translationFlags
	wholeProgram, noGo bool
}

func explainCommand() *cobra.Command {
	var e explaining
	cmd := &cobra.Command{
		Use:   "explain [flags] FILE:LINE[:COLUMN]",
		Short: "Apply the copy rule to a call, and show its thunks in Go",
		Long: `Explain puts a procedure's body in the place of the call on a line, with the actuals in the
formals' places and clashing names renamed. Then it shows the procedure and the call in Go.
Of several calls on a line it takes the first, or the one at the column.`,
		Args: oneFile,
		RunE: e.explain,
	}
	e.addReading(cmd)
	e.addPassing(cmd)
	cmd.Flags().BoolVar(&e.wholeProgram, "program", false, "print only the whole program with the call replaced")
	cmd.Flags().BoolVar(&e.noGo, "no-go", false, "leave out the Go")
	return cmd
}

var placePattern = regexp.MustCompile(`(?s)^(.+?):([1-9]\d{0,8})(?::([1-9]\d{0,8}))?:?$`)

func (e *explaining) explain(cmd *cobra.Command, args []string) error {
	place := placePattern.FindStringSubmatch(args[0])
	if place == nil {
		return usageError(cmd, "%q is not a file and the line of a call, such as prog.alg:12", args[0])
	}
	line, _ := strconv.Atoi(place[2])
	column, _ := strconv.Atoi(place[3]) // It is 0 if there is none.
	in, opts, err := e.load(place[1])
	if err != nil {
		return err
	}
	unit, err := compile.Program(in, opts)
	if err != nil {
		return err
	}
	expansion, diags := explain.Expand(in, opts.Options, line, column)
	if expansion == nil {
		return &compile.Rejection{Diagnostics: diags}
	}
	printDiagnostics(diags)
	if e.wholeProgram {
		return printOutput([]byte(expansion.Program))
	}
	var out *gen.Output
	if !e.noGo {
		if out, err = emit.Source(unit); err != nil {
			return err
		}
	}
	text, err := expansion.Text(out)
	if err != nil {
		return err
	}
	return printOutput([]byte(text))
}

package lower

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// validate reports what a caller has given to Program that it cannot work on.
func validate(program *ast.Program, opts Options) source.Diagnostics {
	if program == nil || program.File == nil {
		return source.BadOption("", "there is no program to lower: it must come from package frontend")
	}
	name := program.File.Name
	foreign := func(proc *ast.Proc) bool { return !slices.Contains(program.Procs, proc) }
	switch {
	case !program.Info.Valid:
		return source.BadOption(name, "the program has errors, which frontend.Check reports")
	case opts.Port && (opts.Trace || opts.Interpret) || !opts.Port && len(opts.Formals) > 0:
		return source.BadOption(name, "Port goes with neither Trace nor Interpret, and Formals only with Port")
	case opts.Stack < 0:
		return source.BadOption(name, "the stack cannot have %d bytes", opts.Stack)
	case opts.Until != "" && !slices.Contains(opts.Passes(), opts.Until):
		return source.BadOption(name, "unknown pass %q: choose from %s", opts.Until, strings.Join(opts.Passes(), ", "))
	case slices.ContainsFunc(opts.Exported, foreign):
		return source.BadOption(name, "an exported procedure must be one that frontend.CheckPackage gave with this program")
	}
	for number, file := range opts.Channels {
		if number < 0 || file == "" {
			return source.BadOption(name, "channel %d cannot be connected to the file %q", number, file)
		}
	}
	return nil
}

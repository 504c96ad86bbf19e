package main

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/mod/module"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/ir"
)

// porting holds the flags of the command port.
type porting struct {
	translation
	formals, inputs []string
	test            bool
}

func init() { commands = append(commands, portCommand) }

func portCommand() *cobra.Command {
	var p porting
	cmd := &cobra.Command{
		Use:   "port [flags] FILE...",
		Short: "Write Go to keep: slices, functions and errors, with no runtime",
		Long: `port writes Go as a person would, for you to review, edit and own. A program becomes a module,
and with --package, files of procedures become a package of your module. It never replaces a file.

A run that has no fault in Algol prints the same. The checks are Go's own. port lists the
procedures that have no such form, and so keep a mechanism of the plain one.`,
		Example: `  alg2go port -o prog prog.alg                      port a program
  alg2go port --test-input data.txt prog.alg        and hold it to what the Algol prints
  alg2go port --package roots roots.alg             port a library
  alg2go port --package ode --formal rk.h=func ode.alg`,
		Args: p.checkArguments,
		RunE: func(cmd *cobra.Command, args []string) error { return p.run(cmd, args) },
	}
	p.opts.Port = true
	p.addReading(cmd)
	p.addPassing(cmd)
	p.addRunning(cmd)
	p.addGo(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&p.output, "output", "o", "", "write to the folder `DIR`, or - for the standard output")
	flags.StringVar(&p.pkg, "package", "", "port files of procedures to the Go package `NAME`")
	flags.StringSliceVar(&p.only, "only", nil, "with --package, export only these `NAMES`, separated by commas")
	flags.StringArrayVar(&p.formals, "formal", nil, "choose how a by-name formal is passed, as `PROC.FORMAL=WAY`: "+strings.Join(ir.PassingNames, ", ")+" (repeatable)")
	flags.BoolVar(&p.test, "test", false, "write a Go test that holds the port to what the Algol prints without input")
	flags.StringArrayVar(&p.inputs, "test-input", nil, "the same, with `FILE` as the input (repeatable)")
	p.addDump(cmd)
	_ = flags.MarkHidden("leftovers")
	cmd.MarkFlagsMutuallyExclusive("package", "test")
	cmd.MarkFlagsMutuallyExclusive("package", "test-input")
	cmd.MarkFlagsMutuallyExclusive("package", "stack")
	return cmd
}

func (p *porting) run(cmd *cobra.Command, paths []string) error {
	if p.leftovers {
		return usageError(cmd, "--leftovers is about the tuned form; port lists by itself what it keeps")
	}
	if strings.HasSuffix(p.output, ".go") {
		return usageError(cmd, "a port may have several files, so -o must name a folder")
	}
	p.opts.Formals = map[string]string{}
	for _, choice := range p.formals {
		formal, way, found := strings.Cut(choice, "=")
		if !found || !strings.Contains(formal, ".") {
			return usageError(cmd, "--formal %q is not like sum.term=func", choice)
		}
		p.opts.Formals[formal] = way
	}
	opts, err := p.options()
	if err != nil {
		return err
	}
	inputs, err := readInputs(paths)
	if err != nil {
		return err
	}
	var unit *compile.Unit
	if p.pkg != "" {
		unit, err = compile.Package(inputs, p.only, opts)
	} else {
		unit, err = compile.Program(inputs[0], opts)
	}
	if err != nil {
		return err
	}
	printDiagnostics(unit.Warnings)
	if opts.Until != "" {
		return p.printDump(unit)
	}
	dir := cmp.Or(p.output, p.pkg, defaultName(paths[0]))
	files, ported, err := p.layOut(unit, dir)
	if err == nil && (p.test || p.inputs != nil) {
		err = p.addTest(files, inputs[0], opts)
	}
	if err != nil {
		return err
	}
	return p.write(dir, files, ported.Remarks, unit.Tree.File.Name)
}

func (p *porting) layOut(unit *compile.Unit, dir string) (files emit.Files, ported *gen.Ported, err error) {
	given, err := p.userFiles()
	if err != nil {
		return nil, nil, err
	}
	user, path := given, cmp.Or(p.pkg, modulePath(dir))
	if p.output != "-" {
		user = append(emit.UserFiles(dir, ""), given...)
		if p.pkg != "" {
			path, err = emit.ImportPath(dir)
		}
	}
	if err == nil {
		files, ported, err = emit.Port(unit, cmp.Or(p.pkg, "main"), path, user...)
	}
	if err != nil {
		return nil, nil, err
	}
	for _, f := range given {
		name := filepath.Base(f.Name)
		if files[name] != nil {
			return nil, nil, fmt.Errorf("--go %s has the name of a file of the port; give it another", f.Name)
		}
		files[name] = f.Data
	}
	if p.pkg == "" && p.output != "-" {
		files["go.mod"] = emit.GoMod(path)
	}
	return files, ported, nil
}

// modulePath names a module after its folder, unless Go would refuse that or take it for one of its own.
func modulePath(dir string) string {
	if path := "example.com/" + filepath.Base(dir); module.CheckPath(path) == nil && dir != "-" {
		return path
	}
	return "example.com/program"
}

func (p *porting) write(dir string, files emit.Files, remarks []gen.Remark, source string) (err error) {
	if dir == "-" {
		err = printFiles(files)
	} else {
		err = interruptible(func(context.Context) error { return emit.Create(dir, files) })
	}
	if err != nil {
		return err
	}
	for _, r := range remarks {
		place := source
		if r.Pos.IsValid() {
			place = fmt.Sprintf("%s:%d", r.Pos.File.Name, r.Pos.Line())
		}
		_, _ = fmt.Fprintf(os.Stderr, "%s: %s\n", place, r.Text)
	}
	if dir == "-" || p.pkg != "" {
		return nil
	}
	return printOutput([]byte("go run -C " + shellWord(dir) + " .\n"))
}

// printFiles puts a line with its name before each file but a single one.
func printFiles(files emit.Files) error {
	var text []byte
	// Those of the package itself come first.
	names := slices.SortedFunc(maps.Keys(files), func(a, b string) int {
		return cmp.Or(strings.Count(a, "/")-strings.Count(b, "/"), cmp.Compare(a, b))
	})
	for _, name := range names {
		if len(files) > 1 {
			text = fmt.Appendf(text, "-- %s --\n", name)
		}
		text = append(text, files[name]...)
	}
	return printOutput(text)
}

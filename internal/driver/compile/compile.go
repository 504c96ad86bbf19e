// Package compile takes Algol source through the stages: frontend, lower and gen.
//
// Its errors are a *Rejection when the program is wrong, and an *InternalError when alg2go is.
package compile

import (
	"slices"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/interp"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/tools/originals"
	"github.com/alg2go/alg2go/internal/tools/traps"
	"github.com/alg2go/alg2go/lower"
	"github.com/alg2go/alg2go/rt"
)

// Options say how to read a program and what form its Go takes.
type Options struct {
	frontend.Options
	Tune, Trace bool
	// Interpret gives a unit to Load, of which no Go can be made.
	Interpret bool
	// Port gives a unit of which only the ported form can be made. Formals is as in [lower.Options].
	Port    bool
	Formals map[string]string
	// Stack is the bytes that recursion may take, and 0 for the default.
	Stack int64
	// Channels gives channel numbers their files.
	Channels map[int]string
	// LineDirectives implies the plain form.
	LineDirectives bool
	// Until names the last pass to run, for a caller that wants the IR and no Go.
	Until string
	Watch Watch
}

// Passes lists what Until may be.
func (o Options) Passes() []string { return o.lowering(nil).Passes() }

func (o Options) lowering(exported []*ast.Proc) lower.Options {
	return lower.Options{
		Tune: o.Tune && !o.LineDirectives, Trace: o.Trace, Stack: o.Stack, Channels: o.Channels, Exported: exported, Until: o.Until,
		Interpret: o.Interpret, Port: o.Port, Formals: o.Formals,
	}
}

// A Unit is a program or a package that is ready to be written as Go.
type Unit struct {
	Tree     *ast.Program
	Warnings source.Diagnostics

	lowered        *ir.Program
	lineDirectives bool
}

// Program checks and lowers a program.
func Program(in frontend.Input, opts Options) (_ *Unit, err error) {
	defer catchPanic(in.Name, &err)
	tree, diags := frontend.Check(in, opts.Options)
	return lowerTree(tree, nil, diags, opts)
}

// Package checks and lowers files of procedures. It exports those that only names, or else all.
func Package(files []frontend.Input, only []string, opts Options) (_ *Unit, err error) {
	defer catchPanic(files[0].Name, &err)
	tree, exported, diags := frontend.CheckPackage(files, only, opts.Options)
	if tree != nil && len(exported) == 0 {
		diags.AddForFile(code.NothingToExport, files[0].Name, "the file declares no procedure to export")
	}
	return lowerTree(tree, exported, diags, opts)
}

func lowerTree(tree *ast.Program, exported []*ast.Proc, diags source.Diagnostics, opts Options) (*Unit, error) {
	if diags.Errors() > 0 {
		return nil, &Rejection{diags}
	}
	if err := opts.Watch.mark(tree); err != nil {
		return nil, err
	}
	lowered, more := lower.Program(tree, opts.lowering(exported))
	if diags = slices.Concat(diags, more).Sorted(); diags.Errors() > 0 {
		return nil, &Rejection{diags}
	}
	return &Unit{Tree: tree, Warnings: diags, lowered: lowered, lineDirectives: opts.LineDirectives}, nil
}

// IR gives the unit as the last pass has left it.
func (u *Unit) IR() *ir.Program { return u.lowered }

// RefuseCode gives a *Rejection that says where the unit's code bodies cannot be run, or nil if it needs none.
func (u *Unit) RefuseCode(where string) error {
	var diags source.Diagnostics
	u.lowered.EachFunc(func(f *ir.Func) {
		if f.External {
			diags.Add(code.CodeBody, ast.At{Pos: f.Pos}, "%s has a code body, which cannot be run %s", f.Name, where)
		}
	})
	if diags == nil {
		return nil
	}
	return &Rejection{diags}
}

// Load readies a run of a unit that was made with Interpret.
func (u *Unit) Load(host rt.Host) (_ *interp.Run, err error) {
	defer catchPanic(u.Tree.File.Name, &err)
	return interp.Load(u.lowered, host), nil
}

// ForGo lowers the unit's tree again, for gen.
func (u *Unit) ForGo(opts Options) (_ *Unit, err error) {
	defer catchPanic(u.Tree.File.Name, &err)
	opts.Interpret = false
	return lowerTree(u.Tree, nil, nil, opts)
}

// Traps returns the unit's warnings together with those about the classic traps of parameter passing,
// and about what the original compiler did otherwise.
func (u *Unit) Traps() (_ source.Diagnostics, err error) {
	defer catchPanic(u.Tree.File.Name, &err)
	return slices.Concat(u.Warnings, traps.Check(u.Tree), originals.Check(u.Tree, u.lowered.Channels)).Sorted(), nil
}

// Go generates the unit's Go. It may be called more than once.
func (u *Unit) Go(opts gen.Options) (_ *gen.Output, err error) {
	defer catchPanic(u.Tree.File.Name, &err)
	opts.LineDirectives = u.lineDirectives
	out, err := gen.Go(u.lowered, opts)
	if err != nil {
		return nil, &InternalError{What: "the Go for " + u.Tree.File.Name + " is not valid", Detail: err.Error()}
	}
	return out, nil
}

// Port generates the unit's ported form.
func (u *Unit) Port(opts gen.Options) (_ *gen.Ported, err error) {
	defer catchPanic(u.Tree.File.Name, &err)
	out, err := gen.Port(u.lowered, opts)
	if err != nil {
		return nil, &InternalError{What: "the port of " + u.Tree.File.Name + " is not valid", Detail: err.Error()}
	}
	return out, nil
}

// Detection says how a file is read and why, even if it has errors, so long as they are not of syntax.
func Detection(in frontend.Input, opts Options) []string {
	if tree, _ := frontend.Parse(in, opts.Options); tree != nil {
		return tree.Detection
	}
	return nil
}

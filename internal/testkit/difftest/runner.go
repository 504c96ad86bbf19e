package difftest

import (
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"maps"
	"os"
	"slices"

	"golang.org/x/tools/go/packages"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/testkit/gocaller"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// A Runner builds many programs into one executable. It is for one goroutine.
type Runner struct {
	parties  []*Party
	library  *library
	importer types.Importer
	// translateOnly spares the build while a program that has no valid Go is shrunk.
	translateOnly bool
}

// NewRunner makes a runner for the given parties, or else for all. It needs the go command, but not alg2go's source.
func NewRunner(parties ...*Party) (*Runner, error) {
	l, err := loadLibrary()
	if err != nil {
		return nil, err
	}
	if parties == nil {
		parties = Parties
	}
	return &Runner{parties: parties, library: l, importer: l.importer()}, nil
}

// Run gives each program to each party. Go is type-checked, vetted, built and run.
func (r *Runner) Run(programs []randprog.Program) (_ []Results, err error) {
	all := make([]Results, len(programs))
	var units []*unit
	for i, p := range programs {
		for _, party := range r.parties {
			if party.takes(p) {
				all[i] = append(all[i], Result{Party: party})
			}
		}
		for j := range all[i] {
			result := &all[i][j]
			if result.Party.Run != nil {
				result.Outcome = result.Party.Run(p)
				continue
			}
			u := &unit{suffix: fmt.Sprintf("_%d_%d", i, j), program: p, outcome: &result.Outcome}
			if err := r.translate(u, result.Party.Form); err != nil {
				result.Outcome = Refused(err)
			} else if result.Party.Faults != Unchecked || endsWell(p) {
				units = append(units, u)
			}
		}
	}
	if len(units) == 0 || r.translateOnly {
		return all, nil
	}
	dir, err := os.MkdirTemp("", "difftest")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	return all, batch{r.library, dir}.run(units)
}

func endsWell(p randprog.Program) bool {
	result, err := p.Interpret()
	return err == nil && result.FaultLine == 0
}

// Refused gives the outcome of a program whose translation ends in an error.
func Refused(err error) (o Outcome) {
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		for _, d := range rejection.Diagnostics {
			o.Rejection += fmt.Sprintf("%s: %s\n", d.Pos, d.Message)
		}
	} else if internal, ok := errors.AsType[*compile.InternalError](err); ok {
		o.Defect = "has an internal error: " + internal.Detail
	} else {
		o.Defect = err.Error()
	}
	return o
}

// translate fills in the unit's files.
func (r *Runner) translate(u *unit, form compile.Options) error {
	if form.Port {
		return r.port(u, form)
	}
	checked, source, err := r.generate(u.program, form)
	if err != nil {
		return err
	}
	u.files = [][]byte{rename(source, checked.Syntax[0], checked, u.suffix)}
	if !u.program.Library {
		return nil
	}
	tree, err := u.program.Check()
	if err != nil {
		return err
	}
	caller, err := gocaller.Write(tree, checked.Types, u.suffix)
	if err != nil {
		return fmt.Errorf("cannot be called from Go: %w", err)
	}
	u.files = append(u.files, caller)
	return nil
}

// generate gives the Go of a program, or of a library's package, once it is type-checked and vetted.
func (r *Runner) generate(p randprog.Program, form compile.Options) (*packages.Package, []byte, error) {
	in, options := p.File()
	form.Options, form.Stack = options, p.Stack
	translate, layout := compile.Program, gen.Options{Runtime: emit.RuntimePath}
	if p.Library {
		in.Data, layout.Package = p.Procedures(), "main"
		translate = func(in frontend.Input, form compile.Options) (*compile.Unit, error) {
			return compile.Package([]frontend.Input{in}, nil, form)
		}
	}
	unit, err := translate(in, form)
	if err != nil {
		return nil, nil, err
	}
	out, err := unit.Go(layout)
	if err != nil {
		return nil, nil, err
	}
	checked, err := r.check(out.Source)
	return checked, out.Source, err
}

func (r *Runner) check(sources ...[]byte) (*packages.Package, error) {
	checked, err := typeCheck(r.importer, sources...)
	if err != nil {
		return nil, fmt.Errorf("does not type-check: %w", err)
	}
	if err := vetPackage(checked); err != nil {
		return nil, fmt.Errorf("does not vet: %w", err)
	}
	return checked, nil
}

// port takes a library as the program that it also is, since a port's package assumes ordinary actuals.
// All ports share one package algol, which has all that any could need.
func (r *Runner) port(u *unit, form compile.Options) error {
	in, options := u.program.File()
	form.Options = options
	unit, err := compile.Program(in, form)
	if err != nil {
		return err
	}
	files, _, err := emit.Port(unit, "main", emit.ModulePath)
	if err != nil {
		return err
	}
	delete(files, emit.CarriedFile)
	sources := slices.Collect(maps.Values(files))
	checked, err := r.check(sources...)
	if err != nil {
		return err
	}
	for i, source := range sources {
		u.files = append(u.files, rename(source, checked.Syntax[i], checked, u.suffix))
	}
	return nil
}

// rename puts a suffix on each package-level name. It moves no line, since a fault finds its Algol line by the number of the Go line.
func rename(source []byte, file *ast.File, p *packages.Package, suffix string) []byte {
	var renamed []byte
	done := 0
	ast.Inspect(file, func(n ast.Node) bool {
		if name, ok := n.(*ast.Ident); ok && isPackageLevel(p.TypesInfo.ObjectOf(name), p.Types) {
			end := p.Fset.Position(name.End()).Offset
			renamed, done = append(append(renamed, source[done:end]...), suffix...), end
		}
		return true
	})
	return append(renamed, source[done:]...)
}

func isPackageLevel(o types.Object, p *types.Package) bool {
	return o != nil && o.Parent() == p.Scope() && o.Name() != "init"
}

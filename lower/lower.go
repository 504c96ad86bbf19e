// Package lower turns a checked syntax tree into the IR, and so makes every decision about meaning.
// It then runs the passes that tune the IR and fit it to Go's rules.
package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/manual"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/lower/internal/flow"
	"github.com/alg2go/alg2go/lower/internal/passes"
)

// Options select the form of the output. The zero value gives a plain program.
type Options struct {
	// Tune runs the optimiser.
	Tune bool
	// Trace makes the program report its calls, evaluations and stores.
	Trace bool
	// Interpret fits the IR to alg2go's interpreter, and not to gen.
	Interpret bool
	// Port gives the ported form, which gen.Port writes. Formals then overrides how some formals that are called
	// by name are passed: it maps "PROCEDURE.FORMAL" to value, pointer, func, thunk or bound.
	Port    bool
	Formals map[string]string
	// Stack is the limit on recursion in bytes; 0 means 1 GB.
	Stack int64
	// Channels names the files of some channels.
	Channels map[int]string
	// Exported, if not nil, makes a Go package that offers these procedures.
	Exported []*ast.Proc
	// Until, if it is one of Passes, is the last pass to run. gen takes only a program that has had them all.
	Until string
}

// AsLowered is the Until that gives the IR before any pass has tuned it or bent it to Go's rules.
const AsLowered = passes.First

// Passes names the passes that these options call for, in order.
func (o Options) Passes() []string { return passes.Names(o.form()) }

func (o Options) form() passes.Form {
	switch tuned := o.Tune && !o.Trace; {
	case o.Port:
		return passes.Ported
	case o.Interpret && tuned:
		return passes.TunedInterpreted
	case o.Interpret:
		return passes.PlainInterpreted
	case tuned:
		return passes.Tuned
	}
	return passes.Plain
}

// An IR is a lowered program or package, which gen writes as Go.
type IR = ir.Program

// Program lowers a frontend.Program that has no errors. The result is nil if the frontend.Diagnostics hold an error.
func Program(program *ast.Program, opts Options) (*IR, source.Diagnostics) {
	if diags := validate(program, opts); diags != nil {
		return nil, diags
	}
	analyze := flow.Analyze
	if opts.Port {
		analyze = flow.AnalyzePort
	}
	info, diags := analyze(program, opts.Exported)
	if diags.Errors() > 0 {
		return nil, diags.Sorted()
	}
	l := &lowerer{
		program: program, info: info, tracing: opts.Trace, porting: opts.Port, activation: &activation{},
		nullPointers: makesNullPointers(program), latests: map[*ast.Object]*ir.Var{},
		bindings: map[*ast.Object]*binding{}, sites: map[ir.Site]*ir.Site{}, inlining: map[*ast.Object]bool{},
	}
	p := &ir.Program{File: program.File.Name, Package: opts.Exported != nil, Indirect: program.Indirect, Stack: opts.Stack, Channels: opts.Channels}
	p.Notation, p.Tuned = program.NotationTitle(), opts.form() == passes.Tuned
	p.Main = &ir.Func{Name: "program", Result: ir.Void, Invented: true}
	p.Main.Body = l.collect(l.outermost)
	p.HasExternal = l.hasExternal
	if program.Main != nil {
		p.Comments = program.Main.Leading().Comments
	}
	if opts.Port {
		if problems := l.preparePort(p, opts); problems != nil {
			return nil, problems
		}
	}
	// The optimiser takes it that only a formal holds an address, and for no longer than its call.
	opts.Tune = opts.Tune && !program.Pointers
	passes.Run(p, opts.form(), opts.Until)
	if all := opts.Passes(); opts.Until != all[len(all)-1] {
		p.StoppedAfter = opts.Until
	}
	return p, diags.Sorted()
}

type lowerer struct {
	program     *ast.Program
	info        *flow.Info
	tracing     bool
	hasExternal bool
	porting     bool
	manuals     manual.Shelf
	*activation
	// out is the list of statements being built.
	out      []*ir.Node
	bindings map[*ast.Object]*binding
	sites    map[ir.Site]*ir.Site
	// nullPointers is set if a pointer must be checked before it is followed.
	nullPointers bool
	// lenientSwitches is set where an undefined switch designator is no fault.
	lenientSwitches bool
	// inlining holds the switches whose elements are being copied into a goto, and copied counts the copies.
	inlining map[*ast.Object]bool
	copied   int
	// latests and wrapping are for dynamic scope: see dynamic.go.
	latests  map[*ast.Object]*ir.Var
	wrapping bool
}

// An activation holds what the statements of a procedure body need to know about it.
type activation struct {
	proc  *ast.Proc
	exit  *ir.Label
	exits loopExits
}

// A binding says how Go holds an object.
type binding struct {
	form  flow.Form
	v     *ir.Var
	fn    *ir.Func
	label *ir.Label
	// result holds the value of a function, inside its body.
	result *ir.Var
	// frame identifies a procedure's activation in a trace.
	frame *ir.Var
}

func (l *lowerer) emit(nodes ...*ir.Node) { l.out = append(l.out, nodes...) }

// collect returns the statements that build emits.
func (l *lowerer) collect(build func()) []*ir.Node {
	outer := l.out
	l.out = nil
	build()
	list := l.out
	l.out = outer
	return list
}

// hold evaluates x now, and returns a function that gives its value any number of times.
func (l *lowerer) hold(name string, x *ir.Node) func() *ir.Node {
	if x.Op != ir.OpConst && x.Op != ir.OpAddr {
		t := ir.Temp(name, x.Type)
		l.emit(ir.Decl(t, x))
		x = ir.Load(t)
	}
	return func() *ir.Node { return ir.Copy(x) }
}

func (l *lowerer) site(pos source.Pos) *ir.Site {
	if !pos.IsValid() || l.inPrelude() {
		return nil
	}
	key := ir.Site{File: pos.File.Name, Line: pos.Line()}
	if l.proc != nil {
		key.Proc = l.proc.Object.Name
	}
	if l.sites[key] == nil {
		l.sites[key] = &key
	}
	return l.sites[key]
}

func (l *lowerer) siteOf(n ast.Node) *ir.Site { return l.site(n.Position()) }

func (l *lowerer) inPrelude() bool {
	for p := l.proc; p != nil; p = p.Object.Owner {
		if p.Prelude {
			return true
		}
	}
	return false
}

// outermost lowers the procedures outside any block, the entries of a package, and the program.
func (l *lowerer) outermost() {
	for _, proc := range l.program.Procs {
		l.declareProc(proc)
	}
	for _, proc := range l.program.Procs {
		l.lenientSwitches = followsRevised(proc) || !proc.Linked && l.program.Revised
		l.defineProc(proc)
	}
	for _, entry := range l.info.Entries {
		l.emit(ir.DeclFunc(l.export(entry)))
	}
	if main := l.program.Main; main != nil {
		if l.program.Data != "" {
			l.emit(ir.Do(ir.Apply(prim.SetData, ir.Const(l.program.Data))))
		}
		l.lenientSwitches = l.program.Revised
		l.body(main, l.program.Labels)
	}
	l.comments(l.program.Trailing)
}

func followsRevised(proc *ast.Proc) (revised bool) {
	ast.Walk(proc, func(n ast.Node) bool {
		jump, ok := n.(*ast.Goto)
		revised = revised || ok && jump.Revised
		return !revised
	})
	return revised
}

func (l *lowerer) comments(comments []string) {
	for _, text := range comments {
		l.emit(&ir.Node{Op: ir.OpComment, Type: ir.Void, Value: text})
	}
}

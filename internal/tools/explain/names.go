package explain

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// names keeps the two sides' names apart. A name of the body that also occurs in an actual is changed
// in the copy (Report 4.7.3.2). A name around the call that hides one which the body needs is changed
// where it is declared (4.7.3.3).
type names struct {
	x *expander
	// taken holds every name in the program, and inActuals those in the call's actuals.
	taken, inActuals map[string]bool
	renamed          map[*ast.Object]bool
	visible          []*ast.Object
}

func newNames(x *expander) *names {
	n := &names{x: x, taken: map[string]bool{}, inActuals: map[string]bool{}, renamed: map[*ast.Object]bool{}, visible: x.visible(x.program)}
	elsewhere := map[string]bool{}
	x.program.Walk(func(node ast.Node) bool { return collect(node, n.taken) })
	x.program.Walk(func(node ast.Node) bool {
		return (node != ast.Node(x.call.Name.Object.Proc) || slices.Contains(x.path, node)) && collect(node, elsewhere)
	})
	locals := n.uncoverFreeNames()
	for _, a := range x.call.Args {
		maps.Copy(n.inActuals, x.namesIn(a.Value))
	}
	inDefaults := map[string]bool{}
	for _, f := range x.callee.Formals {
		ast.Walk(f.Default, func(node ast.Node) bool {
			if o := referent(node); o != nil && o.Owner != x.callee {
				collect(node, n.inActuals)
			}
			return collect(node, inDefaults)
		})
	}
	for _, o := range locals {
		// The labels of the body itself may join those of the block around the call.
		if n.inActuals[o.Name] && !x.mayKeepName(o) || inDefaults[o.Name] || slices.Contains(x.callee.Labels, o) && elsewhere[o.Name] {
			old := n.rename(o)
			x.notef("the %s of %s is renamed %s, because the caller has one too", old, x.callee.Object.Name, o.Name)
		}
	}
	return n
}

func collect(n ast.Node, into map[string]bool) bool {
	for _, name := range printer.Names(n) {
		into[name] = true
	}
	return true
}

// referent is what a name or an integer label stands for.
func referent(n ast.Node) *ast.Object {
	switch n := n.(type) {
	case *ast.Ident:
		return n.Object
	case *ast.IntLit:
		return n.Label
	}
	return nil
}

// uncoverFreeNames makes what the callee takes from outside visible at the call. It returns what
// the callee declares, but for itself and its formals.
func (n *names) uncoverFreeNames() (locals []*ast.Object) {
	callee := n.x.callee
	declared := map[*ast.Object]bool{}
	ast.Walk(callee, func(node ast.Node) bool {
		for _, o := range ast.Declared(node) {
			if declared[o] = o != callee.Object; declared[o] && (!o.IsFormal() || o.Owner != callee && o.Owner.Body != nil) {
				locals = append(locals, o)
			}
		}
		return true
	})
	ast.Walk(callee, func(node ast.Node) bool {
		if o := referent(node); o != nil && !declared[o] {
			name := o.Name
			if id, ok := node.(*ast.Ident); ok {
				name = id.Name
			}
			n.uncover(name, o)
		}
		return true
	})
	return locals
}

// uncover renames whatever hides, at the call, the object that a name stands for.
func (n *names) uncover(name string, o *ast.Object) {
	for _, hider := range n.visible {
		if hider.Name != name || o.IsInherited() && hider.MayBeVariable() {
			continue
		}
		if o.Pos.IsValid() && o.Pos.File.Name == hider.Pos.File.Name && o.Pos.Offset == hider.Pos.Offset {
			return
		}
		n.rename(hider)
		n.x.notef("the %s of line %d is renamed %s, because it hides the one that the body means", name, hider.Pos.Line(), hider.Name)
	}
}

// standard refers to a standard procedure that the copy needs.
func (n *names) standard(name string, actuals ...ast.Expr) ast.Expr {
	declares := func(p *ast.Proc) bool { return !p.Linked && p.Object.Name == name }
	hidden := slices.ContainsFunc(n.visible, func(o *ast.Object) bool { return o.Name == name })
	ast.Walk(n.x.callee, func(node ast.Node) bool {
		hidden = hidden || slices.ContainsFunc(ast.Declared(node), func(o *ast.Object) bool { return o.Name == name })
		return true
	})
	if hidden || slices.ContainsFunc(n.x.program.Procs, declares) {
		refuse(source.Pos{}, "the copy needs the standard function %s, which the program redeclares", name)
	}
	call := &ast.Call{Name: ident(&ast.Object{Name: name, Shape: ast.Shape{Kind: ast.Procedure, Type: ast.Integer}})}
	for _, e := range actuals {
		call.Args = append(call.Args, &ast.Actual{Value: e})
	}
	return call
}

func (n *names) rename(o *ast.Object) (old string) {
	old, o.Name, n.renamed[o] = o.Name, n.fresh(o.Name), true
	return old
}

// fresh adds a number to a name, which keeps an integer label an integer.
func (n *names) fresh(name string) string {
	if strings.Trim(name, "0123456789") == "" {
		name = ""
	}
	for i := 1; ; i++ {
		if numbered := name + strconv.Itoa(i); !n.taken[numbered] {
			n.taken[numbered] = true
			return numbered
		}
	}
}

// unused gives a name as it is if the program does not have it.
func (n *names) unused(name string) string {
	if n.taken[name] {
		return n.fresh(name)
	}
	n.taken[name] = true
	return name
}

// forFormal names the local that a formal becomes.
func (n *names) forFormal(f *ast.Object) string {
	if n.inActuals[f.Name] {
		return n.fresh(f.Name)
	}
	return f.Name
}

// respell writes the new names wherever the renamed objects are used.
func (n *names) respell(program *ast.Program) {
	program.Walk(func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident:
			if n.renamed[node.Object] {
				node.Name = node.Object.Name
			}
		case *ast.IntLit:
			if n.renamed[node.Label] {
				node.Value, _ = strconv.ParseInt(node.Label.Name, 10, 64)
			}
		case *ast.Call:
			n.respellCall(node)
		}
		return true
	})
}

func (n *names) respellCall(call *ast.Call) {
	for _, a := range call.Args {
		proc := call.Name.Object.Proc
		if a.Keyword != nil && proc != nil {
			a.Keyword.Name = proc.Formals[a.Index].Name
		}
		if printsNames(call) && n.renamed[ast.Named(a.Value)] {
			refuse(call.Pos, "%s would show the new name %s", call.Name.Name, ast.Named(a.Value).Name)
		}
		if number, ok := a.Value.(*ast.IntLit); ok && n.renamed[number.Label] && (proc == nil || proc.Formals[a.Index].Kind != ast.Label) {
			refuse(number.Pos, "this may be a number, or a label that must be renamed")
		}
	}
}

func printsNames(call *ast.Call) bool {
	proc := call.Name.Object.Proc
	return proc != nil && proc.Builtin != nil && proc.Builtin.Named
}

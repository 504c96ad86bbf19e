package explain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Under dynamic scope the body's free variables are simply those around the call, so none is uncovered.
// But callees find variables by their names, so one that is handed on must keep its name in the copy.

// bindingsIn lists the variables that the calls within a node give to their callees.
func bindingsIn(root ast.Node, scope *ast.DynamicScope) (bindings []ast.Binding) {
	ast.Walk(root, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && scope != nil {
			bindings = append(bindings, scope.Sites[id]...)
		}
		return true
	})
	return bindings
}

// mayKeepName spares a variable of the body the Report's renaming, if no actual with its name is put into the body.
func (x *expander) mayKeepName(o *ast.Object) bool {
	if x.program.Dynamic == nil || o.Kind > ast.Array || slices.Contains(x.callee.Locals, o) || len(x.call.Args) < len(x.callee.Formals) {
		return false
	}
	return !slices.ContainsFunc(x.call.Args, func(a *ast.Actual) bool {
		f := x.callee.Formals[a.Index]
		outsideBody := f.Kind <= ast.Array && (f.Mode == ast.ByValue || f.Mode.CopiesBack())
		return !outsideBody && x.namesIn(a.Value)[o.Name]
	})
}

// namesIn gives the names that an actual mentions, and those that its calls hand on.
func (x *expander) namesIn(actual ast.Expr) map[string]bool {
	names := map[string]bool{}
	ast.Walk(actual, func(node ast.Node) bool {
		if o := referent(node); o != nil {
			names[o.Name] = true
		}
		return collect(node, names)
	})
	for _, b := range bindingsIn(actual, x.program.Dynamic) {
		names[b.Formal.Name] = true
	}
	return names
}

// refuseLostNames takes the scope of the reading to which the callee belongs.
func (x *expander) refuseLostNames(scope *ast.DynamicScope) {
	if scope == nil {
		return
	}
	bindings := append(bindingsIn(x.callee, scope), bindingsIn(x.program.Main, x.program.Dynamic)...)
	for _, proc := range x.program.Procs {
		bindings = append(bindings, bindingsIn(proc, x.program.Dynamic)...)
	}
	for _, b := range bindings {
		if b.To == nil {
			continue
		}
		lost := x.names.renamed[b.To]
		if s := x.stands[b.To]; s != nil {
			local, _ := s.place.(*ast.Ident)
			lost = local == nil || local.Name != b.To.Name || s.read != s.place
		}
		if lost {
			refuse(b.To.Pos, "under dynamic scope a procedure finds %s by its name, which the copy cannot keep", b.Formal.Name)
		}
	}
}

package flow

import "github.com/alg2go/alg2go/internal/syntax/ast"

// AssignedItself is Assigned without what a formal only shares with the others of a common heading.
func (in *Info) AssignedItself(f *ast.Object) bool {
	if in.assigned == nil {
		in.findAssigned()
	}
	return in.assigned[f] && in.Assigned(f)
}

func (in *Info) findAssigned() {
	found, givers := append([]*ast.Object(nil), in.stores...), map[*ast.Object][]*ast.Object{}
	give := func(actual ast.Expr, f *ast.Object) {
		for _, alternative := range ast.Alternatives(actual) {
			switch o, mode := ast.Named(alternative), in.Mode(f); {
			case mode.CopiesBack():
				found = append(found, o)
			case mode == ast.ByName || mode.Locates():
				givers[f] = append(givers[f], o)
			}
		}
	}
	for _, p := range in.direct {
		give(p.actual, p.formal)
	}
	for _, c := range in.roots() {
		for _, call := range c.calls {
			for _, target := range c.targets {
				for _, a := range call.Args[:min(len(call.Args), len(target.Formals))] {
					give(a.Value, target.Formals[a.Index])
				}
			}
		}
	}
	in.assigned = map[*ast.Object]bool{}
	for i := 0; i < len(found); i++ {
		if o := found[i]; !in.assigned[o] {
			in.assigned[o], found = true, append(found, givers[o]...)
		}
	}
}

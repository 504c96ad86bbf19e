package flow

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Relocates reports whether the actual of f is located again when f is copied back. Go code keeps its pointers.
func (in *Info) Relocates(f *ast.Object) bool {
	return in.variants.LocateAtReturn && in.Mode(f).CopiesBack() && !in.pinned[f]
}

// relocatingForm is that of a formal that Relocates. Only a tagged value tells a variable from an expression.
func relocatingForm(shape ast.Shape, traits trait) Form {
	switch {
	case shape.Kind == ast.Simple && traits&(expression|converted|moving) == 0:
		return Thunk
	case shape.Kind == ast.Array && traits&(varying|converted) == 0:
		return Direct
	}
	return Tagged
}

func (in *Info) addVariants(v ast.Variants) {
	if in.variants = v; v.Dynamic != nil {
		for _, f := range v.Dynamic.Inherited {
			in.addFormal(f, false)
		}
	}
}

// collectBindings takes the variables that a call gives under dynamic scope as its further actuals.
func (in *Info) collectBindings(site *ast.Ident) {
	if in.variants.Dynamic == nil {
		return
	}
	for _, b := range in.variants.Dynamic.Sites[site] {
		if b.To == nil {
			in.unbound = append(in.unbound, b.Formal)
		} else if b.To != b.Formal {
			in.addPass(ast.NewIdent(site.At, b.To), b.Formal)
		}
	}
}

// allowForUnbound gives a thunk to each inherited formal whose use may be a fault.
func (in *Info) allowForUnbound() {
	for _, f := range in.unbound {
		if in.factsOf(f).add(varying); f.Kind == ast.Unspecified {
			in.factsOf(f).widen(dynamic)
		}
	}
}

// checkInherited does for unspecified formals what the front end does for declarations that disagree in type.
func (in *Info) checkInherited() (diags source.Diagnostics) {
	for _, p := range in.direct {
		f, o := p.formal, ast.Named(p.actual)
		if !f.Inherited || f.Kind == ast.Unspecified || in.Shape(o) == in.Shape(f) {
			continue
		}
		if slices.ContainsFunc(in.passes, func(q pass) bool { return q.formal == o }) {
			diags.Add(code.DynamicType, p.actual, "under dynamic scope this call would use the formal %s as %s, which not all its actuals are", o.Name, f.Article()).
				Note(o, "this formal is active at the call").Note(f, "this declaration gives %s its type where it is used", f.Name)
		}
	}
	return diags
}

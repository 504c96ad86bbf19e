package explain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
)

// The modes that locate their actuals. Algol has no pointers, so the copy saves what decides the location:
//
//	swap(i, x[i])   by ref   i1 := i; temp := i; i := x[i1]; x[i1] := temp

func (x *expander) bindToLocation(s *standIn, actual ast.Expr, t ast.Type) {
	x.notef("%s (%s) is %s, located once", s.formal.Name, s.formal.Mode, x.quote(actual))
	s.place = x.locate(s.formal, actual, t, &x.entry)
}

func (x *expander) bindAndCopyBack(s *standIn, actual ast.Expr, t ast.Type) {
	f, saves := s.formal, &x.entry
	s.place = x.local(f, actual, t)
	again := x.program.LocateAtReturn && hasVariable(actual)
	if x.program.LocateAtReturn {
		if saves = &s.locating; f.Default != nil {
			refuse(f.Pos, "%s is optional, and its actual is located again", f.Name)
		}
	}
	when := map[bool]string{true: ", as located then"}[again]
	x.notef("%s (%s) is the local %s, which is copied to %s at the end%s", f.Name, f.Mode, printer.Expr(s.place), x.quote(actual), when)
	place := actual
	if again && !slices.ContainsFunc(x.call.Args, func(a *ast.Actual) bool { return mayCall(a.Value) }) {
		// Nothing can move the actual before it is read.
		x.checkBounds(actual, saves)
	} else {
		place = x.locate(f, actual, t, saves)
	}
	if f.Mode == ast.ByValueResult {
		s.copyIn = assignment(s.place, place)
	}
	if again {
		if place = actual; slices.ContainsFunc(ast.Alternatives(actual), func(e ast.Expr) bool { return !isVariable(e) }) {
			refuse(actual.Position(), "the actual for %s is located again, but is not always a variable", f.Name)
		}
	}
	s.copyBack = store(place, func(variable ast.Expr) ast.Stmt { return assignment(variable, s.place) })
}

func hasVariable(actual ast.Expr) bool {
	return slices.ContainsFunc(ast.Alternatives(actual), isVariable)
}

// mayCall reports whether evaluating e may run a procedure or a thunk, or assign.
func mayCall(e ast.Expr) (calls bool) {
	ast.Walk(e, func(n ast.Node) bool {
		_, assigns := n.(*ast.Update)
		o := ast.Named(n)
		calls = calls || assigns || o != nil && (o.Kind == ast.Procedure || isLate(o))
		return !calls
	})
	return calls
}

func isLate(o *ast.Object) bool { return isByName(o) || o.IsFormal() && o.Mode == ast.ByNeed }

// locate gives an expression that stays the variable that an actual is now. It adds the statements
// that save its conditions and subscripts, or its value if it is no variable.
func (x *expander) locate(f *ast.Object, actual ast.Expr, t ast.Type, saves *[]ast.Stmt) ast.Expr {
	place := x.fix(f, actual, t, saves)
	x.checkBounds(place, saves)
	return place
}

func (x *expander) fix(f *ast.Object, actual ast.Expr, t ast.Type, saves *[]ast.Stmt) ast.Expr {
	save := func(t ast.Type, e ast.Expr) ast.Expr {
		name := f.Name
		if id, ok := e.(*ast.Ident); ok {
			name = id.Name
		}
		v := ident(x.variable(x.names.fresh(name), t))
		*saves = append(*saves, assignment(v, e))
		x.notef("%s keeps the value that %s has at the call", v.Name, x.quote(e))
		return v
	}
	switch e := actual.(type) {
	case *ast.Cond:
		var then, otherwise []ast.Stmt
		fixed := &ast.Cond{If: save(ast.Boolean, e.If)}
		fixed.Then, fixed.Else = x.fix(f, ast.Branch(e.Then), t, &then), x.fix(f, ast.Branch(e.Else), t, &otherwise)
		if then != nil || otherwise != nil {
			*saves = append(*saves, &ast.If{Cond: fixed.If, Then: closed(sequence(then...)), Else: sequence(otherwise...)})
		}
		return fixed
	case *ast.Index:
		if x.program.Indirect {
			refuse(e.Pos, "with --arrays indirect, %s might come to refer to other elements", e.Name.Name)
		}
		fixed := &ast.Index{Name: e.Name}
		for _, subscript := range e.Subscripts {
			if _, constant := subscript.(*ast.IntLit); !constant {
				subscript = save(ast.Integer, subscript)
			}
			fixed.Subscripts = append(fixed.Subscripts, subscript)
		}
		return fixed
	case *ast.Deref:
		// A reference of C++ is written without a star, and stays where it is.
		if e.Span() == e.X.Span() {
			return e
		}
		return &ast.Deref{X: save(x.typeOf(e.X), e.X)}
	case *ast.Ident:
		if isVariable(e) && e.Object.Kind != ast.Array && isLate(e.Object) {
			refuse(e.Pos, "%s is itself passed by %s, so no text can locate it once", e.Name, e.Object.Mode)
		}
		if isVariable(e) {
			return e
		}
	}
	return save(t, actual)
}

// checkBounds makes an element outside its array a fault at the call, even if the formal is never used.
// Only the whole program has the statement: it would distract from the copy that is shown.
func (x *expander) checkBounds(place ast.Expr, saves *[]ast.Stmt) {
	if !slices.ContainsFunc(ast.Alternatives(place), func(e ast.Expr) bool { _, ok := e.(*ast.Index); return ok }) {
		return
	}
	check := store(place, func(variable ast.Expr) ast.Stmt { return assignment(variable, variable) })
	check.Leading().Comments = []string{"the call checks the subscripts"}
	*saves, x.checks = append(*saves, check), append(x.checks, check)
}

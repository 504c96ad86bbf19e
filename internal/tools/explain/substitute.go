package explain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// substitute puts the stand-ins into a statement of the body. It never looks into what it has put in.
func (x *expander) substitute(slot *ast.Stmt) {
	switch s := (*slot).(type) {
	case nil:
		return
	case *ast.Assign:
		x.replace(slot, x.assignment(s))
		return
	case *ast.CallStmt:
		x.substituteCall(s.Call)
		return
	case *ast.For:
		x.refuseIndirectAssignment(s.Var, "it controls a for statement")
	}
	s := *slot
	for _, e := range ast.InnerExpressions(s) {
		x.substituteExpr(e)
	}
	if _, nested := s.(*ast.Proc); nested {
		x.nesting++
		defer func() { x.nesting-- }()
	}
	for _, inner := range ast.InnerStatements(s) {
		x.substitute(inner)
	}
	if r, ok := s.(*ast.Return); ok && x.nesting == 0 {
		x.replace(slot, x.leave(r))
	}
	if b, ok := s.(*ast.Block); ok {
		b.Stmts = flattened(b.Stmts)
	}
}

// flattened drops the begin and end that were added around members of a list.
func flattened(stmts []ast.Stmt) (flat []ast.Stmt) {
	for _, s := range stmts {
		if b, ok := s.(*ast.Block); ok && !b.Close.IsValid() {
			*b.Stmts[0].Leading() = b.Remarks
			flat = append(flat, b.Stmts...)
		} else {
			flat = append(flat, s)
		}
	}
	return flat
}

// replace keeps a statement's comments, and keeps an else from finding another if.
func (x *expander) replace(slot *ast.Stmt, s ast.Stmt) {
	s = closed(s)
	*s.Leading(), *slot = *(*slot).Leading(), s
}

// leave turns a return into a jump to the end of the copy.
func (x *expander) leave(r *ast.Return) ast.Stmt {
	if x.exitLabel == nil {
		x.exitLabel = &ast.Object{Name: x.names.unused("exit"), Shape: ast.Shape{Kind: ast.Label}}
	}
	jump := &ast.Goto{Target: ident(x.exitLabel)}
	if r.Value == nil {
		return jump
	}
	return sequence(assignment(ident(x.result), r.Value), jump)
}

func (x *expander) standInFor(e ast.Expr) *standIn {
	if id, ok := e.(*ast.Ident); ok {
		return x.stands[id.Object]
	}
	return nil
}

func (x *expander) substituteExpr(slot *ast.Expr) {
	switch e := (*slot).(type) {
	case *ast.Ident:
		if s := x.stands[e.Object]; s != nil {
			*slot = s.read
		}
		return
	case *ast.Call:
		x.substituteCall(e)
		return
	case *ast.Index:
		e.Name = x.substituteName(e.Name)
	}
	for _, inner := range ast.InnerExpressions(*slot) {
		x.substituteExpr(inner)
	}
	if e, ok := (*slot).(*ast.Binary); ok && e.Op != token.Power {
		if e.Op == token.Slash || x.typeOf(e.X) == ast.Real {
			e.Y = x.unwidened(e.Y)
		}
		if e.Op == token.Slash || x.typeOf(e.Y) == ast.Real {
			e.X = x.unwidened(e.X)
		}
	}
}

// unwidened leaves out an integer actual's conversion to real, for a place that converts it anyway.
func (x *expander) unwidened(e ast.Expr) ast.Expr {
	for _, s := range x.stands {
		if s.read == e && s.known == nil && s.formal.Shape == (ast.Shape{Type: ast.Real}) {
			return s.place
		}
	}
	return e
}

// substituteName puts in the actual for a formal that is subscripted or called.
func (x *expander) substituteName(name *ast.Ident) *ast.Ident {
	s := x.stands[name.Object]
	if s == nil {
		return name
	}
	id, ok := s.read.(*ast.Ident)
	if !ok {
		refuse(name.Pos, "%s must be a name here, but stands for %s", name.Name, printer.Expr(s.read))
	}
	return id
}

func (x *expander) substituteCall(call *ast.Call) {
	for _, a := range call.Args {
		if a.Keyword != nil && x.stands[call.Name.Object] != nil {
			refuse(a.Keyword.Pos, "the keyword %s belongs to the signature of %s", a.Keyword.Name, call.Name.Name)
		}
		if o := ast.Named(a.Value); printsNames(call) && x.stands[o] != nil {
			refuse(call.Pos, "%s shows the name %s, which is replaced", call.Name.Name, o.Name)
		}
		for _, alternative := range ast.Alternatives(a.Value) {
			if s := x.standInFor(alternative); s != nil && s.read != s.place && mayAssign(call, a) && isVariable(ast.Alternatives(s.place)[0]) {
				x.refuseIndirectAssignment(alternative, "it is passed on")
			}
		}
		x.substituteExpr(&a.Value)
	}
	call.Name = x.substituteName(call.Name)
}

func mayAssign(call *ast.Call, a *ast.Actual) bool {
	proc := call.Name.Object.Proc
	if proc == nil || a.Index >= len(proc.Formals) {
		return proc == nil
	}
	mode := proc.Formals[a.Index].Mode
	return mode == ast.ByName || mode.Locates()
}

// refuseIndirectAssignment applies where nothing but a variable can be put in for a formal.
func (x *expander) refuseIndirectAssignment(e ast.Expr, why string) {
	switch s := x.standInFor(e); {
	case s == nil:
	case s.known != nil:
		refuse(e.Position(), "%s is passed by need, and %s", s.formal.Name, why)
	case s.read != s.place:
		refuse(e.Position(), "%s is converted on each use, and %s", s.formal.Name, why)
	case !isVariable(s.place):
		refuse(e.Position(), "%s stands for %s, which is no variable, and %s", s.formal.Name, printer.Expr(s.place), why)
	}
}

func (x *expander) assignment(a *ast.Assign) ast.Stmt {
	if x.substituteExpr(&a.Value); x.typeOf(a.Left[0]) == ast.Real {
		a.Value = x.unwidened(a.Value)
	}
	if s := x.standInFor(a.Left[0]); s != nil && len(a.Left) == 1 {
		return x.assignmentTo(s, a)
	}
	for i, left := range a.Left {
		x.refuseIndirectAssignment(left, "it is one of several left parts")
		if ast.Named(left) == x.callee.Object {
			a.Left[i] = ident(x.result)
		} else {
			x.substituteExpr(&a.Left[i])
		}
	}
	return a
}

func (x *expander) assignmentTo(s *standIn, a *ast.Assign) ast.Stmt {
	if s.known != nil {
		return sequence(assignment(s.place, a.Value), s.settle())
	}
	if slices.ContainsFunc(ast.Alternatives(s.place), func(e ast.Expr) bool { return !isVariable(e) }) {
		refuse(a.Pos, "%s is assigned to, but stands for %s, which is no variable", s.formal.Name, printer.Expr(s.place))
	}
	return store(s.place, func(variable ast.Expr) ast.Stmt {
		if s.formal.Kind == ast.Simple && x.typeOf(variable) != s.formal.Type {
			return assignment(variable, x.converted(a.Value, s.formal.Type))
		}
		return assignment(variable, a.Value)
	})
}

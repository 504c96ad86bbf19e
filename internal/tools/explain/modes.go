package explain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A standIn is what takes the place of a formal.
type standIn struct {
	formal *ast.Object
	// read is put in where the formal is used, and place where it is assigned to. They are one
	// unless reading takes more than that.
	read, place ast.Expr
	// known is the flag of a need formal.
	known *ast.Object
	// copyIn gives a value result formal its first value, and copyBack assigns a result to its actual.
	copyIn, copyBack ast.Stmt
	// locating follows the other actuals, for a formal whose actual is located again at the return.
	locating []ast.Stmt
}

// bindAll takes the actuals in the order written. Defaults and copying in and out follow the formals' order.
func (x *expander) bindAll() {
	formals := x.callee.Formals
	for _, a := range x.call.Args {
		x.bind(formals[a.Index], a.Value)
	}
	for _, f := range formals {
		if s := x.stands[f]; s != nil {
			x.entry = append(x.entry, s.locating...)
		}
	}
	for _, f := range formals {
		if x.stands[f] == nil {
			x.substituteExpr(&f.Default)
			x.bind(f, f.Default)
		}
		s := x.stands[f]
		if s.copyIn != nil {
			x.entry = append(x.entry, s.copyIn)
		}
		if s.copyBack != nil {
			x.exit = append(x.exit, s.copyBack)
		}
	}
	if x.program.RightToLeft {
		slices.Reverse(x.exit)
	}
}

// bind finds what stands in for a formal.
func (x *expander) bind(f *ast.Object, actual ast.Expr) {
	x.refuseUnusual(f, actual)
	s := &standIn{formal: f}
	x.stands[f] = s
	shown := x.quote(actual)
	t := f.Type
	if t == ast.Any && f.Mode != ast.ByName && !standsForNoValue(actual) {
		t = x.typeOf(actual)
	}
	switch {
	case f.Mode == ast.ByName || t == ast.Any || f.Kind > ast.Array && f.Kind != ast.Unspecified:
		s.place = actual
		x.notef("%s is replaced by %s", f.Name, shown)
	case !hasVariable(actual) && (f.Mode == ast.ByRef || f.Mode == ast.ByValueResult && !x.program.LocateAtReturn):
		x.bindToValue(s, actual, t, ", since that is no variable")
	case f.Mode == ast.ByRef || f.Mode == ast.ByVar || f.Mode == ast.ByConst && (isArray(actual) || t == ast.String):
		x.bindToLocation(s, actual, t)
	case f.Mode == ast.ByNeed:
		x.bindLazily(s, actual, t)
		if x.program.Notation != "" {
			x.notef("%s (need) is a local that takes the value of %s when it is first read", printer.Expr(s.read), shown)
			return
		}
		x.notef("%s (need) is a function that evaluates %s the first time", f.Name, shown)
		x.notef("%s keeps that value, and %s says whether it has it", printer.Expr(s.place), s.known.Name)
		return
	case f.Mode.CopiesBack():
		x.bindAndCopyBack(s, actual, t)
	default:
		x.bindToValue(s, actual, t, "")
	}
	if s.read = s.place; f.Kind == ast.Simple {
		s.read = x.converted(s.place, f.Type)
	}
}

func (x *expander) bindToValue(s *standIn, actual ast.Expr, t ast.Type, why string) {
	f := s.formal
	s.place = x.local(f, actual, t)
	x.entry = append(x.entry, assignment(s.place, actual))
	x.notef("%s (%s) is the local %s, which starts as %s%s", f.Name, f.Mode, printer.Expr(s.place), x.quote(actual), why)
}

// standsForNoValue reports whether the actual for an unspecified formal is a label, a switch or a procedure.
func standsForNoValue(actual ast.Expr) bool {
	o := ast.Named(ast.Unparen(ast.Alternatives(actual)[0]))
	return o != nil && o.Kind > ast.Array && o.Kind != ast.Unspecified && (o.Type == ast.Void || o.Proc != nil && o.Proc.Required() > 0)
}

// refuseUnusual refuses the pairs of formal and actual whose meaning no text could keep.
func (x *expander) refuseUnusual(f *ast.Object, actual ast.Expr) {
	id, named := actual.(*ast.Ident)
	_, number := actual.(*ast.IntLit)
	array := f.Kind == ast.Array || isArray(actual)
	switch {
	case f.Cheat:
		refuse(f.Pos, "%s is a cheat formal, and Algol has no other way to read bytes as another type", f.Name)
	case slices.ContainsFunc(f.Bounds, func(b ast.Bound) bool { return b != ast.Bound{} }):
		refuse(f.SpecPos, "the bounds that are specified for %s would go unchecked", f.Name)
	case f.Kind == ast.Label && f.Mode != ast.ByName && !number && (!named || isByName(id.Object)):
		refuse(f.ModePos, "no variable can hold the label %s", f.Name)
	case f.Kind == ast.Label || f.Kind == ast.Switch:
	case x.typeOf(actual) == ast.Any && (f.Kind != ast.Unspecified || f.Mode != ast.ByName) && (f.Kind != ast.Simple || f.Mode != ast.ByValue):
		refuse(actual.Position(), "the type of the actual for %s is not known until the program runs", f.Name)
	case f.Kind == ast.Unspecified && f.Mode.CopiesBack() && standsForNoValue(actual):
		refuse(actual.Position(), "%s is passed by %s, but its actual has no value", f.Name, f.Mode)
	case array && !named:
		refuse(actual.Position(), "a conditional array cannot take subscripts")
	case f.Kind != ast.Simple && f.Type != ast.Any && f.Type != ast.Void && f.Type != x.typeOf(actual):
		refuse(actual.Position(), "%s is %s, but its actual is %s", f.Name, f.Article(), x.typeOf(actual))
	case array && (f.Mode == ast.ByNeed || x.program.Indirect && (f.Mode.CopiesBack() || f.Mode == ast.ByConst)):
		refuse(f.Pos, "the array %s is passed by %s", f.Name, f.Mode)
	}
}

func isByName(o *ast.Object) bool { return o.IsFormal() && o.Mode == ast.ByName }

// local declares the variable, or the array with the actual's bounds, that a formal becomes.
func (x *expander) local(f *ast.Object, actual ast.Expr, t ast.Type) ast.Expr {
	name := x.names.forFormal(f)
	if !isArray(actual) {
		return ident(x.variable(name, t))
	}
	o := &ast.Object{Name: name, Shape: ast.Shape{Kind: ast.Array, Type: t}, Rank: max(f.Rank, ast.Named(actual).Rank)}
	if o.Rank == 0 {
		refuse(actual.Position(), "a copy of this array cannot be declared, since its dimensions are not specified")
	}
	segment := &ast.Segment{Objects: []*ast.Object{o}}
	for d := range o.Rank {
		dimension := &ast.IntLit{Value: int64(d + 1)}
		segment.Bounds = append(segment.Bounds, ast.Bound{
			Lower: x.names.standard("lower", actual, dimension), Upper: x.names.standard("upper", actual, dimension),
		})
	}
	x.outer = append(x.outer, &ast.ArrayDecl{Segments: []*ast.Segment{segment}})
	return ident(o)
}

// store assigns to a place that may be conditional.
func store(place ast.Expr, assign func(variable ast.Expr) ast.Stmt) ast.Stmt {
	if c, ok := ast.Branch(place).(*ast.Cond); ok {
		return &ast.If{Cond: c.If, Then: closed(store(c.Then, assign)), Else: store(c.Else, assign)}
	}
	return assign(place)
}

func (x *expander) bindLazily(s *standIn, actual ast.Expr, t ast.Type) {
	name := s.formal.Name
	s.place, s.known = ident(x.variable(x.names.fresh(name), t)), x.variable(x.names.fresh(name), ast.Boolean)
	function := &ast.Object{Name: x.names.forFormal(s.formal), Shape: ast.Shape{Kind: ast.Procedure, Type: t}}
	s.read = ident(function)
	x.outer = append(x.outer, &ast.Proc{Object: function, Body: sequence(
		&ast.If{Cond: &ast.Unary{Op: token.Not, X: ident(s.known)}, Then: sequence(assignment(s.place, actual), s.settle())},
		assignment(s.read, s.place),
	)})
}

// settle notes that a need formal has its value.
func (s *standIn) settle() ast.Stmt { return assignment(ident(s.known), &ast.BoolLit{Value: true}) }

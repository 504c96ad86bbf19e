package lower

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// body lowers a statement that acts as a block: the program, or the body of a procedure.
func (l *lowerer) body(s ast.Stmt, labels []*ast.Object) {
	l.declareLabels(s)
	l.scope(l.labelsOf(labels), l.collect(func() { l.statement(s) }))
}

func (l *lowerer) block(b *ast.Block) {
	statements := func() {
		for _, s := range b.Stmts {
			l.statement(s)
		}
		if b.EndComment != "" && (l.proc == nil || strings.ReplaceAll(b.EndComment, " ", "") != l.proc.Object.Name) {
			l.comments([]string{"end " + b.EndComment})
		}
	}
	if b.Decls == nil {
		statements()
		return
	}
	l.emit(ir.Block(l.collect(func() {
		l.declarations(b)
		l.scope(l.labelsOf(b.Labels), l.collect(statements))
	})...))
}

// declarations puts variables and labels first, since a procedure may use one that is declared after it.
func (l *lowerer) declarations(b *ast.Block) {
	for _, d := range b.Decls {
		switch d := d.(type) {
		case *ast.VarDecl:
			l.variables(d.Objects, d.Comments)
		case *ast.ArrayDecl:
			l.comments(d.Comments)
			for _, s := range d.Segments {
				l.segment(s)
			}
		case *ast.SwitchDecl:
			l.bindings[d.Object] = &binding{fn: &ir.Func{
				Name: d.Object.Name, Invented: true, Params: []*ir.Var{ir.Temp("subscript", ir.Int)}, Result: ir.LabelType,
			}}
		case *ast.Proc:
			l.declareProc(d)
		default:
			panic(ast.Unknown(d))
		}
	}
	for _, s := range b.Stmts {
		l.declareLabels(s)
	}
	for _, d := range b.Decls {
		switch d := d.(type) {
		case *ast.SwitchDecl:
			l.defineSwitch(d)
		case *ast.Proc:
			l.defineProc(d)
		}
	}
}

func (l *lowerer) variable(o *ast.Object) *ir.Var {
	v := &ir.Var{Name: o.Name, Pos: o.Pos, Type: l.goType(o), Own: o.Own, Static: o.Own}
	l.bindings[o] = &binding{v: v}
	return v
}

func (l *lowerer) variables(objects []*ast.Object, comments []string) {
	l.comments(comments)
	for _, o := range objects {
		v := l.variable(o)
		if !o.Own {
			l.emit(ir.Decl(v).At(l.site(o.Pos)))
		}
		l.watch(o, v)
		l.traceDeclare(o.Name, v)
	}
}

// segment evaluates the bounds once for all the arrays that share them.
func (l *lowerer) segment(s *ast.Segment) {
	bounds := l.bounds(s.Bounds)
	if len(s.Objects) > 1 && slices.ContainsFunc(bounds, l.isWorthHolding) {
		for i, b := range bounds {
			bounds[i] = l.hold([]string{"low", "high"}[i%2], b)()
		}
	}
	for _, o := range s.Objects {
		v, site, args := l.variable(o), l.site(o.Pos), ir.List(ir.Const(o.Name))
		for _, b := range bounds {
			args = append(args, ir.Copy(b))
		}
		if o.Own {
			l.emit(ir.Do(ir.Apply(prim.Redeclare, append(ir.List(ir.Load(v)), args...)...).At(site)))
		} else {
			l.emit(ir.Decl(v, ir.ApplyAt(prim.NewArray, v.Type.Elem, args...).At(site)).At(site))
		}
		l.watch(o, v)
		l.traceDeclare(o.Name, v)
	}
}

// isWorthHolding reports whether a bound is evaluated once for several arrays. A port repeats plain arithmetic.
func (l *lowerer) isWorthHolding(bound *ir.Node) bool {
	if l.porting {
		return ir.Any(ir.List(bound), func(n *ir.Node) bool {
			return n.Op == ir.OpCall || n.Op == ir.OpPrim || n.Op == ir.OpSeq || n.Op == ir.OpCond
		})
	}
	return bound.Op != ir.OpConst && bound.Op != ir.OpLoad
}

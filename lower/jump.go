package lower

import (
	"strconv"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
)

// A goto to a declared label is an OpGoto, wherever the label is; later passes deal with those that
// leave a function. A switch is a function from a subscript to a label, but a goto through a declared
// switch has the elements in place:
//
//	goto s[i]     switch i { case 1: goto north; case 2: goto south; default: fault }

// maxCopiedElements bounds the growth from copying switches, beyond those of a few elements.
const (
	maxCopiedElements = 5000
	fewElements       = 8
)

// declareLabels declares the labels of a statement that no inner block has, with those in its loops.
func (l *lowerer) declareLabels(s ast.Stmt) {
	ast.Walk(s, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Labeled:
			label := &ir.Label{Name: n.Label.Name}
			if _, err := strconv.ParseUint(label.Name[:1], 10, 8); err == nil {
				label.Name = "L" + label.Name
			}
			l.bindings[n.Label] = &binding{label: label}
			l.emit(l.token(label))
		case *ast.Block:
			return n.Decls == nil
		}
		_, isStatement := n.(ast.Stmt)
		return isStatement
	})
}

// token declares the value that stands for a label in this activation. Unused ones are dropped later.
func (l *lowerer) token(label *ir.Label) *ir.Node {
	label.Token = &ir.Var{Name: label.Name, Type: ir.LabelType, Invented: label.Invented}
	return ir.Decl(label.Token, ir.Apply(prim.NewLabel))
}

func (l *lowerer) labelsOf(objects []*ast.Object) []*ir.Label {
	var labels []*ir.Label
	for _, o := range objects {
		labels = append(labels, l.bindings[o].label)
	}
	return labels
}

func (l *lowerer) scope(labels []*ir.Label, body []*ir.Node) {
	if len(labels) == 0 {
		l.emit(body...)
		return
	}
	l.emit(&ir.Node{Op: ir.OpScope, Type: ir.Void, Labels: labels, Body: body})
}

// jump lowers a goto statement.
func (l *lowerer) jump(target ast.Expr) {
	site := l.siteOf(target)
	switch e := ast.Unparen(target).(type) {
	case *ast.Cond:
		l.emit(ir.If(l.as(e.If, ir.Bool), l.collect(func() { l.jump(e.Then) }), l.collect(func() { l.jump(e.Else) })).At(site))
		return
	case *ast.Index:
		if d := e.Name.Object.Switch; d != nil && l.worthCopying(d) {
			l.inlining[d.Object] = true
			subscript := l.as(e.Subscripts[0], ir.Int)
			if subscript.Op != ir.OpLoad && !l.lenientSwitches {
				subscript = l.hold("subscript", subscript)()
			}
			l.emit(l.selection(d, subscript, site, l.jump))
			delete(l.inlining, d.Object)
			return
		}
	}
	if x := l.label(target); x.Op == ir.OpLabelRef {
		l.emit(ir.Goto(x.Label).At(site))
	} else {
		l.emit(ir.Stmt(ir.OpJump, x).At(site))
	}
}

func (l *lowerer) worthCopying(d *ast.SwitchDecl) bool {
	// Under dynamic scope the elements use what the switch's own procedure inherits.
	if l.program.Dynamic != nil && d.Object.Owner != l.proc || l.inlining[d.Object] || len(l.inlining) > 1 {
		return false
	}
	l.copied += max(0, len(d.Elements)-fewElements)
	for _, e := range d.Elements {
		if !isSmall(e) {
			return false
		}
	}
	return len(d.Elements) <= fewElements || l.copied <= maxCopiedElements
}

func (l *lowerer) selection(d *ast.SwitchDecl, subscript *ir.Node, site *ir.Site, element func(ast.Expr)) *ir.Node {
	var cases, otherwise []*ir.Node
	for i, e := range d.Elements {
		cases = append(cases, ir.Case(ir.IntConst(i+1), l.collect(func() { element(e) })...))
	}
	if !l.lenientSwitches {
		args := ir.List(ir.Const(d.Object.Name), ir.Copy(subscript), ir.IntConst(len(cases)))
		otherwise = ir.List(ir.Do(ir.Apply(prim.NoElement, args...).At(site)))
	}
	return ir.Switch(subscript, cases, otherwise).At(site)
}

func (l *lowerer) defineSwitch(d *ast.SwitchDecl) {
	fn := l.bindings[d.Object].fn
	heading := "switch " + d.Object.Name + " := "
	for i, e := range d.Elements {
		if i == fewElements {
			heading += ", ..."
			break
		}
		if i > 0 {
			heading += ", "
		}
		heading += printer.Expr(e)
	}
	fn.Doc = []string{heading + ";"}
	fn.Body = ir.List(l.selection(d, ir.Load(fn.Params[0]), nil, func(e ast.Expr) {
		l.emit(ir.Stmt(ir.OpReturn, l.label(e)).At(l.siteOf(e)))
	}), ir.ReturnZero(ir.LabelType))
	l.comments(d.Comments)
	l.emit(ir.DeclFunc(fn))
}

// label lowers a designational expression to a value.
func (l *lowerer) label(e ast.Expr) *ir.Node {
	site, o := l.siteOf(e), ast.Named(e)
	switch e := e.(type) {
	case *ast.Paren:
		return l.label(e.X)
	case *ast.Cond:
		return ir.Cond(l.as(e.If, ir.Bool), l.label(e.Then), l.label(e.Else))
	case *ast.IntLit:
		o = e.Label
	case *ast.Index:
		if l.info.Shape(o).Kind == ast.Switch && len(e.Subscripts) == 1 {
			return ir.Call(l.switchValue(e.Name), l.as(e.Subscripts[0], ir.Int)).At(site)
		}
	}
	switch {
	case o == nil || l.info.Shape(o).Kind != ast.Label:
		return convert(l.value(e), ir.LabelType, site)
	case o.IsFormal():
		return l.use(o, e)
	}
	return &ir.Node{Op: ir.OpLabelRef, Type: ir.LabelType, Label: l.bindings[o].label}
}

func (l *lowerer) switchValue(e ast.Expr) *ir.Node {
	if id, ok := e.(*ast.Ident); ok && l.info.Shape(id.Object).Kind == ast.Switch {
		return l.procedureName(id.Object)
	}
	return ir.Apply(prim.SwitchOf, l.tagged(e, nil)).At(l.siteOf(e))
}

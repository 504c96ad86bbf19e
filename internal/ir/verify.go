package ir

import (
	"cmp"
	"fmt"
	"slices"
)

// Verify reports the first way in which a program breaks the rules of the IR: that no node is shared,
// that operands have the number and the types that their op wants, and that each variable, function and
// label is declared once, in the function that names it or in one around that.
// The program must also be free of the ops in gone. If OpScope is among them, no goto may leave its function.
func Verify(p *Program, gone ...Op) error {
	v := &verifier{gone: gone, seen: map[*Node]bool{}, owners: map[any]*Func{}, active: map[*Func]bool{nil: true}}
	for _, f := range p.Funcs {
		v.owners[f] = nil
	}
	for _, f := range p.Roots() {
		v.function(f)
	}
	return v.problem
}

type verifier struct {
	gone []Op
	seen map[*Node]bool
	// owners gives the function that declares each variable, label or function, and active has those around the node at hand.
	owners  map[any]*Func
	active  map[*Func]bool
	current *Func
	problem error
}

func (v *verifier) require(holds bool, n *Node, rule string) {
	if !holds && v.problem == nil {
		v.problem = fmt.Errorf("in %s, %q%s: %s", cmp.Or(v.current.Name, "a literal"), n.Op, n.Site.suffix(), rule)
	}
}

func (v *verifier) function(f *Func) {
	outer := v.current
	v.current, v.active[f] = f, true
	declare := func(thing any, at *Node) {
		_, again := v.owners[thing]
		v.require(!again, at, "it declares something a second time")
		v.owners[thing] = f
	}
	for _, param := range f.Params {
		declare(param, Decl(param))
	}
	// A function may name what is declared after it.
	WalkList(f.Body, func(n *Node) bool {
		switch n.Op {
		case OpDecl, OpEach:
			declare(n.Var, n)
		case OpDeclFunc:
			declare(n.Func, n)
		case OpMark:
			declare(n.Label, n)
		}
		return true
	})
	v.list(f.Body, true)
	v.current, v.active[f] = outer, false
}

func (v *verifier) list(list []*Node, statements bool) {
	for _, n := range list {
		v.require(n.IsStatement() == statements, n, "a statement and an expression are in each other's place")
		v.node(n)
	}
}

func (v *verifier) node(n *Node) {
	v.require(n.Op.known(), n, "there is no such op")
	v.require(!v.seen[n], n, "the node is shared")
	v.require(n.Type != nil, n, "it has no type")
	if v.problem != nil {
		return
	}
	v.seen[n] = true
	v.require(!slices.Contains(v.gone, n.Op), n, "an earlier pass has removed this op")
	v.require(ops[n.Op].least <= len(n.Args) && len(n.Args) <= ops[n.Op].most, n, "the number of operands is wrong")
	v.require(len(n.Else) == 0 || n.Op == OpIf || n.Op == OpSwitch, n, "it has an else part")
	v.require(len(n.Post) == 0 || n.Op == OpLoop, n, "it has a post statement")
	for i, part := range n.Parts() {
		v.list(part, i > 0)
	}
	if v.problem != nil {
		return
	}
	v.names(n)
	v.require(v.typesFit(n), n, "its types do not fit")
	if n.Defines() {
		v.function(n.Func)
	}
}

func (v *verifier) names(n *Node) {
	visible := func(thing any) bool {
		owner, declared := v.owners[thing]
		return declared && v.active[owner]
	}
	switch n.Op {
	case OpLoad, OpAddr:
		v.require(n.Var.Static || visible(n.Var), n, n.Var.Name+" is not declared")
	case OpFuncRef:
		v.require(visible(n.Func), n, n.Func.Name+" is not declared")
	case OpGoto, OpLabelRef:
		v.require(visible(n.Label), n, n.Label.Name+" is not placed")
		v.require(v.owners[n.Label] == v.current || !slices.Contains(v.gone, OpScope), n, n.Label.Name+" is in another function")
	}
}

func (v *verifier) typesFit(n *Node) bool {
	arg := func(i int) *Type { return n.Args[i].Type }
	switch n.Op {
	case OpConst, OpClosure, OpFuncRef, OpLabelRef, OpDeclFunc, OpDo, OpBlock, OpScope, OpCase, OpBreak, OpContinue, OpMark, OpGoto, OpComment:
		return true
	case OpLoad:
		return n.Type.Equal(n.Var.Type)
	case OpAddr:
		return n.Type.Equal(Of(KindPtr, n.Var.Type))
	case OpDeref:
		return arg(0).Equal(Of(KindPtr, n.Type))
	case OpCell:
		return n.Type.Equal(Of(KindPtr, arg(0)))
	case OpElem:
		return (arg(0).Kind == KindArray || arg(0).Kind == KindSlice) && n.Type.Equal(Of(KindPtr, arg(0).Elem)) && allHave(n.Args[1:], Int)
	case OpItem:
		return arg(0).Equal(Of(KindSlice, n.Type)) && arg(1) == Int
	case OpLen:
		return arg(0).Kind == KindSlice && n.Type == Int
	case OpList:
		return n.Type.Kind == KindSlice && allHave(n.Args, n.Type.Elem)
	case OpToReal:
		return arg(0) == Int && n.Type == Real
	case OpNeg, OpAdd, OpSub, OpMul, OpQuo, OpRem:
		return (n.Type == Int || n.Type == Real && !n.Checked) && allHave(n.Args, n.Type)
	case OpLess, OpAtMost, OpEqual, OpAtLeast, OpGreater, OpNotEqual:
		return n.Type == Bool && arg(0).Equal(arg(1))
	case OpNot, OpAnd, OpOr, OpAndThen, OpOrElse:
		return n.Type == Bool && allHave(n.Args, Bool)
	case OpCond:
		return arg(0) == Bool && allHave(n.Args[1:], n.Type)
	case OpSeq:
		return n.Type.Equal(arg(0))
	case OpCall:
		return arg(0).Kind == KindFunc && accepts(arg(0), nil, n.Args[1:]) && n.Type.Equal(arg(0).Elem)
	case OpPrim:
		return accepts(n.Prim.Type, n.TypeArgument(), n.Args) && n.Type.Equal(n.Prim.Type.Elem.With(n.TypeArgument()))
	case OpDecl:
		return allHave(n.Args, n.Var.Type)
	case OpAssign:
		return slices.Contains([]Op{OpLoad, OpDeref, OpItem}, n.Args[0].Op) && arg(0).Equal(arg(1))
	case OpIf, OpLoop:
		return arg(0) == Bool
	case OpEach:
		return arg(0).Equal(Of(KindSlice, n.Var.Type))
	case OpSwitch:
		return !slices.ContainsFunc(n.Body, func(c *Node) bool { return c.Op != OpCase || !allHave(c.Args, arg(0)) })
	case OpJump:
		return arg(0) == LabelType
	case OpReturn:
		return (len(n.Args) == 0) == (v.current.Result == Void) && allHave(n.Args, v.current.Result)
	}
	panic(Unexpected(n))
}

func allHave(list []*Node, t *Type) bool {
	return !slices.ContainsFunc(list, func(x *Node) bool { return !x.Type.Equal(t) })
}

// accepts reports whether a function of type f can be called with some arguments.
func accepts(f, typeArgument *Type, args []*Node) bool {
	if len(args) != len(f.Params) && (!f.Variadic || len(args) < len(f.Params)-1) {
		return false
	}
	for i, x := range args {
		if wanted := f.Param(i).With(typeArgument); wanted != Anything && !wanted.Equal(x.Type) {
			return false
		}
	}
	return true
}

package ir

// Const makes the constant of an int64, float64, bool or string.
func Const(value any) *Node {
	n := &Node{Op: OpConst, Value: value, Type: String}
	switch value.(type) {
	case int64:
		n.Type = Int
	case float64:
		n.Type = Real
	case bool:
		n.Type = Bool
	}
	return n
}

// IntConst makes an integer constant.
func IntConst[T int | int64](i T) *Node { return Const(int64(i)) }

// Zero makes the zero of a type.
func Zero(t *Type) *Node {
	if t.IsScalar() {
		return Const([]any{int64(0), 0.0, false, ""}[t.Kind])
	}
	return &Node{Op: OpConst, Type: t}
}

// Expr makes an expression from its operands.
func Expr(op Op, t *Type, args ...*Node) *Node { return &Node{Op: op, Type: t, Args: args} }

// Stmt makes a statement from its operands.
func Stmt(op Op, args ...*Node) *Node { return &Node{Op: op, Type: Void, Args: args} }

// At sets the site of n.
func (n *Node) At(site *Site) *Node {
	n.Site = site
	return n
}

// Load reads a variable, or as the first operand of an assignment names it.
func Load(v *Var) *Node { return &Node{Op: OpLoad, Type: v.Type, Var: v} }

// Addr locates a variable.
func Addr(v *Var) *Node { return &Node{Op: OpAddr, Type: Of(KindPtr, v.Type), Var: v} }

// Deref follows a pointer.
func Deref(p *Node) *Node { return Expr(OpDeref, p.Type.Elem, p) }

// Not negates a condition.
func Not(x *Node) *Node { return Expr(OpNot, Bool, x) }

// Cond chooses between two values of one type.
func Cond(test, then, otherwise *Node) *Node { return Expr(OpCond, then.Type, test, then, otherwise) }

// Seq gives a value after some statements.
func Seq(body []*Node, value *Node) *Node {
	if len(body) == 0 {
		return value
	}
	return &Node{Op: OpSeq, Type: value.Type, Body: body, Args: []*Node{value}}
}

// Call calls a function value.
func Call(f *Node, args ...*Node) *Node {
	return Expr(OpCall, f.Type.Elem, append([]*Node{f}, args...)...)
}

// Closure makes a function literal.
func Closure(f *Func) *Node { return &Node{Op: OpClosure, Type: f.Type(), Func: f} }

// Lambda makes the function literal without parameters that gives a value.
func Lambda(value *Node) *Node {
	return Closure(&Func{Result: value.Type, Body: []*Node{Stmt(OpReturn, value)}})
}

// FuncRef names a declared function.
func FuncRef(f *Func) *Node { return &Node{Op: OpFuncRef, Type: f.Type(), Func: f} }

// DeclFunc declares a function.
func DeclFunc(f *Func) *Node { return &Node{Op: OpDeclFunc, Type: Void, Func: f} }

// Decl declares a variable, with one initial value or none.
func Decl(v *Var, value ...*Node) *Node { return &Node{Op: OpDecl, Type: Void, Var: v, Args: value} }

// Assign stores a value.
func Assign(target, value *Node) *Node { return Stmt(OpAssign, target, value) }

// Do evaluates an expression for its effects.
func Do(x *Node) *Node { return Stmt(OpDo, x).At(x.Site) }

// If makes a conditional statement.
func If(test *Node, then, otherwise []*Node) *Node {
	return &Node{Op: OpIf, Type: Void, Args: []*Node{test}, Body: then, Else: otherwise}
}

// Block makes a scope for variables.
func Block(body ...*Node) *Node { return &Node{Op: OpBlock, Type: Void, Body: body} }

// Loop repeats body and then post while test holds.
func Loop(test *Node, body, post []*Node) *Node {
	return &Node{Op: OpLoop, Type: Void, Args: []*Node{test}, Body: body, Post: post}
}

// Case makes one arm of a switch.
func Case(value *Node, body ...*Node) *Node {
	return &Node{Op: OpCase, Type: Void, Args: []*Node{value}, Body: body}
}

// Switch picks one of the cases.
func Switch(tag *Node, cases, otherwise []*Node) *Node {
	return &Node{Op: OpSwitch, Type: Void, Args: []*Node{tag}, Body: cases, Else: otherwise}
}

// Mark places a label.
func Mark(l *Label) *Node { return &Node{Op: OpMark, Type: Void, Label: l} }

// Goto jumps to a label.
func Goto(l *Label) *Node { return &Node{Op: OpGoto, Type: Void, Label: l} }

// ReturnZero leaves a function whose value does not matter.
func ReturnZero(result *Type) *Node {
	if result == Void {
		return Stmt(OpReturn)
	}
	return Stmt(OpReturn, Zero(result))
}

// List is a short way to write a slice of nodes.
func List(nodes ...*Node) []*Node { return nodes }

// Char makes the character constant by which the runtime is told an operator.
func Char(c byte) *Node { return &Node{Op: OpConst, Type: Int, Value: c} }

// Follow reads what a pointer points at, without making the pointer if it can.
func Follow(pointer *Node) *Node {
	switch pointer.Op {
	case OpAddr:
		return Load(pointer.Var)
	case OpCell:
		return pointer.Args[0]
	case OpSeq:
		return Seq(pointer.Body, Follow(pointer.Args[0]))
	case OpCond:
		return Cond(pointer.Args[0], Follow(pointer.Args[1]), Follow(pointer.Args[2]))
	}
	return Deref(pointer)
}

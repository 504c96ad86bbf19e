package ir

// An Op says what a node does. The comments name the fields that it uses.
type Op uint8

// Expressions.
const (
	OpConst    Op = iota // Value: an int64, float64, bool or string; nil is the zero of other types
	OpLoad               // Var
	OpAddr               // &Var
	OpDeref              // *Args[0]
	OpElem               // the address of Args[0][Args[1:]], checked
	OpItem               // Args[0][Args[1]] of a slice
	OpLen                // len(Args[0])
	OpList               // a slice of Args, or of as many zeros as the int Value says
	OpCell               // the address of a cell that holds Args[0]: a thunk's slot, or elsewhere a fresh one
	OpNeg                // -Args[0], which may be Checked
	OpNot                // !Args[0]
	OpToReal             // float64(Args[0])
	OpAdd                // Args[0] + Args[1]; on integers this and the next four may be Checked
	OpSub                //
	OpMul                //
	OpQuo                //
	OpRem                //
	OpLess               //
	OpAtMost             //
	OpEqual              //
	OpAtLeast            //
	OpGreater            //
	OpNotEqual           //
	OpAnd                // evaluates both operands
	OpOr                 //
	OpAndThen            // evaluates the second only if need be
	OpOrElse             //
	OpCond               // if Args[0] then Args[1] else Args[2]
	OpSeq                // Body, and then the value Args[0]
	OpCall               // Args[0](Args[1:])
	OpPrim               // the runtime's Prim applied to Args
	OpClosure            // the literal Func
	OpFuncRef            // the declared Func
	OpLabelRef           // Label as a value
)

// Statements.
const (
	OpDecl     Op = iota + OpLabelRef + 1 // declares Var, as Args[0] or else as zero
	OpDeclFunc                            // declares Func
	OpAssign                              // Args[0] = Args[1], where Args[0] is an OpLoad, OpDeref or OpItem
	OpDo                                  // evaluates Args[0]
	OpIf                                  // if Args[0] { Body } else { Else }
	OpBlock                               // { Body }
	OpScope                               // Body, which is where a jump to one of Labels can arrive
	OpLoop                                // while Args[0] { Body; Post }
	OpEach                                // for Var in the slice Args[0] { Body }
	OpSwitch                              // on Args[0], with an OpCase for each of Body, and the default Else
	OpCase                                // case Args: Body
	OpBreak                               // leaves the loop that has Label, or else the one in whose body it stands, outside any switch
	OpContinue                            // likewise ends a round of a loop
	OpMark                                // Label:
	OpGoto                                // goto Label, which may be in an enclosing function
	OpJump                                // goto the label Args[0], unless that is nil
	OpReturn                              // return, with Args[0] in a function that has a result
	OpComment                             // the string Value
)

// A Node is an expression or a statement. No node is shared: passes change them in place.
type Node struct {
	Op Op
	// Checked is set on integer arithmetic that may fault.
	Checked bool
	// Fallback marks an operation that runs only where its faster form cannot.
	Fallback bool
	// Region marks a loop that runs once, around statements that repeat by their own gotos.
	Region bool
	// Implied marks an assignment that stands for the zero of a declaration.
	Implied    bool
	Type       *Type
	Site       *Site
	Args       []*Node
	Body, Else []*Node
	Post       []*Node
	Value      any
	Var        *Var
	Func       *Func
	Label      *Label
	Labels     []*Label
	Prim       *Prim
}

// Parts gives the lists of nodes that n holds, in the order of its text. The body of a function is not among them.
func (n *Node) Parts() [4][]*Node { return [...][]*Node{n.Args, n.Body, n.Else, n.Post} }

// IsStatement reports whether n has no value.
func (n *Node) IsStatement() bool { return n.Op >= OpDecl }

// Defines reports whether n holds the text of a function.
func (n *Node) Defines() bool { return n.Op == OpClosure || n.Op == OpDeclFunc }

// Loads reports whether n is the variable v.
func (n *Node) Loads(v *Var) bool { return n.Op == OpLoad && n.Var == v }

// IsBinary reports whether op stands between two operands.
func (op Op) IsBinary() bool { return OpAdd <= op && op <= OpOrElse }

// IsComparison reports whether op compares two values.
func (op Op) IsComparison() bool { return OpLess <= op && op <= OpNotEqual }

// Negated gives the opposite of a comparison of integers.
func (op Op) Negated() Op {
	return [...]Op{OpAtLeast, OpGreater, OpNotEqual, OpLess, OpAtMost, OpEqual}[op-OpLess]
}

// Swapped gives the comparison that holds with the operands exchanged.
func (op Op) Swapped() Op {
	return [...]Op{OpGreater, OpAtLeast, OpEqual, OpAtMost, OpLess, OpNotEqual}[op-OpLess]
}

// IntValue gives the value of an integer constant.
func (n *Node) IntValue() (int64, bool) {
	i, ok := n.Value.(int64)
	return i, ok && n.Op == OpConst
}

// Callee gives the function that n calls by name, or nil.
func (n *Node) Callee() *Func {
	if n.Op == OpCall && n.Args[0].Op == OpFuncRef {
		return n.Args[0].Func
	}
	return nil
}

// Assigned gives the variable that n assigns to by name, or nil.
func (n *Node) Assigned() *Var {
	if n.Op == OpAssign && n.Args[0].Op == OpLoad {
		return n.Args[0].Var
	}
	return nil
}

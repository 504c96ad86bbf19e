package ir

import "fmt"

// many stands for any number of operands.
const many = 1 << 30

// ops gives each op its name in a dump, and the least and the most operands.
var ops = [...]struct {
	name        string
	least, most int
}{
	OpConst: {"const", 0, 0}, OpLoad: {"load", 0, 0}, OpAddr: {"&", 0, 0}, OpDeref: {"*", 1, 1},
	OpElem: {"elem", 2, many}, OpItem: {"item", 2, 2}, OpLen: {"len", 1, 1}, OpList: {"list", 0, many}, OpCell: {"cell", 1, 1},
	OpNeg: {"-", 1, 1}, OpNot: {"!", 1, 1}, OpToReal: {"real", 1, 1},
	OpAdd: {"+", 2, 2}, OpSub: {"-", 2, 2}, OpMul: {"*", 2, 2}, OpQuo: {"/", 2, 2}, OpRem: {"%", 2, 2},
	OpLess: {"<", 2, 2}, OpAtMost: {"<=", 2, 2}, OpEqual: {"==", 2, 2},
	OpAtLeast: {">=", 2, 2}, OpGreater: {">", 2, 2}, OpNotEqual: {"!=", 2, 2},
	OpAnd: {"and", 2, 2}, OpOr: {"or", 2, 2}, OpAndThen: {"&&", 2, 2}, OpOrElse: {"||", 2, 2},
	OpCond: {"cond", 3, 3}, OpSeq: {"seq", 1, 1}, OpCall: {"call", 1, many}, OpPrim: {"prim", 0, many},
	OpClosure: {"closure", 0, 0}, OpFuncRef: {"funcref", 0, 0}, OpLabelRef: {"label", 0, 0},

	OpDecl: {"var", 0, 1}, OpDeclFunc: {"func", 0, 0}, OpAssign: {"=", 2, 2}, OpDo: {"do", 1, 1},
	OpIf: {"if", 1, 1}, OpBlock: {"block", 0, 0}, OpScope: {"scope", 0, 0}, OpLoop: {"while", 1, 1}, OpEach: {"each", 1, 1},
	OpSwitch: {"switch", 1, 1}, OpCase: {"case", 1, many}, OpBreak: {"break", 0, 0}, OpContinue: {"continue", 0, 0},
	OpMark: {"mark", 0, 0}, OpGoto: {"goto", 0, 0}, OpJump: {"jump", 1, 1}, OpReturn: {"return", 0, 1}, OpComment: {"comment", 0, 0},
}

func (op Op) known() bool { return int(op) < len(ops) && ops[op].name != "" }

func (op Op) String() string {
	if !op.known() {
		return fmt.Sprintf("op %d", uint8(op))
	}
	return ops[op].name
}

// Unexpected is what a switch over nodes panics with at one that it has no case for.
func Unexpected(n *Node) error { return fmt.Errorf("unexpected node %q", n.Op) }

package interp

import (
	"reflect"
	"unsafe"

	"github.com/alg2go/alg2go/internal/ir"
)

// The time of a run goes into calling closures, so the common operations are fused with their leaves: the variables,
// constants and pointers that they read, and the variable that they assign to. fused_gen.go has a closure for each
// operation and each mode of its operands, and generate/forms.go says what those do.

// A mode says how a closure gets at an operand.
type mode uint8

const (
	// absent is also the mode of a result that is returned, and not stored.
	absent mode = iota
	leaf
	// shifted is an integer leaf with a constant added.
	shifted
	// computed is a closure.
	computed
)

// A choice picks a closure of a form. Its leaves are all near, or all far.
type choice struct {
	x, y, z, to mode
	far         bool
}

// A source is an operand as a closure holds it. The pointer of a near leaf is its address. That of a far one
// leads to a word, which is the current frame or a pointer variable, and the leaf lies at an offset from there.
type source struct {
	pointer       word
	offset, shift int32
}

func inFrame[T any](s source) *T { return (*T)(unsafe.Add(*(*word)(s.pointer), s.offset)) }

func unchecked[T any](list []T, index uint64) *T {
	return (*T)(unsafe.Add(word(unsafe.SliceData(list)), uintptr(index)*unsafe.Sizeof(list[0])))
}

type operand struct {
	source
	mode mode
	far  bool
}

// asFar gives the source of any leaf as that of a far one.
func (o operand) asFar() source {
	if !o.far && o.mode != computed && o.mode != absent {
		o.pointer = word(new(o.pointer))
	}
	return o.source
}

// A fusion is what a closure is made of. The forms say which parts they use.
type fusion struct {
	x, y, z, to operand
	// slow calls rt for the cases that may fault.
	slow            word
	then, otherwise func()
	// A loop or a call has a site.
	m  *machine
	at site
}

// A node is the part of a fusion that its closure keeps. Go reads a value of this size in place, inside the closure.
type node struct {
	x, y, z, to     source
	slow            word
	then, otherwise func()
	m               *machine
	at              site
}

func (f fusion) node() (node, choice) {
	n := node{f.x.source, f.y.source, f.z.source, f.to.source, f.slow, f.then, f.otherwise, f.m, f.at}
	far := f.x.far || f.y.far || f.z.far || f.to.far
	if far {
		n.x, n.y, n.z, n.to = f.x.asFar(), f.y.asFar(), f.z.asFar(), f.to.asFar()
	}
	return n, choice{f.x.mode, f.y.mode, f.z.mode, f.to.mode, far}
}

// small reports whether x has 32 bits, so that no sum or product of two such overflows.
func small(x int64) bool { return x == int64(int32(x)) }

var asResult = operand{}

// fuse compiles up to three operands.
func (c *compiler) fuse(to operand, args ...*ir.Node) fusion {
	f := fusion{to: to}
	for i, x := range args {
		*[...]*operand{&f.x, &f.y, &f.z}[i] = c.operand(x)
	}
	return f
}

func (c *compiler) operand(x *ir.Node) operand {
	switch {
	case !c.isLeaf(x):
		return operand{source{pointer: wordOf(c.expr(x))}, computed, false}
	case x.Op == ir.OpConst:
		return near(constant(x))
	case x.Op == ir.OpAddr:
		return near(word(new(c.cell(x.Var).pointer)))
	case x.Op == ir.OpLoad:
		return c.cell(x.Var)
	}
	return operand{c.cell(x.Args[0].Var).source, leaf, true}
}

func (c *compiler) isLeaf(x *ir.Node) bool {
	switch x.Op {
	case ir.OpAddr:
		return !c.cell(x.Var).far
	case ir.OpDeref:
		return x.Args[0].Op == ir.OpLoad && !c.cell(x.Args[0].Var).far
	}
	return x.Op == ir.OpConst || x.Op == ir.OpLoad
}

func near(address word) operand { return operand{source{pointer: address}, leaf, false} }

func constant(n *ir.Node) word {
	t := classOf(n.Type).goType()
	value := reflect.New(t)
	if n.Value != nil {
		value.Elem().Set(reflect.ValueOf(n.Value).Convert(t))
	}
	return value.UnsafePointer()
}

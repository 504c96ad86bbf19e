package interp

import (
	"fmt"
	"reflect"
	"unsafe"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

// The IR has endlessly many types, but Go holds them in a few ways. Each of those is a class, and the
// closure of an expression is a func() T for the T of its class.
type (
	// A word is any pointer or function.
	word = unsafe.Pointer
	// A slice is any slice. Its length counts the true elements.
	slice = []byte
	void  = struct{}
	// A code is the closure of an expression.
	code = any
)

// A class compiles the nodes that do the same for every type.
type class interface {
	goType() reflect.Type
	expr(c *compiler, n *ir.Node) code
	list(c *compiler, n *ir.Node) code
	store(c *compiler, to operand, value *ir.Node) code
	storeThrough(c *compiler, target, value *ir.Node) func()
	drop(value code) func()
	box(value code) func() any
	evaluate(f fusion) code
	callValue(c *compiler, n *ir.Node) code
	invoke(c *compiler, f *function, args []*ir.Node, at site) code
	functionValue(c *compiler, f *function) func() word
	passLater(c *compiler, param operand, value *ir.Node, rest func()) func()
}

type of[T any] struct{}

func (of[T]) goType() reflect.Type { return reflect.TypeFor[T]() }

// allClasses goes from the widest alignment to the narrowest.
var allClasses = []class{of[int64]{}, of[float64]{}, of[rt.Value]{}, of[word]{}, of[string]{}, of[slice]{}, of[bool]{}, of[void]{}}

func classOf(t *ir.Type) class {
	switch t.Kind {
	case ir.KindInt:
		return of[int64]{}
	case ir.KindReal:
		return of[float64]{}
	case ir.KindBool:
		return of[bool]{}
	case ir.KindString:
		return of[string]{}
	case ir.KindVoid:
		return of[void]{}
	case ir.KindValue:
		return of[rt.Value]{}
	case ir.KindSlice:
		return of[slice]{}
	}
	return of[word]{}
}

// typed gives a code as a function with another result of the same class, which Go calls in the same way.
func typed[T any](x code) func() T {
	if f, exact := x.(func() T); exact {
		return f
	}
	if have, want := reflect.TypeOf(x).Out(0), reflect.TypeFor[T](); heldAs(have) != heldAs(want) || heldAs(want) == reflect.Invalid {
		panic(fmt.Sprintf("a %v is used as a %v", have, want))
	}
	return fromWord[func() T](wordOf(x))
}

func heldAs(t reflect.Type) reflect.Kind {
	switch t.Kind() {
	case reflect.Pointer, reflect.UnsafePointer, reflect.Func:
		return reflect.UnsafePointer
	case reflect.Slice:
		return reflect.Slice
	}
	return reflect.Invalid
}

// wordOf gives the pointer or function in an interface.
func wordOf(x any) word { return (*[2]word)(word(&x))[1] }

func fromWord[F any](w word) F { return *(*F)(word(&w)) }

func toWord[F any](f F) word { return *(*word)(word(&f)) }

// compiled gives the closure of an expression.
func compiled[T any](c *compiler, n *ir.Node) func() T { return typed[T](c.expr(n)) }

func (of[T]) box(value code) func() any {
	x := typed[T](value)
	return func() any { return x() }
}

// boxed gives an expression as Go would put it in an interface, or nil if no function of rt knows its type.
func (c *compiler) boxed(n *ir.Node) func() any {
	class := classOf(n.Type)
	if class != (of[word]{}) {
		return class.box(c.expr(n))
	}
	x, known := compiled[word](c, n), knownTypes[n.Type.String()]
	return func() any {
		boxed := known
		if w := x(); known != nil {
			(*[2]word)(word(&boxed))[1] = w
		}
		return boxed
	}
}

// knownTypes has a nil of each pointer and function that rt can find in an interface, under its name in the IR.
var knownTypes = map[string]any{"Thunk": rt.Thunk(nil), "*Value": (*rt.Value)(nil)}

func init() {
	know[int64]("int64")
	know[float64]("float64")
	know[bool]("bool")
	know[string]("string")
}

func know[T rt.Scalar](name string) {
	knownTypes["*"+name] = (*T)(nil)
	knownTypes["**"+name] = (**T)(nil)
	knownTypes["func() **"+name] = (func() **T)(nil)
	knownTypes["*Array["+name+"]"] = (*rt.Array[T])(nil)
	knownTypes["*Lazy["+name+"]"] = (*rt.Lazy[T])(nil)
	knownTypes["func() *"+name] = (func() *T)(nil)
	knownTypes["func() *Array["+name+"]"] = (func() *rt.Array[T])(nil)
}

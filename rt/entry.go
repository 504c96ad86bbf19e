package rt

import (
	"runtime"
	"sync/atomic"
	"unsafe"
)

// These check what passes between Go and a procedure of a package.

// NotNaN is a fault if Go has passed a NaN for a formal. Algol has no such real.
func NotNaN(formal string, x float64) {
	if x != x {
		panic(notANumber(formal))
	}
}

type notANumber string

func (formal notANumber) explain() plainFault {
	return explained(CodeActual, "the actual for %s is NaN, which is not a number", string(formal))
}

// Assignable is a fault if Go has passed Const or Func for a formal that the procedure assigns to.
func Assignable[T Scalar](formal string, actual func() *T) {
	if kind := kindOf(actual); kind == constThunk || kind == funcThunk {
		Raise(CodeActual, "the procedure assigns to %s, so its actual must be a variable, as from rt.Var, and not rt.Const or rt.Func", formal)
	}
}

// FiniteVar is a fault if the variable behind a thunk from Var has overflowed. Other thunks are not called.
func FiniteVar(actual func() *float64) {
	if kindOf(actual) == varThunk {
		Finite(*actual())
	}
}

// A thunkKind says which function of this package made a thunk.
type thunkKind uint64

const (
	otherThunk thunkKind = iota
	varThunk
	constThunk
	funcThunk
	thunkKinds
)

// Go copies a literal wherever it inlines the function around it, so that only its line tells what it is.
var (
	thunkMakers = map[goLine]thunkKind{
		lineOf(codeOf(Var(new(int64)))):                 varThunk,
		lineOf(codeOf(Const[int64](0))):                 constThunk,
		lineOf(codeOf(Func(func() int64 { return 0 }))): funcThunk,
	}
	// knownThunks caches addresses of code, each with its kind in the low bits.
	knownThunks [61]atomic.Uint64
)

type goLine struct {
	file string
	line int
}

func lineOf(code uintptr) (l goLine) {
	if f := runtime.FuncForPC(code); f != nil {
		l.file, l.line = f.FileLine(code)
	}
	return l
}

// codeOf is reflect's Pointer, which would move the thunk to the heap.
func codeOf[T any](thunk func() *T) uintptr { return **(**uintptr)(unsafe.Pointer(&thunk)) }

func kindOf[T any](thunk func() *T) thunkKind {
	code := uint64(codeOf(thunk))
	cached := &knownThunks[code%uint64(len(knownThunks))]
	if known := cached.Load(); known/uint64(thunkKinds) == code {
		return thunkKind(known) % thunkKinds
	}
	kind := thunkMakers[lineOf(uintptr(code))]
	cached.Store(code*uint64(thunkKinds) + uint64(kind))
	return kind
}

// Deep returns a function literal as it is. Go copies a literal that it inlines together with all those
// inside it, so the cost of a build would double with each level of a deep nest. It cannot see through Deep.
//
//go:noinline
func Deep[T any](literal T) T { return literal }

// Inward returns a label that tuned code is about to jump to, and takes the jump itself if it leads out to Go.
func Inward(l *Label) *Label {
	if l != nil && l.exit != "" {
		panic(l.exit)
	}
	return l
}

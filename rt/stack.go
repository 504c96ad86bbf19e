package rt

import (
	"math"
	"math/bits"
	"runtime"
	"runtime/debug"
	"sync/atomic"
	"unsafe"
)

// Go cannot recover from a stack overflow, so recursive procedures check first. The check only asks
// whether the address of a local is still near the last one seen. When it is not, the stack has
// grown, shrunk or moved, and the guard takes a closer look. Go does not tell how large one goroutine's
// stack is, so the guard adds up the steps between its looks.

const (
	stackWindow = 1 << 18
	// wasmWindow is small because WebAssembly's own stack is, and that is emptied at each look.
	wasmWindow = 1 << 13
	// largestStack is the most that Go gives one goroutine: 1 GB, or 256 MB with 32 bits.
	// Unless a program asks, it gives half of that.
	largestStack = 1 << (26 + bits.UintSize/16)
	// stackSegment is how far a recursion goes on one goroutine when the limit is above largestStack.
	stackSegment = 56 << 20
)

// askedForStack is set once the process has asked Go for the largest stack.
var askedForStack atomic.Bool

type stackGuard struct {
	// low is the low end of the window, and 0 before the first look.
	low uintptr
	// limit is the bytes that recursion may take, or 0. It has taken depth on this goroutine, and below on others.
	limit, depth, below float64
	// granted is the size of stack for which there was found to be memory.
	granted float64
}

type tooDeep struct{}

func (tooDeep) explain() plainFault {
	return explained(CodeTooDeep, "recursion too deep: the stack is full (--stack sets its size)")
}

// TooDeep is the fault of a recursion that has used up its stack, for an engine that keeps frames of its own.
func TooDeep() { panic(tooDeep{}) }

// SetStack sets the bytes that recursion may take.
func (env *Env) SetStack(bytes int64) { env.stack.limit = float64(bytes) }

func (env *Env) allowDeepStack() {
	debug.SetMaxStack(math.MaxInt32)
	askedForStack.Store(true)
	localArrays.limit = env.stack.allowed()
}

func (g *stackGuard) allowed() float64 {
	if g.limit == 0 {
		return largestStack
	}
	return g.limit
}

// CheckStack is a fault if the recursion has gone too deep.
func (env *Env) CheckStack() {
	var local byte
	if onWasm || uintptr(unsafe.Pointer(&local))-env.stack.low > 2*stackWindow {
		env.checkStack()
	}
}

// look brings depth up to date and centres the window. It reports whether the window had been left.
//
//go:noinline
func (g *stackGuard) look() bool {
	var local byte
	here := uintptr(unsafe.Pointer(&local))
	step := float64(g.low+stackWindow) - float64(here)
	window := float64(stackWindow)
	if onWasm {
		if window = wasmWindow; math.Abs(step) < window {
			return false
		}
		runtime.Gosched() // A switch of goroutines unwinds WebAssembly's stack, and leaves Go's as it is.
	}
	first := g.low == 0
	g.low = here - stackWindow
	switch {
	case first:
	case math.Abs(step) <= 2*window:
		g.depth = max(0, g.depth+step)
	default:
		g.leap(step, window)
	}
	return true
}

// leap accounts for a long step: many returns, calls without a check, or a move of the whole stack.
// Go moves a full stack to one that is twice as large and does not overlap it, so such a move seems
// to lead above the top, or at least as far down again.
func (g *stackGuard) leap(step, window float64) {
	if moved := step > 0.75*g.depth || -step > 1.25*g.depth+2*window; moved {
		step = window / 2
	}
	if g.depth = max(0, g.depth+step); g.depth < 4*stackWindow {
		return
	}
	// Go also moves a stack to shrink it, after returns that no look has seen. Two bounds correct for those.
	const fewFrames, largeFrame = 256, 16 << 10
	var pc [1]uintptr
	if runtime.Callers(fewFrames, pc[:]) == 0 {
		g.depth = min(g.depth, fewFrames*largeFrame)
	}
	g.depth = min(g.depth, stackBytes())
}

//go:noinline
func (env *Env) checkStack() {
	if g := &env.stack; g.look() && (g.depth > g.allowed() || !g.mayGrow()) {
		panic(tooDeep{})
	}
}

// mayGrow reports whether Go can double the stack, if that is nearly full.
func (g *stackGuard) mayGrow() bool {
	const small, nearlyFull = 4 << 20, 0.9
	if g.depth < nearlyFull*max(small, g.granted) {
		return true
	}
	size := math.Exp2(math.Floor(math.Log2(g.depth/nearlyFull)) + 1)
	if size > largestStack || size == largestStack && !askedForStack.Load() {
		return false
	}
	// Other goroutines may be about to double theirs.
	fits := func() bool { return heapBytes()+2*stackBytes()+size <= memoryBudget() }
	if !fits() {
		runtime.GC()
	}
	if !fits() || !hasAddresses(size) {
		return false
	}
	g.granted = size
	return true
}

// StackFull reports whether a recursion should go on with OnNewStack. It replaces CheckStack when
// the limit is more than one goroutine can have.
func (env *Env) StackFull() bool {
	var local byte
	return (onWasm || uintptr(unsafe.Pointer(&local))-env.stack.low > 2*stackWindow) && env.segmentFull()
}

//go:noinline
func (env *Env) segmentFull() bool {
	g := &env.stack
	before := *g
	if !g.look() || g.depth < g.segment() {
		return false
	}
	*g = before
	return true
}

func (g *stackGuard) segment() float64 { return min(stackSegment, g.allowed()/2) }

// A farPanic carries a panic, with the calls that led to it, from one goroutine to the one that waits for it.
type farPanic struct {
	problem any
	pcs     []uintptr
}

// OnNewStack runs body on a fresh goroutine and waits for it.
func (env *Env) OnNewStack(body func()) {
	outer := env.stack
	if outer.below+2*outer.segment() > min(outer.allowed(), memoryBudget()*0.7) ||
		readMetric("/memory/classes/total:bytes")+3*stackSegment > memoryBudget() {
		panic(tooDeep{})
	}
	done := make(chan any)
	go func() {
		defer func() {
			problem := recover()
			switch problem.(type) {
			case nil, farPanic, *Label, stopSignal:
			default:
				problem = farPanic{problem, callers()}
			}
			done <- problem
		}()
		env.stack = stackGuard{limit: outer.limit, below: outer.below + outer.segment()}
		env.stack.look()
		body()
	}()
	problem := <-done
	env.stack = outer
	if problem != nil {
		panic(problem)
	}
}

package prim

import "github.com/alg2go/alg2go/internal/ir"

// Short names for the rows.
const (
	pure      ir.Behaviour = 0
	faults                 = ir.Faults
	allocates              = ir.Allocates
	shape                  = ir.ReadsShape
	copies                 = faults | ir.ReadsMemory | shape | allocates
	// Loading a tagged value may call a procedure or force a need formal.
	loads  = faults | ir.ReadsMemory | shape | ir.CallsBack
	stores = loads | ir.WritesMemory
)

// Arithmetic.
var (
	// Checked holds what a node with [ir.Node.Checked] calls.
	Checked = map[ir.Op]*ir.Prim{
		ir.OpAdd: declare("Add", "(int64, int64) int64", faults),
		ir.OpSub: declare("Sub", "(int64, int64) int64", faults),
		ir.OpMul: declare("Mul", "(int64, int64) int64", faults),
		ir.OpQuo: declare("Div", "(int64, int64) int64", faults),
		ir.OpRem: Mod,
		ir.OpNeg: declare("Neg", "(int64) int64", faults),
	}
	Remainder    = declare("Remainder", "(int64, int64) int64", faults)
	Square       = declare("Square", "(int64) int64", faults)
	Power        = declare("Power", "(int64, int64) int64", faults)
	PowerInt     = declare("PowerInt", "(float64, int64) float64", faults)
	PowerReal    = declare("PowerReal", "(float64, float64) float64", faults)
	PowerRevised = declare("PowerRevised", "(int64, int64) float64", faults)
	NonZero      = declare("NonZero", "(float64) float64", faults)
	Round        = declare("Round", "(float64) int64", faults)
	Within       = declare("Within", "(T, T, T) bool", pure)
	And          = declare("And", "(bool, bool) bool", pure)
	Or           = declare("Or", "(bool, bool) bool", pure)
	Infinity     = declare("Infinity", "float64", pure)
	NegativeZero = declare("NegativeZero", "float64", pure)
)

// Arrays.
var (
	NewArray   = declare("NewArray", "(string, ...int64) *Array[T]", faults|allocates)
	Redeclare  = declare("Array.Redeclare", "(string, ...int64)", faults|ir.ReadsMemory|ir.WritesShape)
	Conform    = declare("Array.Conform", "(string, ...int64)", faults|shape)
	Star       = declare("Star", "int64", pure)
	Copy       = declare("Array.Copy", "() *Array[T]", copies)
	Share      = declare("Array.Share", "() *Array[T]", copies)
	BlankArray = declare("Array.Blank", "() *Array[T]", copies)
	Assign     = declare("Array.Assign", "(*Array[T])", faults|shape|ir.ReadsMemory|ir.WritesMemory)
	Rebind     = declare("Array.Rebind", "(*Array[T])", faults|shape|ir.WritesShape)

	at = [...]*ir.Prim{
		declare("Array.At", "(int64) *T", faults|shape),
		declare("Array.At2", "(int64, int64) *T", faults|shape),
		declare("Array.At3", "(int64, int64, int64) *T", faults|shape),
		declare("Array.AtN", "(...int64) *T", faults|shape),
	}
)

// At gives what an [ir.OpElem] with that many subscripts calls.
func At(subscripts int) *ir.Prim { return at[min(subscripts, len(at))-1] }

// Thunks, need formals, labels and the stack.
var (
	Const      = declare("Const", "(T) func() *T", pure)
	Deep       = declare("Deep", "(T) T", pure)
	Follow     = declare("Follow", "(*T) *T", faults)
	Need       = declare("Need", "(func() T) *Lazy[T]", allocates)
	LazyGet    = declare("Lazy.Get", "() T", stores)
	LazySet    = declare("Lazy.Set", "(T)", ir.WritesMemory)
	LazyCell   = declare("Lazy.Cell", "() *T", stores)
	Misfit     = declare("Misfit", "(string) T", faults)
	NewLabel   = declare("NewLabel", "() *Label", allocates)
	Goto       = declare("Goto", "(*Label)", faults|ir.Jumps)
	Catch      = declare("Catch", "(func(*Label), ...*Label)", faults|ir.RunsFirst)
	IntoLoop   = declare("IntoLoop", "()", faults|ir.NeverReturns)
	NoElement  = declare("NoElement", "(string, int64, int64)", faults|ir.NeverReturns)
	CheckStack = declare("Env.CheckStack", "()", faults)
	StackFull  = declare("Env.StackFull", "() bool", faults)
	OnNewStack = declare("Env.OnNewStack", "(func())", faults|ir.RunsFirst)
)

// The entries of a package.
var (
	Given      = declare("Given", "(string, *Array[T]) *Array[T]", faults)
	Viewed     = declare("Viewed", "(string, *Array[T]) *Array[T]", faults)
	NotNil     = declare("NotNil", "(string, bool)", faults)
	NotNaN     = declare("NotNaN", "(string, float64)", faults)
	Assignable = declare("Assignable", "(string, func() *T)", faults)
	Finite     = declare("Finite", "(float64) float64", faults)
	FiniteVar  = declare("FiniteVar", "(func() *float64)", faults|ir.ReadsMemory)
	Exit       = declare("Exit", "(string) *Label", pure)
	Exits      = declare("Exits", "(string) func(int64) *Label", pure)
)

const observes = ir.UsesIO | ir.ReadsMemory

// The hooks of a trace.
var (
	TraceCall      = declare("trace.Call", "(*Env, string) int64", observes)
	TraceReturn    = declare("trace.Return", "(*Env, int64)", observes)
	TraceResume    = declare("trace.Resume", "(*Env, int64)", observes)
	TraceAt        = declare("trace.At", "(*Env, int64, int64)", observes)
	TraceBlock     = declare("trace.Block", "(*Env, int64, int64, int64)", observes)
	TraceDeclare   = declare("trace.Declare", "(*Env, string, any)", observes)
	TraceWatch     = declare("trace.Watch", "(*Env, string, any)", observes)
	TracePrepare   = declare("trace.Prepare", "(*Env, int64)", observes)
	TracePass      = declare("trace.Pass", "(*Env, string, string, int64, int64)", observes)
	TraceUntraced  = declare("trace.Untraced", "(*Env)", observes)
	TraceBind      = declare("trace.Bind", "(*Env, string, string, any)", observes)
	TraceEvaluate  = declare("trace.Evaluate", "(*Env, int64, int64)", observes)
	TraceEvaluated = declare("trace.Evaluated", "(*Env)", observes)
	TraceUse       = declare("trace.Use", "(*Env, int64, string, int64, any)", observes)
	TraceStore     = declare("trace.Store", "(*Env, int64, any)", observes)
	TraceCopyBack  = declare("trace.CopyBack", "(*Env, string, int64, any)", observes)
	TraceWithin    = declare("trace.Within", "(*Env, int64)", observes)
	TraceOutside   = declare("trace.Outside", "(*Env, int64)", observes)
	TraceOrigin    = declare("trace.Origin", "(*Env, int64, string)", observes)
	TraceCopiesTo  = declare("trace.CopiesTo", "(*Env, string, any)", observes)
	TraceEffect    = declare("trace.Effect", "(*Env)", observes)
)

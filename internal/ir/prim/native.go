package prim

import (
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
)

// native declares what a port calls in place of the runtime: a function of Go's standard library if the
// name is qualified, and otherwise a built-in or one of the port's own helpers.
func native(name, signature string, does ir.Behaviour) *ir.Prim {
	p := &ir.Prim{Name: name, Native: true, Does: does, Constant: !strings.HasPrefix(signature, "(")}
	if p.Constant {
		signature = "() " + signature
	}
	p.Type = (&typeReader{signature[1:]}).signature()
	if qualifier, rest, qualified := strings.Cut(name, "."); qualified {
		p.Package, p.Name = qualifier, rest
	}
	return p
}

// What the passes of a port make or look for.
var (
	GoAbs    = native("math.Abs", "(float64) float64", pure)
	GoPow    = native("math.Pow", "(float64, float64) float64", pure)
	GoFloor  = native("math.Floor", "(float64) float64", pure)
	GoMin    = native("min", "(T, T) T", pure)
	GoMax    = native("max", "(T, T) T", pure)
	GoIAbs   = native("abs", "(int64) int64", pure)
	GoSign   = native("sign", "(T) int64", pure)
	GoRound  = native("round", "(float64) int64", pure)
	GoEntier = native("floor", "(float64) int64", pure)
	GoCube   = native("cube", "(float64) float64", pure)
	GoSquare = native("square", "(T) T", pure)
	GoWithin = native("within", "(T, T, T) bool", pure)
	// GoOpaque gives its argument, which keeps Go from refusing a constant expression that would fault.
	GoOpaque = native("atRunTime", "(T) T", pure)
	// GoDeep gives its argument, a literal, which keeps Go from inlining it.
	GoDeep  = native("notInlined", "(T) T", pure)
	GoPanic = native("panic", "(string)", faults|ir.NeverReturns)
	GoStop  = native("stop", "()", usesIO|ir.Jumps)

	GoPrintf   = native("fmt.Printf", "(string, ...any)", usesIO)
	GoChar     = native("charAt", "(string, int64) string", pure)
	GoReadInt  = native("readInt", "() int64", usesIO)
	GoReadReal = native("readFloat", "() float64", usesIO)

	// GoMake and GoClone are indexed by the number of subscripts, less one.
	GoMake = [...]*ir.Prim{
		native("make", "(int64) []T", allocates),
		native("newMatrix", "(int64, int64) [][]T", allocates),
		native("newCube", "(int64, int64, int64) [][][]T", allocates),
	}
	GoClone = [len(GoMake)]*ir.Prim{
		native("slices.Clone", "([]T) []T", allocates|ir.ReadsMemory),
		native("cloneMatrix", "([][]T) [][]T", allocates|ir.ReadsMemory),
		native("cloneCube", "([][][]T) [][][]T", allocates|ir.ReadsMemory),
	}
	GoCopy = native("copy", "([]T, []T)", changes)
	// GoFrom is the slice expression a[i:].
	GoFrom = native("from", "([]T, int64) []T", pure)
	// GoView shows a slice to the runtime as an array with a lower bound.
	GoView = &ir.Prim{Name: "Vector", Type: ir.FuncOf(receivers["Array"], ir.Of(ir.KindSlice, ir.TypeParam), ir.Int)}

	// GoFailed makes the call that is its first argument, stores any value through the second, and reports
	// whether there was an error. It is all of an if statement's test, but for a negation. GoIs looks at that error.
	GoFailed = native("failed", "(...any) bool", faults|ir.WritesMemory)
	GoIs     = native("errors.Is", "(any) bool", faults)
)

// Natives gives the functions of the runtime whose place a native one takes, with the same arguments.
var Natives = map[*ir.Prim]*ir.Prim{
	Abs: GoAbs, IAbs: GoIAbs, Sign: GoSign, Round: GoRound, Entier: GoEntier, PowerReal: GoPow, Within: GoWithin,
	Sqrt:    native("math.Sqrt", "(float64) float64", pure),
	Sin:     native("math.Sin", "(float64) float64", pure),
	Cos:     native("math.Cos", "(float64) float64", pure),
	Arctan:  native("math.Atan", "(float64) float64", pure),
	Ln:      native("math.Log", "(float64) float64", pure),
	Exp:     native("math.Exp", "(float64) float64", pure),
	Power:   native("pow", "(int64, int64) int64", pure),
	And:     native("both", "(bool, bool) bool", pure),
	Or:      native("either", "(bool, bool) bool", pure),
	Length:  native("utf8.RuneCountInString", "(string) int64", pure),
	Fail:    native("fault", "(string, float64)", faults),
	MaxInt:  native("maxInt", "int64", pure),
	MaxReal: native("maxReal", "float64", pure),
	MinReal: native("minReal", "float64", pure),
	Epsilon: native("epsilon", "float64", pure),
	Pi:      native("pi", "float64", pure),
}

package prim

import "github.com/alg2go/alg2go/internal/ir"

const (
	usesIO = faults | ir.UsesIO
	// A function inspects the arrays among its items, and changes an array or a pointer that it is given.
	inspects = ir.ReadsMemory | shape
	changes  = inspects | ir.WritesMemory
)

type standardName struct{ subpackage, name string }

var standards = map[standardName]*ir.Prim{}

// standard declares a function that a dialect can name as a standard procedure.
func standard(name, signature string, does ir.Behaviour) *ir.Prim {
	p := declare(name, signature, does)
	standards[standardName{p.Package, p.Name}] = p
	return p
}

// Standard finds the function of a standard procedure, or returns nil. For rt itself the subpackage is empty.
func Standard(subpackage, name string) *ir.Prim { return standards[standardName{subpackage, name}] }

// The standard procedures in rt itself.
var (
	Abs           = standard("Abs", "(float64) float64", faults)
	IAbs          = standard("IAbs", "(int64) int64", faults)
	Sign          = standard("Sign", "(float64) int64", faults)
	Entier        = standard("Entier", "(float64) int64", faults)
	Sqrt          = standard("Sqrt", "(float64) float64", faults)
	Sin           = standard("Sin", "(float64) float64", faults)
	Cos           = standard("Cos", "(float64) float64", faults)
	Arctan        = standard("Arctan", "(float64) float64", faults)
	Ln            = standard("Ln", "(float64) float64", faults)
	Exp           = standard("Exp", "(float64) float64", faults)
	Length        = standard("Length", "(string) int64", pure)
	MaxInt        = standard("MaxInt", "() int64", pure)
	MaxReal       = standard("MaxReal", "() float64", pure)
	MinReal       = standard("MinReal", "() float64", pure)
	Epsilon       = standard("Epsilon", "() float64", pure)
	Stop          = standard("Stop", "()", faults)
	Fail          = standard("Fail", "(string, float64)", faults)
	InChar        = standard("Env.InChar", "(int64, string) int64", usesIO)
	InInteger     = standard("Env.InInteger", "(int64) int64", usesIO)
	InReal        = standard("Env.InReal", "(int64) float64", usesIO)
	OutChar       = standard("Env.OutChar", "(int64, string, int64)", usesIO)
	OutString     = standard("Env.OutString", "(int64, string)", usesIO)
	OutInteger    = standard("Env.OutInteger", "(int64, int64)", usesIO)
	OutReal       = standard("Env.OutReal", "(int64, float64)", usesIO)
	OutTerminator = standard("Env.OutTerminator", "(int64)", usesIO)
	First         = standard("Array.First", "() int64", shape)
	Last          = standard("Array.Last", "() int64", shape)
	Lower         = standard("Array.Lower", "(int64) int64", faults|shape)
	Upper         = standard("Array.Upper", "(int64) int64", faults|shape)
	Clock         = standard("Env.Clock", "() float64", usesIO)
	Random        = standard("Env.Random", "() float64", usesIO)
	SetRandom     = standard("Env.SetRandom", "(float64)", usesIO)
	Overflowed    = standard("Overflowed", "(float64) bool", pure)
	WriteText     = standard("Env.WriteText", "(string)", usesIO)
	Print         = standard("Env.Print", "(...any)", usesIO|inspects)
	Pi            = standard("Pi", "() float64", pure)
	WriteReal     = standard("Env.WriteReal", "(float64)", usesIO)
	WriteInteger  = standard("Env.WriteInteger", "(int64)", usesIO)
	SetData       = standard("Env.SetData", "(string)", usesIO)
	Mod           = standard("Mod", "(int64, int64) int64", faults)
)

package prim

import "github.com/alg2go/alg2go/internal/ir"

// What only the optimiser calls.
var (
	Small     = declare("Small", "(int64) bool", pure)
	Inward    = declare("Inward", "(*Label) *Label", faults)
	Reuse     = declare("Reuse", "(**Array[T], string, ...int64) *Array[T]", faults|allocates)
	ReuseCopy = declare("ReuseCopy", "(**Array[T], *Array[T]) *Array[T]", copies)
	// Release cannot fault, but must not be taken for something without an effect.
	Release     = declare("Release", "(**Array[T], *Array[T])", faults)
	Exact       = declare("Exact", "(int64) bool", pure)
	Magnitude   = declare("Magnitude", "(int64) int64", pure)
	PowerOfTwo  = declare("PowerOfTwo", "(int64) int64", faults)
	PowerOfTen  = declare("PowerOfTen", "(int64) int64", faults)
	Alternating = declare("Alternating", "(int64) int64", faults)
	Floored     = declare("Floored", "(int64, int64) int64", pure)
	Rounded     = declare("Rounded", "(int64, int64) int64", pure)

	// Has is indexed by the number of subscripts, less one.
	Has = [...]*ir.Prim{
		declare("Array.Has", "(int64, int64) bool", shape),
		declare("Array.Has2", "(int64, int64, int64) bool", shape),
		declare("Array.Has3", "(int64, int64, int64, int64) bool", shape),
		declare("Array.Has4", "(int64, int64, int64, int64, int64) bool", shape),
	}
)

// What only its passes for Go call. The interpreter does without them, which keeps the page small.
var (
	Trips     = compiled("Trips", "(int64, int64, int64) int64", pure)
	NextState = compiled("NextState", "(string, int64, int64, int64) int64", pure)
	Apart     = compiled("Apart", "(func())", faults|ir.RunsFirst)
	Elements  = compiled("Array.Elements", "() []T", shape)
	Vector    = compiled("Array.Vector", "() []T", shape)
	Low       = compiled("Array.Low", "() int64", shape)
	Left      = compiled("Array.Left", "() int64", shape)
	Rows      = compiled("Array.Rows", "() int64", shape)
	Columns   = compiled("Array.Columns", "() int64", shape)
	Unchecked = compiled("Unchecked", "([]T, int64) *T", pure)
	FreshBare = compiled("FreshBare", "([]T, T) *T", ir.WritesMemory)
	Cleared   = compiled("Cleared", "([]T, T) *T", ir.WritesMemory)
	Filled    = compiled("Filled", "([]T, *T) *T", ir.ReadsMemory|ir.WritesMemory)
	ClearRow  = compiled("ClearRow", "(*T, int64)", ir.WritesMemory)
	CopyRow   = compiled("CopyRow", "(*T, *T, int64)", ir.ReadsMemory|ir.WritesMemory)
	Past      = compiled("Past", "(*T, int64) *T", pure)
	Below     = compiled("Below", "(int64, int64) bool", pure)
	In        = compiled("Array.In", "([]T, int64, int64) *T", faults)
	Row       = compiled("Array.Row", "(int64) *T", shape)
	Width     = compiled("Array.Width", "(int64) int64", shape)
	InRow     = compiled("Array.InRow", "(*T, int64, int64, int64, int64) *T", faults)

	Sum        = compiled("Sum", "(int64, int64) int64", faults)
	Difference = compiled("Difference", "(int64, int64) int64", faults)
	Increased  = compiled("Increased", "(int64, int64) int64", faults)
	Decreased  = compiled("Decreased", "(int64, int64) int64", faults)
	Root       = compiled("Root", "(float64, float64) int64", faults)
	Divisor    = compiled("Divisor", "(int64) float64", faults)

	// From, Of, Bare, HasBounds and Index are indexed as Has is.
	From = [...]*ir.Prim{
		compiled("Array.From", "(int64, int64) *T", faults|shape),
		compiled("Array.From2", "(int64, int64, int64, int64) *T", faults|shape),
	}
	Of = [len(From)]*ir.Prim{
		compiled("Array.Of", "(int64, int64, int64) *T", faults|shape),
		compiled("Array.Of2", "(int64, int64, int64, int64, int64, int64) *T", faults|shape),
	}
	Bare = [len(From)]*ir.Prim{
		compiled("Bare", "(*T, string, int64, int64, int64) *T", faults),
		compiled("Bare2", "(*T, string, int64, int64, int64, int64, int64, int64) *T", faults),
	}
	HasBounds = [len(From)]*ir.Prim{
		compiled("Array.HasBounds", "(int64, int64) bool", shape),
		compiled("Array.HasBounds2", "(int64, int64, int64, int64) bool", shape),
	}
	Index = [len(Has)]*ir.Prim{
		compiled("Array.Index", "(int64) int64", shape),
		compiled("Array.Index2", "(int64, int64) int64", shape),
		compiled("Array.Index3", "(int64, int64, int64) int64", shape),
		compiled("Array.Index4", "(int64, int64, int64, int64) int64", shape),
	}
)

func compiled(name, signature string, does ir.Behaviour) *ir.Prim {
	p := declare(name, signature, does)
	p.Compiled = true
	return p
}

package prim

import "github.com/alg2go/alg2go/internal/ir"

// A Tagging holds the functions that take one type into a tagged value and out again.
type Tagging struct {
	Tag, Untag *ir.Prim
	// Type is the constant by which rt knows the type of a variable.
	Type *ir.Prim
}

// Taggings has the scalar types and that of labels.
var Taggings = map[*ir.Type]Tagging{
	ir.Int:       {declare("IntegerValue", "(int64) Value", pure), declare("IntegerOf", "(Value) int64", loads), declare("Integer", "Type", pure)},
	ir.Real:      {declare("RealValue", "(float64) Value", pure), declare("RealOf", "(Value) float64", loads), declare("Real", "Type", pure)},
	ir.Bool:      {declare("BooleanValue", "(bool) Value", pure), declare("BooleanOf", "(Value) bool", loads), declare("Boolean", "Type", pure)},
	ir.String:    {declare("StringValue", "(string) Value", pure), declare("StringOf", "(Value) string", loads), declare("String", "Type", pure)},
	ir.LabelType: {declare("LabelValue", "(*Label) Value", pure), declare("LabelOf", "(Value) *Label", loads), nil},
}

// Making tagged values, and taking them apart.
var (
	Variable      = declare("Variable", "(any) Value", pure)
	LazyVariable  = declare("LazyVariable", "(*Lazy[T]) Value", pure)
	ArrayValue    = declare("ArrayValue", "(*Array[T]) Value", pure)
	ProcValue     = declare("ProcValue", "(Proc) Value", pure)
	SwitchValue   = declare("SwitchValue", "(func(int64) *Label) Value", pure)
	NumberOrLabel = declare("NumberOrLabel", "(int64, *Label) Value", pure)
	View          = declare("View", "(Value, Type) Value", loads)
	ViewArray     = declare("ViewArray", "(Value, Type) Value", loads)
	Load          = declare("Load", "(Value) Value", loads)
	Element       = declare("Element", "(Value, ...int64) Value", loads)
	Store         = declare("Store", "(Value, Value)", stores)
	StoreShared   = declare("StoreShared", "(Value, Value)", stores|ir.WritesShape)
	ExactInteger  = declare("ExactInteger", "(Value) int64", faults)
	ProcOf        = declare("ProcOf", "(Value) Proc", faults)
	SwitchOf      = declare("SwitchOf", "(Value) func(int64) *Label", faults)
	ArrayOf       = declare("ArrayOf", "(Value) *Array[T]", faults)
	CopyOf        = declare("CopyOf", "(Value) *Array[T]", loads|allocates)
	ShareOf       = declare("ShareOf", "(Value) *Array[T]", loads|allocates)
	WrongCount    = declare("WrongCount", "(string, int64, []Thunk)", faults)
)

// Arithmetic on tagged values.
var (
	Arithmetic = declare("Arithmetic", "(byte, Value, Value) Value", faults)
	Number     = declare("Number", "(Value) Value", faults)
	Negative   = declare("Negative", "(Value) Value", faults)
	Compare    = declare("Compare", "(Value, Value) float64", faults)
	Equal      = declare("Equal", "(Value, Value) bool", faults)
)

// The passing modes, applied at run time.
var (
	Fixed       = declare("Fixed", "(Value) Thunk", pure)
	Fresh       = declare("Fresh", "(Value) Value", allocates)
	Evaluated   = declare("Evaluated", "(Value) Value", loads)
	Locate      = declare("Locate", "(Value) Value", loads|allocates)
	LocateFirst = declare("LocateFirst", "(Value) Value", loads|allocates)
	LocateAgain = declare("LocateAgain", "(Value, Thunk) Value", loads|allocates)
	LocateVar   = declare("LocateVar", "(Value) Value", loads)
	Cell        = declare("Cell", "(Value) *T", loads|allocates)
	Local       = declare("Local", "(Value, bool) Value", loads|allocates)
	Constant    = declare("Constant", "(Value) Value", loads)
	Blank       = declare("Blank", "(Value) Value", loads|allocates)
	CopyBack    = declare("CopyBack", "(Value, Value, bool)", stores|ir.WritesShape)
	Memo        = declare("Memo", "(Thunk, bool) Thunk", allocates)
	Deferred    = declare("Deferred", "(Thunk, bool) Thunk", allocates)
	Cheat       = declare("Cheat", "(Thunk, Type) Thunk", pure)
	CheatArray  = declare("CheatArray", "(Thunk, string, Type, ...int64) Thunk", pure)
	Byte        = declare("Byte", "Type", pure)
)

var taggedMethods = map[*ir.Prim]*ir.Prim{
	First:   declare("Value.First", "() int64", faults|shape),
	Last:    declare("Value.Last", "() int64", faults|shape),
	Lower:   declare("Value.Lower", "(int64) int64", faults|shape),
	Upper:   declare("Value.Upper", "(int64) int64", faults|shape),
	Conform: declare("Value.Conform", "(string, ...int64)", faults|shape),
}

// For gives the method of a tagged value if that is what an array's method is to be called on, and otherwise p.
func For(p *ir.Prim, args []*ir.Node) *ir.Prim {
	if p.Method && args[0].Type == ir.Value {
		return taggedMethods[p]
	}
	return p
}

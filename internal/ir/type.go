package ir

import (
	"slices"
	"strings"
)

// A Kind is a sort of Go type.
type Kind uint8

// The kinds. The first four are those of Algol's variables.
const (
	KindInt Kind = iota
	KindReal
	KindBool
	KindString
	KindVoid
	KindValue // rt.Value
	KindLabel // *rt.Label
	KindArray // *rt.Array[Elem]
	KindLazy  // *rt.Lazy[Elem]
	KindPtr
	KindSlice
	KindFunc // Elem is the result
	// These two are only in the type of a Prim.
	KindAny
	KindParam
)

// A Type is a Go type.
type Type struct {
	Kind     Kind
	Elem     *Type
	Params   []*Type
	Variadic bool
	// Fails is set for a ported function that also returns an error.
	Fails bool
}

// The types without parts, which may be compared with ==, and the two tagged function types.
var (
	Int       = &Type{Kind: KindInt}
	Real      = &Type{Kind: KindReal}
	Bool      = &Type{Kind: KindBool}
	String    = &Type{Kind: KindString}
	Void      = &Type{Kind: KindVoid}
	Value     = &Type{Kind: KindValue}
	LabelType = &Type{Kind: KindLabel}
	Anything  = &Type{Kind: KindAny}
	TypeParam = &Type{Kind: KindParam}
	Thunk     = FuncOf(Value)
	Proc      = &Type{Kind: KindFunc, Elem: Value, Params: []*Type{Of(KindSlice, Thunk)}, Variadic: true}
)

// Of makes an array, lazy, pointer or slice type.
func Of(kind Kind, elem *Type) *Type {
	if kind == KindPtr && elem.IsScalar() {
		return scalarPointers[elem.Kind]
	}
	return &Type{Kind: kind, Elem: elem}
}

// scalarPointers may be compared with == too.
var scalarPointers = [...]*Type{{Kind: KindPtr, Elem: Int}, {Kind: KindPtr, Elem: Real}, {Kind: KindPtr, Elem: Bool}, {Kind: KindPtr, Elem: String}}

// IsSimple reports whether a simple variable can have the type: in Pascal and C it may be a pointer.
func (t *Type) IsSimple() bool { return t.IsScalar() || t.Kind == KindPtr && t.Elem.IsScalar() }

// FuncOf makes a function type.
func FuncOf(result *Type, params ...*Type) *Type {
	return &Type{Kind: KindFunc, Elem: result, Params: params}
}

// Param gives the type that a function wants of the argument with that index.
func (t *Type) Param(i int) *Type {
	if last := len(t.Params) - 1; t.Variadic && i >= last {
		return t.Params[last].Elem
	}
	return t.Params[i]
}

// IsScalar reports whether an Algol variable can have the type.
func (t *Type) IsScalar() bool { return t.Kind <= KindString }

// IsThunk reports whether t is func() *T.
func (t *Type) IsThunk() bool {
	return t.Kind == KindFunc && len(t.Params) == 0 && t.Elem.Kind == KindPtr
}

// Equal reports whether Go would see one type.
func (t *Type) Equal(u *Type) bool {
	return t == u || t.Kind == u.Kind && t.Variadic == u.Variadic && t.Fails == u.Fails && t.Elem != nil && t.Elem.Equal(u.Elem) &&
		slices.EqualFunc(t.Params, u.Params, (*Type).Equal)
}

var kindNames = map[Kind]string{
	KindInt: "int64", KindReal: "float64", KindBool: "bool", KindString: "string", KindVoid: "void",
	KindValue: "Value", KindLabel: "*Label", KindAny: "any", KindParam: "T",
}

// String spells t as Go would inside rt.
func (t *Type) String() string {
	switch {
	case t.Equal(Thunk):
		return "Thunk"
	case t.Equal(Proc):
		return "Proc"
	case t.Kind == KindArray:
		return "*Array[" + t.Elem.String() + "]"
	case t.Kind == KindLazy:
		return "*Lazy[" + t.Elem.String() + "]"
	case t.Kind == KindPtr:
		return "*" + t.Elem.String()
	case t.Kind == KindSlice:
		return "[]" + t.Elem.String()
	case t.Kind != KindFunc:
		return kindNames[t.Kind]
	}
	params := make([]string, len(t.Params))
	for i, p := range t.Params {
		params[i] = p.String()
	}
	if t.Variadic {
		params[len(params)-1] = "..." + t.Params[len(params)-1].Elem.String()
	}
	return strings.TrimSuffix("func("+strings.Join(params, ", ")+") "+t.Elem.String(), " void")
}

package rt

import "math"

// A Type is the type of a tagged value.
type Type uint8

// The types.
const (
	Untyped Type = iota
	Integer
	Real
	Boolean
	String
	Byte
)

func (t Type) String() string {
	return [...]string{"untyped", "integer", "real", "Boolean", "string", "byte"}[t]
}

func (t Type) numeric() bool { return t == Integer || t == Real }

type valueForm uint8

const (
	plainForm valueForm = iota
	variableForm
	arrayForm
	procForm
	labelForm
	switchForm
)

// A Value is what an actual yields where its kind or type is known only at run time: for an
// unspecified formal, or for one that is assigned to but is sometimes given an expression or a
// variable of another type.
type Value struct {
	form valueForm
	// typ is the type as the formal sees it.
	typ Type
	// through has a bit for each type in which a variable was seen on its way here.
	through uint8
	bits    uint64
	ref     any
}

// A Thunk evaluates an actual to a tagged value.
type Thunk = func() Value

// A Proc is a procedure formal whose actuals or calls differ in their number of parameters.
type Proc = func(args ...Thunk) Value

// A cell is a variable that has no plain Go address.
type cell interface {
	load() Value
	store(Value)
	address() any
}

// IntegerValue tags an integer.
func IntegerValue(i int64) Value { return Value{typ: Integer, bits: uint64(i)} }

// RealValue tags a real.
func RealValue(x float64) Value { return Value{typ: Real, bits: realBits(x)} }

// StringValue tags a string.
func StringValue(s string) Value { return Value{typ: String, ref: s} }

// BooleanValue tags a Boolean.
func BooleanValue(b bool) Value {
	if b {
		return Value{typ: Boolean, bits: 1}
	}
	return Value{typ: Boolean}
}

// ProcValue tags a procedure.
func ProcValue(p Proc) Value { return Value{form: procForm, ref: p} }

// LabelValue tags a label.
func LabelValue(l *Label) Value { return Value{form: labelForm, ref: l} }

// NumberOrLabel tags an integer that may also be meant as a label.
func NumberOrLabel(i int64, l *Label) Value { return Value{typ: Integer, bits: uint64(i), ref: l} }

// SwitchValue tags a switch.
func SwitchValue(s func(int64) *Label) Value { return Value{form: switchForm, ref: s} }

// Variable tags the location p of a simple variable or an element.
func Variable(p any) Value { return Value{form: variableForm, typ: typeAt(p), ref: p} }

// LazyVariable tags a need formal, so that an assignment through it evaluates nothing.
func LazyVariable[T Scalar](l *Lazy[T]) Value {
	return Value{form: variableForm, typ: typeAt(&l.value), ref: l}
}

func typeAt(p any) Type {
	switch p.(type) {
	case *int64:
		return Integer
	case *float64:
		return Real
	case *bool:
		return Boolean
	}
	return String
}

func (v Value) describe() string {
	text := [...]string{"value", "variable", "array", "procedure", "label", "switch"}[v.form]
	switch {
	case v.typ == Integer:
		return "an integer " + text
	case v.typ != Untyped:
		return "a " + v.typ.String() + " " + text
	case v.form == plainForm:
		return "a procedure without a value"
	}
	return "a " + text
}

func (v Value) misfit(wanted string) {
	Raise(CodeMisfit, "the actual is %s, but %s is needed", v.describe(), wanted)
}

// Load gives the present value of a variable, and calls a function. Anything else is returned as it is.
func Load(v Value) Value { return v.load() }

func (v Value) load() Value {
	if v.form == procForm {
		return v.ref.(Proc)()
	}
	if v.form != variableForm {
		return v
	}
	var x Value
	switch p := v.ref.(type) {
	case *int64:
		x = IntegerValue(*p)
	case *float64:
		x = RealValue(*p)
	case *bool:
		x = BooleanValue(*p)
	case *string:
		x = StringValue(*p)
	case cell:
		x = p.load()
	}
	return v.passed(x)
}

// passed converts x as the formals between the variable v and its user would.
func (v Value) passed(x Value) Value {
	for _, t := range [...]Type{Integer, Real} {
		if v.through&(1<<t) != 0 {
			x = x.as(t)
		}
	}
	if v.typ == Untyped {
		return x
	}
	return x.as(v.typ)
}

func (v Value) store(x Value) {
	if v.form != variableForm {
		Raise(CodeNotVariable, "assignment to a formal whose actual is %s, not a variable", v.describe())
	}
	if x = x.load(); v.typ != Untyped {
		x = v.passed(x.as(v.typ))
	}
	switch p := v.ref.(type) {
	case *int64:
		*p = IntegerOf(x)
	case *float64:
		*p = RealOf(x)
	case *bool:
		*p = BooleanOf(x)
	case *string:
		*p = StringOf(x)
	case cell:
		p.store(x)
	}
}

// as converts a loaded value.
func (v Value) as(t Type) Value {
	switch {
	case v.form == plainForm && v.typ == t:
		return v
	case v.form == plainForm && v.typ == Integer && t == Real:
		return RealValue(float64(int64(v.bits)))
	case v.form == plainForm && v.typ == Real && t == Integer:
		return IntegerValue(Round(math.Float64frombits(v.bits)))
	}
	v.misfit(Value{typ: t}.describe())
	return v
}

// View hands an actual to a formal of type t. A variable stays one, and converts on each read and write.
func View(v Value, t Type) Value {
	if v.form != variableForm {
		return v.load().as(t)
	}
	return v.seenAs(t)
}

func (v Value) seenAs(t Type) Value {
	if v.typ == t || v.isDeferred() {
		v.typ = t
		return v
	}
	if !v.typ.numeric() || !t.numeric() {
		v.misfit(Value{form: v.form, typ: t}.describe())
	}
	v.through, v.typ = v.through|1<<v.typ, t
	return v
}

// IntegerOf reads an actual as an integer, and rounds a real.
func IntegerOf(v Value) int64 { return int64(v.load().as(Integer).bits) }

// ExactInteger reads an operand of integer division, which cannot be real.
func ExactInteger(v Value) int64 {
	if v = v.load(); v.typ != Integer || v.form != plainForm {
		v.misfit("an integer value")
	}
	return int64(v.bits)
}

// RealOf reads an actual as a real.
func RealOf(v Value) float64 { return math.Float64frombits(v.load().as(Real).bits) }

// BooleanOf reads an actual as a Boolean.
func BooleanOf(v Value) bool { return v.load().as(Boolean).bits != 0 }

// StringOf reads an actual as a string.
func StringOf(v Value) string { return v.load().as(String).ref.(string) }

func refOf[T any](v Value, wanted string) T {
	v = v.settled()
	ref, ok := v.ref.(T)
	if !ok {
		v.misfit(wanted)
	}
	return ref
}

// LabelOf reads an actual as a label.
func LabelOf(v Value) *Label { return refOf[*Label](v, "a label") }

// SwitchOf reads an actual as a switch.
func SwitchOf(v Value) func(int64) *Label { return refOf[func(int64) *Label](v, "a switch") }

// ProcOf reads an actual as a procedure.
func ProcOf(v Value) Proc { return refOf[Proc](v, "a procedure") }

// WrongCount is the fault of a call through a formal with too many or too few actuals.
func WrongCount(name string, formals int64, args []Thunk) {
	Raise(CodeMisfit, "%s takes %s, but is given %d", name, counted(int(formals), "parameter"), len(args))
}

// Address gives the Go pointer behind a variable or the *Array behind an array, and otherwise nil.
func (v Value) Address() any {
	if c, ok := v.ref.(cell); ok {
		return c.address()
	}
	if v.form == variableForm || v.form == arrayForm {
		return v.ref
	}
	return nil
}

// Items lists what an output procedure prints for an item: an int64, float64, bool or string,
// or the elements of an array in row order. The item may be tagged.
func Items(item any) []any {
	switch item := item.(type) {
	case int:
		return []any{int64(item)}
	case table:
		return Items(tagArray(item))
	case Value:
		if item = item.settled(); item.form != arrayForm {
			return []any{item.native()}
		}
		items := make([]any, int(item.layout().size()))
		for i := range items {
			items[i] = item.element(i).native()
		}
		return items
	}
	return []any{item}
}

func (v Value) native() any {
	switch v = v.load(); v.typ {
	case Integer:
		return IntegerOf(v)
	case Boolean:
		return BooleanOf(v)
	case String:
		return StringOf(v)
	}
	return RealOf(v)
}

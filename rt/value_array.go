package rt

// A table is an array behind a tagged value: an *Array, or the view of a cheat formal.
type table interface {
	shape() *layout
	elementType() Type
	// at locates an element by its index in row order.
	at(offset int) Value
	// share makes a new reference to the elements, and rebind makes the table refer to another's.
	share() table
	rebind(from table) bool
}

func (a *Array[T]) shape() *layout    { return &a.layout }
func (a *Array[T]) elementType() Type { return typeAt((*T)(nil)) }
func (a *Array[T]) share() table      { return a.Share() }

func (a *Array[T]) at(offset int) Value {
	v := Variable(&a.elements[offset])
	if a.move != nil {
		v.ref = &ownElement[T]{&a.elements[offset], a.move, a.subscripts(offset)}
	}
	return v
}

func (a *Array[T]) rebind(from table) bool {
	b, ok := from.(*Array[T])
	if ok {
		a.Rebind(b)
	}
	return ok
}

// ArrayValue tags an array.
func ArrayValue[T Scalar](a *Array[T]) Value { return tagArray(a) }

func tagArray(t table) Value { return Value{form: arrayForm, typ: t.elementType(), ref: t} }

func (v Value) table() table    { return refOf[table](v, "an array") }
func (v Value) layout() *layout { return v.table().shape() }

func (v Value) element(offset int) Value {
	v = v.settled()
	e := v.table().at(offset)
	e.through, e.typ = v.through, v.typ
	return e
}

// Element locates an element of a tagged array, or picks the label of a tagged switch.
func Element(v Value, subscripts ...int64) Value {
	if v = v.settled(); v.form == switchForm && len(subscripts) == 1 {
		return LabelValue(SwitchOf(v)(subscripts[0]))
	}
	return v.element(v.layout().offset(subscripts))
}

// TaggedArray gives an array that a library procedure was passed, which may be tagged already.
func TaggedArray(array any) Value {
	if v, ok := array.(Value); ok {
		return v
	}
	return tagArray(array.(table))
}

// RankOf gives the number of such an array's subscripts.
func RankOf(array any) int64 { return int64(TaggedArray(array).layout().Rank()) }

// ElementsOf locates each element of an array, which may be tagged, for an input procedure.
func ElementsOf(array any) []Value {
	v := TaggedArray(array)
	elements := make([]Value, int(v.layout().size()))
	for i := range elements {
		elements[i] = v.element(i)
	}
	return elements
}

// Type is the type of a value, a variable or an array's elements.
func (v Value) Type() Type { return v.typ }

// ViewArray hands an array to a formal whose elements have type t.
func ViewArray(v Value, t Type) Value {
	v = v.settled()
	v.table()
	return v.seenAs(t)
}

// ArrayOf reads an actual as an array of just this type.
func ArrayOf[T Scalar](v Value) *Array[T] {
	v = v.settled()
	a, ok := v.ref.(*Array[T])
	if !ok || v.through != 0 {
		v.misfit(Value{form: arrayForm, typ: typeAt((*T)(nil))}.describe())
	}
	return a
}

// CopyOf copies an array and converts its elements.
func CopyOf[T Scalar](v Value) *Array[T] {
	return ArrayOf[T](ViewArray(v, typeAt((*T)(nil))).copied())
}

// ShareOf makes a new reference to an array's elements, or a copy if they need converting.
func ShareOf[T Scalar](v Value) *Array[T] {
	v = v.settled()
	if a, ok := v.ref.(*Array[T]); ok && v.through == 0 {
		return a.Share()
	}
	return CopyOf[T](v)
}

// blank makes a variable or an array of zeros that is like v.
func (v Value) blank() Value {
	switch v.typ {
	case Integer:
		return blankLike[int64](v)
	case Real:
		return blankLike[float64](v)
	case Boolean:
		return blankLike[bool](v)
	}
	return blankLike[string](v)
}

func blankLike[T Scalar](v Value) Value {
	if v.form == arrayForm {
		return ArrayValue(NewArray[T](v.layout().name, v.layout().bounds...))
	}
	return Variable(new(T))
}

func (v Value) copied() Value {
	fresh := v.blank()
	Store(fresh, v)
	return fresh
}

// Store assigns to a tagged variable, or to a whole array in the direct model.
func Store(target, x Value) {
	if target, x = forAssignment(target, x); target.form != arrayForm {
		target.store(x)
		return
	}
	target.layout().mustHold(x.layout())
	// A view in the target's own type adds nothing to the conversion.
	direct := target.through == 0 && (x.through == 0 || x.typ == target.typ && x.through == 1<<x.table().elementType())
	if direct && convertElements(target.ref, x.ref) {
		return
	}
	for i, n := 0, int(x.layout().size()); i < n; i++ {
		target.element(i).store(x.element(i))
	}
}

// convertElements is the quick way between two arrays of numbers, and reports whether these are such.
func convertElements(to, from any) bool {
	toIntegers, _ := to.(*Array[int64])
	toReals, _ := to.(*Array[float64])
	integers, _ := from.(*Array[int64])
	reals, _ := from.(*Array[float64])
	switch {
	case toReals != nil && integers != nil:
		converted := toReals.elements[:len(integers.elements)]
		for i, x := range integers.elements {
			converted[i] = float64(x)
		}
	case toIntegers != nil && reals != nil:
		for i, x := range reals.elements {
			toIntegers.elements[i] = Round(x)
		}
	case toReals != nil && reals != nil:
		copy(toReals.elements, reals.elements)
	case toIntegers != nil && integers != nil:
		copy(toIntegers.elements, integers.elements)
	default:
		return false
	}
	return true
}

// StoreShared is Store in the indirect model. Elements that need converting are copied.
func StoreShared(target, x Value) {
	if target, x = forAssignment(target, x); target.form != arrayForm {
		target.store(x)
		return
	}
	if x.through != 0 || !target.table().rebind(x.table()) {
		if !target.table().rebind(ViewArray(x, target.table().elementType()).copied().table()) {
			Store(target, x)
		}
	}
}

// First is lower(a).
func (v Value) First() int64 { return v.layout().First() }

// Last is upper(a).
func (v Value) Last() int64 { return v.layout().Last() }

// Lower is lower(a, d).
func (v Value) Lower(d int64) int64 { return v.layout().Lower(d) }

// Upper is upper(a, d).
func (v Value) Upper(d int64) int64 { return v.layout().Upper(d) }

// Conform is a fault unless the array has the bounds that a formal's specification states.
func (v Value) Conform(formal string, bounds ...int64) { v.layout().Conform(formal, bounds...) }

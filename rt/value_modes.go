package rt

// The passing modes for tagged values. Labels, switches and procedures with parameters have no
// value or location, so every mode leaves them as they are.

// Fixed is the thunk that always yields v: an actual that has been located once.
func Fixed(v Value) Thunk { return func() Value { return v } }

// Fresh gives an expression a fresh cell, and returns anything else as it is.
func Fresh(v Value) Value {
	if _, mayBeLabel := v.ref.(*Label); v.form != plainForm || v.typ == Untyped || mayBeLabel {
		return v
	}
	return v.copied()
}

// Evaluated calls a function, and returns anything else as it is.
func Evaluated(v Value) Value {
	if v = v.settled(); v.form == procForm {
		return v.load()
	}
	return v
}

// Locate gives the location of an actual, and an expression a fresh cell.
func Locate(v Value) Value {
	if c, ok := v.ref.(interface{ force() }); ok {
		c.force()
	}
	return Fresh(v.settled())
}

func (l *Lazy[T]) force() { l.Get() }

// LocateFirst is Locate for an actual that will be located again. An expression stays the value that it has now.
func LocateFirst(v Value) Value {
	if v.form == plainForm {
		return v.settled()
	}
	return Locate(v)
}

// LocateAgain gives the present location of an actual. An expression is not evaluated a second time.
func LocateAgain(first Value, actual Thunk) Value {
	if first.form != variableForm && first.form != arrayForm {
		return first
	}
	return Locate(actual())
}

// LocateVar gives the location of the actual for a var formal.
func LocateVar(v Value) Value {
	if v.form != variableForm && v.form != arrayForm {
		v.misfit("a variable")
	}
	return Locate(v)
}

// Cell gives the address of the actual for a ref formal, and an expression a fresh cell.
func Cell[T Scalar](v Value) *T {
	t := typeAt((*T)(nil))
	if v.form != variableForm {
		v = v.load().as(t).copied()
	}
	p, ok := Locate(v).Address().(*T)
	if !ok || v.through != 0 {
		Raise(CodeMisfit, "the actual for a ref or var formal must be a variable of type %s that no formal converts", t)
	}
	return p
}

// Local is the local copy of a value formal. If shared is set, an array's elements are not copied.
func Local(v Value, shared bool) Value {
	switch v = v.settled(); {
	case v.form == arrayForm && shared:
		v.ref = v.table().share()
		return v
	case v.form == plainForm:
		return Locate(v)
	case v.form > arrayForm:
		return v
	}
	return v.copied()
}

// Constant is a const formal: a copy of a number or Boolean, and anything else itself.
func Constant(v Value) Value {
	if v = v.settled(); v.form == variableForm && v.typ != String {
		return v.load()
	}
	return v
}

// Blank is the local of a result formal.
func Blank(v Value) Value {
	if v = v.settled(); v.form > arrayForm {
		return v
	}
	return v.blank()
}

// CopyBack assigns the local of a result formal to its actual.
func CopyBack(actual, local Value, shared bool) {
	switch {
	case actual.form > arrayForm || actual.form == plainForm:
	case shared:
		StoreShared(actual, local)
	default:
		Store(actual, local)
	}
}

// Memo is the thunk of a need formal whose type is not known. Even an assignment evaluates the actual, unlike with Deferred.
func Memo(actual Thunk, shared bool) Thunk {
	return Need(func() Value { return Local(actual(), shared) }).Get
}

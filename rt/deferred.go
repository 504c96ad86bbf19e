package rt

// Deferred is the thunk of a need formal that is assigned to, and whose actual shows its type only
// when it is evaluated. If it is assigned to first, it takes the type of each value that it is given.
func Deferred(actual Thunk, shared bool) Thunk {
	d := &deferred{local: Need(func() Value { return Local(actual(), shared) })}
	return func() Value {
		if local, evaluated := d.local.Peek(); evaluated && !d.untyped {
			return *local
		}
		return Value{form: variableForm, ref: d}
	}
}

// A deferred is such a formal while it has no type.
type deferred struct {
	local *Lazy[Value]
	// untyped is set if local holds a value that was assigned, and nothing has kept its location.
	untyped bool
}

func (d *deferred) load() Value { return d.local.Get().load() }

func (d *deferred) store(x Value) {
	if local, evaluated := d.local.Peek(); evaluated && !d.untyped {
		local.store(x)
		return
	}
	d.local.Set(Local(x, false))
	d.untyped = true
}

func (d *deferred) address() any {
	local, _ := d.local.Peek()
	return local.Address()
}

func (v Value) isDeferred() bool { return v.form == variableForm && v.typ == Untyped }

// settled evaluates a deferred formal, and returns anything else as it is.
func (v Value) settled() Value {
	d, ok := v.ref.(*deferred)
	if !ok {
		return v
	}
	local := d.local.Get()
	if d.untyped = false; v.typ == Untyped {
		return local
	}
	return View(local, v.typ)
}

// forAssignment settles the value, and the target too if it must be an array, which has its actual's bounds.
func forAssignment(target, x Value) (_, _ Value) {
	if x = x.settled(); x.form == arrayForm {
		target = target.settled()
	}
	return target, x
}

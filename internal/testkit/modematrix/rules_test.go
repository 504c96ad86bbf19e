package modematrix

import "slices"

// A datum is the elements of an array. A number is a datum of one element, in the direct model.
type datum []int

// An access is what a formal or an actual allows.
type access struct {
	read func() datum
	// locate gives the variable that it is now, or nil, and evaluates nothing else.
	locate func() *datum
	// force evaluates it if it is an unused need formal.
	force func()
}

func variable(locate func() *datum) access {
	return access{read: func() datum { return *locate() }, locate: locate, force: func() {}}
}

func fixed(v *datum) access { return variable(func() *datum { return v }) }

func expression(value func() int) access {
	return access{read: func() datum { return datum{value()} }, locate: func() *datum { return nil }, force: func() {}}
}

// rules are the passing modes for numbers, or for arrays in one of the two models.
type rules struct {
	array, indirect bool
	// relocate locates the actual of a result formal again at the return.
	relocate bool
}

func (r rules) copy(d datum) datum {
	if r.indirect {
		return d
	}
	return slices.Clone(d)
}

func (r rules) assign(v *datum, d datum) {
	if r.indirect || *v == nil {
		*v = r.copy(d)
	} else {
		copy(*v, d)
	}
}

// locateOnce gives the actual's variable, or a fresh cell with its value.
func locateOnce(actual access) *datum {
	if actual.force(); actual.locate() != nil {
		return actual.locate()
	}
	return new(actual.read())
}

// pass gives the formal, and what happens on the callee's normal exit.
func (r rules) pass(mode string, actual access) (formal access, exit func()) {
	exit = func() {}
	switch mode {
	case "name":
		return actual, exit
	case "value":
		return fixed(new(r.copy(actual.read()))), exit
	case "ref", "var":
		return fixed(locateOnce(actual)), exit
	case "const":
		if r.array {
			return fixed(locateOnce(actual)), exit
		}
		return fixed(new(r.copy(actual.read()))), exit
	case "need":
		var cell datum
		formal = fixed(&cell)
		formal.force = func() {
			if cell == nil {
				cell = r.copy(actual.read())
			}
		}
		formal.read = func() datum { formal.force(); return cell }
		return formal, exit
	}
	target := locateOnce(actual)
	local := make(datum, len(*target))
	if mode == "value result" {
		local = r.copy(*target)
	}
	return fixed(&local), func() {
		if r.relocate && actual.locate() != nil {
			target = locateOnce(actual)
		}
		r.assign(target, local)
	}
}

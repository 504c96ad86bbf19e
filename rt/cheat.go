package rt

import "math"

// A cheat formal reads the bytes of its actual as another type. The bytes are worked out from the
// values, so they are the same on every CPU, and nothing outside the actual can be reached.

const stringBytes = 256

func (t Type) width() int {
	if t.numeric() {
		return 8
	}
	return 1
}

// rawBytes are the bytes of a variable, a value or an array.
type rawBytes struct{ of Value }

func (b rawBytes) size() int {
	switch {
	case b.of.form == arrayForm && b.of.typ == String:
		b.of.misfit("something with bytes")
	case b.of.form == arrayForm:
		return int(b.of.layout().size()) * b.width()
	case b.of.typ == String:
		return max(stringBytes, len(StringOf(b.of))+1)
	}
	return b.width()
}

func (b rawBytes) width() int {
	if view, ok := b.of.ref.(*cheatArray); ok {
		return view.typ.width()
	}
	return b.of.typ.width()
}

// holder finds the variable that has the byte at an offset, and where in it.
func (b rawBytes) holder(offset int) (Value, int) {
	if offset >= b.size() {
		Raise(CodeMisfit, "a cheat formal reaches byte %d of an actual that has %d", uint64(offset)+1, b.size())
	}
	if b.of.form == arrayForm {
		return b.of.element(offset / b.width()), offset % b.width()
	}
	return b.of, offset
}

func (b rawBytes) get(offset int) byte {
	v, i := b.holder(offset)
	if v = v.load(); v.typ != String {
		return byte(v.bits >> (8 * i))
	}
	if text := StringOf(v); i < len(text) {
		return text[i]
	}
	return 0
}

func (b rawBytes) set(offset int, c byte) {
	target, i := b.holder(offset)
	v := target.load()
	switch v.typ {
	case String:
		text := make([]byte, b.size())
		copy(text, StringOf(v))
		text[i] = c
		for len(text) > 0 && text[len(text)-1] == 0 {
			text = text[:len(text)-1]
		}
		v = StringValue(string(text))
	case Boolean:
		v = BooleanValue(c != 0)
	default:
		v.bits = v.bits&^(0xff<<(8*i)) | uint64(c)<<(8*i)
	}
	target.store(v)
}

// A cheatCell is a variable of some type that lies over bytes.
type cheatCell struct {
	bytes  rawBytes
	offset int
	typ    Type
}

func (c cheatCell) address() any { return nil }

func (c cheatCell) load() Value {
	if c.typ == String {
		var text []byte
		for i := 0; i < c.bytes.size() && c.bytes.get(i) != 0; i++ {
			text = append(text, c.bytes.get(i))
		}
		return StringValue(string(text))
	}
	bits := uint64(0)
	for i := 0; i < c.typ.width(); i++ {
		bits |= uint64(c.bytes.get(c.offset+i)) << (8 * i)
	}
	if c.typ == Boolean {
		return BooleanValue(bits != 0)
	}
	return Value{typ: c.typ.seen(), bits: bits}
}

func (t Type) seen() Type {
	if t == Byte {
		return Integer
	}
	return t
}

func (c cheatCell) store(v Value) {
	v = v.as(c.typ.seen())
	data := make([]byte, c.typ.width())
	for i := range data {
		data[i] = byte(v.bits >> (8 * i))
	}
	if c.typ == String {
		data = make([]byte, max(len(StringOf(v)), c.bytes.size()))
		copy(data, StringOf(v))
	}
	if c.typ == Byte && v.bits > math.MaxUint8 {
		Raise(CodeMisfit, "%d is not a byte: it is outside 0:255", int64(v.bits))
	}
	c.bytes.holder(c.offset + len(data) - 1)
	for i, b := range data {
		c.bytes.set(c.offset+i, b)
	}
}

type cheatArray struct {
	layout
	bytes rawBytes
	typ   Type
}

func (a *cheatArray) shape() *layout    { return &a.layout }
func (a *cheatArray) elementType() Type { return a.typ.seen() }
func (a *cheatArray) share() table      { return a }
func (a *cheatArray) rebind(table) bool { return false }

func (a *cheatArray) at(offset int) Value {
	if offset < 0 || offset > math.MaxInt/16 {
		offset = math.MaxInt / 16
	}
	return Value{form: variableForm, typ: a.typ.seen(), ref: cheatCell{a.bytes, offset * a.typ.width(), a.typ}}
}

func bytesOf(v Value) rawBytes {
	if v.form == procForm {
		v = v.load()
	}
	if v.typ == Untyped {
		v.misfit("something with bytes")
	}
	return rawBytes{v}
}

// Cheat is the thunk of a cheat formal that is a simple variable.
func Cheat(actual Thunk, t Type) Thunk {
	return func() Value { return Value{form: variableForm, typ: t, ref: cheatCell{bytesOf(actual()), 0, t}} }
}

// CheatArray is the thunk of a cheat formal that is an array. Without bounds it counts from 0, and
// a Star is the bound that makes it cover the actual.
func CheatArray(actual Thunk, name string, t Type, bounds ...int64) Thunk {
	if len(bounds) == 0 {
		bounds = []int64{Star, Star}
	}
	return func() Value {
		a := &cheatArray{layout{name, append([]int64(nil), bounds...)}, bytesOf(actual()), t}
		count := uint64(a.bytes.size() / t.width())
		for d := a.Rank() - 1; d >= 0; d-- {
			low, high := &a.bounds[2*d], &a.bounds[2*d+1]
			if *low == Star && *high == Star {
				*low = 0
			}
			if *low == Star {
				*low = Sub(*high, int64(count)-1)
			} else if *high == Star {
				*high = Add(*low, int64(count)-1)
			}
			count /= max(a.extent(d), 1)
		}
		return tagArray(a)
	}
}

package oracle

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

const stringBytes = 256

// A window is the part of a place's bytes that is read as one value of a type.
type window struct {
	of     place
	offset int
	typ    ast.Type
}

func (m *machine) passCheat(f *ast.Object, callee *scope, actual ast.Expr, caller *scope) {
	locate := func() place {
		p := m.locate(actual, caller)
		_, isExpression := p.(scratch)
		if _, isVariable := p.(variable); isExpression || !isVariable {
			return &cell{p.get()}
		}
		return p
	}
	if f.Mode != ast.ByName {
		p := locate()
		if a, whole := p.get().(*array); whole && f.Mode == ast.ByValue {
			p = &cell{a.clone(actual)}
		} else if f.Mode == ast.ByValue || f.Mode == ast.ByConst && !whole && typeOfValue(p.get()) != ast.String {
			p = &cell{p.get()}
		}
		locate = func() place { return p }
	}
	callee.names[f] = func() place { return m.view(f, locate(), callee) }
}

func (m *machine) view(f *ast.Object, p place, s *scope) place {
	size := len(encode(p.get()))
	if f.Kind == ast.Simple {
		if f.Type == ast.String || width(f.Type) > size {
			panic(noVerdict("a cheat formal that is a string or is wider than its actual"))
		}
		return window{p, 0, f.Type}
	}
	if len(f.Bounds) != 1 || f.Bounds[0].Lower == nil || f.Bounds[0].Upper == nil {
		panic(noVerdict("a cheat array without one stated bound pair"))
	}
	// Elements past the actual's bytes are left out, so that reaching for one is a fault.
	a := &array{typ: f.Type.Seen(), bounds: []bound{{m.integer(f.Bounds[0].Lower, s), m.integer(f.Bounds[0].Upper, s)}}}
	for offset := 0; offset+width(f.Type) <= size; offset += width(f.Type) {
		a.elements = append(a.elements, window{p, offset, f.Type})
	}
	return constant{a}
}

func (w window) get() value { return decode(encode(w.of.get())[w.offset:], w.typ) }

func (w window) set(v value, at ast.Node) {
	all, part := encode(w.of.get()), encode(convert(v, w.typ.Seen(), at))
	if w.typ == ast.Byte && !bytes.Equal(part[1:], make([]byte, 7)) {
		panic(failure(at, "%v is no byte", v))
	}
	copy(all[w.offset:], part[:width(w.typ)])
	if a, whole := w.of.get().(*array); whole {
		for i, e := range a.elements {
			e.set(decode(all[i*width(a.typ):], a.typ), at)
		}
	} else {
		w.of.(variable).set(decode(all, typeOfValue(w.of.get())), at)
	}
}

func width(t ast.Type) int {
	if t == ast.Byte || t == ast.Boolean {
		return 1
	}
	return 8
}

func encode(v value) (all []byte) {
	switch v := v.(type) {
	case string:
		return append([]byte(v), make([]byte, max(1, stringBytes-len(v)))...)
	case *array:
		for _, e := range v.elements {
			all = append(all, encode(e.get())...)
		}
		return all
	}
	all, err := binary.Append(nil, binary.LittleEndian, v)
	if err != nil {
		panic(noVerdict("the bytes of what is no value"))
	}
	return all
}

func decode(b []byte, t ast.Type) value {
	switch t {
	case ast.Byte:
		return int64(b[0])
	case ast.Boolean:
		return b[0] != 0
	case ast.Integer:
		return int64(binary.LittleEndian.Uint64(b))
	case ast.Real:
		return math.Float64frombits(binary.LittleEndian.Uint64(b))
	}
	panic(noVerdict("writing the bytes of a string"))
}

package trace

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

const (
	maxStringShown   = 60
	maxElementsNamed = 8
)

// A storage is what a hook was given, whatever its element type: a cell, an array, a bare value,
// or, if it is zero, something that has no value to show.
type storage struct {
	// pointer is the *T of a cell or the *rt.Array[T] of an array.
	pointer any
	// elements is set for an array. It is a function because an assignment can rebind the array.
	elements func() reflect.Value
	value    any
}

type shaped interface {
	Name() string
	Rank() int
	Lower(dimension int64) int64
	Upper(dimension int64) int64
}

func storageOf(location any) storage {
	switch l := location.(type) {
	case *int64, *float64, *bool, *string, **int64, **float64, **bool, **string:
		if reflect.ValueOf(l).IsNil() {
			return storage{value: "nil"}
		}
		return storage{pointer: l}
	case int64, float64, bool, string:
		return storage{value: l}
	case *rt.Array[int64]:
		return arrayStorage(l)
	case *rt.Array[float64]:
		return arrayStorage(l)
	case *rt.Array[bool]:
		return arrayStorage(l)
	case *rt.Array[string]:
		return arrayStorage(l)
	case *rt.Value:
		return storageOf(*l)
	case rt.Value:
		if address := l.Address(); address != nil || l.Type() == rt.Untyped {
			return storageOf(address)
		}
		return storage{value: readTagged(l)}
	}
	return storage{}
}

// readTagged gives nil where reading is a fault, which is for the program to meet and not the trace.
func readTagged(v rt.Value) any {
	defer func() { _ = recover() }()
	return rt.Items(v)[0]
}

func arrayStorage[T rt.Scalar](a *rt.Array[T]) storage {
	return storage{pointer: a, elements: func() reflect.Value { return reflect.ValueOf(a.Elements()) }}
}

func (s storage) isArray() bool { return s.elements != nil }

// pointee gives what a pointer variable leads to, which is nothing for nil.
func (s storage) pointee() (_ storage, isPointer bool) {
	switch s.pointer.(type) {
	case **int64, **float64, **bool, **string:
		if target := reflect.ValueOf(s.pointer).Elem(); !target.IsNil() {
			return storage{pointer: target.Interface()}, true
		}
		return storage{}, true
	}
	return storage{}, false
}

func (s storage) bounds() [][2]int64 {
	a := s.pointer.(shaped)
	bounds := make([][2]int64, a.Rank())
	for d := range bounds {
		bounds[d] = [2]int64{a.Lower(int64(d + 1)), a.Upper(int64(d + 1))}
	}
	return bounds
}

// indexOf finds an address among an array's elements.
func (s storage) indexOf(address uintptr) (int, bool) {
	elements := s.elements()
	index := (address - elements.Pointer()) / elements.Type().Elem().Size()
	return int(index), index < uintptr(elements.Len())
}

// subscripts spells those of the element that has an index in row order.
func (s storage) subscripts(index int) string {
	bounds, rest := s.bounds(), int64(index)
	texts := make([]string, len(bounds))
	for d := len(bounds) - 1; d >= 0; d-- {
		extent := bounds[d][1] - bounds[d][0] + 1
		texts[d], rest = strconv.FormatInt(bounds[d][0]+rest%extent, 10), rest/extent
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

// values spells the value of a cell, or at most limit elements of an array.
func (s storage) values(limit int) []string {
	switch {
	case s.isArray():
		elements := s.elements()
		texts := make([]string, min(elements.Len(), limit))
		for i := range texts {
			texts[i] = spell(elements.Index(i).Interface())
		}
		return texts
	case s.pointer != nil:
		return []string{spell(reflect.ValueOf(s.pointer).Elem().Interface())}
	case s.value != nil:
		return []string{spell(s.value)}
	}
	return nil
}

func (s storage) text() string {
	text := strings.Join(s.values(maxElementsNamed), ", ")
	switch {
	case !s.isArray():
		return text
	case s.elements().Len() > maxElementsNamed:
		text += ", …"
	}
	return "[" + text + "]"
}

func spell(value any) string {
	switch v := value.(type) {
	case float64:
		return strconv.FormatFloat(v, 'g', 12, 64)
	case string:
		if rt.Length(v) > maxStringShown {
			return fmt.Sprintf("%.*q…", maxStringShown, v)
		}
		return strconv.Quote(v)
	}
	return fmt.Sprint(value)
}

package trace

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// maxElementsWatched are spelt out of an array. A checksum stands for the rest, so that arrays that differ still do.
const maxElementsWatched = 10_000

// A Value is that of a watched variable or array.
type Value struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type watched struct {
	name string
	storage
}

// Watch keeps hold of a variable or an array, in the place of an earlier one of that name. It needs no trace.
func Watch(env *rt.Env, name string, location any) {
	list := rt.StateOf[[]watched](env)
	i := slices.IndexFunc(*list, func(w watched) bool { return w.name == name })
	if i < 0 {
		i, *list = len(*list), append(*list, watched{name: name})
	}
	(*list)[i].storage = storageOf(location)
}

// Watched gives the present values of what Watch has been given.
func Watched(env *rt.Env) (values []Value) {
	for _, w := range *rt.StateOf[[]watched](env) {
		values = append(values, Value{w.name, w.whole()})
	}
	return values
}

// whole spells all of a value, and an array as nested lists.
func (s storage) whole() string {
	switch p := s.pointer.(type) {
	case *string:
		return strconv.Quote(*p)
	case *int64, *float64, *bool:
		return s.text()
	}
	texts := s.values(maxElementsWatched)
	if more := s.elements().Len() - len(texts); more > 0 {
		sum := crc32.NewIEEE()
		for i := 0; i < s.elements().Len(); i++ {
			_, _ = fmt.Fprintln(sum, s.elements().Index(i))
		}
		return fmt.Sprintf("[%s, and %d more with the checksum %x]", strings.Join(texts, ", "), more, sum.Sum(nil))
	}
	if len(texts) == 0 {
		return "[]"
	}
	bounds := s.bounds()
	for d := len(bounds) - 1; d >= 0; d-- {
		var rows []string
		for extent := int(bounds[d][1] - bounds[d][0] + 1); len(texts) > 0; texts = texts[extent:] {
			rows = append(rows, "["+strings.Join(texts[:extent], ", ")+"]")
		}
		texts = rows
	}
	return texts[0]
}

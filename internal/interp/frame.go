package interp

import (
	"fmt"
	"reflect"
	"unsafe"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

// A variable of a function that has a single frame is simply a Go variable. The other functions have a display:
// each knows its current frame, and a function value brings back the frames that were current when it was made.

// The frames of a function are Go structs, so that the collector sees their pointers. Each starts with
// the link to the frame for the next deeper call, and ends with the function values that it caches.
type frames struct {
	// last is the deepest frame in use. At first it points at first, the link to the outermost.
	current, last, first word
	fields               []reflect.StructField
	// size is where the cached values begin.
	size   uintptr
	cached int
	// list is the type of a slice of frames, and depth counts those on the stack.
	list  reflect.Type
	depth int
}

var wordType = reflect.TypeFor[word]()

// layOut gives some variables their cells. Those of one class form an array, which keeps Go's types few.
func (fs *frames) layOut(vars []*ir.Var, cells map[*ir.Var]operand) {
	fs.fields, fs.size = []reflect.StructField{{Name: "Next", Type: wordType}}, wordType.Size()
	for i, class := range allClasses {
		count, size := 0, class.goType().Size()
		for _, v := range vars {
			if classOf(v.Type) == class {
				cells[v] = operand{source{pointer: word(&fs.current), offset: int32(fs.size)}, leaf, true}
				count, fs.size = count+1, fs.size+size
			}
		}
		fs.add(fmt.Sprint("Class", i), count, class.goType())
	}
	fs.size = (fs.size + wordType.Size() - 1) / wordType.Size() * wordType.Size()
}

func (fs *frames) add(name string, count int, element reflect.Type) {
	if count > 0 && element.Size() > 0 {
		fs.fields = append(fs.fields, reflect.StructField{Name: name, Type: reflect.ArrayOf(count, element)})
	}
}

// cache adds a word to each frame, and gives its offset.
func (fs *frames) cache() uintptr {
	fs.cached++
	return fs.size + uintptr(fs.cached-1)*wordType.Size()
}

// allocate gives the first of some frames that lie side by side.
func (fs *frames) allocate(count int) word {
	if fs.list == nil {
		fs.add("Cached", fs.cached, wordType)
		fs.list = reflect.SliceOf(reflect.StructOf(fs.fields))
	}
	return reflect.MakeSlice(fs.list, count, count).UnsafePointer()
}

// claim counts more frames towards the limit on recursion.
func (m *machine) claim(fs *frames, count int) (bytes int64) {
	bytes = int64(count) * int64(fs.size)
	if m.frameRoom -= bytes; m.frameRoom < 0 {
		rt.TooDeep()
	}
	return bytes
}

// deepen adds frames to the stack of a function, and returns the first.
//
//go:noinline
func (m *machine) deepen(fs *frames) word {
	const mostAtOnce = 256
	count := min(fs.depth/4+1, mostAtOnce)
	m.claim(fs, count)
	first, last := fs.allocate(count), fs.last
	for i := range uintptr(count) {
		*link(last) = unsafe.Add(first, i*fs.list.Elem().Size())
		last = *link(last)
	}
	fs.depth += count
	return first
}

func link(frame word) *word { return (*word)(frame) }

func at[T any](frame word, offset uintptr) *T { return (*T)(unsafe.Add(frame, offset)) }

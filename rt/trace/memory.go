package trace

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
)

// A member is a variable, an array or a formal of one activation.
type member struct {
	id           int64
	name         string
	mode, actual string
	owner        *activation
	// storage is the member's own. A formal may have shared or thunk instead.
	storage
	shared spot
	thunk  func() any
	// pending is set for a need formal, and reports whether it has no value yet.
	pending func() bool
	// hidden is the member of an outer activation that has the same own variable.
	hidden *member
	// block counts the blocks around it.
	block  int
	origin origin
	// back gives the actual of a formal that is copied back.
	back func() any
}

// An origin is an actual as it was first written, and the activation whose names it uses.
type origin struct {
	text string
	home *activation
}

// A spot is a member, or one of its elements. The zero spot is nowhere.
type spot struct {
	*member
	index int
}

const wholeMember = -1

type activation struct {
	procedure string
	// level counts the active calls of the procedure, and depth those of all procedures.
	level, depth int
	// line is that of the current statement.
	calledAt, line int64
	members        []*member
	blocks         []block
	// within is the activation that declares the procedure.
	within *activation
	passing
}

// A block is one that has been entered. Its variables are the activation's members from first on.
type block struct {
	line, start, end int64
	first            int
}

// lineOr gives the line of the current statement if no other is known.
func (a *activation) lineOr(known int64) int64 {
	if known > 0 {
		return known
	}
	return a.line
}

// title tells the activations of a recursive procedure apart: f, f#2, f#3.
func (a *activation) title() string {
	if a.level > 1 {
		return fmt.Sprintf("%s#%d", a.procedure, a.level)
	}
	return a.procedure
}

// named gives the first member of a name, which is the formal if there is one.
func (a *activation) named(name string) *member {
	for _, m := range a.members {
		if m.name == name {
			return m
		}
	}
	return nil
}

// memory leads from addresses back to the names of the active variables.
type memory struct {
	frames []*activation
	owners map[any]*member
	arrays []*member
	lastID int64
}

func (mem *memory) depth() int       { return len(mem.frames) - 1 }
func (mem *memory) top() *activation { return mem.frames[mem.depth()] }

func (mem *memory) add(m *member) {
	a := mem.top()
	mem.lastID++
	m.id, m.owner = mem.lastID, a
	m.block = len(a.blocks)
	a.members = append(a.members, m)
	if m.pointer != nil {
		m.hidden, mem.owners[m.pointer] = mem.owners[m.pointer], m
	}
	if m.isArray() {
		mem.arrays = append(mem.arrays, m)
	}
}

// forget drops the members that were added last.
func (mem *memory) forget(members []*member) {
	for i := len(members) - 1; i >= 0; i-- {
		m := members[i]
		if m.hidden != nil {
			mem.owners[m.pointer] = m.hidden
		} else if m.pointer != nil {
			delete(mem.owners, m.pointer)
		}
		if m.isArray() {
			mem.arrays = mem.arrays[:len(mem.arrays)-1]
		}
	}
}

// leaveBlocks drops the blocks that a statement is not inside, whether they have ended or been jumped out of.
func (mem *memory) leaveBlocks(offset int64) {
	for a := mem.top(); len(a.blocks) > 0; a.blocks = a.blocks[:len(a.blocks)-1] {
		b := a.blocks[len(a.blocks)-1]
		if b.start < offset && offset <= b.end {
			return
		}
		mem.forget(a.members[b.first:])
		a.members = a.members[:b.first]
	}
}

func (mem *memory) pop() {
	mem.forget(mem.top().members)
	mem.frames = mem.frames[:mem.depth()]
}

func (mem *memory) find(s storage) spot {
	if s.pointer == nil {
		return spot{} // On WebAssembly, Go 1.26 crashes on a nil interface as the key of a large map.
	}
	if m := mem.owners[s.pointer]; m != nil {
		return spot{m, wholeMember}
	}
	if s.isArray() {
		return spot{}
	}
	return mem.element(reflect.ValueOf(s.pointer).Pointer())
}

// element finds an address in the arrays. Of several that share their elements it picks the one
// that was declared with them, or else the oldest.
func (mem *memory) element(address uintptr) (found spot) {
	for _, m := range mem.arrays {
		index, ok := m.indexOf(address)
		if ok && m.mode == "" && m.name == m.pointer.(shaped).Name() {
			return spot{m, index}
		}
		if ok && found.member == nil {
			found = spot{m, index}
		}
	}
	return found
}

// isShadowed reports whether an inner block of the same activation has the member's name.
func (m *member) isShadowed() bool {
	return slices.ContainsFunc(m.owner.members, func(inner *member) bool { return inner.name == m.name && inner.block > m.block })
}

// sharing gives the array whose elements an array refers to, if they are not its own.
func (mem *memory) sharing(m *member) spot {
	if m != nil && m.isArray() {
		if first := mem.element(m.elements().Pointer()); first.member != nil && first.member != m {
			return spot{first.member, wholeMember}
		}
	}
	return spot{}
}

// name spells a location, and says whose it is unless that is clear in the current activation.
func (mem *memory) name(at spot) string {
	if at.member == nil {
		return ""
	}
	name := at.name
	if at.index != wholeMember {
		name += at.subscripts(at.index)
	}
	if at.isShadowed() {
		name += " (outer)"
	}
	switch {
	case at.owner == mem.top():
		return name
	case at.owner.depth > 0:
		return name + " of " + at.owner.title()
	case mem.top().named(at.name) != nil:
		return name + " of the program"
	}
	return name
}

// valueOf spells a value. That of a pointer is the name of what it leads to.
func (mem *memory) valueOf(s storage) string {
	switch target, isPointer := s.pointee(); {
	case !isPointer:
		return s.text()
	case target.pointer == nil:
		return "nil"
	default:
		return "address of " + cmp.Or(mem.name(mem.find(target)), "a variable that is gone")
	}
}

package effects

import "slices"

// A memory is a set of the places that are not named variables.
type memory uint16

// The first three have a bit for each scalar type.
const (
	pointed   memory = 0xf      // whatever a pointer points at
	elements  memory = 0xf << 4 // elements of arrays
	addressed memory = 0xf << 8 // variables whose address is taken
	shapes    memory = 1 << 12  // the bounds of arrays
	world     memory = 1 << 13  // channels and the like
	owned     memory = 1 << 14  // own variables
)

// maxVars bounds the variables that a set names, so that the analysis stays linear.
const maxVars = 24

type access struct {
	vars []*Variable
	// These stand for the variables that did not fit.
	anyShared, anyPrivate bool
	memory                memory
	// regions narrows down the elements and the targets of pointers.
	regions regions
}

// regions has a bit for each class of pointers. Where classes are many or not known, they share bits.
type regions uint64

const everywhere = ^regions(0)

func anywhere(m memory) access { return access{memory: m, regions: everywhere} }

// A Set is what some code may do. The zero Set is nothing.
type Set struct {
	// Faults is set if it may fault or never end, Jumps if it may go to another function's label,
	// and Branches if it holds a label, a goto or a return of its own function.
	Faults, Jumps, Branches bool
	reads, writes           access
}

func (a *access) addVar(v *Variable) {
	switch {
	case slices.Contains(a.vars, v):
	case len(a.vars) < maxVars:
		a.vars = append(slices.Clip(a.vars), v)
	case v.Shared():
		a.anyShared = true
		a.memory, a.regions = a.memory|v.addressBit()|v.ownBit(), a.regions|v.region
	default:
		a.anyPrivate = true
	}
}

func (a *access) addAnywhere(m memory) {
	if a.memory |= m; m&(pointed|elements) != 0 {
		a.regions = everywhere
	}
}

func (a *access) add(b access) {
	for _, v := range b.vars {
		a.addVar(v)
	}
	a.anyShared, a.anyPrivate, a.memory = a.anyShared || b.anyShared, a.anyPrivate || b.anyPrivate, a.memory|b.memory
	a.regions |= b.regions
}

func (a access) isEmpty() bool {
	return len(a.vars) == 0 && a.memory == 0 && !a.anyShared && !a.anyPrivate
}

// reaches reports whether a may touch what b does. It is not symmetric: overlaps asks both ways.
func (a access) reaches(b access) bool {
	pointers := a.memory & pointed
	common := a.memory&b.memory&^addressed | (pointers<<4|pointers<<8)&b.memory
	if a.regions&b.regions == 0 {
		common &^= pointed | elements | addressed
	}
	if common != 0 || a.anyShared && b.anyShared || a.anyPrivate && b.anyPrivate {
		return true
	}
	return slices.ContainsFunc(b.vars, func(v *Variable) bool {
		return slices.Contains(a.vars, v) || v.addressBit()&(pointers<<8) != 0 && v.region&a.regions != 0 || v.ownBit()&a.memory != 0 ||
			a.anyShared && v.Shared() || a.anyPrivate && !v.Shared()
	})
}

func (a access) overlaps(b access) bool { return a.reaches(b) || b.reaches(a) }

// Add makes s include t.
func (s *Set) Add(t Set) {
	s.Faults, s.Jumps, s.Branches = s.Faults || t.Faults, s.Jumps || t.Jumps, s.Branches || t.Branches
	s.reads.add(t.reads)
	s.writes.add(t.writes)
}

// Writes reports whether the code may change anything, or do input or output.
func (s Set) Writes() bool { return !s.writes.isEmpty() }

// Reshapes reports whether it may give an array other bounds or other elements.
func (s Set) Reshapes() bool { return s.writes.memory&shapes != 0 }

// Pure reports whether leaving the code out would change nothing.
func (s Set) Pure() bool { return !s.stops() && !s.Writes() }

func (s Set) stops() bool { return s.Faults || s.Jumps || s.Branches }

// Changes reports whether s may write what t reads.
func (s Set) Changes(t Set) bool { return s.writes.overlaps(t.reads) }

// Conflicts reports whether it could matter which of s and t comes first.
func (s Set) Conflicts(t Set) bool {
	return s.Changes(t) || t.Changes(s) || s.writes.overlaps(t.writes) || s.cuts(t) || t.cuts(s)
}

// cuts reports whether one could tell that s stopped before t. After a fault only the output shows.
func (s Set) cuts(t Set) bool {
	return s.stops() && (t.stops() || t.writes.memory&world != 0) || (s.Jumps || s.Branches) && t.Writes()
}

// without drops the variables that pass a test.
func (s Set) without(test func(*Variable) bool) Set {
	for _, a := range []*access{&s.reads, &s.writes} {
		a.vars, a.anyPrivate = slices.DeleteFunc(slices.Clone(a.vars), test), false
	}
	return s
}

package flow

import "github.com/alg2go/alg2go/internal/syntax/ast"

// A Form is the way in which Go holds a formal. T is its Go type, which for an array is a pointer itself.
type Form uint8

// The forms.
const (
	Direct  Form = iota // T
	Pointer             // *T
	Thunk               // func() *T; for an array or a label, func() T
	Lazy                // func() T, which the callee memoises
	Tagged              // func() rt.Value
)

// Form gives the simplest form that is right for every actual of f.
func (in *Info) Form(f *ast.Object) Form {
	form := in.form(f)
	if form == Tagged && in.Shape(f).Type.IsPointer() {
		// No tagged value holds a pointer. What is assigned to an expression goes into the thunk's slot.
		return Thunk
	}
	return form
}

func (in *Info) form(f *ast.Object) Form {
	shape, mode, traits := in.Shape(f), in.Mode(f), in.factsOf(f).traits
	if in.pinned[f] {
		traits &= stored
	}
	simple := shape.Kind == ast.Simple
	switch {
	case shape == dynamic || f.Cheat:
		return Tagged
	case in.Relocates(f):
		return relocatingForm(shape, traits)
	case mode == ast.ByNeed:
		return Lazy
	case mode == ast.ByValue || shape.Kind == ast.Procedure || shape.Kind == ast.Switch:
		return Direct
	case traits&converted != 0 && (mode.CopiesBack() || shape.Kind == ast.Array && !mode.Locates()):
		return Tagged
	case simple && traits&moving != 0 && (mode.Locates() || traits&(stored|bound) != 0 || mode == ast.ByConst && shape.Type == ast.String):
		return Tagged
	case simple && (mode.Locates() || mode == ast.ByConst && shape.Type == ast.String && traits&varying != 0):
		return Pointer
	case mode != ast.ByName:
		return Direct
	case simple && traits&(stored|bound) != 0 && traits&(expression|converted) != 0:
		return Tagged
	case simple && shape.Type != ast.String || traits&varying != 0 || simple && traits&(stored|bound) != 0:
		return Thunk
	}
	return Direct
}

// AlwaysVariable reports whether the thunk of f always gives the address of a variable, and never a slot.
func (in *Info) AlwaysVariable(f *ast.Object) bool {
	return in.factsOf(f).traits&(expression|converted) == 0
}

// Assigned reports whether the procedure, or one that it hands f on to, may assign to f.
func (in *Info) Assigned(f *ast.Object) bool { return in.factsOf(f).traits&stored != 0 }

package ast

// Variants are the rules on which textbooks differ. The zero value is Algol's scope and the usual copy-back.
type Variants struct {
	// RightToLeft copies the last result formal back first.
	RightToLeft bool
	// LocateAtReturn locates the actual of a result formal again, just before it is assigned.
	LocateAtReturn bool
	// Dynamic is nil under static scope.
	Dynamic *DynamicScope
}

// The values of --scope, --copy-back and --locate. The first of each is the default.
var (
	ScopeNames    = []string{"static", "dynamic", "dynamic-deep"}
	CopyBackNames = []string{"left-to-right", "right-to-left"}
	LocateNames   = []string{"call", "return"}
)

// A DynamicScope explains dynamic scope as parameter passing. A variable that is not local to a procedure is
// an inherited formal: one that no heading lists, and for which each call gives its own variable of that name.
type DynamicScope struct {
	// Deep is set if a procedure that is passed as an actual inherits where it is passed, not where it is called.
	Deep bool
	// Inherited has one formal for each name and shape, which all the procedures share.
	Inherited []*Object
	// Passed are those that a call through a formal must give. There are none if Deep is set.
	Passed []*Object
	// Sites holds the bindings for each name that calls or passes a procedure.
	Sites map[*Ident][]Binding
}

// A Binding is the actual for an inherited formal.
type Binding struct {
	Formal *Object
	// To is a local of the caller, Formal itself if the caller inherits it too, or nil if nothing declares the name.
	To *Object
}

// IsInherited reports whether o is an inherited formal of a DynamicScope.
func (o *Object) IsInherited() bool { return o.Param != nil && o.Inherited }

// MayBeVariable reports whether o is a simple variable or an array, or an unspecified formal.
func (o *Object) MayBeVariable() bool { return o.Kind <= Array || o.Kind == Unspecified }

package ir

// A Port holds what only the ported form has.
type Port struct {
	// Choices overrides the way in which some formals are passed.
	Choices map[*Var]Passing
	// Buffered is set if the standard output goes through a buffer.
	Buffered bool
}

// A Passing is a way in which a port passes a formal that Algol calls by name. The weakest comes first.
type Passing uint8

// The ways.
const (
	AsValue   Passing = iota // T
	AsPointer                // *T
	AsFunc                   // func() T
	AsThunk                  // func() *T
	AsBound                  // no parameter: it is the argument of the formals that depend on it
)

// PassingNames spells the ways, in order.
var PassingNames = []string{"value", "pointer", "func", "thunk", "bound"}

// An Interface is what a port takes a procedure's unknown callers to give, and what it gives them.
type Interface struct {
	// Steady lists the by-name formals that are taken to keep their values during the call.
	// Varying lists those that are taken to depend on what the procedure assigns.
	Steady, Varying []*Var
	// Bound gives each of Jensen's bound variables the formals that depend on it.
	Bound map[*Var][]*Var
	// Sets lists the parameters through which the procedure may assign.
	Sets []*Var
}

// A Failure is an error by which a ported function leaves for a label outside it.
// It is the Value of an OpReturn, or of the OpConst that an error is compared with.
type Failure struct {
	// Label is the label's name, and Formal is set if that is a formal. PassedOn has neither.
	Label  string
	Formal bool
	// Funcs lists the functions that have the formal.
	Funcs []*Func
}

// PassedOn stands for the error that a call has just returned.
var PassedOn = &Failure{}

// Failure gives the error that n returns, or nil.
func (n *Node) Failure() *Failure {
	failure, _ := n.Value.(*Failure)
	return failure
}

func (f *Failure) String() string { return "err" + f.Label }

// Ported holds what only a port knows of a variable.
type Ported struct {
	// Within names the procedure that declares an own variable, and Initial is the value of an own array.
	Within  string
	Initial *Node
	// Offsets are added to an array's subscripts.
	Offsets []int64
	// Bound marks what was Jensen's bound formal. Arguments names those that a function formal is now given.
	Bound     bool
	Arguments []string
	// Once marks a temporary that only the rest of one assignment of the source reads.
	Once bool
	// Origin is the variable that this one was split from.
	Origin *Var
}

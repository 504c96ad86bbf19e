package rt

// Var is the thunk of a variable.
func Var[T Scalar](variable *T) func() *T { return func() *T { return variable } }

// Const is the thunk of a constant.
func Const[T Scalar](value T) func() *T {
	var slot T
	return func() *T { slot = value; return &slot }
}

// Func is the thunk of an expression, which f evaluates at each use.
func Func[T Scalar](f func() T) func() *T {
	var slot T
	return func() *T { slot = f(); return &slot }
}

// A Lazy is a formal passed by need: a cell that takes the value of its actual at the first use.
type Lazy[T any] struct {
	actual func() T
	value  T
}

// Need makes the memoising thunk of an actual.
func Need[T any](actual func() T) *Lazy[T] { return &Lazy[T]{actual: actual} }

// Get evaluates the actual, unless that has been done or the formal has been assigned to.
func (l *Lazy[T]) Get() T {
	if l.actual != nil {
		l.Set(l.actual())
	}
	return l.value
}

// Set assigns to the formal, and evaluates nothing.
func (l *Lazy[T]) Set(value T) { l.actual, l.value = nil, value }

// Cell locates the formal, which counts as a use.
func (l *Lazy[T]) Cell() *T {
	l.Get()
	return &l.value
}

// Peek locates the cell without using it, and reports whether it has its value yet.
func (l *Lazy[T]) Peek() (cell *T, evaluated bool) { return &l.value, l.actual == nil }

func (l *Lazy[T]) load() Value   { return Variable(l.Cell()).load() }
func (l *Lazy[T]) store(v Value) { l.actual = nil; Variable(&l.value).store(v) }
func (l *Lazy[T]) address() any  { return &l.value }

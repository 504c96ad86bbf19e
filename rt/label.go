package rt

// A Label is a label in one activation of its block. Only labels that are jumped to from another
// Go function, or are passed as parameters, need one. A nil Label is an undefined switch designator.
type Label struct {
	catching, jumping bool
	// exit is set if the label leads out to Go.
	exit exitTaken
}

// NewLabel makes a label for this activation of its block.
func NewLabel() *Label { return &Label{} }

// Goto leaves the active procedures and thunks as far as the Catch that has the label.
// It does nothing if the label is nil.
func Goto(l *Label) {
	if l == nil {
		return
	}
	if l.exit != "" {
		panic(l.exit)
	}
	if !l.catching {
		IntoLoop()
	}
	l.jumping = true
	panic(l)
}

// IntoLoop is the fault of a jump to a label in a for statement that is not running.
func IntoLoop() { panic(plainFault{code: CodeJump, message: "jump into a for statement from outside"}) }

// Catch runs the statements of a block with at = nil, and again after each Goto to one of its labels.
func Catch(block func(at *Label), labels ...*Label) {
	for at := tryBlock(block, nil, labels); at != nil; {
		at = tryBlock(block, at, labels)
	}
}

func tryBlock(block func(*Label), at *Label, labels []*Label) (target *Label) {
	for _, l := range labels {
		l.catching = true
	}
	defer func() {
		for _, l := range labels {
			if l.catching = false; l.jumping {
				l.jumping, target = false, l
				_ = recover()
			}
		}
	}()
	block(at)
	return nil
}

// NoElement is the fault of a switch designator whose subscript picks nothing.
func NoElement(name string, subscript, count int64) {
	Raise(CodeJump, "subscript %d of the switch %s is outside 1:%d", subscript, name, count)
}

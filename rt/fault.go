package rt

import "fmt"

// A Fault is a run-time error of an Algol program.
type Fault struct {
	File    string
	Line    int
	Message string
	// Calls lists the active Algol calls, one a line, the innermost first.
	Calls string
	// Label is set if a procedure that Go called has jumped to one of its formals: "singular" or "ways[2]".
	Label string
	Code  FaultCode
	Kind  FaultKind

	wrapped error
}

func (f *Fault) Error() string {
	if f.Line == 0 {
		return f.File + ": " + f.Message
	}
	return fmt.Sprintf("%s:%d: %s", f.File, f.Line, f.Message)
}

// Unwrap gives the error of the stream, file or context that caused the fault, if one did.
func (f *Fault) Unwrap() error { return f.wrapped }

// A cause is the value of the panic that starts a fault.
type cause interface{ explain() plainFault }

// A plainFault is a cause that has been put into words.
type plainFault struct {
	code    FaultCode
	message string
	wrapped error
}

func (p plainFault) explain() plainFault { return p }

func explained(code FaultCode, format string, args ...any) plainFault {
	return plainFault{code: code, message: fmt.Sprintf(format, args...)}
}

type stopSignal struct{}

func (stopSignal) explain() plainFault { return explained(CodeStop, "the procedure called stop") }

// Raise stops the program with a fault that has a code.
func Raise(code FaultCode, format string, args ...any) { panic(explained(code, format, args...)) }

// Faultf stops the program with a fault.
func Faultf(format string, args ...any) { Raise(CodeRaised, format, args...) }

type misfitMessage string

func (m misfitMessage) explain() plainFault { return plainFault{code: CodeMisfit, message: string(m)} }

// Misfit stands for a use of a formal that does not fit its actual. It is a fault when it is executed.
func Misfit[T any](message string) T { panic(misfitMessage(message)) }

// Fail is the standard procedure fault.
func Fail(message string, x float64) { Faultf("%s %s", message, realText(x)) }

// Stop is the standard procedure stop.
func Stop() { panic(stopSignal{}) }

func isFault(problem any) bool {
	if far, ok := problem.(farPanic); ok {
		problem = far.problem
	}
	_, ok := problem.(cause)
	return ok
}

// unplaced makes a Fault that has no line.
func (s *Source) unplaced(p plainFault) *Fault {
	return &Fault{File: s.file, Message: p.message, Code: p.code, Kind: p.code.kind(), wrapped: p.wrapped}
}

// fault describes the panic in progress.
func (s *Source) fault(problem any) *Fault {
	pcs := callers()
	if far, ok := problem.(farPanic); ok {
		problem, pcs = far.problem, far.pcs
	}
	c, ok := problem.(cause)
	if !ok {
		c = explained(CodePanic, "%v", problem)
	}
	f := s.unplaced(c.explain())
	if exit, ok := problem.(exitTaken); ok {
		f.Label = string(exit)
	}
	chain, truncated := s.sites(pcs), len(pcs) == maxFrames
	if s.active != nil {
		chain, truncated = s.active(), false
	}
	if len(chain) > 0 {
		f.File, f.Line, f.Calls = chain[0].File, chain[0].Line, describeCalls(chain, truncated)
	}
	return f
}

package rt

// A FaultCode says what went wrong. Codes are stable, and messages are not.
type FaultCode string

// The codes.
const (
	CodeIntegerOverflow FaultCode = "integer-overflow"
	CodeRealOverflow    FaultCode = "real-overflow"
	CodeDivisionByZero  FaultCode = "division-by-zero"
	CodeDomain          FaultCode = "domain"         // a function or a power is undefined for its operands
	CodeSubscript       FaultCode = "subscript"      // outside the bounds, or too many or too few
	CodeShape           FaultCode = "shape"          // an array lacks the rank, bounds or size that is needed
	CodeJump            FaultCode = "jump"           // to an undefined switch designator, or into a for statement
	CodeNotVariable     FaultCode = "not-a-variable" // an assignment to a formal whose actual is no variable
	CodeMisfit          FaultCode = "misfit"         // any other use of a formal that its actual does not allow
	CodeArgument        FaultCode = "argument"       // a library procedure cannot take what it is given

	CodeEndOfInput FaultCode = "end-of-input"
	CodeData       FaultCode = "data"    // the input is not what is being read, or is ambiguous
	CodeChannel    FaultCode = "channel" // there is no such channel, or not for this direction
	CodeFile       FaultCode = "file"    // a file or stream cannot be opened, read or written

	CodeTooDeep   FaultCode = "too-deep"
	CodeNoMemory  FaultCode = "no-memory"
	CodeCancelled FaultCode = "cancelled"

	CodeRaised FaultCode = "raised" // by the standard procedure fault, or by Faultf
	CodeStop   FaultCode = "stop"   // a procedure that Go called has called stop
	CodeLabel  FaultCode = "label"  // such a procedure has jumped to a label formal

	CodeActual FaultCode = "actual" // Go has passed nil, NaN or an array that is not valid
	CodePanic  FaultCode = "panic"  // Go code has panicked
)

// A FaultKind groups the codes by where the remedy lies.
type FaultKind string

// The kinds.
const (
	KindProgram FaultKind = "program" // the program did what Algol leaves undefined
	KindIO      FaultKind = "io"      // its data, files or channels do not serve
	KindLimit   FaultKind = "limit"   // it ran out of stack, memory or time
	KindExit    FaultKind = "exit"    // it chose to end
	KindGo      FaultKind = "go"      // the Go around it is at fault
)

func (c FaultCode) kind() FaultKind {
	switch c {
	case CodeEndOfInput, CodeData, CodeChannel, CodeFile:
		return KindIO
	case CodeTooDeep, CodeNoMemory, CodeCancelled:
		return KindLimit
	case CodeRaised, CodeStop, CodeLabel:
		return KindExit
	case CodeActual, CodePanic:
		return KindGo
	}
	return KindProgram
}

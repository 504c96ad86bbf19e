package compile

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Rejection says what is wrong with a program. Its diagnostics hold at least one error.
type Rejection struct{ Diagnostics source.Diagnostics }

func (r *Rejection) Error() string { return strings.TrimSuffix(r.Diagnostics.Render(false), "\n") }

// An InternalError is a bug in alg2go. Its message shows the detail only if ALG2GO_DEBUG is set,
// because a Go stack trace or compiler error is of no use to someone who wrote Algol.
type InternalError struct{ What, Detail string }

func (e *InternalError) Error() string {
	message := "internal error: " + e.What
	if os.Getenv("ALG2GO_DEBUG") != "" {
		return message + "\n" + e.Detail
	}
	return message + "\nThis is a bug in alg2go. Please report it with the program; ALG2GO_DEBUG=1 shows the details."
}

// Panicked describes a recovered panic.
func Panicked(what string, problem any) *InternalError {
	return &InternalError{What: what, Detail: fmt.Sprintf("%v\n%s", problem, debug.Stack())}
}

func catchPanic(file string, err *error) {
	if problem := recover(); problem != nil {
		*err = Panicked("the translation of "+file+" failed", problem)
	}
}

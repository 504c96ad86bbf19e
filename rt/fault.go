package rt

import (
	"fmt"
	"path"
	"runtime"
	"strconv"
	"strings"
)

// A Fault is a run-time error of an Algol program.
type Fault struct {
	File    string
	Line    int
	Message string
	// Calls lists the active Algol calls, one a line, the innermost first.
	Calls string
	// Label is set if a procedure that Go called has jumped to one of its formals: "singular" or "ways[2]".
	Label string
}

func (f *Fault) Error() string {
	if f.Line == 0 {
		return f.File + ": " + f.Message
	}
	return fmt.Sprintf("%s:%d: %s", f.File, f.Line, f.Message)
}

// A cause is the value of the panic that starts a fault.
type cause interface{ describe() string }

type faultMessage string

func (m faultMessage) describe() string { return string(m) }

type stopSignal struct{}

func (stopSignal) describe() string { return "the procedure called stop" }

// Faultf stops the program with a fault.
func Faultf(format string, args ...any) { panic(faultMessage(fmt.Sprintf(format, args...))) }

// Misfit stands for a use of a formal that does not fit its actual. It is a fault when it is executed.
func Misfit[T any](message string) T { panic(faultMessage(message)) }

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

// A Source leads from the lines of a generated file back to the Algol.
type Source struct {
	goFile       string
	files, procs []string
	lines        string
}

// NewSource is called by the generated file. Each word of lines is "GO:PLACE<PLACE...", where GO is a
// line of that file and the places are those of the Algol calls inlined there, the innermost first.
// A place is "LINE,PROC,FILE", with indexes into procs and files that are left out when 0.
func NewSource(files, procs []string, lines string) *Source {
	_, goFile, _, _ := runtime.Caller(1)
	return &Source{goFile, files, procs, lines}
}

type sourcePlace struct{ line, proc, file int }

func (s *Source) places() map[int][]sourcePlace {
	places := map[int][]sourcePlace{}
	for _, word := range strings.Fields(s.lines) {
		key, chain, _ := strings.Cut(word, ":")
		goLine, _ := strconv.Atoi(key)
		for _, text := range strings.Split(chain, "<") {
			var numbers [3]int
			for i, field := range strings.SplitN(text, ",", len(numbers)) {
				numbers[i], _ = strconv.Atoi(field)
			}
			places[goLine] = append(places[goLine], sourcePlace{numbers[0], numbers[1], numbers[2]})
		}
	}
	return places
}

// direct finds a frame that a line directive has put in an Algol file. The table then has every place under 0.
func (s *Source) direct(frame runtime.Frame, places []sourcePlace) []sourcePlace {
	for i, p := range places {
		if p.line == frame.Line && path.Base(frame.File) == path.Base(strings.ReplaceAll(s.files[p.file], `\`, "/")) {
			return places[i : i+1]
		}
	}
	return nil
}

const (
	maxFrames      = 20000
	innermostCalls = 8
	outermostCalls = 4
)

func callers() []uintptr {
	pcs := make([]uintptr, maxFrames)
	return pcs[:runtime.Callers(0, pcs)]
}

// fault describes the panic in progress.
func (s *Source) fault(problem any) *Fault {
	pcs := callers()
	if far, ok := problem.(farPanic); ok {
		problem, pcs = far.problem, far.pcs
	}
	f := &Fault{File: s.files[0], Message: fmt.Sprint(problem)}
	if c, ok := problem.(cause); ok {
		f.Message = c.describe()
	}
	if exit, ok := problem.(exitTaken); ok {
		f.Label = string(exit)
	}
	var chain []sourcePlace
	places, frames := s.places(), runtime.CallersFrames(pcs)
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); places[0] != nil {
			chain = append(chain, s.direct(frame, places[0])...)
		} else if frame.File == s.goFile {
			chain = append(chain, places[frame.Line]...)
		}
	}
	if len(chain) > 0 {
		f.File, f.Line, f.Calls = s.files[chain[0].file], chain[0].line, s.describeCalls(chain, len(pcs) == maxFrames)
	}
	return f
}

// describeCalls abridges a long chain. Of a very long one only the innermost calls are known.
func (s *Source) describeCalls(chain []sourcePlace, truncated bool) string {
	var b strings.Builder
	if chain[0].proc != 0 {
		fmt.Fprintf(&b, "\tin %s\n", s.procs[chain[0].proc])
	}
	calls := chain[1:]
	omitted := len(calls) - innermostCalls - outermostCalls
	for i, p := range calls {
		switch {
		case i == innermostCalls && (truncated || len(calls) > maxFrames/10):
			return b.String() + "\t... thousands more calls\n"
		case i == innermostCalls && omitted > 1:
			fmt.Fprintf(&b, "\t... %d more calls\n", omitted)
		case i < innermostCalls || omitted <= 1 || i >= innermostCalls+omitted:
			fmt.Fprintf(&b, "\tcalled from %s:%d, in %s\n", s.files[p.file], p.line, s.procs[p.proc])
		}
	}
	return b.String()
}

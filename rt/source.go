package rt

import (
	"fmt"
	"path"
	"runtime"
	"strconv"
	"strings"
)

// A Source tells a fault where in the Algol it happened.
type Source struct {
	file string
	// active is set for an engine that keeps its own chain of calls. The rest describes a generated file.
	active       func() []CallSite
	goFile       string
	files, procs []string
	lines        string
}

// A CallSite is the line that an activation is executing. The Procedure of the main program is "".
type CallSite struct {
	File      string
	Line      int
	Procedure string
}

// NewSource is called by the generated file. Each word of lines is "GO:PLACE<PLACE...", where GO is a
// line of that file and the places are those of the Algol calls inlined there, the innermost first.
// A place is "LINE,PROC,FILE", with indexes into procs and files that are left out when 0.
func NewSource(files, procs []string, lines string) *Source {
	_, goFile, _, _ := runtime.Caller(1)
	return &Source{file: files[0], goFile: goFile, files: files, procs: procs, lines: lines}
}

// SourceOf is NewSource for an engine that keeps its own chain of calls. At a fault, active gives that chain,
// the innermost first. Of a long one the first few thousand will do.
func SourceOf(file string, active func() []CallSite) *Source {
	return &Source{file: file, active: active}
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

// sites gives the Algol calls among Go's.
func (s *Source) sites(pcs []uintptr) []CallSite {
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
	sites := make([]CallSite, len(chain))
	for i, p := range chain {
		if sites[i] = (CallSite{File: s.files[p.file], Line: p.line}); p.proc != 0 {
			sites[i].Procedure = s.procs[p.proc]
		}
	}
	return sites
}

// describeCalls abridges a long chain. Of a very long one only the innermost calls are known.
func describeCalls(chain []CallSite, truncated bool) string {
	var b strings.Builder
	if chain[0].Procedure != "" {
		fmt.Fprintf(&b, "\tin %s\n", chain[0].Procedure)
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
			if p.Procedure == "" {
				p.Procedure = "the main program"
			}
			fmt.Fprintf(&b, "\tcalled from %s:%d, in %s\n", p.File, p.Line, p.Procedure)
		}
	}
	return b.String()
}

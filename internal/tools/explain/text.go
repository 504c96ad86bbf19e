package explain

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Rule gives what the call means, without the Go: a title, the copy of the body, and what became of the formals.
func (e *Expansion) Rule() (title, copied string, notes []string) {
	if e.function == "" {
		return "By the copy rule, " + e.call + " means:", e.copy, e.notes
	}
	return "By the copy rule, " + e.call + " means a call of:", e.copy, e.notes
}

// Text tells what the call means, and then shows the callee and the call in the program's plain Go, unless out is nil.
func (e *Expansion) Text(out *gen.Output) (string, error) {
	var b strings.Builder
	section := func(title string, lines []string) {
		if b.Len() > 0 {
			b.WriteString("\n")
		}
		b.WriteString(source.Printable(title) + "\n")
		for _, line := range lines {
			b.WriteString(strings.TrimRight("    "+strings.ReplaceAll(source.Printable(line), "\t", "    "), " ") + "\n")
		}
	}
	title, copied, notes := e.Rule()
	if len(notes) > 0 {
		section("In "+e.call+":", notes)
	}
	section(title, strings.Split(copied, "\n"))
	if out == nil {
		return b.String(), nil
	}
	t, err := readTranslation(out)
	if err != nil {
		return "", err
	}
	if lines := t.function(out.NameOf(e.callee.Pos), e.calleeLines); lines != nil {
		section("In Go, "+e.callee.Name+" is:", lines)
	}
	if lines := t.statements(e.callLines); lines != nil {
		section(fmt.Sprintf("In Go, %s:", e.callLines.are()), lines)
	} else {
		section("The call is never reached, so it has no Go.", nil)
	}
	return b.String(), nil
}

// A lineRange holds the lines of the Algol file from first to last.
type lineRange struct{ first, last int }

func (r lineRange) are() string {
	if r.first == r.last {
		return fmt.Sprintf("line %d is", r.first)
	}
	return fmt.Sprintf("lines %d to %d are", r.first, r.last)
}

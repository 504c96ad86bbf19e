package explain

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Text tells what the call means, and then shows the callee and the call in the program's plain Go.
func (e *Expansion) Text(out *gen.Output) (string, error) {
	t, err := readTranslation(out)
	if err != nil {
		return "", err
	}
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
	if len(e.notes) > 0 {
		section("In "+e.call+":", e.notes)
	}
	if e.function == "" {
		section("By the copy rule, "+e.call+" means:", strings.Split(e.copy, "\n"))
	} else {
		section("By the copy rule, "+e.call+" means a call of:", strings.Split(e.copy, "\n"))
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

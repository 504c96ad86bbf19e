package tracing

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

const (
	// maxIndent keeps a deep recursion on the page.
	maxIndent      = 12
	maxEventWidth  = 48
	maxSourceWidth = 72
)

type row struct {
	line  int64
	event string
}

// Text prints the trace for people: the events, each new line of source beside its first, and the counts.
func (t *Trace) Text() string {
	var b strings.Builder
	t.writeEvents(&b)
	if t.Omitted > 0 {
		fmt.Fprintf(&b, "[%s; --limit shows more]\n", source.Count(int(t.Omitted), "more event"))
	}
	if t.Status != capture.Finished && t.Status != capture.Fault {
		b.WriteString("[the program was stopped, so later events and the actuals are not counted]\n")
	}
	for _, file := range slices.Sorted(maps.Keys(t.Files)) {
		fmt.Fprintf(&b, "[%s written to a copy of %s]\n", source.Count(len(t.Files[file]), "byte"), oneLine(file))
	}
	if len(t.Actuals) > 0 {
		w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
		_, _ = fmt.Fprintln(w, "\nAT\tACTUAL\tFOR\tMODE\tCALLS\tEVALUATIONS")
		for _, a := range t.Actuals {
			_, _ = fmt.Fprintf(w, "%d:%d\t%s\t%s of %s\t%s\t%d\t%d\n",
				a.Line, a.Column, abridge(oneLine(a.Text), maxEventWidth), a.Formal, a.Procedure, a.Mode, a.Calls, a.Evaluations)
		}
		_ = w.Flush()
	}
	return b.String()
}

func (t *Trace) rows() (rows []row) {
	for _, s := range t.Steps {
		indent := strings.Repeat("  ", min(s.Depth, maxIndent))
		rows = append(rows, row{s.Line, indent + source.Printable(s.Text)})
		for _, p := range s.Parameters {
			rows = append(rows, row{s.Line, indent + "  " + source.Printable(describeParameter(p))})
		}
	}
	return rows
}

func (t *Trace) writeEvents(b *strings.Builder) {
	rows, lines := t.rows(), strings.Split(t.file.Text, "\n")
	digits, width := 0, 0
	for _, r := range rows {
		digits = max(digits, len(strconv.FormatInt(r.line, 10)))
		if n := utf8.RuneCountInString(r.event); n <= maxEventWidth {
			width = max(width, n)
		}
	}
	for i, r := range rows {
		if i > 0 && r.line == rows[i-1].line || r.line < 1 || r.line > int64(len(lines)) {
			fmt.Fprintf(b, "%*s  %s\n", digits, "", r.event)
		} else {
			fmt.Fprintf(b, "%*d  %-*s  | %s\n", digits, r.line, width, r.event, abridge(oneLine(lines[r.line-1]), maxSourceWidth))
		}
	}
}

func oneLine(text string) string { return strings.Join(strings.Fields(source.Printable(text)), " ") }

func abridge(text string, width int) string {
	if utf8.RuneCountInString(text) > width {
		return fmt.Sprintf("%.*s…", width-1, text)
	}
	return text
}

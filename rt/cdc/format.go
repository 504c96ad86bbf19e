package cdc

import (
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/rt"
)

// mostFormatColumns bounds a format with its repeat counts multiplied out.
const mostFormatColumns = 1 << 20

// A formatCell is a code for one column of a field, or text to insert when code is 0.
type formatCell struct {
	code rune
	text string
}

// A formatField prints one item. Without a kind it is a title, and takes none.
type formatField struct {
	kind  rune
	cells []formatCell
}

// The kinds of field.
const (
	titleField    = 0
	numberField   = 'D'
	standardField = 'N'
	stringField   = 'S'
	truthField    = 'F'
	bitField      = 'P'
)

// An outputFormat is a format string with its groups multiplied out.
type outputFormat struct {
	fields []*formatField
	// again is where a group without a count starts over, and -1 if there is none.
	again int
}

type formatParser struct {
	outputFormat
	text, rest string
	field      *formatField
	columns    int
}

func parseFormat(text string) outputFormat {
	p := &formatParser{outputFormat: outputFormat{again: -1}, text: text, rest: text}
	p.list(0)
	return p.outputFormat
}

func (p *formatParser) refuse(problem string) {
	rt.Raise(rt.CodeArgument, "the format %.80q %s, at character %d", p.text, problem, max(1, rt.Length(p.text[:len(p.text)-len(p.rest)])))
}

func (p *formatParser) spend(count, columns int) {
	if count > 0 && columns > (mostFormatColumns-p.columns)/count {
		p.refuse("is too long")
	}
	p.columns += count * columns
}

// list reads up to the end of a group or of the format.
func (p *formatParser) list(depth int) {
	for {
		count, counted := p.count()
		if text, ok := p.insertion(); ok {
			p.spend(count, len(text)+1)
			p.add(formatCell{text: strings.Repeat(text, count)}, 1)
			continue
		}
		switch code := p.code(); {
		case counted && (code == ',' || code == ')' || code == rt.EndOfInput):
			p.refuse("has a count with nothing to repeat")
		case code == ')' && depth == 0, code == rt.EndOfInput && depth > 0:
			p.refuse("has an unmatched parenthesis")
		case code == ')' || code == rt.EndOfInput:
			p.endField()
			return
		case code == ',':
			p.endField()
		case code == '(':
			p.group(depth, count, counted)
		default:
			p.spend(count, 1)
			p.column(code, count)
		}
	}
}

// count reads a repeat count, which is 1 if there is none.
func (p *formatParser) count() (count int, counted bool) {
	for {
		p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
		if p.rest == "" || p.rest[0] < '0' || p.rest[0] > '9' {
			if !counted {
				count = 1
			}
			return count, counted
		}
		count, counted, p.rest = min(count*10+int(p.rest[0]-'0'), mostFormatColumns+1), true, p.rest[1:]
	}
}

func (p *formatParser) code() rune {
	if p.rest == "" {
		return rt.EndOfInput
	}
	first := strings.SplitN(p.rest, "", 2)[0]
	p.rest = p.rest[len(first):]
	return []rune(first)[0]
}

// insertion reads an inner string. Between apostrophes, two stand for one.
func (p *formatParser) insertion() (text string, ok bool) {
	for _, quotes := range [][2]string{{`"("`, `")"`}, {"'('", "')'"}, {"`", "'"}, {"'", "'"}} {
		open, closing := quotes[0], quotes[1]
		// '(' is also a plain inner string that holds a parenthesis.
		if !strings.HasPrefix(p.rest, open) || open == "'('" && !strings.Contains(p.rest[len(open):], "')'") {
			continue
		}
		return p.quoted(open, closing), true
	}
	return "", false
}

func (p *formatParser) quoted(open, closing string) string {
	var b strings.Builder
	rest := p.rest[len(open):]
	for depth := 1; rest != ""; {
		size := 1
		switch {
		case open == closing && strings.HasPrefix(rest, open+open):
			rest = rest[1:]
		case strings.HasPrefix(rest, closing):
			if depth, size = depth-1, len(closing); depth == 0 {
				p.rest = rest[size:]
				return b.String()
			}
		case strings.HasPrefix(rest, open):
			depth, size = depth+1, len(open)
		}
		b.WriteString(rest[:size])
		rest = rest[size:]
	}
	p.rest = p.rest[1:]
	p.refuse("has an inner string that is not closed")
	return ""
}

func (p *formatParser) group(depth, count int, counted bool) {
	const deepest = 100
	if depth == deepest {
		p.refuse("is nested too deeply")
	}
	p.endField()
	start, columns := len(p.fields), p.columns
	p.list(depth + 1)
	fields := p.fields[start:]
	switch {
	case p.again >= 0:
	case !counted:
		for _, f := range fields {
			if f.kind != titleField {
				p.again = start
			}
		}
		if p.again >= 0 {
			p.fields = append(p.fields, nil)
		}
	case count == 0:
		p.fields = p.fields[:start]
	default:
		p.spend(count-1, max(1, p.columns-columns))
		for ; count > 1; count-- {
			p.fields = append(p.fields, fields...)
		}
	}
}

func (p *formatParser) column(written rune, count int) {
	switch code := unicode.ToUpper(written); code {
	case '/', '*', '↑':
		p.endField()
		p.add(formatCell{text: strings.Repeat(map[bool]string{true: "\n", false: "\f"}[code == '/'], count)}, 1)
		p.endField()
	case 'B':
		p.add(formatCell{text: strings.Repeat(" ", count)}, 1)
	case 'D', 'Z', 'C', '+', '-', '.', 'V':
		p.setKind(numberField)
		p.add(formatCell{code: code}, count)
	case '"', 'E', '#', '⏨':
		p.setKind(numberField)
		p.add(formatCell{code: 'E', text: string(written)}, count)
	case stringField, standardField, truthField, bitField:
		p.setKind(code)
		p.add(formatCell{code: code}, count)
	default:
		p.refuse("has the unknown code " + strings.ToValidUTF8(string(written), "?"))
	}
}

func (p *formatParser) add(cell formatCell, count int) {
	if p.field == nil {
		p.field = &formatField{}
	}
	for ; count > 0; count-- {
		p.field.cells = append(p.field.cells, cell)
	}
}

func (p *formatParser) setKind(kind rune) {
	if p.add(formatCell{}, 0); p.field.kind != titleField && (p.field.kind != kind || kind != numberField && kind != stringField) {
		p.refuse("lacks a comma between two fields")
	}
	p.field.kind = kind
}

func (p *formatParser) endField() {
	if p.field == nil {
		return
	}
	if problem := p.field.flaw(); problem != "" {
		p.refuse(problem)
	}
	if len(p.field.cells) > 0 {
		p.fields = append(p.fields, p.field)
	}
	p.field = nil
}

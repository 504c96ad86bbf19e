package decode

import (
	"regexp"
	"strconv"
	"strings"
)

// A margin is the number at the start of a line of a listing.
type margin struct {
	// from and to enclose the number with its punctuation, and line counts the lines that are not blank.
	from, to, line, number int
	// rest is the line after the margin.
	rest string
}

var (
	marginPattern = regexp.MustCompile(`^[\t\pZ]*(?:(\d{1,6})([.:)]| ?[|│])|([(\[])(\d{1,6})[)\]]|(\d{1,6})(?:[\t\pZ]|$))`)
	// numberAsLabel matches where a number before a colon could be jumped to, or be the arm of a case.
	numberAsLabel = regexp.MustCompile(`(?i)go\W*to\W*(\d|if\b)|switch|\bcase\b`)
	statementEnd  = regexp.MustCompile(`(?m)[;{}][ \t]*$`)
)

// stripLineNumbers blanks out the numbers in the margin of a listing, which a book or an editor put there.
func (t *Text) stripLineNumbers() {
	styles, lines := marginsByStyle(t.Stripped)
	var list []margin
	style := ""
	for s, found := range styles {
		if len(found) > len(list) || len(found) == len(list) && s < style {
			style, list = s, found
		}
	}
	if !numbersLines(list) || style == ":" && numberAsLabel.MatchString(t.Stripped) {
		return
	}
	// Within a program a line may well start with a number, but not nearly every line.
	before := t.Stripped[:list[0].from]
	within := openerAtLineStart.MatchString(before) || statementEnd.MatchString(before)
	if within && (style == ":" || len(list) < 3 || len(list) < lines*3/4) {
		return
	}
	out := []byte(t.Stripped)
	for _, m := range list {
		blank(out[m.from:m.to])
	}
	t.leave(string(out), "line numbers")
}

// marginsByStyle groups by their punctuation the numbers that start lines and count upwards.
// A count may start again at 1, as it does where each procedure is numbered by itself.
func marginsByStyle(text string) (styles map[string][]margin, lines int) {
	styles = map[string][]margin{}
	at := 0
	for line := range strings.SplitSeq(text, "\n") {
		from, trimmed := at, strings.TrimLeftFunc(line, IsBlank)
		at += len(line) + 1
		if trimmed == "" {
			continue
		}
		lines++
		if !strings.Contains("0123456789([", trimmed[:1]) {
			continue
		}
		m := marginPattern.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		number, _ := strconv.Atoi(m[1] + m[4] + m[5])
		style := strings.TrimSpace(m[2] + m[3])
		list := styles[style]
		// "1.5" at the start of a line is no margin.
		fraction := style == "." && strings.IndexAny(line[len(m[0]):], "0123456789") == 0
		if !fraction && (len(list) == 0 || number > list[len(list)-1].number || number == 1 && lines <= list[len(list)-1].line+3) {
			styles[style] = append(list, margin{from, from + len(m[0]), lines, number, line[len(m[0]):]})
		}
	}
	return styles, lines
}

// numbersLines tells a listing from a table of data and from a list of questions.
func numbersLines(list []margin) bool {
	if len(list) < 2 || len(list) <= (list[len(list)-1].line-list[0].line)*3/4 {
		return false
	}
	code, empty := 0, 0
	for _, m := range list {
		if strings.TrimFunc(m.rest, IsBlank) == "" {
			empty++
		} else if codeSign.MatchString(m.rest) || openerAtLineStart.MatchString(m.rest) {
			code++
		}
	}
	// A page that is copied from the web can have all its numbers first, in a column.
	column := empty == len(list) && list[0].line == 1 && list[len(list)-1].number == len(list)
	return column || code > 0 && code >= (len(list)-empty)/3
}

package lex

import (
	"slices"
	"strings"
)

// marginShifts gives, by the offsets of the lines, what to take off their indentation. The numbers of a listing have
// been blanked out of text, and its code may line up with their ends: "9. x" over "10. x".
func marginShifts(text, written string) map[int]int {
	shifts, fromLeft, fromNumber := map[int]int{}, map[int]bool{}, map[int]bool{}
	offset := 0
	for line := range strings.Lines(text) {
		indent := len(line) - len(strings.TrimLeftFunc(line, isBlank))
		if number := strings.TrimRightFunc(written[offset:offset+indent], isBlank); number != "" && indent < len(line) {
			shifts[offset] = width(number)
			fromLeft[width(line[:indent])], fromNumber[width(line[:indent])-width(number)] = true, true
		}
		offset += len(line)
	}
	if len(fromNumber) < len(fromLeft) {
		return shifts
	}
	return nil
}

// restoreFirstIndent gives the first line the margin of the others, if copying has evidently started after it.
func restoreFirstIndent(tokens []Token) {
	rest := slices.IndexFunc(tokens, func(t Token) bool { return t.Line > tokens[0].Line })
	if rest < 0 || tokens[rest].Kind == EOF {
		return
	}
	margin := slices.MinFunc(tokens[rest:len(tokens)-1], func(a, b Token) int { return a.Indent - b.Indent }).Indent
	for i := 0; i < rest && tokens[rest].Indent > margin; i++ {
		tokens[i].Indent = max(tokens[i].Indent, margin)
	}
}

package frontend

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Blanks mean nothing inside a name, so "first and last" may be one name or an expression, and
// "ref x" one name or a mode part. The standard reading wins: a run of words is one name if the
// program declares that name anywhere. Only otherwise is it split at the words with a meaning.

// maxNameWords bounds the search for a declared name at the start of a run.
const maxNameWords = 16

type joiner struct {
	notation
	declared map[string]bool
	out      []symbol
}

// joinNames joins the words of each name, and turns the other words into operators. It works in place.
func joinNames(symbols []symbol, n notation) []symbol {
	j := &joiner{notation: n, declared: declaredNames(symbols), out: symbols[:0]}
	for i := 0; i < len(symbols); {
		if symbols[i].kind != token.Name {
			j.out = append(j.out, symbols[i])
			i++
			continue
		}
		i += j.take(symbols[i:])
	}
	return j.out
}

// runLength counts the symbols at the start that could be parts of one name, up to most.
func runLength(symbols []symbol, most int) int {
	n := 1
	for ; n < most && !symbols[0].soft; n++ {
		s := symbols[n]
		alphanumeric := s.kind == token.IntegerNumber || s.kind == token.RealNumber && !strings.ContainsAny(s.text, ".+-") && s.end-s.start == len(s.text)
		if s.soft || s.kind != token.Name && !alphanumeric {
			break
		}
	}
	return n
}

func joined(run []symbol) string {
	if len(run) == 1 {
		return run[0].text
	}
	var b strings.Builder
	for _, s := range run {
		b.WriteString(s.text)
	}
	return b.String()
}

// take emits one name or operator from the start of symbols, and returns how many symbols it used.
func (j *joiner) take(symbols []symbol) int {
	first, previous := symbols[0], token.Semicolon
	if len(j.out) > 0 && !j.out[len(j.out)-1].soft {
		previous = j.out[len(j.out)-1].kind
	}
	if first.operator != 0 && endsOperand(previous) {
		first.kind = first.operator
		j.out = append(j.out, first)
		return 1
	}
	length := j.declaredPrefix(symbols)
	if length == 0 {
		length = 1
		switch word := j.spelling(first.text); {
		case first.operator == token.Not || first.operator == token.Procedure:
			first.kind = first.operator
		case softWords[word] && (previous == token.Value || startsStatement(previous) && !j.afterSoft()) &&
			(word == "return" || symbols[1].kind == token.Name):
			first.soft, first.text = true, word
		default:
			for run := runLength(symbols, maxNameWords); length < run && symbols[length].operator == 0; {
				length++
			}
		}
	}
	if length > 1 {
		first.text, first.end = joined(symbols[:length]), symbols[length-1].end
	}
	j.out = append(j.out, first)
	return length
}

func (j *joiner) afterSoft() bool { return len(j.out) > 0 && j.out[len(j.out)-1].soft }

// declaredPrefix finds the longest declared name that ends the run or stands before an operator.
func (j *joiner) declaredPrefix(symbols []symbol) int {
	run := runLength(symbols, maxNameWords)
	for n := run; n > 0; n-- {
		if (n == run || symbols[n].operator != 0) && j.declared[joined(symbols[:n])] {
			return n
		}
	}
	return 0
}

func endsOperand(k token.Kind) bool {
	return token.Name <= k && k <= token.Text || k == token.RParen || k == token.RBracket || k == token.True || k == token.False
}

func startsStatement(previous token.Kind) bool {
	switch previous {
	case token.Semicolon, token.Begin, token.Then, token.Else, token.Do, token.Colon:
		return true
	}
	return false
}

// declaredNames collects the names in declarations, specifications, formal lists and labels.
func declaredNames(symbols []symbol) map[string]bool {
	names := map[string]bool{}
	inList, brackets, previous := false, 0, token.Semicolon
	for i := 0; i < len(symbols); i++ {
		kind := symbols[i].kind
		if symbols[i].operator == token.Procedure && symbols[i+1].kind == token.Name {
			kind = token.Procedure
		}
		switch {
		case isDeclarator(kind):
			inList = true
		case kind == token.Semicolon:
			inList, brackets = false, 0
		case kind == token.LBracket:
			brackets++
		case kind == token.RBracket:
			brackets--
		case kind == token.Name:
			run := symbols[i : i+runLength(symbols[i:], maxNameWords)]
			i += len(run) - 1
			listed := inList && (isDeclarator(previous) || previous == token.Comma || previous == token.LParen)
			if brackets == 0 && (listed || startsStatement(previous) && symbols[i+1].kind == token.Colon) {
				names[joined(run)] = true
			}
		}
		previous = kind
	}
	return names
}

func isDeclarator(k token.Kind) bool { return token.Own <= k && k <= token.Label }

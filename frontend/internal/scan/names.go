package scan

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
	Representation
	declared map[string]bool
	out      []Symbol
}

// joinNames joins the words of each name, and turns the other words into operators. It works in place.
func joinNames(symbols []Symbol, n Representation) []Symbol {
	j := &joiner{Representation: n, declared: DeclaredNames(symbols), out: symbols[:0]}
	for i := 0; i < len(symbols); {
		if symbols[i].Kind != token.Name {
			j.out = append(j.out, symbols[i])
			i++
			continue
		}
		i += j.take(symbols[i:])
	}
	return j.out
}

// runLength counts the symbols at the start that could be parts of one name, up to most.
func runLength(symbols []Symbol, most int) int {
	n := 1
	for ; n < most && !symbols[0].Soft; n++ {
		s := symbols[n]
		alphanumeric := s.Kind == token.IntegerNumber || s.Kind == token.RealNumber && !strings.ContainsAny(s.Text, ".+-") && s.End-s.Start == len(s.Text)
		if s.Soft || s.Kind != token.Name && !alphanumeric {
			break
		}
	}
	return n
}

func joined(run []Symbol) string {
	if len(run) == 1 {
		return run[0].Text
	}
	var b strings.Builder
	for _, s := range run {
		b.WriteString(s.Text)
	}
	return b.String()
}

// take emits one name or operator from the start of symbols, and returns how many symbols it used.
func (j *joiner) take(symbols []Symbol) int {
	first, previous := symbols[0], token.Semicolon
	if len(j.out) > 0 && !j.out[len(j.out)-1].Soft {
		previous = j.out[len(j.out)-1].Kind
	}
	if first.operator != 0 && endsOperand(previous) {
		first.Kind = first.operator
		j.out = append(j.out, first)
		return 1
	}
	length := j.declaredPrefix(symbols)
	if length == 0 {
		length = 1
		switch word := j.Spelling(first.Text); {
		case first.operator == token.Not || first.operator == token.Procedure:
			first.Kind = first.operator
		case softWords[word] && (previous == token.Value || startsStatement(previous) && !j.afterSoft()) &&
			(word == "return" || symbols[1].Kind == token.Name):
			first.Soft, first.Text = true, word
		default:
			for run := runLength(symbols, maxNameWords); length < run && symbols[length].operator == 0; {
				length++
			}
		}
	}
	if length > 1 {
		first.Text, first.End = joined(symbols[:length]), symbols[length-1].End
	}
	j.out = append(j.out, first)
	return length
}

func (j *joiner) afterSoft() bool { return len(j.out) > 0 && j.out[len(j.out)-1].Soft }

// declaredPrefix finds the longest declared name that ends the run or stands before an operator.
func (j *joiner) declaredPrefix(symbols []Symbol) int {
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

// DeclaredNames collects the names in declarations, specifications, formal lists and labels.
func DeclaredNames(symbols []Symbol) map[string]bool {
	names := map[string]bool{}
	inList, brackets, previous := false, 0, token.Semicolon
	for i := 0; i < len(symbols); i++ {
		kind := symbols[i].Kind
		if symbols[i].operator == token.Procedure && symbols[i+1].Kind == token.Name {
			kind = token.Procedure
		}
		switch {
		case kind.IsDeclarator():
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
			listed := inList && (previous.IsDeclarator() || previous == token.Comma || previous == token.LParen)
			if brackets == 0 && (listed || startsStatement(previous) && symbols[i+1].Kind == token.Colon) {
				names[joined(run)] = true
			}
		}
		previous = kind
	}
	return names
}

package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
)

// freeNames lets a true program of C have variables that are named as the keywords of the other notations.
func (p *parser) freeNames(text string, notation draft.Notation) {
	if notation != draft.C && !realC.MatchString(text) {
		return
	}
	declared := map[string]bool{}
	// inList is set from a type to the end of its declaration.
	inList, depth := false, 0
	for p.at = range p.tokens {
		switch t := p.tok(); {
		case p.is(":="):
			return
		case p.is("(", "[", "{"):
			depth++
		case p.is(")", "]", "}"):
			depth--
		case p.is(";"):
			inList = false
		case isForeignKeyword(t) && p.sees(1, "=", ",", ";", ")", "[", "(") && (typeWords[p.peek(-1).Key] != 0 || p.sees(-1, "void") || p.sees(-1, "*", "&") && typeWords[p.peek(-2).Key] != 0 || inList && depth == 0 && p.sees(-1, ",")):
			declared[t.Text] = true
		case t.Kind == lex.Word && typeWords[t.Key] != 0 && (t.First || p.sees(-1, ";", "{", "}")):
			inList, depth = true, 0
		}
	}
	for i, t := range p.tokens {
		if t.Kind == lex.Word && declared[t.Text] {
			p.tokens[i].Key += "'"
		}
	}
}

var otherKeywords = set(`begin end then until otherwise procedure function repeat div mod shl shr var type in to label array elif elsif elseif
	integer integers real reals boolean logical natural cardinal string`)

// isForeignKeyword reports whether a word has a meaning here that it lacks in C, where letter case counts.
func isForeignKeyword(t *lex.Token) bool {
	return t.Kind == lex.Word && (otherKeywords[t.Key] || closingWords[t.Key] != "" || t.Text != t.Key && reserved[t.Key])
}

package parse

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The scanner knows no scopes: it reads "name s" as one name if the program declares names anywhere,
// and "return" as a name if anything is so called. Where that reading is not valid Algol 60 after all,
// the functions here take the name apart again.

func (p *parser) firstWord() (word, rest string) {
	switch {
	case p.sym.Kind != token.Name:
		return "", ""
	case p.sym.Soft:
		return p.sym.Text, ""
	}
	return scan.SplitName(p.file.Text, p.sym.Start, p.sym.Text)
}

// takeWord reads the first word of a name. What is left of it becomes the current symbol.
func (p *parser) takeWord() string {
	word, rest := p.firstWord()
	if rest == "" {
		p.advance()
		return word
	}
	after := strings.TrimLeftFunc(p.file.Text[p.sym.Start+len(p.sym.Text)-len(rest):p.sym.End], decode.IsBlank)
	p.end = p.sym.Start + len(word)
	p.sym = &scan.Symbol{Kind: token.Name, Start: p.sym.End - len(after), End: p.sym.End, Text: rest}
	if strings.Trim(rest, "0123456789") == "" {
		p.sym.Kind = token.IntegerNumber
	}
	return word
}

// atModeWord reports whether a mode part starts here, and not a body that calls a procedure.
func (p *parser) atModeWord(proc *ast.Proc) bool {
	word, rest := p.firstWord()
	switch {
	case !scan.IsSoftWord(word) || word == "return" || word == "byte":
		return false
	case rest == "" && ast.TypeNamed(p.peek(1).Kind) != ast.Void:
		// "ref integer x" is wrong in any reading, and is best reported as a mode part.
		return true
	case p.sym.Soft:
		return p.peek(1).Kind == token.Name
	}
	next := p.peek(1).Kind
	return findObject(proc.Formals, rest) != nil &&
		(next == token.Comma || next == token.Semicolon && !p.declaresProcedure(p.sym.Text, proc))
}

// atReturn reports whether a statement starts with return and is neither an assignment nor a call.
func (p *parser) atReturn() bool {
	if word, _ := p.firstWord(); word != "return" {
		return false
	}
	opener, n := p.peek(1).Kind, 1
	if p.sym.Soft {
		return opener != token.Assign
	}
	for depth := 0; depth > 0 || n == 1 && (opener == token.LParen || opener == token.LBracket); n++ {
		switch kind := p.peek(n).Kind; kind {
		case token.LParen, token.LBracket:
			depth++
		case token.RParen, token.RBracket:
			depth--
		case token.Semicolon, token.EOF:
			return false
		}
	}
	next := p.peek(n).Kind
	call := opener != token.LBracket && (endsStatement(next) || next == token.Name && p.peek(n+1).Kind == token.Colon)
	return !call && next != token.Assign
}

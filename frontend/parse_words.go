package frontend

import (
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The scanner knows no scopes: it reads "name s" as one name if the program declares names anywhere,
// and "return" as a name if anything is so called. Where that reading is not valid Algol 60 after all,
// the functions here take the name apart again.

// splitName parts the name that stands at an offset at its first blank. The word is in lower case.
func splitName(text string, offset int, name string) (word, rest string) {
	written := text[offset:min(len(text), offset+len(name))]
	if blank := strings.IndexFunc(written, isBlank); blank > 0 {
		return strings.ToLower(name[:blank]), name[blank:]
	}
	return strings.ToLower(name), ""
}

func (p *parser) firstWord() (word, rest string) {
	switch {
	case p.sym.kind != token.Name:
		return "", ""
	case p.sym.soft:
		return p.sym.text, ""
	}
	return splitName(p.file.Text, p.sym.start, p.sym.text)
}

// takeWord reads the first word of a name. What is left of it becomes the current symbol.
func (p *parser) takeWord() string {
	word, rest := p.firstWord()
	if rest == "" {
		p.advance()
		return word
	}
	after := strings.TrimLeftFunc(p.file.Text[p.sym.start+len(p.sym.text)-len(rest):p.sym.end], isBlank)
	p.sym = &symbol{kind: token.Name, start: p.sym.end - len(after), end: p.sym.end, text: rest}
	if strings.Trim(rest, "0123456789") == "" {
		p.sym.kind = token.IntegerNumber
	}
	return word
}

// atModeWord reports whether a mode part starts here, and not a body that calls a procedure.
func (p *parser) atModeWord(proc *ast.Proc) bool {
	word, rest := p.firstWord()
	switch {
	case !softWords[word] || word == "return" || word == "byte":
		return false
	case rest == "" && typeKeywords[p.peek(1).kind] != ast.Void:
		// "ref integer x" is wrong in any reading, and is best reported as a mode part.
		return true
	case p.sym.soft:
		return p.peek(1).kind == token.Name
	}
	next := p.peek(1).kind
	return findObject(proc.Formals, rest) != nil &&
		(next == token.Comma || next == token.Semicolon && !p.declaresProcedure(p.sym.text, proc))
}

// atReturn reports whether a statement starts with return and is neither an assignment nor a call.
func (p *parser) atReturn() bool {
	if word, _ := p.firstWord(); word != "return" {
		return false
	}
	opener, n := p.peek(1).kind, 1
	if p.sym.soft {
		return opener != token.Assign
	}
	for depth := 0; depth > 0 || n == 1 && (opener == token.LParen || opener == token.LBracket); n++ {
		switch kind := p.peek(n).kind; kind {
		case token.LParen, token.LBracket:
			depth++
		case token.RParen, token.RBracket:
			depth--
		case token.Semicolon, token.EOF:
			return false
		}
	}
	next := p.peek(n).kind
	call := opener != token.LBracket && (endsStatement(next) || next == token.Name && p.peek(n+1).kind == token.Colon)
	return !call && next != token.Assign
}

// asReturn reads a call such as "return(x)" as a return, if no procedure of that name is in scope.
func (c *checker) asReturn(s *ast.CallStmt) *ast.Return {
	call := s.Call
	word, rest := splitName(call.Pos.File.Text, call.Pos.Offset, call.Name.Name)
	if word != "return" || c.env.spelling(call.Name.Name[:len(word)]) != word {
		return nil
	}
	if o, _ := c.lookup(call.Name.Name); o != nil && (o.Kind == ast.Procedure || o.Kind == ast.Unspecified) {
		return nil
	}
	r := &ast.Return{Remarks: s.Remarks}
	name := &ast.Ident{At: call.At, Name: rest}
	switch number, err := strconv.ParseInt(rest, 10, 64); {
	case err == nil && call.Args == nil:
		r.Value = &ast.IntLit{At: call.At, Value: number}
	case rest != "" && call.Args == nil:
		r.Value = name
	case rest != "":
		r.Value = &ast.Call{At: call.At, Name: name, Args: call.Args}
	case len(call.Args) == 1 && call.Args[0].Keyword == nil:
		r.Value = &ast.Paren{At: ast.At{Pos: call.Args[0].Value.Position()}, X: call.Args[0].Value}
	case call.Args != nil:
		return nil
	}
	return r
}

package check

import (
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// asReturn reads a call such as "return(x)" as a return, if no procedure of that name is in scope.
func (c *checker) asReturn(s *ast.CallStmt) *ast.Return {
	call := s.Call
	word, rest := scan.SplitName(call.Pos.File.Text, call.Pos.Offset, call.Name.Name)
	if word != "return" || c.env.Spelling(call.Name.Name[:len(word)]) != word {
		return nil
	}
	if o, _ := c.lookup(call.Name.Name); o != nil && (o.Kind == ast.Procedure || o.Kind == ast.Unspecified) {
		return nil
	}
	r := &ast.Return{Remarks: s.Remarks}
	// What is left of the name starts after the word and its blanks.
	at := call.Name.At
	at.Pos.Offset = at.End - len(strings.TrimLeftFunc(call.Name.Span().Text()[len(word):], decode.IsBlank))
	name := &ast.Ident{At: at, Name: rest}
	switch number, err := strconv.ParseInt(rest, 10, 64); {
	case err == nil && call.Args == nil:
		r.Value = &ast.IntLit{At: at, Value: number}
	case rest != "" && call.Args == nil:
		r.Value = name
	case rest != "":
		r.Value = &ast.Call{At: ast.At{Pos: at.Pos, End: call.End}, Name: name, Args: call.Args}
	case len(call.Args) == 1 && call.Args[0].Keyword == nil:
		r.Value = &ast.Paren{At: ast.AtNode(call.Args[0].Value), X: call.Args[0].Value}
	case call.Args != nil:
		return nil
	}
	return r
}

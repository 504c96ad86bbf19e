package lsp

import (
	"context"
	"slices"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// SignatureHelp goes by the symbols, since a call that is being typed is not yet in the tree.
func (s *server) SignatureHelp(ctx context.Context, params *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (*protocol.SignatureHelp, error) {
		callee, active := a.openCall(a.offset(params.Position))
		if callee == nil {
			return nil, nil
		}
		text, parts := signature(callee)
		info := protocol.SignatureInformation{Label: text}
		for _, part := range parts {
			info.Parameters = append(info.Parameters, protocol.ParameterInformation{
				Label: protocol.ParameterInformationLabelTuple{unitsIn(text[:part.from]), unitsIn(text[:part.to])},
			})
		}
		if comments := commentsOf(callee); comments != "" {
			info.Documentation = protocol.String(comments)
		}
		if takesItems(callee.Proc) {
			active = min(active, len(parts)-1)
		}
		return &protocol.SignatureHelp{Signatures: []protocol.SignatureInformation{info}, ActiveParameter: protocol.NewNullable(uint32(active))}, nil
	})
}

func unitsIn(text string) uint32 { return uint32(len(utf16.Encode([]rune(text)))) }

// openCall finds the innermost call around an offset whose heading is known, and the formal that the offset is for.
func (a *analysis) openCall(offset int) (callee *ast.Object, formal int) {
	// first is the first lexeme of the actual at the offset, once that is known.
	depth, first := 0, -1
	nextActual := func(after int) {
		formal++
		if first < 0 {
			first = after + 1
		}
	}
	for i := a.lexemeBefore(offset); i >= 0; i-- {
		switch kind := a.kind(i); {
		case kind == token.Semicolon || kind == token.Begin || kind == token.End:
			return nil, 0
		case a.isDelimiter(i - 2):
			if depth == 0 {
				nextActual(i)
			}
			i -= 3
		case kind == token.RParen || kind == token.RBracket:
			depth++
		case kind == token.Comma && depth == 0:
			nextActual(i)
		case kind != token.LParen && kind != token.LBracket && kind != token.ByteBracket:
		case depth > 0:
			depth--
		default:
			if callee := a.calledBy(i); callee != nil {
				nextActual(i)
				return callee, a.formalOf(callee.Proc, first, formal-1)
			}
			formal, first = 0, -1
		}
	}
	return nil, 0
}

// calledBy gives the procedure whose actuals a bracket opens, or nil.
func (a *analysis) calledBy(bracket int) *ast.Object {
	if a.kind(bracket) != token.LParen || a.kind(bracket-1) != token.Name {
		return nil
	}
	if u := touching(a.uses(), a.Lexemes[bracket-1].End); u != nil && !u.Declares && u.Object.Proc != nil {
		return u.Object
	}
	return nil
}

// formalOf goes by the keyword of the actual that starts with a lexeme, or else by its position.
func (a *analysis) formalOf(proc *ast.Proc, first, position int) int {
	if a.kind(first) == token.Name && a.kind(first+1) == token.Assign {
		keyword := withoutBlanks(a.text[a.Lexemes[first].Start:a.Lexemes[first].End])
		if i := slices.IndexFunc(proc.Formals, func(f *ast.Object) bool { return f.Name == keyword }); i >= 0 {
			return i
		}
	}
	return position
}

type extent struct{ from, to int }

// signature writes a heading on one line, with each formal's mode, and says where the formals stand.
func signature(o *ast.Object) (text string, formals []extent) {
	var parts []string
	for _, f := range o.Proc.Formals {
		parts = append(parts, formal(f, o.Proc.Builtin != nil))
	}
	if takesItems(o.Proc) {
		parts = append(parts, "...")
	}
	text, separator := strings.TrimSpace(o.String()+" "+o.Name), "("
	for _, part := range parts {
		from := len(text) + len(separator)
		text, separator = text+separator+part, ", "
		formals = append(formals, extent{from, len(text)})
	}
	if parts != nil {
		text += ")"
	}
	return text, formals
}

func takesItems(proc *ast.Proc) bool { return proc.Builtin != nil && proc.Builtin.Items }

// formal writes one as a signature does. Those of a standard procedure have no names.
func formal(f *ast.Object, standard bool) string {
	words := []string{f.Mode.String()}
	if f.Cheat {
		words = append(words, "cheat")
	}
	switch {
	case f.Proc != nil:
		text, _ := signature(f)
		return strings.Join(append(words, text), " ")
	case f.Kind != ast.Unspecified:
		words = append(words, f.String())
	}
	if !standard && f.Name != "" {
		words = append(words, f.Name)
	}
	if f.Default != nil {
		words = append(words, ":=", printer.Expr(f.Default))
	}
	return strings.Join(words, " ")
}

// declaration says on one line what an object is.
func declaration(o *ast.Object) string {
	switch {
	case o.IsFormal() && !o.IsInherited():
		return formal(o, false)
	case o.Proc != nil:
		text, _ := signature(o)
		return text
	case o.Own:
		return "own " + o.String() + " " + o.Name
	}
	return o.String() + " " + o.Name
}

// commentsOf gives what the author says before a procedure and in its heading.
func commentsOf(o *ast.Object) string {
	if o.Proc == nil {
		return ""
	}
	return valid(strings.Join(slices.Concat(o.Proc.Comments, o.Proc.HeadingComments), "\n\n"))
}

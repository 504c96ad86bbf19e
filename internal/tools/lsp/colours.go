package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A colour is an index into the types of the legend, and a style a set of its modifiers.
type (
	colour uint32
	style  uint32
)

const (
	keyword colour = iota
	typeName
	operator
	number
	quoted
	comment
	variable
	parameter
	function
	label
	uncoloured
)

var legend = protocol.SemanticTokensLegend{
	TokenTypes:     []string{"keyword", "type", "operator", "number", "string", "comment", "variable", "parameter", "function", "label"},
	TokenModifiers: []string{"declaration", "defaultLibrary", "static", "readonly", "byName"},
}

func (s *server) SemanticTokensFull(ctx context.Context, params *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (*protocol.SemanticTokens, error) {
		p, uses := &painter{lines: a.lines, data: []uint32{}}, a.uses()
		for i, l := range a.Lexemes {
			p.paint(l.Start, comment, 0)
			// A lexeme may hold a word and then a name, as "ref x" does.
			for ; len(uses) > 0 && uses[0].Start.Offset < l.End; uses = uses[1:] {
				p.paint(uses[0].Start.Offset, keyword, 0)
				p.paint(uses[0].End.Offset, colourOfName(uses[0].Object), styleOf(uses[0]))
			}
			p.paint(l.End, a.colourOf(i), 0)
		}
		p.paint(len(a.text), comment, 0)
		return &protocol.SemanticTokens{Data: p.data}, nil
	})
}

func (a *analysis) colourOf(i int) colour {
	switch kind := a.kind(i); {
	case a.text[a.Lexemes[i].Start] == '{' && kind == token.Begin, a.text[a.Lexemes[i].Start] == '}':
		return uncoloured
	case a.isDelimiter(i):
		return comment
	case a.Lexemes[i].Word:
		return keyword
	case kind == token.IntegerNumber || kind == token.RealNumber:
		return number
	case kind == token.Text || kind == token.Inset:
		return quoted
	case kind.Precedence() > 0 || kind == token.Assign || kind == token.Prefix:
		return operator
	case kind == token.ByteBracket:
		return uncoloured
	case kind == token.Byte || kind.IsDeclarator() && kind != token.Own && kind != token.Procedure:
		return typeName
	case kind >= token.Begin:
		return keyword
	}
	return uncoloured
}

func colourOfName(o *ast.Object) colour {
	switch {
	case o.IsFormal() && !o.IsInherited():
		return parameter
	case o.Kind == ast.Procedure:
		return function
	case o.Kind == ast.Label || o.Kind == ast.Switch:
		return label
	}
	return variable
}

// styleOf follows the order of the legend.
func styleOf(u use) (s style) {
	o := u.Object
	for bit, holds := range [...]bool{
		u.Declares,
		o.Proc != nil && (o.Proc.Builtin != nil || o.Proc.Prelude),
		o.Own,
		o.IsFormal() && o.ReadOnly() != "",
		o.IsFormal() && !o.IsInherited() && o.Mode == ast.ByName,
	} {
		if holds {
			s |= 1 << bit
		}
	}
	return s
}

// A painter goes through a text once, and encodes each token relative to the one before.
type painter struct {
	*lines
	done int
	last protocol.Position
	data []uint32
}

// paint colours the text up to an offset, without the blanks around it. No token may span two lines.
func (p *painter) paint(to int, c colour, s style) {
	from := p.done
	if to <= from {
		return
	}
	p.done = to
	if c == uncoloured {
		return
	}
	for line := range strings.Lines(p.text[from:to]) {
		start, end := trimmed(line, from)
		from += len(line)
		if start >= end {
			continue
		}
		at := p.position(start)
		if at.Line > p.last.Line {
			p.last.Character = 0
		}
		p.data = append(p.data, at.Line-p.last.Line, at.Character-p.last.Character, uint32(p.units(end)-p.units(start)), uint32(c), uint32(s))
		p.last = at
	}
}

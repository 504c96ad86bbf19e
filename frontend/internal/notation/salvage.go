package notation

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/grammar"
	"github.com/alg2go/alg2go/frontend/internal/notation/settle"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxSalvages bounds the attempts. Leaving out a declaration can make an error of its uses.
const maxSalvages = 5

// A Salvaged is what an editor can use of an exercise, whatever its errors.
type Salvaged struct {
	Reading
	Lexemes []ast.Lexeme
	// Constants are the names declared so. The tree has the values of some in their place.
	Constants map[*ast.Object]bool
}

// Salvage reads a text in a notation, and leaves out each declaration and statement that is wrong.
func Salvage(text *decode.Text, notation string) *Salvaged {
	s := &Salvaged{}
	s.Program = &ast.Program{File: text.File, Notation: notation}
	var faults []int
	for range maxSalvages {
		var d *draft.Draft
		d, s.Lexemes = grammar.Salvage(text.File, unwrapped(text), draft.Notation(notation), faults)
		if d.Diagnostics.Errors() > 0 || len(d.Top.Stmts) == 0 {
			break
		}
		d.MainOptional = true
		program := settle.Program(d, draft.Notation(notation))
		if d.Diagnostics.Errors() == 0 {
			s.Program, s.Constants, program.Prose = program, d.Constants, d.Prose
			break
		}
		for _, fault := range d.Diagnostics {
			if fault.Warning == "" {
				faults = append(faults, fault.Pos.Offset)
			}
		}
	}
	return s
}

var keywords = map[draft.Notation]string{
	draft.Pascal: "and array begin boolean case const div do downto else end false for function if integer mod not of or " +
		"procedure program real repeat then to true type until var while",
	draft.C: "bool break case const continue default do double else false float for if int return switch true void while",
	draft.Pseudo: "and array begin boolean do else end false for function global if integer name need not or procedure real " +
		"ref result return then true value while",
}

// Keywords lists the usual ones of a notation.
func Keywords(notation string) (list []ast.Keyword) {
	for word := range strings.FieldsSeq(keywords[draft.Notation(notation)]) {
		list = append(list, ast.Keyword{Kind: token.Keywords[word], Plain: word, Written: word})
	}
	return list
}

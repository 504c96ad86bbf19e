package lsp

import (
	"context"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// isName allows blanks inside, as Algol does.
func isName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first) && !strings.HasSuffix(text, " ") && !strings.ContainsFunc(text, func(r rune) bool { return r != ' ' && !source.InWord(r) })
}

func (s *server) PrepareRename(ctx context.Context, params *protocol.PrepareRenameParams) (protocol.PrepareRenameResult, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (protocol.PrepareRenameResult, error) {
		u, err := a.renamable(params.Position)
		if err != nil {
			return nil, err
		}
		return new(a.rangeOf(u.Span)), nil
	})
}

func (a *analysis) renamable(at protocol.Position) (*use, error) {
	u := a.useAt(at)
	switch {
	case u == nil:
		return nil, refusal("there is no declared name here")
	case u.Object.Pos.File != a.File:
		return nil, refusal("%s is not declared in this file", u.Object.Name)
	case !isName(u.Object.Name):
		return nil, refusal("an integer label cannot be renamed, since as an actual it may also be a number")
	}
	return u, nil
}

// Rename reads the text again with the new name, so it needs to know no rule of scope and no dialect's keywords.
func (s *server) Rename(ctx context.Context, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (*protocol.WorkspaceEdit, error) {
		asked, err := a.renamable(params.Position)
		if err != nil {
			return nil, err
		}
		r := &renaming{before: a, object: asked.Object, name: params.NewName}
		if !isName(r.name) {
			return nil, refusal("%q is not a name: that is a letter, and then letters and digits", r.name)
		}
		if err := r.tryOut(); err != nil {
			return nil, err
		}
		var edits []protocol.TextEdit
		for _, u := range a.usesOf(r.object) {
			edits = append(edits, protocol.TextEdit{Range: a.rangeOf(u.Span), NewText: r.name})
		}
		return a.edit(edits...), nil
	})
}

type renaming struct {
	before *analysis
	object *ast.Object
	name   string
}

// apply gives the new text, and the offset in it of each use of the old one.
func (r *renaming) apply() (_ string, moved map[int]int) {
	var text strings.Builder
	old, copied, moved := r.before.File.Text, 0, map[int]int{}
	for _, u := range r.before.uses() {
		moved[u.Start.Offset] = text.Len() + u.Start.Offset - copied
		if r.before.same(u.Object, r.object) {
			text.WriteString(old[copied:u.Start.Offset] + r.name)
			copied = u.End.Offset
		}
	}
	return text.String() + old[copied:], moved
}

// tryOut refuses the name unless every name of the text then stands for what it did.
func (r *renaming) tryOut() error {
	text, moved := r.apply()
	before, after := r.before, analyze(input(r.before.in.Name, text), r.before.opts)
	if after.Analysis == nil {
		return refusal("the file cannot be read with the name %s", r.name)
	}
	for _, u := range before.uses() {
		now := touching(after.uses(), moved[u.Start.Offset])
		if now == nil || now.Start.Offset != moved[u.Start.Offset] || now.Declares != u.Declares {
			continue
		}
		was, is := u.Object, now.Object
		if was.Pos.File == before.File && (is.Pos.File != after.File || is.Pos.Offset != moved[was.Pos.Offset]) ||
			was.Pos.File != before.File && is.Pos.File == after.File {
			return r.captured(u, is)
		}
	}
	if after.diags.Errors() > before.diags.Errors() {
		return refusal("the name %s would be an error: %s", r.name, firstNewError(before, after))
	}
	uses := before.usesOf(r.object)
	renamed := touching(after.uses(), moved[uses[0].Start.Offset])
	if renamed == nil || len(after.usesOf(renamed.Object)) != len(uses) || len(after.uses()) != len(before.uses()) || after.dialect() != before.dialect() {
		return refusal("the name %s would change what other words of this file mean", r.name)
	}
	return nil
}

// captured explains that a use would come to mean another object. The lines are the same in both texts.
func (r *renaming) captured(u use, by *ast.Object) error {
	if u.Object == r.object {
		return refusal("on line %d, %s already means %s", u.Start.Line(), r.name, whose(by))
	}
	return refusal("the %s on line %d would no longer mean %s", r.name, u.Start.Line(), whose(u.Object))
}

func whose(o *ast.Object) string {
	if !o.Pos.IsValid() || o.Proc != nil && o.Proc.Prelude {
		return "the standard procedure"
	}
	if o.Proc != nil && o.Proc.Linked {
		return "the library's procedure"
	}
	return fmt.Sprintf("what line %d declares", o.Pos.Line())
}

// firstNewError names an error of after, which has more than before.
func firstNewError(before, after *analysis) string {
	errorsOn := map[int]int{}
	for _, d := range before.diags {
		if d.Warning == "" {
			errorsOn[d.Pos.Line()]++
		}
	}
	for _, d := range after.diags {
		if d.Warning != "" {
			continue
		}
		if errorsOn[d.Pos.Line()] == 0 {
			return fmt.Sprintf("on line %d, %s", d.Pos.Line(), d.Message)
		}
		errorsOn[d.Pos.Line()]--
	}
	return ""
}

package lsp

import (
	"cmp"
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/tools/explain"
	"github.com/alg2go/alg2go/lower"
)

// maxHoverLines bounds a block of a hover.
const maxHoverLines = 200

func (s *server) Hover(ctx context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (*protocol.Hover, error) {
		u := a.useAt(params.Position)
		if u == nil {
			return nil, nil
		}
		parts := []string{fenced("algol60", declaration(u.Object))}
		if comments := commentsOf(u.Object); comments != "" {
			parts = append(parts, fenced("text", comments))
		}
		switch {
		case u.Object.IsInherited():
			parts = append(parts, "Under dynamic scope, this is the variable of the latest active block or procedure to declare the name.")
		case u.Object.IsFormal():
			parts = append(parts, a.aboutFormal(u.Object)...)
		case u.Object.Pos.File == a.File && a.callAt(u.Start.Offset) != nil:
			parts = append(parts, a.copyRule(u.Start.Offset)...)
		}
		return &protocol.Hover{
			Range:    new(a.rangeOf(u.Span)),
			Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: valid(strings.Join(parts, "\n\n"))},
		}, nil
	})
}

var modeMeanings = map[ast.Mode]string{
	ast.ByName:        "the actual is evaluated at each use",
	ast.ByValue:       "the actual is evaluated once, at the call",
	ast.ByRef:         "the actual is located once, at the call",
	ast.ByVar:         "the actual is located once, at the call",
	ast.ByConst:       "the procedure can only read the actual",
	ast.ByNeed:        "the actual is evaluated at its first use",
	ast.ByResult:      "the actual is assigned on return",
	ast.ByValueResult: "the actual is read at the call and assigned on return",
}

// aboutFormal says what following the actuals through the whole program has shown.
func (a *analysis) aboutFormal(f *ast.Object) []string {
	parts := []string{escaped(f.Name + " is passed by " + f.Mode.String() + ": " + modeMeanings[f.Mode] + ".")}
	valid := a.asValidProgram()
	var twin *use
	if valid != nil && f.Pos.File == a.File {
		twin = touching(valid.uses(), f.Pos.Offset)
	}
	if twin == nil || !twin.Object.IsFormal() {
		return parts
	}
	shape, assigned := lower.Infer(valid.Program, twin.Object)
	switch {
	case f.Kind != ast.Unspecified:
	case shape.Kind == ast.Unspecified:
		parts = append(parts, "It is not specified, and no one type fits its actuals, so each is looked at when the program runs.")
	default:
		parts = append(parts, "It is not specified. Its actuals make it "+shape.Article()+".")
	}
	switch {
	case shape.Kind > ast.Array && shape.Kind != ast.Unspecified:
	case !assigned:
		parts = append(parts, "It is never assigned to.")
	case f.Mode == ast.ByValue || f.Mode == ast.ByNeed:
		parts = append(parts, "It is assigned to, which leaves the actual as it is.")
	default:
		parts = append(parts, "It is assigned to, which changes the actual.")
	}
	return a.qualified(parts)
}

func (a *analysis) callAt(offset int) (found *ast.Call) {
	a.eachCall(func(call *ast.Call, _ *ast.Object) {
		if call.Name.Pos.Offset == offset {
			found = call
		}
	})
	return found
}

// copyRule expands the call whose name is at an offset.
func (a *analysis) copyRule(offset int) []string {
	valid := a.asValidProgram()
	if valid == nil || valid.Main == nil || valid.callAt(offset) == nil {
		return nil
	}
	at := valid.File.At(offset)
	expansion, diags := explain.Expand(valid.in, valid.opts.Options, at.Line(), at.Column())
	if expansion == nil {
		for _, d := range diags {
			if d.Code == code.CannotExplain {
				return []string{escaped(strings.ToUpper(d.Message[:1]) + d.Message[1:] + ".")}
			}
		}
		return nil
	}
	title, copied, notes := expansion.Rule()
	parts := []string{escaped(title), fenced(cmp.Or(valid.Notation, "algol60"), copied)}
	if notes != nil {
		parts = append(parts, "- "+escaped(strings.Join(notes, "\n- ")))
	}
	return a.qualified(parts)
}

func (a *analysis) qualified(parts []string) []string {
	if !a.Info.Valid {
		return append(parts, "The statements that have errors are left out of this.")
	}
	return parts
}

// escaped keeps the user's text from being read as Markdown.
func escaped(text string) string {
	var b strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>&~$|", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// fenced makes a block that no backquotes in the text can close.
func fenced(language, text string) string {
	if lines := strings.SplitN(text, "\n", maxHoverLines+1); len(lines) > maxHoverLines {
		text = strings.Join(lines[:maxHoverLines], "\n") + "\n..."
	}
	longest := 2
	for _, run := range strings.FieldsFunc(text, func(r rune) bool { return r != '`' }) {
		longest = max(longest, len(run))
	}
	fence := strings.Repeat("`", longest+1)
	return fence + language + "\n" + text + "\n" + fence
}

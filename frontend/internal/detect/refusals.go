package detect

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// refuseAmbiguity reports a standard procedure that means something else in another dialect that fits.
func (t *detector) refuseAmbiguity(best *Reading, others []candidate) {
	uses := best.undecidedUses()
	if len(uses) == 0 || t.firstHeld(best.Clues) != "" {
		return
	}
	for _, n := range others {
		r := t.try(n)
		if r.Diagnostics.Errors() > 0 {
			continue
		}
		for _, use := range r.ambiguous {
			here, there := uses[use.Pos.Offset], meaningOf(use)
			if here != "" && here != there {
				d := best.Diagnostics.Add(code.AmbiguousDialect, use, "cannot tell the dialect: %s %s in %s, but %s in %s", use.Name, here, best.Name, there, n.Name).
					Suggest("choose with --dialect %s or --dialect %s", best.Name, n.Name)
				best.Syntax = append(best.Syntax, d)
				return
			}
		}
	}
}

// warnOfLayouts marks a call such as print(x, 10, 3). MARST prints the three items, but numbers that are
// written out after a variable are more likely another dialect's width and precision.
func (r *Reading) warnOfLayouts(others []candidate) {
	warned := false
	r.Program.Walk(func(node ast.Node) bool {
		call, ok := node.(*ast.Call)
		if warned || !ok || call.Pos.File != r.Program.File || !listsLayout(call) {
			return !warned
		}
		for _, n := range others {
			for _, p := range n.Library {
				if !warned && p.Name() == call.Name.Name && len(p.Declare().Proc.Formals) == len(call.Args) {
					warned = true
					r.Diagnostics.Add(code.DoubtfulDialect, call, "%s prints these numbers in %s, but takes them as a layout in %s", p.Name(), r.Name, n.Name).
						Suggest("choose with --dialect %s or --dialect %s", r.Name, n.Name)
				}
			}
		}
		return true
	})
}

// listsLayout reports whether a standard procedure that names its items is given something to compute and then only integers.
func listsLayout(call *ast.Call) bool {
	o := call.Name.Object
	if o == nil || o.Proc == nil || o.Proc.Builtin == nil || !o.Proc.Builtin.Named || len(call.Args) < 2 {
		return false
	}
	switch call.Args[0].Value.(type) {
	case *ast.IntLit, *ast.StringLit:
		return false
	}
	return !slices.ContainsFunc(call.Args[1:], func(a *ast.Actual) bool {
		_, literal := a.Value.(*ast.IntLit)
		return !literal
	})
}

func meaningOf(use *ast.Ident) string { return use.Object.Proc.Builtin.Meaning }

// undecidedUses gives the meaning of each use that depends on the dialect, by its offset. A lone actual
// settles the matter if it is 1, which does the same as a count and as a channel, or is a channel elsewhere.
func (r *Reading) undecidedUses() map[int]string {
	if len(r.ambiguous) == 0 {
		return nil
	}
	channels := map[string]bool{"1": true}
	for i, s := range r.symbols {
		if actual, ok := firstActual(r.symbols[i:], token.Comma); ok && slices.Contains(channelProcedures, s.Text) {
			channels[actual] = true
		}
	}
	uses := map[int]string{}
	for _, use := range r.ambiguous {
		if actual, ok := firstActual(r.symbolsFrom(use.Pos.Offset), token.RParen); !ok || !channels[actual] {
			uses[use.Pos.Offset] = meaningOf(use)
		}
	}
	return uses
}

var channelProcedures = []string{"outstring", "outinteger", "outreal", "outchar"}

// firstActual gives the first actual of the call that symbols start with, if it is one symbol before next.
func firstActual(symbols []scan.Symbol, next token.Kind) (text string, ok bool) {
	if len(symbols) < 4 || symbols[1].Kind != token.LParen || symbols[3].Kind != next {
		return "", false
	}
	return symbols[2].Text, true
}

// foreignSample bounds the search for clues, which is slow. Another language shows itself early.
const foreignSample = 32 << 10

var commentsAndStrings = regexp.MustCompile(`(?i)\bcomment\b[^;]*;|"[^"\n]*"|` + "`[^'\\n]*'")

// refuseForeign replaces the errors of a text in a relative of Algol 60 by that language's name.
// A BESM-6 job may well have none, since its cards pass for a title and a comment, but it would print wrongly.
func (t *detector) refuseForeign(r *Reading) {
	// A deck with bare keywords may quote some in its comments.
	marked := r.isMarked() && (!t.OnCards() || t.Stropping() > dialect.BareAnyCase)
	suspect := r.Diagnostics.Errors() > 0 || marked && t.firstHeld([]string{"'eop'", "'EOP'", "_eop", "_EOP"}) != ""
	if _, formatted := pragma(t.Stripped); formatted || !suspect || r.signed && r.Significant > 0 && !t.OnCards() {
		return
	}
	sample := commentsAndStrings.ReplaceAllStringFunc(t.Stripped[:min(len(t.Stripped), foreignSample)], func(m string) string {
		if strings.HasSuffix(m, ";") {
			return strings.Repeat(" ", len(m))
		}
		return m[:1] + strings.Repeat(" ", len(m)-1)
	})
	foreign := func(text string) (string, int) { return dialect.Foreign(text, t.OnCards()) }
	if marked {
		foreign = dialect.MarkedForeign
	}
	if name, offset := foreign(maskDeclared(sample, scan.DeclaredNames(r.symbols))); name != "" {
		offset = len(sample) - len(strings.TrimLeft(sample[offset:], "; \t\n"))
		r.Diagnostics = nil
		r.Diagnostics.Add(code.ForeignLanguage, t.File.At(offset), "this looks like %s, which alg2go does not read", name).
			Suggest("if it is Algol 60 after all, name its dialect with --dialect to see the errors")
		r.Syntax = r.Diagnostics
	}
}

// isMarked reports whether the text is sure to have marked keywords. Any text in capitals may pass for one that marks them so.
func (r *Reading) isMarked() bool {
	return r.Stropping > dialect.BareAnyCase && (r.Stropping != dialect.Capitals || r.signed)
}

var asciiWord = regexp.MustCompile(`\w+`)

// maskDeclared keeps a program's own names, such as FI or WRITE, from passing for another language's words.
// Their length and their first letter stay.
func maskDeclared(sample string, declared map[string]bool) string {
	return asciiWord.ReplaceAllStringFunc(sample, func(word string) string {
		if !declared[word] {
			return word
		}
		return word[:1] + strings.Repeat("0", len(word)-1)
	})
}

func (r *Reading) unrunnable() bool { return r.Diagnostics.Has(code.Unrunnable) }

// nameUnrunnable reports each line whose text needs the original machine. Any other errors would only follow from those.
func (r *Reading) nameUnrunnable() {
	var found source.Diagnostics
	for _, s := range r.symbols {
		if s.Kind == token.Inset {
			line, _, _ := strings.Cut(r.Program.File.Text[s.Start:s.End], "\n")
			found.Add(code.Unrunnable, r.Program.File.At(s.Start).To(s.Start+len(line)), "%s", dialect.Refusal(s.Text))
		}
	}
	callsCode := slices.ContainsFunc(r.Diagnostics, func(d *source.Diagnostic) bool { return d.Message == dialect.Refusal(dialect.MachineCode) })
	if len(found) == 0 && !r.Syntax.Has(code.Unrunnable) && (!callsCode || !r.signed) {
		return
	}
	for _, d := range r.Diagnostics {
		if d.Code == code.Unrunnable {
			found = append(found, d)
		}
	}
	r.Diagnostics = slices.CompactFunc(found.Sorted(), func(a, b *source.Diagnostic) bool { return a.Pos.Line() == b.Pos.Line() })
	if first := r.Diagnostics[0]; first.Message == dialect.Refusal(dialect.MachineCode) {
		first.Suggest("write that part in Algol, or give its procedure the body code and supply that with --lib or --go")
	}
	r.Syntax = r.Diagnostics
}

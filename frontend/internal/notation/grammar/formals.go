package grammar

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// modeWords are the ways to state a mode in a heading.
var modeWords = map[string]ast.Mode{
	"value": ast.ByValue, "val": ast.ByValue, "in": ast.ByValue,
	"ref": ast.ByRef, "reference": ast.ByRef, "constref": ast.ByRef, "var": ast.ByVar,
	"name": ast.ByName, "need": ast.ByNeed, "lazy": ast.ByNeed, "const": ast.ByConst, "constant": ast.ByConst,
	"result": ast.ByResult, "res": ast.ByResult, "out": ast.ByResult,
	"valueresult": ast.ByValueResult, "copyrestore": ast.ByValueResult, "valres": ast.ByValueResult, "inout": ast.ByValueResult,
}

// modeOfWord also takes a word such as ByVal, by_name or value_result.
func modeOfWord(key string) (mode ast.Mode, ok bool) {
	mode, ok = modeWords[strings.TrimPrefix(strings.ReplaceAll(key, "_", ""), "by")]
	return mode, ok
}

// modeAhead gives the mode whose words start here, and their number.
func (p *parser) modeAhead() (mode ast.Mode, length int) {
	n := 0
	for p.sees(n, "by") || n == 0 && p.is("call", "pass", "passed") && (p.sees(1, "by") || p.sees(1, "-")) {
		n++
		if p.sees(n, "-") {
			n++
		}
	}
	mode, ok := modeOfWord(p.peek(n).Key)
	second := n + 1
	if p.sees(second, "-", "/") {
		second++
	}
	switch {
	case p.sees(n, "value", "val", "in", "copy") && p.sees(second, "result", "res", "out", "restore") && (n > 0 || second > n+1 || p.peek(second+1).Kind == lex.Word):
		return ast.ByValueResult, second + 1
	case !ok || p.peek(n).Kind != lex.Word:
		return 0, 0
	}
	return mode, n + 1
}

// mode reads the words of a mode into a formal, unless they are its name.
func (p *parser) mode(f *ast.Param, atEnd bool) bool {
	mode, length := p.modeAhead()
	if length == 0 || !atEnd && p.peek(length).Kind != lex.Word && !p.sees(length, "^") || p.sees(length, "by", "as") && p.peek(length+1).Kind == lex.Word {
		return false
	}
	f.Mode, f.ModePos = mode, p.File.At(p.tok().Start)
	p.at += length
	return true
}

// formals reads a list in which names may share the type before them, as in Algol, or after them, as in Pascal.
func (p *parser) formals() (list []*ast.Object) {
	p.expect("(")
	p.brackets++
	if p.sees(1, ")") {
		p.accept("void", "...")
	}
	// The formals from group on have no type yet, and shared is the last one that came after its type.
	group, shared := 0, (*ast.Object)(nil)
	for !p.is(")") {
		f, typed := p.formal()
		list = append(list, f)
		p.limit(len(list), parse.MaxFormals, "parameters")
		switch {
		case p.accept(":", "as"), !typed && p.namesType(0) && !p.tok().First:
			p.typeGroup(list[group:])
			group, shared = len(list), nil
		case typed:
			group, shared = len(list), f
		case shared != nil && !f.ModePos.IsValid() && !p.namesBeforeType(-1):
			p.inherit(f, shared)
			group = len(list)
		}
		if p.is("by", "passed") {
			p.mode(f.Param, true)
		}
		if p.accept("=", ":=") {
			f.Default = p.expression()
		}
		if f.ModePos.IsValid() || f.SpecPos.IsValid() {
			p.Marks |= draft.TypedHeading
		}
		if p.accept(";") {
			p.shareMode(list[group:])
			group, shared = len(list), nil
		} else if !p.is(")") && !p.accept(",") && !p.tok().First {
			p.expected("',' or ')'")
		}
	}
	p.shareMode(list[group:])
	p.brackets--
	p.next()
	return list
}

// formal reads one name with the mode and the type before it.
func (p *parser) formal() (f *ast.Object, typed bool) {
	p.refuseByName()
	f = &ast.Object{Param: &ast.Param{}}
	if p.is("var") && p.sees(1, ",") && p.hasBegin {
		f.Mode, f.ModePos = ast.ByVar, p.File.At(p.next().Start)
		p.next()
	}
	p.mode(f.Param, false)
	spec := untyped
	if p.sees(1, "(", "*", "&") && p.is("void") || p.is("void") && p.wordOnLine(1) {
		p.next()
		typed = true
	} else if p.peek(1).Kind == lex.Word || !p.sees(1, ":") && p.namesType(0) || p.is("array") && p.sees(p.afterBrackets(1), "of") {
		marks := p.Marks
		spec, typed = p.leadingType()
		p.Marks = marks | p.Marks&(draft.TypeFirst|draft.CharType)
	}
	if f.Mode == ast.ByConst && typed && p.equalsAssigns {
		*f.Param = ast.Param{}
	}
	if !f.ModePos.IsValid() {
		p.mode(f.Param, false)
	}
	name, spec := p.formalName(f.Param, spec)
	f.Name, f.Pos = name.Text, p.File.At(name.Start)
	p.specify(f, spec)
	return f, typed || spec.Kind == ast.Procedure
}

// formalName reads a name with the stars and brackets around it. A prototype of C may leave the name out.
func (p *parser) formalName(f *ast.Param, spec typeSpec) (*lex.Token, typeSpec) {
	if p.is("**") {
		p.refuse(p.tok(), "pointers to pointers")
	}
	for p.is("*") {
		if spec.Type == ast.Any {
			spec.Type = ast.Integer
		}
		spec = p.pointerTo(p.next(), spec)
		p.accept("const")
	}
	if p.is("&") {
		f.Mode, f.ModePos = ast.ByRef, p.File.At(p.next().Start)
	}
	isProcedure := headingWords[p.tok().Key] && p.wordOnLine(1) && p.next() != nil
	parenthesised := p.is("(") && p.sees(1, "*", "&") && p.next() != nil
	if parenthesised && p.next().Key == "&" {
		f.Mode, f.ModePos = ast.ByRef, p.File.At(p.peek(-1).Start)
	}
	name := p.peek(-1)
	if p.tok().Kind == lex.Word || spec.Type == ast.Any && !parenthesised {
		name = p.name()
	}
	if parenthesised {
		p.expect(")")
	}
	switch {
	case isProcedure || p.is("("):
		result := spec.Type
		spec = p.signature()
		if result != ast.Any {
			spec.Type = result
		}
	case p.is("["):
		spec = p.arrayOf(spec, p.dimensions())
	}
	return name, spec
}

func (p *parser) specify(f *ast.Object, spec typeSpec) {
	f.Shape, f.Rank, p.Traits[f] = spec.Shape, len(spec.bounds), spec.traits
	if spec.Shape != untyped.Shape {
		f.SpecPos = f.Pos
	}
}

// typeGroup reads the type after "var a, b:", and hands the mode on from the first name to the others.
func (p *parser) typeGroup(group []*ast.Object) {
	p.Marks |= draft.TypeLast
	var stated ast.Param
	if !p.accept("=>") {
		p.mode(&stated, false)
	} else {
		stated = ast.Param{Mode: ast.ByName, ModePos: p.File.At(p.peek(-1).Start)}
	}
	spec := untyped
	if _, length := p.modeAhead(); length == 0 || p.namesType(0) {
		spec = p.typeAfterName()
	}
	if !p.namesType(0) {
		p.mode(&stated, true)
	}
	for _, f := range group {
		if f.ModePos.IsValid() {
			stated = *f.Param
		}
		f.Mode, f.ModePos = stated.Mode, stated.ModePos
		p.specify(f, p.combined(typeSpec{Shape: f.Shape}, spec))
	}
}

// inherit gives the y of "integer x, y" the type of x, and a mode that a word has stated.
func (p *parser) inherit(f, from *ast.Object) {
	if f.Type == ast.Any && from.Kind != ast.Procedure && !from.Type.IsPointer() {
		f.Type, f.SpecPos, p.Traits[f] = from.Type, f.Pos, p.Traits[from]&draft.Character
	}
	if from.ModePos.IsValid() && from.ModePos.Span().Text() != "&" {
		p.shareMode([]*ast.Object{from, f})
	}
}

// shareMode deals with "ref a, b", where no type shows how far the mode reaches.
func (p *parser) shareMode(group []*ast.Object) {
	for i, f := range group {
		if i == 0 || f.ModePos.IsValid() || !group[i-1].ModePos.IsValid() || group[i-1].ModePos.Span().Text() == "&" {
			continue
		}
		f.Mode, f.ModePos = group[i-1].Mode, group[i-1].ModePos
		p.Diagnostics.Add(code.Assumed, f, "%s is taken to be passed as %s is, by %s", f.Name, group[i-1].Name, f.Mode).
			Suggest("give it a mode of its own, or put a semicolon before it")
	}
}

package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// A typeSpec is a type as it is written. An array may lack its bounds.
type typeSpec struct {
	ast.Shape
	bounds []ast.Bound
	traits draft.Trait
}

var untyped = typeSpec{Shape: ast.Shape{Type: ast.Any}}

var typeWords = func() map[string]ast.Type {
	words := map[string]ast.Type{}
	for t, list := range map[ast.Type]string{
		ast.Integer: "int integer integers long short unsigned signed longint shortint smallint int64 cardinal natural size_t " +
			"longword qword int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t",
		ast.Real:    "real reals float double",
		ast.Boolean: "bool boolean _bool logical",
		ast.String:  "string char",
	} {
		for word := range set(list) {
			words[word] = t
		}
	}
	return words
}()

// rareTypes are more often names, so they are types only in a text that has them where a type stands.
var rareTypes = map[string]typeSpec{
	"byte":     {Shape: ast.Shape{Type: ast.Integer}},
	"word":     {Shape: ast.Shape{Type: ast.Integer}},
	"single":   {Shape: ast.Shape{Type: ast.Real}, traits: draft.Float},
	"extended": {Shape: ast.Shape{Type: ast.Real}},
}

// namesType reports whether the token n places ahead is the name of a type.
func (p *parser) namesType(n int) bool {
	t := p.peek(n)
	_, declared := p.types[t.Key]
	return t.Kind == lex.Word && (typeWords[t.Key] != 0 || declared)
}

// startsType reports whether what is n places ahead can be the type after a colon.
func (p *parser) startsType(n int) bool {
	switch {
	case p.sees(n, "^", "[", "*"):
		return p.sees(n, "[") || p.namesType(n+1)
	case p.sees(n, "array", "packed", "procedure", "function", "proc", "record", "set", "file", "pointer"):
		return !p.sees(n+1, ":=", "=")
	}
	return p.namesType(n) && !p.sees(n+1, "(") || p.startsSubrange(n)
}

// startsSubrange reports whether a constant expression and ".." stand n places ahead.
func (p *parser) startsSubrange(n int) bool {
	if p.sees(n, "-", "+") {
		n++
	}
	for {
		if p.peek(n).Kind == lex.Word && p.sees(n+1, "(") {
			n++
		}
		if n = max(n+1, p.afterBrackets(n)); !p.sees(n, "+", "-", "*", "div", "mod") {
			return p.sees(n, "..") && !p.peek(n).First
		}
		n++
	}
}

// typeName reads a type such as "unsigned long int" or "row", and any brackets that touch it: "int[3]".
func (p *parser) typeName() typeSpec {
	t := p.next()
	spec, declared := p.types[t.Key]
	if !declared {
		spec.Type = typeWords[t.Key]
		for p.sees(-1, "long", "short", "unsigned", "signed") && p.acceptOnLine("long", "short", "int", "integer", "double", "real", "char") {
			spec.Type = typeWords[p.peek(-1).Key]
		}
		if p.sees(-1, "char") {
			spec.traits, p.Marks = draft.Character, p.Marks|draft.CharType
		}
		if t.Key == "float" && p.hasFloats {
			spec.traits = draft.Float
		}
	}
	if p.is("[") && !p.tok().First {
		if bounds := p.dimensions(); spec.Type != ast.String || t.Key != "string" {
			spec = p.arrayOf(spec, bounds)
		}
	}
	return spec
}

// typeAfterName reads a type as Pascal writes it.
func (p *parser) typeAfterName() typeSpec {
	defer p.nest()()
	p.accept("packed", "constant")
	switch t := p.tok(); {
	case p.is("record", "set", "file"), p.is("text") && !p.namesType(0):
		p.refuse(t, map[string]string{"record": "records", "set": "sets", "file": "files", "text": "files"}[t.Key])
	case p.is("("):
		p.refuse(t, "enumerations")
	case p.accept("^", "*"), p.is("pointer") && p.sees(1, "to") && p.accept("pointer") && p.accept("to"):
		if !p.startsType(0) {
			p.refuse(t, "the heap")
		}
		return p.pointerTo(t, p.typeAfterName())
	case p.is("[") || p.accept("array"):
		bounds, element := p.dimensions(), untyped
		if bounds == nil && p.tok().Kind == lex.Integer && !p.tok().First {
			bounds = []ast.Bound{p.bound()}
		}
		open := bounds == nil && p.is("of")
		if p.accept("of") || p.namesType(0) && !p.tok().First {
			element = p.typeAfterName()
		}
		if open && element.bounds != nil {
			bounds = []ast.Bound{{}}
		}
		spec := p.arrayOf(element, bounds)
		if open {
			spec.traits |= draft.Open
		}
		return spec
	case p.accept("procedure", "function", "proc"):
		return p.signature()
	case p.namesType(0):
		spec := p.typeName()
		if p.acceptOnLine("array") {
			spec = p.arrayOf(spec, p.dimensions())
		}
		return spec
	case p.startsType(0):
		return subrange(p.bound())
	case t.Kind == lex.Word:
		p.fail(code.Undeclared, p.place(t), "the type %s is not declared", t.Text)
	}
	p.expected("a type")
	return untyped
}

// subrange gives the type of the values within some bounds.
func subrange(b ast.Bound) typeSpec {
	if isText(b.Lower) {
		return typeSpec{Shape: ast.Shape{Type: ast.String}, traits: draft.Character}
	}
	return typeSpec{Shape: ast.Shape{Type: ast.Integer}}
}

func isText(e ast.Expr) bool {
	_, ok := e.(*ast.StringLit)
	return ok
}

// signature reads the formals and the type of a procedure that is a formal. Only the type is kept.
func (p *parser) signature() typeSpec {
	spec := typeSpec{Shape: ast.Shape{Kind: ast.Procedure, Type: ast.Any}}
	if p.is("(") {
		p.at += max(1, p.afterBrackets(0))
	}
	if p.is(":", "->") && (p.namesType(1) || p.sees(1, "^")) {
		p.next()
		spec.Type = p.typeAfterName().Type
	}
	return spec
}

func (p *parser) pointerTo(at *lex.Token, target typeSpec) typeSpec {
	switch {
	case target.Type.IsPointer():
		p.refuse(at, "pointers to pointers")
	case target.Kind != ast.Simple || target.Type.Pointer() == ast.Invalid:
		p.refuse(at, "pointers to anything but simple variables")
	case at.Key == "*" && target.Type == ast.String:
		// C's char * is a string, until package settle sees it given an address.
		return typeSpec{Shape: target.Shape}
	}
	return typeSpec{Shape: ast.Shape{Type: target.Type.Pointer()}, traits: target.traits}
}

func (p *parser) arrayOf(element typeSpec, bounds []ast.Bound) typeSpec {
	if element.Type.IsPointer() || element.Kind == ast.Procedure {
		p.refuse(p.peek(-1), "arrays of pointers or procedures")
	}
	bounds = append(bounds, element.bounds...)
	p.limit(len(bounds), parse.MaxRank, "dimensions")
	traits := element.traits & (draft.Character | draft.Float)
	if len(bounds) > 0 && isText(bounds[0].Lower) {
		traits |= draft.Lettered
	}
	return typeSpec{ast.Shape{Kind: ast.Array, Type: element.Type}, bounds, traits}
}

// dimensions reads [3][4], [1..3, 1..4], [1:3], (1..3) or [].
func (p *parser) dimensions() (bounds []ast.Bound) {
	for !p.tok().First && p.is("[", "(") {
		closer := map[string]string{"[": "]", "(": ")"}[p.next().Key]
		p.brackets++
		for more := true; more; more = p.accept(",") {
			bounds = append(bounds, p.bound())
		}
		p.brackets--
		p.expect(closer)
	}
	return bounds
}

func (p *parser) bound() ast.Bound {
	if p.is("]", ")", ",") || p.accept("*") {
		return ast.Bound{}
	}
	if r, ok := p.ranges[p.tok().Key]; ok {
		p.next()
		return ast.Bound{Lower: draft.Clone(r.Lower), Upper: draft.Clone(r.Upper)}
	}
	if at := p.place(p.tok()); p.hasBegin && p.sees(1, "]", ",") {
		switch {
		case p.accept("boolean"):
			return ast.Bound{Lower: &ast.BoolLit{At: at}, Upper: &ast.BoolLit{At: at, Value: true}}
		case p.accept("char"):
			return ast.Bound{Lower: &ast.StringLit{At: at, Value: "\x00"}, Upper: &ast.StringLit{At: at, Value: "\u00ff"}}
		}
	}
	first := p.binary(shiftLevel)
	if p.accept("..", "...", ":", "::", "to") {
		return ast.Bound{Lower: first, Upper: p.binary(shiftLevel)}
	}
	return ast.Bound{Upper: first}
}

// boundOfType reads "low(T)" or "high(T)" for a subrange or a type of arrays, and gives nil if there is none.
func (p *parser) boundOfType() ast.Expr {
	b := p.ranges[p.peek(2).Key]
	if bounds := p.types[p.peek(2).Key].bounds; bounds != nil {
		b = bounds[0]
	}
	if !p.is("low", "high") || !p.sees(1, "(") || !p.sees(3, ")") || b.Lower == nil || p.procedures[p.tok().Key] {
		return nil
	}
	start := p.tok()
	p.at += 4
	return &ast.Paren{At: p.since(start), X: draft.Clone(map[string]ast.Expr{"low": b.Lower, "high": b.Upper}[start.Key])}
}

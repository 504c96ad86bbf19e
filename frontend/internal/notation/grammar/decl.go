package grammar

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// modifiers may open a declaration.
var modifiers = set("var const constant static own global globals nonlocal local let val declare dim final auto extern register volatile public private inline variable")

func (p *parser) startsDeclaration() bool {
	switch t := p.tok(); {
	case t.Kind != lex.Word:
		return p.is("#") && p.sees(1, "define")
	case modifiers[t.Key] && p.peek(1).Kind == lex.Word:
		return !p.peek(1).First || p.is("var", "const") || p.is("global", "globals", "local", "declare") && p.namesBeforeType(1)
	case p.labelsDeclarations(), p.is("auto") && p.sees(1, "&"):
		return true
	case p.is("type"):
		return p.peek(1).Kind == lex.Word && (p.sees(2, "=") || p.sees(2, "is") && p.sees(3, "array"))
	case p.is("typedef"), p.is("label") && (p.wordOnLine(1) || p.peek(1).Kind == lex.Integer):
		return true
	case p.is("array"):
		return p.wordOnLine(1) || p.sees(1, "[") && p.sees(p.afterBrackets(1), "of")
	case p.namesType(0) && p.sees(1, "["):
		return p.wordOnLine(p.afterBrackets(1)) || p.sees(p.afterBrackets(1), "[") && typeWords[t.Key] != 0
	case p.namesType(0) && (p.peek(1).Kind == lex.Word && !reserved[p.peek(1).Key] || p.sees(1, "*", "**", "&")):
		return true
	}
	return p.namesBeforeType(0)
}

// labelsDeclarations reports whether "Globals: x = 1" or "var: integer x" starts here.
func (p *parser) labelsDeclarations() bool {
	return p.is("global", "globals", "local", "locals", "var", "vars", "variables") && p.sees(1, ":") && p.wordOnLine(2) &&
		(p.sees(3, "=", ":=", ",", "[", ":") && !p.namesType(2) || p.namesType(2) && p.wordOnLine(3))
}

// namesBeforeType reports whether "a, b: T" stands n places ahead.
func (p *parser) namesBeforeType(n int) bool {
	for ; p.peek(n).Kind == lex.Word; n += 2 {
		if p.sees(n+1, "[") {
			n = max(n, p.afterBrackets(n+1)-1)
		}
		if !p.sees(n+1, ",") {
			return p.sees(n+1, ":") && p.sees(n+2, "constant") || p.sees(n+1, ":") && p.startsType(n+2) && (!p.wordOnLine(n+3) || p.startsSubrange(n+2) || p.sees(n+3, "array", "of", "to", "begin") || p.sees(n+2, "pointer", "packed", "^", "record"))
		}
	}
	return false
}

// A declarator is one name of a declaration.
type declarator struct {
	name  *lex.Token
	spec  typeSpec
	value ast.Expr
}

// declaration reads one of variables, constants or types. An initial value follows its variable as an assignment.
func (p *parser) declaration() []ast.Stmt {
	start := p.tok()
	switch {
	case p.is("#"):
		return p.define()
	case p.is("typedef"):
		p.typedef()
		return nil
	case p.is("type", "label") && !p.namesBeforeType(0):
		p.pascalSection()
		return nil
	}
	has := map[string]bool{}
	if p.labelsDeclarations() {
		has[strings.TrimSuffix(p.next().Key, "s")] = true
		p.next()
	}
	for modifiers[p.tok().Key] && p.peek(1).Kind == lex.Word || p.is("auto") && p.sees(1, "&") {
		has[p.next().Key] = true
	}
	spec, typeFirst := p.leadingType()
	list := p.declarators(spec, typeFirst)
	for has["const"] && !typeFirst && p.continuesSection() {
		list = append(list, p.declarators(untyped, false)...)
	}
	if has["var"] && !typeFirst && list[0].spec.Type != ast.Any {
		p.Marks |= draft.Frame
	}
	items := p.declared(start, list, has["static"] && !p.body.top || has["own"], has["const"] || has["constant"] || has["final"])
	if has["extern"] && typeFirst && !slices.ContainsFunc(list, func(d declarator) bool { return d.value != nil }) {
		for _, item := range items {
			p.Traits[ast.Declared(item)[0]] |= draft.Extern
		}
		return items
	}
	if !has["global"] && !has["extern"] && !has["nonlocal"] || p.body.top {
		return items
	}
	// Inside a procedure these words say that the name is the global one.
	for _, d := range list {
		p.outerNames = append(p.outerNames, d.name.Text)
	}
	if list[0].spec.Type != ast.Any && has["global"] {
		p.globals = append(p.globals, items...)
		return nil
	}
	// Their values are assigned here.
	return slices.DeleteFunc(items, func(s ast.Stmt) bool {
		u, assigns := s.(*ast.Update)
		if assigns {
			delete(p.Initialisers, u)
			u.Target.(*ast.Ident).Object = nil
		}
		return !assigns
	})
}

// leadingType reads the type that stands before the names, if one does.
func (p *parser) leadingType() (spec typeSpec, found bool) {
	spec = untyped
	if p.sees(1, ":", ",", "=", ":=") {
		return spec, false
	}
	if p.is("array") && p.sees(1, "[", "of") {
		p.Marks |= draft.TypeFirst
		return p.typeAfterName(), true
	}
	if p.namesType(0) {
		if p.is("integer", "real") {
			p.Marks |= draft.AlgolTypes
		}
		spec, found = p.typeName(), true
		p.acceptOnLine("const")
	}
	if p.is("array") && (p.wordOnLine(1) || found && p.sees(1, "[") && p.wordOnLine(p.afterBrackets(1))) {
		p.next()
		spec, found = p.arrayOf(spec, p.dimensions()), true
	}
	if found {
		p.Marks |= draft.TypeFirst
	}
	return spec, found
}

// declarators reads the names of a declaration with all that follows them, and its semicolon.
func (p *parser) declarators(leading typeSpec, typeFirst bool) (list []declarator) {
	// group is where the names start that a type after a colon applies to.
	group := 0
	for more := true; more; more = p.accept(",") {
		if len(list) > 0 && typeFirst && p.namesType(0) && p.wordOnLine(1) {
			leading, _ = p.leadingType()
		}
		d := p.declarator(leading)
		for i := len(list) - 1; i >= 0 && leading.Kind == ast.Array && list[i].spec.bounds == nil && list[i].value == nil; i-- {
			list[i].spec.bounds = d.spec.bounds
		}
		list = append(list, d)
		if (!p.peek(1).First || p.startsType(1) && !p.wordOnLine(2)) && p.acceptOnLine(":", "of", "as") || !typeFirst && p.namesType(0) && !p.tok().First {
			p.Marks |= draft.TypeLast
			spec := p.typeAfterName()
			for ; group < len(list); group++ {
				list[group].spec = p.combined(list[group].spec, spec)
			}
		}
		if p.is("{", "(") && !p.tok().Spaced && d.spec.Kind == ast.Simple && p.equalsAssigns && !p.sees(1, ")") && !p.namesType(1) {
			closer := map[string]string{"{": "}", "(": ")"}[p.next().Key]
			list[len(list)-1].value = p.expression()
			p.expect(closer)
		} else if p.accept("=", ":=") {
			p.Marks |= draft.Initialised
			last := &list[len(list)-1]
			group = len(list)
			if !p.newArray(last) {
				last.value = p.initialValue(last.spec)
			}
		}
	}
	// In "integer array a[1:3], i" the last name is no array.
	for i := len(list) - 1; i > 0 && leading.Kind == ast.Array && list[i].spec.bounds == nil && list[i].value == nil && list[0].spec.bounds != nil; i-- {
		list[i].spec.Kind = ast.Simple
	}
	p.endStatement()
	return list
}

// combined joins the brackets after a name with the type after them.
func (p *parser) combined(before, after typeSpec) typeSpec {
	if before.Kind == ast.Array {
		return p.arrayOf(after, before.bounds)
	}
	return after
}

func (p *parser) declarator(spec typeSpec) declarator {
	switch t := p.tok(); {
	case p.is("**"):
		p.refuse(t, "pointers to pointers")
	case p.is("(") && p.sees(1, "&"):
		p.refuse(t, "references to arrays that are no parameters")
	case p.is("(") && p.sees(1, "*"):
		p.refuse(t, "variables that hold functions")
	}
	for p.is("*") {
		spec = p.pointerTo(p.next(), spec)
		p.accept("const")
	}
	if p.accept("&") {
		spec.traits |= draft.Reference
	}
	d := declarator{name: p.name(), spec: spec}
	if p.is("[") || p.is("(") && (spec.Kind == ast.Array || !p.equalsAssigns && p.peek(1).Kind == lex.Integer) {
		bounds := p.dimensions()
		// C's array of char is a string.
		if spec.Shape != (ast.Shape{Type: ast.String}) || !p.is("=") || p.peek(1).Kind != lex.String {
			d.spec = p.arrayOf(spec, bounds)
		} else {
			d.spec.traits = 0
		}
	}
	return d
}

// newArray reads "new int[3]" or "array(1..3)" as the size of an array, and reports whether that is all of its value.
func (p *parser) newArray(d *declarator) bool {
	switch {
	case p.is("new") && p.namesType(1) && p.sees(2, "["):
		p.next()
		d.spec = p.typeName()
	case p.is("new") && p.sees(1, "array"), p.is("array") && p.sees(1, "[", "(") && !p.sees(3, ","):
		p.accept("new")
		d.spec = p.typeAfterName()
	default:
		return false
	}
	return !p.is("{")
}

// initialValue reads an expression, or a list in any brackets or none.
func (p *parser) initialValue(spec typeSpec) ast.Expr {
	start := p.tok()
	if spec.Kind == ast.Array && p.is("(") {
		return p.list()
	}
	values := []ast.Expr{p.expression()}
	for spec.Kind == ast.Array && p.is(",") && p.peek(1).Kind != lex.Word && !p.sees(1, "*") {
		p.next()
		values = append(values, p.expression())
	}
	if len(values) == 1 {
		return values[0]
	}
	return draft.Apply(p.since(start), draft.List, values...)
}

// declared makes a declaration for each name, and an assignment for each value.
func (p *parser) declared(start *lex.Token, list []declarator, own, constant bool) (items []ast.Stmt) {
	remarks := p.remarks(start)
	for _, d := range list {
		if d.spec.traits&draft.Reference != 0 {
			d = p.reference(d)
		}
		o := &ast.Object{Name: d.name.Text, Pos: p.File.At(d.name.Start), Shape: d.spec.Shape, Own: own, Rank: len(d.spec.bounds)}
		p.Traits[o] = d.spec.traits
		if d.spec.Shape == untyped.Shape && d.value != nil && draft.Contains(d.value, isFloatCast) {
			p.Traits[o] |= draft.Float
		}
		if constant && d.value != nil {
			p.constants[d.name.Key] = o
		}
		switch o.Kind {
		case ast.Procedure:
			p.refuse(d.name, "variables that hold functions")
		case ast.Array:
			segment := &ast.Segment{Objects: []*ast.Object{o}}
			for _, b := range d.spec.bounds {
				segment.Bounds = append(segment.Bounds, ast.Bound{Lower: draft.Clone(b.Lower), Upper: draft.Clone(b.Upper)})
			}
			items = append(items, &ast.ArrayDecl{Remarks: remarks, Segments: []*ast.Segment{segment}})
		default:
			items = append(items, &ast.VarDecl{Remarks: remarks, Objects: []*ast.Object{o}})
		}
		remarks.Comments = nil
		if d.value != nil {
			at := ast.At{Pos: o.Pos, End: d.value.Span().End.Offset}
			value := &ast.Update{Remarks: ast.Remarks{At: at}, Target: ast.NewIdent(p.place(d.name), o), Op: token.Assign, Value: d.value}
			p.Initialisers[value], p.Constants[o] = true, constant
			items = append(items, value)
		}
	}
	return items
}

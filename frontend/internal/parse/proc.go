package parse

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// procedure = [ type ] "procedure" name [ "(" formals ")" ] ";" { ( mode part | specification ) ";" } body
func (p *parser) procedure(remarks ast.Remarks, shape ast.Shape) *ast.Proc {
	p.nest()
	defer p.unnest()
	proc := &ast.Proc{Remarks: remarks, Object: p.object(shape)}
	proc.Object.Proc = proc
	defer p.forgetSince(len(p.noted))
	errors := len(p.diags)
	p.recovering(func() {
		if p.accept(token.LParen) {
			p.parameters("after the formal parameters", func(delimiter string) { p.formal(proc, delimiter) })
		}
		p.wantSemicolon("after the heading")
	})
	for p.accept(token.Semicolon); p.sym.Kind == token.Value || p.atModeWord(proc) || p.atSpecification(); p.accept(token.Semicolon) {
		p.recovering(func() {
			if p.atSpecification() {
				p.specification(proc, len(p.diags) > errors)
			} else {
				p.modePart(proc, len(p.diags) > errors)
			}
			p.wantSemicolon("after the specification")
		})
	}
	if len(p.diags) > errors {
		p.damaged[proc.Object.Name] = true
	}
	proc.HeadingComments, p.comments = p.comments, nil
	if !p.codeBody(proc) && !p.linkedBody(proc) {
		proc.Body = p.orEmpty(p.statement)
	}
	if p.liberties.UntypedFunctions {
		typeIfAssigned(proc)
	}
	return proc
}

// wantSemicolon goes on in place if the next part of the procedure plainly starts here.
func (p *parser) wantSemicolon(context string) {
	switch kind := p.sym.Kind; {
	case kind == token.Semicolon:
	case kind == token.Value || opensItem(kind):
		p.unexpected("';' " + context)
	default:
		p.expect(token.Semicolon, context)
	}
}

// formal = name [ ":=" expression ]
func (p *parser) formal(proc *ast.Proc, delimiter string) {
	f := p.object(ast.Shape{Kind: ast.Unspecified, Type: ast.Any})
	f.Param = &ast.Param{Delimiter: delimiter}
	proc.Formals = append(proc.Formals, f)
	if p.accept(token.Assign) {
		f.Default = p.expression()
	}
}

// codeBody = "code" [ number ]. A bare code is a call if the program declares such a procedure.
func (p *parser) codeBody(proc *ast.Proc) bool {
	number := strings.TrimPrefix(strings.ToLower(p.sym.Text), "code")
	bare := p.sym.Kind == token.Name && len(number) < len(p.sym.Text) && strings.Trim(number, "0123456789") == "" &&
		slices.Contains([]token.Kind{token.Semicolon, token.EOF}, p.peek(1).Kind) && !p.declaresProcedure(p.sym.Text, proc)
	switch {
	case bare:
		proc.CodeNumber = number
		p.advance()
	case p.accept(token.Code):
		if p.sym.Kind == token.IntegerNumber {
			proc.CodeNumber = p.sym.Text
			p.advance()
		}
	default:
		return false
	}
	proc.Code = true
	return true
}

func (p *parser) declaresProcedure(name string, within *ast.Proc) bool {
	if p.procedures == nil {
		p.procedures = map[string]bool{}
		for i, s := range p.symbols[1:] {
			if p.symbols[i].Kind == token.Procedure {
				p.procedures[s.Text] = true
			}
		}
	}
	return p.procedures[name] || findObject(within.Formals, name) != nil
}

func findObject(list []*ast.Object, name string) *ast.Object {
	for _, o := range list {
		if o.Name == name {
			return o
		}
	}
	return nil
}

func (p *parser) atSpecification() bool {
	return p.sym.Kind.IsDeclarator() && p.sym.Kind != token.Own || p.atByte() || p.sym.Kind == token.Byte
}

// modeWords reads "value", "value result" or another word that opens a mode part.
func (p *parser) modeWords(formals []*ast.Object) string {
	if !p.accept(token.Value) {
		return p.takeWord()
	}
	word, rest := p.firstWord()
	joined := findObject(formals, rest) != nil && findObject(formals, p.sym.Text) == nil
	if word == "result" && (p.sym.Soft || joined || p.peek(1).Kind.IsDeclarator()) {
		return "value " + p.takeWord()
	}
	return "value"
}

// mode part = ( mode | "cheat" | "register" ) name { "," name }
func (p *parser) modePart(proc *ast.Proc, damaged bool) {
	word := p.modeWords(proc.Formals)
	mode, isMode := ast.ModeNamed(word)
	for more := true; more; more = p.accept(token.Comma) {
		name := p.name("the name of a formal")
		switch f := findObject(proc.Formals, name.Name); {
		case f == nil && damaged:
		case f == nil:
			p.errorf(code.NotAFormal, name, "%s is in the %s part, but is not a formal of %s", name.Name, word, proc.Object.Name).
				Note(proc.Object, "%s is declared here", proc.Object.Name)
		case !isMode:
			f.Cheat, f.Register = f.Cheat || word == "cheat", f.Register || word == "register"
		case f.ModePos.IsValid():
			p.errorf(code.Redeclared, name, "%s cannot be %s: a formal has one mode", name.Name, mode).
				Note(f.ModePos, "%s is already %s", name.Name, f.Mode)
		default:
			f.Mode, f.ModePos = mode, name.Pos
		}
	}
}

// specification = specifier item { "," item }
// item = name [ bounds | "(" signature ")" ]
func (p *parser) specification(proc *ast.Proc, damaged bool) {
	shape := p.specifier()
	var unbounded []*ast.Object
	for more := true; more; more = p.accept(token.Comma) {
		o := p.object(shape)
		f := findObject(proc.Formals, o.Name)
		switch {
		case f == nil:
			f = o
			if shape.Kind == ast.Simple {
				proc.Locals = append(proc.Locals, o)
			} else if !damaged {
				p.errorf(code.NotAFormal, o, "%s is specified, but is not a formal of %s", o.Name, proc.Object.Name)
			}
		case f.SpecPos.IsValid():
			p.errorf(code.Redeclared, o, "%s is specified twice", o.Name).Note(f.SpecPos, "the first specification is here")
		default:
			f.Shape, f.SpecPos = shape, o.Pos
		}
		if f.IsFormal() {
			unbounded = append(unbounded, f)
		}
		if shape.Kind == ast.Array && p.sym.Kind == token.LBracket {
			bounds := p.bounds(p.boundOrStar)
			for _, array := range unbounded {
				array.Bounds, array.Rank = bounds, len(bounds)
			}
			unbounded = nil
		}
		p.signature(f)
	}
}

func (p *parser) boundOrStar() ast.Expr {
	if p.accept(token.Times) {
		return nil
	}
	return p.expression()
}

// signature = [ mode ] specifier [ name ] { "," [ mode ] specifier [ name ] }
func (p *parser) signature(f *ast.Object) {
	at := p.at()
	if f.Kind != ast.Procedure || !p.accept(token.LParen) {
		return
	}
	p.nest()
	defer p.unnest()
	f.Proc = &ast.Proc{Remarks: ast.Remarks{At: at}, Object: f}
	defer p.ended(f.Proc)
	if p.accept(token.RParen) {
		return
	}
	p.parameters("after the signature", func(delimiter string) {
		formal := &ast.Object{Pos: p.at().Pos, Param: &ast.Param{SpecPos: p.at().Pos, Delimiter: delimiter}}
		if _, isMode := ast.ModeNamed(strings.ToLower(p.sym.Text)); isMode && p.sym.Kind == token.Name || p.sym.Kind == token.Value {
			formal.ModePos = formal.Pos
			formal.Mode, _ = ast.ModeNamed(p.modeWords(nil))
		}
		formal.Shape = p.specifier()
		if p.sym.Kind == token.Name {
			formal.Name = p.name("a name").Name
		}
		p.signature(formal)
		f.Proc.Formals = append(f.Proc.Formals, formal)
	})
}

package parse

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func (p *parser) atProcedure() bool {
	return p.sym.Kind == token.Procedure || ast.TypeNamed(p.sym.Kind) != ast.Void && p.peek(1).Kind == token.Procedure
}

// specifier = type | [ type ] "array" | [ type ] "procedure" | "switch" | "label"
func (p *parser) specifier() ast.Shape {
	shape := ast.Shape{Type: ast.TypeNamed(p.sym.Kind)}
	if p.atByte() {
		shape.Type = ast.Byte
	} else if p.sym.Kind == token.Byte {
		shape.Type = ast.Integer
	}
	if shape.Type != ast.Void {
		p.advance()
	}
	switch {
	case p.accept(token.Array):
		shape.Kind = ast.Array
		if shape.Type == ast.Void {
			shape.Type = ast.Real
		}
	case p.accept(token.Procedure):
		shape.Kind = ast.Procedure
	case shape.Type != ast.Void:
	case p.accept(token.Switch):
		shape.Kind = ast.Switch
	case p.accept(token.Label):
		shape.Kind = ast.Label
	default:
		p.unexpected("a type")
		panic(abandon{})
	}
	return shape
}

func (p *parser) atByte() bool {
	return p.sym.Kind == token.Name && (p.sym.Text == "byte" || p.sym.Text == "BYTE") && p.peek(1).Kind == token.Array
}

func (p *parser) object(shape ast.Shape) *ast.Object {
	name := p.name("a name")
	o := &ast.Object{Name: name.Name, Pos: name.Pos, Shape: shape}
	p.note(o)
	return o
}

// declaration = [ "own" ] ( type names | [ type ] "array" segments ) | switch | procedure
func (p *parser) declaration() ast.Decl {
	p.operators = 0
	remarks := p.remarks()
	own := p.accept(token.Own)
	bytes := p.sym.Kind == token.Byte && p.bytes != nil
	shape := p.specifier()
	switch {
	case shape.Kind == ast.Label:
		p.errorf(code.BadDeclaration, remarks.Pos, "a label is not declared: it is written before a statement")
		panic(abandon{})
	case own && shape.Kind > ast.Array:
		p.errorf(code.BadDeclaration, remarks.Pos, "only variables and arrays can be own")
	}
	switch shape.Kind {
	case ast.Procedure:
		return p.procedure(remarks, shape)
	case ast.Switch:
		d := &ast.SwitchDecl{Remarks: remarks, Object: p.object(shape)}
		d.Object.Switch = d
		p.expect(token.Assign, "after the name of the switch")
		for more := true; more; more = p.accept(token.Comma) {
			d.Elements = append(d.Elements, p.expression())
		}
		return d
	case ast.Array:
		d := &ast.ArrayDecl{Remarks: remarks}
		for more := true; more; more = p.accept(token.Comma) {
			s := p.segment(shape, own)
			for i := 0; bytes && i < len(s.Objects); i++ {
				p.bytes[s.Objects[i]] = true
			}
			d.Segments = append(d.Segments, s)
		}
		return d
	}
	d := &ast.VarDecl{Remarks: remarks, Objects: p.objects(shape, own)}
	if p.sym.Kind == token.LBracket {
		p.expect(token.Semicolon, "after the declaration")
	}
	return d
}

func (p *parser) objects(shape ast.Shape, own bool) []*ast.Object {
	var objects []*ast.Object
	for more := true; more; more = p.accept(token.Comma) {
		o := p.object(shape)
		o.Own = own
		objects = append(objects, o)
	}
	return objects
}

// segment = name { "," name } bounds
func (p *parser) segment(shape ast.Shape, own bool) *ast.Segment {
	s := &ast.Segment{Objects: p.objects(shape, own)}
	s.Bounds = p.bounds(p.expression)
	for _, o := range s.Objects {
		o.Rank = len(s.Bounds)
	}
	return s
}

// bounds = "[" bound ":" bound { "," bound ":" bound } "]"
func (p *parser) bounds(bound func() ast.Expr) []ast.Bound {
	var list []ast.Bound
	closer := token.RParen
	if !p.liberties.RoundSubscripts || !p.accept(token.LParen) {
		closer = token.RBracket
		p.expect(token.LBracket, "before the bounds")
	}
	for more := true; more; more = p.accept(token.Comma) {
		if len(list) == maxRank {
			p.exceeded("this array has more than %d dimensions, which is the limit", maxRank)
		}
		lower := bound()
		p.expect(token.Colon, "between the lower and the upper bound")
		list = append(list, ast.Bound{Lower: lower, Upper: bound()})
	}
	p.expect(closer, "after the bounds")
	return list
}

package grammar

import (
	"maps"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// typeNames holds what a type may be made of, by the names in lower case. A type is spelt out wherever it is used.
type typeNames struct {
	types map[string]typeSpec
	// ranges has the subranges among the types.
	ranges    map[string]ast.Bound
	constants map[string]*ast.Object
}

// openScope lets declarations hide those around them, until the result is called. What hides nothing stays known, for careless text.
func (p *parser) openScope() (closeScope func()) {
	outer := typeNames{maps.Clone(p.types), maps.Clone(p.ranges), maps.Clone(p.constants)}
	return func() {
		maps.DeleteFunc(p.ranges, func(name string, _ ast.Bound) bool { _, hid := outer.types[name]; return hid })
		maps.Copy(p.types, outer.types)
		maps.Copy(p.ranges, outer.ranges)
		p.constants = outer.constants
	}
}

// pin binds the constants in the bound of a type, since their names may mean something else where the type is used.
func (p *parser) pin(b ast.Bound) {
	for _, e := range []ast.Expr{b.Lower, b.Upper} {
		if e == nil {
			continue
		}
		ast.Walk(e, func(n ast.Node) bool {
			if id, ok := n.(*ast.Ident); ok && id.Object == nil {
				if o := p.constants[strings.ToLower(id.Name)]; o != nil && (p.hasBegin || o.Name == id.Name) {
					id.Object = o
				}
			}
			return true
		})
	}
}

func (p *parser) declareType(name *lex.Token, spec typeSpec) {
	for _, b := range spec.bounds {
		p.pin(b)
	}
	p.types[name.Key] = spec
	delete(p.ranges, name.Key)
}

package idiom

import (
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A flag or a result that is no variable of the author's is not read where its value is known:
//
//	result = true; ...; return result             ...; return true
//	ready = false; if !ready { ... }              ready = false; if true { ... }

func (w *webs) settle() {
	for _, v := range w.vars {
		if w.lent[v] || !v.Result && (!v.Invented || v.Type != ir.Bool) || slices.Contains(w.f.Params, v) {
			continue
		}
		for _, p := range w.uses[v] {
			if n := p.statement; n.Op != ir.OpIf && n.Op != ir.OpReturn || len(n.Args) != 1 {
				continue
			}
			x := p.statement.Args[0]
			if !x.Loads(v) && (x.Op != ir.OpNot || !x.Args[0].Loads(v)) {
				continue
			}
			if value := w.constantAt(v, p); value != nil {
				substitute(p.statement.Args, v, value)
				p.statement.Args[0] = ir.Fold(p.statement.Args[0])
			}
		}
	}
}

// constantAt gives the constant that v has on every way to a point, or nil.
func (w *webs) constantAt(v *ir.Var, at *point) (value *ir.Node) {
	for p := range spread([]*point{at}, backwards, func(p *point) bool { return p.sets(v) }) {
		if !p.sets(v) {
			continue
		}
		n := p.statement
		if n.Assigned() != v || n.Args[1].Op != ir.OpConst || value != nil && !isSameConstant(value, n.Args[1]) {
			return nil
		}
		value = n.Args[1]
	}
	return value
}

func isSameConstant(a, b *ir.Node) bool {
	x, _ := a.Value.(float64)
	y, _ := b.Value.(float64)
	return ir.Same(a, b) && math.Signbit(x) == math.Signbit(y)
}

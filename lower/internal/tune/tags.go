package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// tags is all that the runtime would keep beside the payload of a tagged value, where the text shows it.
type tags struct {
	// maker is the function that tags the payload, and own the type of a value, a variable or the elements.
	maker *ir.Prim
	own   *ir.Type
	// views counts the formals of the other numeric type through which it has come. The fourth is like the second.
	views int
}

func (t tags) isVariable() bool { return t.maker == prim.Variable }
func (t tags) isArray() bool    { return t.maker == prim.ArrayValue }
func (t tags) isPlain() bool    { return t.own != nil && t.maker == prim.Taggings[t.own].Tag }
func (t tags) isNumber() bool   { return t.isPlain() && isNumeric(t.own) }

func isNumeric(t *ir.Type) bool { return t == ir.Int || t == ir.Real }

// seen gives the type after some of the views.
func (t tags) seen(views int) *ir.Type {
	if views%2 == 0 {
		return t.own
	}
	return map[*ir.Type]*ir.Type{ir.Int: ir.Real, ir.Real: ir.Int}[t.own]
}

// viewed gives the tags after a formal of type as, and whether that fits.
func (t tags) viewed(as *ir.Type) (tags, bool) {
	if as == t.seen(t.views) {
		return t, true
	}
	t.views = [...]int{1, 2, 3, 2}[t.views]
	return t, isNumeric(as) && isNumeric(t.own)
}

// wrap is the inverse of split.
func (t tags) wrap(payload *ir.Node) *ir.Node {
	x, view := ir.Apply(t.maker, payload), prim.View
	if t.isArray() {
		view = prim.ViewArray
	}
	for i := range t.views {
		x = ir.Apply(view, x, ir.Apply(prim.Taggings[t.seen(i+1)].Type))
	}
	return x
}

// split takes a tagged value apart. The payload shares nodes with x, and is nil if the tags are not known.
func split(x *ir.Node) (t tags, payload *ir.Node) {
	switch {
	case x.Type != ir.Value:
	case x.Op == ir.OpSeq:
		if t, payload := split(x.Args[0]); payload != nil {
			return t, ir.Seq(x.Body, payload)
		}
	case x.Op == ir.OpCond:
		t, then := split(x.Args[1])
		if u, otherwise := split(x.Args[2]); then != nil && t == u {
			return t, ir.Cond(x.Args[0], then, otherwise)
		}
	case x.Prim == prim.View || x.Prim == prim.ViewArray:
		if t, payload := split(x.Args[0]); t.isVariable() && x.Prim == prim.View || t.isArray() && x.Prim == prim.ViewArray {
			if t, fits := t.viewed(typeNamedBy(x.Args[1])); fits {
				return t, payload
			}
		}
	case x.Prim == prim.Variable || x.Prim == prim.ArrayValue:
		if own := x.Args[0].Type.Elem; own.IsScalar() {
			return tags{maker: x.Prim, own: own}, x.Args[0]
		}
	case x.Prim == prim.ProcValue || x.Prim == prim.SwitchValue || x.Prim == prim.Taggings[ir.LabelType].Tag:
		return tags{maker: x.Prim}, x.Args[0]
	case x.Op == ir.OpPrim && len(x.Args) == 1 && x.Args[0].Type.IsScalar() && x.Prim == prim.Taggings[x.Args[0].Type].Tag:
		return tags{maker: x.Prim, own: x.Args[0].Type}, x.Args[0]
	}
	return tags{}, nil
}

func typeNamedBy(constant *ir.Node) *ir.Type {
	for t, tagging := range prim.Taggings {
		if tagging.Type == constant.Prim {
			return t
		}
	}
	return nil
}

func tagged(x *ir.Node) *ir.Node { return ir.Apply(prim.Taggings[x.Type].Tag, x) }

// converted gives x the type t as the runtime does, or returns nil if that is a misfit.
func converted(x *ir.Node, t *ir.Type, site *ir.Site) *ir.Node {
	switch {
	case x.Type == t:
		return x
	case x.Type == ir.Int && t == ir.Real:
		return ir.Fold(ir.Expr(ir.OpToReal, ir.Real, x))
	case x.Op == ir.OpToReal && x.Args[0].Prim == prim.Round && t == ir.Int:
		return x.Args[0]
	case x.Type == ir.Real && t == ir.Int:
		return ir.Apply(prim.Round, x).At(site)
	}
	return nil
}

// passed converts a value as the formals between a variable and its user do.
func (t tags) passed(x *ir.Node, site *ir.Site) *ir.Node {
	switch {
	case t.views == 1:
		x = converted(x, t.own, site)
	case t.views > 1:
		x = converted(converted(x, ir.Int, site), ir.Real, site)
	}
	return converted(x, t.seen(t.views), site)
}

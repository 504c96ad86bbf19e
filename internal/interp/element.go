package interp

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

// An access is what is done with an element.
type access uint8

const (
	locating access = iota
	reading
	setting
)

// A locator is the slow way to an element, and is given the subscripts before their shifts.
type locator[T int64 | float64 | bool] = func(a *rt.Array[T], i, j int64) *T

// fusesElement reports whether n locates an element in a way for which there are forms.
func (c *compiler) fusesElement(n *ir.Node) bool {
	return n.Op == ir.OpElem && len(n.Args) <= 3 && n.Type.Elem != ir.String && c.isLeaf(n.Args[0])
}

// element compiles an access to the element that n locates, or returns nil.
func (c *compiler) element(n *ir.Node, how access, to operand) code {
	if !c.fusesElement(n) {
		return nil
	}
	switch n.Type.Elem.Kind {
	case ir.KindInt:
		return elementOf[int64](c, n, how, to)
	case ir.KindReal:
		return elementOf[float64](c, n, how, to)
	}
	return elementOf[bool](c, n, how, to)
}

func elementOf[T int64 | float64 | bool](c *compiler, n *ir.Node, how access, to operand) code {
	f, m, at := c.fuse(to, n.Args[0]), c.m, c.site(n.Site)
	var shiftY, shiftZ func(int64) int64
	if len(n.Args) == 2 {
		f.y, shiftY = c.subscript(n.Args[1], true)
		f.slow = toWord(func(a *rt.Array[T], i, _ int64) *T {
			i = shiftY(i)
			depth := m.enter(at)
			p := a.At(i)
			m.leave(depth)
			return p
		})
		return [...]form{element1Address[T], element1[T], element1Set[T]}[how](f)
	}
	f.z, shiftZ = c.subscript(n.Args[2], true)
	// The sum's fault would come too late if the next subscript did something.
	f.y, shiftY = c.subscript(n.Args[1], f.z.mode != computed)
	f.slow = toWord(func(a *rt.Array[T], i, j int64) *T {
		i, j = shiftY(i), shiftZ(j)
		depth := m.enter(at)
		p := a.At2(i, j)
		m.leave(depth)
		return p
	})
	return [...]form{element2Address[T], element2[T], element2Set[T]}[how](f)
}

// subscript compiles an operand, and gives the function that completes it as rt would.
func (c *compiler) subscript(x *ir.Node, mayShift bool) (operand, func(int64) int64) {
	if mayShift && (x.Op == ir.OpAdd || x.Op == ir.OpSub) {
		if amount, isConstant := x.Args[1].IntValue(); isConstant && c.isLeaf(x.Args[0]) && rt.Small(amount) {
			leaf := c.operand(x.Args[0])
			leaf.mode, leaf.shift = shifted, int32(amount)
			sum := atSite(c, x.Site, rt.Add)
			if x.Op == ir.OpSub {
				leaf.shift, sum = -leaf.shift, atSite(c, x.Site, rt.Sub)
			}
			return leaf, func(i int64) int64 { return sum(i, amount) }
		}
	}
	return c.operand(x), func(i int64) int64 { return i }
}

package idiom

import (
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A program that only reads numbers from channel 0 and writes to channel 1 needs no channels:
//
//	outstring(1, "n = "); outinteger(1, n); outstring(1, "\n")        fmt.Printf("n = %d \n", n)

// plainIO gives the channel that each function must be given, or -1 if it takes none, and what it prints.
var plainIO = map[*ir.Prim]struct {
	channel int64
	format  string
}{
	prim.InInteger: {0, ""}, prim.InReal: {0, ""},
	prim.OutString: {1, "%s"}, prim.OutInteger: {1, "%d "}, prim.OutReal: {1, "%.12g "}, prim.OutChar: {1, "%s"}, prim.OutTerminator: {1, " "},
	prim.WriteText: {-1, "%s"}, prim.WriteInteger: {-1, "%d "}, prim.WriteReal: {-1, "%.12g "},
}

func hasPlainIO(p *ir.Program) bool {
	plain := len(p.Channels) == 0
	eachNode(p, func(n *ir.Node) {
		if n.Op == ir.OpPrim && n.Prim.Env {
			wanted, known := plainIO[n.Prim]
			plain = plain && known && (wanted.channel < 0 || n.Args[0].Value == wanted.channel)
		}
	})
	return plain
}

func inputOutput(n *ir.Node) *ir.Node {
	switch n.Prim {
	case prim.Stop:
		return ir.Apply(prim.GoStop)
	case prim.InInteger:
		return ir.Apply(prim.GoReadInt)
	case prim.InReal:
		return ir.Apply(prim.GoReadReal)
	}
	how, args := plainIO[n.Prim], n.Args
	if how.channel >= 0 {
		args = args[1:]
	}
	if n.Prim == prim.OutChar {
		args = ir.List(character(args[0], args[1]))
	}
	if len(args) == 1 && args[0].Op == ir.OpConst && args[0].Type == ir.String {
		return ir.Apply(prim.GoPrintf, ir.Const(strings.ReplaceAll(args[0].Value.(string), "%", "%%")))
	}
	return ir.Apply(prim.GoPrintf, append(ir.List(ir.Const(how.format)), args...)...)
}

func character(text, position *ir.Node) *ir.Node {
	all, _ := text.Value.(string)
	if i, known := position.IntValue(); known && i >= 1 && i <= int64(len(all)) && len([]rune(all)) == len(all) {
		return ir.Const(all[i-1 : i])
	}
	return ir.Apply(prim.GoChar, text, position)
}

// printsOften reports whether the program prints inside a loop or a procedure, or has a label to loop by.
func printsOften(p *ir.Program) (often bool) {
	prints := func(n *ir.Node) bool { return n.Prim == prim.GoPrintf }
	labelled := false
	shallow(p.Main.Body, func(n *ir.Node) {
		labelled = labelled || n.Op == ir.OpMark
		often = often || (isLoop(n) || n.Defines()) && ir.Any(ir.List(n), prints) || labelled && prints(n)
	})
	return often
}

// mostPrinted bounds the values of one call of Printf.
const mostPrinted = 5

// mergePrints joins the calls that write one line.
func mergePrints(list []*ir.Node) []*ir.Node {
	printed := func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpDo && n.Args[0].Prim == prim.GoPrintf {
			return n.Args[0]
		}
		return nil
	}
	var out []*ir.Node
	for _, n := range list {
		if x := printed(n); x != nil && len(out) > 0 && printed(out[len(out)-1]) != nil {
			first := printed(out[len(out)-1])
			format := first.Args[0].Value.(string)
			// A call among the operands could print, or change an operand that Go reads after it.
			apart := calls(x.Args...) || len(x.Args) > 1 && calls(first.Args...)
			if !apart && !strings.HasSuffix(format, "\n") && len(first.Args)+len(x.Args)-2 <= mostPrinted {
				first.Args[0].Value = format + x.Args[0].Value.(string)
				first.Args = append(first.Args, x.Args[1:]...)
				continue
			}
		}
		out = append(out, n)
	}
	return out
}

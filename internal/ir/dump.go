package ir

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Dump spells a program for people. It is close to Go, apart from these:
//
//	a +! b              checked arithmetic
//	&a[i, j]            the address of an element, checked
//	(c ? a : b)         a conditional expression
//	seq { S; x }        statements, and then a value
//	while c { } post { }
//	x'2                 the second thing that is called x
//	@12<30              the site: line 12, inlined at line 30
func Dump(p *Program) string {
	d := &dumper{names: map[any]string{}, counts: map[string]int{}}
	var statics []*Var
	for _, f := range p.Roots() {
		Each(f.Body, func(n *Node) {
			if n.Var != nil && n.Var.Static && !slices.Contains(statics, n.Var) {
				statics = append(statics, n.Var)
			}
		})
	}
	var b strings.Builder
	for _, v := range statics {
		b.WriteString("static " + d.declared(v) + "\n")
	}
	for _, f := range append(slices.Clone(p.Funcs), p.Main) {
		b.WriteString(d.function(f) + "\n")
	}
	return b.String()
}

type dumper struct {
	names  map[any]string
	counts map[string]int
	depth  int
}

func (d *dumper) name(thing any, wanted string) string {
	if d.names[thing] == "" {
		d.counts[wanted]++
		d.names[thing] = wanted
		if count := d.counts[wanted]; count > 1 {
			d.names[thing] += "'" + strconv.Itoa(count)
		}
	}
	return d.names[thing]
}

func (d *dumper) declared(v *Var) string { return d.name(v, v.Name) + " " + v.Type.String() }

func (d *dumper) label(l *Label) string { return d.name(l, l.Name) }

func joined[T any](list []T, spell func(T) string) string {
	words := make([]string, len(list))
	for i, x := range list {
		words[i] = spell(x)
	}
	return strings.Join(words, ", ")
}

func (d *dumper) function(f *Func) string {
	heading := "func"
	if f.Deep {
		heading = "deep func"
	}
	if f.Stays {
		heading = "staying " + heading
	}
	heading = [...]string{Stacked: "stacked ", Kept: "kept "}[f.Frames] + heading
	if f.Name != "" {
		heading += " " + d.name(f, f.Name)
	}
	heading += "(" + joined(f.Params, d.declared) + ")"
	if f.Result != Void {
		heading += " " + f.Result.String()
	}
	switch {
	case f.External:
		return heading
	case f.Export != nil && f.Export.Stateful():
		heading = "stateful entry " + heading
	case f.Export != nil:
		heading = "entry " + heading
	case f.Name == "" && len(f.Body) == 1 && f.Body[0].Op == OpReturn:
		return heading + " { " + d.statement(f.Body[0]) + " }"
	}
	return heading + " " + d.block(f.Body)
}

// block puts each node on a line of its own.
func (d *dumper) block(list []*Node) string {
	var b strings.Builder
	d.depth++
	for _, n := range list {
		b.WriteString("\n" + strings.Repeat("  ", d.depth))
		if !n.IsStatement() {
			b.WriteString(d.expr(n))
		} else if text := d.statement(n); strings.Contains(text, "\n") {
			b.WriteString(text)
		} else {
			b.WriteString(text + n.Site.suffix())
		}
	}
	d.depth--
	return "{" + b.String() + "\n" + strings.Repeat("  ", d.depth) + "}"
}

func (s *Site) suffix() string {
	text, separator := "", "  @"
	for ; s != nil; s = s.Caller {
		text, separator = text+separator+strconv.Itoa(s.Line), "<"
	}
	return text
}

func (d *dumper) optional(word string, list []*Node) string {
	if len(list) == 0 {
		return ""
	}
	return " " + word + " " + d.block(list)
}

func (d *dumper) statement(n *Node) string {
	switch n.Op {
	case OpDecl:
		if n.Var.Uncleared {
			return "uncleared var " + d.declared(n.Var)
		}
		return strings.TrimSuffix("var "+d.declared(n.Var)+" = "+joined(n.Args, d.expr), " = ")
	case OpDeclFunc:
		return d.function(n.Func)
	case OpAssign:
		return d.expr(n.Args[0]) + " = " + d.expr(n.Args[1])
	case OpDo:
		return d.expr(n.Args[0])
	case OpBlock:
		return d.block(n.Body)
	case OpScope:
		return "scope " + joined(n.Labels, d.label) + " " + d.block(n.Body)
	case OpIf, OpLoop, OpSwitch, OpCase:
		return n.Op.String() + " " + joined(n.Args, d.expr) + " " + d.block(n.Body) + d.optional("else", n.Else) + d.optional("post", n.Post)
	case OpEach:
		return "each " + d.declared(n.Var) + " in " + d.expr(n.Args[0]) + " " + d.block(n.Body)
	case OpMark:
		return d.label(n.Label) + ":"
	case OpGoto:
		return "goto " + d.label(n.Label)
	case OpBreak, OpContinue, OpJump, OpReturn:
		if n.Label != nil {
			return n.Op.String() + " " + d.label(n.Label)
		} else if n.Failure() != nil {
			return "return " + n.Failure().String()
		}
		return strings.TrimSpace(n.Op.String() + " " + joined(n.Args, d.expr))
	case OpComment:
		return "// " + strconv.Quote(n.Value.(string))
	}
	panic(Unexpected(n))
}

func (d *dumper) expr(x *Node) string {
	operator := x.Op.String()
	if x.Checked {
		operator += "!"
	}
	switch x.Op {
	case OpConst:
		return constantText(x)
	case OpLoad:
		return d.name(x.Var, x.Var.Name)
	case OpAddr:
		return "&" + d.name(x.Var, x.Var.Name)
	case OpDeref:
		if x.Args[0].Op == OpElem {
			return strings.TrimPrefix(d.expr(x.Args[0]), "&")
		}
		return "*" + d.operand(x.Args[0])
	case OpNeg, OpNot:
		return operator + d.operand(x.Args[0])
	case OpElem:
		return "&" + d.operand(x.Args[0]) + "[" + joined(x.Args[1:], d.expr) + "]"
	case OpItem:
		return d.operand(x.Args[0]) + "[" + d.expr(x.Args[1]) + "]"
	case OpLen, OpList, OpCell, OpToReal:
		return operator + "(" + joined(x.Args, d.expr) + ")"
	case OpCond:
		return "(" + d.expr(x.Args[0]) + " ? " + d.expr(x.Args[1]) + " : " + d.expr(x.Args[2]) + ")"
	case OpSeq:
		return "seq " + d.block(slices.Concat(x.Body, x.Args))
	case OpCall:
		return d.operand(x.Args[0]) + "(" + joined(x.Args[1:], d.expr) + ")"
	case OpPrim:
		return d.prim(x)
	case OpClosure:
		return d.function(x.Func)
	case OpFuncRef:
		return d.name(x.Func, x.Func.Name)
	case OpLabelRef:
		return "label " + d.label(x.Label)
	}
	if !x.Op.IsBinary() {
		panic(Unexpected(x))
	}
	return d.operand(x.Args[0]) + " " + operator + " " + d.operand(x.Args[1])
}

func (d *dumper) operand(x *Node) string {
	if x.Op.IsBinary() {
		return "(" + d.expr(x) + ")"
	}
	return d.expr(x)
}

func (d *dumper) prim(x *Node) string {
	name, args := cmp.Or(x.Prim.Package, "rt")+"."+x.Prim.Name, x.Args
	if x.Prim.Native {
		name = strings.TrimPrefix(name, "rt.")
	}
	switch {
	case x.Prim.Constant:
		return name
	case x.Prim.Method:
		name, args = d.operand(args[0])+"."+x.Prim.Name, args[1:]
	case x.Prim.NeedsTypeArgument():
		name += "[" + x.TypeArgument().String() + "]"
	}
	return name + "(" + joined(args, d.expr) + ")"
}

func constantText(x *Node) string {
	switch value := x.Value.(type) {
	case nil:
		return "nil"
	case string, byte:
		return fmt.Sprintf("%q", value)
	case float64:
		if text := fmt.Sprint(value); strings.Trim(text, "-0123456789") == "" {
			return text + ".0"
		}
	}
	return fmt.Sprint(x.Value)
}

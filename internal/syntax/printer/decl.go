package printer

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

func (p *printer) declaration(d ast.Decl) (phrase, bool) {
	switch d := d.(type) {
	case *ast.VarDecl:
		return p.names(d.Objects).within(declarator(d.Objects[0]), ""), true
	case *ast.ArrayDecl:
		var segments []phrase
		for _, s := range d.Segments {
			segments = append(segments, p.segment(s.Objects, s.Bounds))
		}
		return commas(segments).within(declarator(d.Segments[0].Objects[0]), ""), true
	case *ast.SwitchDecl:
		return p.list(d.Elements).within("switch "+p.name(d.Object.Name)+" := ", ""), true
	}
	return phrase{}, false
}

func declarator(o *ast.Object) string {
	if o.Own {
		return "own " + o.String() + " "
	}
	return o.String() + " "
}

func (p *printer) names(objects []*ast.Object) phrase {
	var parts []phrase
	for _, o := range objects {
		parts = append(parts, word(p.name(o.Name)))
	}
	return commas(parts)
}

func (p *printer) segment(arrays []*ast.Object, bounds []ast.Bound) phrase {
	p.brackets++
	var pairs []phrase
	for _, b := range bounds {
		lower, upper := p.expr(b.Lower), p.expr(b.Upper)
		if len(lower.parts) == 0 {
			pairs = append(pairs, upper.within(lower.open+lower.close+":", ""))
		} else {
			pairs = append(pairs, join(lower.within("", " :"), upper))
		}
	}
	p.brackets--
	parts := p.names(arrays).parts
	last := &parts[len(parts)-1]
	*last = commas(pairs).within(last.open+"[", "]")
	return join(parts...)
}

func (p *printer) heading(proc *ast.Proc) {
	heading := word(p.name(proc.Object.Name))
	if proc.Formals != nil {
		var list parameters
		for _, f := range proc.Formals {
			formal := word(p.name(f.Name))
			if f.Default != nil {
				formal = p.expr(f.Default).within(formal.open+" := ", "")
			}
			list.add(f.Delimiter, formal)
		}
		heading = list.after(heading.open)
	}
	p.phrase(heading.within(declarator(proc.Object), ";"))
}

func (p *printer) procedure(proc *ast.Proc) {
	p.heading(proc)
	p.indented(func() { p.specifications(proc) })
	if proc.Code {
		p.newline(indentStep)
		p.write(strings.TrimSpace("code " + proc.CodeNumber))
	} else {
		p.body(proc.Body)
	}
}

// A mention is a name in a mode part or a specification.
type mention struct {
	offset  int
	opener  string
	name    phrase
	bounded bool
}

// mentions lists what a heading says, in its order.
func (p *printer) mentions(proc *ast.Proc) []mention {
	var list, unplaced []mention
	for _, f := range proc.Formals {
		name := word(p.name(f.Name))
		if f.ModePos.IsValid() {
			list = append(list, mention{f.ModePos.Offset, f.Mode.String() + " ", name, false})
		}
		if f.Cheat {
			unplaced = append(unplaced, mention{0, "cheat ", name, false})
		}
		if f.Register {
			unplaced = append(unplaced, mention{0, "register ", name, false})
		}
		if f.SpecPos.IsValid() {
			list = append(list, mention{f.SpecPos.Offset, declarator(f), p.specified(f), f.Bounds != nil})
		}
	}
	for _, o := range proc.Locals {
		list = append(list, mention{o.Pos.Offset, declarator(o), word(p.name(o.Name)), false})
	}
	list = append(unplaced, list...)
	slices.SortStableFunc(list, func(a, b mention) int { return cmp.Or(a.offset-b.offset, cmp.Compare(a.opener, b.opener)) })
	return list
}

// specified gives the name of a formal with its bounds or its signature.
func (p *printer) specified(f *ast.Object) phrase {
	switch {
	case f.Bounds != nil:
		return p.segment([]*ast.Object{f}, f.Bounds)
	case f.Proc == nil:
		return word(p.name(f.Name))
	}
	var list parameters
	for _, inner := range f.Proc.Formals {
		opener := declarator(inner)
		if inner.ModePos.IsValid() {
			opener = inner.Mode.String() + " " + opener
		}
		if inner.Name == "" {
			opener = strings.TrimSpace(opener)
		}
		list.add(inner.Delimiter, p.specified(inner).within(opener, ""))
	}
	return list.after(p.name(f.Name))
}

// specifications prints the rest of a heading, with each comment after the part that it followed.
func (p *printer) specifications(proc *ast.Proc) {
	list := p.mentions(proc)
	limit := proc.Pos
	if proc.Body != nil {
		limit = proc.Body.Position()
	} else if limit.IsValid() {
		limit.Offset = len(limit.File.Text)
	}
	for _, text := range proc.HeadingComments {
		at := p.findComment(text, limit)
		before := math.MaxInt
		if at.IsValid() {
			before = at.Offset
		}
		n, _ := slices.BinarySearchFunc(list, before, func(m mention, offset int) int { return cmp.Compare(m.offset, offset) })
		p.parts(list[:n])
		list = list[n:]
		p.comment(text, at)
	}
	p.parts(list)
}

// parts gathers neighbours that open alike. Bounds would apply to the arrays before them too.
func (p *printer) parts(list []mention) {
	var parts []phrase
	for len(list) > 0 {
		names := []phrase{list[0].name}
		n := 1
		for ; n < len(list) && list[n].opener == list[0].opener && (list[n-1].bounded || !list[n].bounded); n++ {
			names = append(names, list[n].name)
		}
		parts, list = append(parts, commas(names).within(list[0].opener, ";")), list[n:]
	}
	if parts != nil {
		p.newline(0)
		p.fill(join(parts...), 0, 0)
	}
}

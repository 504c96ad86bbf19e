package gen

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/manual"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Ported is the Go of a port, without the helpers that it calls.
type Ported struct {
	// Files maps the name of each file to its text.
	Files map[string][]byte
	// Helpers holds the names of the helpers that the files need in their own package.
	Helpers map[string]bool
	// Carried holds the parts of rt from which they need something, as the package algol: "" and its subpackages.
	Carried map[string]bool
	// Remarks tell of the procedures that need more work, or keep a mechanism of the plain form.
	Remarks []Remark
}

// A Remark is about one procedure of a port.
type Remark struct {
	Pos  source.Pos
	Text string
}

// A porter is the state of a generator that writes a port.
type porter struct {
	Ported
	manuals  manual.Shelf
	failures []*ir.Failure
	// literals gives the procedure that each variable is declared ahead for.
	literals map[*ir.Var]*ir.Func
	// current is the function being written, and usesEnv is set if any has needed channels.
	current *ir.Func
	usesEnv bool
	// procedures maps the names of those at the top level, in capitals and without blanks, to their Go names.
	procedures map[string]string
	// nouns holds the words that the comments use as such.
	nouns map[string]bool
}

// A unit is what goes into one file.
type unit struct {
	name    string
	statics []*ir.Var
	funcs   []*ir.Func
}

// Port writes a program or a package that was lowered with the option Port.
// The Runtime of the options is the import path of the package algol, which it may need.
func Port(p *ir.Program, opts Options) (*Ported, error) {
	if err := validate(p, opts, true); err != nil {
		return nil, err
	}
	g := &generator{Options: opts, program: p, packages: map[string]bool{}, procedures: map[string]string{}}
	g.port = &porter{Ported: Ported{Files: map[string][]byte{}, Helpers: map[string]bool{}, Carried: map[string]bool{}}}
	g.Package = cmp.Or(g.Package, "main")
	g.survey()
	g.surveyPort()
	g.names = choosePortedNames(g)
	for i, u := range g.units() {
		f := jen.NewFile(g.Package)
		f.NoFormat = true
		f.ImportName(g.Runtime, carriedName)
		if i == 0 {
			g.preamble(f)
		}
		g.portUnit(f, u)
		var text bytes.Buffer
		err := f.Render(&text)
		if err == nil {
			g.port.Files[u.name], err = layOutPort(text.Bytes(), g.Runtime)
		}
		if err != nil {
			return nil, fmt.Errorf("%s is not valid: %w", u.name, err)
		}
	}
	return &g.port.Ported, nil
}

// surveyPort finds the errors, the helpers, and whether the port needs channels.
func (g *generator) surveyPort() {
	port := g.port
	port.literals, port.nouns = map[*ir.Var]*ir.Func{}, findNouns(g.program.Funcs)
	see := func(n *ir.Node) {
		if v := n.Assigned(); v != nil && n.Args[1].Op == ir.OpClosure && n.Args[1].Func.Name != "" {
			port.literals[v] = n.Args[1].Func
		}
		if failure := n.Failure(); failure != nil && failure != ir.PassedOn && !slices.Contains(port.failures, failure) {
			port.failures = append(port.failures, failure)
		}
		if n.Op == ir.OpPrim && n.Prim.Native && n.Prim.Package == "" {
			port.Helpers[n.Prim.Name] = true
		}
		port.Helpers[prim.GoOpaque.Name] = port.Helpers[prim.GoOpaque.Name] || n.Checked
		port.Helpers[prim.GoDeep.Name] = port.Helpers[prim.GoDeep.Name] || n.Op == ir.OpClosure && n.Func.Deep
		port.usesEnv = port.usesEnv || n.Op == ir.OpPrim && n.Prim.Env || n.Prim == prim.Stop
	}
	for _, f := range append(slices.Clone(g.program.Funcs), g.program.Main) {
		ir.Each(f.Body, see)
	}
	for _, v := range g.statics {
		if v.Initial != nil {
			see(v.Initial)
		}
	}
	port.Helpers[outName] = g.program.Port.Buffered
}

// units splits the functions into files as the source is: by file, and a listing by section.
// The first has the package's comment.
func (g *generator) units() []*unit {
	funcs := slices.Clone(g.program.Funcs)
	slices.SortStableFunc(funcs, func(a, b *ir.Func) int { return a.Pos.Offset - b.Pos.Offset })
	first := &unit{name: "main.go"}
	if g.program.Package {
		first.name = "doc.go"
	}
	byPart, taken := map[string]*unit{}, map[string]bool{first.name: true, "support.go": true}
	find := func(at source.Pos, name string) *unit {
		if !at.IsValid() || at.File.Name == g.program.File && !g.program.Package {
			return first
		}
		section := g.port.manuals.Section(at)
		key := at.File.Name + "\x00" + section
		if byPart[key] == nil {
			if section == "" {
				name, _, _ = strings.Cut(strings.TrimPrefix(baseName(at.File.Name), "the "), ".")
			}
			byPart[key] = &unit{name: fileName(name, taken)}
		}
		return byPart[key]
	}
	for _, f := range funcs {
		u := find(f.Pos, f.Name)
		u.funcs = append(u.funcs, f)
	}
	for _, v := range g.statics {
		u := find(v.Pos, v.Name)
		u.statics = append(u.statics, v)
	}
	units := slices.SortedFunc(maps.Values(byPart), func(a, b *unit) int { return cmp.Compare(a.name, b.name) })
	if !g.program.Package {
		first.funcs = append(first.funcs, g.program.Main)
	} else if len(units) == 1 {
		return units
	}
	return append([]*unit{first}, units...)
}

// fileName keeps to letters and digits, since Go gives endings such as _test a meaning.
func fileName(wanted string, taken map[string]bool) string {
	wanted = cmp.Or(strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return -1
	}, strings.ToLower(wanted)), "procedures")
	name := wanted + ".go"
	for i := 2; taken[name] || slices.Contains([]string{"aux.go", "con.go", "nul.go", "prn.go"}, name); i++ {
		name = fmt.Sprintf("%s-%d.go", wanted, i)
	}
	taken[name] = true
	return name
}

// preamble writes the package's comment and what all its files share.
func (g *generator) preamble(f *jen.File) {
	for _, line := range g.packageDoc() {
		f.PackageComment(line)
	}
	for _, failure := range g.port.failures {
		comment, message := g.describeFailure(failure)
		f.Comment(comment)
		f.Var().Id(g.names.of[failure]).Op("=").Qual("errors", "New").Call(jen.Lit(message)).Line()
	}
	if !g.port.usesEnv {
		return
	}
	f.Comment("// " + envName + " holds the channels of the Algol: 0 is the standard input, and 1 the standard output.")
	f.Var().Id(envName).Op("=").Add(g.runtime("", "NewEnv")).Call(jen.Lit(!g.program.Package)).Line()
	if connections := g.connections(jen.Id(envName)); g.program.Package && len(connections) > 0 {
		f.Func().Id("init").Params().Block(connections...).Line()
	}
}

func (g *generator) portUnit(f *jen.File, u *unit) {
	g.portStatics(f, u.statics)
	for _, fn := range u.funcs {
		g.port.current = fn
		g.remark(fn)
		name := g.names.of[fn]
		body := g.paragraphs(fn.Body)
		switch {
		case fn == g.program.Main:
			body = append(g.startOfMain(), body...)
		case fn.External && slices.Contains(g.Reserved, name):
			continue
		case fn.External:
			body = []jen.Code{jen.Panic(jen.Lit(name + " is not written yet"))}
		}
		for _, line := range g.docLines(name, fn) {
			f.Comment(line)
		}
		if fn.Deep {
			f.Comment("//go:noinline")
		}
		f.Func().Id(name).Add(g.signature(fn)).Block(body...).Line()
	}
}

func (g *generator) portStatics(f *jen.File, statics []*ir.Var) {
	var list []jen.Code
	for i := 0; i < len(statics); i++ {
		v, declaration := statics[i], jen.Null()
		for _, line := range g.prose(v.Doc, nil) {
			declaration.Comment(line).Line()
		}
		declaration.Id(g.names.of[v])
		switch {
		case v.Initial != nil:
			declaration.Op("=").Add(g.expr(v.Initial))
		case v.Own && v.Type.Kind == ir.KindArray:
			declaration.Op("=").Add(g.emptyArray(v))
		default:
			for ; i+1 < len(statics) && statics[i+1].Doc == nil && !statics[i+1].Own && v.Offsets == nil && statics[i+1].Offsets == nil && statics[i+1].Type.Equal(v.Type); i++ {
				declaration.Op(",").Id(g.names.of[statics[i+1]])
			}
			declaration.Add(g.typ(v.Type))
		}
		list = append(list, declaration.Add(g.offsetNote(v)))
	}
	if len(list) == 1 && statics[0].Doc == nil {
		f.Var().Add(list...).Line()
	} else if len(list) > 0 {
		f.Var().Defs(list...).Line()
	}
}

func (g *generator) startOfMain() (list []jen.Code) {
	if g.port.usesEnv {
		list = append(g.connections(jen.Id(envName)), jen.Defer().Id(envName).Dot("Finish").Call())
	}
	if g.program.Port.Buffered {
		list = append(list, jen.Defer().Id(outName).Dot("Flush").Call())
	}
	if g.program.Stack != 0 {
		list = append(list, jen.Qual("runtime/debug", "SetMaxStack").Call(jen.Id(fmt.Sprint(g.program.Stack))))
	}
	if len(list) > 0 {
		list = append(list, jen.Empty())
	}
	return list
}

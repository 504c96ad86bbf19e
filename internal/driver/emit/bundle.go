package emit

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// SingleFile generates a program as one file, with the part of the runtime that it needs at the end.
//
// The Go is generated twice. The first time it imports the runtime, which shows what it needs;
// the second time its own names avoid those of that part.
func SingleFile(u *compile.Unit) ([]byte, error) {
	out, err := Source(u)
	if err != nil {
		return nil, err
	}
	if len(out.Code) > 0 {
		var diags source.Diagnostics
		p := out.Code[0]
		diags.Add(code.CodeBody, p.Pos, "a program with a code procedure cannot be one self-contained file").
			Suggest("use -o DIR, and write %s in a file there", p.Signature)
		return nil, &compile.Rejection{Diagnostics: diags}
	}
	b, err := bundleFor(out.Source, out.Packages)
	if err != nil {
		return nil, &compile.InternalError{What: "the runtime cannot be bundled", Detail: err.Error()}
	}
	if out, err = u.Go(gen.Options{Reserved: b.reserved, Imports: b.imports}); err != nil {
		return nil, err
	}
	return slices.Concat(out.Source, []byte("\n// The rest of this file is the part of alg2go's runtime that the program needs.\n\n"), b.text), nil
}

// A bundle is part of the runtime as declarations of package main.
type bundle struct {
	text []byte
	// reserved holds the names that a program in the same file must not declare.
	reserved, imports []string
}

// calledByStandardLibrary lists the methods that may be needed though nothing names them.
var calledByStandardLibrary = []string{
	"Error", "Unwrap", "Is", "As", "String", "Format", "Read", "Write", "Close", "Len", "Less", "Swap", "MarshalJSON",
}

// A piece is a top-level declaration and what it refers to, judged by names alone.
type piece struct {
	text     []byte
	declares []string
	// receiver and method are set for a method.
	receiver, method string
	// uses holds package-level names, members the names after a dot, and imports maps names to paths.
	uses, members map[string]bool
	imports       map[string]string
}

func bundleFor(program []byte, subpackages []string) (*bundle, error) {
	needed, err := neededBy(Files{MainFile: program}, RuntimePath)
	if err != nil {
		return nil, err
	}
	pieces, err := splitAll(runtimeSources(subpackages))
	if err != nil {
		return nil, err
	}
	return needed.bundle(pieces)
}

// neededBy finds what some files name of the runtime, which they import by a path.
func neededBy(files Files, runtimePath string) (*piece, error) {
	needed := &piece{uses: map[string]bool{"init": true}, members: map[string]bool{}, imports: map[string]string{}}
	for _, method := range calledByStandardLibrary {
		needed.members[method] = true
	}
	for _, text := range files {
		pieces, err := split(text, runtimePath, false)
		if err != nil {
			return nil, err
		}
		for _, p := range pieces {
			maps.Copy(needed.uses, p.uses)
			maps.Copy(needed.members, p.members)
		}
	}
	return needed, nil
}

func splitAll(sources Files) (pieces []*piece, _ error) {
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		more, err := split(sources[name], ownRuntimePath, true)
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, more...)
	}
	return pieces, nil
}

// bundle joins the pieces that needed leads to.
func (needed *piece) bundle(pieces []*piece) (b *bundle, err error) {
	b = &bundle{}
	for _, p := range needed.reach(pieces) {
		b.text = fmt.Appendf(b.text, "%s\n\n", p.text)
		b.reserved = append(b.reserved, p.declares...)
	}
	b.reserved = slices.AppendSeq(b.reserved, maps.Keys(needed.imports))
	for _, name := range types.Universe.Names() {
		if needed.uses[name] {
			b.reserved = append(b.reserved, name)
		}
	}
	b.imports = slices.Sorted(maps.Values(needed.imports))
	b.text, err = format.Source(append(bytes.TrimSpace(b.text), '\n'))
	return b, err
}

// reach returns the pieces that needed leads to, in their order, and adds their references to it.
func (needed *piece) reach(pieces []*piece) []*piece {
	kept := map[*piece]bool{}
	for grown := true; grown; {
		grown = false
		for _, p := range pieces {
			wanted := needed.uses[p.receiver] && needed.members[p.method] ||
				slices.ContainsFunc(p.declares, func(name string) bool { return needed.uses[name] })
			if wanted && !kept[p] {
				kept[p], grown = true, true
				maps.Copy(needed.uses, p.uses)
				maps.Copy(needed.members, p.members)
				maps.Copy(needed.imports, p.imports)
			}
		}
	}
	return slices.DeleteFunc(pieces, func(p *piece) bool { return !kept[p] })
}

// split cuts a file into pieces, and takes the runtime's qualifiers out of them.
// A name with no qualifier is the runtime's only if the file is in the runtime.
func split(text []byte, runtimePath string, inRuntime bool) ([]*piece, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", text, parser.ParseComments)
	if err != nil {
		return nil, err
	}
	offset, imports := positions.File(file.Pos()).Offset, importsOf(file)
	var pieces []*piece
	for _, decl := range file.Decls {
		p := &piece{declares: declaredBy(decl), uses: map[string]bool{}, members: map[string]bool{}, imports: map[string]string{}}
		if function, ok := decl.(*ast.FuncDecl); ok && function.Recv != nil {
			p.receiver, _, _ = strings.Cut(strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*"), "[")
			p.method = function.Name.Name
		}
		copied := offset(startOf(decl))
		var visit func(ast.Node) bool
		visit = func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.Ident:
				if inRuntime && !isLocal(n, decl, file) {
					p.uses[n.Name] = true
				}
			case *ast.InterfaceType:
				for _, method := range n.Methods.List {
					for _, name := range method.Names {
						p.members[name.Name] = true
					}
				}
			case *ast.SelectorExpr:
				p.members[n.Sel.Name] = true
				switch name := identName(n.X); {
				case imports[name] == "":
					ast.Inspect(n.X, visit)
				case strings.HasPrefix(imports[name], runtimePath):
					p.uses[n.Sel.Name] = true
					p.text, copied = append(p.text, text[copied:offset(n.Pos())]...), offset(n.Sel.Pos())
				default:
					p.imports[name] = imports[name]
				}
				return false
			}
			return true
		}
		ast.Inspect(decl, visit)
		p.text = append(p.text, text[copied:offset(decl.End())]...)
		pieces = append(pieces, p)
	}
	return pieces, nil
}

// isLocal reports whether a name in a declaration is that of a local, a field or the method itself.
//
//nolint:staticcheck // The parser's own resolution is enough for that, and needs no types.
func isLocal(name *ast.Ident, decl ast.Decl, file *ast.File) bool {
	method, _ := decl.(*ast.FuncDecl)
	return name.Obj != nil && file.Scope.Lookup(name.Name) != name.Obj || method != nil && method.Recv != nil && method.Name == name
}

func identName(e ast.Expr) string {
	if ident, ok := e.(*ast.Ident); ok {
		return ident.Name
	}
	return ""
}

// startOf is where a declaration starts, with its comment.
func startOf(decl ast.Decl) token.Pos {
	var doc *ast.CommentGroup
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		doc = decl.Doc
	case *ast.GenDecl:
		doc = decl.Doc
	}
	if doc != nil {
		return doc.Pos()
	}
	return decl.Pos()
}

package check

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

type scope struct {
	*ast.Scope
	outer *scope
	// loopLabels are the labels in the for statements of a block. The Revised Report lets its switches
	// and procedures name them; a jump from outside the loop is then a fault.
	loopLabels map[string]*ast.Object
	// inBounds is set while the bounds of the block's own arrays are checked (Report 5.2.4.2), and
	// inDeclaration while its switches and procedures are.
	inBounds, inDeclaration bool
}

func (c *checker) openScope(n ast.Node) {
	recorded := &ast.Scope{Node: n, Names: map[string]*ast.Object{}}
	if c.scope != nil {
		recorded.Outer = c.scope.Scope
	}
	c.program.Info.Scopes = append(c.program.Info.Scopes, recorded)
	c.scope = &scope{Scope: recorded, outer: c.scope}
}

func (c *checker) closeScope() { c.scope = c.scope.outer }

func (c *checker) add(o *ast.Object) {
	o.Owner = c.owner()
	if first := c.scope.Names[o.Name]; first != nil {
		link.Redeclared(&c.diags, o, first)
		return
	}
	c.scope.Names[o.Name] = o
}

// addLabels declares the labels of s that no inner block or for statement holds (Report 4.1.3).
func (c *checker) addLabels(s ast.Stmt, inLoop bool, labels *[]*ast.Object) {
	switch s := s.(type) {
	case *ast.Labeled:
		if !inLoop {
			c.add(s.Label)
			*labels = append(*labels, s.Label)
		} else if c.scope.loopLabels == nil {
			c.scope.loopLabels = map[string]*ast.Object{s.Label.Name: s.Label}
		} else {
			c.scope.loopLabels[s.Label.Name] = s.Label
		}
		c.addLabels(s.Stmt, inLoop, labels)
	case *ast.If:
		c.addLabels(s.Then, inLoop, labels)
		c.addLabels(s.Else, inLoop, labels)
	case *ast.Case:
		for _, arm := range ast.InnerStatements(s) {
			c.addLabels(*arm, inLoop, labels)
		}
	case *ast.Loop:
		c.addLabels(s.Body, true, labels)
	case *ast.For:
		c.addLabels(s.Body, true, labels)
	case *ast.Block:
		for i := 0; i < len(s.Stmts) && s.Decls == nil; i++ {
			c.addLabels(s.Stmts[i], inLoop, labels)
		}
	case nil, *ast.Assign, *ast.CallStmt, *ast.Goto, *ast.Return, *ast.Dummy, *ast.Break, *ast.Update:
	default:
		panic(ast.Unknown(s))
	}
}

// lookup finds a declared name.
func (c *checker) lookup(name string) (*ast.Object, *scope) {
	for s := c.scope; s != nil; s = s.outer {
		if o := s.Names[name]; o != nil {
			return o, s
		}
	}
	for s := c.scope; s != nil; s = s.outer {
		if o := s.loopLabels[name]; o != nil && s.inDeclaration {
			return o, s
		}
	}
	return nil, nil
}

// resolve binds a name that is used with a number of actuals.
func (c *checker) resolve(id *ast.Ident, count int) *ast.Object {
	if id.Object != nil {
		return id.Object
	}
	o, where := c.lookup(id.Name)
	if o == nil {
		o = c.linker.Resolve(c.env, id.Name, count)
	}
	if o == nil {
		o = c.callersVariable(id.Name)
	}
	switch {
	case o == nil:
		c.undeclared(id)
		o = ast.Undeclared
	case c.damaged[id.Name] && o.Kind == ast.Procedure:
		o = ast.Undeclared
	case where != nil && where.inBounds && !c.damaged[id.Name]:
		c.diags.Add(code.LocalBound, id, "a bound cannot use %s, which is declared in the same block", id.Name).
			Suggest("declare the array in an inner block").Note(o, "%s is declared here", id.Name)
	}
	id.Object = o
	if o.Proc != nil && o.Proc.Builtin != nil {
		if o.Proc.Builtin.Extension {
			c.extension(id, "the procedure "+id.Name)
		}
		if o.Proc.Builtin.Meaning != "" && !c.env.InLibrary() {
			c.ambiguous = append(c.ambiguous, id)
		}
	}
	return o
}

// describe says what an object is, as in "an integer variable".
func describe(o *ast.Object) string { return strings.Replace(o.Article(), " value", " variable", 1) }

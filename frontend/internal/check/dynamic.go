package check

import (
	"github.com/alg2go/alg2go/frontend/internal/dynamic"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// Dynamic reports whether the options ask for dynamic scope.
func (o Options) Dynamic() bool { return o.Scope == "dynamic" || o.Scope == "dynamic-deep" }

// callersVariable lets a procedure under dynamic scope use a variable that no block around it declares.
// It gives a declaration from elsewhere, for the sake of its type, or nil.
func (c *checker) callersVariable(name string) *ast.Object {
	if !c.opts.Dynamic() || c.owner() == nil || c.env.Prelude {
		return nil
	}
	if c.variables == nil {
		c.variables = map[string]*ast.Object{}
		for o := range dynamic.Variables(c.program) {
			if first := c.variables[o.Name]; first == nil || first.IsFormal() && !o.IsFormal() {
				c.variables[o.Name] = o
			}
		}
	}
	return c.variables[name]
}

func (c *checker) bindDynamically() {
	if c.opts.Dynamic() && c.diags.Errors() == 0 && len(c.damaged) == 0 {
		c.diags = append(c.diags, dynamic.Bind(c.program, c.opts.Scope == "dynamic-deep")...)
	}
}

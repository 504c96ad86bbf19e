package interp

import (
	"reflect"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/rt"
)

// A compiler makes the closures of one run.
type compiler struct {
	m     *machine
	main  *function
	funcs map[*ir.Func]*function
	cells map[*ir.Var]operand
	sites map[*ir.Site]site
	// waiting has the functions that are named, but not yet compiled.
	waiting []*function
	// stages has the variables that take the arguments of a function value.
	stages map[stage]*ir.Var
	// recovers is set if rt may end a panic, so that the calls which it leaves must clean up.
	recovers bool
	// open has the nodes of the function at hand that a goto enters or leaves.
	open map[*ir.Node]bool
}

// A function is what its calls need to know.
type function struct {
	*ir.Func
	// body is the func() T that runs it, once it has its frame and its arguments.
	body word
	// frames is nil if it has a single frame or no variable.
	frames *frames
	// needs lists the other functions whose current frames it uses, also through those that it names.
	needs  []*function
	queued bool
}

func newCompiler(p *ir.Program, m *machine) *compiler {
	c := &compiler{
		m: m, funcs: map[*ir.Func]*function{}, cells: map[*ir.Var]operand{}, sites: map[*ir.Site]site{nil: 0}, stages: map[stage]*ir.Var{},
	}
	var all []*function
	owners := map[*ir.Var]*function{}
	p.EachFunc(func(source *ir.Func) {
		f := &function{Func: source}
		c.funcs[source], all = f, append(all, f)
		if f.Frames == ir.Single {
			return
		}
		var vars []*ir.Var
		f.EachVar(func(v *ir.Var) { vars, owners[v] = append(vars, v), f })
		if vars != nil {
			f.frames = &frames{}
			f.frames.last = word(&f.frames.first)
			f.frames.layOut(vars, c.cells)
		}
	})
	c.main = c.funcs[p.Main]
	c.findNeeds(all, owners)
	return c
}

func (c *compiler) findNeeds(all []*function, owners map[*ir.Var]*function) {
	namers := map[*function][]*function{}
	var uses [][2]*function
	for _, f := range all {
		ir.WalkList(f.Body, func(n *ir.Node) bool {
			c.recovers = c.recovers || n.Prim == prim.Catch || n.Prim == prim.TraceEvaluate
			if owner := owners[n.Var]; owner != nil && owner != f {
				uses = append(uses, [2]*function{f, owner})
			} else if n.Op == ir.OpFuncRef || n.Op == ir.OpClosure {
				namers[c.funcs[n.Func]] = append(namers[c.funcs[n.Func]], f)
			}
			return true
		})
	}
	var need func(f, owner *function)
	need = func(f, owner *function) {
		if f != owner && !slices.Contains(f.needs, owner) {
			f.needs = append(f.needs, owner)
			for _, namer := range namers[f] {
				need(namer, owner)
			}
		}
	}
	for _, use := range uses {
		need(use[0], use[1])
	}
}

// program compiles the functions that can be reached.
func (c *compiler) program() func() {
	c.function(c.main.Func)
	for i := 0; i < len(c.waiting); i++ {
		c.waiting[i].body = wordOf(c.body(c.waiting[i]))
	}
	return fromWord[func()](c.main.body)
}

// function finds a function, and has it compiled.
func (c *compiler) function(source *ir.Func) *function {
	f := c.funcs[source]
	if f.External {
		panic(f.Name + " has a code body")
	}
	if !f.queued {
		f.queued, c.waiting = true, append(c.waiting, f)
	}
	return f
}

func (c *compiler) body(f *function) code {
	outer := c.open
	defer func() { c.open = outer }()
	c.open = ir.Open(f.Body)
	statements, value := f.Body, ir.Zero(f.Result)
	if last := len(statements) - 1; last >= 0 && statements[last].Op == ir.OpReturn {
		if args := statements[last].Args; len(args) > 0 {
			value = args[0]
		}
		statements = statements[:last]
	}
	return c.expr(ir.Seq(statements, value))
}

// cell finds a variable. One that is in no frame is made at its first mention.
func (c *compiler) cell(v *ir.Var) operand {
	if _, placed := c.cells[v]; !placed {
		address := reflect.New(classOf(v.Type).goType()).UnsafePointer()
		if v.Own && v.Type.Kind == ir.KindArray {
			// Entering its block gives it bounds. An empty array is the same for every type.
			*(*word)(address) = word(new(rt.Array[string]))
		}
		c.cells[v] = near(address)
	}
	return c.cells[v]
}

func (c *compiler) site(s *ir.Site) site {
	if _, known := c.sites[s]; !known {
		c.sites[s], c.m.sites = site(len(c.m.sites)), append(c.m.sites, s)
	}
	return c.sites[s]
}

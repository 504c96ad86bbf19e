package gen

import (
	"go/token"
	"go/types"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// The names that generated code uses for itself.
const (
	envName      = "env"
	sourceName   = "algolSource"
	receiverName = "lib"
	instanceName = "instance"
	stateName    = "state"
	standardName = "standardInstance"
	valueName    = "value"
	errName      = "err"
	returnedName = "returned"
)

var (
	alwaysReserved  = []string{"int64", "float64", "bool", "string", "true", "false", "nil", "len", "rt", "main", "init", envName, sourceName}
	packageReserved = []string{receiverName, instanceName, stateName, standardName, "Instance", "NewInstance", "SetChannel", "error", "io", "os"}
	// vetMethods are the names of methods for which go vet expects a standard signature.
	vetMethods = []string{
		"As", "Format", "GobDecode", "GobEncode", "Is", "MarshalJSON", "MarshalXML", "ReadByte", "ReadFrom", "ReadRune", "Scan", "Seek",
		"UnmarshalJSON", "UnmarshalXML", "UnreadByte", "UnreadRune", "Unwrap", "WriteByte", "WriteTo",
	}
)

// names gives each variable, function and label its Go name: the author's, unless that would clash.
// A name may hide an outer one, as long as the outer one is not needed where it is hidden.
type names struct {
	of       map[any]string
	reserved map[string]bool
	// authors holds the names of the source, which invented ones keep clear of.
	authors map[string]bool
	// uses holds the numbers of the nodes that name each thing, in order; ends those at which lists end.
	uses   map[any][]int
	ends   map[**ir.Node]int
	number int
	// visible holds what each name stands for, the innermost last.
	visible map[string][]holder
	scope   *scope
	// spell gives the Go spelling of a name, and avoid what takes the place of one that is reserved.
	spell, avoid func(string) string
}

type holder struct {
	thing any
	scope *scope
}

type scope struct {
	end   int
	names []string
	// next is where the search for a numbered name goes on, so that many temporaries cost no more than a few.
	next map[string]int
}

func newNames() *names {
	return &names{
		of: map[any]string{}, reserved: map[string]bool{}, authors: map[string]bool{},
		uses: map[any][]int{}, ends: map[**ir.Node]int{}, visible: map[string][]holder{},
		spell: func(name string) string { return name }, avoid: func(name string) string { return name + "_" },
	}
}

func chooseNames(g *generator) *names {
	p, n := g.program, newNames()
	for _, name := range alwaysReserved {
		n.reserved[name] = true
	}
	for name := range g.packages {
		n.reserved[name] = true
	}
	for _, f := range p.Roots() {
		n.survey(f, g.Runtime == "")
	}
	for i := 0; p.Package && i < len(packageReserved); i++ {
		n.reserved[packageReserved[i]] = true
	}
	n.scope = &scope{end: n.number + 1}
	n.nameTopLevel(g)
	n.number = 0
	for _, f := range p.Roots() {
		n.function(f)
	}
	return n
}

func (n *names) nameTopLevel(g *generator) {
	taken := g.Reserved
	if g.program.Package {
		taken = append(slices.Clone(taken), vetMethods...)
	}
	n.hold(taken)
	funcs := append(slices.Clone(g.program.Funcs), g.program.Main)
	// What Go code must name comes first, so that it keeps its spelling.
	for _, f := range funcs {
		if f.External {
			n.declare(f, f.Name, false)
		}
	}
	var exports []string
	for _, f := range funcs {
		if f.Export != nil {
			n.declare(f, exportedName(f.Name), false)
			exports = append(exports, n.of[f])
		}
	}
	if g.program.Package {
		// The other functions are methods of another type, so they may be spelt like an export.
		for _, name := range exports {
			delete(n.visible, name)
		}
	}
	// At package level one of Go's own names would be lost to the user's files too.
	global := func(thing any, name string, invented bool) {
		if !g.program.Package && !n.isTaken(name) && types.Universe.Lookup(name) != nil {
			name, invented = n.avoid(name), true
		}
		n.declare(thing, name, invented)
	}
	for _, v := range g.statics {
		global(v, v.Name, v.Invented)
	}
	for _, f := range funcs {
		if n.of[f] == "" {
			global(f, f.Name, f == g.program.Main)
		}
	}
	if g.program.Package {
		// Methods and fields cannot be hidden.
		for name, holders := range n.visible {
			if f, ok := holders[0].thing.(*ir.Func); !ok || !f.External {
				delete(n.visible, name)
			}
		}
	}
}

// hold keeps names from being declared in the current scope.
func (n *names) hold(list []string) {
	for _, name := range list {
		n.visible[name] = append(n.visible[name], holder{scope: n.scope})
		n.scope.names = append(n.scope.names, name)
	}
}

func exportedName(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	name = string(unicode.ToUpper(first)) + name[size:]
	if token.IsExported(name) {
		return name
	}
	return "X" + name
}

// survey numbers the nodes in the order in which Go's scopes see them.
func (n *names) survey(f *ir.Func, bundled bool) {
	n.note(f.Name, f.Invented)
	for _, v := range f.Params {
		n.note(v.Name, v.Invented)
	}
	n.surveyList(f.Body, bundled)
	n.ends[listKey(f.Body)] = n.number
}

func (n *names) note(name string, invented bool) {
	if !invented {
		n.authors[n.spell(name)] = true
	}
}

func listKey(list []*ir.Node) **ir.Node {
	if len(list) == 0 {
		return nil
	}
	return &list[0]
}

func (n *names) surveyList(list []*ir.Node, bundled bool) {
	for _, x := range list {
		n.number++
		switch {
		case x.Op == ir.OpClosure:
			n.survey(x.Func, bundled)
		case x.Op == ir.OpFuncRef:
			n.uses[x.Func] = append(n.uses[x.Func], n.number)
		case x.Var != nil:
			n.uses[x.Var] = append(n.uses[x.Var], n.number)
			n.note(x.Var.Name, x.Var.Invented)
		case x.Op == ir.OpMark:
			n.note(x.Label.Name, x.Label.Invented)
		}
		if bundled {
			for _, name := range runtimeNames(x) {
				n.reserved[name] = true
			}
		}
		for _, part := range x.Parts() {
			n.surveyList(part, bundled)
		}
	}
	n.ends[listKey(list)] = n.number
}

// runtimeNames lists the names of rt that the text of a node may hold.
func runtimeNames(x *ir.Node) []string {
	switch {
	case x.Op == ir.OpPrim && !x.Prim.Method:
		return []string{x.Prim.Name, "Array", "Label", "Lazy", "Proc", "Thunk", "Value"}
	case x.Checked:
		return []string{prim.Checked[x.Op].Name}
	case x.Op == ir.OpConst && x.Type == ir.Real:
		return []string{prim.Infinity.Name, prim.NegativeZero.Name}
	case x.Type != nil && x.Type.Kind > ir.KindVoid:
		return []string{"Array", "Label", "Lazy", "Proc", "Thunk", "Value"}
	}
	return nil
}

func (n *names) declare(thing any, wanted string, invented bool) {
	if n.isTaken(wanted) {
		wanted, invented = n.avoid(wanted), true
	}
	name := wanted
	for !n.free(name) || (invented || name != wanted) && n.authors[name] {
		if n.scope.next == nil {
			n.scope.next = map[string]int{}
		}
		n.scope.next[wanted]++
		name = numbered(wanted, n.scope.next[wanted]+1)
	}
	n.of[thing] = name
	n.visible[name], n.scope.names = append(n.visible[name], holder{thing, n.scope}), append(n.scope.names, name)
}

func (n *names) isTaken(name string) bool { return token.IsKeyword(name) || n.reserved[name] }

func numbered(name string, number int) string {
	if strings.ContainsAny(name[len(name)-1:], "0123456789") {
		name += "_"
	}
	return name + strconv.Itoa(number)
}

func (n *names) free(name string) bool {
	holders := n.visible[name]
	if n.reserved[name] || len(holders) == 0 {
		return !n.reserved[name]
	}
	outer := holders[len(holders)-1]
	uses := n.uses[outer.thing]
	next := sort.SearchInts(uses, n.number+1)
	return outer.scope != n.scope && (next == len(uses) || uses[next] > n.scope.end)
}

// within names what declare declares and a list of statements, in a scope of their own.
func (n *names) within(list []*ir.Node, declare func()) {
	outer := n.scope
	n.scope = &scope{end: n.number}
	if len(list) > 0 {
		n.scope.end = n.ends[listKey(list)]
	}
	if declare != nil {
		declare()
	}
	n.nodes(list)
	for _, name := range n.scope.names {
		n.visible[name] = n.visible[name][:len(n.visible[name])-1]
	}
	n.scope = outer
}

func (n *names) function(f *ir.Func) {
	n.within(f.Body, func() {
		if f.Export != nil {
			n.hold([]string{valueName, errName, returnedName})
		}
		for _, v := range f.Params {
			n.declare(v, n.spell(v.Name), v.Invented)
		}
	})
	n.labels(f)
}

func (n *names) nodes(list []*ir.Node) {
	for _, x := range list {
		n.number++
		n.nodes(x.Args)
		switch x.Op {
		case ir.OpClosure:
			n.function(x.Func)
		case ir.OpDecl:
			n.declare(x.Var, n.spell(x.Var.Name), x.Var.Invented)
		case ir.OpEach:
			n.within(x.Body, func() { n.declare(x.Var, n.spell(x.Var.Name), x.Var.Invented) })
		default:
			for _, part := range [...][]*ir.Node{x.Body, x.Else, x.Post} {
				if len(part) > 0 {
					n.within(part, nil)
				}
			}
		}
	}
}

// labels names those of one function, which has a single scope for them.
func (n *names) labels(f *ir.Func) {
	taken, next := map[string]bool{}, map[string]int{}
	ir.WalkList(f.Body, func(x *ir.Node) bool {
		if x.Op == ir.OpMark || x.Label != nil && (x.Op == ir.OpLoop || x.Op == ir.OpEach) {
			wanted := n.spell(x.Label.Name)
			if token.IsKeyword(wanted) {
				wanted = n.avoid(wanted)
			}
			name := wanted
			for taken[name] || x.Op == ir.OpMark && (x.Label.Invented || name != n.spell(x.Label.Name)) && n.authors[name] {
				next[wanted]++
				name = numbered(wanted, next[wanted]+1)
			}
			n.of[x.Label], taken[name] = name, true
		}
		return true
	})
}

package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Mode is a way to pass parameters, with the variants that make a difference to it.
type Mode struct {
	// Pass is one of ast.PassNames, or empty if no formal takes a mode from outside.
	Pass string `json:"pass"`
	// FreshCell lets an expression that is passed by name be assigned to, which Algol does not.
	FreshCell bool `json:"fresh_cell,omitempty"`
	// These take the values of the flags of their names. Each is empty where it makes no difference.
	Arrays   string `json:"arrays,omitempty"`
	Scope    string `json:"scope,omitempty"`
	CopyBack string `json:"copy_back,omitempty"`
	Locate   string `json:"locate,omitempty"`

	Label string `json:"label"`
	// Options are those under which run gives the same result.
	Options Options `json:"options"`
}

// Options are the part of frontend.Options that a comparison sets.
type Options struct {
	Pass     string `json:"pass,omitempty"`
	Arrays   string `json:"arrays,omitempty"`
	Scope    string `json:"scope,omitempty"`
	CopyBack string `json:"copy_back,omitempty"`
	Locate   string `json:"locate,omitempty"`
	Override bool   `json:"override,omitempty"`
}

// apply gives the options of a run in this mode. What the mode leaves open stays as it is given.
func (m Mode) apply(given frontend.Options) frontend.Options {
	if given.Pass = m.Pass; m.Pass == "name" && !m.FreshCell {
		given.Pass = ast.PassAlgol
	}
	given.Arrays, given.Scope = cmp.Or(m.Arrays, given.Arrays), cmp.Or(m.Scope, given.Scope)
	given.CopyBack, given.Locate = cmp.Or(m.CopyBack, given.CopyBack), cmp.Or(m.Locate, given.Locate)
	given.Override = given.Override && m.Pass != ""
	return given
}

// A dimension is a rule that a comparison varies, unless the user has chosen it.
type dimension struct {
	// values start with the default.
	values []string
	set    func(*Mode, string)
	isOpen func(frontend.Options, Mode) bool
}

var dimensions = []dimension{
	{[]string{"direct", "indirect"}, func(m *Mode, v string) { m.Arrays = v }, func(o frontend.Options, _ Mode) bool { return o.Arrays == "" }},
	{[]string{"", "fresh"}, func(m *Mode, v string) { m.FreshCell = v != "" }, func(_ frontend.Options, m Mode) bool { return m.Pass == "name" }},
	{ast.CopyBackNames, func(m *Mode, v string) { m.CopyBack = v }, func(o frontend.Options, _ Mode) bool { return o.CopyBack == "" }},
	{ast.LocateNames, func(m *Mode, v string) { m.Locate = v }, func(o frontend.Options, _ Mode) bool { return o.Locate == "" }},
	{ast.ScopeNames, func(m *Mode, v string) { m.Scope = v }, func(o frontend.Options, _ Mode) bool { return o.Scope == "" }},
}

// The indices of dimensions.
const (
	arrays = iota
	freshCell
	copyBack
	locate
	scope
	dimensionCount
)

// A choice picks a value of each dimension, by its index.
type choice [dimensionCount]int

func (c choice) with(dimension, value int) choice {
	c[dimension] = value
	return c
}

// mode spells out the dimensions that are wanted.
func (c choice) mode(pass string, wanted func(dimension int) bool) Mode {
	m := Mode{Pass: pass}
	for i, d := range dimensions {
		if wanted(i) {
			d.set(&m, d.values[c[i]])
		}
	}
	return m
}

// variants names those that are not the default, for people. Only where the two bindings differ does dynamic scope name its own.
func (m Mode) variants(bindingMatters bool) string {
	words := map[string]string{
		"direct": "direct", "indirect": "indirect",
		"right-to-left": "right to left", "return": "located at the return",
		"dynamic": "dynamic scope", "dynamic-deep": "dynamic scope, deep binding",
	}
	if bindingMatters {
		words["dynamic"] += ", shallow binding"
	}
	if m.Pass == "" {
		words["static"], words["direct"], words["indirect"] = "static scope", "direct arrays", "indirect arrays"
	}
	list := []string{words[m.Arrays], map[bool]string{true: "fresh cell"}[m.FreshCell], words[m.CopyBack], words[m.Locate], words[m.Scope]}
	return strings.Join(slices.DeleteFunc(list, func(word string) bool { return word == "" }), ", ")
}

func (m Mode) labelled(bindingMatters bool, given frontend.Options) Mode {
	switch variants := m.variants(bindingMatters); {
	case variants == "":
		m.Label = cmp.Or(m.Pass, "as written")
	case m.Pass == "":
		m.Label = variants
	default:
		m.Label = m.Pass + " (" + variants + ")"
	}
	o := m.apply(given)
	m.Options = Options{o.Pass, o.Arrays, o.Scope, o.CopyBack, o.Locate, o.Override}
	return m
}

var otherNames = map[string]string{"reference": "ref", "var": "ref", "copy-restore": "value-result", "copy-in-copy-out": "value-result", "lazy": "need"}

// ParseModes reads the names of modes as people write them.
func ParseModes(names []string) (modes []string, _ error) {
	for _, name := range names {
		mode := strings.NewReplacer(" ", "-", "_", "-", "/", "-").Replace(strings.ToLower(strings.TrimSpace(name)))
		if mode = cmp.Or(otherNames[mode], mode); !slices.Contains(ast.PassNames, mode) {
			return nil, fmt.Errorf("unknown mode %q in --modes: choose from %s", name, strings.Join(ast.PassNames, ", "))
		}
		if !slices.Contains(modes, mode) {
			modes = append(modes, mode)
		}
	}
	return modes, nil
}

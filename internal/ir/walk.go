package ir

import "slices"

// Walk calls visit on n and, while visit returns true, on its parts. It stays out of nested functions.
func Walk(n *Node, visit func(*Node) bool) {
	if !visit(n) {
		return
	}
	WalkList(n.Args, visit)
	// Most nodes have nothing more, and are then read only at their start.
	if n.Op == OpSeq || n.IsStatement() {
		WalkList(n.Body, visit)
		WalkList(n.Else, visit)
		WalkList(n.Post, visit)
	}
}

// WalkList walks each node of a list.
func WalkList(list []*Node, visit func(*Node) bool) {
	for _, n := range list {
		Walk(n, visit)
	}
}

// Each calls visit on every node of a list, also inside nested functions.
func Each(list []*Node, visit func(*Node)) {
	WalkList(list, func(n *Node) bool {
		visit(n)
		if n.Defines() {
			Each(n.Func.Body, visit)
		}
		return true
	})
}

// Any reports whether a node of the list, or of a function in it, passes the test.
func Any(list []*Node, test func(*Node) bool) bool {
	found := false
	WalkList(list, func(n *Node) bool {
		found = found || test(n) || n.Defines() && Any(n.Func.Body, test)
		return !found
	})
	return found
}

// Size counts the nodes of a list, with those of the functions in it.
func Size(list []*Node) int {
	size := 0
	Each(list, func(*Node) { size++ })
	return size
}

// Rewrite replaces each node of a list by what change returns, parts first. It stays out of nested functions.
func Rewrite(list []*Node, change func(*Node) *Node) {
	for i, n := range list {
		Rewrite(n.Args, change)
		Rewrite(n.Body, change)
		Rewrite(n.Else, change)
		Rewrite(n.Post, change)
		list[i] = change(n)
	}
}

// RewriteAll is Rewrite, also inside nested functions.
func RewriteAll(list []*Node, change func(*Node) *Node) {
	Rewrite(list, func(n *Node) *Node {
		if n.Defines() {
			RewriteAll(n.Func.Body, change)
		}
		return change(n)
	})
}

// EditLists replaces each list of statements by what edit returns, inner ones first.
// It stays out of nested functions.
func EditLists(list []*Node, edit func([]*Node) []*Node) []*Node {
	for _, n := range list {
		editParts(n, edit)
	}
	return edit(list)
}

func editParts(n *Node, edit func([]*Node) []*Node) {
	for _, a := range n.Args {
		editParts(a, edit)
	}
	if n.Op == OpSwitch {
		for _, c := range n.Body {
			editParts(c, edit)
		}
	} else if len(n.Body) > 0 {
		n.Body = EditLists(n.Body, edit)
	}
	if len(n.Else) > 0 {
		n.Else = EditLists(n.Else, edit)
	}
	if len(n.Post) > 0 {
		n.Post = EditLists(n.Post, edit)
	}
}

// Expand replaces each statement, at any depth, by the statements that change returns.
func Expand(list []*Node, change func(*Node) []*Node) []*Node {
	return EditLists(list, func(list []*Node) []*Node {
		out := make([]*Node, 0, len(list))
		for _, n := range list {
			out = append(out, change(n)...)
		}
		return out
	})
}

// Same reports whether two expressions without statements or functions in them are written alike.
func Same(a, b *Node) bool {
	return a.Op == b.Op && a.Op != OpSeq && a.Value == b.Value && a.Var == b.Var && a.Func == b.Func && a.Label == b.Label &&
		a.Checked == b.Checked && a.Prim == b.Prim && slices.EqualFunc(a.Args, b.Args, Same)
}

// OneSite reports whether all the calls and checks in some nodes have the same site.
func OneSite(list ...*Node) bool {
	var first *Node
	return !Any(list, func(n *Node) bool {
		if !n.Checked && n.Op != OpElem && n.Op != OpCall && !n.Does(Faults) {
			return false
		}
		if first == nil {
			first = n
		}
		return !first.Site.Equal(n.Site)
	})
}

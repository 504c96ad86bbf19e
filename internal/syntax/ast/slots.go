package ast

// InnerStatements lists where a node keeps statements and declarations. Some slots may hold nil.
func InnerStatements(n Node) []*Stmt {
	switch n := n.(type) {
	case *Block:
		return append(addresses(n.Decls), addresses(n.Stmts)...)
	case *If:
		return []*Stmt{&n.Then, &n.Else}
	case *For:
		return []*Stmt{&n.Body}
	case *Loop:
		return []*Stmt{&n.Body, &n.Post}
	case *Case:
		var slots []*Stmt
		for _, arm := range n.Arms {
			slots = append(slots, &arm.Body)
		}
		return append(slots, &n.Else)
	case *Labeled:
		return []*Stmt{&n.Stmt}
	case *Proc:
		return []*Stmt{&n.Body}
	case *Assign, *CallStmt, *Goto, *Return, *Dummy, *VarDecl, *ArrayDecl, *SwitchDecl, *Break, *Update:
		return nil
	}
	panic(Unknown(n))
}

// InnerExpressions lists where a node keeps expressions that are evaluated. Some slots may hold nil.
func InnerExpressions(n Node) (slots []*Expr) {
	switch n := n.(type) {
	case *Paren:
		return []*Expr{&n.X}
	case *Unary:
		return []*Expr{&n.X}
	case *Binary:
		return []*Expr{&n.X, &n.Y}
	case *Cond:
		return []*Expr{&n.If, &n.Then, &n.Else}
	case *Index:
		return addresses(n.Subscripts)
	case *Call:
		for _, a := range n.Args {
			slots = append(slots, &a.Value)
		}
	case *Assign:
		return append(addresses(n.Left), &n.Value)
	case *Goto:
		return []*Expr{&n.Target}
	case *If:
		return []*Expr{&n.Cond}
	case *For:
		slots = append(slots, &n.Var)
		for _, e := range n.Elements {
			slots = append(slots, &e.Value, &e.Step, &e.Until, &e.While)
		}
	case *Loop:
		return []*Expr{&n.Cond}
	case *Case:
		slots = append(slots, &n.Value)
		for _, arm := range n.Arms {
			slots = boundSlots(slots, arm.Values)
		}
	case *Update:
		return []*Expr{&n.Target, &n.Value}
	case *Address:
		return []*Expr{&n.X}
	case *Deref:
		return []*Expr{&n.X}
	case *Return:
		return []*Expr{&n.Value}
	case *SwitchDecl:
		return addresses(n.Elements)
	case *ArrayDecl:
		for _, s := range n.Segments {
			slots = boundSlots(slots, s.Bounds)
		}
	case *Proc:
		for _, f := range n.Formals {
			// Formals may share a list of bounds, but each slot must be met once.
			f.Bounds = append([]Bound(nil), f.Bounds...)
			slots = boundSlots(append(slots, &f.Default), f.Bounds)
		}
	case nil, *Ident, *IntLit, *RealLit, *BoolLit, *StringLit,
		*Block, *Labeled, *CallStmt, *Dummy, *VarDecl, *Break:
	default:
		panic(Unknown(n))
	}
	return slots
}

func addresses[T any](list []T) []*T {
	slots := make([]*T, len(list))
	for i := range list {
		slots[i] = &list[i]
	}
	return slots
}

func boundSlots(slots []*Expr, bounds []Bound) []*Expr {
	for i := range bounds {
		slots = append(slots, &bounds[i].Lower, &bounds[i].Upper)
	}
	return slots
}

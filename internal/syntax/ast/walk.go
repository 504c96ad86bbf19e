package ast

import (
	"fmt"
	"slices"
)

// Walk calls visit on n and, while visit returns true, on its parts in source order.
func Walk(n Node, visit func(Node) bool) {
	if n == nil || !visit(n) {
		return
	}
	for _, part := range parts(n) {
		Walk(part, visit)
	}
}

// Walk visits the outer procedures and then the main program.
func (p *Program) Walk(visit func(Node) bool) {
	for _, proc := range p.Procs {
		Walk(proc, visit)
	}
	Walk(p.Main, visit)
}

// Unknown is what a switch over all kinds of node panics with, when it meets one that it was not taught.
func Unknown(n Node) error { return fmt.Errorf("%s: unexpected node %T", n.Position(), n) }

func parts(n Node) []Node {
	switch n := n.(type) {
	case *Ident, *IntLit, *RealLit, *BoolLit, *StringLit, *Dummy, *VarDecl, *Break:
		return nil
	case *Paren:
		return []Node{n.X}
	case *Unary:
		return []Node{n.X}
	case *Binary:
		return []Node{n.X, n.Y}
	case *Cond:
		return []Node{n.If, n.Then, n.Else}
	case *Index:
		return appendNodes([]Node{n.Name}, n.Subscripts)
	case *Call:
		list := []Node{n.Name}
		for _, a := range n.Args {
			list = append(list, a.Value)
		}
		return list
	case *Block:
		return appendNodes(appendNodes(nil, n.Decls), n.Stmts)
	case *Assign:
		return append(appendNodes(nil, n.Left), n.Value)
	case *Goto:
		return []Node{n.Target}
	case *CallStmt:
		return []Node{n.Call}
	case *If:
		return []Node{n.Cond, n.Then, n.Else}
	case *For:
		list := []Node{n.Var}
		for _, e := range n.Elements {
			list = append(list, e.Value, e.Step, e.Until, e.While)
		}
		return append(list, n.Body)
	case *Loop:
		if n.TestLast {
			return []Node{n.Body, n.Post, n.Cond}
		}
		return []Node{n.Cond, n.Post, n.Body}
	case *Case:
		list := []Node{n.Value}
		for _, arm := range n.Arms {
			list = append(appendBounds(list, arm.Values), arm.Body)
		}
		return append(list, n.Else)
	case *Update:
		return []Node{n.Target, n.Value}
	case *Address:
		return []Node{n.X}
	case *Deref:
		return []Node{n.X}
	case *Labeled:
		return []Node{n.Stmt}
	case *Return:
		return []Node{n.Value}
	case *ArrayDecl:
		var list []Node
		for _, s := range n.Segments {
			list = appendBounds(list, s.Bounds)
		}
		return list
	case *SwitchDecl:
		return appendNodes(nil, n.Elements)
	case *Proc:
		var list []Node
		for _, f := range n.Formals {
			list = appendBounds(append(list, f.Default), f.Bounds)
		}
		return append(list, n.Body)
	}
	panic(Unknown(n))
}

func appendNodes[T Node](list []Node, more []T) []Node {
	for _, n := range more {
		list = append(list, n)
	}
	return list
}

func appendBounds(list []Node, bounds []Bound) []Node {
	for _, b := range bounds {
		list = append(list, b.Lower, b.Upper)
	}
	return list
}

// Declared lists the objects whose declaration is a node. A procedure's own comes before its formals.
func Declared(n Node) (objects []*Object) {
	switch n := n.(type) {
	case *VarDecl:
		return n.Objects
	case *ArrayDecl:
		for _, s := range n.Segments {
			objects = append(objects, s.Objects...)
		}
	case *SwitchDecl:
		return []*Object{n.Object}
	case *Labeled:
		return []*Object{n.Label}
	case *Proc:
		objects = slices.Concat([]*Object{n.Object}, n.Formals, n.Locals)
		for _, f := range n.Formals {
			if f.Proc != nil {
				objects = append(objects, Declared(f.Proc)[1:]...)
			}
		}
	}
	return objects
}

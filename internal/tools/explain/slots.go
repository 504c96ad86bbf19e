package explain

import "github.com/alg2go/alg2go/internal/syntax/ast"

// innerStatements lists where a node keeps statements and declarations. Some slots may hold nil.
func innerStatements(n ast.Node) []*ast.Stmt {
	switch n := n.(type) {
	case *ast.Block:
		return append(addresses(n.Decls), addresses(n.Stmts)...)
	case *ast.If:
		return []*ast.Stmt{&n.Then, &n.Else}
	case *ast.For:
		return []*ast.Stmt{&n.Body}
	case *ast.Labeled:
		return []*ast.Stmt{&n.Stmt}
	case *ast.Proc:
		return []*ast.Stmt{&n.Body}
	case *ast.Assign, *ast.CallStmt, *ast.Goto, *ast.Return, *ast.Dummy, *ast.VarDecl, *ast.ArrayDecl, *ast.SwitchDecl:
		return nil
	}
	panic(ast.Unknown(n))
}

// innerExpressions lists where a node keeps expressions that are evaluated. Some slots may hold nil.
func innerExpressions(n ast.Node) (slots []*ast.Expr) {
	switch n := n.(type) {
	case *ast.Paren:
		return []*ast.Expr{&n.X}
	case *ast.Unary:
		return []*ast.Expr{&n.X}
	case *ast.Binary:
		return []*ast.Expr{&n.X, &n.Y}
	case *ast.Cond:
		return []*ast.Expr{&n.If, &n.Then, &n.Else}
	case *ast.Index:
		return addresses(n.Subscripts)
	case *ast.Call:
		for _, a := range n.Args {
			slots = append(slots, &a.Value)
		}
	case *ast.Assign:
		return append(addresses(n.Left), &n.Value)
	case *ast.Goto:
		return []*ast.Expr{&n.Target}
	case *ast.If:
		return []*ast.Expr{&n.Cond}
	case *ast.For:
		slots = append(slots, &n.Var)
		for _, e := range n.Elements {
			slots = append(slots, &e.Value, &e.Step, &e.Until, &e.While)
		}
	case *ast.Return:
		return []*ast.Expr{&n.Value}
	case *ast.SwitchDecl:
		return addresses(n.Elements)
	case *ast.ArrayDecl:
		for _, s := range n.Segments {
			slots = appendBounds(slots, s.Bounds)
		}
	case *ast.Proc:
		for _, f := range n.Formals {
			// Formals may share a list of bounds, but each slot must be met once.
			f.Bounds = append([]ast.Bound(nil), f.Bounds...)
			slots = appendBounds(append(slots, &f.Default), f.Bounds)
		}
	case nil, *ast.Ident, *ast.IntLit, *ast.RealLit, *ast.BoolLit, *ast.StringLit,
		*ast.Block, *ast.Labeled, *ast.CallStmt, *ast.Dummy, *ast.VarDecl:
	default:
		panic(ast.Unknown(n))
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

func appendBounds(slots []*ast.Expr, bounds []ast.Bound) []*ast.Expr {
	for i := range bounds {
		slots = append(slots, &bounds[i].Lower, &bounds[i].Upper)
	}
	return slots
}

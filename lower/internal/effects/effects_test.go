package effects

import (
	"testing"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

func procedure(name string, params []*ir.Var, body ...*ir.Node) *ir.Func {
	return &ir.Func{Name: name, Params: params, Result: ir.Void, Body: body}
}

func call(f *ir.Func, args ...*ir.Node) *ir.Node { return ir.Do(ir.Call(ir.FuncRef(f), args...)) }

func analyze(body ...*ir.Node) *Analysis {
	return Analyze(&ir.Program{Main: procedure("program", nil, body...)})
}

func TestACallChangesWhatItsArgumentsDo(t *testing.T) {
	x, y, action := ir.Temp("x", ir.Int), ir.Temp("y", ir.Int), ir.Temp("action", ir.FuncOf(ir.Void))
	setX := procedure("setX", nil, ir.Assign(ir.Load(x), ir.Load(y)))
	run := procedure("run", []*ir.Var{action}, ir.Do(ir.Call(ir.Load(action))))
	statement := call(run, ir.FuncRef(setX))
	a := analyze(ir.Decl(x), ir.Decl(y), ir.DeclFunc(setX), ir.DeclFunc(run), statement)
	if does := a.Of(statement); !does.Changes(a.Of(ir.Load(x))) || does.Changes(a.Of(ir.Load(y))) {
		t.Error("run(setX) should change x and only x")
	}
}

func TestAPointerReachesOnlyAddressedVariablesOfItsType(t *testing.T) {
	addressed, private, other := ir.Temp("addressed", ir.Int), ir.Temp("private", ir.Int), ir.Temp("other", ir.Real)
	p := ir.Temp("p", ir.Of(ir.KindPtr, ir.Int))
	store := ir.Assign(ir.Deref(ir.Load(p)), ir.IntConst(1))
	a := analyze(ir.Decl(addressed), ir.Decl(private), ir.Decl(other), ir.Do(ir.Addr(other)), ir.Decl(p, ir.Addr(addressed)), store)
	for v, want := range map[*ir.Var]bool{addressed: true, private: false, other: false} {
		if got := a.Of(store).Changes(a.Of(ir.Load(v))); got != want {
			t.Errorf("the store changes %s: %v", v.Name, got)
		}
	}
}

func TestOnlyAFunctionOnACycleIsReentrant(t *testing.T) {
	leaf, loop := procedure("leaf", nil), procedure("loop", nil)
	loop.Body = ir.List(call(leaf), call(loop))
	if a := analyze(ir.DeclFunc(leaf), ir.DeclFunc(loop), call(loop)); a.Reentrant(leaf) || !a.Reentrant(loop) {
		t.Errorf("leaf: %v, loop: %v", a.Reentrant(leaf), a.Reentrant(loop))
	}
}

func TestClassesTellArraysOfOneTypeApart(t *testing.T) {
	array := func(name string) (*ir.Var, *ir.Node) {
		made := ir.ApplyAt(prim.NewArray, ir.Int, ir.Const(name), ir.IntConst(1), ir.IntConst(1))
		v := ir.Temp(name, made.Type)
		return v, ir.Decl(v, made)
	}
	element := func(v *ir.Var) *ir.Node {
		return ir.Deref(ir.Expr(ir.OpElem, ir.Of(ir.KindPtr, ir.Int), ir.Load(v), ir.IntConst(1)))
	}
	stored, makeStored := array("stored")
	other, makeOther := array("other")
	alias, unseen := ir.Temp("alias", stored.Type), ir.Temp("unseen", stored.Type)
	store := ir.Assign(element(stored), ir.IntConst(1))
	p := &ir.Program{Main: procedure("program", nil, makeStored, makeOther, ir.Decl(alias, ir.Load(stored)), store)}
	a := AnalyzeWith(p, classes.Analyze(p))
	for v, want := range map[*ir.Var]bool{alias: true, unseen: true, other: false} {
		if got := a.Of(store).Changes(a.Of(element(v))); got != want {
			t.Errorf("the store changes an element of %s: %v", v.Name, got)
		}
	}
}

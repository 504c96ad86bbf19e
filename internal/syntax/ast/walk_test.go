package ast

import (
	goast "go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
)

var everyNode = []Node{
	&Ident{}, &IntLit{}, &RealLit{}, &BoolLit{}, &StringLit{}, &Paren{}, &Unary{}, &Binary{}, &Cond{}, &Index{}, &Call{},
	&Block{}, &Assign{}, &Goto{}, &CallStmt{}, &If{}, &For{}, &Labeled{}, &Return{}, &Dummy{},
	&VarDecl{}, &ArrayDecl{}, &SwitchDecl{}, &Proc{},
	&Loop{}, &Case{}, &Break{}, &Update{}, &Address{}, &Deref{},
}

func TestEveryNodeIsListed(t *testing.T) {
	paths, _ := filepath.Glob("*.go")
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for n := range goast.Preorder(file) {
			spec, ok := n.(*goast.TypeSpec)
			if !ok || !embedsPlace(spec) || spec.Name.Name == "Remarks" {
				continue
			}
			if !slices.ContainsFunc(everyNode, func(n Node) bool { return reflect.TypeOf(n).Elem().Name() == spec.Name.Name }) {
				t.Errorf("everyNode lacks %s", spec.Name)
			}
		}
	}
}

func embedsPlace(spec *goast.TypeSpec) bool {
	fields, ok := spec.Type.(*goast.StructType)
	return ok && slices.ContainsFunc(fields.Fields.List, func(f *goast.Field) bool {
		name, ok := f.Type.(*goast.Ident)
		return ok && f.Names == nil && (name.Name == "At" || name.Name == "Remarks")
	})
}

func TestWalkReachesEveryPart(t *testing.T) {
	for _, kind := range everyNode {
		n := reflect.New(reflect.TypeOf(kind).Elem())
		planted := map[Node]string{}
		plant(n.Elem(), n.Type().String(), planted)
		Walk(n.Interface().(Node), func(part Node) bool {
			delete(planted, part)
			return true
		})
		for _, field := range planted {
			t.Errorf("Walk misses %s", field)
		}
	}
}

// plant puts a node in each field that holds an expression or a statement.
func plant(v reflect.Value, path string, planted map[Node]string) {
	switch v.Kind() {
	case reflect.Interface:
		if marker := (&Dummy{}); reflect.TypeOf(marker).AssignableTo(v.Type()) {
			v.Set(reflect.ValueOf(marker))
			planted[marker] = path
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		plant(v.Index(0), path, planted)
	case reflect.Pointer:
		if v.Type().Elem().PkgPath() != reflect.TypeFor[At]().PkgPath() {
			return
		}
		// An object is referred to, and is no part.
		v.Set(reflect.New(v.Type().Elem()))
		if v.Type() == reflect.TypeFor[*Object]() {
			v.Interface().(*Object).Param = &Param{}
			return
		}
		plant(v.Elem(), path, planted)
	case reflect.Struct:
		for field, value := range v.Fields() {
			plant(value, path+"."+field.Name, planted)
		}
	}
}

func TestWalkRefusesUnknownNode(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("Walk passed over a node that it does not know")
		}
	}()
	Walk(At{}, func(Node) bool { return true })
}

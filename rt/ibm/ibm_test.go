package ibm

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestLibrary(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "values", Output: "        +13  -2.500000000000000'-01  'TRUE'   'FALSE'  \n\n", Body: func(env *rt.Env) {
			PutInteger(env, 1, 13)
			PutReal(env, 1, -0.25)
			PutArray(env, 1, rt.Vector([]bool{true, false}, 1))
			SysAct(env, 1, 14, 2)
		}},
		{Name: "a record length", Output: "         +1           +2 \n         +3  abcdefghijkl\nmn", Body: func(env *rt.Env) {
			SysAct(env, 1, 6, 25)
			PutArray(env, 1, rt.Vector([]int64{1, 2, 3}, 1))
			PutString(env, 1, "abcdefghijklmn")
		}},
		{Name: "a position and a gap", Output: "  b \n         +1\n\f", Body: func(env *rt.Env) {
			SysAct(env, 1, 2, 3)
			PutSymbol(env, 1, "ab", 2)
			PutSymbol(env, 1, "ab", 0)
			SysAct(env, 1, 2, 1)
			SysAct(env, 1, 10, 0)
			PutInteger(env, 1, 1)
			SysAct(env, 1, 15, 1)
		}},
		{Name: "input", Input: "a title\n1'1, 2.5 3 'TRUE' false", Output: "10\n2.5\n3\ntrue\nfalse\n", Body: func(env *rt.Env) {
			SysAct(env, 0, 14, 1)
			for _, array := range []any{rt.NewArray[float64]("a", 1, 2), rt.NewArray[int64]("a", 1, 1), rt.NewArray[bool]("a", 1, 2)} {
				GetArray(env, 0, array)
				for _, element := range rt.Items(array) {
					env.Print("", element)
				}
			}
		}},
		{Name: "no truth value", Input: "yes", Fault: `"yes", which is not 'TRUE'`, Body: func(env *rt.Env) { GetBoolean(env, 0) }},
		{Name: "no such function", Fault: "no function 5", Body: func(env *rt.Env) { SysAct(env, 1, 5, 0) }},
		{Name: "no such symbol", Fault: "outside 0:2", Body: func(env *rt.Env) { PutSymbol(env, 1, "ab", 3) }},
		{Name: "the ICT's PRINT", Output: "  -3   0.50   1.23&  3  ", Body: func(env *rt.Env) {
			PrintPlaces(env, -3, 3, 0)
			PrintPlaces(env, 0.5, 1, 2)
			PrintPlaces(env, 1234, 0, 2)
		}},
	})
}

func TestSkippingLeavesAFileAsItIs(t *testing.T) {
	const cards = "1 title\n2 3\n\f4\n5\n"
	path := filepath.Join(t.TempDir(), "cards")
	if err := os.WriteFile(path, []byte(cards), 0o600); err != nil {
		t.Fatal(err)
	}
	skip := func(reads int, function, quantity int64) func(*rt.Env) {
		return func(env *rt.Env) {
			env.SetFile(2, path)
			for i := 0; i < reads; i++ {
				GetInteger(env, 2)
			}
			SysAct(env, 2, function, quantity)
			env.WriteInteger(GetInteger(env, 2))
			env.CloseChannel(2)
		}
	}
	rttest.Check(t, []rttest.Case{
		{Name: "a record, first", Output: "2 ", Body: skip(0, 14, 1)},
		{Name: "a record, after a read", Output: "2 ", Body: skip(1, 14, 1)},
		{Name: "to a column of the next record", Output: "3 ", Body: skip(1, 2, 2)},
		{Name: "a page", Output: "5 ", Body: skip(0, 15, 2)},
		{Name: "with no use after it", Body: func(env *rt.Env) { env.SetFile(2, path); SysAct(env, 2, 14, 1) }},
	})
	if left, err := os.ReadFile(path); string(left) != cards {
		t.Errorf("the file now has %q (%v)", left, err)
	}
}

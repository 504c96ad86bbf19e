package dec

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestFiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.txt")
	rttest.Check(t, []rttest.Case{
		{Name: "written and read", Output: "2.5 ", Body: func(env *rt.Env) {
			AllocateOutput(env, 3, "DSK")
			OpenNamed(env, 3, path)
			ChooseOutput(env, 3)
			PrintPlain(env, 2.5)
			CloseNamed(env, 3)
			AllocateInput(env, 4, "DSK")
			OpenNamed(env, 4, path)
			ChooseInput(env, 4)
			env.WriteReal(ReadQuantity(env))
			CloseNamed(env, 4)
		}},
		{Name: "not allocated", Fault: "has not allocated", Body: func(env *rt.Env) { OpenNamed(env, 3, path) }},
		{Name: "domain", Fault: "arcsin is undefined for 2", Body: func(*rt.Env) { ArcSine(2) }},
	})
}

// FuzzWrite wants any text to be written without a panic, and as it is once its brackets are doubled.
func FuzzWrite(f *testing.F) {
	f.Add("a[2C5S]b[[c]]")
	f.Fuzz(func(t *testing.T, text string) {
		rttest.Run("", func(env *rt.Env) { WriteEdited(env, text) })
		doubled := strings.NewReplacer("[", "[[", "]", "]]").Replace(text)
		if got, _ := rttest.Run("", func(env *rt.Env) { WriteEdited(env, doubled) }); got != text {
			t.Errorf("%q gives %q", doubled, got)
		}
	})
}

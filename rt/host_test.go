package rt_test

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"
	"sync"
	"testing"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/nase"
	"github.com/alg2go/alg2go/rt/x1"
)

func execute(ctx context.Context, host rt.Host, program func(*rt.Env)) *rt.Fault {
	source := rt.SourceOf("main.alg", func() []rt.CallSite {
		return []rt.CallSite{{File: "lib.alg", Line: 2, Procedure: "p"}, {File: "main.alg", Line: 9}}
	})
	env := rt.NewHostedEnv(source, host)
	var fault *rt.Fault
	errors.As(env.Execute(ctx, func() { program(env) }), &fault)
	return fault
}

func descend(env *rt.Env, levels int) int {
	if env.CheckStack(); levels == 0 {
		return 0
	}
	var frame [200]int
	frame[levels&127] = levels
	return descend(env, levels-1) + frame[levels&63]
}

func TestFaultsHaveACodeAndAKind(t *testing.T) {
	for _, c := range []struct {
		code    rt.FaultCode
		kind    rt.FaultKind
		program func(*rt.Env)
	}{
		{rt.CodeIntegerOverflow, rt.KindProgram, func(*rt.Env) { rt.Add(rt.MaxInt(), 1) }},
		{rt.CodeRealOverflow, rt.KindProgram, func(*rt.Env) { rt.Exp(1000) }},
		{rt.CodeDivisionByZero, rt.KindProgram, func(*rt.Env) { rt.Div(1, 0) }},
		{rt.CodeDomain, rt.KindProgram, func(*rt.Env) { rt.Sqrt(-1) }},
		{rt.CodeSubscript, rt.KindProgram, func(*rt.Env) { rt.NewArray[bool]("a", 1, 2).At(3) }},
		{rt.CodeShape, rt.KindProgram, func(*rt.Env) { rt.NewArray[bool]("a", 1, 2).Lower(2) }},
		{rt.CodeJump, rt.KindProgram, func(*rt.Env) { rt.Goto(rt.NewLabel()) }},
		{rt.CodeNotVariable, rt.KindProgram, func(*rt.Env) { rt.Store(rt.RealValue(1), rt.RealValue(2)) }},
		{rt.CodeMisfit, rt.KindProgram, func(*rt.Env) { rt.LabelOf(rt.RealValue(1)) }},
		{rt.CodeArgument, rt.KindProgram, func(env *rt.Env) { x1.PrintSymbol(env, -1) }},
		{rt.CodeEndOfInput, rt.KindIO, func(env *rt.Env) { env.ReadChar(0); env.ReadChar(0) }},
		{rt.CodeData, rt.KindIO, func(env *rt.Env) { env.InReal(0) }},
		{rt.CodeChannel, rt.KindIO, func(env *rt.Env) { env.OutString(2, "no files") }},
		{rt.CodeTooDeep, rt.KindLimit, func(env *rt.Env) { descend(env, -1) }},
		{rt.CodeNoMemory, rt.KindLimit, func(*rt.Env) { rt.NewArray[int64]("a", 1, 5<<20) }},
		{rt.CodeRaised, rt.KindExit, func(*rt.Env) { rt.Fail("bad", 1) }},
		{rt.CodeLabel, rt.KindExit, func(*rt.Env) { rt.Goto(rt.Exit("out")) }},
		{rt.CodeActual, rt.KindGo, func(*rt.Env) { rt.NotNil("f", true) }},
		{rt.CodePanic, rt.KindGo, func(*rt.Env) { panic("in Go") }},
	} {
		fault := execute(context.Background(), rt.Host{Stdin: strings.NewReader("x"), Stack: 4 << 20, Memory: 32 << 20}, c.program)
		if fault == nil || fault.Code != c.code || fault.Kind != c.kind {
			t.Errorf("got %#v, want %s of the kind %s", fault, c.code, c.kind)
		} else if fault.File != "lib.alg" || fault.Line != 2 || fault.Calls != "\tin p\n\tcalled from main.alg:9, in the main program\n" {
			t.Errorf("%s is placed as %#v", c.code, fault)
		}
	}
}

func TestRunsShareNoState(t *testing.T) {
	var outputs [4]strings.Builder
	var runs sync.WaitGroup
	for i := range outputs {
		runs.Add(1)
		go func(out io.Writer) {
			defer runs.Done()
			if fault := execute(context.Background(), rt.Host{Stdout: out, Stderr: out}, func(env *rt.Env) {
				env.OutReal(1, env.Random())
				env.OutInteger(1, x1.ReadSymbol(env))
				nase.ShowString(env, 2, "error")
				rt.Stop()
			}); fault != nil {
				t.Error(fault)
			}
		}(&outputs[i])
	}
	runs.Wait()
	for i := range outputs {
		if got := outputs[i].String(); got != outputs[0].String() || !strings.HasSuffix(got, " 255 error") {
			t.Errorf("run %d wrote %q, and the first %q", i, got, outputs[0].String())
		}
	}
}

func TestCancellationStopsARunAndKeepsItsOutput(t *testing.T) {
	for name, endless := range map[string]func(*rt.Env){
		"a loop": func(env *rt.Env) {
			for {
				env.Tick()
			}
		},
		"a library's loop": func(env *rt.Env) { x1.Space(env, rt.MaxInt()) },
	} {
		enough := errors.New("enough")
		ctx, cancel := context.WithCancelCause(context.Background())
		var out strings.Builder
		fault := execute(ctx, rt.Host{Stdout: &out}, func(env *rt.Env) {
			env.WriteText("so far")
			go cancel(enough)
			endless(env)
		})
		if fault == nil || fault.Code != rt.CodeCancelled || !errors.Is(fault, enough) || !strings.HasPrefix(out.String(), "so far") {
			t.Errorf("%s: got %v after %.20q", name, fault, out.String())
		}
	}
}

func TestManySmallArraysCountAgainstTheMemory(t *testing.T) {
	var kept []*rt.Array[int64]
	fault := execute(context.Background(), rt.Host{Memory: 32 << 20}, func(*rt.Env) {
		for len(kept) < 200 {
			kept = append(kept, rt.NewArray[int64]("a", 1, 1<<17))
		}
	})
	if fault == nil || fault.Code != rt.CodeNoMemory || len(kept) < 24 {
		t.Errorf("got %v after %d MB", fault, len(kept))
	}
}

type memoryFile struct {
	strings.Builder
	closed bool
}

func (f *memoryFile) Close() error { f.closed = true; return nil }

func TestFilesComeFromTheHost(t *testing.T) {
	files := map[string]*memoryFile{}
	fault := execute(context.Background(), rt.Host{
		Getenv: func(name string) string { return map[string]string{"FILE_2": "results"}[name] },
		Create: func(name string, _ bool) (io.WriteCloser, error) {
			files[name] = &memoryFile{}
			return files[name], nil
		},
		Open: func(string) (io.ReadCloser, error) { return nil, fs.ErrNotExist },
	}, func(env *rt.Env) {
		env.OutInteger(2, 7)
		env.InReal(3)
	})
	if fault == nil || fault.Code != rt.CodeFile || !errors.Is(fault, fs.ErrNotExist) {
		t.Errorf("got %v", fault)
	}
	if f := files["results"]; f == nil || f.String() != "7 " || !f.closed {
		t.Errorf("the files are %v", files)
	}
}

package rt

import (
	"context"
	"strings"
	"testing"
)

func TestDataAfterTheProgram(t *testing.T) {
	for _, c := range []struct{ stdin, want string }{{"", "7 -1 "}, {"8 9", "8 0 "}} {
		var out strings.Builder
		env := NewHostedEnv(SourceOf("test.alg", func() []CallSite { return nil }), Host{Stdin: strings.NewReader(c.stdin), Stdout: &out})
		err := env.Execute(context.Background(), func() {
			env.SetData("7")
			keyboard := env.Keyboard()
			env.WriteInteger(env.InInteger(0))
			env.WriteInteger(keyboard)
		})
		if err != nil || out.String() != c.want {
			t.Errorf("with the input %q: got %q and %v, want %q", c.stdin, out.String(), err, c.want)
		}
	}
}

func TestAChannelCanStandForTheStandardStreams(t *testing.T) {
	var out strings.Builder
	env := NewHostedEnv(SourceOf("test.alg", func() []CallSite { return nil }), Host{Stdin: strings.NewReader("5 6"), Stdout: &out})
	err := env.Execute(context.Background(), func() {
		env.SetFile(99, StandardStream)
		env.SetFile(1, StandardStream)
		env.OutInteger(99, env.InInteger(99))
		env.OutInteger(1, env.InInteger(0))
		env.OutInteger(99, env.Column(99))
	})
	if err != nil || out.String() != "5 6 4 " {
		t.Errorf("got %q and %v", out.String(), err)
	}
}

package cases

import (
	"os"
	"path/filepath"
	"testing"
)

func TestEachFileOfACaseIsJudged(t *testing.T) {
	const fault = "p.alg:3: integer Overflow"
	for _, c := range []struct {
		extension, content string
		status             int
		stdout, stderr     string
		right              bool
	}{
		{".out", "1 2", 0, "1 2", "", true},
		{".out", "1 2", 0, "1  2", "", false},
		{".out", "1 2", 3, "1 2", fault, false},
		{".runs", "--pass ref => 1 2\n", 0, "1\n2 ", "", true},
		{".runs", "--pass ref => 1 2\n", 0, "12", "", false},
		{".runs", "=> fault\n", 3, "anything", fault, true},
		{".runs", "=> fault\n", 0, "fault", "", false},
		{".err", "fault 3 overflow\n", 3, "", fault, true},
		{".err", "fault 0\n", 3, "", fault, true},
		{".err", "fault 4\n", 3, "", fault, false},
		{".err", "fault 3 division\n", 3, "", fault, false},
		{".err", "fault 3\n", 3, "", fault + "\ngoroutine 1 [running]:", false},
		{".err", "reject 3\n", 3, "", fault, false},
		{".err", "warn 3 overflow\n", 0, "", fault, true},
		{".err", "warn 3\n", 0, "", "", false},
	} {
		path := filepath.Join(t.TempDir(), "p")
		for extension, content := range map[string]string{".alg": "", c.extension: c.content} {
			if err := os.WriteFile(path+extension, []byte(content), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		r := Find(t, path)[0]
		if right := r.judgeEnding(c.status, c.stderr) == nil && r.judgeOutput(c.stdout) == nil; right != c.right {
			t.Errorf("%+v is judged %v", c, right)
		}
	}
}

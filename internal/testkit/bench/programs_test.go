package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestMeanLeavesFailuresOut(t *testing.T) {
	took := func(seconds ...time.Duration) (t trial) {
		for _, s := range seconds {
			t.costs = append(t.costs, cost{cpu: s * time.Second})
		}
		return t
	}
	r := results{
		programs:  []string{"a", "b"},
		compilers: []compiler{twin, {name: "tuned"}, {name: "peer", peer: true}},
		trials: [][]trial{
			{took(1, 1, 9), took(50, 2, 2), took(3)},
			{took(2), took(16), {err: errors.New("wrong output")}},
		},
	}
	if own, peer := r.geometricMean(1, nil), r.geometricMean(2, nil); own != "4.00" || peer != "3.00 (of 1)" {
		t.Errorf("the means are %s and %s", own, peer)
	}
	if mean := r.geometricMean(1, []string{"b"}); mean != "8.00" {
		t.Errorf("the mean of a set is %s", mean)
	}
	if err := r.ownFailures(); err != nil || !strings.Contains(r.tables(nil), "b, peer: wrong output") {
		t.Errorf("a peer's failure must be shown, and no more: %v\n%s", err, r.tables(nil))
	}
	if r.trials[0][1].err = errors.New("wrong output"); r.ownFailures() == nil {
		t.Error("a failure of alg2go passes")
	}
}

func TestOutputIsVerified(t *testing.T) {
	dir := t.TempDir()
	program := filepath.Join(dir, "echo")
	for extension, text := range map[string]string{".alg": "#!/bin/sh\ncat\n", ".in": "7"} {
		if err := os.WriteFile(program+extension, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	right, _ := parsePeer("right=cp {src} {exe} && chmod +x {exe}")
	wrong, _ := parsePeer("wrong=sed s/cat/echo/ {src} > {exe} && chmod +x {exe}")
	trials := timePrograms([]string{program}, []compiler{right, wrong}, dir, 2).trials[0]
	if trials[0].err != nil || len(trials[0].costs) != 2 || trials[1].err == nil || trials[1].err.Error() != "wrong output" {
		t.Errorf("got %+v", trials)
	}
}

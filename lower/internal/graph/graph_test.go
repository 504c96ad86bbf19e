package graph

import (
	"reflect"
	"slices"
	"testing"
)

// The cycles are a-b-c and d alone.
var edges = map[string][]string{"start": {"a", "e"}, "a": {"b"}, "b": {"c", "d"}, "c": {"a"}, "d": {"d", "e"}}

func next(n string) []string { return edges[n] }

func TestComponentsComeAfterThoseTheyReach(t *testing.T) {
	got := Components([]string{"start"}, next)
	if want := [][]string{{"e"}, {"d"}, {"a", "b", "c"}, {"start"}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBreakersAreOneOnEachCycle(t *testing.T) {
	if got, want := Breakers([]string{"start"}, next), map[string]bool{"a": true, "d": true}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

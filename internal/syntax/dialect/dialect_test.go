package dialect

import (
	"slices"
	"testing"
)

func TestNamesAndRanksAreDistinct(t *testing.T) {
	for i, d := range All() {
		if Named(d.Name) != d || slices.IndexFunc(All(), func(other *Dialect) bool { return other.Rank == d.Rank }) != i {
			t.Errorf("%s shares its name or its rank", d.Name)
		}
	}
}

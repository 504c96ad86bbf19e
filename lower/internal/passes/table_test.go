package passes

import (
	"os"
	"slices"
	"testing"
)

func TestEachPassComesAfterThoseThatItNeeds(t *testing.T) {
	for form := Plain; form < all; form <<= 1 {
		names := Names(form)
		for i, p := range of(form) {
			if slices.Index(names, p.name) != i {
				t.Errorf("two passes of one form are called %s", p.name)
			}
			for _, need := range p.needs {
				if slices.Index(names, need) >= i || !slices.Contains(Names(all), need) {
					t.Errorf("%s needs %s, which does not come before it", p.name, need)
				}
			}
		}
	}
}

func TestEachPassHasATest(t *testing.T) {
	for _, name := range Names(all) {
		if _, err := os.Stat("testdata/" + name + ".txtar"); err != nil {
			t.Error(err)
		}
	}
}

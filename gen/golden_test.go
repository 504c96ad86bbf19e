package gen_test

import (
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/golden"
)

func TestGoldenGo(t *testing.T) { golden.Run(t) }

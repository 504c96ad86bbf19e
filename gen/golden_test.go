package gen_test

import (
	"testing"

	"github.com/alg2go/alg2go/internal/golden"
)

func TestGoldenGo(t *testing.T) { golden.Run(t) }

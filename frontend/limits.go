package frontend

// The limits on a source text. docs/limits.md states them for users.
const (
	// MaxSourceBytes is the size of the largest file that is read.
	MaxSourceBytes = 8 << 20

	maxSymbols        = 1_000_000
	maxNesting        = 500
	maxOperators      = 2000
	maxRank           = 32
	maxFormals        = 500
	maxSyntaxErrors   = 100
	maxTitleLines     = 3
	maxSpellingChecks = 100
)

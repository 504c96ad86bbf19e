package parse

// The limits that hold for the notations of exercises too.
const (
	MaxNesting   = maxNesting
	MaxOperators = maxOperators
	MaxRank      = maxRank
	MaxFormals   = maxFormals
)

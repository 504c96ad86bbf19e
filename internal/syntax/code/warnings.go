package code

// The warnings.
var (
	MovedSubscript     = newWarning("moved-subscript", Parameter)
	AliasedRefs        = newWarning("aliased-refs", Parameter)
	ConstAlias         = newWarning("const-alias", Parameter)
	AssignedExpression = newWarning("assigned-expression", Parameter)
	RepeatedEffect     = newWarning("repeated-effect", Parameter)
	SwallowedStatement = newWarning("swallowed-statement", Syntax)
	NoResult           = newWarning("no-result", Type)
	PercentDivides     = newWarning("percent-divides", Syntax)
	SpecifiedLocal     = newWarning("specified-local", Name)
	TextAfterProgram   = newWarning("text-after-program", Syntax)
	DoubtfulDialect    = newWarning("doubtful-dialect", Dialect)
	UndeclaredVariable = newWarning("undeclared-variable", Name)
	Assumed            = newWarning("assumed", Dialect)
	TakenForProse      = newWarning("taken-for-prose", Dialect)
	UnconnectedChannel = newWarning("unconnected-channel", Dialect)
	OriginalDiffers    = newWarning("original-differs", Dialect)
	SkippedText        = newWarning("skipped-text", Tool)
)

package code

// The errors.
var (
	Unreadable       = newError("unreadable", File)
	NoProgram        = newError("no-program", File)
	ProgramInLibrary = newError("program-in-library", File)
	NothingToExport  = newError("nothing-to-export", File)
	BadOption        = newError("bad-option", File)

	AmbiguousDialect = newError("ambiguous-dialect", Dialect)
	ForeignLanguage  = newError("foreign-language", Dialect)
	Unsupported      = newError("unsupported", Dialect)
	Unrunnable       = newError("unrunnable", Dialect)
	Extension        = newError("extension", Dialect)

	OverLimit      = newError("over-limit", Limit)
	NumberTooLarge = newError("number-too-large", Limit)

	IllegalSymbol        = newError("illegal-symbol", Syntax)
	UnexpectedSymbol     = newError("unexpected-symbol", Syntax)
	MissingSemicolon     = newError("missing-semicolon", Syntax)
	MissingEnd           = newError("missing-end", Syntax)
	NotAKeyword          = newError("not-a-keyword", Syntax)
	MisplacedComment     = newError("misplaced-comment", Syntax)
	MisplacedElse        = newError("misplaced-else", Syntax)
	MisplacedIf          = newError("misplaced-if", Syntax)
	MisplacedOperator    = newError("misplaced-operator", Syntax)
	MisplacedDeclaration = newError("misplaced-declaration", Syntax)
	MisplacedReturn      = newError("misplaced-return", Syntax)
	MisplacedBreak       = newError("misplaced-break", Syntax)
	BadDeclaration       = newError("bad-declaration", Syntax)
	BadDelimiter         = newError("bad-delimiter", Syntax)
	AlgolAfterProgram    = newError("algol-after-program", Syntax)

	Undeclared   = newError("undeclared", Name)
	Redeclared   = newError("redeclared", Name)
	NotAFormal   = newError("not-a-formal", Name)
	JumpIntoLoop = newError("jump-into-loop", Name)
	DynamicType  = newError("dynamic-type", Type)
	LocalBound   = newError("local-bound", Name)

	WrongType     = newError("wrong-type", Type)
	WrongKind     = newError("wrong-kind", Type)
	WrongRank     = newError("wrong-rank", Type)
	NoValue       = newError("no-value", Type)
	NotAssignable = newError("not-assignable", Type)

	ArgumentCount   = newError("argument-count", Parameter)
	KeywordArgument = newError("keyword-argument", Parameter)
	WrongActual     = newError("wrong-actual", Parameter)
	WrongMode       = newError("wrong-mode", Parameter)

	CodeBody      = newError("code-body", Tool)
	CannotFormat  = newError("cannot-format", Tool)
	CannotExplain = newError("cannot-explain", Tool)
)

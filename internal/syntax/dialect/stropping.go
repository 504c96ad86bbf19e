package dialect

// A Stropping is a way to mark keywords.
type Stropping uint8

// The stroppings.
const (
	Bare        Stropping = iota // begin, with keywords in lower case
	BareAnyCase                  // BEGIN or Begin
	Apostrophes                  // 'BEGIN'
	Quotes                       // "BEGIN"
	Underlined                   // U+0332 after each letter
	Underscores                  // _b_e_g_i_n, _begin or _begin_
	Exclaimed                    // !begin
	Tildes                       // ~BEGIN~
	Percents                     // %BEGIN
	Points                       // .BEGIN.
	Capitals                     // BEGIN, with names in lower case
)

var stroppings = [...]struct{ description, before, after string }{
	Bare:        {description: "bare and in lower case"},
	BareAnyCase: {description: "bare, in any case"},
	Apostrophes: {"in apostrophes", "'", "'"},
	Quotes:      {"in double quotes", `"`, `"`},
	Underlined:  {description: "underlined"},
	Underscores: {description: "marked by underscores"},
	Exclaimed:   {"after exclamation marks", "!", ""},
	Tildes:      {"between tildes", "~", "~"},
	Percents:    {"after per cent signs", "%", ""},
	Points:      {"between points", ".", "."},
	Capitals:    {description: "in capitals, with names in lower case"},
}

func (s Stropping) String() string { return stroppings[s].description }

// Marks gives the characters before and after a keyword, if it is marked as a whole.
func (s Stropping) Marks() (before, after string) { return stroppings[s].before, stroppings[s].after }

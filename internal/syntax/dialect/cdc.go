package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Control Data's Cyber Algol, in which the NUMAL library is written.
var _ = register(&Dialect{
	Name:       "cdc",
	Rank:       80,
	Stroppings: []Stropping{Quotes, Apostrophes},
	Symbols: common.With(cardSymbols).With(Symbols{
		"//": token.Div, `"/"`: token.Div, "'/'": token.Div, "^=": token.NotEqual, "^": token.Not, "&": token.And, "!": token.Or,
	}),
	Words:     operatorWords.With(shortRelations),
	Exponents: []string{`"`, "'"},
	Quotes:    append([]Quote{{Open: `"("`, Close: `")"`, Nests: true, Decode: joinCards}}, ibm.Quotes...),
	Revised:   true,
	Library: []Procedure{
		{Heading: "OUTPUT(integer, string, ...)", Go: "cdc.Output"},
		{Heading: "FORMAT(string)", Go: "cdc.SetFormat"},
		{Heading: "OUTCHARACTER(integer, string, integer)", Go: "cdc.OutCharacter"},
		{Heading: "OUTREAL(integer, real)", Go: "cdc.OutStandard"},
		{Heading: "OUTINTEGER(integer, integer)", Go: "cdc.OutWhole"},
		{Heading: "OUTSTRING(integer, string)", Go: "cdc.OutText"},
		{Heading: "INREAL(integer, read real)", Go: "cdc.InReal"},
		{Heading: "ININTEGER(integer, read integer)", Go: "cdc.InInteger"},
		{Heading: "INCHARACTER(integer, string, read integer)", Go: "cdc.InCharacter"},
		{Heading: "real CLOCK", Go: "env.Clock"},
		{Heading: "real RANDOM", Go: "env.Random"},
		{Heading: "SETRANDOM(real)", Go: "env.SetRandom"},

		{Heading: "integer MBASE", Go: "cdc.Base", Flags: machine},
		{Heading: "real ARREB", Go: "Epsilon", Flags: machine},
		{Heading: "real DWARF", Go: "MinReal", Flags: machine},
		{Heading: "real GIANT", Go: "MaxReal", Flags: machine},
		{Heading: "integer INTCAP", Go: "cdc.IntegerCapacity", Flags: machine},
		{Heading: "Boolean OVERFLOW(real)", Go: "Overflowed", Flags: machine},
		{Heading: "Boolean UNDERFLOW(real)", Go: "cdc.Underflowed", Flags: machine},

		{Heading: "begin_list(integer)", Go: "cdc.BeginList", Flags: Private},
		{Heading: "list_item(...)", Go: "cdc.ListItem", Flags: Private},
		{Heading: "end_list", Go: "cdc.EndList", Flags: Private},
		{Heading: "long_add(real, real, real, real, ref real, ref real)", Go: "cdc.LongAdd", Flags: Pure | Private},
		{Heading: "long_mul(real, real, real, real, ref real, ref real)", Go: "cdc.LongMul", Flags: Pure | Private},
		{Heading: "long_div(real, real, real, real, ref real, ref real)", Go: "cdc.LongDiv", Flags: Pure | Private},
	},
	Prelude: `
procedure OUTLIST(channel, layout, list); value channel; integer channel; procedure layout, list;
begin
  procedure item(x); list_item(x);
  begin_list(channel); layout; list(item); end_list
end;
procedure LNGADD(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
begin real head, tail; long_add(a, aa, b, bb, head, tail); c := head; cc := tail end;
procedure LNGMUL(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
begin real head, tail; long_mul(a, aa, b, bb, head, tail); c := head; cc := tail end;
procedure LNGDIV(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
begin real head, tail; long_div(a, aa, b, bb, head, tail); c := head; cc := tail end;
procedure LNGSUB(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc; LNGADD(a, aa, -b, -bb, c, cc);
procedure DPADD(a, b, c, cc); value a, b; real a, b, c, cc; LNGADD(a, 0, b, 0, c, cc);
procedure DPSUB(a, b, c, cc); value a, b; real a, b, c, cc; LNGADD(a, 0, -b, 0, c, cc);
procedure DPMUL(a, b, c, cc); value a, b; real a, b, c, cc; LNGMUL(a, 0, b, 0, c, cc);
procedure DPDIV(a, b, c, cc); value a, b; real a, b, c, cc; LNGDIV(a, 0, b, 0, c, cc);`,
})

// machine marks the constants of the arithmetic, for which a library's texts give the Cyber's values.
const machine = Pure | Overrides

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
	Liberties: Liberties{Grammar: &Grammar{Lists: map[string]List{
		"input": {Open: "BEGIN_INPUT", Leading: 2, Number: "INPUT_ITEM", Array: "INPUT_ARRAY"},
	}}},
	Library: []Procedure{
		{Heading: "OUTPUT(channel, string, ...)", Go: "cdc.Output"},
		{Heading: "FORMAT(string)", Go: "cdc.SetFormat"},
		{Heading: "OUTCHARACTER(channel, string, integer)", Go: "cdc.OutCharacter"},
		{Heading: "OUTREAL(channel, real)", Go: "cdc.OutStandard"},
		{Heading: "OUTINTEGER(channel, integer)", Go: "cdc.OutWhole"},
		{Heading: "OUTSTRING(channel, string)", Go: "cdc.OutText"},
		{Heading: "INREAL(channel, read real)", Go: "cdc.InReal"},
		{Heading: "ININTEGER(channel, read integer)", Go: "cdc.InInteger"},
		{Heading: "INCHARACTER(channel, string, read integer)", Go: "cdc.InCharacter"},
		{Heading: "INARRAY(channel, array)", Go: "cdc.InArray"},
		{Heading: "OUTARRAY(channel, array)", Go: "cdc.OutArray"},
		{Heading: "BEGIN_INPUT(channel, string)", Go: "cdc.BeginInput"},
		{Heading: "real INPUT_ITEM", Go: "cdc.InputItem"},
		{Heading: "INPUT_ARRAY(array)", Go: "cdc.InputArray"},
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
		{Heading: "drop_list", Go: "cdc.DropList", Flags: Private},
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
procedure INLIST(channel, layout, list); value channel; integer channel; procedure layout, list;
begin
  procedure item(x); x := INPUT_ITEM;
  BEGIN_INPUT(channel, ""); begin_list(channel); layout; list(item); drop_list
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

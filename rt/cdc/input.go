package cdc

import (
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/ibm"
)

// inputList is the channel of the call of INPUT or INLIST that is under way.
type inputList int64

// BeginInput starts INPUT. Numbers are read in free format, so a format that gives them widths is refused.
func BeginInput(env *rt.Env, from int64, format string) {
	if strings.Trim(strings.ToUpper(format), "NB/,()0123456789 \n") != "" {
		rt.Raise(rt.CodeArgument, "INPUT reads numbers in free format only, but is given the format %.80q", format)
	}
	*rt.StateOf[inputList](env) = inputList(from)
}

// InputItem reads a number for INPUT or INLIST.
func InputItem(env *rt.Env) float64 { return InReal(env, int64(*rt.StateOf[inputList](env))) }

// InputArray reads an array for INPUT.
func InputArray(env *rt.Env, array any) { InArray(env, int64(*rt.StateOf[inputList](env)), array) }

// InArray is INARRAY.
func InArray(env *rt.Env, from int64, array any) { ibm.GetArray(env, cyberChannel(env, from), array) }

// OutArray is OUTARRAY.
func OutArray(env *rt.Env, to int64, array any) { Output(env, to, "", array) }

// DropList ends INLIST, whose format prints nothing.
func DropList(env *rt.Env) {
	state := rt.StateOf[formatState](env)
	state.lists = state.lists[:max(0, len(state.lists)-1)]
}

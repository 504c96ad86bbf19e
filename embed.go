// Package alg2go holds the files that the alg2go command carries with it.
// The command is in cmd/alg2go, and the stages are in frontend, lower and gen.
package alg2go

import "embed"

// Runtime holds the folder rt, of which every generated program gets a copy.
//
//go:embed rt
var Runtime embed.FS

// Examples holds the programs examples/*.alg.
//
//go:embed examples/*.alg
var Examples embed.FS

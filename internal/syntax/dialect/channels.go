package dialect

import "github.com/alg2go/alg2go/internal/syntax/ast"

// Connects reports whether a standard procedure finds a stream or a file on a channel without --channel.
func Connects(b *ast.Builtin, channel int64) bool {
	const lastFile, lastKDF9Device = 15, 79
	switch {
	case channel <= lastFile:
		return true
	case b.Package == "kdf9":
		return channel <= lastKDF9Device
	case b.Package == "cdc":
		return channel == 60 || channel == 61 || channel == 70 || channel == 71
	}
	return false
}

package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/tools/format"
)

// Formatting does what fmt -w does.
func (s *server) Formatting(ctx context.Context, params *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) ([]protocol.TextEdit, error) {
		text, diags := format.File(a.in, a.opts.Options)
		if strings.Contains(a.shown, "\r\n") {
			text = strings.ReplaceAll(text, "\n", "\r\n")
		}
		switch {
		case diags.Has(code.CannotFormat):
			return nil, refusal("the file cannot be written in plain Algol without a change of meaning")
		case diags.Errors() > 0 || text == a.shown:
			// An error of syntax is on show already, and should not get in the way of saving.
			return nil, nil
		case format.Loses(diags):
			return nil, refusal("the file is left as it is, because it holds more than the program")
		}
		whole := textOf(a.in)
		lastLine := whole[strings.LastIndexByte(whole, '\n')+1:]
		end := protocol.Position{Line: uint32(strings.Count(whole, "\n")), Character: unitsIn(lastLine)}
		return []protocol.TextEdit{{Range: protocol.Range{End: end}, NewText: text}}, nil
	})
}

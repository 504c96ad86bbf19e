package printer

import "unicode/utf8"

// A phrase is text that may be spread over lines: open, the parts with a blank or a line end
// between each two, and close.
type phrase struct {
	open  string
	parts []phrase
	close string
	// width is that of the whole on one line.
	width int
}

func word(text string) phrase { return phrase{open: text, width: utf8.RuneCountInString(text)} }

func join(parts ...phrase) phrase {
	whole := phrase{parts: parts, width: max(0, len(parts)-1)}
	for _, part := range parts {
		whole.width += part.width
	}
	return whole
}

func commas(parts []phrase) phrase {
	for i := range len(parts) - 1 {
		parts[i] = parts[i].within("", ",")
	}
	return join(parts...)
}

func (f phrase) within(before, after string) phrase {
	f.open, f.close = before+f.open, f.close+after
	f.width += utf8.RuneCountInString(before + after)
	return f
}

func (p *printer) flat(f phrase) {
	p.write(f.open)
	for i, part := range f.parts {
		if i > 0 {
			p.write(" ")
		}
		p.flat(part)
	}
	p.write(f.close)
}

// fits leaves room for a semicolon.
func (p *printer) fits(width int) bool { return p.column+width < lineWidth }

func (p *printer) phrase(f phrase) { p.fill(f, wrapStep, 0) }

// fill puts as many parts on each line as fit. A part is split only if no line would hold it.
// Further lines get the extra indentation, and the last leaves room for what follows.
func (p *printer) fill(f phrase, extra, follows int) {
	p.write(f.open)
	inner := extra
	for i, part := range f.parts {
		after := 0
		if i == len(f.parts)-1 {
			after = follows + len(f.close)
		}
		switch {
		case i == 0:
		case p.fits(1 + part.width + after):
			p.write(" ")
		case p.margin(extra)+part.width+after >= lineWidth && part.parts != nil && p.fits(1+part.start()):
			p.write(" ")
		default:
			p.newline(extra)
			inner = extra + indentStep
		}
		p.fill(part, inner, after)
	}
	p.write(f.close)
}

// shortPhrase is the width up to which a phrase is not worth splitting.
const shortPhrase = 20

// start is the width up to the first good place for a line end.
func (f phrase) start() int {
	if len(f.parts) == 0 || f.width <= shortPhrase {
		return f.width
	}
	width := utf8.RuneCountInString(f.open) + f.parts[0].start()
	if len(f.parts) == 1 {
		width += len(f.close)
	}
	return width
}

package source

// A Report is a diagnostic as tools read it.
type Report struct {
	File string `json:"file"`
	Range
	Severity   string   `json:"severity"`
	Code       string   `json:"code,omitempty"`
	Kind       string   `json:"kind,omitempty"`
	Name       string   `json:"name,omitempty"`
	Message    string   `json:"message"`
	Suggestion string   `json:"suggestion,omitempty"`
	Fix        *Fix     `json:"fix,omitempty"`
	Notes      []Report `json:"notes,omitempty"`
}

// A Range is a span in lines and columns.
type Range struct {
	Line      int `json:"line,omitempty"`
	Column    int `json:"column,omitempty"`
	EndLine   int `json:"end_line,omitempty"`
	EndColumn int `json:"end_column,omitempty"`
}

// A Fix is an edit as tools read it.
type Fix struct {
	Range
	Text string `json:"text"`
}

// Reports converts the diagnostics for JSON. The result is never nil.
func (l Diagnostics) Reports() []Report {
	reports := []Report{}
	for _, d := range l {
		r := Report{
			File: d.Pos.File.Name, Severity: "error", Code: string(d.Code), Kind: string(d.Code.Kind()),
			Name: d.Warning, Message: d.Message, Suggestion: d.Suggestion,
		}
		if d.Warning != "" {
			r.Severity = "warning"
		}
		if !d.WholeFile {
			r.Range = between(d.Pos, d.End)
		}
		if d.Fix != nil {
			r.Fix = &Fix{between(d.Fix.Start, d.Fix.End), d.Fix.NewText}
		}
		for _, n := range d.Notes {
			r.Notes = append(r.Notes, Report{File: n.Pos.File.Name, Range: between(n.Pos, n.End), Severity: "note", Message: n.Message})
		}
		reports = append(reports, r)
	}
	return reports
}

func between(start, end Pos) Range {
	return Range{start.Line(), start.Column(), end.Line(), end.Column()}
}

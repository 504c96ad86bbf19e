package source

// A Report is a diagnostic as tools read it.
type Report struct {
	File       string   `json:"file"`
	Line       int      `json:"line,omitempty"`
	Column     int      `json:"column,omitempty"`
	Severity   string   `json:"severity"`
	Name       string   `json:"name,omitempty"`
	Message    string   `json:"message"`
	Suggestion string   `json:"suggestion,omitempty"`
	Notes      []Report `json:"notes,omitempty"`
}

// Reports converts the diagnostics for JSON. The result is never nil.
func (l Diagnostics) Reports() []Report {
	reports := []Report{}
	for _, d := range l {
		r := reportAt(d.Pos, "error", d.Message)
		r.Name, r.Suggestion = d.Warning, d.Suggestion
		if d.Warning != "" {
			r.Severity = "warning"
		}
		if d.WholeFile {
			r.Line, r.Column = 0, 0
		}
		for _, n := range d.Notes {
			r.Notes = append(r.Notes, reportAt(n.Pos, "note", n.Message))
		}
		reports = append(reports, r)
	}
	return reports
}

func reportAt(pos Pos, severity, message string) Report {
	return Report{File: pos.File.Name, Line: pos.Line(), Column: pos.Column(), Severity: severity, Message: message}
}

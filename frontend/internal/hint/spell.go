package hint

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

const longestSuggestion = 64

// Nearest returns the known name that name is likeliest to be a slip for, or "".
func Nearest(name string, known []string) string {
	best, bestDistance := "", min(len(name)/3, 3)+1
	for _, candidate := range known {
		if len(name) > longestSuggestion || max(len(name)-len(candidate), len(candidate)-len(name)) >= bestDistance {
			continue
		}
		if d := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate)); d < bestDistance {
			best, bestDistance = candidate, d
		}
	}
	return best
}

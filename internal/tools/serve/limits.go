package serve

import "time"

// The limits on what the page may ask for. docs/teaching.md states them for users.
const (
	maxSourceBytes = 256 << 10
	maxInputBytes  = 1 << 20
	// maxRequestBytes has room for both, with JSON's escapes.
	maxRequestBytes = 8 << 20

	maxMemory = 512 << 20
	maxStack  = 64 << 20
	maxOutput = 256 << 10
	maxEvents = 2000

	// maxRuns counts requests. One that compares has maxModesAtOnce programs running.
	maxRuns         = 2
	maxModesAtOnce  = 2
	maxTranslations = 2
	// maxWait lets a run that has been cancelled finish cleaning up before its successor is refused.
	maxWait = 3 * time.Second
	// maxBuilding is the time for a request besides that of its runs. Go's own cache may be empty.
	maxBuilding = 3 * time.Minute
)

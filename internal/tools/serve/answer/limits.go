package answer

// The limits on what the page may ask for. docs/page.md states them for users.
const (
	maxSourceBytes = 256 << 10
	maxInputBytes  = 1 << 20
	// maxRequestBytes has room for both, with JSON's escapes.
	maxRequestBytes = 8 << 20

	maxMemory = 512 << 20
	maxStack  = 64 << 20
	maxOutput = 256 << 10
	maxEvents = 2000

	maxModesAtOnce = 2
)

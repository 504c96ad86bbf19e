package prim

// The library of exercises.
func init() {
	standard("exercise.Print", "(*Env, ...any)", usesIO|inspects)
	standard("exercise.Write", "(*Env, ...any)", usesIO|inspects)
	standard("exercise.WriteLine", "(*Env, ...any)", usesIO|inspects)
	standard("exercise.Printf", "(*Env, string, ...any)", usesIO|inspects)
	standard("exercise.Read", "(*Env) float64", usesIO)
	standard("exercise.SkipLine", "(*Env, bool)", usesIO)
	standard("exercise.Field", "(any, int64, int64) string", faults|inspects)
	standard("exercise.Joined", "(...any) string", faults|inspects)
	standard("exercise.Trunc", "(float64) int64", faults)
	standard("exercise.Nearest", "(float64) int64", faults)
	standard("exercise.Ceil", "(float64) int64", faults)
	standard("exercise.Ord", "(string) int64", pure)
	standard("exercise.Chr", "(int64) string", faults)
	standard("exercise.Max", "(float64, float64) float64", pure)
	standard("exercise.Min", "(float64, float64) float64", pure)
	standard("exercise.IMax", "(int64, int64) int64", pure)
	standard("exercise.IMin", "(int64, int64) int64", pure)
	standard("exercise.BitAnd", "(int64, int64) int64", pure)
	standard("exercise.BitOr", "(int64, int64) int64", pure)
	standard("exercise.BitXor", "(int64, int64) int64", pure)
	standard("exercise.ShiftLeft", "(int64, int64) int64", faults)
	standard("exercise.ShiftRight", "(int64, int64) int64", faults)
}

package x1

import (
	"time"

	"github.com/alg2go/alg2go/rt"
)

// Hand is HAND: the operator's answer is the next number of the input.
func Hand(env *rt.Env, _ float64) float64 { return Read(env) }

// Switches is XEEN. All the console's switches are off.
func Switches(int64) int64 { return 0 }

// Pause is STOP, which let the operator set the switches. The program goes on at once.
func Pause() {}

// TimeOfDay is TIMEOFDAY: the seconds since local midnight.
func TimeOfDay(*rt.Env) float64 {
	now := time.Now()
	hour, minute, second := now.Clock()
	return float64((hour*60+minute)*60+second) + float64(now.Nanosecond()/1e6)/1000
}

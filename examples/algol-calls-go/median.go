package main

import (
	"math"
	"slices"

	"algol/rt"
)

func sort(a *rt.Array[float64]) { slices.Sort(a.Elements()) }

func hypot(x, y float64) float64 { return math.Hypot(x, y) }

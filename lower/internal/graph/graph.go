// Package graph finds the cycles of a directed graph.
package graph

// Components lists the strongly connected components that can be reached from nodes, each after those
// that it has an edge to. It is Tarjan's algorithm.
func Components[T comparable](nodes []T, next func(T) []T) [][]T {
	const finished = 1 << 30
	var components [][]T
	var stack []T
	number := map[T]int{}
	var visit func(T) int
	visit = func(n T) int {
		if known, seen := number[n]; seen {
			return known
		}
		depth := len(stack)
		number[n], stack = depth, append(stack, n)
		lowest := depth
		for _, m := range next(n) {
			lowest = min(lowest, visit(m))
		}
		if lowest < depth {
			return lowest
		}
		components, stack = append(components, append([]T(nil), stack[depth:]...)), stack[:depth]
		for _, m := range components[len(components)-1] {
			number[m] = finished
		}
		return finished
	}
	for _, n := range nodes {
		visit(n)
	}
	return components
}

// Breakers picks nodes such that every cycle has one: those that a search comes back to.
func Breakers[T comparable](nodes []T, next func(T) []T) map[T]bool {
	breakers, active := map[T]bool{}, map[T]bool{}
	var visit func(T)
	visit = func(n T) {
		if inside, seen := active[n]; seen {
			if inside {
				breakers[n] = true
			}
			return
		}
		active[n] = true
		for _, m := range next(n) {
			visit(m)
		}
		active[n] = false
	}
	for _, n := range nodes {
		visit(n)
	}
	return breakers
}

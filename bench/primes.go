//go:build ignore

// Strong probable primes by powers to a modulus, and sums of divisors.
package main

import "fmt"

func power(b, e, m int) int {
	p := 1
	for ; e > 0; e /= 2 {
		if e%2 != 0 {
			p = p * b % m
		}
		b = b * b % m
	}
	return p
}

func probable(n int) bool {
	d, s := n-1, 0
	for ; d%2 == 0; d /= 2 {
		s++
	}
	for _, a := range []int{2, 7, 61} {
		x := power(a, d, n)
		passed := x == 1 || x == n-1
		for i := 1; i < s && !passed; i++ {
			x = x * x % n
			passed = x == n-1
		}
		if !passed {
			return false
		}
	}
	return true
}

func divisors(n int) (sum int) {
	for d := 1; d*d <= n; d++ {
		if n%d == 0 {
			if sum += d; d*d != n {
				sum += n / d
			}
		}
	}
	return sum - n
}

func main() {
	var limit, primes, abundant int
	fmt.Scan(&limit)
	for n := 63; n <= limit; n += 2 {
		if probable(n) {
			primes++
		}
	}
	for n := 2; n <= limit/5; n++ {
		if divisors(n) > n {
			abundant++
		}
	}
	fmt.Printf("%d %d \n", primes, abundant)
}

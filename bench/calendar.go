//go:build ignore

// Dates to day numbers and back, and Easter.
package main

import "fmt"

func mod(a, b int) int {
	if a %= b; a < 0 {
		return a + b
	}
	return a
}

func number(d, m, y int) int {
	if m > 2 {
		m -= 3
	} else {
		m, y = m+9, y-1
	}
	return 365*y + y/4 - y/100 + y/400 + (153*m+2)/5 + d
}

func date(j int) (d, m, y int) {
	y, d = (4*j-1)/146097, (4*j-1)%146097/4
	j, d = (4*d+3)/1461, ((4*d+3)%1461+4)/4
	m, d, y = (5*d-3)/153, ((5*d-3)%153+5)/5, 100*y+j
	if m < 10 {
		return d, m + 3, y
	}
	return d, m - 9, y + 1
}

func easter(year int) (month, day int) {
	golden, century := year%19+1, year/100+1
	epact := mod(11*golden+27+(8*century+5)/25-3*century/4, 30)
	if epact == 25 && golden > 11 || epact == 24 {
		epact++
	}
	if day = 44 - epact; day < 21 {
		day += 30
	}
	if day += 7 - mod(5*year/4-3*century/4+2+day, 7); day > 31 {
		return 4, day - 31
	}
	return 3, day
}

func main() {
	var years, fridays, april int
	fmt.Scan(&years)
	for year := 1600; year <= 1600+years; year++ {
		for month := 1; month <= 12; month++ {
			if number(13, month, year)%7 == 3 {
				fridays++
			}
		}
		month, day := easter(year)
		if d, m, y := date(number(day, month, year) + 49); m == 5 {
			april += d + y - year
		}
	}
	fmt.Printf("%d %d \n", fridays, april)
}

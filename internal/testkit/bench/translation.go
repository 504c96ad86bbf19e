package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"time"

	"github.com/alg2go/alg2go/internal/testkit/bigprogram"
)

const smallLines, largeLines = 5000, 50000

// timeTranslation measures alg2go itself: against go build, as programs grow, and at its start.
func timeTranslation(tool, work string, rounds int) error {
	rows := [][]string{{"program", "translation", "its memory", "go build"}}
	for _, form := range []string{"tuned", "plain"} {
		var costs []cost
		for _, lines := range []int{smallLines, largeLines} {
			fmt.Fprintln(os.Stderr, "translating", lines, "lines,", form)
			translation, build, err := translateAndBuild(tool, work, form, lines, rounds)
			if err != nil {
				return err
			}
			costs = append(costs, translation)
			rows = append(rows, []string{fmt.Sprintf("%d lines, %s", lines, form),
				fmt.Sprintf("%.2f s", translation.cpu.Seconds()), fmt.Sprintf("%.0f MB", translation.megabytes),
				fmt.Sprintf("%.2f s", build.cpu.Seconds())})
		}
		rows = append(rows, []string{"growth, " + form, fmt.Sprintf("%.1f times", costs[1].cpu.Seconds()/costs[0].cpu.Seconds()),
			fmt.Sprintf("%.1f times", costs[1].megabytes/costs[0].megabytes), ""})
	}
	fmt.Print(table("CPU time of translation, and of one go build of its result", rows))
	return timeStartUp(tool, work, rounds)
}

func translateAndBuild(tool, work, form string, lines, rounds int) (translation, build cost, err error) {
	source, module := filepath.Join(work, "big.alg"), filepath.Join(work, "big")
	translate := func(text []byte) (cost, error) {
		if err := os.WriteFile(source, text, 0o600); err != nil {
			return cost{}, err
		}
		return measure(exec.Command(tool, "-O="+strconv.FormatBool(form == "tuned"), "-o", module, source))
	}
	var costs []cost
	for range rounds {
		// The time in the output keeps Go from finding the program in its cache.
		c, err := translate(fmt.Appendf(nil, "begin outinteger(1, %d); %s end", time.Now().UnixNano(), bigprogram.OfLines(lines)))
		if err != nil {
			return cost{}, cost{}, err
		}
		costs = append(costs, c)
	}
	build, err = measure(exec.Command("go", "build", "-C", module, "-trimpath", "-o", filepath.Join(work, "big.exe")))
	return typical(costs), build, err
}

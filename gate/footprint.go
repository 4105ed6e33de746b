package gate

import (
	"fmt"

	"github.com/bindery-kex/bindery/gen/cost"
)

var footprintChecks = []check{
	{"stack", "the peak stack is within budget", func(e *evidence) verdict {
		return e.atMost(e.Budget.StackBytes, func(r cost.Row) int { return r.StackBytes })
	}},
	{"wire", "the bytes on the wire are within budget", func(e *evidence) verdict {
		return e.atMost(e.Budget.WireBytes, func(r cost.Row) int { return r.Bytes })
	}},
}

// atMost demands that size be positive and within budget for each scheme of the active profile.
func (e *evidence) atMost(budget int, size func(cost.Row) int) verdict {
	s, ok := e.schemes(e.Cycles.Profile)
	if !ok {
		return noRow("each scheme of profile " + e.Cycles.Profile)
	}
	peak := 0
	for _, row := range s.rows() {
		if size(row) <= 0 {
			return verdict{false, "a positive size", fmt.Sprint(size(row), " for ", row.Scheme)}
		}
		peak = max(peak, size(row))
	}
	return verdict{peak <= budget, fmt.Sprint("at most ", budget), fmt.Sprint(peak)}.of("bytes")
}

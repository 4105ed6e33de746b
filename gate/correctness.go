package gate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bindery-kex/bindery/gen/correctness"
)

var allSchedules = []string{"plain", "bound", "bound_digest", "authenticated"}

var correctnessChecks = []check{
	{"bound_agree", "bound keys agree", everyHonest(func(r correctness.Row) int { return r.Agreed }, allSchedules[1:]...)},
	{"plain_agree", "plain keys agree", everyHonest(func(r correctness.Row) int { return r.Agreed }, "plain")},
	{"key_length", "every key has 32 bytes", everyHonest(func(r correctness.Row) int { return r.KeysOf32 }, allSchedules...)},
	{"hybrid_chosen", "the hybrid is chosen when both offer it", everyHonest(func(r correctness.Row) int { return r.Hybrid }, allSchedules...)},
	{"pairs", "each pair of configurations takes its strongest mutual suite, or refuses", judgePairs},
	{"fresh_keys", "no key repeats between trials", everyHonest(func(r correctness.Row) int { return r.DistinctKeys }, allSchedules...)},
}

// everyHonest demands that count cover all trials of each of the schedules.
func everyHonest(count func(correctness.Row) int, schedules ...string) func(*evidence) verdict {
	return func(e *evidence) verdict {
		return everyTrial(e.Correctness.Trials, schedules, func(schedule string) (int, int, bool) {
			row, ok := only(e.honest, func(r correctness.Row) bool { return r.Schedule == schedule })
			return count(row), row.Trials, ok
		})
	}
}

func judgePairs(e *evidence) verdict {
	byStrength := []string{"mlkem768_x25519", "mlkem768", "x25519"}
	const lists = 7 // the subsets of three suites, but for the empty one
	// members reads a list as a set of bits, the strongest suite lowest.
	members := func(list string) (set int) {
		for _, name := range strings.Fields(list) {
			if i := slices.Index(byStrength, name); i >= 0 {
				set |= 1 << i
			}
		}
		return set
	}
	right := map[[2]int]bool{}
	for _, pair := range e.pairs {
		initiator, responder, want := members(pair.Initiator), members(pair.Responder), "refused"
		for i, name := range slices.Backward(byStrength) {
			if initiator&responder&(1<<i) != 0 {
				want = name
			}
		}
		if pair.Outcome != want {
			return verdict{false, want, fmt.Sprintf("%s, for [%s] with [%s]", pair.Outcome, pair.Initiator, pair.Responder)}
		}
		if initiator != 0 && responder != 0 {
			right[[2]int{initiator, responder}] = true
		}
	}
	return outOf(lists*lists, lists*lists, len(right), len(e.pairs))
}

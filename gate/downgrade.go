package gate

import "github.com/bindery-kex/bindery/gen/downgrade"

var downgradeChecks = []check{
	{"plain_downgraded", "stripped, plain lands on X25519", always("plain", func(r downgrade.Row) int { return r.Downgraded }, "strip")},
	{"plain_unnoticed", "stripped, plain keys agree, so nobody notices", always("plain", func(r downgrade.Row) int { return r.Agreed }, "strip")},
	{"bound_aborts", "stripped, bound aborts", always("bound", func(r downgrade.Row) int { return r.Aborted }, "strip")},
	{"bound_no_key", "stripped, the bound initiator gets no key", always("bound", func(r downgrade.Row) int { return r.Trials - r.InitiatorKeys }, "strip")},
	{"transcripts_differ", "stripped, the two transcripts differ", always("bound", func(r downgrade.Row) int { return r.TranscriptsDiffer }, "strip")},
	{"reply_rewritten", "bound aborts when only the reply's list or selection is rewritten", always("bound", func(r downgrade.Row) int { return r.Aborted }, "reply_list", "reply_selection")},
	{"bound_relay", "relayed faithfully, bound never aborts", always("bound", undisturbed, "relay")},
	{"plain_relay", "relayed faithfully, plain never aborts", always("plain", undisturbed, "relay")},
}

// undisturbed counts the trials that surely ended in one hybrid key and no abort.
func undisturbed(r downgrade.Row) int { return min(r.Trials-r.Aborted, r.Agreed, r.Hybrid) }

// always demands that count cover all trials of a schedule under each of the attacks.
func always(schedule string, count func(downgrade.Row) int, attacks ...string) func(*evidence) verdict {
	return func(e *evidence) verdict {
		return everyTrial(e.Downgrade.Trials, attacks, func(attack string) (int, int, bool) {
			row, ok := only(e.attacked, func(r downgrade.Row) bool { return r.Schedule == schedule && r.Attack == attack })
			return count(row), row.Trials, ok
		})
	}
}

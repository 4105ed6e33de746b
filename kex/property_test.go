package kex_test

import (
	"bytes"
	"flag"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bindery-kex/bindery/kex"
	"github.com/bindery-kex/bindery/kex/kextest"
)

// The command line is parsed later, so -rapid.seed still overrides this.
func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

// drawPair draws two Configs that both accept the suite it returns.
func drawPair(t *rapid.T, from []kex.Schedule) (ci, cr kex.Config, common kex.Suite) {
	ci, cr = pair(rapid.SampledFrom(from).Draw(t, "schedule"), rapid.Int().Draw(t, "seed"))
	common = rapid.SampledFrom(suites).Draw(t, "common suite")
	context := rapid.SliceOfN(rapid.Byte(), 0, 300).Draw(t, "context")
	for _, c := range []*kex.Config{&ci, &cr} {
		c.Suites = append(rapid.SliceOfN(rapid.SampledFrom(suites), 0, 4).Draw(t, "suites"), common)
		c.MinSuite = kex.Suite(rapid.IntRange(0, int(common)).Draw(t, "floor"))
		c.Context = context
		kextest.Pad(c, rapid.IntRange(0, 255).Draw(t, "padding"))
	}
	return ci, cr, common
}

func TestPropertyHonestPartiesAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ci, cr, want := drawPair(t, schedules)
		for _, s := range ci.Suites {
			if slices.Contains(cr.Suites, s) {
				want = max(want, s)
			}
		}
		ti, tr := kextest.Observe(&ci), kextest.Observe(&cr)
		o := agree(t, ci, cr)
		if o.initiator.Suite() != want {
			t.Fatalf("agreed on %v, want %v", o.initiator.Suite(), want)
		}
		wire := slices.Concat(o.sent[0], o.sent[1][:len(o.sent[1])-32])
		if !bytes.Equal(ti.Transcript, wire) || !bytes.Equal(tr.Transcript, wire) {
			t.Fatal("a transcript is not the bytes on the wire")
		}
	})
}

// Any stretch of any message is replaced by other bytes, of any length.
func TestPropertyEditsAreNoticed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ci, cr, _ := drawPair(t, []kex.Schedule{kex.Authenticated, kex.Bound, kex.BoundDigest})
		number, changed := rapid.IntRange(1, 3).Draw(t, "message"), false
		o := run(ci, cr, only(number, func(msg []byte) []byte {
			from := rapid.IntRange(0, len(msg)).Draw(t, "from")
			to := rapid.IntRange(from, min(from+40, len(msg))).Draw(t, "to")
			size := rapid.OneOf(rapid.Just(to-from), rapid.IntRange(0, 40)).Draw(t, "size")
			patch := rapid.SliceOfN(rapid.Byte(), size, size).Draw(t, "patch")
			changed = !bytes.Equal(msg[from:to], patch)
			return slices.Concat(msg[:from], patch, msg[to:])
		}))
		if changed != (o.err != nil) || changed && (o.responder != nil || number < 3 && o.initiator != nil) {
			t.Fatalf("changed %t: initiator %v, responder %v, error %v", changed, o.initiator, o.responder, o.err)
		}
		if changed && className(o.err) == "" {
			t.Fatalf("error %v is in no class", o.err)
		}
	})
}

package kex_test

import (
	"bytes"
	"crypto/ecdh"
	"crypto/sha3"
	"encoding/hex"
	"slices"
	"testing"

	"github.com/bindery-kex/bindery/kex"
	"github.com/bindery-kex/bindery/kex/kextest"
)

func TestFreshKeysWithoutASeed(t *testing.T) {
	eachCase(t, func(t *testing.T, s kex.Schedule, suite kex.Suite) {
		c := config(s, suite)
		a, b := agree(t, c, c), agree(t, c, c)
		if a.initiator.Suite() != suite {
			t.Errorf("agreed on %v", a.initiator.Suite())
		}
		// The last share of each message, and the first, are new every time.
		for n, tail := range []int{0, 32} {
			x, y := a.sent[n][:len(a.sent[n])-tail], b.sent[n][:len(b.sent[n])-tail]
			if bytes.Equal(x[len(x)-32:], y[len(y)-32:]) || bytes.Equal(x[:32], y[:32]) {
				t.Errorf("message %d repeats a share", n+1)
			}
		}
	})
}

func TestKeysFollowFromSeeds(t *testing.T) {
	eachCase(t, func(t *testing.T, s kex.Schedule, suite kex.Suite) {
		ci, cr := pair(s, 1, suite)
		otherI, otherR := pair(s, 2, suite)
		key := func(ci, cr kex.Config) string { return string(agree(t, ci, cr).initiator.Key()) }
		first := key(ci, cr)
		if key(ci, cr) != first {
			t.Error("the same seeds gave two keys")
		}
		if key(otherI, cr) == first || key(ci, otherR) == first {
			t.Error("one side's seed makes no difference")
		}
	})
}

func TestMessageSizes(t *testing.T) {
	want := map[kex.Suite]int{kex.X25519: 114, kex.MLKEM768: 2322, kex.Hybrid: 2386}
	eachCase(t, func(t *testing.T, s kex.Schedule, suite kex.Suite) {
		ci, cr := pair(s, 1, suite)
		kextest.Pad(&ci, 3)
		kextest.Pad(&cr, 3)
		sent := agree(t, ci, cr).sent
		if got := len(sent[0]) + len(sent[1]); got != want[suite] {
			t.Errorf("messages 1 and 2 have %d bytes, want %d", got, want[suite])
		}
		if s == kex.Authenticated && len(sent[2]) != 33 || s != kex.Authenticated && sent[2] != nil {
			t.Errorf("message 3 is %x", sent[2])
		}
	})
}

func TestPermutationCounts(t *testing.T) {
	const plain = 10 // both parties together
	for s, extra := range map[kex.Schedule]int{kex.InsecurePlain: 0, kex.Bound: 70, kex.BoundDigest: 36, kex.Authenticated: 46} {
		ci, cr := pair(s, 1)
		ti, tr := kextest.Observe(&ci), kextest.Observe(&cr)
		agree(t, ci, cr)
		if got := ti.Permutations + tr.Permutations; got != plain+extra || len(ti.Transcript) != 2354 {
			t.Errorf("%v: %d permutations over %d bytes, want %d over 2354", s, got, len(ti.Transcript), plain+extra)
		}
	}
}

// TestAccumulated pins the messages and keys of 600 seeded handshakes. The
// digest changes only if the protocol does.
func TestAccumulated(t *testing.T) {
	t.Parallel()
	const want = "441930c7c570df3c1fe2a5b8f553d97b561b857e282239782c48052472beac2a"
	digest := sha3.New256()
	for n := range 600 {
		ci, cr := pair(schedules[n%4], n)
		cr.Suites = suites[n%3:]
		ci.Context = expand("context", n%7*40)
		cr.Context = ci.Context
		o := agree(t, ci, cr)
		_, _ = digest.Write(slices.Concat(o.sent[0], o.sent[1], o.sent[2], o.initiator.Key()))
	}
	if got := hex.EncodeToString(digest.Sum(nil)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// kex never sends such a list, so the test plays the peer by hand.
func TestUnknownSuiteBeforeAKnownOne(t *testing.T) {
	list := []byte{3, 0x7a, 0x7a, 0, 0, 0, 1}
	sk, err := ecdh.X25519().NewPrivateKey(expand("peer", 32))
	check(t, err)
	shared := func(pk []byte) []byte {
		public, err := ecdh.X25519().NewPublicKey(pk[len(pk)-32:])
		check(t, err)
		kec, err := sk.ECDH(public)
		check(t, err)
		return kec
	}
	for _, s := range schedules {
		ci, cr := pair(s, 1)
		initiator, msg1, err := kex.Initiate(ci)
		check(t, err)
		reply := slices.Concat([]byte{msg1[0] + 1}, list, []byte{0, 1}, sk.PublicKey().Bytes())
		tag, _ := kextest.Tags(s, nil, shared(msg1), slices.Concat(msg1, reply), pskBytes)
		_, _, err = initiator.Finish(slices.Concat(reply, tag))
		check(t, err)

		offer := slices.Concat(msg1[:1], list, sk.PublicKey().Bytes())
		_, msg2, err := kex.Respond(cr, offer)
		check(t, err)
		reply, tag = msg2[:len(msg2)-32], msg2[len(msg2)-32:]
		if want, _ := kextest.Tags(s, nil, shared(reply), slices.Concat(offer, reply), pskBytes); !bytes.Equal(tag, want) {
			t.Errorf("%v: the responder did not hash the list as it arrived", s)
		}
	}
}

func TestSecretThatStartsWithZero(t *testing.T) {
	for _, suite := range []kex.Suite{kex.X25519, kex.MLKEM768} {
		found := false
		for seed := 0; seed < 4000 && !found; seed++ {
			ci, cr := pair(kex.Bound, seed, suite)
			trace := kextest.Observe(&ci)
			o := agree(t, ci, cr)
			secret := slices.Concat(trace.Kpq, trace.Kec)
			if len(secret) != 32 {
				t.Fatalf("%v, seed %d: a secret of %d bytes", suite, seed, len(secret))
			}
			if found = secret[0] == 0; found {
				input := kextest.BoundInput(trace.Kpq, trace.Kec, kextest.Hash(trace.Transcript))
				if !bytes.Contains(input, append([]byte{0, 32}, secret...)) || !bytes.Equal(o.responder.Key(), sha3.SumSHAKE256(input, 32)) {
					t.Errorf("%v, seed %d: the leading zero did not reach the KDF", suite, seed)
				}
			}
		}
		if !found {
			t.Errorf("%v: no seed gave a leading zero", suite)
		}
	}
}

func TestFinishWorksOnce(t *testing.T) {
	for _, s := range schedules {
		ci, cr := pair(s, 1)
		sent := agree(t, ci, cr).sent
		spoil := func(msg []byte) []byte {
			if msg = bytes.Clone(msg); msg == nil {
				return []byte{0}
			}
			msg[len(msg)-1] ^= 1
			return msg
		}
		for name, end := range map[string]func(*kex.Initiator, *kex.Responder) (asExpected bool){
			"success": func(i *kex.Initiator, r *kex.Responder) bool {
				_, _, errI := i.Finish(sent[1])
				_, errR := r.Finish(sent[2])
				return errI == nil && errR == nil
			},
			"a bad tag": func(i *kex.Initiator, r *kex.Responder) bool {
				_, _, errI := i.Finish(spoil(sent[1]))
				_, errR := r.Finish(spoil(sent[2]))
				return errI != nil && errR != nil
			},
			"a bad header": func(i *kex.Initiator, r *kex.Responder) bool {
				_, _, errI := i.Finish(sent[0])
				_, errR := r.Finish(sent[0])
				return errI != nil && errR != nil
			},
			"abort": func(i *kex.Initiator, r *kex.Responder) bool {
				i.Abort()
				r.Abort()
				return true
			},
		} {
			t.Run(s.String()+"/after "+name, func(t *testing.T) {
				i, msg1, err := kex.Initiate(ci)
				check(t, err)
				r, _, err := kex.Respond(cr, msg1)
				check(t, err)
				copyI, copyR := *i, *r
				if !end(i, r) {
					t.Fatal("the first call had the wrong result")
				}
				for _, i := range []*kex.Initiator{i, &copyI, {}} {
					_, _, err = i.Finish(sent[1])
					wantError(t, err, kex.ErrState)
					i.Abort()
				}
				for _, r := range []*kex.Responder{r, &copyR, {}} {
					_, err = r.Finish(sent[2])
					wantError(t, err, kex.ErrState)
					r.Abort()
				}
			})
		}
	}
}

func TestCallerMayReuseItsBuffers(t *testing.T) {
	key := bytes.Clone(pskBytes)
	ci, cr := pair(kex.Authenticated, 1)
	ci.PSK, ci.Suites = newPSK(key), slices.Clone(suites)
	ci.Context, cr.Context = []byte("door"), []byte("door")
	clear(key)

	i, msg1, err := kex.Initiate(ci)
	check(t, err)
	r, msg2, err := kex.Respond(cr, msg1)
	check(t, err)
	clear(msg1)
	clear(ci.Context)
	clear(ci.Suites)
	a, msg3, err := i.Finish(msg2)
	check(t, err)
	clear(msg2)
	b, err := r.Finish(msg3)
	check(t, err)
	clear(msg3)
	clear(a.Key())
	sameSession(t, a, b)
}

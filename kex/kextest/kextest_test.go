package kextest_test

import (
	"bytes"
	"crypto/sha3"
	"testing"

	"github.com/bindery-kex/bindery/kex"
	"github.com/bindery-kex/bindery/kex/kextest"
)

func offer(t *testing.T, c kex.Config) []byte {
	t.Helper()
	_, msg1, err := kex.Initiate(c)
	if err != nil {
		t.Fatal(err)
	}
	return msg1
}

func TestSeedIsFixWithSHAKE(t *testing.T) {
	original := kex.Config{Schedule: kex.Bound}
	seeded, fixed := original, original
	kextest.Seed(&seeded, [32]byte{})
	b := sha3.SumSHAKE256(make([]byte, 32), 128)
	kextest.Fix(&fixed, kextest.Randomness{KeyGen: [64]byte(b), Encaps: [32]byte(b[64:]), X25519: [32]byte(b[96:])})
	if !bytes.Equal(offer(t, seeded), offer(t, fixed)) {
		t.Error("Seed and Fix differ")
	}
	if bytes.Equal(offer(t, original), offer(t, seeded)) {
		t.Error("seeding a copy seeded the original")
	}
}

func TestHelpersRebuildAHandshake(t *testing.T) {
	c := kex.Config{Schedule: kex.Bound}
	kextest.Seed(&c, [32]byte{1})
	trace := kextest.Observe(&c)
	_, msg2, err := kex.Respond(c, offer(t, c))
	if err != nil {
		t.Fatal(err)
	}
	input := kextest.BoundInput(trace.Kpq, trace.Kec, kextest.Hash(trace.Transcript))
	for range 2 { // the second time shows that KDF spares its argument
		if key := kextest.KDF(input); !bytes.Equal(key[:], trace.Key) {
			t.Errorf("rebuilt key %x, want %x", key, trace.Key)
		}
	}
	if tag, _ := kextest.Tags(kex.Bound, trace.Kpq, trace.Kec, trace.Transcript, nil); !bytes.Equal(msg2[len(msg2)-32:], tag) {
		t.Error("the rebuilt tag is not the one sent")
	}
}

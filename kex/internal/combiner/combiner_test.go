package combiner

import (
	"bytes"
	"testing"
	"unsafe"

	"github.com/bindery-kex/bindery/kex/internal/share"
)

func cleared(b []byte) bool { return len(b) > 0 && bytes.Count(b, []byte{0}) == len(b) }

func TestEquation2FitsOneBlock(t *testing.T) {
	b := make([]byte, Size)
	for _, label := range []string{labelBound, labelBoundDigest, labelAuthenticated, LabelEDHOC} {
		if n := len(Bound(label, share.Secrets{PQ: b, EC: b}, b)); n >= rate {
			t.Errorf("%q makes an input of %d bytes", label, n)
		}
	}
}

func TestFieldsKeepTheirBoundaries(t *testing.T) {
	inputs := map[string]bool{}
	for cut := range 4 {
		inputs[string(Plain(share.Secrets{PQ: []byte("abc")[:cut], EC: []byte("abc")[cut:]}))] = true
	}
	if len(inputs) != 4 {
		t.Errorf("4 ways to split a string gave %d inputs", len(inputs))
	}
}

func TestOverlongFieldPanics(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("the length prefix wrapped around")
		}
	}()
	newInput().With(make([]byte, MaxField+1))
}

func TestNoSecretStaysBehind(t *testing.T) {
	outgrown := newInput().With([]byte("secret"))
	in := outgrown.With(make([]byte, rate))
	new(Meter).KDF(make([]byte, Size), in)
	if !cleared(outgrown) || !cleared(in) {
		t.Errorf("the KDF input survives: %x, %x", outgrown, in)
	}
	keys := ScheduleAuthenticated.Derive(nil, Material{})
	// The KDF wrote the two confirmation keys right behind the session key.
	if rest := unsafe.Slice(&keys.Session[0], 3*Size)[Size:]; !cleared(rest) {
		t.Errorf("the confirmation keys survive: %x", rest)
	}
	keys.Wipe()
	if !cleared(keys.Session) || !cleared(keys.ResponderTag) || !cleared(keys.InitiatorTag) {
		t.Errorf("keys survive: %x", keys)
	}
}

func TestMeterAtBlockBoundaries(t *testing.T) {
	key := make([]byte, Size)
	for size, blocks := range map[int]int{0: 1, 135: 1, 136: 2, 271: 2, 272: 3} {
		data := make([]byte, size)
		var hash, mac, kdf Meter
		digest, tag := hash.Hash(data[:size/2], data[size/2:]), mac.MAC(key, data)
		kdf.KDF(make([]byte, rate+1), data)
		// HMAC adds two key blocks and the outer hash; the KDF here adds one block of output.
		if hash.Permutations != blocks || mac.Permutations != blocks+3 || kdf.Permutations != blocks+1 {
			t.Errorf("%d bytes: H %v, MAC %v, KDF %v", size, hash, mac, kdf)
		}
		if !bytes.Equal(digest, (*Meter)(nil).Hash(data)) || !bytes.Equal(tag, (*Meter)(nil).MAC(key, data)) {
			t.Errorf("%d bytes: counting changes the result", size)
		}
	}
}

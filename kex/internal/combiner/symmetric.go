package combiner

import (
	"crypto/hmac"
	"crypto/sha3"
	"encoding/binary"
	"hash"
	"math"
)

// MaxField is the longest field that a KDF input can hold.
const MaxField = math.MaxUint16

// rate is the block size of both SHA3-256 and SHAKE-256.
const rate = 136

// Input is a KDF input: fields, each behind its two-byte length.
type Input []byte

func newInput() Input { return make(Input, 0, rate) }

// With appends a field of at most MaxField bytes. It consumes in.
func (in Input) With(field []byte) Input {
	if len(field) > MaxField {
		panic("combiner: field too long") // a wrapped length would let two inputs collide
	}
	if need := len(in) + 2 + len(field); need > cap(in) {
		grown := append(make(Input, 0, need+rate), in...)
		clear(in) // append would leave the secrets behind in the old array
		in = grown
	}
	return append(binary.BigEndian.AppendUint16(in, uint16(len(field))), field...)
}

// A Meter runs KDF, H and MAC, and counts the Keccak-f permutations that the
// bytes passing through them cause. A nil Meter runs them without counting.
type Meter struct{ Permutations int }

// KDF fills out with SHAKE-256 of in, then clears in.
func (m *Meter) KDF(out []byte, in Input) {
	h := sha3.NewSHAKE256()
	_, _ = h.Write(in) // a hash never fails
	_, _ = h.Read(out)
	m.count(len(in), len(out))
	h.Reset()
	clear(in)
}

// Hash is H: SHA3-256 of the concatenated parts.
func (m *Meter) Hash(parts ...[]byte) []byte { return sum(m.newHash(), parts) }

// MAC is HMAC-SHA3-256 of the concatenated parts.
func (m *Meter) MAC(key []byte, parts ...[]byte) []byte {
	return sum(hmac.New(m.newHash, key), parts)
}

func sum(h hash.Hash, parts [][]byte) []byte {
	for _, part := range parts {
		h.Write(part)
	}
	return h.Sum(nil)
}

// count adds one sponge run. Padding takes a byte at least, so a full last
// block costs one more permutation; so does each output block after the first.
func (m *Meter) count(absorbed, squeezed int) {
	if m != nil {
		m.Permutations += absorbed/rate + 1 + (squeezed-1)/rate
	}
}

func (m *Meter) newHash() hash.Hash {
	if m == nil {
		return sha3.New256()
	}
	return &metered{Hash: sha3.New256(), meter: m}
}

// metered sees what is really hashed, HMAC's key blocks included.
type metered struct {
	hash.Hash
	meter    *Meter
	absorbed int
}

func (h *metered) Write(p []byte) (int, error) {
	h.absorbed += len(p)
	return h.Hash.Write(p)
}

func (h *metered) Sum(b []byte) []byte {
	h.meter.count(h.absorbed, Size)
	return h.Hash.Sum(b)
}

func (h *metered) Reset() {
	h.absorbed = 0
	h.Hash.Reset()
}

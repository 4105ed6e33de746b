package kex

import (
	"bytes"
	"crypto/subtle"
	"fmt"

	"github.com/bindery-kex/bindery/kex/internal/combiner"
	"github.com/bindery-kex/bindery/kex/internal/secret"
)

// MinPSKSize is the least length of a pre-shared key, in bytes.
const MinPSKSize = 32

// A PSK is a pre-shared key. It does not print. The zero PSK is no key.
type PSK struct{ key secret.Box[[]byte] }

// NewPSK copies key: from [MinPSKSize] to 65,535 bytes that came from
// crypto/rand and are known to the two parties alone. A password will not do,
// since one handshake lets an attacker test guesses offline.
func NewPSK(key []byte) (PSK, error) {
	if len(key) < MinPSKSize || len(key) > combiner.MaxField {
		return PSK{}, fmt.Errorf("%w: a PSK has %d to %d random bytes, not %d", ErrConfig, MinPSKSize, combiner.MaxField, len(key))
	}
	if subtle.ConstantTimeCompare(key, make([]byte, len(key))) == 1 {
		return PSK{}, fmt.Errorf("%w: the PSK is all zeros; fill it from crypto/rand", ErrConfig)
	}
	key = bytes.Clone(key)
	return PSK{secret.Hide(&key)}, nil
}

// Close clears the key, in every copy of p. Call it when no more handshakes will start.
func (p PSK) Close() {
	clear(p.bytes())
	p.key.Empty()
}

func (p PSK) bytes() []byte {
	if key := p.key.Open(); key != nil {
		return *key
	}
	return nil
}

package edhoc

import (
	"fmt"
	"slices"

	"github.com/bindery-kex/bindery/kex/internal/share"
)

// A Suite is an EDHOC cipher suite, named by its id on the wire.
type Suite int

const (
	// Classical is suite 0: X25519, Ed25519, SHA-256 and AES-CCM-16-64-128.
	Classical Suite = 0
	// Hybrid is Classical with ML-KEM-768 beside X25519. Its id is for private use.
	Hybrid Suite = -24
)

// allSuites is the default order of preference.
var allSuites = []Suite{Hybrid, Classical}

// String returns "classical", "hybrid", or the id of any other suite.
func (s Suite) String() string {
	switch s {
	case Classical:
		return "classical"
	case Hybrid:
		return "hybrid"
	}
	return fmt.Sprintf("suite %d", int(s))
}

// pqSizes returns how many bytes of G_X and of G_Y come before the X25519 share.
func (s Suite) pqSizes() (gx, gy int) {
	if s == Hybrid {
		return share.EncapsulationKeySize, share.CiphertextSize
	}
	return 0, 0
}

// firstMutual returns the index of the first suite of preferred that is also
// in supported, or -1. Both roles negotiate by this one rule (Section 6.3.1).
func firstMutual(preferred, supported []Suite) int {
	return slices.IndexFunc(preferred, func(s Suite) bool { return slices.Contains(supported, s) })
}

func convert[To, From ~int](ids []From) (out []To) {
	for _, id := range ids {
		out = append(out, To(id))
	}
	return out
}

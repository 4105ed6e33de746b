package kex

import (
	"fmt"
	"slices"
)

// A Suite is a set of key exchanges, named by its id on the wire.
type Suite uint16

// The suites, weakest first.
const (
	X25519   Suite = 0x0001
	MLKEM768 Suite = 0x0002
	Hybrid   Suite = 0x0003 // ML-KEM-768 and X25519
)

// firstReserved starts the ids that will never name a suite.
const firstReserved Suite = 0xff00

// byStrength is the public strength order, strongest first.
var byStrength = []Suite{Hybrid, MLKEM768, X25519}

// String returns the paper's name for s.
func (s Suite) String() string {
	switch s {
	case X25519:
		return "x25519"
	case MLKEM768:
		return "mlkem768"
	case Hybrid:
		return "mlkem768_x25519"
	}
	return fmt.Sprintf("suite 0x%04x", uint16(s))
}

func (s Suite) known() bool  { return slices.Contains(byStrength, s) }
func (s Suite) usesPQ() bool { return s == MLKEM768 || s == Hybrid }
func (s Suite) usesEC() bool { return s == X25519 || s == Hybrid }

// strongestMutual is line 3 of Algorithm 1. Unknown ids never match.
func strongestMutual(ours, theirs []Suite) (Suite, error) {
	for _, s := range byStrength {
		if slices.Contains(ours, s) && slices.Contains(theirs, s) {
			return s, nil
		}
	}
	return 0, fmt.Errorf("%w: this side accepts %v, the peer offers %v", ErrNoMutualSuite, ours, theirs)
}

// Package combiner holds the key schedules: the paper's Equations 1 and 2, and
// the labels that keep every use of the KDF apart.
package combiner

import "github.com/bindery-kex/bindery/kex/internal/share"

// Size is the length of a key, a transcript hash and a tag.
const Size = 32

// Every label. With a label of up to 31 bytes, Equation 2 fits one SHAKE-256 block.
const (
	labelBound         = "bindery kex v1 bound"
	labelBoundDigest   = "bindery kex v1 bound_digest"
	labelAuthenticated = "bindery kex v1 authenticated"
	labelExporter      = "bindery kex v1 exporter"
	LabelEDHOC         = "bindery edhoc v1 hybrid"
	finished           = "finished" // what the plain schedule's tag covers
)

// Plain returns the KDF input of Equation 1, K = KDF(Kpq ‖ Kec).
func Plain(s share.Secrets) Input {
	return newInput().With(s.PQ).With(s.EC)
}

// Bound returns the KDF input of Equation 2, K = KDF(ℓ ‖ Kpq ‖ Kec ‖ H(τ)).
func Bound(label string, s share.Secrets, transcriptHash []byte) Input {
	return newInput().With([]byte(label)).With(s.PQ).With(s.EC).With(transcriptHash)
}

// Exporter returns the KDF input for n bytes of keying material under a label.
func Exporter(key []byte, label string, n uint16) Input {
	return newInput().With([]byte(labelExporter)).With(key).With([]byte(label)).With([]byte{byte(n >> 8), byte(n)})
}

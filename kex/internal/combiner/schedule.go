package combiner

import "github.com/bindery-kex/bindery/kex/internal/share"

// Schedule names a key schedule. The order is that of kex's constants.
type Schedule uint8

// The four schedules.
const (
	ScheduleAuthenticated Schedule = iota
	ScheduleBound
	ScheduleBoundDigest
	SchedulePlain
)

// Material is everything that a schedule may draw on.
type Material struct {
	Secrets      share.Secrets
	Transcript   [][]byte // τ, in pieces
	PSK, Context []byte
}

// Keys is what a schedule yields.
type Keys struct {
	Session      []byte
	ResponderTag []byte // in message 2
	InitiatorTag []byte // in message 3; empty where there is none
}

// Input returns the KDF input of schedule s.
func (s Schedule) Input(in Material, transcriptHash []byte) Input {
	var fields Input
	switch s {
	case ScheduleAuthenticated:
		return Bound(labelAuthenticated, in.Secrets, transcriptHash).With(in.PSK).With(in.Context)
	case ScheduleBound:
		fields = Bound(labelBound, in.Secrets, transcriptHash)
	case ScheduleBoundDigest:
		fields = Bound(labelBoundDigest, in.Secrets, transcriptHash)
	case SchedulePlain:
		fields = Plain(in.Secrets)
	}
	if len(in.Context) > 0 { // without a context, the equations stand as printed
		fields = fields.With(in.Context)
	}
	return fields
}

// Derive runs schedule s: lines 7 and 12 of Algorithm 1, and the tags.
func (s Schedule) Derive(m *Meter, in Material) Keys {
	var k Keys
	var transcriptHash []byte // the plain schedule never hashes τ
	if s != SchedulePlain {
		transcriptHash = m.Hash(in.Transcript...)
	}
	out := make([]byte, Size, 3*Size)
	if s == ScheduleAuthenticated {
		out = out[:3*Size] // the session key, then a confirmation key for each direction
	}
	m.KDF(out, s.Input(in, transcriptHash))
	k.Session = out[:Size:Size]

	switch s {
	case ScheduleAuthenticated:
		k.ResponderTag = m.MAC(out[Size:2*Size], transcriptHash)
		k.InitiatorTag = m.MAC(out[2*Size:], transcriptHash)
		clear(out[Size:])
	case ScheduleBound:
		k.ResponderTag = m.MAC(k.Session, in.Transcript...)
	case ScheduleBoundDigest:
		k.ResponderTag = m.MAC(k.Session, transcriptHash)
	case SchedulePlain:
		k.ResponderTag = m.MAC(k.Session, []byte(finished))
	}
	return k
}

// Wipe clears k. A tag that was never sent is a secret too.
func (k Keys) Wipe() {
	clear(k.Session)
	clear(k.ResponderTag)
	clear(k.InitiatorTag)
}

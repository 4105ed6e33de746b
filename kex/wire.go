package kex

import (
	"encoding/binary"
	"fmt"
	"slices"

	"golang.org/x/crypto/cryptobyte"

	"github.com/bindery-kex/bindery/kex/internal/combiner"
	"github.com/bindery-kex/bindery/kex/internal/share"
)

// The wire format, as in docs/protocol.md:
//
//	message 1: header(1) count(1) suite ids(2 each) [ek] [pk_I]
//	message 2: header(1) count(1) suite ids(2 each) selected(2) [c] [pk_R] tag(32)
//	message 3: header(1) tag(32)

const (
	maxSuites = 255
	tagSize   = combiner.Size
)

// message holds the fields of any of the three, as slices of the bytes received.
type message struct {
	suites   []Suite
	selected Suite
	pq, ec   []byte // ek or c; pk_I or pk_R
	tag      []byte
}

// header has the schedule in its high four bits and the message number in its low four.
func header(s Schedule, number int) byte { return byte(s+1)<<4 | byte(number) }

// begin starts message 1 or 2, with room for the longest ending.
func begin(s Schedule, number int, suites []Suite) []byte {
	b := make([]byte, 0, 2+2*len(suites)+share.EncapsulationKeySize+share.X25519Size)
	b = append(b, header(s, number), byte(len(suites)))
	for _, id := range suites {
		b = appendSuite(b, id)
	}
	return b
}

func appendSuite(b []byte, s Suite) []byte { return binary.BigEndian.AppendUint16(b, uint16(s)) }

// scan reads as much of a message as b holds, and says how many more bytes it
// needs before it can go on. When none are missing, m is the whole message.
func scan(b []byte, s Schedule, number int) (m message, missing int, err error) {
	in := cryptobyte.String(b)
	take := func(n int) (field []byte) {
		if missing == 0 && !in.ReadBytes(&field, n) {
			missing = n - len(in)
		}
		return field
	}

	first := take(1)
	if missing > 0 {
		return m, missing, nil
	}
	if err := checkHeader(first[0], s, number); err != nil {
		return m, 0, err
	}
	if number < 3 {
		count := take(1)
		if missing > 0 {
			return m, missing, nil
		}
		if count[0] == 0 {
			return m, 0, fmt.Errorf("%w: message %d lists no suite", ErrMalformed, number)
		}
		m.suites = decodeSuites(take(2 * int(count[0])))
	}

	// The suites offered, or the one selected, decide which shares follow.
	sharesOf, pqSize, tag := m.suites, share.EncapsulationKeySize, tagSize
	switch number {
	case 1:
		tag = 0
	case 2:
		sharesOf, pqSize = decodeSuites(take(2)), share.CiphertextSize
		if missing > 0 {
			return m, missing, nil
		}
		if m.selected = sharesOf[0]; !m.selected.known() {
			return m, 0, fmt.Errorf("%w: message 2 selects unknown %v", ErrMalformed, m.selected)
		}
	}
	if slices.ContainsFunc(sharesOf, Suite.usesPQ) {
		m.pq = take(pqSize)
	}
	if slices.ContainsFunc(sharesOf, Suite.usesEC) {
		m.ec = take(share.X25519Size)
	}
	m.tag = take(tag)
	if missing == 0 && !in.Empty() {
		return m, 0, fmt.Errorf("%w: message %d has %d bytes too many", ErrMalformed, number, len(in))
	}
	return m, missing, nil
}

// parse reads b, which must be exactly one message.
func parse(b []byte, s Schedule, number int) (message, error) {
	m, missing, err := scan(b, s, number)
	if missing > 0 {
		err = fmt.Errorf("%w: message %d is cut short at %d bytes", ErrMalformed, number, len(b))
	}
	return m, err
}

func checkHeader(got byte, s Schedule, number int) error {
	if got == header(s, number) {
		return nil
	}
	// No other schedule has a message 3.
	if theirs := Schedule(got>>4) - 1; number < 3 && theirs <= InsecurePlain && got == header(theirs, number) {
		return fmt.Errorf("%w: %v there, %v here", ErrSchedule, theirs, s)
	}
	return fmt.Errorf("%w: header 0x%02x does not start message %d", ErrMalformed, got, number)
}

func decodeSuites(b []byte) []Suite {
	suites := make([]Suite, len(b)/2)
	for i := range suites {
		suites[i] = Suite(binary.BigEndian.Uint16(b[2*i:]))
	}
	return suites
}

package wire

import (
	"crypto/ed25519"
	"fmt"
)

// Plaintext is PLAINTEXT_2, PLAINTEXT_3 or PLAINTEXT_4 of method 0. Each is
// the one before it with fields dropped from the front.
type Plaintext struct {
	Message      int    // 2, 3 or 4
	ConnectionID []byte // C_R, in message 2
	IDCred       []byte // ID_CRED_x as a whole map, in messages 2 and 3
	Signature    []byte // in messages 2 and 3
	EAD          []EAD
}

// Encode returns p as it is encrypted.
func (p Plaintext) Encode() []byte {
	var s Sequence
	if p.Message == 2 {
		s = s.Identifier(p.ConnectionID)
	}
	if p.Message < 4 {
		if kid, ok := parseKID(p.IDCred); ok { // Section 3.5.3.2
			s = s.Identifier(kid)
		} else {
			s = s.Raw(p.IDCred)
		}
		s = s.Bytes(p.Signature)
	}
	return s.EAD(p.EAD)
}

// ParsePlaintext parses the plaintext of message 2, 3 or 4.
func ParsePlaintext(message int, b []byte) (Plaintext, error) {
	r := newReader(b)
	p := Plaintext{Message: message}
	if message == 2 {
		p.ConnectionID = r.identifier("C_R")
	}
	if message < 4 {
		p.IDCred = r.idCred()
		p.Signature = read[[]byte](r, "Signature_or_MAC", byteString)
		if n := len(p.Signature); n != ed25519.SignatureSize {
			r.fail("Signature_or_MAC", fmt.Sprintf("%d bytes, want %d", n, ed25519.SignatureSize))
		}
	}
	p.EAD = r.ead()
	return p, r.end()
}

func (r *reader) idCred() []byte {
	if r.next() != dictionary {
		return KID(r.identifier("ID_CRED"))
	}
	header := r.item("ID_CRED")
	if _, ok := parseKID(header); ok {
		r.fail("ID_CRED", "a lone kid that must be sent without its map")
	}
	return header
}

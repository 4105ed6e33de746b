package edhoc

import (
	"bytes"
	"crypto/ed25519"
	"crypto/x509"
	"encoding/hex"
	"fmt"

	"github.com/cloudflare/circl/dh/x25519"
	"github.com/cloudflare/circl/math/fp25519"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
)

// A CredentialID is the ID_CRED by which a message refers to a credential: a
// kid or an x5t. It can be compared, and used as a map key.
type CredentialID struct{ header string }

// String returns the encoded COSE header map, in hexadecimal.
func (id CredentialID) String() string { return hex.EncodeToString([]byte(id.header)) }

// A Credential holds a party's public Ed25519 key. It is never sent: the peer
// must have it already, byte for byte.
type Credential struct {
	id      CredentialID
	issued  []byte // the certificate or claims set
	encoded []byte // CRED_x
	key     ed25519.PublicKey
}

// NewCredential wraps a bare public key in a CWT Claims Set, referred to by kid.
func NewCredential(kid []byte, key ed25519.PublicKey) (Credential, error) {
	return ParseCCS(wire.CCS(kid, key))
}

// ParseCCS reads a CWT Claims Set, referred to by the kid of the key in its
// cnf claim. It checks no other claim.
func ParseCCS(ccs []byte) (Credential, error) {
	ccs = bytes.Clone(ccs)
	kid, key, err := wire.ParseCCS(ccs)
	if err != nil {
		return Credential{}, fmt.Errorf("%w: claims set: %w", ErrConfig, err)
	}
	return newCredential(wire.KID(kid), ccs, ccs, key)
}

// ParseCertificate reads a DER X.509 certificate, referred to by x5t with
// SHA-256/64. It checks neither issuer, dates nor revocation.
func ParseCertificate(der []byte) (Credential, error) {
	der = bytes.Clone(der)
	cert, err := x509.ParseCertificate(der)
	if err != nil {
		return Credential{}, fmt.Errorf("%w: certificate: %w", ErrConfig, err)
	}
	key, ok := cert.PublicKey.(ed25519.PublicKey)
	if !ok {
		return Credential{}, fmt.Errorf("%w: the certificate's key is %v, not Ed25519", ErrConfig, cert.PublicKeyAlgorithm)
	}
	return newCredential(wire.X5T(der), der, wire.Sequence{}.Bytes(der), key)
}

func newCredential(id, issued, encoded []byte, key ed25519.PublicKey) (Credential, error) {
	if hasLowOrder(key) {
		return Credential{}, fmt.Errorf("%w: the Ed25519 key has low order, so anyone can sign for it; was it left as zeros?", ErrConfig)
	}
	return Credential{CredentialID{string(id)}, issued, encoded, key}, nil
}

// hasLowOrder maps key to its X25519 form, u = (1+y)/(1-y), and lets circl judge that.
func hasLowOrder(key ed25519.PublicKey) bool {
	var one, u, divisor fp25519.Elt
	y := fp25519.Elt(key)
	y[31] &= 0x7f // the sign of x
	fp25519.SetOne(&one)
	fp25519.Add(&u, &one, &y)
	fp25519.Sub(&divisor, &one, &y)
	fp25519.Inv(&divisor, &divisor) // 0 for the neutral point, which makes u the low-order 0
	fp25519.Mul(&u, &u, &divisor)
	fp25519.Modp(&u)
	return !x25519.Shared(new(x25519.Key), new(x25519.Key), (*x25519.Key)(&u))
}

// ID returns the identifier that c's owner sends.
func (c Credential) ID() CredentialID { return c.id }

// Bytes returns a copy of the certificate or claims set.
func (c Credential) Bytes() []byte { return bytes.Clone(c.issued) }

// Trust returns a Config.Lookup that accepts exactly the given peers.
func Trust(peers ...Credential) func(CredentialID) ([]Credential, error) {
	byID := make(map[CredentialID][]Credential)
	for _, peer := range peers {
		byID[peer.id] = append(byID[peer.id], peer)
	}
	return func(id CredentialID) ([]Credential, error) { return byID[id], nil }
}
